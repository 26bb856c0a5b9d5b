# A forging flaw below a rotor's bore, which must survive every cold start. How often must the bore be inspected?
# The values are illustrative.
perdure: 1
title: Steam turbine rotor with a flaw below the bore

materials:
  crmov:
    elastic_modulus: {by_temperature: {20 degC: 210 GPa, 450 degC: 175 GPa}}
    yield_strength: {by_temperature: {20 degC: 650 MPa, 450 degC: 520 MPa}}
    tensile_strength: {by_temperature: {20 degC: 800 MPa, 450 degC: 640 MPa}}
    transition_temperature: 10 degC
    fracture_toughness: {distribution: normal, mean: 150 MPa*m^0.5, cv: 0.1}
    crack_growth:
      law: paris
      coefficient:
        by_temperature: {20 degC: 8e-12, 450 degC: 2.5e-11}
        scatter: {distribution: lognormal, median: 1, sd_log10: 0.1}
      exponent: 3
      rate_unit: m
      k_unit: MPa*m^0.5

components:
  rotor:
    material: crmov
    locations:
      bore:
        stress: {distribution: normal, mean: 260 MPa, cv: 0.05}
        stress_profile: [1, -1.2, 0.7]
        thickness: 300 mm
        temperature: 420 degC

defects:
  flaw:
    shape: embedded
    reflector_size: {distribution: lognormal, median: 4 mm, sd_ln: 0.2}
    aspect_ratio: 0.4
    distance: 8 mm

missions:
  cold-start:
    blocks:
      - {cycles: 1, min_factor: 0, max_factor: 1}
    overspeed: 1.12
    startup:
      - {name: rolling, stress_factor: 0.3, thermal_stress: 140 MPa, temperature: 60 degC}
      - {name: full speed, stress_factor: 1, thermal_stress: 110 MPa, temperature: 90 degC}

inspections:
  bore-scan:
    every: 2000
    reach: volume
    detection:
      - {area: 5 mm^2, probability: 0}
      - {area: 20 mm^2, probability: 0.7}
      - {area: 60 mm^2, probability: 0.95}

assessments:
  bore:
    mechanism: sintap
    at: rotor/bore
    defect: flaw
    mission: cold-start
    inspections: [bore-scan]
    target_life: 7000
    max_failure_probability: 1e-5
    solve: {for: inspections.bore-scan.every, between: [2000, 7000]}
