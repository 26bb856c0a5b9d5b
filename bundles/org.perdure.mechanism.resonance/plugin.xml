<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.perdure.api.mechanisms">
    <mechanism id="resonance" class="org.perdure.mechanism.resonance.internal.Resonance"/>
  </extension>
</plugin>
