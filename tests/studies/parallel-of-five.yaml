# A parallel system, whose design point is a corner. Exact: Phi(-2)^5.
# expect: check probability.failure 6.09424e-09 8%
perdure: 1
variables:
  x1: &x {distribution: normal, mean: 0, sd: 1}
  x2: *x
  x3: *x
  x4: *x
  x5: *x
assessments:
  check:
    mechanism: limit-state
    formula: >-
      2 - min(x1, x2, x3, x4, x5)
    probability: {precision: 2%, seed: 1}
