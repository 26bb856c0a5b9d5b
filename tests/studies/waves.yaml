# A wavy surface with many design points. The value is by quadrature.
# expect: check probability.failure 5.19249e-06 8%
perdure: 1
variables:
  x1: {distribution: normal, mean: 0, sd: 1}
  x2: {distribution: normal, mean: 0, sd: 1}
assessments:
  check:
    mechanism: limit-state
    formula: >-
      5 + sin(5*x1) + x1^2/20 - x2
    probability: {precision: 2%, seed: 1}
