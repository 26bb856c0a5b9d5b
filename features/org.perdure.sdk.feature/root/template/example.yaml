perdure: 1
title: Wear of a blade's damper pad

materials:
  alloy:
    hardness: 3000 MPa
    wear_coefficient: {distribution: lognormal, median: 1e-5, sd_ln: 0.3}

components:
  blade:
    material: alloy
    locations:
      pad:
        stress: {distribution: lognormal, median: 150 MPa, sd_ln: 0.1}

assessments:
  pad:
    mechanism: sample-name
    at: blade/pad
    sliding_distance: 20 mm
    wear_allowance: 0.5 mm
    target_life: 10000
    max_failure_probability: 1e-6
    probability: {sensitivity: true}
    solve: {for: assessments.pad.wear_allowance, between: [0.1 mm, 2 mm]}
