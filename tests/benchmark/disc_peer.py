"""The example disc's assessment at one node in numba, by the formulas of docs/cracks.md and docs/mechanisms/sintap.md.

It serves nodes whose hoop stress governs and is tensile in every step, with a/c at most 1. Units are MPa and metres.
"""

import math
from typing import Any

import numba
import numpy

Array = Any
EARLY, LATE, FULL, OVERSPEED, PRIMARY, RESIDUAL = 0, 1, 2, 3, 3, 4
# The columns of a node's material in each load case.
TOUGHNESS, FLOW, MU = 0, 1, 2
# The places of a node's other constants.
DISTANCE, THICKNESS, BIAXIAL, COEFFICIENT = 0, 1, 2, 3
VARIABLES = 6

# The stresses' polynomials in x, the material by load case, and the other constants.
Node = tuple[Array, Array, Array]
# K under 1, x, x² and x³; or the means of these over the crack.
Powers = tuple[float, float, float, float]
# The scatter of the mechanical, thermal and residual stress, of C and of the toughness.
Draw = tuple[float, float, float, float, float]

# Newman's opening function at a constraint of 2 and a stress ratio of 0.3.
A0, A1 = 0.345 * math.sqrt(math.cos(0.15 * math.pi)), 0.273 * 0.3
A3 = 2 * A0 + A1 - 1
A2 = 1 - A0 - A1 - A3


def weight_shares(deepest: bool) -> Array:
    """For (x/a)ⁿ, the shares of K0, K1 and √a in Shen and Glinka's weight function."""
    def moment(n: int, power: float) -> float:
        return math.gamma(n + 1) * math.gamma(power + 1) / math.gamma(n + power + 2) if deepest else 1 / (n + power + 1)

    scale, constant, coupling = (math.sqrt(2 / math.pi), 3, 0) if deepest else (2 / math.sqrt(math.pi), -1, -1)
    fixed = numpy.array([scale * (moment(n, -0.5) + constant * moment(n, 0.5)) for n in range(4)])
    free = numpy.array([[moment(n, power) + coupling * moment(n, 0.5) for power in (0, 1)] for n in range(4)])
    shares = free @ numpy.linalg.inv(free[:2])
    return numpy.column_stack([shares, fixed - shares @ fixed[:2]])


DEEPEST, SURFACE = weight_shares(True), weight_shares(False)


def node_of(inputs: dict[str, Any]) -> Node:
    """From the inputs that a map's JSON gives for its worst node, and the example's material."""
    value = {key: each["value"] for key, each in inputs.items()}
    span = value["profile_depth"] / 1000
    stresses = ["steps[0].thermal_stress", "steps[1].thermal_stress", "thermal_stress", "stress", "residual_stress"]
    profiles = [[value[f"{key}.c{n}"] / span**n for n in range(4)] for key in stresses]
    material = []
    for key in ("steps[0].", "steps[1].", "", ""):
        heat = value[key + "temperature"]
        modulus, strength, tensile = (
            numpy.interp(heat, [20, 450], ends) for ends in ([205e3, 175e3], [900, 740], [1050, 880])
        )
        toughness = numpy.interp(heat, [20, 150, 450], [100, 130, 120])
        material.append([toughness, (strength + tensile) / 2, min(0.001 * modulus / strength, 0.6)])
    radial, axial, hoop, shear = (value[f"stress.{key}"] for key in ("xx", "yy", "zz", "xy"))
    von_mises = math.sqrt(((radial - axial) ** 2 + (axial - hoop) ** 2 + (hoop - radial) ** 2) / 2 + 3 * shear**2)
    coefficient = 8e-12 * 2 ** ((value["temperature"] - 20) / 430)
    others = [value["distance"] / 1000, value["thickness"] / 1000, max(von_mises / hoop, 1), coefficient]
    return numpy.array(profiles), numpy.array(material), numpy.array(others)


@numba.njit(fastmath=True)
def about(k: float, d: float, first: float, second: float, third: float) -> Powers:
    cube = d**3 + 3 * d * d * first + 3 * d * second + third
    return k, k * (d + first), k * (d * d + 2 * d * first + second), k * cube


@numba.njit(fastmath=True)
def embedded(a: float, d: float) -> tuple[Powers, Powers, Powers]:
    """The near tip, an end and the far tip, at a/c = 0.4."""
    r = 0.4
    x = min(a / d, 1.0)
    series = 1 + (0.05 / (0.11 + r**1.5) + 0.29 / (0.23 + r**1.5) * x * x) * x * x
    tip = series * math.sqrt(math.pi * a / (1 + 1.464 * r**1.65))
    end = tip * math.sqrt(r) * (1 - x**4 * math.sqrt(2.6 - 2 * x) / (1 + 4 * r))
    first, second, third = a * (1 / 2 + r / 6), a * a * (1 / 2 + r / 10), a**3 * (3 / 8 + r * (18 / 35 - 3 / 8))
    near, far = about(tip, d, -first, second, -third), about(tip, d, first, second, third)
    return near, about(end, d, 0.0, a * a * r / 15, 0.0), far


