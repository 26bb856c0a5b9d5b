# Needs the plug-in in this folder, for its shape, its law and its reader.
perdure: 1
title: A penny-shaped crack beneath three gauges

materials:
  steel:
    elastic_modulus: 200 GPa
    fracture_toughness: 60 MPa*m^0.5
    crack_growth: {law: opening, opening_factor: 8}

components:
  rig:
    material: steel
    results: {file: rig.gauges}

defects:
  crack: {shape: penny, radius: 1 mm}

assessments:
  growth: {mechanism: lefm, at: rig/*, defect: crack}
