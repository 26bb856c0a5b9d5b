# A margin with no slope at all. Exact: Phi(-4.5).
# expect: check probability.failure 3.39767e-06 8%
perdure: 1
variables:
  x1: &x {distribution: normal, mean: 0, sd: 1}
  x2: *x
  x3: *x
  x4: *x
assessments:
  check:
    mechanism: limit-state
    formula: >-
      if(x1 + x2 + x3 + x4 > 9, -1, 1)
    probability: {precision: 2%, seed: 1}
