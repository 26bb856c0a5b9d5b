# The weld between a fan's blade and its back plate. The first assessment is the example of Orr 2008, with 14,400
# starts. The other takes an illustrative strain-gauge record of one shift.
perdure: 1
title: Fan impeller welds

materials:
  steel: {yield_strength: 355 MPa}

components:
  orr-fan:
    material: steel
    locations:
      toe: {stress: 45 ksi}
  mill-fan:
    material: steel
    locations:
      toe: {thickness: 20 mm}

missions:
  shift:
    duration: 8 h
    history: {file: fan-shift.csv, column: toe stress}
    scatter: {distribution: lognormal, mean: 1, cv: 0.08}

assessments:
  starts:
    mechanism: weld-sn
    at: orr-fan/toe
    curve: BS7608-1993/F2
    target_life: 10000
  service:
    mechanism: weld-sn
    at: mill-fan/toe
    mission: shift
    curve: BS7608-1993/F2
    target_life: 10 yr
    max_failure_probability: 0.01
