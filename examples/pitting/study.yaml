perdure: 1
title: A pitted blade in wet steam

materials:
  blade-steel:
    fracture_toughness: 60 MPa*m^0.5
    pit_threshold: 6 MPa*m^0.5
    crack_growth: {law: paris, coefficient: 2e-11, exponent: 3, rate_unit: m, k_unit: MPa*m^0.5}

components:
  blade:
    material: blade-steel
    locations:
      root:
        stress: 300 MPa
        metal_loss: {distribution: lognormal, median: 1e-6 mm^3, sd_ln: 0.5}

defects:
  pit: {shape: factor, geometry_factor: 0.73, depth: 0.05 mm}

missions:
  day: {history: [0, 1, 0.5, 1, 0.2, 0.9, 0]}

assessments:
  root:
    mechanism: pitting
    at: blade/root
    defect: pit
    mission: day
    target_life: 75000
    max_failure_probability: 1e-2
    probability: {precision: 2%}
