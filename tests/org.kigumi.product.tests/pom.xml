<?xml version="1.0" encoding="UTF-8"?>
<!-- The built product and the checkout, seen from outside. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.kigumi</groupId><artifactId>tests</artifactId><version>0.1.0-SNAPSHOT</version></parent>
  <artifactId>org.kigumi.product.tests</artifactId>
  <dependencies>
    <!-- Only so that the product, the host and the jar for Spark are built first. -->
    <dependency>
      <groupId>org.kigumi</groupId><artifactId>org.example.host.product</artifactId><version>${project.version}</version><type>pom</type><scope>test</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.kigumi</groupId><artifactId>org.kigumi.product</artifactId><version>${project.version}</version><type>pom</type><scope>test</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.kigumi</groupId><artifactId>org.kigumi.study.spark</artifactId><version>${project.version}</version><type>pom</type><scope>test</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><version>${junit.version}</version><scope>test</scope></dependency>
    <dependency><groupId>com.google.code.gson</groupId><artifactId>gson</artifactId><version>2.15.0</version><scope>test</scope></dependency>
  </dependencies>
  <build><testSourceDirectory>src_test</testSourceDirectory></build>
</project>
