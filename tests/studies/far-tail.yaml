# Exact: Phi(-10).
# expect: check probability.failure 7.61985e-24 8%
perdure: 1
variables:
  x1: &x {distribution: normal, mean: 0, sd: 1}
  x2: *x
  x3: *x
assessments:
  check:
    mechanism: limit-state
    formula: >-
      10 - (x1 + x2 + x3)/sqrt(3)
    probability: {precision: 2%, seed: 1}
