<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="problem" name="Forebay Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <persistent value="false"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.IURIEditorInput" class="org.forebay.ui.ide.IdeAdapters">
      <adapter type="org.forebay.ui.host.CaseHost"/>
    </factory>
    <factory adaptableType="org.eclipse.core.resources.IResource" class="org.forebay.ui.ide.IdeAdapters">
      <adapter type="org.forebay.ui.host.CaseHost"/>
    </factory>
    <factory adaptableType="org.forebay.ui.editor.CaseEditor" class="org.forebay.ui.ide.IdeAdapters">
      <adapter type="org.eclipse.ui.ide.IGotoMarker"/>
    </factory>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.forebay.ui.menu" label="Forebay">
        <command commandId="org.forebay.ui.start"/>
        <command commandId="org.forebay.ui.wizard"/>
        <command commandId="org.forebay.ui.open"/>
        <command commandId="org.forebay.ui.import"/>
        <command commandId="org.forebay.ui.export"/>
        <menu id="org.forebay.ui.recent" label="Recent Cases">
          <dynamic id="org.forebay.ui.recent.items" class="org.forebay.ui.RecentMenu"/>
        </menu>
        <command commandId="org.forebay.ui.run"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:help?after=additions">
      <command commandId="org.forebay.ui.manual" label="Forebay Manual"/>
      <command commandId="org.forebay.ui.about"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.forebay.ui.toolbar">
        <command commandId="org.forebay.ui.run">
          <visibleWhen checkEnabled="true"/>
        </command>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
