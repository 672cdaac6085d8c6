<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.forebay.ui.caseEditor" name="Forebay Case Editor" extensions="forebay" default="true"
        icon="icons/case.png" class="org.forebay.ui.editor.CaseEditor"/>
    <editor id="org.forebay.ui.startPage" name="Start" icon="icons/case.png" class="org.forebay.ui.StartPage"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.forebay.ui.commands" name="Forebay"/>
    <command id="org.forebay.ui.start" name="Start Page" categoryId="org.forebay.ui.commands" defaultHandler="org.forebay.ui.CommandHandler"/>
    <command id="org.forebay.ui.new" name="New Case" categoryId="org.forebay.ui.commands" defaultHandler="org.forebay.ui.CommandHandler"/>
    <command id="org.forebay.ui.wizard" name="New Case…" categoryId="org.forebay.ui.commands" defaultHandler="org.forebay.ui.CommandHandler"/>
    <command id="org.forebay.ui.manual" name="Manual" categoryId="org.forebay.ui.commands" defaultHandler="org.forebay.ui.CommandHandler"/>
    <command id="org.forebay.ui.about" name="About Forebay" categoryId="org.forebay.ui.commands" defaultHandler="org.forebay.ui.CommandHandler"/>
    <command id="org.forebay.ui.run" name="Run Case" categoryId="org.forebay.ui.commands"/>
    <command id="org.forebay.ui.open" name="Open Case…" categoryId="org.forebay.ui.commands" defaultHandler="org.forebay.ui.CommandHandler"/>
    <command id="org.forebay.ui.import" name="Import Folder…" categoryId="org.forebay.ui.commands" defaultHandler="org.forebay.ui.CommandHandler"/>
    <command id="org.forebay.ui.export" name="Export Case…" categoryId="org.forebay.ui.commands"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.forebay.ui.export" class="org.forebay.ui.CommandHandler">
      <activeWhen>
        <with variable="activeEditorId"><equals value="org.forebay.ui.caseEditor"/></with>
      </activeWhen>
    </handler>
    <handler commandId="org.forebay.ui.run" class="org.forebay.ui.CommandHandler">
      <activeWhen>
        <with variable="activeEditorId"><equals value="org.forebay.ui.caseEditor"/></with>
      </activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.forebay.ui.wizard" icon="icons/wizard.png"/>
    <image commandId="org.forebay.ui.open" icon="icons/open.png"/>
    <image commandId="org.forebay.ui.import" icon="icons/import.png"/>
    <image commandId="org.forebay.ui.run" icon="icons/run.png"/>
    <image commandId="org.forebay.ui.manual" icon="icons/manual.png"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.forebay.ui.wizards" name="Forebay"/>
    <wizard id="org.forebay.ui.newCase" name="Forebay Case" category="org.forebay.ui.wizards" icon="icons/case.png" class="org.forebay.ui.NewCaseWizard">
      <description>A case that runs as it is, from a starter or an example.</description>
    </wizard>
  </extension>
</plugin>
