<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.forebay.feature.editor" label="Forebay editor" version="1.3.0.qualifier" provider-name="Forebay">
  <description>The case editor, with runs and results.</description>
  <license>Eclipse Public License 2.0. The libraries that it needs have their own licences.</license>
  <plugin id="org.forebay.model.edit" version="0.0.0"/>
  <plugin id="org.forebay.ui" version="0.0.0"/>
</feature>
