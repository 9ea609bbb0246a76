<?xml version="1.0" encoding="UTF-8"?>
<!-- LWJGL finds its native libraries through its own class loader, so all its jars go inside this bundle. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.kigumi</groupId><artifactId>bundles</artifactId><version>0.1.0-SNAPSHOT</version></parent>
  <artifactId>org.kigumi.result.ui</artifactId>
  <packaging>eclipse-plugin</packaging>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.7.0</version>
        <executions><execution><phase>validate</phase><goals><goal>copy</goal></goals></execution></executions>
        <configuration>
          <outputDirectory>lib</outputDirectory>
          <stripVersion>true</stripVersion>
          <artifactItems>
            <artifactItem><groupId>org.lwjgl</groupId><artifactId>lwjgl</artifactId><version>3.4.3</version></artifactItem>
            <artifactItem><groupId>org.lwjgl</groupId><artifactId>lwjgl-opengl</artifactId><version>3.4.3</version></artifactItem>
            <artifactItem><groupId>org.lwjgl</groupId><artifactId>lwjgl</artifactId><version>3.4.3</version><classifier>natives-linux</classifier></artifactItem>
            <artifactItem><groupId>org.lwjgl</groupId><artifactId>lwjgl-opengl</artifactId><version>3.4.3</version><classifier>natives-linux</classifier></artifactItem>
            <artifactItem><groupId>org.lwjgl</groupId><artifactId>lwjgl</artifactId><version>3.4.3</version><classifier>natives-windows</classifier></artifactItem>
            <artifactItem><groupId>org.lwjgl</groupId><artifactId>lwjgl-opengl</artifactId><version>3.4.3</version><classifier>natives-windows</classifier></artifactItem>
            <artifactItem><groupId>org.lwjgl</groupId><artifactId>lwjgl</artifactId><version>3.4.3</version><classifier>natives-macos-arm64</classifier></artifactItem>
            <artifactItem><groupId>org.lwjgl</groupId><artifactId>lwjgl-opengl</artifactId><version>3.4.3</version><classifier>natives-macos-arm64</classifier></artifactItem>
          </artifactItems>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
