<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.kigumi.core" label="Kigumi core" version="0.1.0.qualifier" provider-name="Kigumi">
  <description>The house model, ground motions, solver, results, drawings and edits, with no user interface.</description>
  <plugin id="org.kigumi.io" version="0.0.0"/>
  <plugin id="org.kigumi.registry" version="0.0.0"/>
  <plugin id="org.kigumi.solver" version="0.0.0"/>
  <plugin id="org.kigumi.geometry" version="0.0.0"/>
  <plugin id="org.kigumi.chart" version="0.0.0"/>
  <plugin id="org.kigumi.motion" version="0.0.0"/>
  <plugin id="org.kigumi.model" version="0.0.0"/>
  <plugin id="org.kigumi.result" version="0.0.0"/>
  <plugin id="org.kigumi.analysis" version="0.0.0"/>
  <plugin id="org.kigumi.elements" version="0.0.0"/>
  <plugin id="org.kigumi.exchange" version="0.0.0"/>
  <plugin id="org.kigumi.joints" version="0.0.0"/>
  <plugin id="org.kigumi.checks" version="0.0.0"/>
  <plugin id="org.kigumi.study" version="0.0.0"/>
  <plugin id="org.kigumi.report" version="0.0.0"/>
  <plugin id="org.kigumi.drawing" version="0.0.0"/>
  <plugin id="org.kigumi.scene" version="0.0.0"/>
  <plugin id="org.kigumi.edit" version="0.0.0"/>
  <plugin id="org.kigumi.lab" version="0.0.0"/>
  <plugin id="org.kigumi.cad" version="0.0.0"/>
</feature>
