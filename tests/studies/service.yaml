# A part that has lasted 750 missions. The value is a sum over a grid of normal scores, with Paris's law in closed form.
# expect: growth probability.failure 0.04994 7%
perdure: 1
materials:
  steel:
    fracture_toughness: 70 MPa*m^0.5
    crack_growth: {law: paris, coefficient: {distribution: lognormal, median: 8e-11, sd_log10: 0.2}, exponent: 3, rate_unit: m, k_unit: MPa*m^0.5}
components:
  part:
    material: steel
    locations:
      spot: {stress: 330 MPa}
defects:
  crack: {shape: factor, geometry_factor: 0.9, depth: {distribution: lognormal, median: 2 mm, sd_ln: 0.6}}
assessments:
  growth: {mechanism: lefm, at: part/spot, defect: crack, age: 750, target_life: 1000}
