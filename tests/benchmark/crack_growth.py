"""Samples a second for a surface crack that grows at two points, at 0.1 % accuracy in life, on two threads."""

import json
import math
import pathlib
import statistics
import tempfile
import time
from collections.abc import Callable

import numba
import numpy

import product

STUDY = pathlib.Path(__file__).with_name("surface-crack.yaml")
ROUNDS = 5
ACCURACY = 1e-3
CHECKED = 500
THICKNESS, WIDTH, EXPONENT, TARGET_LIFE = 0.04, 0.4, 3.2, 25000
FINE_STEP = 0.002

# Toughness, Paris coefficient, stress, depth and a/c, in MPa and metres.
Crack = tuple[float, float, float, float, float]
# Samples a second, and the probability of failure, which shows that both solve the same problem.
Measurement = tuple[float, float]


@numba.njit(fastmath=True)
def draw() -> Crack:
    return (
        numpy.random.lognormal(math.log(50), 0.1),
        numpy.random.lognormal(math.log(1e-11), 0.18),
        numpy.random.lognormal(math.log(300), 0.07),
        numpy.random.lognormal(math.log(1e-3), 0.2),
        numpy.random.uniform(0.2, 0.8),
    )


@numba.njit(fastmath=True)
def slopes(crack: Crack, log_depth: float, log_length: float) -> tuple[float, float, float]:
    """By Newman and Raju for a <= c: d(ln c) and dN for each d(ln a), and the greater K over the toughness."""
    a = math.exp(log_depth)
    c = math.exp(log_length)
    r = a / c
    x = min(a / THICKNESS, 1.0)
    third = 0.5 - 1 / (0.65 + r) + 14 * (1 - r) ** 24
    series = 1.13 - 0.09 * r + x * x * (0.89 / (0.2 + r) - 0.54 + third * x * x)
    shape = 1 + 1.464 * math.exp(1.65 * (log_depth - log_length))
    deepest = crack[2] * series * math.sqrt(math.pi * a / (shape * math.cos(math.pi * c / WIDTH * math.sqrt(x))))
    surface = (1.1 + 0.35 * x * x) * math.sqrt(r)
    return r * surface**EXPONENT, a / (crack[1] * deepest**EXPONENT), deepest * max(surface, 1.0) / crack[0]


@numba.njit(fastmath=True)
def cubic(t: float, rise: float, first: float, last: float) -> float:
    """Hermite's cubic from zero, with its slopes at both ends."""
    return t * rise + t * (1 - t) * ((1 - t) * (first - rise) - t * (last - rise))


@numba.njit(fastmath=True)
def life(crack: Crack, step: float) -> float:
    """The classical Runge-Kutta rule over ln a. The end lies on the last step's cubics, found by two secants."""
    u = math.log(crack[3])
    v = u - math.log(crack[4])
    cycles = 0.0
    v1, n1, used = slopes(crack, u, v)
    while used < 1:
        v2, n2, _ = slopes(crack, u + step / 2, v + step / 2 * v1)
        v3, n3, _ = slopes(crack, u + step / 2, v + step / 2 * v2)
        v4, n4, _ = slopes(crack, u + step, v + step * v3)
        rise = step / 6 * (v1 + 2 * v2 + 2 * v3 + v4)
        gain = step / 6 * (n1 + 2 * n2 + 2 * n3 + n4)
        v5, n5, reached = slopes(crack, u + step, v + rise)
        if reached >= 1:
            span = math.log(reached / used)
            t = -math.log(used) / span
            t -= math.log(slopes(crack, u + t * step, v + cubic(t, rise, step * v1, step * v5))[2]) / span
            return float(cycles + cubic(t, gain, step * n1, step * n5))
        u, v, cycles, v1, n1, used = u + step, v + rise, cycles + gain, v5, n5, reached
    return 0.0


@numba.njit(parallel=True, fastmath=True)
def count_failures(samples: int, step: float) -> int:
    failures = 0
    for _ in numba.prange(samples):
        failures += life(draw(), step) < TARGET_LIFE
    return failures


@numba.njit
def seed_numba() -> None:
    numpy.random.seed(1)


