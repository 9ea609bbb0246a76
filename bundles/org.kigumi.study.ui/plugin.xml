<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.kigumi.study.ui.tab" name="%study" class="org.kigumi.study.ui.StudyTab" icon="platform:/plugin/org.kigumi.ui/icons/study.svg"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.kigumi.study.margin" name="%margin" defaultHandler="org.kigumi.ui.InjectedHandler:org.kigumi.study.ui.StudyCommands$FindMargin"/>
    <command id="org.kigumi.study.thorough" name="%thorough" defaultHandler="org.kigumi.ui.InjectedHandler:org.kigumi.study.ui.StudyCommands$FindMarginThoroughly"/>
    <command id="org.kigumi.study.overMotions" name="%overMotions" defaultHandler="org.kigumi.ui.InjectedHandler:org.kigumi.study.ui.StudyCommands$FindMarginOverMotions"/>
    <command id="org.kigumi.study.fragility" name="%fragility" defaultHandler="org.kigumi.ui.InjectedHandler:org.kigumi.study.ui.StudyCommands$FindFragility"/>
    <command id="org.kigumi.study.retrofit" name="%retrofit" defaultHandler="org.kigumi.ui.InjectedHandler:org.kigumi.study.ui.StudyCommands$Advise"/>
    <command id="org.kigumi.study.file" name="%file" defaultHandler="org.kigumi.ui.InjectedHandler:org.kigumi.study.ui.StudyCommands$RunFile"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.kigumi.menu.analysis?before=cases">
      <separator name="studies" visible="true"/>
      <command commandId="org.kigumi.study.margin" icon="platform:/plugin/org.kigumi.ui/icons/study.svg"/>
      <command commandId="org.kigumi.study.thorough"/>
      <command commandId="org.kigumi.study.overMotions"/>
      <command commandId="org.kigumi.study.fragility"/>
      <command commandId="org.kigumi.study.retrofit"/>
      <command commandId="org.kigumi.study.file"/>
    </menuContribution>
  </extension>
</plugin>
