# A compressor blade's root: the steady pull with a vibration, and a passage through resonance at each start.
# The values are illustrative.
perdure: 1
title: Blade root in high-cycle fatigue

materials:
  steel:
    yield_strength: 750 MPa
    tensile_strength: 900 MPa
    fatigue_strength: {distribution: normal, mean: 400 MPa, cv: 0.08}
    strain_life: {strength_coefficient: 1350 MPa, strength_exponent: -0.084}
    fatigue_scatter: {distribution: lognormal, median: 1, sd_log10: 0.25}

components:
  blade:
    material: steel
    locations:
      root:
        mean_stress: 300 MPa
        alternating_stress: {distribution: normal, mean: 150 MPa, cv: 0.15}
      fillet:
        stress: {distribution: normal, mean: 500 MPa, cv: 0.06}

missions:
  start:
    blocks:
      - {cycles: 1, min_factor: -0.5, max_factor: 1}
      - {cycles: 300, min_factor: -0.5, max_factor: 0.9}

assessments:
  vibration:
    mechanism: hcf
    at: blade/root
    criterion: goodman
    max_failure_probability: 1e-3
  resonance:
    mechanism: hcf
    at: blade/fillet
    mission: start
    target_life: 500
