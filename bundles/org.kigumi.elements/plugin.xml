<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.kigumi.analysis.elementTypes">
    <elementType class="org.kigumi.elements.MemberType"/>
    <elementType class="org.kigumi.elements.InnerJointType"/>
    <elementType class="org.kigumi.elements.WallType"/>
    <elementType class="org.kigumi.elements.BraceType"/>
    <elementType class="org.kigumi.elements.DamperType"/>
    <elementType class="org.kigumi.elements.FloorType"/>
    <elementType class="org.kigumi.elements.RoofType"/>
    <elementType class="org.kigumi.elements.OpeningType"/>
    <elementType class="org.kigumi.elements.FloorAreaType"/>
    <elementType class="org.kigumi.elements.SpotType$OfWeight"/>
    <elementType class="org.kigumi.elements.SpotType$OfFoot"/>
    <elementType class="org.kigumi.elements.TerraceType"/>
  </extension>
  <extension point="org.kigumi.model.houseChecks">
    <check class="org.kigumi.elements.StructureCheck"/>
  </extension>
</plugin>
