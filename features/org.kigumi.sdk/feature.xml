<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.kigumi.sdk" label="Kigumi SDK" version="0.1.0.qualifier" provider-name="Kigumi">
  <description>For the target platform of a plug-in: the core, the test kit for elements, and the sources of the bundles that have API.</description>
  <requires><import feature="org.kigumi.core"/></requires>
  <plugin id="org.kigumi.testkit" version="0.0.0"/>
  <plugin id="org.kigumi.testkit.source" version="0.0.0"/>
  <plugin id="org.kigumi.solver.source" version="0.0.0"/>
  <plugin id="org.kigumi.motion.source" version="0.0.0"/>
  <plugin id="org.kigumi.model.source" version="0.0.0"/>
  <plugin id="org.kigumi.analysis.source" version="0.0.0"/>
  <plugin id="org.kigumi.elements.source" version="0.0.0"/>
  <plugin id="org.kigumi.exchange.source" version="0.0.0"/>
  <plugin id="org.kigumi.checks.source" version="0.0.0"/>
  <plugin id="org.kigumi.io.source" version="0.0.0"/>
  <plugin id="org.kigumi.result.source" version="0.0.0"/>
  <plugin id="org.kigumi.study.source" version="0.0.0"/>
  <plugin id="org.eclipse.jdt.annotation" version="0.0.0"/>
</feature>
