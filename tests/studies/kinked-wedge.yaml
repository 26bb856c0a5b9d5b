# Benchmark RP25: a narrow wedge. The value is by quadrature.
# expect: check probability.failure 4.14856e-05 8%
perdure: 1
variables:
  x1: {distribution: normal, mean: 0, sd: 1}
  x2: {distribution: normal, mean: 0, sd: 1}
assessments:
  check:
    mechanism: limit-state
    formula: >-
      max(x1^2 - 8*x2 + 16, -16*x1 + x2 + 32)
    probability: {precision: 2%, seed: 1}
