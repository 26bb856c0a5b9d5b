# The values are those of a model that holds the crack. The life is that of a quarter
# ellipse whose two axes grow by the energy means of K along its front (Cruse and Besuner).
# expect: large nominal.stress_intensity 48.5392..53.54
# expect: growth nominal.life 6805.21..8931.84
perdure: 1
materials:
  steel:
    fracture_toughness: 60 MPa*m^0.5
    crack_growth: {law: paris, coefficient: 1e-11, exponent: 3, rate_unit: m, k_unit: MPa*m^0.5}
components:
  part:
    material: steel
    results: {file: spinning-disc.frd, length_unit: mm, stress_unit: MPa, axisymmetric_about: y}
    locations:
      edge: {point: [30 mm, 0 mm, 0 mm]}
defects:
  large: {shape: auto, depth: 4 mm, aspect_ratio: 1}
  small: {shape: auto, depth: 1 mm, aspect_ratio: 1}
assessments:
  large: {mechanism: lefm, at: part/edge, defect: large}
  growth: {mechanism: lefm, at: part/edge, defect: small}
