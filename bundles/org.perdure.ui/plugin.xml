<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application cardinality="singleton-global" thread="main" visible="true">
      <run class="org.perdure.ui.internal.Application"/>
    </application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Perdure" application="org.perdure.ui.application">
      <property name="appName" value="Perdure"/>
      <property name="windowImages" value="icons/assessment.png,icons/assessment@2x.png"/>
      <property name="preferenceCustomization" value="preferences.ini"/>
      <property name="cssTheme" value="org.perdure.ui.theme"/>
    </product>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <theme id="org.perdure.ui.theme" label="Perdure" basestylesheeturi="workbench.css"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.perdure.ui.perspective" name="Perdure" class="org.perdure.ui.internal.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.perdure.ui.study" name="Study" icon="icons/study.png" class="org.perdure.ui.internal.editor.StudyEditor"/>
    <editor id="org.perdure.ui.welcome" name="Welcome" icon="icons/assessment.png" class="org.perdure.ui.internal.Welcome"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.perdure.ui.results" name="Results" icon="icons/distribution.png" class="org.perdure.ui.internal.results.ResultsView"/>
    <view id="org.perdure.ui.problems" name="Problems" icon="icons/problems.png" class="org.perdure.ui.internal.editor.ProblemsView"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.perdure.ui.new" name="New Study"/>
    <command id="org.perdure.ui.open" name="Open"/>
    <command id="org.perdure.ui.save" name="Save"/>
    <command id="org.perdure.ui.saveAs" name="Save As"/>
    <command id="org.perdure.ui.report" name="Export Report"/>
    <command id="org.perdure.ui.undo" name="Undo"/>
    <command id="org.perdure.ui.redo" name="Redo"/>
    <command id="org.perdure.ui.find" name="Find in Source"/>
    <command id="org.perdure.ui.run" name="Run"/>
    <command id="org.perdure.ui.runOne" name="Run the Chosen Assessment"/>
    <command id="org.perdure.ui.cancel" name="Cancel"/>
    <command id="org.perdure.ui.mechanisms" name="Mechanisms"/>
  </extension>
  <!-- A scheme with no parent, so that none of the development environment's keys comes along. -->
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.perdure.ui.keys" name="Perdure"/>
    <key schemeId="org.perdure.ui.keys" commandId="org.perdure.ui.new" sequence="M1+N"/>
    <key schemeId="org.perdure.ui.keys" commandId="org.perdure.ui.open" sequence="M1+O"/>
    <key schemeId="org.perdure.ui.keys" commandId="org.perdure.ui.save" sequence="M1+S"/>
    <key schemeId="org.perdure.ui.keys" commandId="org.perdure.ui.saveAs" sequence="M1+M2+S"/>
    <key schemeId="org.perdure.ui.keys" commandId="org.perdure.ui.report" sequence="M1+E"/>
    <key schemeId="org.perdure.ui.keys" commandId="org.perdure.ui.undo" sequence="M1+Z"/>
    <key schemeId="org.perdure.ui.keys" commandId="org.perdure.ui.redo" sequence="M1+Y"/>
    <key schemeId="org.perdure.ui.keys" commandId="org.perdure.ui.redo" sequence="M1+M2+Z"/>
    <key schemeId="org.perdure.ui.keys" commandId="org.perdure.ui.find" sequence="M1+F"/>
    <key schemeId="org.perdure.ui.keys" commandId="org.perdure.ui.run" sequence="F5"/>
    <key schemeId="org.perdure.ui.keys" commandId="org.perdure.ui.runOne" sequence="M2+F5"/>
    <key schemeId="org.perdure.ui.keys" commandId="org.perdure.ui.cancel" sequence="M1+F2"/>
    <key schemeId="org.perdure.ui.keys" commandId="org.perdure.ui.mechanisms" sequence="F1"/>
    <key schemeId="org.perdure.ui.keys" commandId="org.eclipse.ui.file.close" sequence="M1+W"/>
    <key schemeId="org.perdure.ui.keys" commandId="org.eclipse.ui.file.exit" sequence="M1+Q"/>
    <key schemeId="org.perdure.ui.keys" commandId="org.eclipse.ui.edit.cut" sequence="M1+X"/>
    <key schemeId="org.perdure.ui.keys" commandId="org.eclipse.ui.edit.copy" sequence="M1+C"/>
    <key schemeId="org.perdure.ui.keys" commandId="org.eclipse.ui.edit.paste" sequence="M1+V"/>
    <key schemeId="org.perdure.ui.keys" commandId="org.eclipse.ui.edit.selectAll" sequence="M1+A"/>
    <key schemeId="org.perdure.ui.keys" commandId="org.eclipse.ui.window.nextEditor" sequence="M1+F6"/>
  </extension>
</plugin>
