# The blade's side of its joint with the back plate has 128.5 MPa at the outer end, by an extrapolation in a script.
# A separate rainflow count of the day's speeds then gives 212,949 days on FAT 90.
# expect: found nominal.stress_range 128.5 0.3%
# expect: found nominal.life 212949 1%
# expect: named nominal.life @found 0.01%
perdure: 1
materials:
  steel: {yield_strength: 355 MPa}
components:
  fan:
    material: steel
    results: {file: [../../examples/welded-fan.frd, ../../examples/welded-fan.inp], length_unit: mm, stress_unit: MPa}
    welds: auto
  same:
    material: steel
    results: {file: [../../examples/welded-fan.frd, ../../examples/welded-fan.inp], length_unit: mm, stress_unit: MPa}
    welds: {root: {between: [BLADE, BACK]}}
missions:
  day:
    history: {file: ../../examples/welded-fan.csv, column: speed, full_speed: 1480 rpm}
assessments:
  found: {mechanism: weld-sn, at: fan/welds, mission: day, curve: IIW-2016/FAT90, curve_deviation: -2}
  named: {mechanism: weld-sn, at: same/root, mission: day, curve: IIW-2016/FAT90, curve_deviation: -2}
