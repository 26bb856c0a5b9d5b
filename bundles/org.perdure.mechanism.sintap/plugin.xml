<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.perdure.api.mechanisms">
    <mechanism id="sintap" class="org.perdure.mechanism.sintap.internal.Sintap"/>
  </extension>
</plugin>
