# The largest of eight heavy tails. Exact.
# expect: check probability.failure 9.29729e-07 8%
perdure: 1
variables:
  x1: &x {distribution: gumbel, mean: 0, sd: 1}
  x2: *x
  x3: *x
  x4: *x
  x5: *x
  x6: *x
  x7: *x
  x8: *x
assessments:
  check:
    mechanism: limit-state
    formula: >-
      12 - max(x1, x2, x3, x4, x5, x6, x7, x8)
    probability: {precision: 2%, seed: 1}
