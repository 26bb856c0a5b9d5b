# The mean point fails. Exact: Phi(1).
# expect: check probability.failure 0.841345 8%
perdure: 1
variables:
  x1: {distribution: normal, mean: 0, sd: 1}
  x2: {distribution: normal, mean: 0, sd: 1}
assessments:
  check:
    mechanism: limit-state
    formula: >-
      (x1 + x2)/sqrt(2) - 1
    probability: {precision: 2%, seed: 1}
