# Every point of a circle is a design point. Exact: exp(-25/2).
# expect: check probability.failure 3.72665e-06 8%
perdure: 1
variables:
  x1: {distribution: normal, mean: 0, sd: 1}
  x2: {distribution: normal, mean: 0, sd: 1}
assessments:
  check:
    mechanism: limit-state
    formula: >-
      25 - x1^2 - x2^2
    probability: {precision: 2%, seed: 1}
