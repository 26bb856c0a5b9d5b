# The bottom of a disc's blade slot, over a day of load changes. The values are illustrative.
perdure: 1
title: Blade slot in low-cycle fatigue

materials:
  steel:
    elastic_modulus: 210 GPa
    tensile_strength: 800 MPa
    peterson_constant: 0.14 mm
    cyclic_curve: {strength_coefficient: 1060 MPa, hardening_exponent: 0.14}
    strain_life:
      strength_coefficient: 1160 MPa
      strength_exponent: -0.081
      ductility_coefficient: 1.1
      ductility_exponent: -0.65
    fatigue_scatter: {distribution: lognormal, median: 1, sd_log10: 0.15}

components:
  disc:
    material: steel
    locations:
      slot:
        stress: {distribution: normal, mean: 400 MPa, cv: 0.05}
        stress_concentration: 2.6
        notch_radius: 2 mm

missions:
  day:
    duration: 16 h
    history: [0, 1, 0.45, 0.9, 0.3, 1, 0.7, 0.85, 0]

assessments:
  initiation:
    mechanism: lcf
    at: disc/slot
    mission: day
    mean_stress_rule: swt
    target_life: 5000
    max_failure_probability: 1e-3
    probability: {reliabilities: [99.9%]}
