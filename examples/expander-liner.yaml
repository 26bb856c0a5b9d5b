# A hot gas expander's liner over one campaign, by two methods. The constants are illustrative.
perdure: 1
title: Expander liner in creep-fatigue

materials:
  alloy:
    elastic_modulus: 155 GPa
    tensile_strength: 380 MPa
    reduction_of_area: 55%
    fatigue_scatter: {distribution: lognormal, median: 1, sd_log10: 0.15}
    strain_range_partitioning:
      pp: {coefficient: 0.5, exponent: -0.6}
      cp: {coefficient: 0.11, exponent: -0.58}
    creep_fatigue_envelope: {fatigue: 0.3, creep: 0.3}
    creep_rupture:
      law: larson-miller
      constant: 20
      tests:
        - {stress: 200 MPa, temperature: 600 degC, time: 3000 h}
        - {stress: 120 MPa, temperature: 650 degC, time: 4000 h}
        - {stress: 60 MPa, temperature: 675 degC, time: 60000 h}
      scatter: {distribution: lognormal, median: 1, sd_log10: 0.2}

components:
  liner:
    material: alloy
    locations:
      lip: {}
      wall: {temperature: {distribution: normal, mean: 640 degC, sd: 4 K}}

missions:
  lip-campaign:
    blocks:
      - {cycles: 5, strain_ranges: {pp: 0.2%, cp: 0.1%}}
      - {cycles: 400, strain_ranges: {pp: 0.04%}}
  wall-campaign:
    duration: 4000 h
    blocks:
      - {cycles: 5, strain_range: 0.6%, max_stress: 65 MPa, hold_time: 750 h}
      - {cycles: 400, strain_range: 0.15%}

assessments:
  lip:
    mechanism: creep-fatigue
    at: liner/lip
    mission: lip-campaign
    accumulation: damage-curve
    target_life: 15
  wall:
    mechanism: creep-fatigue
    method: time-and-cycle-fractions
    at: liner/wall
    mission: wall-campaign
    curve: universal-slopes
    target_life: 15
