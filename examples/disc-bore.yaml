# A rare failure, and the questions that follow it. The material values are illustrative.
perdure: 1
title: Disc bore with an indication

variables:
  growth-coefficient: {distribution: lognormal, median: 1e-11, sd_log10: 0.1}
  growth-exponent: {distribution: normal, mean: 3, sd: 0.05}

correlations:
  - {between: [growth-coefficient, growth-exponent], coefficient: -0.6}

materials:
  rotor-steel:
    yield_strength: 750 MPa
    fracture_toughness: {distribution: weibull, mean: 110 MPa*m^0.5, cv: 0.1, shift: 20 MPa*m^0.5}
    crack_growth:
      law: paris
      coefficient: $growth-coefficient
      exponent: $growth-exponent
      rate_unit: m
      k_unit: MPa*m^0.5

components:
  disc:
    material: rotor-steel
    locations:
      bore:
        stress: {distribution: normal, mean: 400 MPa, cv: 0.06}

defects:
  indication:
    shape: factor
    geometry_factor: 0.73
    depth: {distribution: lognormal, mean: 1.2 mm, cv: 0.2}

assessments:
  growth:
    mechanism: lefm
    at: disc/bore
    defect: indication
    target_life: 8000
    max_failure_probability: 1e-5
    probability:
      reliabilities: [99%, 99.9999%]
      survived: 8000
      sensitivity: true
    solve: {for: defects.indication.depth.mean, between: [0.1 mm, 20 mm]}
