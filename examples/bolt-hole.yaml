# Three cracks that need no finite-element model: at a flange's bolt hole, in a hub's bore, and in a turning shaft.
# The values are illustrative.
perdure: 1
title: Cracks at a hole, in a bore and in a shaft

materials:
  steel:
    yield_strength: 700 MPa
    tensile_strength: 850 MPa
    elastic_modulus: 205 GPa
    fracture_toughness: 90 MPa*m^0.5
    crack_growth: {law: paris, coefficient: 1e-11, exponent: 3, rate_unit: m, k_unit: MPa*m^0.5}

components:
  rotor:
    material: steel
    locations:
      # The stress is that far from the hole.
      flange: {stress: 160 MPa, hole_diameter: 16 mm, thickness: 12 mm, width: 80 mm}
      # The hoop stress at the bore, and its fall over the wall.
      hub: {stress: 420 MPa, stress_profile: [1, -1.1, 0.5], inner_diameter: 100 mm, thickness: 60 mm, width: 70 mm}
      journal: {bending_stress: 25 MPa, stress: 20 MPa, outer_diameter: 90 mm}

defects:
  at-hole: {shape: hole-corner, depth: 1 mm, aspect_ratio: 1}
  in-bore: {shape: bore-surface, depth: 1 mm, aspect_ratio: 0.5}
  in-shaft: {shape: shaft-surface, depth: 2 mm}

missions:
  hour: {revolutions: 90000}

assessments:
  hole: {mechanism: sintap, at: rotor/flange, defect: at-hole, target_life: 10000}
  bore: {mechanism: sintap, at: rotor/hub, defect: in-bore, target_life: 10000}
  shaft: {mechanism: sintap, at: rotor/journal, defect: in-shaft, mission: hour, final_size: 30 mm, target_life: 50}
