<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <e4view id="org.kigumi.playback.model" category="org.kigumi" name="%model" class="org.kigumi.result.ui.ModelPart" icon="platform:/plugin/org.kigumi.ui/icons/solid.svg"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.kigumi.playback.result" name="%result" class="org.kigumi.result.ui.ResultEditor" icon="platform:/plugin/org.kigumi.ui/icons/play.svg"/>
    <editor id="org.kigumi.playback.push" name="%push" class="org.kigumi.result.ui.PushEditor" icon="platform:/plugin/org.kigumi.ui/icons/push.svg"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.kigumi.playback.report" name="%report" defaultHandler="org.kigumi.ui.InjectedHandler:org.kigumi.result.ui.command.ResultCommands$WriteReport"/>
    <command id="org.kigumi.playback.save" name="%save" defaultHandler="org.kigumi.ui.InjectedHandler:org.kigumi.result.ui.command.ResultCommands$Save"/>
    <command id="org.kigumi.playback.compare" name="%compare" defaultHandler="org.kigumi.ui.InjectedHandler:org.kigumi.result.ui.command.ResultCommands$Compare"/>
    <command id="org.kigumi.playback.single" name="%single" defaultHandler="org.kigumi.ui.InjectedHandler:org.kigumi.result.ui.command.ResultCommands$Single"/>
    <command id="org.kigumi.playback.picture" name="%picture" defaultHandler="org.kigumi.ui.InjectedHandler:org.kigumi.result.ui.command.ResultCommands$Picture"/>
    <command id="org.kigumi.playback.video" name="%video" defaultHandler="org.kigumi.ui.InjectedHandler:org.kigumi.result.ui.command.ResultCommands$Video"/>
    <command id="org.kigumi.playback.gltf" name="%gltf" defaultHandler="org.kigumi.ui.InjectedHandler:org.kigumi.result.ui.command.ResultCommands$ToGltf"/>
    <command id="org.kigumi.playback.vtk" name="%vtk" defaultHandler="org.kigumi.ui.InjectedHandler:org.kigumi.result.ui.command.ResultCommands$ToVtk"/>
    <command id="org.kigumi.playback.ifc" name="%ifc" defaultHandler="org.kigumi.ui.InjectedHandler:org.kigumi.result.ui.command.ResultCommands$ToIfc"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=org.kigumi.menu.analysis">
      <menu id="org.kigumi.menu.result" label="%menu" mnemonic="R">
        <command commandId="org.kigumi.playback.report" icon="platform:/plugin/org.kigumi.ui/icons/report.svg"/>
        <command commandId="org.kigumi.playback.save" icon="platform:/plugin/org.kigumi.ui/icons/save.svg"/>
        <separator name="compare" visible="true"/>
        <command commandId="org.kigumi.playback.compare" icon="platform:/plugin/org.kigumi.ui/icons/compare.svg"/>
        <command commandId="org.kigumi.playback.single"/>
        <separator name="export" visible="true"/>
        <command commandId="org.kigumi.playback.picture" icon="platform:/plugin/org.kigumi.ui/icons/export.svg"/>
        <command commandId="org.kigumi.playback.video"/>
        <command commandId="org.kigumi.playback.gltf"/>
        <command commandId="org.kigumi.playback.vtk"/>
        <command commandId="org.kigumi.playback.ifc"/>
      </menu>
    </menuContribution>
  </extension>
</plugin>
