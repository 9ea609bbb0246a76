<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.kigumi.core"><category name="kigumi"/></feature>
  <feature id="org.kigumi.workbench"><category name="kigumi"/></feature>
  <feature id="org.kigumi.sdk"><category name="kigumi"/></feature>
  <category-def name="kigumi" label="Kigumi"/>
</site>
