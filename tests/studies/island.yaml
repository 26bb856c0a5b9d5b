# A small closed region. Exact: the non-central chi-square distribution.
# expect: check probability.failure 5.16659e-06 8%
perdure: 1
variables:
  x1: {distribution: normal, mean: 0, sd: 1}
  x2: {distribution: normal, mean: 0, sd: 1}
assessments:
  check:
    mechanism: limit-state
    formula: >-
      (x1 - 3)^2 + (x2 - 3.5)^2 - 0.25
    probability: {precision: 2%, seed: 1}
