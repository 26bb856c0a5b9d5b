# The values are those of a model that holds the crack. The crack lies near one surface
# only.
# expect: crack nominal.stress_intensity 8.4448 4%
perdure: 1
materials:
  steel:
    fracture_toughness: 100 MPa*m^0.5
    crack_growth: {law: paris, coefficient: 1e-11, exponent: 3, rate_unit: m, k_unit: MPa*m^0.5}
components:
  part:
    material: steel
    locations:
      spot: {stress: 100 MPa, thickness: 40 mm, width: 200 mm}
defects:
  crack: {shape: embedded, half_height: 2 mm, half_length: 5 mm, distance: 2.5 mm}
assessments:
  crack: {mechanism: lefm, at: part/spot, defect: crack}
