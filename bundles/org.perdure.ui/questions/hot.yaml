perdure: 1
title: Creep life of a hot part
units: SI

materials:
  alloy:
    creep_rupture:
      law: larson-miller
      constant: 20
      tests:
        - {stress: 400 MPa, temperature: 500 degC, time: 3000 h}
        - {stress: 200 MPa, temperature: 550 degC, time: 30000 h}
        - {stress: 100 MPa, temperature: 600 degC, time: 40000 h}

components:
  part:
    material: alloy
    locations:
      wall:
        stress: 200 MPa
        temperature: {distribution: normal, mean: 535 degC, sd: 4 degC}

assessments:
  rupture:
    mechanism: creep
    at: part/wall
    target_life: 30000 h
    max_failure_probability: 0.01
