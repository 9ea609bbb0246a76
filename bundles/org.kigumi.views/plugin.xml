<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <category id="org.kigumi" name="Kigumi"/>
    <e4view id="org.kigumi.views.properties" category="org.kigumi" name="%properties" class="org.kigumi.views.PropertiesPart" icon="platform:/plugin/org.kigumi.ui/icons/properties.svg"/>
    <e4view id="org.kigumi.views.outline" category="org.kigumi" name="%outline" class="org.kigumi.views.OutlinePart" icon="platform:/plugin/org.kigumi.ui/icons/outline.svg"/>
    <e4view id="org.kigumi.views.problems" category="org.kigumi" name="%problems" class="org.kigumi.views.ProblemsPart" icon="platform:/plugin/org.kigumi.ui/icons/warning.svg"/>
    <e4view id="org.kigumi.views.elements" category="org.kigumi" name="%elements" class="org.kigumi.views.ElementsPart" icon="platform:/plugin/org.kigumi.ui/icons/table.svg"/>
    <e4view id="org.kigumi.views.result" category="org.kigumi" name="%result" class="org.kigumi.views.ResultPart" icon="platform:/plugin/org.kigumi.ui/icons/shake.svg"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.kigumi.edit.ui.HouseEditor" class="org.kigumi.views.PageAdapterFactory">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
      <adapter type="org.eclipse.ui.views.properties.IPropertySheetPage"/>
    </factory>
  </extension>
</plugin>
