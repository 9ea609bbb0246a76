<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="org.kigumi.model.metamodels" name="Metamodels" schema="schema/metamodels.exsd"/>
  <extension-point id="org.kigumi.model.catalogues" name="Catalogues" schema="schema/catalogues.exsd"/>
  <!-- For Kigumi alone. -->
  <extension-point id="org.kigumi.model.houseChecks" name="House checks"/>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:kigumi:house" class="org.kigumi.model.KigumiPackage" genModel="model/kigumi.genmodel"/>
  </extension>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.kigumi.model.house" name="Kigumi house" base-type="org.eclipse.core.runtime.xml" file-extensions="kigumi" priority="high"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="kigumi" class="org.kigumi.model.resource.HouseResourceFactory"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.content_parser">
    <parser contentTypeIdentifier="org.kigumi.model.house" class="org.kigumi.model.resource.HouseResourceFactory"/>
  </extension>
</plugin>
