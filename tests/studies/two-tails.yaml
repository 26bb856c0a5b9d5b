# Two regions; one design point would give half. Exact: 2*Phi(-4).
# expect: check probability.failure 6.33425e-05 8%
perdure: 1
variables:
  x1: {distribution: normal, mean: 0, sd: 1}
assessments:
  check:
    mechanism: limit-state
    formula: >-
      4 - abs(x1)
    probability: {precision: 2%, seed: 1}
