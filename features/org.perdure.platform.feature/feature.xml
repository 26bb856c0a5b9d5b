<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.perdure.platform.feature" label="Perdure platform" version="1.0.0.qualifier" provider-name="Perdure">
  <description>The study model, the mechanism interface, the job service and the command line.</description>
  <plugin id="org.perdure.numerics" version="0.0.0"/>
  <plugin id="org.perdure.api" version="0.0.0"/>
  <plugin id="org.perdure.montecarlo" version="0.0.0"/>
  <plugin id="org.perdure.model" version="0.0.0"/>
  <plugin id="org.perdure.loads" version="0.0.0"/>
  <plugin id="org.perdure.fracture" version="0.0.0"/>
  <plugin id="org.perdure.fe" version="0.0.0"/>
  <plugin id="org.perdure.fit" version="0.0.0"/>
  <plugin id="org.perdure.io" version="0.0.0"/>
  <plugin id="org.perdure.damage" version="0.0.0"/>
  <plugin id="org.perdure.study" version="0.0.0"/>
  <plugin id="org.perdure.analysis" version="0.0.0"/>
  <plugin id="org.perdure.maps" version="0.0.0"/>
  <plugin id="org.perdure.run" version="0.0.0"/>
  <plugin id="org.perdure.report" version="0.0.0"/>
  <plugin id="org.perdure.cluster" version="0.0.0"/>
  <plugin id="org.perdure.cli" version="0.0.0"/>
  <!-- Commons Compress, which opens workbooks, uses it but imports it as optional. -->
  <plugin id="org.apache.commons.lang3" version="0.0.0"/>
  <!-- It keeps the libraries' logs silent. -->
  <plugin id="slf4j.nop" version="0.0.0"/>
</feature>
