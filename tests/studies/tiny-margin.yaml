# A margin of size 1e-19 behaves as one of size 1. Exact: Phi(-6).
# expect: check probability.failure 9.86588e-10 8%
perdure: 1
variables:
  x1: {distribution: normal, mean: 0, sd: 1}
  x2: {distribution: normal, mean: 0, sd: 1}
assessments:
  check:
    mechanism: limit-state
    formula: >-
      1e-19*(6 - 0.6*x1 - 0.8*x2)
    probability: {precision: 2%, seed: 1}
