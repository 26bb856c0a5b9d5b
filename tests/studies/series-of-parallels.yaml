# Three parallel pairs in series, among twenty variables. Exact, as the pairs are independent.
# expect: check probability.failure 4.75022e-06 8%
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
      min(max(3 - x1, 3 - x2), 5*max(2 - x3, 3.8 - x4), max(3.2 - x5, 2.9 - (x6 + x7 + x8 + x9 + x10 + x11 +
      x12 + x13 + x14 + x15 + x16 + x17 + x18 + x19 + x20)/sqrt(15))/3)
    probability: {precision: 2%, seed: 1}
