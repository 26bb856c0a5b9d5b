<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.perdure.sdk.feature" label="Perdure for plug-in authors" version="1.0.0.qualifier" provider-name="Perdure">
  <description>The project that a new plug-in starts from, the contract tests, and JUnit to run them.</description>
  <plugin id="org.perdure.contract" version="0.0.0"/>
  <plugin id="junit-jupiter-api" version="0.0.0"/>
  <plugin id="junit-jupiter-engine" version="0.0.0"/>
  <plugin id="junit-jupiter-params" version="0.0.0"/>
  <plugin id="junit-platform-launcher" version="0.0.0"/>
  <plugin id="org.apiguardian.api" version="0.0.0"/>
</feature>
