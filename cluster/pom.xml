<?xml version="1.0" encoding="UTF-8"?>
<!-- Built only with -Pspark or -Pchecks: the desktop product needs none of it. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.kigumi</groupId><artifactId>parent</artifactId><version>0.1.0-SNAPSHOT</version></parent>
  <artifactId>cluster</artifactId>
  <packaging>pom</packaging>
  <properties><spark.version>4.3.0</spark.version></properties>
  <modules>
    <module>spark-home</module>
    <module>org.kigumi.study.spark</module>
  </modules>
</project>
