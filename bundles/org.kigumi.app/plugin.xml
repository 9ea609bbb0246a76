<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="workbench" point="org.eclipse.core.runtime.applications">
    <application><run class="org.kigumi.app.WorkbenchApplication"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.kigumi.app.workbench" name="Kigumi">
      <property name="appName" value="Kigumi"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.kigumi.app.welcome" name="%welcome" class="org.kigumi.app.WelcomePage" icon="platform:/plugin/org.kigumi.ui/icons/kigumi.svg"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.kigumi.app.welcome" name="%welcome" defaultHandler="org.kigumi.ui.InjectedHandler:org.kigumi.app.HelpCommands$Welcome"/>
    <command id="org.kigumi.app.firstSteps" name="%firstSteps" defaultHandler="org.kigumi.ui.InjectedHandler:org.kigumi.app.HelpCommands$FirstSteps"/>
    <command id="org.kigumi.app.plugins" name="%plugins" defaultHandler="org.kigumi.ui.InjectedHandler:org.kigumi.app.PluginsDialog$Show"/>
    <command id="org.kigumi.app.about" name="%about" defaultHandler="org.kigumi.ui.InjectedHandler:org.kigumi.app.HelpCommands$About"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <!-- An entry with no command takes a key of the platform away. -->
    <key sequence="M1+3" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+Q Q" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+L" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+E" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <scheme id="org.kigumi.app.scheme" name="Kigumi" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+N" commandId="org.kigumi.editor.new" schemeId="org.kigumi.app.scheme"/>
    <key sequence="M1+O" commandId="org.kigumi.editor.open" schemeId="org.kigumi.app.scheme"/>
    <key sequence="M1+Q" commandId="org.eclipse.ui.file.exit" schemeId="org.kigumi.app.scheme"/>
    <key sequence="F1" commandId="org.kigumi.app.firstSteps" schemeId="org.kigumi.app.scheme"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?before=additions">
      <menu id="file" label="%menu.file" mnemonic="F">
        <command commandId="org.kigumi.editor.new" icon="platform:/plugin/org.kigumi.ui/icons/new.svg"/>
        <command commandId="org.kigumi.editor.open" icon="platform:/plugin/org.kigumi.ui/icons/open.svg"/>
        <command commandId="org.kigumi.cad.ui.import" icon="platform:/plugin/org.kigumi.ui/icons/import.svg"/>
        <menu id="org.kigumi.menu.recent" label="%recent"><dynamic id="org.kigumi.app.recent" class="org.kigumi.app.RecentMenu"/></menu>
        <separator name="save" visible="true"/>
        <command commandId="org.eclipse.ui.file.save" label="%save" icon="platform:/plugin/org.kigumi.ui/icons/save.svg"/>
        <command commandId="org.eclipse.ui.file.saveAs" label="%saveAs" icon="platform:/plugin/org.kigumi.ui/icons/save.svg"/>
        <command commandId="org.eclipse.ui.file.saveAll" label="%saveAll" icon="platform:/plugin/org.kigumi.ui/icons/save.svg"/>
        <command commandId="org.eclipse.ui.file.close" label="%close"/>
        <separator name="export" visible="true"/>
        <command commandId="org.kigumi.editor.exportPdf" icon="platform:/plugin/org.kigumi.ui/icons/export.svg"/>
        <command commandId="org.kigumi.editor.exportSvg"/>
        <command commandId="org.kigumi.editor.exportTable"/>
        <command commandId="org.kigumi.editor.exportIfc"/>
        <command commandId="org.kigumi.editor.exportOpenSees"/>
        <separator name="language" visible="true"/>
        <menu id="org.kigumi.menu.language" label="Language / 言語"><dynamic id="org.kigumi.app.language" class="org.kigumi.app.LanguageMenu"/></menu>
        <command commandId="org.eclipse.ui.file.exit" label="%exit"/>
      </menu>
      <menu id="edit" label="%menu.edit" mnemonic="E">
        <command commandId="org.eclipse.ui.edit.undo" label="%undo" icon="platform:/plugin/org.kigumi.ui/icons/undo.svg"/>
        <command commandId="org.eclipse.ui.edit.redo" label="%redo" icon="platform:/plugin/org.kigumi.ui/icons/redo.svg"/>
        <separator name="clipboard" visible="true"/>
        <command commandId="org.eclipse.ui.edit.cut" label="%cut" icon="platform:/plugin/org.kigumi.ui/icons/cut.svg"/>
        <command commandId="org.eclipse.ui.edit.copy" label="%copy" icon="platform:/plugin/org.kigumi.ui/icons/copy.svg"/>
        <command commandId="org.eclipse.ui.edit.paste" label="%paste" icon="platform:/plugin/org.kigumi.ui/icons/paste.svg"/>
        <command commandId="org.eclipse.ui.edit.delete" label="%delete" icon="platform:/plugin/org.kigumi.ui/icons/delete.svg"/>
        <separator name="select" visible="true"/>
        <command commandId="org.eclipse.ui.edit.selectAll" label="%selectAll"/>
        <command commandId="org.kigumi.editor.selectHouse"/>
        <command commandId="org.kigumi.editor.selectAlike"/>
        <separator name="arrange" visible="true"/>
        <command commandId="org.kigumi.editor.mirrorSideways" icon="platform:/plugin/org.kigumi.ui/icons/mirror.svg"/>
        <command commandId="org.kigumi.editor.mirrorUpDown" icon="platform:/plugin/org.kigumi.ui/icons/flip.svg"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?endof=additions">
      <menu id="help" label="%menu.help" mnemonic="H">
        <command commandId="org.kigumi.app.firstSteps"/>
        <command commandId="org.kigumi.app.welcome"/>
        <command commandId="org.kigumi.app.plugins" mnemonic="P"/>
        <command commandId="org.kigumi.app.about"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.kigumi.app.toolbar">
        <command commandId="org.kigumi.editor.new" icon="platform:/plugin/org.kigumi.ui/icons/new.svg"/>
        <command commandId="org.kigumi.editor.open" icon="platform:/plugin/org.kigumi.ui/icons/open.svg"/>
        <command commandId="org.eclipse.ui.file.save" label="%save" tooltip="%save" icon="platform:/plugin/org.kigumi.ui/icons/save.svg"/>
        <separator name="history" visible="true"/>
        <command commandId="org.eclipse.ui.edit.undo" label="%undo" tooltip="%undo" icon="platform:/plugin/org.kigumi.ui/icons/undo.svg"/>
        <command commandId="org.eclipse.ui.edit.redo" label="%redo" tooltip="%redo" icon="platform:/plugin/org.kigumi.ui/icons/redo.svg"/>
        <separator name="arrange" visible="true"/>
        <command commandId="org.kigumi.editor.mirrorSideways" icon="platform:/plugin/org.kigumi.ui/icons/mirror.svg"/>
        <command commandId="org.kigumi.editor.mirrorUpDown" icon="platform:/plugin/org.kigumi.ui/icons/flip.svg"/>
        <command commandId="org.kigumi.editor.copyStorey" icon="platform:/plugin/org.kigumi.ui/icons/storey.svg"/>
        <separator name="view" visible="true"/>
        <command commandId="org.kigumi.editor.zoomIn" icon="platform:/plugin/org.kigumi.ui/icons/zoomIn.svg"/>
        <command commandId="org.kigumi.editor.zoomOut" icon="platform:/plugin/org.kigumi.ui/icons/zoomOut.svg"/>
        <command commandId="org.kigumi.editor.fit" icon="platform:/plugin/org.kigumi.ui/icons/fit.svg"/>
        <separator name="house" visible="true"/>
        <command commandId="org.kigumi.editor.catalogue" icon="platform:/plugin/org.kigumi.ui/icons/catalogue.svg"/>
        <command commandId="org.kigumi.editor.exportPdf" icon="platform:/plugin/org.kigumi.ui/icons/export.svg"/>
        <separator name="result" visible="true"/>
        <command commandId="org.kigumi.library.show" icon="platform:/plugin/org.kigumi.ui/icons/motions.svg"/>
        <command commandId="org.kigumi.lab.ui.show" icon="platform:/plugin/org.kigumi.ui/icons/lab.svg"/>
        <command commandId="org.kigumi.playback.report" icon="platform:/plugin/org.kigumi.ui/icons/report.svg"/>
        <command commandId="org.kigumi.playback.compare" icon="platform:/plugin/org.kigumi.ui/icons/compare.svg"/>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
