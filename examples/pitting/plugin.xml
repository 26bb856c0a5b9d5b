<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.perdure.api.mechanisms">
    <mechanism id="pitting" class="org.example.pitting.Pitting"/>
  </extension>
</plugin>
