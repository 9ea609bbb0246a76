<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.example.host.Host"/></application>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.example.host.perspective" name="Host" class="org.example.host.Host$Empty"/>
  </extension>
</plugin>
