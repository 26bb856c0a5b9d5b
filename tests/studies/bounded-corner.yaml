# Three uniform variables. Exact: the volume of a corner, 0.02^3/6.
# expect: check probability.failure 1.33333e-06 8%
perdure: 1
variables:
  x1: &x {distribution: uniform, min: 0, max: 1}
  x2: *x
  x3: *x
assessments:
  check:
    mechanism: limit-state
    formula: >-
      x1 + x2 + x3 - 0.02
    probability: {precision: 2%, seed: 1}
