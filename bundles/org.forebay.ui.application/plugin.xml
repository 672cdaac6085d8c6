<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="workbench" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.forebay.ui.application.Application"/>
    </application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.forebay.ui.application.workbench" name="Forebay">
      <property name="appName" value="Forebay"/>
      <property name="windowImages" value="icons/forebay32.png,icons/forebay128.png"/>
      <!-- Every start builds its window afresh: no editor is restored, and a saved layout can only stop it from opening. -->
      <property name="persistState" value="false"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.forebay.ui.application.perspective" name="Forebay" class="org.forebay.ui.application.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=forebay.open">
      <command commandId="org.forebay.ui.start"/>
      <command commandId="org.forebay.ui.wizard"/>
      <command commandId="org.forebay.ui.open"/>
      <command commandId="org.forebay.ui.import"/>
      <menu id="org.forebay.ui.recent" label="Recent Cases">
        <dynamic id="org.forebay.ui.recent.items" class="org.forebay.ui.RecentMenu"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:file?after=forebay.export">
      <command commandId="org.forebay.ui.export"/>
      <command commandId="org.forebay.ui.run"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.forebay.ui.help" label="Help" mnemonic="H">
        <command commandId="org.forebay.ui.manual"/>
        <command commandId="org.forebay.ui.about"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.forebay.ui.toolbar">
        <command commandId="org.forebay.ui.wizard"/>
        <command commandId="org.forebay.ui.open"/>
        <command commandId="org.forebay.ui.import"/>
        <command commandId="org.eclipse.ui.file.save"/>
        <separator name="edit" visible="true"/>
        <command commandId="org.eclipse.ui.edit.undo" id="org.forebay.ui.toolbar.undo"/>
        <command commandId="org.eclipse.ui.edit.redo" id="org.forebay.ui.toolbar.redo"/>
        <separator name="run" visible="true"/>
        <command commandId="org.forebay.ui.run"/>
        <command commandId="org.forebay.ui.manual"/>
      </toolbar>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.eclipse.ui.file.exit" sequence="M1+Q" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.forebay.ui.manual" sequence="F1" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.forebay.ui.open" sequence="M1+O" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
</plugin>
