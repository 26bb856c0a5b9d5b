"""The example turbine disc as a CalculiX model of any size. With a node count as its argument, prints the deck."""

import math
import os
import pathlib
import subprocess
import sys
from collections.abc import Iterator

# Radius and half thickness in mm: the bore, the hub's edge, both ends of the web, and both ends of the rim.
BORE, HUB, INNER_NECK, OUTER_NECK, RIM, OUTSIDE = 120.0, 230.0, 440.0, 670.0, 770.0, 820.0
HUB_HALF, INNER_HALF, OUTER_HALF, RIM_HALF = 135.0, 56.0, 39.0, 72.0
# Elements along the radius for each one through the half thickness.
SLENDERNESS = 7.0
LEAN = 0.3

RPM = 3000
BLADE_PULL = 62.0
AMBIENT = 20.0
# Film coefficients in mW/(mm2 K).
FILMS = {"BORE": 0.15, "FACE": 0.3, "RIM": 0.7}
# In degC: the gas at the rim, and the cooling air at the bore and where it leaves the face.
GAS, AIR_IN, AIR_OUT = 450.0, 250.0, 320.0
# Title, procedure, duration in s, and increments.
HEATING = [
    ("early in the start-up", "DIRECT", 500.0, 5),
    ("later in the start-up", "DIRECT", 1000.0, 4),
    ("in the steady state", "STEADY STATE", 34500.0, 1),
]
# The range of the pseudo-temperature in K.
QUENCH = 40.0

HEADING = """\
*HEADING
Half of a gas turbine disc, axisymmetric about y; mm, MPa, tonne, s, degC"""
MATERIAL = f"""\
*MATERIAL, NAME=STEEL
*ELASTIC
200000, 0.3
*DENSITY
7.85e-9
*EXPANSION, ZERO={AMBIENT}
1.2e-5
*CONDUCTIVITY
32
*SPECIFIC HEAT
5.2e8
*SOLID SECTION, ELSET=DISC, MATERIAL=STEEL
*INITIAL CONDITIONS, TYPE=TEMPERATURE
ALL, {AMBIENT}
*BOUNDARY
SYMMETRY, 2, 2"""
OUTPUT = "*NODE FILE, OUTPUT=2D, FREQUENCY=1\nNT\n*EL FILE, OUTPUT=2D\nS, NOE\n*END STEP"
# An output request lasts until it is switched off.
NO_OUTPUT = "*NODE FILE, OUTPUT=2D, FREQUENCY=0\nNT\n*END STEP"
STATIC = "*STEP\n*STATIC\n1, 1, 1, 1"

# Column and row in a grid of twice the elements' density, counted from the bore and from the plane of symmetry.
Place = tuple[int, int]


def blend(radius: float, start: float, end: float) -> float:
    """From 0 to 1, level at both ends."""
    return (1 - math.cos(math.pi * min(max((radius - start) / (end - start), 0), 1))) / 2


def half_thickness(radius: float) -> float:
    web = INNER_HALF + (OUTER_HALF - INNER_HALF) * (radius - INNER_NECK) / (OUTER_NECK - INNER_NECK)
    hub = HUB_HALF + (web - HUB_HALF) * blend(radius, HUB, INNER_NECK)
    return hub + (RIM_HALF - hub) * blend(radius, OUTER_NECK, RIM)


def position(along: float, across: float) -> tuple[float, float]:
    """Maps the unit square on the section. Columns are narrowest in the web, and bend to meet the face."""
    radius = BORE + (OUTSIDE - BORE) * (along + 0.04 * math.sin(math.pi * along) - 0.02 * math.sin(3 * math.pi * along))
    half = half_thickness(radius)
    height = across * (1.2 - 0.2 * across)
    slope = (half_thickness(radius + 40) - half_thickness(radius - 40)) / 80
    return radius + LEAN * half * slope * (1 - height**2), half * height


def divisions(nodes: int) -> tuple[int, int]:
    """Columns and rows of elements, which have 3 c r + 2 c + 2 r + 1 nodes."""
    rows = max(round(math.sqrt(nodes / (3 * SLENDERNESS)) - 0.4), 2)
    return max(round((nodes - 2 * rows - 1) / (3 * rows + 2)), 14), rows


def quench(radius: float, y: float) -> float:
    """A pseudo-temperature: the core of a thick section cools last, so it ends up as if it had shrunk."""
    half = half_thickness(radius)
    core = (1 - min(y / half, 1) ** 2) * (1 - math.exp((BORE - radius) / 50)) * (half / HUB_HALF) ** 2
    return AMBIENT + QUENCH * (1 - core - 0.55 * (1 - (half / HUB_HALF) ** 2))


