<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.kigumi</groupId><artifactId>features</artifactId><version>0.1.0-SNAPSHOT</version></parent>
  <artifactId>org.kigumi.launcher</artifactId>
  <packaging>eclipse-feature</packaging>
  <build>
    <plugins>
      <plugin>
        <!-- What the product has of the checkout. -->
        <artifactId>maven-antrun-plugin</artifactId>
        <executions><execution><phase>generate-resources</phase><goals><goal>run</goal></goals></execution></executions>
        <configuration>
          <target>
            <copy todir="${project.build.directory}/manual">
              <fileset dir="${checkout}" includes="README.md,LICENSE,THIRD-PARTY.md,docs/**,examples/**" excludes="**/target/**,**/.polyglot.*,**/.tycho-*,**/pom.tycho"/>
            </copy>
          </target>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
