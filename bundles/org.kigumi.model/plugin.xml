<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="org.kigumi.model.metamodels" name="Metamodels" schema="schema/metamodels.exsd"/>
  <extension-point id="org.kigumi.model.catalogues" name="Catalogues" schema="schema/catalogues.exsd"/>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:kigumi:house" class="org.kigumi.model.KigumiPackage" genModel="model/kigumi.genmodel"/>
  </extension>
</plugin>
