<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.forebay.feature.ide" label="Forebay editor in the IDE" version="1.3.0.qualifier" provider-name="Forebay">
  <description>The editor on workspace files, with problem markers and a Forebay menu.</description>
  <license>Eclipse Public License 2.0. The libraries that it needs have their own licences.</license>
  <plugin id="org.forebay.ui.ide" version="0.0.0"/>
</feature>
