# A narrow corner. Exact: Φ(−1) to the tenth power.
# expect: check probability.failure 1.01052e-08 8%
perdure: 1
variables:
  {
    x1: &x {distribution: normal, mean: 0, sd: 1}, x2: *x, x3: *x, x4: *x, x5: *x, x6: *x, x7: *x, x8: *x,
    x9: *x, x10: *x
  }
assessments:
  check:
    mechanism: limit-state
    formula: >-
      1 - min(x1, x2, x3, x4, x5, x6, x7, x8, x9, x10)
    probability: {precision: 2%, seed: 1}
