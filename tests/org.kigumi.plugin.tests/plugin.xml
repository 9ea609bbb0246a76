<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.kigumi.model.metamodels"><metamodel location="firm.ecore"/></extension>
  <extension point="org.kigumi.analysis.elementTypes">
    <elementType class="org.example.firm.StrutType"/>
    <elementType class="org.example.firm.MoodyType"/>
  </extension>
  <extension point="org.kigumi.model.catalogues">
    <catalogue location="firm-catalogue.xml"/>
    <catalogue location="clashing-catalogue.xml"/>
  </extension>
  <extension point="org.kigumi.motion.recordFormats"><recordFormat class="org.example.firm.ByteRecord" extensions="acc"/></extension>
  <extension point="org.kigumi.exchange.importers"><importer class="org.example.firm.PostList" extensions="posts"/></extension>
  <extension point="org.kigumi.checks.designChecks"><designCheck id="weight" class="org.example.firm.WeightCheck"/></extension>
</plugin>
