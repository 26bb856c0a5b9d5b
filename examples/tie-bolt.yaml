# Strength against stress, as a formula. The values are illustrative.
perdure: 1
title: Tie bolt under preload and rotor pull

variables:
  strength: {distribution: lognormal, mean: 1100 MPa, cv: 0.05}
  preload: {distribution: normal, mean: 180 kN, cv: 0.08}
  pull: {distribution: gumbel, mean: 120 kN, cv: 0.15}
  load-share: 0.25
  diameter: 19 mm

assessments:
  yield:
    mechanism: limit-state
    formula: strength - (preload + load-share*pull) / (pi/4 * diameter^2)
    max_failure_probability: 1e-4
    solve: {for: variables.diameter, between: [10 mm, 40 mm]}
