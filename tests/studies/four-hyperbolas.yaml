# Benchmark RP111: four regions, and no gradient at the mean. The value is by quadrature.
# expect: check probability.failure 8.03509e-07 8%
perdure: 1
variables:
  x1: {distribution: normal, mean: 0, sd: 1}
  x2: {distribution: normal, mean: 0, sd: 1}
assessments:
  check:
    mechanism: limit-state
    formula: >-
      12.5 - abs(x1*x2)
    probability: {precision: 2%, seed: 1}
