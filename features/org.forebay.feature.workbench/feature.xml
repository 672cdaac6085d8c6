<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.forebay.feature.workbench" label="Forebay workbench runtime" version="1.3.0.qualifier" provider-name="Forebay">
  <description>What a workbench needs at run time although no manifest asks for it.</description>
  <license>Eclipse Public License 2.0. The libraries that it needs have their own licences.</license>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="wrapped.org.apache.xmlgraphics.batik-constants" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" version="0.0.0" os="linux" ws="gtk" arch="x86_64"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" version="0.0.0" os="win32" ws="win32" arch="x86_64"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" version="0.0.0" os="macosx" ws="cocoa" arch="aarch64"/>
</feature>
