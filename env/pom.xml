<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.holdgym</groupId>
    <artifactId>holdgym-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>holdgym-env</artifactId>
  <description>The traffic engine, rule-based control and the Gym-style API.</description>

  <dependencies>
    <dependency>
      <groupId>org.holdgym</groupId>
      <artifactId>holdgym-formats</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Named here too, since Maven takes the nearest version, and DJL's are older. -->
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
    </dependency>
    <dependency>
      <groupId>commons-io</groupId>
      <artifactId>commons-io</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
  </dependencies>
</project>
