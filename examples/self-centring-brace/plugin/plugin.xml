<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.kigumi.model.metamodels">
    <metamodel location="brace.ecore"/>
  </extension>
  <extension point="org.kigumi.analysis.elementTypes">
    <elementType class="org.example.brace.CentringBraceType" icon="brace.svg"/>
  </extension>
</plugin>
