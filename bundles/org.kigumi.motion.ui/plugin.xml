<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.kigumi.library.motions" name="%motions" class="org.kigumi.motion.ui.LibraryTab" icon="platform:/plugin/org.kigumi.ui/icons/motions.svg"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.kigumi.library.show" name="%motions" defaultHandler="org.kigumi.ui.InjectedHandler:org.kigumi.motion.ui.ShowLibrary"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.kigumi.menu.analysis?endof=cases">
      <separator name="motions" visible="true"/>
      <command commandId="org.kigumi.library.show" icon="platform:/plugin/org.kigumi.ui/icons/motions.svg"/>
    </menuContribution>
  </extension>
</plugin>
