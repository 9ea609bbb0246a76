<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.kigumi.workbench" label="Kigumi editor and views" version="0.1.0.qualifier" provider-name="Kigumi">
  <description>The frame editor and its views, for any workbench that has GEF 3.x.</description>
  <requires><import feature="org.kigumi.core"/></requires>
  <plugin id="org.kigumi.model.edit" version="0.0.0"/>
  <plugin id="org.kigumi.ui" version="0.0.0"/>
  <plugin id="org.kigumi.edit.ui" version="0.0.0"/>
  <plugin id="org.kigumi.views" version="0.0.0"/>
  <plugin id="org.kigumi.result.ui" version="0.0.0"/>
  <plugin id="org.kigumi.motion.ui" version="0.0.0"/>
  <plugin id="org.kigumi.lab.ui" version="0.0.0"/>
  <plugin id="org.kigumi.cad.ui" version="0.0.0"/>
  <plugin id="org.kigumi.checks.ui" version="0.0.0"/>
  <plugin id="org.kigumi.study.ui" version="0.0.0"/>
</feature>
