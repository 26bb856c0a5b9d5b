# An impeller's hub at its overspeed test. Both places share one strength and one speed, so they tend to yield
# together. The values are illustrative.
perdure: 1
title: Impeller hub at overspeed

variables:
  hoop: {distribution: normal, mean: 560 MPa, cv: 0.04}
  keyway: {distribution: normal, mean: 540 MPa, cv: 0.06}
correlations:
  - {between: [hoop, keyway], coefficient: 0.8}

materials:
  steel:
    yield_strength: {distribution: lognormal, mean: 780 MPa, cv: 0.05}

components:
  hub:
    material: steel
    locations:
      bore: {principal_stresses: [$hoop, 60 MPa, -80 MPa]}
      keyway: {stress_tensor: {xx: $keyway, yy: 40 MPa, xy: 160 MPa}}

assessments:
  bore: {mechanism: static, at: hub/bore, theory: von-mises, max_failure_probability: 1e-3}
  keyway: {mechanism: static, at: hub/keyway, theory: von-mises, max_failure_probability: 1e-3}
