<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.kigumi.launcher" label="Kigumi launcher" version="0.1.0.qualifier" provider-name="Kigumi">
  <description>The command line and its start script. A host that installs Kigumi does not need it.</description>
  <plugin id="org.kigumi.cli" version="0.0.0"/>
  <!-- Nothing requires these by name, so they must be listed. -->
  <plugin id="org.eclipse.core.runtime" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
</feature>
