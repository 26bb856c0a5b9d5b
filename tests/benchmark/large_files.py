"""A map of one step, from a file that holds only that step and from one of 20 GB."""

import itertools
import os
import pathlib
import statistics
import struct
import tempfile

import product

SIDE = 47
STEPS = 7000
ROUNDS = 3
HEAP = "-Xmx256m"
STUDY = """perdure: 1
materials:
  steel: {{tensile_strength: 1000 MPa, yield_strength: 900 MPa, fatigue_strength: 400 MPa}}
components:
  block:
    material: steel
    results: {{file: block.frd, length_unit: mm, stress_unit: MPa, stress: {step}}}
assessments:
  map: {{mechanism: hcf, at: block/*}}
"""


def _node(x: int, y: int, z: int) -> int:
    return 1 + z + SIDE * (y + SIDE * x)


def _write_results(file: pathlib.Path, steps: int) -> None:
    """A binary .frd of bricks. The steps before the last are holes in the file, so they take no room on the disk."""
    places = list(itertools.product(range(SIDE), repeat=3))
    bricks = list(itertools.product(range(SIDE - 1), repeat=3))
    corners = [(x, y, z) for z in (0, 1) for x, y in ((0, 0), (1, 0), (1, 1), (0, 1))]
    stresses = b"".join(struct.pack("<i6f", _node(x, y, z), 100 + y, 0, 0, 0, 0, 0) for x, y, z in places)
    names = "".join(f" -5  S{axes:<10}1    4    1    1\n" for axes in ("XX", "YY", "ZZ", "XY", "YZ", "ZX"))
    with file.open("wb") as out:
        out.write(f"    1C\n    2C{len(places):30}{3:38}\n".encode())
        out.writelines(struct.pack("<i3d", _node(*place), *place) for place in places)
        out.write(f"    3C{len(bricks):30}{2:38}\n".encode())
        for number, (x, y, z) in enumerate(bricks, 1):
            out.write(struct.pack("<12i", number, 1, 0, 1, *(_node(x + i, y + j, z + k) for i, j, k in corners)))
        for step in range(1, steps + 1):
            out.write(f"  100CL  101{step:12.5f}{len(places):12}{0:22}{step:5}{2:12}\n".encode())
            out.write(f" -4  STRESS      6    1\n{names}".encode())
            if step < steps:
                out.seek(len(stresses), os.SEEK_CUR)
        out.write(stresses + b" 9999\n")


def _seconds(steps: int) -> tuple[float, int]:
    with tempfile.TemporaryDirectory() as name:
        folder = pathlib.Path(name)
        _write_results(folder / "block.frd", steps)
        (folder / "study.yaml").write_text(STUDY.format(step=steps))
        command = [product.ROOT / "perdure", "run", folder / "study.yaml", "--threads", product.THREADS]
        times = [product.timed(command, {"PERDURE_JAVA_OPTIONS": HEAP})[0] for _ in range(ROUNDS)]
        return statistics.median(times), (folder / "block.frd").stat().st_size


def report() -> None:
    (alone, small), (among, large) = _seconds(1), _seconds(STEPS)
    print(f"One step of {SIDE ** 3:,} nodes with {HEAP}, median of {ROUNDS} rounds")
    print(f"  file of {small / 1e6:8,.0f} MB   {alone:5.1f} s")
    print(f"  file of {large / 1e6:8,.0f} MB   {among:5.1f} s   {among / alone:.2f} x")
