"""Computes the tables of influence coefficients: main.py FOLDER [TABLE ...].

A table has one row for each node of its axes, the last axis running fastest. For each point of the front, a row holds
G = K/(stress * sqrt(pi * s / Q)) under a uniform stress, with s the shorter half axis, and then the weight of each
sample point in ten-thousandths. The weights sum to one.
"""
import functools
import itertools
import multiprocessing
import pathlib
import sys
from dataclasses import dataclass

import numpy as np

import plane_mesh
import sample_points
from cracked_body import intensities
from plane_mesh import Floats

# A face this many half axes away has no effect.
ENDLESS = 12
# The mesh is a little too stiff: it gives this share of the exact K of a circle, an ellipse and an edge crack.
STIFFNESS = 0.9935
NEARNESS = [0, 0.35, 0.6, 0.8, 0.93]
NEARNESS_OF_BURIED = [0, 0.45, 0.75, 0.93]
NEARNESS_OF_STRIP = [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.78, 0.85, 0.9, 0.93]
CURVATURE = [0, 0.3, 0.55, 0.8]


@dataclass(frozen=True)
class Table:
    """The axes are, with d the distance from the crack's centre to the nearer face that it has not reached:

    aspect: log2(a/c).
    near_x, near_y: a/d and c/d.
    centred_x, centred_y: 2d over the section's size; 0 if the other face is far off.
    curvature: the root of a/(a + R), for a crack that is open to a bore of the radius R.
    """

    is_open: tuple[bool, ...]
    points: list[int]
    axes: dict[str, list[float]]

    def interpolation(self) -> sample_points.Interpolation:
        if len(self.is_open) == 1:
            return sample_points.on_line(*self.is_open)
        return sample_points.on_ellipse(*self.is_open)


def aspects(least: int, greatest: int) -> list[float]:
    return [1.25 * k for k in range(least, greatest + 1)]


TABLES = {
    "edge": Table((True,), [0], {
        "near_x": NEARNESS_OF_STRIP, "curvature": [0, 0.1, 0.2, 0.3, 0.45, 0.6, 0.75, 0.9, 0.98]}),
    "through": Table((False,), [4, 0], {"near_x": NEARNESS_OF_STRIP, "centred_x": [0, 0.25, 0.5, 0.75, 0.9, 1]}),
    "corner": Table((True, True), [0, 2, 1], {
        "aspect": aspects(-3, 3), "near_x": NEARNESS, "near_y": NEARNESS, "curvature": CURVATURE}),
    "surface": Table((True, False), [0, 6, 2, 7, 1], {
        "aspect": aspects(-4, 2), "near_x": NEARNESS, "near_y": NEARNESS, "centred_y": [0, 1], "curvature": CURVATURE}),
    "buried": Table((False, False), [4, 6, 0, 2, 5, 3, 7, 1], {
        "aspect": aspects(-4, 0), "near_x": NEARNESS_OF_BURIED, "near_y": NEARNESS_OF_BURIED,
        "centred_x": [0, 1], "centred_y": [0, 1]}),
}


@functools.cache
def row(name: str, aspect: float, curvature: float, near: tuple[float, ...], centred: tuple[float, ...]) -> str:
    table = TABLES[name]
    axes = np.array([1, 2**-aspect])
    bore = 1 / curvature**2 - 1 if curvature > 0 else np.inf
    reaches = np.zeros((len(table.is_open), 2))
    for k, is_open in enumerate(table.is_open):
        size = max(axes.max(), 1 / near[0] if near[0] > 0 else 0, min(bore, 2.5) if k == 0 and bore < np.inf else 0)
        far = ENDLESS * size / axes[k] * (10 if len(table.is_open) == 1 else 1)
        nearer = 1 / near[k] if near[k] > 0 else far
        reaches[k] = (0, nearer) if is_open else (nearer, nearer * (2 / centred[k] - 1) if centred[k] > 0 else far)
    if len(table.is_open) == 1:
        mesh, shape_factor = plane_mesh.strip(reaches[0], table.points), 1.0
    else:
        mesh, shape_factor = plane_mesh.ellipse(axes, reaches, table.points), 1 + 1.464 * 2 ** (-1.65 * abs(aspect))
    found: Floats = intensities(mesh, bore, table.interpolation()) / STIFFNESS
    return " ".join(
        f"{each.sum() / np.sqrt(np.pi * axes.min() / shape_factor):.4f} "
        + " ".join(str(round(1e4 * weight)) for weight in each / each.sum())
        for each in found)


def at_node(name: str, values: tuple[float, ...]) -> str:
    table = TABLES[name]
    node = dict(zip(table.axes, values))
    near = tuple(node[key] for key in ("near_x", "near_y") if key in node)
    centred = tuple(node.get(key, 0) if value > 0 else 0 for key, value in zip(("centred_x", "centred_y"), near))
    return row(name, node.get("aspect", 0), node.get("curvature", 0), near, centred)


def write(folder: pathlib.Path, name: str) -> None:
    table = TABLES[name]
    head = [f"# Influence coefficients of the {name} crack, as releng/influence/main.py writes and explains them."]
    head += [" ".join(["axis", key, *map(str, nodes)]) for key, nodes in table.axes.items()]
    head += [" ".join(["points", *map(str, table.points)])]
    head += [" ".join([key, *(f"{value:.4g}" for value in values)])
             for key, values in zip("xy", table.interpolation().places.T)]
    with multiprocessing.Pool() as pool:
        rows = pool.map(functools.partial(at_node, name), list(itertools.product(*table.axes.values())), 8)
    (folder / f"{name}.txt").write_text("\n".join(head + rows) + "\n", encoding="ascii")


if __name__ == "__main__":
    for chosen in sys.argv[2:] or TABLES:
        write(pathlib.Path(sys.argv[1]), chosen)
