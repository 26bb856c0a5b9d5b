perdure: 1
title: Fatigue of a weld
units: SI

materials:
  steel:
    yield_strength: 355 MPa

components:
  part:
    material: steel
    locations:
      toe:
        stress: 120 MPa
        thickness: 12 mm

missions:
  service:
    blocks:
      - {cycles: 1, min_factor: 0, max_factor: 1}
      - {cycles: 20, min_factor: 0.6, max_factor: 1}

assessments:
  fatigue:
    mechanism: weld-sn
    at: part/toe
    mission: service
    curve: BS7608-1993/F2
    target_life: 20000
    max_failure_probability: 0.01
