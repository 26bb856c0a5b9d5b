# The welds of a fan's impeller, along their whole toes, under one day's logged speed. The data are illustrative.
#
#   ./perdure run examples/welded-fan.yaml --report welded-fan.html
#
# welded-fan.frd is CalculiX's answer to welded-fan.inp, at 1,480 rpm. The deck names the plates, and gives their thicknesses.
perdure: 1
title: Welded fan impeller

materials:
  steel: {yield_strength: 355 MPa}

components:
  fan:
    material: steel
    results: {file: [welded-fan.frd, welded-fan.inp], length_unit: mm, stress_unit: MPa}
    welds:
      back-plate: {between: [BLADE, BACK]}
      shroud: {between: [BLADE, SHROUD], improvement_factor: 1.3}

missions:
  day:
    duration: 1 d
    history: {file: welded-fan.csv, column: speed, full_speed: 1480 rpm}
    scatter: {distribution: lognormal, mean: 1, cv: 0.1}

assessments:
  welds:
    mechanism: weld-sn
    at: fan/welds
    mission: day
    curve: IIW-2016/FAT90
    target_life: 100 yr
    max_failure_probability: 1e-4
