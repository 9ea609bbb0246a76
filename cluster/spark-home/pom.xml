<?xml version="1.0" encoding="UTF-8"?>
<!-- Spark's core from Maven Central, laid out as an installation, for the tests and for a first try. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.kigumi</groupId><artifactId>cluster</artifactId><version>0.1.0-SNAPSHOT</version></parent>
  <artifactId>spark-home</artifactId>
  <packaging>pom</packaging>
  <dependencies>
    <dependency><groupId>org.apache.spark</groupId><artifactId>spark-core_2.13</artifactId><version>${spark.version}</version></dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <configuration><filesets><fileset><directory>jars</directory></fileset></filesets></configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.7.0</version>
        <executions><execution><phase>package</phase><goals><goal>copy-dependencies</goal></goals></execution></executions>
        <configuration><outputDirectory>jars</outputDirectory><silent>true</silent></configuration>
      </plugin>
    </plugins>
  </build>
</project>