def worst_error(cracks: list[Crack], lives: list[float]) -> float:
    return float(max(abs(found / life(crack, FINE_STEP) - 1) for crack, found in zip(cracks, lives)))


def perdure_lives(cracks: list[Crack], setting: float) -> list[float]:
    """Each crack as an assessment of its own, integrated as a random sample would be."""
    study: dict[str, dict[str, object]] = {"materials": {}, "components": {}, "defects": {}, "assessments": {}}
    for index, (toughness, coefficient, stress, depth, ratio) in enumerate(cracks):
        name = f"n{index}"
        law = dict(law="paris", coefficient=coefficient, exponent=EXPONENT, rate_unit="m", k_unit="MPa*m^0.5")
        face = dict(stress=f"{stress} MPa", thickness=f"{THICKNESS} m", width=f"{WIDTH} m")
        study["materials"][name] = dict(fracture_toughness=f"{toughness} MPa*m^0.5", crack_growth=law)
        study["components"][name] = dict(material=name, locations={"face": face})
        study["defects"][name] = dict(shape="surface", depth=f"{depth} m", aspect_ratio=ratio)
        study["assessments"][name] = dict(mechanism="lefm", at=f"{name}/face", defect=name, accuracy=setting)
    with tempfile.TemporaryDirectory() as folder:
        file = pathlib.Path(folder) / "cracks.yaml"
        file.write_text(json.dumps({"perdure": 1, **study}, indent=1))
        return [each["nominal"]["life"]["value"] for each in product.run(file)[1].values()]


def with_numba(step: float) -> Measurement:
    samples = 5_000_000
    numba.set_num_threads(product.THREADS)
    count_failures(1000, step)
    start = time.perf_counter()
    failures = count_failures(samples, step)
    return samples / (time.perf_counter() - start), failures / samples


def with_perdure(setting: float) -> Measurement:
    """The difference of a long and a short run leaves out start-up and compilation, as numba's figure does."""
    short, long = 20_000_000, 60_000_000
    plan = "--set=assessments.growth.probability={{method: monte-carlo, samples: {}}}"
    accuracy = f"--set=assessments.growth.accuracy={setting}"
    first, _ = product.run(STUDY, plan.format(short), accuracy)
    second, result = product.run(STUDY, plan.format(long), accuracy)
    return (long - short) / (second - first), result["growth"]["probability"]["failure"]


def coarsest(errors: dict[float, float]) -> float:
    """The greatest setting whose worst error is within the accuracy."""
    return max(setting for setting, error in errors.items() if error <= ACCURACY)


def report() -> None:
    seed_numba()
    cracks = [draw() for _ in range(CHECKED)]
    by_step = {k / 100: worst_error(cracks, [life(each, k / 100) for each in cracks]) for k in range(10, 100)}
    by_setting = {k / 1000: worst_error(cracks, perdure_lives(cracks, k / 1000)) for k in range(1, 11)}
    step, setting = coarsest(by_step), coarsest(by_setting)
    runs: dict[str, tuple[Callable[[], Measurement], float]] = {
        f"numba, steps of {step} in ln a": (lambda: with_numba(step), by_step[step]),
        f"Perdure, accuracy {setting:.1%}": (lambda: with_perdure(setting), by_setting[setting]),
        "Perdure, default accuracy": (lambda: with_perdure(ACCURACY), by_setting[ACCURACY]),
    }
    rounds = [[measure() for measure, _ in runs.values()] for _ in range(ROUNDS)]
    print(f"Surface crack on {product.THREADS} threads, median of {ROUNDS} rounds")
    for index, (name, (_, error)) in enumerate(runs.items()):
        speed = statistics.median(each[index][0] for each in rounds)
        ratios = [each[index][0] / each[0][0] for each in rounds]
        print(
            f"  {name:30} {speed / 1e6:5.2f} M samples/s  {statistics.median(ratios):5.2f} x numba"
            f" ({min(ratios):.2f} to {max(ratios):.2f})   worst of {CHECKED} lives {error:.3%}"
            f"   failure {rounds[0][index][1]:.4f}"
        )
