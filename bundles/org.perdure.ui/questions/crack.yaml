perdure: 1
title: A found crack
units: SI

materials:
  alloy:
    fracture_toughness: {distribution: normal, mean: 100 MPa*m^0.5, cv: 0.1}
    crack_growth:
      law: paris
      coefficient: {distribution: lognormal, median: 1e-11, sd_log10: 0.1}
      exponent: 3
      rate_unit: m
      k_unit: MPa*m^0.5

components:
  part:
    material: alloy
    locations:
      hot-spot:
        stress: {distribution: normal, mean: 350 MPa, cv: 0.05}
        thickness: 60 mm

defects:
  crack:
    shape: surface
    depth: {distribution: lognormal, median: 3 mm, sd_ln: 0.2}
    half_length: 8 mm

assessments:
  growth:
    mechanism: lefm
    at: part/hot-spot
    defect: crack
    target_life: 5000
    max_failure_probability: 1e-4
