# A paraboloid that curves away from the mean. The value is by quadrature over chi-square.
# expect: check probability.failure 1.17202e-06 8%
perdure: 1
variables:
  x1: &x {distribution: normal, mean: 0, sd: 1}
  x2: *x
  x3: *x
  x4: *x
  x5: *x
  x6: *x
  x7: *x
  x8: *x
  x9: *x
  x10: *x
assessments:
  check:
    mechanism: limit-state
    formula: >-
      3 - x1 + 0.5*(x2^2 + x3^2 + x4^2 + x5^2 + x6^2 + x7^2 + x8^2 + x9^2 + x10^2)
    probability: {precision: 2%, seed: 1}
