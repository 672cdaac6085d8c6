<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.forebay.feature.launcher" label="Forebay start scripts" version="1.3.0.qualifier" provider-name="Forebay">
  <description>The start scripts, licence and examples of a stand-alone installation.</description>
  <license>Eclipse Public License 2.0. The libraries that it needs have their own licences.</license>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
</feature>
