<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="formats" name="Forebay case formats" schema="schema/formats.exsd"/>
  <extension-point id="clusters" name="Forebay cluster engines" schema="schema/clusters.exsd"/>
  <extension point="org.forebay.study.formats">
    <format id="forebay" order="10" extension="forebay"
        class="org.forebay.study.format.XmiFormat"
        name="a .forebay file"
        description="A .forebay file: the whole case as XMI. Read and written."/>
  </extension>
</plugin>
