# A compressor blade for its design review: how far its modes lie from resonance, how hard each may vibrate in the
# engine test, whether it lasts with the levels that were measured, and which crack the vibration would drive.
# The material and the levels are illustrative.
#
#   ./perdure run examples/twisted-blade.yaml --report blade.pdf
#
# The .frd files are CalculiX's answers to the decks of the same names. The first has the steady stress at 9,000 rpm
# and four modes at that speed. The second has the frequencies of those modes at rest.
perdure: 1
title: Compressor blade in vibration

materials:
  blade-steel:
    elastic_modulus: {by_temperature: {20 degC: 205 GPa, 200 degC: 194 GPa}}
    poisson_ratio: 0.3
    yield_strength: 750 MPa
    tensile_strength: 900 MPa
    fatigue_strength: {distribution: normal, mean: 400 MPa, cv: 0.06}
    strain_life: {strength_coefficient: 1350 MPa, strength_exponent: -0.084}
    fracture_toughness: 70 MPa*m^0.5
    growth_threshold: 3 MPa*m^0.5
    crack_growth: {law: paris, coefficient: 1.5e-11, exponent: 3, rate_unit: m, k_unit: MPa*m^0.5, stress_ratio: 0.8, intrinsic_size: 0.03 mm}

components:
  blade:
    material: blade-steel
    results: {file: [twisted-blade.frd, twisted-blade-at-rest.frd], length_unit: mm, stress_unit: MPa, stress: 1}
    every_node: {surface_factor: 0.85, temperature: 120 degC}
    locations:
      row:
        speeds: [9000 rpm, 0 rpm]
        temperature: 120 degC
        frequency_temperature: 20 degC
        frequency_scatter: {distribution: normal, mean: 1, cv: 0.01}
      leading-edge: {point: [217.2 mm, -6.7 mm, -19 mm]}

defects:
  nick: {shape: auto, depth: 0.25 mm, aspect_ratio: 1}

missions:
  day: {duration: 16 h, run_up: 90 s, run_down: 10 min}

assessments:
  margins:
    mechanism: resonance
    at: blade/row
    speed_range: [8700 rpm, 9000 rpm]
    excitations: [{order: 2}, {order: 3}, {name: struts, order: 6}, {name: guide vanes, order: 14}]
    required_separation: 5%
    max_failure_probability: 1e-3
  # The limits for the engine test, with all three modes at once at the full speed.
  test:
    mechanism: hcf
    at: blade/*
    vibration:
      - {name: first flap, mode: 1, gauge: {point: [212.6 mm, 0 mm, 5.7 mm], direction: [1, 0, 0], strain: 150 microstrain}}
      - {name: second mode, mode: 2, gauge: {point: [212.6 mm, 11.8 mm, 16.4 mm], direction: [1, 0, 0], strain: 150 microstrain}}
      - {name: third mode, mode: 3, probe: {point: [319.5 mm, 5.4 mm, 18.2 mm], direction: [0, 1, 0], amplitude: 0.1 mm}}
    max_failure_probability: 1e-4
  # Each day the blade passes two of the resonances that 'margins' lists, and buzzes a little at the full speed.
  service:
    mechanism: hcf
    at: blade/*
    mission: day
    vibration:
      - {name: buzz, mode: 1, peak_stress: 30 MPa}
      - name: first flap with order 3
        mode: 1
        speed: 82%
        damping: 0.5%
        gauge: {point: [212.6 mm, 0 mm, 5.7 mm], direction: [1, 0, 0], strain: {distribution: lognormal, median: 400 microstrain, sd_ln: 0.2}}
      - {name: third mode with the vanes, mode: 3, speed: 71%, damping: 0.3%, peak_stress: 120 MPa}
    target_life: 10000
    max_failure_probability: 1e-3
  # A nick grows with the starts until the buzz can drive it.
  nick:
    mechanism: lefm
    at: blade/leading-edge
    defect: nick
    mission: day
    vibration: {name: buzz, mode: 1, peak_stress: 30 MPa}
    target_life: 10000
