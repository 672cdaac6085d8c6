<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.forebay.feature.cluster" label="Forebay cluster" version="1.3.0.qualifier" provider-name="Forebay">
  <description>Training and simulation on several machines, with Apache Ignite.</description>
  <license>Eclipse Public License 2.0. The libraries that it needs have their own licences.</license>
  <plugin id="org.forebay.cluster" version="0.0.0"/>
</feature>
