# Perdure's library of materials. A study gets them with 'include: [library]'.
# Each holds only what its source gives, for that source's part and temperature. None is a design allowable.
materials:
  impeller-steel:
    source: Singh et al. 2004, a compressor impeller's forging; least strengths, and the scatter that they assume
    yield_strength: 115 ksi
    tensile_strength: 140 ksi
    fracture_toughness: 80 ksi*in^0.5
    growth_threshold: 8 ksi*in^0.5
    crack_growth:
      law: paris
      coefficient: {distribution: lognormal, mean: 4.3e-12, sd: 2.15e-13, min: 3.23e-12, max: 5.38e-12}
      exponent: {distribution: normal, mean: 4.36, sd: 0.218, min: 3.27, max: 5.45}
      rate_unit: in
      k_unit: ksi*in^0.5

  waspaloy-800f:
    source: The tutorial of Singh, Thakur and Sullivan, an expander disc at 800 degF
    yield_strength: 106 ksi
    fracture_toughness: 75 ksi*in^0.5
    crack_growth: {law: paris, coefficient: 3.96e-8, exponent: 1.821, rate_unit: in, k_unit: ksi*in^0.5}

  ck35:
    source: Gubeljak et al. 2009, a turbine shaft with no heat treatment; least certified values, Charpy at 0 degC
    yield_strength: 276 MPa
    shear_yield_strength: 202 MPa
    yield_plateau: true
    charpy_energy: 12 J

  ti-6-4:
    source: The calibration case of FAA AC 33.14-1 (2001), a rotor ring
    density: 4450 kg/m^3
    fracture_toughness: 64.5 MPa*m^0.5
    crack_growth: {law: paris, coefficient: 9.25e-13, exponent: 3.87, rate_unit: m, k_unit: MPa*m^0.5}

  illustrative-steel:
    source: Illustrative. Round figures of no real alloy, for trying the mechanisms
    elastic_modulus: 200 GPa
    poisson_ratio: 0.3
    density: 7800 kg/m^3
    yield_strength: 700 MPa
    tensile_strength: 850 MPa
    fatigue_strength: 380 MPa
    fracture_toughness: 110 MPa*m^0.5
    crack_growth: {law: paris, coefficient: 1e-11, exponent: 3, rate_unit: m, k_unit: MPa*m^0.5}
    strain_life:
      strength_coefficient: 1250 MPa
      strength_exponent: -0.08
      ductility_coefficient: 0.6
      ductility_exponent: -0.6
