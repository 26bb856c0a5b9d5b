"""Critical-plane fatigue of a large map under three long channels, beside a numba loop over 18 planes."""

import csv
import math
import shutil
import time

import numba
import numpy
from numpy.typing import NDArray

import product

Values = NDArray[numpy.float64]

FOLDER = product.ROOT / ".build" / "channel-map"
NODES = 50_000
POINTS = 100_000
TIMED = 100
CHECKED = 20
STUDY = """perdure: 1
materials:
  steel: {tensile_strength: 1000 MPa, strain_life: {strength_coefficient: 1200 MPa, strength_exponent: -0.1}}
components:
  part: {material: steel, results: {file: loads.csv, stress_unit: MPa, unit_loads: {a: 1, b: 2, c: 3}}}
missions:
  duty: {channels: {a: {file: channels.csv}, b: {file: channels.csv}, c: {file: channels.csv}}}
assessments:
  map: {mechanism: hcf, multiaxial: normal-stress, at: part/*, mission: duty}
"""


@numba.njit(fastmath=True)
def damage(weights: Values, channels: Values) -> float:
    """Rainflow counting of a repeated sum of the channels, on Basquin's line with Goodman's rule."""
    stress = weights[0] * channels[0] + weights[1] * channels[1] + weights[2] * channels[2]
    first = numpy.argmax(numpy.abs(stress))
    turns = numpy.empty(POINTS + 1)
    count, total = 0, 0.0
    for step in range(POINTS + 1):
        value = stress[(first + step) % POINTS]
        if count < 2 or (turns[count - 1] - turns[count - 2]) * (value - turns[count - 1]) < 0:
            count += 1
        turns[count - 1] = value
        while count > 2 and abs(value - turns[count - 2]) >= abs(turns[count - 2] - turns[count - 3]):
            mean = max((turns[count - 2] + turns[count - 3]) / 2, 0.0)
            total += 2 * (abs(turns[count - 2] - turns[count - 3]) / 2 / (1 - mean / 1000) / 1200) ** 10
            count -= 2
            turns[count - 1] = value
    return total


@numba.njit(parallel=True)
def damages(weights: Values, channels: Values) -> Values:
    found = numpy.empty(len(weights))
    for k in numba.prange(len(weights)):
        found[k] = damage(weights[k], channels)
    return found


def spread(count: int) -> Values:
    """Normals that cover a hemisphere evenly."""
    z = (numpy.arange(count) + 0.5) / count
    angle = numpy.arange(count) * math.pi * (3 - math.sqrt(5))
    return numpy.column_stack([numpy.sqrt(1 - z * z) * numpy.cos(angle), numpy.sqrt(1 - z * z) * numpy.sin(angle), z])


def on_planes(loads: Values, normals: Values, channels: Values) -> Values:
    x, y, z = (normals / numpy.linalg.norm(normals, axis=1, keepdims=True)).T
    weights = numpy.column_stack([x * x, y * y, z * z, 2 * x * y, 2 * y * z, 2 * x * z]) @ loads.T
    found: Values = damages(weights, channels)
    return found


def finest_life(loads: Values, channels: Values) -> float:
    """From 400 planes, and then ever closer about the worst."""
    normals = spread(400)
    for radius in (0.1, 0.03, 0.01):
        worst = normals[numpy.argmax(on_planes(loads, normals, channels))]
        normals = numpy.vstack([worst, worst + radius * numpy.random.default_rng(1).uniform(-1, 1, (60, 3))])
    return float(1 / on_planes(loads, normals, channels).max())


def write_study() -> tuple[Values, Values]:
    """The nodes' unit loads differ in size by up to twenty times. The channels are filtered noise."""
    FOLDER.mkdir(parents=True, exist_ok=True)
    random = numpy.random.default_rng(2)
    loads = (numpy.exp(-3 * random.random((NODES, 1, 1))) * random.uniform(-30, 30, (NODES, 3, 6))).round(4)
    rows = [[node + 1, step + 1, *loads[node, step]] for step in range(3) for node in range(NODES)]
    numpy.savetxt(FOLDER / "loads.csv", rows, "%g", ",", header="node,step,sxx,syy,szz,sxy,syz,sxz", comments="")
    fading = 0.6 * 0.8 ** numpy.arange(40)
    channels = numpy.array([numpy.convolve(random.standard_normal(POINTS), fading, "same") for _ in "abc"]).round(3)
    numpy.savetxt(FOLDER / "channels.csv", channels.T, "%g", ",", header="a,b,c", comments="")
    (FOLDER / "study.yaml").write_text(STUDY)
    return loads, channels


def report() -> None:
    loads, channels = write_study()
    numba.set_num_threads(product.THREADS)
    on_planes(loads[0], spread(18), channels)
    start = time.perf_counter()
    for node in range(TIMED):
        on_planes(loads[node], spread(18), channels)
    of_numba = (time.perf_counter() - start) * NODES / TIMED
    shutil.rmtree(FOLDER / "out", ignore_errors=True)
    seconds = product.run(FOLDER / "study.yaml", "--out", str(FOLDER / "out"))[0]
    with (FOLDER / "out" / "map.csv").open() as table:
        lives = numpy.array([float(row["life [missions]"]) for row in csv.DictReader(table)])
    print(f"{NODES:,} nodes under 3 channels of {POINTS:,} points on {product.THREADS} threads")
    print(f"  Perdure {seconds:.0f} s, numba {of_numba:.0f} s from {TIMED} nodes: {of_numba / seconds:.1f} times")
    for name, chosen in (("under", lives < 10 * lives.min()), ("over", lives >= 10 * lives.min())):
        nodes = numpy.flatnonzero(chosen)[:CHECKED]
        error = max(abs(lives[node] / finest_life(loads[node], channels) - 1) for node in nodes)
        print(f"  {len(nodes)} lives {name} ten times the least are within {error:.1%} of a fine search")
