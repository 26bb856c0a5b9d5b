<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.perdure.equinox.feature" label="Equinox for Perdure" version="1.0.0.qualifier" provider-name="Perdure">
  <description>The launcher and its scripts, and the parts of the OSGi runtime that no bundle requires by name.</description>
  <plugin id="org.perdure.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.osgi" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
</feature>
