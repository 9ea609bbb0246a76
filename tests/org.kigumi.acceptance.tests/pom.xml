<?xml version="1.0" encoding="UTF-8"?>
<!-- Whole houses through every bundle, on a plain class path. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.kigumi</groupId><artifactId>bundles</artifactId><version>0.1.0-SNAPSHOT</version><relativePath>../../bundles</relativePath></parent>
  <artifactId>org.kigumi.acceptance.tests</artifactId>
  <packaging>eclipse-plugin</packaging>
  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <version>${tycho.version}</version>
        <!-- These tests reach into packages that are exported to friends only. -->
        <configuration><compilerArgs><arg>-err:-forbidden,discouraged</arg><arg>-nowarn</arg></compilerArgs></configuration>
      </plugin>
    </plugins>
  </build>
</project>
