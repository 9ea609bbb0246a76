<?xml version="1.0" encoding="UTF-8"?>
<!-- A firm's own build. It knows Kigumi only as a p2 repository: give -Dkigumi=URL for another than the checkout's. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>self-centring-brace</artifactId>
  <version>1.0.0-SNAPSHOT</version>
  <packaging>pom</packaging>
  <modules>
    <module>plugin</module>
    <module>feature</module>
    <module>repository</module>
  </modules>
  <properties>
    <kigumi>file:${maven.multiModuleProjectDirectory}/../../releng/org.kigumi.product/target/repository</kigumi>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>
  <repositories>
    <repository><id>kigumi</id><layout>p2</layout><url>${kigumi}</url></repository>
  </repositories>
  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>5.0.2</version>
        <extensions>true</extensions>
      </plugin>
      <plugin><artifactId>maven-clean-plugin</artifactId><version>3.2.0</version></plugin>
    </plugins>
  </build>
</project>
