# A corner of sixteen independent faces, none along an axis. Exact: Φ(−0.2) to the sixteenth power.
# expect: check probability.failure 9.64330e-07 8%
perdure: 1
variables:
  {
    x1: &x {distribution: normal, mean: 0, sd: 1}, x2: *x, x3: *x, x4: *x, x5: *x, x6: *x, x7: *x, x8: *x,
    x9: *x, x10: *x, x11: *x, x12: *x, x13: *x, x14: *x, x15: *x, x16: *x
  }
assessments:
  check:
    mechanism: limit-state
    formula: >-
      0.2 - min(x1 + x2, x1 - x2, x3 + x4, x3 - x4, x5 + x6, x5 - x6, x7 + x8, x7 - x8, x9 + x10, x9 - x10,
      x11 + x12, x11 - x12, x13 + x14, x13 - x14, x15 + x16, x15 - x16)/sqrt(2)
    probability: {precision: 2%, seed: 1}
