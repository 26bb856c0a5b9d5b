<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.perdure.mechanisms.feature" label="Perdure mechanisms" version="1.0.0.qualifier" provider-name="Perdure">
  <description>The built-in damage mechanisms.</description>
  <plugin id="org.perdure.mechanism.lefm" version="0.0.0"/>
  <plugin id="org.perdure.mechanism.sintap" version="0.0.0"/>
  <plugin id="org.perdure.mechanism.limitstate" version="0.0.0"/>
  <plugin id="org.perdure.mechanism.resonance" version="0.0.0"/>
  <plugin id="org.perdure.mechanism.weldsn" version="0.0.0"/>
  <plugin id="org.perdure.mechanism.hcf" version="0.0.0"/>
  <plugin id="org.perdure.mechanism.lcf" version="0.0.0"/>
  <plugin id="org.perdure.mechanism.creep" version="0.0.0"/>
  <plugin id="org.perdure.mechanism.creepfatigue" version="0.0.0"/>
  <plugin id="org.perdure.mechanism.statics" version="0.0.0"/>
</feature>
