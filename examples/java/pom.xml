<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>my-policy</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <exec.mainClass>example.MyPolicy</exec.mainClass>
  </properties>

  <dependencies>
    <!-- Run "mvn install -DskipTests" in the holdgym checkout first. -->
    <dependency>
      <groupId>org.holdgym</groupId>
      <artifactId>holdgym-agents</artifactId>
      <version>0.1.0</version>
    </dependency>
  </dependencies>
</project>
