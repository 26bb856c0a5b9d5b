# The values are those of a model that holds the crack. A location may be a point of
# the results. There 'auto' is a quarter circle at the hole's edge, and a half circle in its bore. The symmetry
# planes mirror the part, and not the crack. A corner crack's depth runs along the shorter of its two faces,
# here the bore.
# expect: edge nominal.stress_intensity 13.9048..15.8566
# expect: bore nominal.stress_intensity 14.4244..16.457
# expect: long nominal.stress_intensity 12.3506..14.1568
perdure: 1
materials:
  steel:
    fracture_toughness: 60 MPa*m^0.5
    crack_growth: {law: paris, coefficient: 1e-11, exponent: 3, rate_unit: m, k_unit: MPa*m^0.5}
components:
  part:
    material: steel
    results: {file: holed-plate.frd, length_unit: mm, stress_unit: MPa, symmetry_planes: [{x: 0 mm}, {y: 0 mm}]}
    locations:
      edge: {point: [5 mm, 0 mm, 0 mm]}
      bore: {point: [5 mm, 0 mm, 5 mm]}
defects:
  crack: {shape: auto, depth: 2 mm, aspect_ratio: 1}
  long: {shape: corner, depth: 3 mm, half_length: 1.5 mm}
assessments:
  edge: {mechanism: lefm, at: part/edge, defect: crack}
  bore: {mechanism: lefm, at: part/bore, defect: crack}
  long: {mechanism: lefm, at: part/edge, defect: long}
