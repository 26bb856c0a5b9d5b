# A turbine disc must survive an overspeed at the end of its life, after Beretta et al. 2015. The scatter is that of
# their table 1. They give no means and no characteristic values, so those here are illustrative.
#
# 'burst' gives the shifts of their table 2. Its failure curve is the upper one of their figure 5.
perdure: 1
title: Turbine disc hub, overspeed at the end of life

materials:
  rotor-steel:
    elastic_modulus: 200 GPa
    yield_strength: 640 MPa
    tensile_strength: 800 MPa
    fracture_toughness: {distribution: normal, mean: 100 MPa*m^0.5, cv: 0.1}
    crack_growth:
      law: paris
      coefficient: {distribution: lognormal, median: 1.05e-11, sd_log10: 0.0768}
      exponent: 3
      rate_unit: m
      k_unit: MPa*m^0.5

components:
  disc:
    material: rotor-steel
    locations:
      hub:
        stress: {distribution: normal, mean: 340 MPa, cv: 0.1}
        thermal_stress: {distribution: normal, mean: 80 MPa, cv: 0.1}
        residual_stress: {distribution: normal, mean: 50 MPa, cv: 0.3, min: 0 MPa}
        biaxiality: 0.2
        thickness: 300 mm

defects:
  indication:
    shape: surface
    reflector_size: {distribution: normal, mean: 2 mm, cv: 0.2, min: 0.1 mm}
    aspect_ratio: 0.4
    shape_law: beretta

missions:
  base-load:
    blocks:
      - {cycles: 1, min_factor: 0, max_factor: 1}
    overspeed: 1.2

assessments:
  burst:
    mechanism: sintap
    at: disc/hub
    defect: indication
    mission: base-load
    secondary_stress_rule: v-factor
    limit_stress: flow
    plastic_zone: true
    residual_stress_in_range: true
    target_life: 3000
    max_failure_probability: 5e-5
    probability: {sensitivity: true, lives: [1500, 4500, 6000]}
    partial_factors:
      high-stress:
        - {input: components.disc.locations.hub.stress, quantile: 95%, multiply_by: 1.2}
        - {input: defects.indication.reflector_size, quantile: 50%}
        - {input: materials.rotor-steel.fracture_toughness, quantile: 5%, divide_by: 1.1}
      large-crack:
        - {input: components.disc.locations.hub.stress, quantile: 95%, multiply_by: 1.1}
        - {input: defects.indication.reflector_size, quantile: 95%, multiply_by: 1.08}
        - {input: materials.rotor-steel.fracture_toughness, quantile: 5%, divide_by: 1.1}
      fast-growth:
        - {input: components.disc.locations.hub.stress, quantile: 95%, multiply_by: 1.1}
        - {input: materials.rotor-steel.crack_growth.coefficient, quantile: 97.5%}
        - {input: materials.rotor-steel.fracture_toughness, quantile: 5%, divide_by: 1.1}
