# A resonance: a thin band near the mean, beside a remote branch with smaller numbers. Exact: Phi(3.001) -
# Phi(2.999).
# expect: check probability.failure 8.86371e-06 8%
perdure: 1
variables:
  x1: {distribution: normal, mean: 0, sd: 1}
  x2: {distribution: normal, mean: 0, sd: 1}
assessments:
  check:
    mechanism: limit-state
    formula: >-
      min(1 - x2/10, abs(x1 - 3)/0.001 - 1)
    probability: {precision: 2%, seed: 1}
