<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:example:tether" class="org.example.tether.TetherPackage"/>
  </extension>
  <extension point="org.kigumi.analysis.elementTypes">
    <elementType class="org.example.tether.TetherType"/>
  </extension>
</plugin>
