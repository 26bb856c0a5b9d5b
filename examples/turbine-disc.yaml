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

variables:
  speed-stress: {distribution: normal, mean: 1, cv: 0.1}
  thermal-stress: {distribution: normal, mean: 1, cv: 0.1}
  residual-stress: {distribution: normal, mean: 1, cv: 0.3, min: 0}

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
      stress: 1
      thermal_stress: 4
      residual_stress: 5
      scatter: $speed-stress
      thermal_scatter: $thermal-stress
      residual_scatter: $residual-stress
      steps:
        - {name: early start, thermal_stress: 2}
        - {name: late start, thermal_stress: 3}

defects:
  indication:
    shape: auto
    reflector_size: {distribution: normal, mean: 1.5 mm, cv: 0.2, min: 0.1 mm}
    aspect_ratio: 0.4
    shape_law: beretta

missions:
  start:
    overspeed: 1.2

assessments:
  # Their figure 10d: the layers factored_life and solution. Without the steps, these are their figures 10a and 10b.
  start-up:
    mechanism: sintap
    at: disc/*
    defect: indication
    mission: start
    secondary_stress_rule: v-factor
    limit_stress: flow
    plastic_zone: true
    target_life: 3000
    partial_factors:
      high-stress:
        - {input: $speed-stress, quantile: 95%, multiply_by: 1.15}
        - {input: materials.rotor-steel.fracture_toughness, quantile: 5%, divide_by: 1.1}
      fast-growth:
        - {input: $speed-stress, quantile: 95%, multiply_by: 1.1}
        - {input: materials.rotor-steel.crack_growth.coefficient, quantile: 97.5%}
        - {input: materials.rotor-steel.fracture_toughness, quantile: 5%, divide_by: 1.1}
    solve: {for: defects.indication.reflector_size.mean, between: [0.2 mm, 20 mm], by: partial-factors}
  # The map that they could not afford.
  probability:
    mechanism: sintap
    at: disc/*
    defect: indication
    mission: start
    secondary_stress_rule: v-factor
    limit_stress: flow
    plastic_zone: true
    target_life: 3000