def elements(numbers: dict[Place, int], columns: int, rows: int) -> Iterator[str]:
    """Faces 2, 3 and 4 of an element look towards the rim, the disc's face and the bore."""
    offsets = [(0, 0), (2, 0), (2, 2), (0, 2), (1, 0), (2, 1), (1, 2), (0, 1)]
    yield "*ELEMENT, TYPE=CAX8, ELSET=DISC"
    for column in range(columns):
        for row in range(rows):
            corners = ", ".join(str(numbers[2 * column + i, 2 * row + j]) for i, j in offsets)
            yield f"{column * rows + row + 1}, {corners}"
    yield f"*ELSET, ELSET=BORE, GENERATE\n1, {rows}"
    yield f"*ELSET, ELSET=RIM, GENERATE\n{(columns - 1) * rows + 1}, {columns * rows}"
    yield "*NSET, NSET=SYMMETRY"
    yield from (str(number) for (_, row), number in numbers.items() if row == 0)


def heating(columns: int, rows: int) -> Iterator[str]:
    """Conduction alone, then one static step at its last temperatures, which spares a factorisation an increment."""
    films = ["*FILM", f"BORE, F4, {AIR_IN}, {FILMS['BORE']}", f"RIM, F2, {GAS}, {FILMS['RIM']}"]
    for column in range(columns):
        share = (position((column + 0.5) / columns, 1)[0] - BORE) / (OUTSIDE - BORE)
        films.append(f"{(column + 1) * rows}, F3, {AIR_IN + (AIR_OUT - AIR_IN) * share:.2f}, {FILMS['FACE']}")
    for title, procedure, duration, increments in HEATING:
        yield f"** Thermal stress alone, {title}"
        yield f"*STEP\n*HEAT TRANSFER, {procedure}\n{duration / increments}, {duration}"
        yield from [*films, NO_OUTPUT, STATIC, "*DLOAD, OP=NEW", OUTPUT]


def deck(nodes: int) -> str:
    """Five steps: full speed, three instants of thermal stress alone, and residual stress alone."""
    columns, rows = divisions(nodes)
    places = [(i, j) for i in range(2 * columns + 1) for j in range(2 * rows + 1) if i % 2 == 0 or j % 2 == 0]
    points = [position(i / (2 * columns), j / (2 * rows)) for i, j in places]
    lines = [
        HEADING,
        "*NODE, NSET=ALL",
        *(f"{number}, {radius:.4f}, {y:.4f}" for number, (radius, y) in enumerate(points, 1)),
        *elements({place: number for number, place in enumerate(places, 1)}, columns, rows),
        MATERIAL,
        f"** Centrifugal load and blade pull at {RPM} rpm\n{STATIC}\n*DLOAD",
        f"DISC, CENTRIF, {(RPM * math.pi / 30) ** 2:.2f}, 0, 0, 0, 0, 1, 0\nRIM, P2, {-BLADE_PULL}",
        OUTPUT,
        *heating(columns, rows),
        f"** Residual stress alone, from a pseudo-temperature\n{STATIC}\n*TEMPERATURE",
        *(f"{number}, {quench(*point):.3f}" for number, point in enumerate(points, 1)),
        OUTPUT,
    ]
    return "\n".join(lines) + "\n"


def complete(frd: pathlib.Path) -> bool:
    """CalculiX closes the file with 9999 after some failures too, so the steps are counted."""
    content = frd.read_bytes() if frd.exists() else b""
    return content.rstrip().endswith(b"\n 9999") and content.count(b" -4  STRESS") == len(HEATING) + 2


def results(nodes: int, folder: pathlib.Path) -> pathlib.Path:
    """Solves the deck on one core, unless the folder already has its result."""
    source = folder / f"disc-{nodes}.inp"
    frd, log = source.with_suffix(".frd"), source.with_suffix(".log")
    text = deck(nodes)
    if source.exists() and source.read_text() == text and complete(frd):
        return frd
    folder.mkdir(parents=True, exist_ok=True)
    frd.unlink(missing_ok=True)
    source.write_text(text)
    with log.open("w") as output:
        environment = os.environ | {"OMP_NUM_THREADS": "1"}
        subprocess.run(["ccx", source.stem], cwd=folder, env=environment, stdout=output, stderr=subprocess.STDOUT)
    if not complete(frd):
        raise RuntimeError(f"CalculiX did not finish: see {log}")
    return frd


if __name__ == "__main__":
    if len(sys.argv) != 2 or not sys.argv[1].isdecimal():
        sys.exit("Usage: disc_model.py NODES")
    print(deck(int(sys.argv[1])), end="")
