# Outside a sphere in twenty variables. Exact: the chi-square tail.
# expect: check probability.failure 1.82137e-07 8%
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
      70 - (x1^2 + x2^2 + x3^2 + x4^2 + x5^2 + x6^2 + x7^2 + x8^2 + x9^2 + x10^2 + x11^2 + x12^2 + x13^2 +
      x14^2 + x15^2 + x16^2 + x17^2 + x18^2 + x19^2 + x20^2)
    probability: {precision: 2%, seed: 1}
