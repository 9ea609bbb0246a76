<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:kigumi:house" class="org.kigumi.model.KigumiPackage" genModel="model/kigumi.genmodel"/>
  </extension>
</plugin>
