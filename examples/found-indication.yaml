# An indication that ultrasound found 4 mm below the bore of the example disc. How long may the disc still run?
# The results give its stresses and its section. The values are illustrative.
perdure: 1
title: An indication below a disc's bore

materials:
  rotor-steel:
    elastic_modulus: 190 GPa
    yield_strength: 820 MPa
    tensile_strength: 960 MPa
    fracture_toughness: {distribution: normal, mean: 110 MPa*m^0.5, cv: 0.1}
    crack_growth:
      law: paris
      coefficient: {distribution: lognormal, median: 1.2e-11, sd_log10: 0.1}
      exponent: 3
      rate_unit: m
      k_unit: MPa*m^0.5

components:
  disc:
    material: rotor-steel
    results:
      file: turbine-disc.frd
      length_unit: mm
      stress_unit: MPa
      axisymmetric_about: y
      symmetry_planes: [{y: 0 mm}]
      stress: 1
      thermal_stress: 4
      scatter: {distribution: normal, mean: 1, cv: 0.05}
    locations:
      indication: {point: [124 mm, 110 mm, 0 mm]}

defects:
  flaw:
    shape: auto
    reflector_size: {distribution: lognormal, median: 3 mm, sd_ln: 0.2}
    aspect_ratio: 0.5

assessments:
  indication:
    mechanism: sintap
    at: disc/indication
    defect: flaw
    target_life: 4000
    max_failure_probability: 1e-4
    solve: {for: assessments.indication.target_life, between: [1000, 40000]}
