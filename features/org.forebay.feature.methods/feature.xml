<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.forebay.feature.methods" label="Forebay methods" version="1.3.0.qualifier" provider-name="Forebay">
  <description>The constant, hull, energy, Lagrangian, lifted and grid methods.</description>
  <license>Eclipse Public License 2.0. The libraries that it needs have their own licences.</license>
  <plugin id="org.forebay.method.component" version="0.0.0"/>
  <plugin id="org.forebay.method.energy" version="0.0.0"/>
  <plugin id="org.forebay.method.lagrangian" version="0.0.0"/>
  <plugin id="org.forebay.method.lifted" version="0.0.0"/>
  <plugin id="org.forebay.method.sdp" version="0.0.0"/>
</feature>
