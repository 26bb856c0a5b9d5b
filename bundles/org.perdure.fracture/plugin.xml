<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="shapes" name="Crack geometries" schema="schema/shapes.exsd"/>
  <extension-point id="laws" name="Crack growth laws" schema="schema/laws.exsd"/>
  <extension point="org.perdure.fracture.shapes">
    <shape id="factor" class="org.perdure.fracture.internal.shapes.GivenFactor"/>
    <shape id="surface" class="org.perdure.fracture.internal.shapes.SurfaceCrack"/>
    <shape id="embedded" class="org.perdure.fracture.internal.shapes.EmbeddedCrack"/>
    <shape id="auto" class="org.perdure.fracture.internal.shapes.AutoCrack"/>
    <shape id="corner" class="org.perdure.fracture.internal.shapes.CornerCrack"/>
    <shape id="through" class="org.perdure.fracture.internal.shapes.ThroughCrack"/>
    <shape id="edge" class="org.perdure.fracture.internal.shapes.EdgeCrack"/>
    <shape id="shaft-circumferential" class="org.perdure.fracture.internal.shapes.ShaftCrack"/>
    <shape id="shaft-surface" class="org.perdure.fracture.internal.shapes.ShaftSurfaceCrack"/>
    <shape id="hole-through" class="org.perdure.fracture.internal.shapes.HoleCrack$Through"/>
    <shape id="hole-corner" class="org.perdure.fracture.internal.shapes.HoleCrack$Corner"/>
    <shape id="hole-surface" class="org.perdure.fracture.internal.shapes.HoleCrack$Surface"/>
    <shape id="bore-surface" class="org.perdure.fracture.internal.shapes.BoreCrack"/>
    <shape id="table" class="org.perdure.fracture.internal.shapes.FactorTable"/>
  </extension>
  <extension point="org.perdure.fracture.laws">
    <law id="paris" class="org.perdure.fracture.internal.laws.Paris"/>
    <law id="walker" class="org.perdure.fracture.internal.laws.Walker"/>
    <law id="nasgro" class="org.perdure.fracture.internal.laws.Nasgro"/>
    <law id="table" class="org.perdure.fracture.internal.laws.RateTable"/>
  </extension>
</plugin>
