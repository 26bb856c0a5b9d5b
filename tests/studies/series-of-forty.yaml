# Twenty variables, each failing on both sides. Exact: 1 - (1 - 2*Phi(-5))^20.
# expect: check probability.failure 1.1466e-05 8%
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
      5 - max(abs(x1), abs(x2), abs(x3), abs(x4), abs(x5), abs(x6), abs(x7), abs(x8), abs(x9), abs(x10),
      abs(x11), abs(x12), abs(x13), abs(x14), abs(x15), abs(x16), abs(x17), abs(x18), abs(x19), abs(x20))
    probability: {precision: 2%, seed: 1}
