# A hydro turbine's shaft with a crack all round it, at the generator's short-circuit torque (Gubeljak et al. 2009).
# Only the yield strengths and a Charpy energy are known. The JSON result holds both loading paths as tables.
perdure: 1
title: Hydro turbine shaft at the short-circuit torque

materials:
  ck35:
    yield_strength: 276 MPa
    shear_yield_strength: 202.3 MPa
    yield_plateau: true
    charpy_energy: 12 J

components:
  shaft:
    material: ck35
    locations:
      bell: {outer_diameter: 750 mm, inner_diameter: 300 mm, axial_force: 3674 kN, torque: 2827.7 kN*m}

defects:
  crack: {shape: shaft-circumferential, depth: 50 mm}

assessments:
  integrity: {mechanism: sintap, at: shaft/bell, defect: crack, option: 0}
