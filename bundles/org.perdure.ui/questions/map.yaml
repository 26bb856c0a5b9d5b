perdure: 1
title: Map of a disc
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
  disc:
    material: alloy

defects:
  flaw:
    shape: auto
    depth: {distribution: lognormal, median: 1 mm, sd_ln: 0.2}
    aspect_ratio: 0.5

assessments:
  cracks:
    mechanism: lefm
    at: disc/*
    defect: flaw
    target_life: 3000
    max_failure_probability: 1e-4
