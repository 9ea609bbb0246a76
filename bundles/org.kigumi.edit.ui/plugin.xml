<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.kigumi.editor.file" name="%editor" extensions="kigumi" default="true" launcher="org.kigumi.edit.ui.command.HouseLauncher" icon="platform:/plugin/org.kigumi.ui/icons/house.svg"/>
    <editor id="org.kigumi.editor.house" name="%editor" class="org.kigumi.edit.ui.HouseEditor" icon="platform:/plugin/org.kigumi.ui/icons/house.svg"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.kigumi.app.perspective" name="Kigumi" class="org.kigumi.edit.ui.DesignPerspective"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.kigumi" name="Kigumi"/>
    <wizard id="org.kigumi.editor.new.house" category="org.kigumi" name="%wizard.house" class="org.kigumi.edit.ui.wizard.NewHouseWizard:HOUSE" icon="platform:/plugin/org.kigumi.ui/icons/house.svg"/>
    <wizard id="org.kigumi.editor.new.traditional" category="org.kigumi" name="%wizard.traditional" class="org.kigumi.edit.ui.wizard.NewHouseWizard:TRADITIONAL" icon="platform:/plugin/org.kigumi.ui/icons/house.svg"/>
    <wizard id="org.kigumi.editor.new.temple" category="org.kigumi" name="%wizard.temple" class="org.kigumi.edit.ui.wizard.NewHouseWizard:TEMPLE" icon="platform:/plugin/org.kigumi.ui/icons/house.svg"/>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.kigumi.edit.ui.command.RecoveryStartup"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.kigumi.editor.new" name="%new" defaultHandler="org.kigumi.ui.InjectedHandler:org.kigumi.edit.ui.command.HouseCommands$New"/>
    <command id="org.kigumi.editor.open" name="%open" defaultHandler="org.kigumi.ui.InjectedHandler:org.kigumi.edit.ui.command.HouseCommands$Open">
      <commandParameter id="file" name="%open.file" optional="true"/>
    </command>
    <command id="org.kigumi.editor.exportPdf" name="%exportPdf" defaultHandler="org.kigumi.ui.InjectedHandler:org.kigumi.edit.ui.command.DrawingCommands$ExportPdf"/>
    <command id="org.kigumi.editor.exportSvg" name="%exportSvg" defaultHandler="org.kigumi.ui.InjectedHandler:org.kigumi.edit.ui.command.DrawingCommands$ExportSvg"/>
    <command id="org.kigumi.editor.exportTable" name="%exportTable" defaultHandler="org.kigumi.ui.InjectedHandler:org.kigumi.edit.ui.command.HouseCommands$ExportTable"/>
    <command id="org.kigumi.editor.compareWith" name="%compareWith" defaultHandler="org.kigumi.ui.InjectedHandler:org.kigumi.edit.ui.command.HouseCommands$CompareWith"/>
    <command id="org.kigumi.editor.endComparison" name="%endComparison" defaultHandler="org.kigumi.ui.InjectedHandler:org.kigumi.edit.ui.command.HouseCommands$EndComparison"/>
    <command id="org.kigumi.editor.exportIfc" name="%exportIfc" defaultHandler="org.kigumi.ui.InjectedHandler:org.kigumi.edit.ui.command.HouseCommands$ExportIfc"/>
    <command id="org.kigumi.editor.exportOpenSees" name="%exportOpenSees" defaultHandler="org.kigumi.ui.InjectedHandler:org.kigumi.edit.ui.command.HouseCommands$ExportOpenSees"/>
    <command id="org.kigumi.editor.selectAlike" name="%selectAlike" defaultHandler="org.kigumi.ui.InjectedHandler:org.kigumi.edit.ui.command.EditCommands$SelectAlike"/>
    <command id="org.kigumi.editor.selectHouse" name="%selectHouse" defaultHandler="org.kigumi.ui.InjectedHandler:org.kigumi.edit.ui.command.EditCommands$SelectHouse"/>
    <command id="org.kigumi.editor.mirrorSideways" name="%mirrorSideways" defaultHandler="org.kigumi.ui.InjectedHandler:org.kigumi.edit.ui.command.EditCommands$MirrorSideways"/>
    <command id="org.kigumi.editor.mirrorUpDown" name="%mirrorUpDown" defaultHandler="org.kigumi.ui.InjectedHandler:org.kigumi.edit.ui.command.EditCommands$MirrorUpDown"/>
    <command id="org.kigumi.editor.settings" name="%settings" defaultHandler="org.kigumi.ui.InjectedHandler:org.kigumi.edit.ui.command.HouseCommands$Settings"/>
    <command id="org.kigumi.editor.catalogue" name="%catalogue" defaultHandler="org.kigumi.ui.InjectedHandler:org.kigumi.edit.ui.command.HouseCommands$EditCatalogue"/>
    <command id="org.kigumi.editor.copyStorey" name="%copyStorey" defaultHandler="org.kigumi.ui.InjectedHandler:org.kigumi.edit.ui.command.HouseCommands$CopyStorey"/>
    <command id="org.kigumi.editor.addStorey" name="%addStorey" defaultHandler="org.kigumi.ui.InjectedHandler:org.kigumi.edit.ui.command.HouseCommands$AddStorey"/>
    <command id="org.kigumi.editor.zoomIn" name="%zoomIn" defaultHandler="org.kigumi.ui.InjectedHandler:org.kigumi.edit.ui.command.DrawingCommands$ZoomIn"/>
    <command id="org.kigumi.editor.zoomOut" name="%zoomOut" defaultHandler="org.kigumi.ui.InjectedHandler:org.kigumi.edit.ui.command.DrawingCommands$ZoomOut"/>
    <command id="org.kigumi.editor.fit" name="%fit" defaultHandler="org.kigumi.ui.InjectedHandler:org.kigumi.edit.ui.command.DrawingCommands$Fit"/>
    <command id="org.kigumi.editor.nextSheet" name="%nextSheet" defaultHandler="org.kigumi.ui.InjectedHandler:org.kigumi.edit.ui.command.DrawingCommands$NextSheet"/>
    <command id="org.kigumi.editor.previousSheet" name="%previousSheet" defaultHandler="org.kigumi.ui.InjectedHandler:org.kigumi.edit.ui.command.DrawingCommands$PreviousSheet"/>
    <command id="org.kigumi.editor.run" name="%run" defaultHandler="org.kigumi.ui.InjectedHandler:org.kigumi.edit.ui.command.AnalysisCommands$Run"/>
    <command id="org.kigumi.editor.cancel" name="%cancel" defaultHandler="org.kigumi.ui.InjectedHandler:org.kigumi.edit.ui.command.AnalysisCommands$Cancel"/>
    <command id="org.kigumi.editor.editCase" name="%editCase" defaultHandler="org.kigumi.ui.InjectedHandler:org.kigumi.edit.ui.command.AnalysisCommands$EditCase"/>
    <command id="org.kigumi.editor.addShake" name="%addShake" defaultHandler="org.kigumi.ui.InjectedHandler:org.kigumi.edit.ui.command.AnalysisCommands$AddShake"/>
    <command id="org.kigumi.editor.addAftershock" name="%addAftershock" defaultHandler="org.kigumi.ui.InjectedHandler:org.kigumi.edit.ui.command.AnalysisCommands$AddAftershock"/>
    <command id="org.kigumi.editor.addPush" name="%addPush" defaultHandler="org.kigumi.ui.InjectedHandler:org.kigumi.edit.ui.command.AnalysisCommands$AddPush"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.kigumi.editor.inHost"><not><systemTest property="eclipse.product" value="org.kigumi.app.product"/></not></definition>
    <!-- The editor or one of our views has the focus, and no dialog is over them. -->
    <definition id="org.kigumi.editor.editing">
      <and>
        <with variable="activeContexts"><iterate operator="or" ifEmpty="false"><equals value="org.eclipse.ui.contexts.window"/></iterate></with>
        <with variable="activeEditorId"><equals value="org.kigumi.editor.house"/></with>
        <with variable="activePartId">
          <or>
            <equals value="org.kigumi.editor.house"/>
            <equals value="org.kigumi.views.properties"/>
            <equals value="org.kigumi.views.outline"/>
            <equals value="org.kigumi.views.problems"/>
            <equals value="org.kigumi.views.elements"/>
            <equals value="org.kigumi.views.checks"/>
            <equals value="org.kigumi.views.result"/>
            <equals value="org.kigumi.playback.model"/>
          </or>
        </with>
      </and>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eclipse.ui.edit.undo" class="org.kigumi.ui.InjectedHandler:org.kigumi.edit.ui.command.EditCommands$Undo"><activeWhen><reference definitionId="org.kigumi.editor.editing"/></activeWhen></handler>
    <handler commandId="org.eclipse.ui.edit.redo" class="org.kigumi.ui.InjectedHandler:org.kigumi.edit.ui.command.EditCommands$Redo"><activeWhen><reference definitionId="org.kigumi.editor.editing"/></activeWhen></handler>
    <handler commandId="org.eclipse.ui.edit.cut" class="org.kigumi.ui.InjectedHandler:org.kigumi.edit.ui.command.EditCommands$Cut"><activeWhen><reference definitionId="org.kigumi.editor.editing"/></activeWhen></handler>
    <handler commandId="org.eclipse.ui.edit.copy" class="org.kigumi.ui.InjectedHandler:org.kigumi.edit.ui.command.EditCommands$Copy"><activeWhen><reference definitionId="org.kigumi.editor.editing"/></activeWhen></handler>
    <handler commandId="org.eclipse.ui.edit.paste" class="org.kigumi.ui.InjectedHandler:org.kigumi.edit.ui.command.EditCommands$Paste"><activeWhen><reference definitionId="org.kigumi.editor.editing"/></activeWhen></handler>
    <handler commandId="org.eclipse.ui.edit.delete" class="org.kigumi.ui.InjectedHandler:org.kigumi.edit.ui.command.EditCommands$Delete"><activeWhen><reference definitionId="org.kigumi.editor.editing"/></activeWhen></handler>
    <handler commandId="org.eclipse.ui.edit.selectAll" class="org.kigumi.ui.InjectedHandler:org.kigumi.edit.ui.command.EditCommands$SelectAll"><activeWhen><reference definitionId="org.kigumi.editor.editing"/></activeWhen></handler>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.kigumi.editor.context" name="%editor" parentId="org.eclipse.ui.contexts.window"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+L" commandId="org.kigumi.editor.selectAlike" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" contextId="org.kigumi.editor.context"/>
    <key sequence="M1+M2+A" commandId="org.kigumi.editor.selectHouse" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" contextId="org.kigumi.editor.context"/>
    <key sequence="M1+M" commandId="org.kigumi.editor.mirrorSideways" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" contextId="org.kigumi.editor.context"/>
    <key sequence="M1+M2+M" commandId="org.kigumi.editor.mirrorUpDown" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" contextId="org.kigumi.editor.context"/>
    <key sequence="M1+K" commandId="org.kigumi.editor.catalogue" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" contextId="org.kigumi.editor.context"/>
    <key sequence="M1+D" commandId="org.kigumi.editor.copyStorey" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" contextId="org.kigumi.editor.context"/>
    <key sequence="M1+=" commandId="org.kigumi.editor.zoomIn" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" contextId="org.kigumi.editor.context"/>
    <key sequence="M1+-" commandId="org.kigumi.editor.zoomOut" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" contextId="org.kigumi.editor.context"/>
    <key sequence="M1+0" commandId="org.kigumi.editor.fit" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" contextId="org.kigumi.editor.context"/>
    <key sequence="M1+ARROW_UP" commandId="org.kigumi.editor.nextSheet" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" contextId="org.kigumi.editor.context"/>
    <key sequence="M1+ARROW_DOWN" commandId="org.kigumi.editor.previousSheet" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" contextId="org.kigumi.editor.context"/>
    <key sequence="F5" commandId="org.kigumi.editor.run" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" contextId="org.kigumi.editor.context"/>
    <key sequence="M2+F5" commandId="org.kigumi.editor.cancel" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" contextId="org.kigumi.editor.context"/>
    <key sequence="M1+NUMPAD_ADD" commandId="org.kigumi.editor.zoomIn" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" contextId="org.kigumi.editor.context"/>
    <key sequence="M1+NUMPAD_SUBTRACT" commandId="org.kigumi.editor.zoomOut" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" contextId="org.kigumi.editor.context"/>
    <key sequence="M1+Y" commandId="org.eclipse.ui.edit.redo" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" contextId="org.kigumi.editor.context"/>
    <key sequence="M1+M2+Z" commandId="org.eclipse.ui.edit.redo" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" contextId="org.kigumi.editor.context"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.kigumi.menu.house" label="%menu.house" mnemonic="%menu.house.key">
        <!-- Kigumi's own product has these in its File menu. -->
        <command commandId="org.kigumi.editor.new" icon="platform:/plugin/org.kigumi.ui/icons/new.svg"><visibleWhen><reference definitionId="org.kigumi.editor.inHost"/></visibleWhen></command>
        <command commandId="org.kigumi.editor.open" icon="platform:/plugin/org.kigumi.ui/icons/open.svg"><visibleWhen><reference definitionId="org.kigumi.editor.inHost"/></visibleWhen></command>
        <command commandId="org.kigumi.cad.ui.import" icon="platform:/plugin/org.kigumi.ui/icons/import.svg"><visibleWhen><reference definitionId="org.kigumi.editor.inHost"/></visibleWhen></command>
        <command commandId="org.kigumi.editor.exportIfc" icon="platform:/plugin/org.kigumi.ui/icons/export.svg"><visibleWhen><reference definitionId="org.kigumi.editor.inHost"/></visibleWhen></command>
        <command commandId="org.kigumi.editor.exportOpenSees" icon="platform:/plugin/org.kigumi.ui/icons/export.svg"><visibleWhen><reference definitionId="org.kigumi.editor.inHost"/></visibleWhen></command>
        <separator name="house" visible="true"/>
        <command commandId="org.kigumi.editor.settings" icon="platform:/plugin/org.kigumi.ui/icons/house.svg"/>
        <command commandId="org.kigumi.editor.catalogue" icon="platform:/plugin/org.kigumi.ui/icons/catalogue.svg"/>
        <separator name="storeys" visible="true"/>
        <command commandId="org.kigumi.editor.copyStorey" icon="platform:/plugin/org.kigumi.ui/icons/storey.svg"/>
        <command commandId="org.kigumi.editor.addStorey" icon="platform:/plugin/org.kigumi.ui/icons/level.svg"/>
        <separator name="compare" visible="true"/>
        <command commandId="org.kigumi.editor.compareWith"/>
        <command commandId="org.kigumi.editor.endComparison"/>
        <separator name="table" visible="true"/>
        <command commandId="org.kigumi.editor.exportTable"/>
      </menu>
      <menu id="org.kigumi.menu.drawing" label="%menu.drawing" mnemonic="D">
        <command commandId="org.kigumi.editor.zoomIn" icon="platform:/plugin/org.kigumi.ui/icons/zoomIn.svg"/>
        <command commandId="org.kigumi.editor.zoomOut" icon="platform:/plugin/org.kigumi.ui/icons/zoomOut.svg"/>
        <command commandId="org.kigumi.editor.fit" icon="platform:/plugin/org.kigumi.ui/icons/fit.svg"/>
        <separator name="sheets" visible="true"/>
        <command commandId="org.kigumi.editor.nextSheet"/>
        <command commandId="org.kigumi.editor.previousSheet"/>
        <separator name="export" visible="true"/>
        <command commandId="org.kigumi.editor.exportPdf" icon="platform:/plugin/org.kigumi.ui/icons/export.svg"/>
        <command commandId="org.kigumi.editor.exportSvg"/>
      </menu>
      <menu id="org.kigumi.menu.analysis" label="%menu.analysis" mnemonic="A">
        <command commandId="org.kigumi.editor.run" icon="platform:/plugin/org.kigumi.ui/icons/shake.svg"/>
        <command commandId="org.kigumi.editor.cancel" icon="platform:/plugin/org.kigumi.ui/icons/cancel.svg"/>
        <separator name="cases" visible="true"/>
        <command commandId="org.kigumi.editor.editCase"/>
        <command commandId="org.kigumi.editor.addShake"/>
        <command commandId="org.kigumi.editor.addAftershock"/>
        <command commandId="org.kigumi.editor.addPush" icon="platform:/plugin/org.kigumi.ui/icons/push.svg"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:org.kigumi.editor.board?after=additions">
      <command commandId="org.eclipse.ui.edit.cut" label="%cut" icon="platform:/plugin/org.kigumi.ui/icons/cut.svg"/>
      <command commandId="org.eclipse.ui.edit.copy" label="%copy" icon="platform:/plugin/org.kigumi.ui/icons/copy.svg"/>
      <command commandId="org.eclipse.ui.edit.paste" label="%paste" icon="platform:/plugin/org.kigumi.ui/icons/paste.svg"/>
      <command commandId="org.eclipse.ui.edit.delete" label="%delete" icon="platform:/plugin/org.kigumi.ui/icons/delete.svg"/>
      <separator name="arrange" visible="true"/>
      <command commandId="org.kigumi.editor.selectAlike"/>
      <command commandId="org.kigumi.editor.mirrorSideways" icon="platform:/plugin/org.kigumi.ui/icons/mirror.svg"/>
      <command commandId="org.kigumi.editor.mirrorUpDown" icon="platform:/plugin/org.kigumi.ui/icons/flip.svg"/>
      <separator name="view" visible="true"/>
      <command commandId="org.kigumi.editor.fit" icon="platform:/plugin/org.kigumi.ui/icons/fit.svg"/>
    </menuContribution>
  </extension>
</plugin>
