"""The structural stress of one T-joint on meshes of shells and solids, in CalculiX. Lengths are in mm."""

import itertools
import pathlib
import subprocess
import tempfile

import product

THICKNESS = 10
WIDTH = 60
HALF_SPAN = 200
HEIGHT = 300
# On the web's free end, in N: across it, and along it.
PUSH = 300
PULL = 1000
EDGES = {
    "S8R": "01 12 23 30",
    "C3D20R": "01 12 23 30 45 56 67 74 04 15 26 37",
    "C3D15": "01 12 20 34 45 53 03 14 25",
}
# The element, and the leg of the fillets.
MODELS = [("S8R", 0), ("C3D20R", 0), ("C3D20R", 7), ("S4", 0), ("C3D8I", 7)]
STUDY = """perdure: 1
materials: {steel: {yield_strength: 355 MPa}}
components:
  tee:
    material: steel
    results: {file: [tee.frd, tee.inp], length_unit: mm, stress_unit: MPa}
    welds: {joint: {between: [WEB, BASE]}}
assessments:
  extrapolated: {mechanism: weld-sn, at: tee/joint, curve: IIW-2016/FAT90, curve_deviation: -2}
  linearised:
    {mechanism: weld-sn, at: tee/joint, curve: IIW-2016/FAT90, curve_deviation: -2, structural_stress: linearised}
"""
Place = tuple[float, ...]


def spans(cuts: list[float], size: float) -> list[tuple[float, float]]:
    found = []
    for start, end in itertools.pairwise(cuts):
        count = max(round((end - start) / size), 1)
        found += list(itertools.pairwise(start + (end - start) * k / count for k in range(count + 1)))
    return found


def section(is_shell: bool, leg: float, size: float) -> list[tuple[str, list[Place]]]:
    """The set and the corners of each element, as seen along the weld."""
    if is_shell:
        plates: list[tuple[str, list[Place]]] = []
        plates += [("BASE", [(a, 0), (b, 0)]) for a, b in spans([-HALF_SPAN, 0, HALF_SPAN], size)]
        plates += [("WEB", [(0, a), (0, b)]) for a, b in spans([0, HEIGHT], size)]
        return plates
    half = THICKNESS / 2
    toe = half + leg
    beside = [(half, toe)] * (leg > 0) + spans([toe, HALF_SPAN], size)
    core = spans([-half, half], size)
    boxes = [("BASE", x, z) for x in core + beside + [(-b, -a) for a, b in beside] for z in core]
    boxes += [("WEB", x, z) for x in core for z in [(half, toe)] * (leg > 0) + spans([toe, HEIGHT], size)]
    cells: list[tuple[str, list[Place]]] = [
        (name, [(a, c), (b, c), (b, d), (a, d)]) for name, (a, b), (c, d) in boxes
    ]
    fillets: list[tuple[str, list[Place]]] = [
        ("WELD", [(half, half), (toe, half), (half, toe)]),
        ("WELD", [(-toe, half), (-half, half), (-half, toe)]),
    ]
    return cells + fillets * (leg > 0)


def deck(element: str, leg: float, size: float) -> str:
    is_shell = element.startswith("S")
    nodes: dict[Place, int] = {}
    lines = []
    cells = section(is_shell, leg, size)
    for number, ((name, outline), (near, far)) in enumerate(itertools.product(cells, spans([0, WIDTH], size)), 1):
        kind = element if len(outline) != 3 else "C3D15" if element in EDGES else "C3D6"
        corners: list[Place] = [(x, far, z) for x, z in outline]
        corners += [(x, near, z) for x, z in (outline[::-1] if is_shell else outline)]
        corners += [
            tuple((a + b) / 2 for a, b in zip(corners[int(edge[0])], corners[int(edge[1])]))
            for edge in EDGES.get(kind, "").split()
        ]
        own = [number] + [nodes.setdefault(tuple(round(c, 6) for c in place), len(nodes) + 1) for place in corners]
        lines += [f"*ELEMENT,TYPE={kind},ELSET={name}"]
        lines += [",\n".join(",".join(map(str, own[k:k + 15])) for k in range(0, len(own), 15))]
    lines = ["*NODE"] + [f"{number},{x},{y},{z}" for (x, y, z), number in nodes.items()] + lines
    lines += ["*MATERIAL,NAME=STEEL", "*ELASTIC", "200000,0.3"]
    for name in sorted({name for name, _ in cells}):
        lines += [f"*{'SHELL' if is_shell else 'SOLID'} SECTION,ELSET={name},MATERIAL=STEEL"]
        lines += [str(THICKNESS)] * is_shell
    held = [number for place, number in nodes.items() if abs(place[0]) == HALF_SPAN]
    lines += ["*BOUNDARY"] + [f"{number},1,{6 if is_shell else 3}" for number in held]
    top = [number for place, number in nodes.items() if place[2] == HEIGHT]
    lines += ["*STEP", "*STATIC", "*CLOAD"]
    lines += [f"{number},1,{PUSH / len(top):.8g}\n{number},3,{PULL / len(top):.8g}" for number in top]
    return "\n".join(lines + ["*EL FILE,OUTPUT=3D", "S,NOE", "*END STEP", ""])


def stresses(folder: pathlib.Path, element: str, leg: float, size: float) -> str:
    (folder / "tee.inp").write_text(deck(element, leg, size))
    subprocess.run(["ccx", "tee"], cwd=folder, check=True, capture_output=True)
    (folder / "tee.yaml").write_text(STUDY)
    found = product.run(folder / "tee.yaml")[1]
    return " / ".join(f"{each['nominal']['stress_range']['value']:.1f}" for each in found.values())


def report() -> None:
    print("The structural stress of a T-joint in MPa, extrapolated / linearised, for elements of t/2, t and 2t")
    with tempfile.TemporaryDirectory() as folder:
        for element, leg in MODELS:
            row = [stresses(pathlib.Path(folder), element, leg, share * THICKNESS) for share in (0.5, 1, 2)]
            print(f"{element:7} {'fillets' if leg else '':8}", "   ".join(row))
