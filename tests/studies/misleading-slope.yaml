# Benchmark RP110: the margin first falls towards the region that matters less. Exact: the union of x1 > 4 and
# x2 > 5.
# expect: check probability.failure 3.19579e-05 8%
perdure: 1
variables:
  x1: {distribution: normal, mean: 0, sd: 1}
  x2: {distribution: normal, mean: 0, sd: 1}
assessments:
  check:
    mechanism: limit-state
    formula: >-
      min(if(x1 <= 3.5, 0.85 - 0.1*x1, 4 - x1), if(x2 <= 2, 2.3 - x2, 0.5 - 0.1*x2))
    probability: {precision: 2%, seed: 1}
