<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.forebay.feature.solvers" label="Forebay solvers" version="1.3.0.qualifier" provider-name="Forebay">
  <description>A warm dual simplex, HiGHS and ojAlgo.</description>
  <license>Eclipse Public License 2.0. The libraries that it needs have their own licences.</license>
  <plugin id="org.forebay.solver.simplex" version="0.0.0"/>
  <plugin id="org.forebay.solver.ojalgo" version="0.0.0"/>
  <plugin id="org.forebay.solver.highs" version="0.0.0"/>
  <plugin id="org.forebay.solver.highs.linux.x86_64" version="0.0.0" os="linux" arch="x86_64"/>
  <plugin id="org.forebay.solver.highs.win32.x86_64" version="0.0.0" os="win32" arch="x86_64"/>
  <plugin id="org.forebay.solver.highs.macosx.aarch64" version="0.0.0" os="macosx" arch="aarch64"/>
</feature>
