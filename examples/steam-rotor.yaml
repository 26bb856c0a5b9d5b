# A steam turbine rotor has run for 150,000 h. Its bore was clean at one outage, and shows an indication at the next.
# When must it be inspected again? Each mission is a cold start, 190 h at full load, and a stop. The material is
# illustrative.
#
# steam-rotor.frd is CalculiX's answer to steam-rotor.inp. Its eight steps follow the start from 0.5 h to 10 h, and the
# last is the steady state.
perdure: 1
title: Steam turbine rotor, next outage after 150,000 h

materials:
  crmov:
    elastic_modulus: {by_temperature: {20 degC: 210 GPa, 550 degC: 170 GPa}}
    yield_strength: {by_temperature: {20 degC: 650 MPa, 550 degC: 460 MPa}}
    tensile_strength: {by_temperature: {20 degC: 800 MPa, 550 degC: 560 MPa}}
    fracture_toughness:
      by_temperature: {20 degC: 45 MPa*m^0.5, 100 degC: 70 MPa*m^0.5, 200 degC: 130 MPa*m^0.5, 550 degC: 130 MPa*m^0.5}
      scatter: {distribution: normal, mean: 1, cv: 0.1}
    crack_growth:
      law: paris
      coefficient:
        by_temperature: {20 degC: 8e-12, 550 degC: 4e-11}
        scatter: {distribution: lognormal, median: 1, sd_log10: 0.15}
      exponent: 3
      rate_unit: m
      k_unit: MPa*m^0.5
    hold_growth:
      coefficient:
        by_temperature: {20 degC: 1e-18, 550 degC: 1e-13}
        scatter: {distribution: lognormal, median: 1, sd_log10: 0.3}
      exponent: 5
      rate_unit: m/h
      k_unit: MPa*m^0.5
    strain_life: {strength_coefficient: 700 MPa, strength_exponent: -0.08, ductility_coefficient: 0.5, ductility_exponent: -0.7}
    creep_fatigue_envelope: {fatigue: 0.3, creep: 0.3}
    creep_rupture:
      law: larson-miller
      constant: 20
      tests:
        - {stress: 300 MPa, temperature: 550 degC, time: 300 h}
        - {stress: 200 MPa, temperature: 550 degC, time: 12000 h}
        - {stress: 140 MPa, temperature: 550 degC, time: 70000 h}
        - {stress: 80 MPa, temperature: 600 degC, time: 25000 h}
      scatter: {distribution: lognormal, median: 1, sd_log10: 0.15}

components:
  rotor:
    material: crmov
    commissioned: 2006-06-01
    use_per_year: 7500 h
    locations:
      bore: {point: [60 mm, 0 mm, 0 mm]}
    results:
      file: steam-rotor.frd
      length_unit: mm
      stress_unit: MPa
      temperature_unit: degC
      time_unit: s
      symmetry_planes: [{z: 0 mm}]
      cut_planes: [{y: 0 mm}, {normal: [-0.34202, 0.939693, 0], through: [0 mm, 0 mm, 0 mm]}]
      stress: 8
      steps: [1, 2, 3, 4, 5, 6, 7, 8]

defects:
  # What such forgings hold when they are new.
  flaw: {shape: surface, depth: {distribution: lognormal, median: 1.5 mm, sd_ln: 0.6}, aspect_ratio: 0.5}

missions:
  run:
    duration: 200 h
    blocks: [{cycles: 1, min_factor: 0, max_factor: 1, hold_time: 190 h}]

inspections:
  first-outage: {at: [100000 h], detection: {a50: 3 mm, a90: 5 mm}, found: nothing}
  last-outage: {at: [150000 h], detection: {a50: 3 mm, a90: 5 mm}, found: {depth: 5 mm, sd_ln: 0.15}}

assessments:
  # The start makes the cycle, and the hold most of the creep.
  creep-fatigue:
    mechanism: creep-fatigue
    method: time-and-cycle-fractions
    at: rotor/*
    mission: run
    age: 150000 h
    past_service: [{time: 150000 h, cycles: 750}]
    target_life: 200000 h
    max_failure_probability: 1e-2
    probability: {floor: 1e-3}
  # The crack grows by the starts and in the holds. The solve gives the last day to which it may run.
  crack:
    mechanism: sintap
    at: rotor/bore
    defect: flaw
    mission: run
    inspections: [first-outage, last-outage]
    age: 150000 h
    target_life: 2029-06-01
    max_failure_probability: 1e-4
    probability: {precision: 5%}
    solve: {for: assessments.crack.target_life, between: [2028-01-01, 2040-01-01]}
