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
  </extension>
</plugin>
