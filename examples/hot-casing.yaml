# Example 1 of the tutorial of Singh, Thakur and Sullivan: a part made for 40 years at 1000 degF runs at 1050 degF.
# The temperature's range of 21 degF each way is six standard deviations. The failure curve is the tutorial's table 1,
# which gives the complement: the probability of reaching each life.
perdure: 1
title: Creep life after a rise in temperature
units: US

materials:
  steel:
    creep_rupture:
      law: larson-miller
      constant: 20
      tests:
        - {stress: 7.5 ksi, temperature: 1000 degF, time: 347520 h}

components:
  casing:
    material: steel
    locations:
      wall:
        stress: 7.5 ksi
        temperature: {distribution: normal, mean: 1050 degF, sd: 3.5 degF}

assessments:
  rupture:
    mechanism: creep
    at: casing/wall
    target_life: 43000 h
    probability:
      method: monte-carlo
      samples: 1000000
      lives: [29000 h, 31000 h, 33000 h, 35000 h, 37000 h, 39000 h, 41000 h, 43000 h, 45000 h, 47000 h, 49000 h, 49573 h,
              51000 h, 53000 h, 55000 h, 57000 h, 59000 h, 61000 h, 63000 h, 65000 h, 70000 h, 75000 h, 80000 h]
