"""How the time grows with the steps of a map, and with the points of channels."""

import pathlib

import numpy

import product

FOLDER = product.ROOT / ".build" / "load-histories"
NODES = 1000
CHANNELS = 20
MATERIAL = """perdure: 1
materials:
  steel:
    elastic_modulus: 200 GPa
    yield_strength: 800 MPa
    tensile_strength: 1000 MPa
    fracture_toughness: {distribution: normal, mean: 80 MPa*m^0.5, cv: 0.1}
    crack_growth: {law: paris, coefficient: 1e-11, exponent: 3, rate_unit: m, k_unit: MPa*m^0.5}
    strain_life:
      {strength_coefficient: 1200 MPa, strength_exponent: -0.1, ductility_coefficient: 0.5, ductility_exponent: -0.6}
    fatigue_scatter: {distribution: lognormal, median: 1, sd_ln: 0.5}
"""
STEPPED = """components:
  part:
    material: steel
    results: {file: steps.csv, stress_unit: MPa, scatter: {distribution: normal, mean: 1, cv: 0.08}}
defects:
  crack: {shape: factor, geometry_factor: 1, depth: 1 mm}
assessments:
  lcf: {mechanism: lcf, at: part/*, target_life: 20000}
  swt: {mechanism: lcf, multiaxial: swt, at: part/*, target_life: 20000}
  lefm: {mechanism: lefm, at: part/*, defect: crack, target_life: 5000}
"""


def stepped(steps: int, swing: float) -> pathlib.Path:
    """One start, drawn in so many steps: a load that rises, and a thermal stress on other planes that passes.

    With a swing, that share of the load comes and goes at random, so the number of cycles grows with the steps.
    """
    random = numpy.random.default_rng(1)
    load, heat = random.uniform(-200, 200, (2, NODES, 6))
    dips = 1 - swing * random.random(steps)
    rows = [
        [node + 1, step + 1, *(dips[step] * time * load[node] + numpy.sin(numpy.pi * time) * heat[node])]
        for step, time in enumerate(numpy.arange(1, steps + 1) / steps)
        for node in range(NODES)
    ]
    numpy.savetxt(FOLDER / "steps.csv", rows, "%g", ",", header="node,step,sxx,syy,szz,sxy,syz,sxz", comments="")
    (FOLDER / "steps.yaml").write_text(MATERIAL + STEPPED)
    return FOLDER / "steps.yaml"


def measured(points: int) -> pathlib.Path:
    """Channels of white noise on one location."""
    random = numpy.random.default_rng(2)
    names = [f"c{k}" for k in range(CHANNELS)]
    loads = ", ".join(
        f"{name}: {{xx: {xx:.1f} MPa, yy: {yy:.1f} MPa, xy: {xy:.1f} MPa}}"
        for name, (xx, yy, xy) in zip(names, random.uniform(-15, 15, (CHANNELS, 3)), strict=True)
    )
    channels = ", ".join(f"{name}: {{file: channels.csv}}" for name in names)
    values = random.standard_normal((points, CHANNELS))
    numpy.savetxt(FOLDER / "channels.csv", values, "%.3f", ",", header=",".join(names), comments="")
    (FOLDER / "channels.yaml").write_text(
        f"{MATERIAL}components:\n  part: {{material: steel, locations: {{spot: {{unit_loads: {{{loads}}}}}}}}}\n"
        f"missions:\n  duty: {{channels: {{{channels}}}}}\n"
        "assessments:\n  hcf: {mechanism: hcf, at: part/spot, mission: duty}\n"
    )
    return FOLDER / "channels.yaml"


def seconds(study: pathlib.Path, *options: str) -> float:
    return product.run(study, *options)[0]


def report() -> None:
    FOLDER.mkdir(parents=True, exist_ok=True)
    print(f"Probability map of {NODES} nodes on {product.THREADS} threads, from start to exit")
    for name in ("lcf", "swt", "lefm"):
        for kind, swing in (("smooth", 0.0), ("swinging", 0.8)):
            few, many = (seconds(stepped(steps, swing), "--only", name) for steps in (10, 100))
            print(f"  {name}, {kind}: 10 steps {few:.1f} s, 100 steps {many:.1f} s: {many / few:.1f} times", flush=True)
    short, long = (seconds(measured(points), "--set=materials.steel.fatigue_scatter=1") for points in (10**5, 10**6))
    print(f"  {CHANNELS} channels: 1e5 points {short:.1f} s, 1e6 points {long:.1f} s: {long / short:.1f} times")
