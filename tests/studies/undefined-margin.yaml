# The root of a negative number is a failure. Exact: the union of x1 > 6 and x2 < -4.5.
# expect: check probability.failure 3.39866e-06 8%
perdure: 1
variables:
  x1: {distribution: normal, mean: 0, sd: 1}
  x2: {distribution: normal, mean: 0, sd: 1}
assessments:
  check:
    mechanism: limit-state
    formula: >-
      6 - x1 + 0*sqrt(4.5 + x2)
    probability: {precision: 2%, seed: 1}
