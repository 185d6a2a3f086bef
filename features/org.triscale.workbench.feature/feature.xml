<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.triscale.workbench.feature" label="TriScale workbench" version="1.1.0.qualifier" provider-name="TriScale">
  <description>A small GIS workbench: map, layers, selection and projects.</description>
  <plugin id="org.triscale.geotools" version="0.0.0"/>
  <plugin id="org.triscale.formatlibs" version="0.0.0"/>
  <plugin id="org.triscale.layers" version="0.0.0"/>
  <plugin id="org.triscale.formats" version="0.0.0"/>
  <plugin id="org.triscale.map" version="0.0.0"/>
  <plugin id="org.triscale.workbench" version="0.0.0"/>

  <!-- No manifest requires these, yet the window does not open without them. -->
  <plugin id="org.apache.batik.constants" version="0.0.0"/>
  <plugin id="org.apache.batik.i18n" version="0.0.0"/>
  <plugin id="org.apache.batik.util" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.x86_64" os="macosx" ws="cocoa" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
</feature>
