<?xml version="1.0" encoding="UTF-8"?>
<!-- Needed only for the tests and the null checks. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.example</groupId><artifactId>self-centring-brace</artifactId><version>1.0.0-SNAPSHOT</version></parent>
  <artifactId>org.example.brace</artifactId>
  <packaging>eclipse-plugin</packaging>
  <dependencies>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><version>5.13.4</version><scope>test</scope></dependency>
  </dependencies>
  <build>
    <testSourceDirectory>src_test</testSourceDirectory>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <version>5.0.2</version>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration><compilerArgs><arg>-err:+null,nullAnnot,forbidden,discouraged</arg><arg>-err:-nullUncheckedConversion</arg></compilerArgs></configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
        <executions><execution><goals><goal>test</goal></goals></execution></executions>
        <!-- With no OSGi, Kigumi finds plugin.xml on the class path. -->
        <configuration><additionalClasspathElements><element>${project.basedir}</element></additionalClasspathElements></configuration>
      </plugin>
    </plugins>
  </build>
</project>
