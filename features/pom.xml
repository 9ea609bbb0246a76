<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.kigumi</groupId><artifactId>parent</artifactId><version>0.1.0-SNAPSHOT</version></parent>
  <artifactId>features</artifactId>
  <packaging>pom</packaging>
  <modules>
    <module>org.kigumi.core</module>
    <module>org.kigumi.workbench</module>
    <module>org.kigumi.sdk</module>
    <module>org.kigumi.launcher</module>
  </modules>
</project>
