# High-cycle fatigue of a shaft's fillet, from unit loads times channels. The material and the loads are illustrative.
#
# shouldered-shaft.frd is CalculiX's answer to shouldered-shaft.inp. Step 1 is a bending moment of 1 kN*m, and step 2
# a torque of 1 kN*m.
perdure: 1
title: Shouldered shaft under bending and torsion

materials:
  steel:
    tensile_strength: 900 MPa
    yield_strength: 750 MPa
    fatigue_strength: 330 MPa
    torsional_fatigue_strength: 205 MPa
    strain_life: {strength_coefficient: 1400 MPa, strength_exponent: -0.1}

components:
  shaft:
    material: steel
    results:
      file: shouldered-shaft.frd
      length_unit: mm
      stress_unit: MPa
      unit_loads: {bending: 1, torque: 2}

missions:
  test-rig:
    channels:
      bending: {amplitude: 2.6}
      torque: {amplitude: 4, phase: 90 deg}
  service:
    channels:
      bending: {file: shouldered-shaft.csv, full_load: 1 kN*m}
      torque: {file: shouldered-shaft.csv, full_load: 1 kN*m}

assessments:
  test-rig: {mechanism: hcf, at: shaft/*, mission: test-rig}
  service: {mechanism: hcf, at: shaft/*, mission: service, target_life: 5000}
