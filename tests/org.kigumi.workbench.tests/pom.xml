<?xml version="1.0" encoding="UTF-8"?>
<!-- The workbench in Equinox, worked through the X server's own pointer and keyboard. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.kigumi</groupId><artifactId>tests</artifactId><version>0.1.0-SNAPSHOT</version></parent>
  <artifactId>org.kigumi.workbench.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>
  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <version>${tycho.version}</version>
        <!-- These tests reach into packages that are exported to friends only. -->
        <configuration><compilerArgs><arg>-err:-forbidden,discouraged</arg><arg>-nowarn</arg></compilerArgs></configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <!-- The tests start the workbench themselves, and stay off its thread as a user does. -->
          <useUIHarness>false</useUIHarness>
          <argLine>"@${jvm.options}/all.args" --enable-native-access=ALL-UNNAMED -Duser.language=en</argLine>
          <appArgLine>-nl en</appArgLine>
          <forkedProcessTimeoutInSeconds>600</forkedProcessTimeoutInSeconds>
          <trimStackTrace>false</trimStackTrace>
          <systemProperties>
            <junit.jupiter.execution.timeout.default>4m</junit.jupiter.execution.timeout.default>
            <eclipse.product>org.kigumi.app.product</eclipse.product>
            <kigumi.checkout>${checkout}</kigumi.checkout>
            <kigumi.examples>${checkout}/examples</kigumi.examples>
            <kigumi.home>${project.build.directory}/work/home</kigumi.home>
            <org.eclipse.swt.internal.gtk.cssFile>${checkout}/features/org.kigumi.launcher/root/gtk.css</org.eclipse.swt.internal.gtk.cssFile>
          </systemProperties>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <extraRequirements>
              <requirement><type>eclipse-feature</type><id>org.kigumi.workbench</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-feature</type><id>org.kigumi.launcher</id><versionRange>0.0.0</versionRange></requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
