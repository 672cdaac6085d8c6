<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.forebay.feature.engine" label="Forebay engine" version="1.3.0.qualifier" provider-name="Forebay">
  <description>Cases, training, simulation, reports and the command line.</description>
  <license>Eclipse Public License 2.0. The libraries that it needs have their own licences.</license>
  <plugin id="org.forebay.model" version="0.0.0"/>
  <plugin id="org.forebay.extension" version="0.0.0"/>
  <plugin id="org.forebay.solver" version="0.0.0"/>
  <plugin id="org.forebay.inflow" version="0.0.0"/>
  <plugin id="org.forebay.core" version="0.0.0"/>
  <plugin id="org.forebay.assets" version="0.0.0"/>
  <plugin id="org.forebay.sddp" version="0.0.0"/>
  <plugin id="org.forebay.report" version="0.0.0"/>
  <plugin id="org.forebay.store" version="0.0.0"/>
  <plugin id="org.forebay.study" version="0.0.0"/>
  <plugin id="org.forebay.format.tables" version="0.0.0"/>
  <plugin id="org.forebay.format.newave" version="0.0.0"/>
  <plugin id="org.forebay.cli" version="0.0.0"/>
</feature>
