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
  </dependencies>
</project>
