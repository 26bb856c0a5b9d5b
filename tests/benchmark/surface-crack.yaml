# The problem of crack_growth.py.
perdure: 1
title: A surface crack that grows at two points, with five random inputs
materials:
  steel:
    fracture_toughness: {distribution: lognormal, median: 50 MPa*m^0.5, sd_ln: 0.1}
    crack_growth:
      law: paris
      coefficient: {distribution: lognormal, median: 1e-11, sd_ln: 0.18}
      exponent: 3.2
      rate_unit: m
      k_unit: MPa*m^0.5
components:
  web:
    material: steel
    locations:
      face:
        stress: {distribution: lognormal, median: 300 MPa, sd_ln: 0.07}
        thickness: 40 mm
        width: 400 mm
defects:
  crack:
    shape: surface
    depth: {distribution: lognormal, median: 1 mm, sd_ln: 0.2}
    aspect_ratio: {distribution: uniform, min: 0.2, max: 0.8}
assessments:
  growth: {mechanism: lefm, at: web/face, defect: crack, accuracy: 0.1%, target_life: 25000}
