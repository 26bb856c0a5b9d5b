# Failure is certain.
# expect: check probability.failure 1 8%
perdure: 1
variables:
  x1: {distribution: normal, mean: 0, sd: 1}
assessments:
  check:
    mechanism: limit-state
    formula: >-
      x1 - 5000
    probability: {precision: 2%, seed: 1}