@numba.njit(fastmath=True)
def weighted(shares: Array, uniform: float, linear: float, a: float) -> Powers:
    root = math.sqrt(a)
    square = shares[2, 0] * uniform + shares[2, 1] * linear + shares[2, 2] * root
    cube = shares[3, 0] * uniform + shares[3, 1] * linear + shares[3, 2] * root
    return uniform, linear * a, square * a * a, cube * a**3


@numba.njit(fastmath=True)
def surface(a: float, c: float, thickness: float) -> tuple[Powers, Powers, Powers]:
    """The deepest point, the surface point, and the deepest again."""
    r = a / c
    x = min(a / thickness, 1.0)
    series = 1.13 - 0.09 * r + x * x * (0.89 / (0.2 + r) - 0.54 + (0.5 - 1 / (0.65 + r) + 14 * (1 - r) ** 24) * x * x)
    deep = series * math.sqrt(math.pi * a / (1 + 1.464 * r**1.65))
    side = deep * (1.1 + 0.35 * x * x) * math.sqrt(r)
    three_halves = r * math.sqrt(r)
    bending = 1.22 + 0.12 * r - (0.55 - 1.05 * math.sqrt(three_halves) + 0.47 * three_halves) * x
    deepest = weighted(DEEPEST, deep, deep * bending / 2, a)
    return deepest, weighted(SURFACE, side, side * (0.34 + 0.11 * r) / 2, a), deepest


@numba.njit(fastmath=True, inline="always")
def under(profiles: Array, row: int, k: Powers) -> float:
    return float(profiles[row, 0] * k[0] + profiles[row, 1] * k[1] + profiles[row, 2] * k[2] + profiles[row, 3] * k[3])


@numba.njit(fastmath=True)
def cycle(low: float, high: float, steady: float, a: float, flow: float) -> float:
    """The cube of the range, lengthened by the plastic zone."""
    r = (low + steady) / (high + steady)
    opening = A0 + A1 * r if r < 0 else max(r, A0 + r * (A1 + r * (A2 + r * A3)))
    factor = math.sqrt(1 + math.pi / 8 * ((high + steady) * (1 - opening) / (2 * flow)) ** 2 / (4 * a))
    return ((high - low) * factor) ** 3


@numba.njit(fastmath=True, inline="always")
def rate(node: Node, draw: Draw, k: Powers, a: float) -> float:
    profiles, material, others = node
    primary, steady = draw[0] * under(profiles, PRIMARY, k), draw[2] * under(profiles, RESIDUAL, k)
    early, late = primary + draw[1] * under(profiles, EARLY, k), primary + draw[1] * under(profiles, LATE, k)
    full = primary + draw[1] * under(profiles, FULL, k)
    total = cycle(0.0, max(early, late, full), steady, a, material[FULL, FLOW])
    if late < min(early, full):
        total += cycle(late, min(early, full), steady, a, material[FULL, FLOW])
    return float(draw[3] * others[COEFFICIENT] * total)


@numba.njit(fastmath=True)
def slopes(node: Node, draw: Draw, is_open: bool, log_depth: float, c: float) -> tuple[float, float]:
    """dc and dN for each d(ln a), under Beretta's shape law."""
    a = math.exp(log_depth)
    points = surface(a, c, node[2][THICKNESS]) if is_open else embedded(a, node[2][DISTANCE])
    r = a / c if is_open else 0.4
    lead = max(rate(node, draw, points[0], a), r * rate(node, draw, points[1], a))
    if not is_open:
        lead = max(lead, rate(node, draw, points[2], a))
    return a * r * r / 0.88**3, a / lead


