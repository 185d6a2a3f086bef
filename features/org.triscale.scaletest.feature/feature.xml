<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.triscale.scaletest.feature" label="Scale parameter test" version="1.1.0.qualifier" provider-name="TriScale">
  <description>Xu and Yang's F test of zero, one, two or three scales, as a workbench tool and a command line.</description>
  <plugin id="org.triscale.engine" version="0.0.0"/>
  <plugin id="org.triscale.analysis" version="0.0.0"/>
  <plugin id="org.triscale.cli" version="0.0.0"/>
  <plugin id="org.triscale.scaletest" version="0.0.0"/>
</feature>
