# A crack map of a steel disc with titanium blades, from one of its 24 sectors. The data are illustrative.
#
#   ./perdure inspect examples/bladed-disc.frd examples/bladed-disc.inp
#   ./perdure run examples/bladed-disc.yaml --report bladed-disc.html
#
# bladed-disc.frd is CalculiX's answer to bladed-disc.inp, at 11,000 rpm. The deck gives the sets, the sectors and the
# plane of symmetry, so the study need not.
perdure: 1
title: Bladed disc, a map of two materials

materials:
  steel:
    yield_strength: 950 MPa
    fracture_toughness: 60 MPa*m^0.5
    crack_growth: {law: paris, coefficient: 7e-12, exponent: 3, rate_unit: m, k_unit: MPa*m^0.5}
  titanium:
    yield_strength: 880 MPa
    fracture_toughness: 45 MPa*m^0.5
    crack_growth: {law: paris, coefficient: 2e-11, exponent: 3.4, rate_unit: m, k_unit: MPa*m^0.5}

components:
  rotor:
    material: steel
    results:
      file: [bladed-disc.frd, bladed-disc.inp]
      length_unit: mm
      stress_unit: MPa
      regions:
        blades: {elements: BLADE, material: titanium}
        # One node keeps the model from turning.
        support: {nodes: SUPPORT, within: 10 mm}

defects:
  flaw: {shape: auto, depth: 0.4 mm, aspect_ratio: 0.5}

assessments:
  cracks:
    mechanism: lefm
    at: rotor/*
    leave_out: support
    defect: flaw
    target_life: 5000
