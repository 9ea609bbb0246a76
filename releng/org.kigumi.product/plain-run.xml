<?xml version="1.0" encoding="UTF-8"?>
<!-- Adds the folder "run" to a product, from which its start script runs a house without Equinox. -->
<project default="products">
  <property name="products" location="target/products/kigumi"/>
  <property name="unpacked" location="target/unpacked"/>

  <!-- The JVM checks a signed jar at every start, and will not archive its classes. -->
  <macrodef name="copy-unsigned">
    <attribute name="bundle"/>
    <sequential>
      <!-- Through a folder, since Ant would open the jar anew for each entry that it copies. -->
      <unzip dest="${unpacked}"><fileset dir="${home}/plugins" includes="@{bundle}_*.jar"/></unzip>
      <zip destfile="${home}/run/@{bundle}.jar" basedir="${unpacked}" excludes="plugin.xml,META-INF/*.MF,META-INF/*.SF,META-INF/*.RSA"/>
      <delete dir="${unpacked}"/>
    </sequential>
  </macrodef>

  <target name="look"><available property="built" file="${home}/plugins"/></target>

  <target name="product" depends="look" if="built">
    <delete dir="${home}/run"/>
    <mkdir dir="${home}/run"/>
    <copy-unsigned bundle="org.eclipse.emf.common"/>
    <copy-unsigned bundle="org.eclipse.emf.ecore"/>
    <copy-unsigned bundle="org.eclipse.emf.ecore.xmi"/>
    <copy-unsigned bundle="org.eclipse.equinox.common"/>
    <copy-unsigned bundle="org.eclipse.equinox.registry"/>
    <copy-unsigned bundle="org.eclipse.osgi"/>
    <manifestclasspath property="class.path" jarfile="${home}/run/run.jar">
      <classpath>
        <fileset dir="${home}/plugins">
          <filename regex="^org\.kigumi\.(text|plugins|solver|motion|model|result|analysis|elements|exchange|study|report|cli)_"/>
        </fileset>
        <fileset dir="${home}/run"/>
        <fileset dir="${home}/plugins" includes="picocli_*,com.google.gson_*,org.apache.commons.math3_*,org.apache.commons.commons-csv_*,org.apache.commons.commons-io_*,org.apache.commons.commons-codec_*"/>
      </classpath>
    </manifestclasspath>
    <jar destfile="${home}/run/run.jar">
      <manifest>
        <attribute name="Main-Class" value="org.kigumi.cli.Main"/>
        <attribute name="Class-Path" value="${class.path}"/>
      </manifest>
    </jar>
    <!-- The script knows by this that no plug-in has been installed since. -->
    <copy file="${home}/configuration/org.eclipse.equinox.simpleconfigurator/bundles.info" todir="${home}/run"/>
  </target>

  <target name="products">
    <antcall target="product"><param name="home" location="${products}/linux/gtk/x86_64"/></antcall>
    <antcall target="product"><param name="home" location="${products}/macosx/cocoa/aarch64/Kigumi.app/Contents/Eclipse"/></antcall>
  </target>
</project>