@numba.njit(fastmath=True)
def excess(node: Node, draw: Draw, is_open: bool, log_depth: float, c: float) -> float:
    """The logarithm of the worst utilisation over the load cases and the points of the front."""
    profiles, material, others = node
    a = math.exp(log_depth)
    points = surface(a, c, others[THICKNESS]) if is_open else embedded(a, others[DISTANCE])
    top, bottom = (0.0, a) if is_open else (others[DISTANCE] - a, others[DISTANCE] + a)
    means = 1.0, (top + bottom) / 2, (top**2 + top * bottom + bottom**2) / 3, (top + bottom) * (top**2 + bottom**2) / 4
    worst = a / others[THICKNESS]
    for case in range(4):
        load = draw[0] * (1.44 if case == OVERSPEED else 1.0)
        lr = load * abs(under(profiles, PRIMARY, means)) * others[BIAXIAL] / material[case, FLOW]
        line = (0.3 + 0.7 * math.exp(-material[case, MU] * min(lr, 1.0) ** 6)) / math.sqrt(1 + min(lr, 1.0) ** 2 / 2)
        for point in range(2 if is_open else 3):
            k = points[point]
            primary = load * under(profiles, PRIMARY, k)
            secondary = draw[1] * under(profiles, min(case, FULL), k) + draw[2] * under(profiles, RESIDUAL, k)
            v = min(1 + 0.2 * lr + 0.02 * secondary * lr / primary * (1 + 2 * lr), max(3.1 - 2 * lr, 1.0))
            intensity = primary + (v if secondary > 0 else 1.0) * secondary
            worst = max(worst, lr, intensity / (draw[4] * material[case, TOUGHNESS] * line))
    return math.log(worst)


@numba.njit(fastmath=True)
def advance(node: Node, draw: Draw, is_open: bool, u: float, c: float, step: float) -> tuple[float, float]:
    """The gains in c and N over a step of the classical Runge-Kutta rule in ln a."""
    c1, n1 = slopes(node, draw, is_open, u, c)
    c2, n2 = slopes(node, draw, is_open, u + step / 2, c + step / 2 * c1)
    c3, n3 = slopes(node, draw, is_open, u + step / 2, c + step / 2 * c2) if is_open else (c2, n2)
    c4, n4 = slopes(node, draw, is_open, u + step, c + step * c3)
    return step / 6 * (c1 + 2 * c2 + 2 * c3 + c4), step / 6 * (n1 + 2 * n2 + 2 * n3 + n4)


@numba.njit(fastmath=True)
def life(node: Node, normal: Array, step: float, enough: float) -> float:
    """For standard normal values, which are clipped where the study truncates. It stops once it has lived enough."""
    draw = (1 + 0.1 * normal[0], 1 + 0.1 * normal[1], max(1 + 0.3 * normal[2], 0.0),
            10 ** (0.0768 * normal[3]), 1 + 0.1 * normal[4])
    a = max(2e-3 + 0.4e-3 * normal[5], 1e-4) * math.sqrt(0.1)
    d = node[2][DISTANCE]
    lived = 0.0
    for is_open in (False, True):
        if not is_open and a >= d:
            continue
        depth = a + d + (math.sqrt(2) - 1) * (a - d) if is_open else a
        u, c = math.log(depth), 2 * a * a / 0.4 / depth if a > d or lived == 0 else a / 0.4
        before = excess(node, draw, is_open, u, c)
        while before < 0 and lived < enough and (is_open or u < math.log(d) - 1e-9):
            h = step if is_open else min(step, math.log(d) - u)
            longer, gain = advance(node, draw, is_open, u, c, h)
            after = excess(node, draw, is_open, u + h, c + longer)
            if after >= 0:
                t = before / (before - after)
                t -= excess(node, draw, is_open, u + t * h, c + t * longer) / (after - before)
                return float(lived + advance(node, draw, is_open, u, c, t * h)[1])
            u, c, lived, before = u + h, c + longer, lived + gain, after
        if before >= 0 or lived >= enough:
            break
        a = d
    return lived


def design_point(node: Node, target: float) -> Array:
    """By the steps of Hasofer, Lind, Rackwitz and Fiessler."""
    point = numpy.zeros(VARIABLES)
    for _ in range(30):
        shifted = [point + 0.02 * axis for axis in numpy.eye(VARIABLES + 1, VARIABLES)]
        margins = numpy.log([(life(node, each, 0.05, 1e99) + 1) / target for each in shifted])
        gradient = (margins[:-1] - margins[-1]) / 0.02
        point = (point + gradient * (gradient @ point - margins[-1]) / (gradient @ gradient)) / 2
    return point


@numba.njit(parallel=True, fastmath=True)
def importance(node: Node, centre: Array, target: float, step: float, thousands: int) -> tuple[float, float]:
    """The probability of failure and its coefficient of variation, from a unit normal density about a centre."""
    total = squares = 0.0
    for _thousand in numba.prange(thousands):
        point = numpy.empty(VARIABLES)
        for _ in range(1000):
            exponent = 0.0
            for k in range(VARIABLES):
                point[k] = centre[k] + numpy.random.standard_normal()
                exponent += centre[k] * (centre[k] / 2 - point[k])
            if life(node, point, step, target) < target:
                total += math.exp(exponent)
                squares += math.exp(2 * exponent)
    return total / (1000 * thousands), math.sqrt(max(squares / total**2 - 1 / (1000 * thousands), 0.0))
