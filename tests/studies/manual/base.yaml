# The pieces of YAML in the manual are put into this study, one at a time. Its values are arbitrary.
perdure: 1
variables:
  growth-coefficient: {distribution: lognormal, median: 1e-11, sd_log10: 0.1}
  growth-exponent: {distribution: normal, mean: 3, sd: 0.05}
  strength: 900 MPa
  load: 100 kN
  area: 200 mm^2
materials:
  steel:
    fracture_toughness: 80 MPa*m^0.5
    crack_growth: {law: paris, coefficient: $growth-coefficient, exponent: $growth-exponent, rate_unit: m, k_unit: MPa*m^0.5}
    creep_rupture: {law: larson-miller, constant: 20, tests: rupture-tests.csv}
    strain_life_table: [{strain_range: 1%, cycles: 1000}, {strain_range: 0.3%, cycles: 1e5}]
    creep_fatigue_envelope: {fatigue: 0.3, creep: 0.3}
  titanium:
    density: 4450 kg/m^3
    fracture_toughness: 65 MPa*m^0.5
    crack_growth: {law: paris, coefficient: 1e-12, exponent: 3.8, rate_unit: m, k_unit: MPa*m^0.5}
components:
  disc:
    material: steel
    locations:
      bore: {stress: 300 MPa, thickness: 80 mm, width: 300 mm, temperature: 100 degC}
  casing:
    material: steel
    locations:
      wall: {stress: 100 MPa, temperature: 560 degC}
  model:
    material: steel
    results: {file: disc.frd, length_unit: mm, stress_unit: MPa, temperature_unit: degC, axisymmetric_about: y, stress: 1}
  fan:
    material: steel
    results: {file: disc.frd, length_unit: mm, stress_unit: MPa, temperature_unit: degC, axisymmetric_about: y, stress: 1}
    every_node: {thickness: 10 mm}
defects:
  crack: {shape: factor, geometry_factor: 1.12, depth: {distribution: lognormal, median: 1 mm, sd_ln: 0.2}}
  flaw: {shape: factor, geometry_factor: 0.7, depth: 1 mm}
missions:
  duty: {blocks: [{min_factor: 0, max_factor: 1}]}
  campaign: {blocks: [{strain_range: 0.4%, max_factor: 1, hold_time: 500 h}]}
inspections:
  ultrasonic: {every: 5000, detection: 3 mm}
assessments:
  growth: {mechanism: lefm, at: disc/bore, defect: crack, mission: duty, target_life: 5000}
  weld: {mechanism: weld-sn, at: disc/bore, curve: EC3-2005/71}
  rupture: {mechanism: creep, at: casing/wall}
  liner: {mechanism: creep-fatigue, method: time-and-cycle-fractions, at: casing/wall, mission: campaign, curve: table}
  map:
    mechanism: lefm
    at: model/*
    defect: flaw
    nodes: [1]
    target_life: 5000
    partial_factors: {weak: [{input: materials.steel.fracture_toughness, divide_by: 1.1}]}
