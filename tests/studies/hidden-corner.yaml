# A parallel system of nineteen variables, scaled so that the other branch is nearly always the smaller.
# Exact: the union of x20 > 6 and all others > 0.05.
# expect: check probability.failure 8.81296e-07 8%
perdure: 1
variables:
  {
    x1: &x {distribution: normal, mean: 0, sd: 1}, x2: *x, x3: *x, x4: *x, x5: *x, x6: *x, x7: *x, x8: *x,
    x9: *x, x10: *x, x11: *x, x12: *x, x13: *x, x14: *x, x15: *x, x16: *x, x17: *x, x18: *x, x19: *x, x20: *x
  }
assessments:
  check:
    mechanism: limit-state
    formula: >-
      min(6 - x20, 100*max(0.05 - x1, 0.05 - x2, 0.05 - x3, 0.05 - x4, 0.05 - x5, 0.05 - x6, 0.05 - x7, 0.05 -
      x8, 0.05 - x9, 0.05 - x10, 0.05 - x11, 0.05 - x12, 0.05 - x13, 0.05 - x14, 0.05 - x15, 0.05 - x16, 0.05
      - x17, 0.05 - x18, 0.05 - x19))
    probability: {precision: 2%, seed: 1}
