<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="perdure" label="Perdure"/>
  <feature id="org.perdure.platform.feature"><category name="perdure"/></feature>
  <feature id="org.perdure.mechanisms.feature"><category name="perdure"/></feature>
  <feature id="org.perdure.sdk.feature"><category name="perdure"/></feature>
  <feature id="org.perdure.workbench.feature"><category name="perdure"/></feature>
</site>
