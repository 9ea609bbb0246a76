<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.kigumi.launcher" label="Kigumi launcher" version="0.1.0.qualifier" provider-name="Kigumi">
  <description>The command line, the workbench's window, the examples and the start script. A host that installs Kigumi does not need it.</description>
  <plugin id="org.kigumi.cli" version="0.0.0"/>
  <plugin id="org.kigumi.provisioning" version="0.0.0"/>
  <plugin id="org.kigumi.app" version="0.0.0"/>
  <plugin id="org.kigumi.gef.compat" version="0.0.0"/>
  <plugin id="org.kigumi.ja.jface" version="0.0.0"/>
  <plugin id="org.kigumi.ja.workbench" version="0.0.0"/>
  <plugin id="org.kigumi.ja.renderers" version="0.0.0"/>
  <plugin id="org.kigumi.ja.addons" version="0.0.0"/>
  <plugin id="org.kigumi.ja.gef" version="0.0.0"/>
  <!-- Nothing requires these by name, so they must be listed. -->
  <plugin id="org.eclipse.core.runtime" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.ui.themes" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" version="0.0.0" os="linux" ws="gtk" arch="x86_64"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" version="0.0.0" os="win32" ws="win32" arch="x86_64"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" version="0.0.0" os="macosx" ws="cocoa" arch="aarch64"/>
  <plugin id="org.eclipse.e4.ui.workbench.renderers.swt.cocoa" version="0.0.0" os="macosx" ws="cocoa"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.director.app" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.touchpoint.eclipse" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.touchpoint.natives" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.transport.ecf" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.artifact.repository" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.metadata.repository" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.garbagecollector" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.frameworkadmin.equinox" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator.manipulator" version="0.0.0"/>
  <plugin id="org.eclipse.osgi.compatibility.state" version="0.0.0"/>
</feature>
