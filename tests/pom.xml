<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.kigumi</groupId><artifactId>parent</artifactId><version>0.1.0-SNAPSHOT</version></parent>
  <artifactId>tests</artifactId>
  <packaging>pom</packaging>
  <modules>
    <module>org.kigumi.acceptance.tests</module>
    <module>org.kigumi.plugin.tests</module>
    <module>org.kigumi.workbench.tests</module>
    <module>org.example.host</module>
    <module>org.example.host.product</module>
    <module>org.kigumi.product.tests</module>
  </modules>
</project>
