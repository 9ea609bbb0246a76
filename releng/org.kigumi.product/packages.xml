<?xml version="1.0" encoding="UTF-8"?>
<!-- Makes the packages of the products that Tycho has laid out. Ant does it alike on every system. -->
<project default="packages">
  <property name="products" location="target/products/kigumi"/>
  <property name="out" location="target/packages"/>
  <property name="name" value="${out}/kigumi-${release}"/>
  <property name="runtime" location="target/runtime"/>
  <property name="programs" value="**/kigumi,bin/*,lib/jspawnhelper,lib/jexec"/>

  <condition property="on.linux"><os name="Linux" arch="amd64"/></condition>
  <condition property="on.mac"><os family="mac" arch="aarch64"/></condition>
  <condition property="on.windows"><os family="windows" arch="amd64"/></condition>

  <!-- A product that has been run has caches of this machine. -->
  <property name="caches" value="**/configuration/org.eclipse.osgi/**,**/configuration/org.eclipse.core.runtime/**,**/configuration/*.log,**/configuration/*.jsa"/>

  <macrodef name="pack-tar">
    <attribute name="suffix"/>
    <attribute name="dir"/>
    <attribute name="prefix"/>
    <attribute name="java" default="none"/>
    <attribute name="javaPrefix" default="@{prefix}/runtime"/>
    <element name="more" optional="true" implicit="true"/>
    <sequential>
      <tar destfile="${name}-@{suffix}.tar.gz" compression="gzip" longfile="posix">
        <tarfileset dir="@{dir}" prefix="@{prefix}" excludes="${programs},${caches}"/>
        <tarfileset dir="@{dir}" prefix="@{prefix}" includes="${programs}" filemode="755"/>
        <tarfileset dir="@{java}" prefix="@{javaPrefix}" excludes="${programs}" erroronmissingdir="false"/>
        <tarfileset dir="@{java}" prefix="@{javaPrefix}" includes="${programs}" filemode="755" erroronmissingdir="false"/>
        <more/>
      </tar>
    </sequential>
  </macrodef>

  <macrodef name="pack-linux">
    <attribute name="suffix" default=""/>
    <attribute name="java" default="none"/>
    <sequential><pack-tar suffix="linux-x86_64@{suffix}" dir="${products}/linux/gtk/x86_64" prefix="kigumi" java="@{java}"/></sequential>
  </macrodef>

  <macrodef name="pack-mac">
    <attribute name="suffix" default=""/>
    <attribute name="java" default="none"/>
    <sequential>
      <pack-tar suffix="macos-arm64@{suffix}" dir="${products}/macosx/cocoa/aarch64/Kigumi.app/Contents/Eclipse" prefix="Kigumi.app/Contents/Eclipse" java="@{java}">
        <tarfileset file="macos/Info.plist" prefix="Kigumi.app/Contents"/>
        <tarfileset file="macos/kigumi" prefix="Kigumi.app/Contents/MacOS" filemode="755"/>
      </pack-tar>
    </sequential>
  </macrodef>

  <macrodef name="pack-windows">
    <attribute name="suffix" default=""/>
    <attribute name="java" default="none"/>
    <sequential>
      <zip destfile="${name}-windows-x86_64@{suffix}.zip" level="1">
        <zipfileset dir="${products}/win32/win32/x86_64" prefix="kigumi" excludes="${caches}"/>
        <zipfileset dir="@{java}" prefix="kigumi/runtime" erroronmissingdir="false"/>
      </zip>
    </sequential>
  </macrodef>

  <target name="archives">
    <delete dir="${out}"/>
    <mkdir dir="${out}"/>
    <zip destfile="${name}-p2.zip" basedir="target/repository" compress="false"/>
    <pack-linux/>
    <pack-mac/>
    <pack-windows/>
  </target>

  <!-- Of the JDK that runs the build, so only for this system. -->
  <target name="runtime">
    <delete dir="${runtime}"/>
    <exec executable="${java.home}/bin/jlink" failonerror="true">
      <arg line="--add-modules java.se,jdk.charsets,jdk.localedata,jdk.unsupported,jdk.xml.dom,jdk.zipfs"/>
      <arg line="--include-locales=en,ja --no-header-files --no-man-pages --generate-cds-archive --output"/>
      <arg file="${runtime}"/>
    </exec>
  </target>

  <target name="linux-image" if="on.linux"><pack-linux suffix="-with-java" java="${runtime}"/></target>
  <target name="mac-image" if="on.mac"><pack-mac suffix="-with-java" java="${runtime}"/></target>
  <target name="windows-image" if="on.windows"><pack-windows suffix="-with-java" java="${runtime}"/></target>

  <target name="packages" depends="archives,runtime,linux-image,mac-image,windows-image"/>
</project>
