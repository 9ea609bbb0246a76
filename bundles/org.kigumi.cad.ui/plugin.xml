<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.importWizards">
    <wizard id="org.kigumi.cad.ui.wizard" name="%wizard" class="org.kigumi.cad.ui.ImportWizard" icon="platform:/plugin/org.kigumi.ui/icons/import.svg"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.kigumi.cad.ui.import" name="%import" defaultHandler="org.kigumi.ui.InjectedHandler:org.kigumi.cad.ui.ShowWizard"/>
  </extension>
</plugin>
