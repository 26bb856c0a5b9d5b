<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.perdure.fracture.shapes">
    <shape id="penny" class="org.example.parts.Penny"/>
  </extension>
  <extension point="org.perdure.fracture.laws">
    <law id="opening" class="org.example.parts.Opening"/>
  </extension>
  <extension point="org.perdure.fe.readers">
    <reader class="org.example.parts.GaugeReader"/>
  </extension>
</plugin>
