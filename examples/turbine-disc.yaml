# Maps of a gas turbine disc, which must last 3,000 starts and then survive an overspeed, after Beretta et al. 2015.
# The scatter is that of their table 1; the disc and the means are illustrative.
#
#   ./perdure run examples/turbine-disc.yaml --out maps
#
# turbine-disc.frd is CalculiX's answer to turbine-disc.inp. Its steps are: 1, full speed; 2 and 3, thermal stress
# during a start; 4, thermal stress in the steady state; 5, residual stress.
perdure: 1
title: Gas turbine disc, maps of permissible defects and of the probability of failure

materials:
  rotor-steel:
    density: 7850 kg/m^3
    elastic_modulus: {by_temperature: {20 degC: 205 GPa, 450 degC: 175 GPa}}
    yield_strength: {by_temperature: {20 degC: 900 MPa, 450 degC: 740 MPa}}
    tensile_strength: {by_temperature: {20 degC: 1050 MPa, 450 degC: 880 MPa}}
    fracture_toughness:
      by_temperature: {20 degC: 100 MPa*m^0.5, 150 degC: 130 MPa*m^0.5, 450 degC: 120 MPa*m^0.5}
      scatter: {distribution: normal, mean: 1, cv: 0.1}
    crack_growth:
      law: paris
      coefficient:
        by_temperature: {20 degC: 8e-12, 450 degC: 1.6e-11}
        scatter: {distribution: lognormal, median: 1, sd_log10: 0.0768}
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
      temperature_unit: degC
      axisymmetric_about: y
      symmetry_planes: [{y: 0 mm}]
      copies: 2
      stress: 1
      thermal_stress: 4
      residual_stress: 5
      steps:
        - {name: early start, stress_factor: 1, thermal_stress: 2}
        - {name: late start, stress_factor: 1, thermal_stress: 3}
      scatter: {distribution: normal, mean: 1, cv: 0.1}
      thermal_scatter: {distribution: normal, mean: 1, cv: 0.1}
      residual_scatter: {distribution: normal, mean: 1, cv: 0.3, min: 0}
      regions:
        hub: {x: [120 mm, 400 mm]}
        web: {x: [400 mm, 720 mm]}
        rim: {x: [720 mm, 820 mm]}

defects:
  indication:
    shape: auto
    reflector_size: {distribution: normal, mean: 2 mm, cv: 0.2, min: 0.1 mm}
    aspect_ratio: 0.4
    shape_law: beretta

missions:
  start:
    overspeed: 1.2

assessments:
  probability:
    mechanism: sintap
    at: disc/*
    defect: indication
    mission: start
    secondary_stress_rule: v-factor
    limit_stress: flow
    plastic_zone: true
    target_life: 3000
    max_failure_probability: 5e-5
