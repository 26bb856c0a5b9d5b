"""Meshes of a crack's plane, in quadrilaterals of nine nodes.

The crack's centre is the origin, and its half axes are a along x and c along y. A body reaches from the centre to a
distance on each side; a distance of zero makes the crack open to that face.
"""
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.float64]
Integers: TypeAlias = NDArray[np.int64]

RAYS = np.radians([0, 7, 22, 45, 68, 83, 90])
INNER_RINGS = np.array([0, 0.5, 0.86, 0.975, 1])
FIRST_RING = 0.025
OUTER_RINGS = 3
# The rings about the front fill a box that is wider than the crack by at most this share of its shorter half axis.
MARGIN = 0.6
GRADING = 3.5
# How far each ring, and each row of nodes between two, follows the front in a virtual extension.
FOLLOWING = np.array([0, 0, 0, 0.5, 1, 1, 1, 1, 1, 1, 1, 1, 1, 0.5, 0])


@dataclass(frozen=True)
class PlaneMesh:
    """The advances are virtual extensions of the crack: for each point of the front, a motion of every node."""

    axes: Floats
    nodes: Floats
    elements: Integers
    advances: list[Floats]
    is_strip: bool


def with_middles(edges: Floats) -> Floats:
    """Puts a point midway between each two, along the first axis."""
    result = np.repeat(edges, 2, axis=0)[:-1]
    result[1::2] = (edges[:-1] + edges[1:]) / 2
    return result


def graded(first: float, length: float, longest: float = np.inf) -> Floats:
    """The edges of elements that grow from a first size, from zero to a length."""
    steps = [first]
    while sum(steps) < length:
        steps.append(min(GRADING * steps[-1], longest))
    return np.append(0, np.cumsum(steps)) * length / sum(steps)


def ray(inner: Floats, front: Floats, outer: Floats, shorter: float) -> Floats:
    """The nodes on one line from the crack's axis to its front, and on to the box."""
    length = float(np.linalg.norm(outer - front))
    first = min(FIRST_RING * np.sqrt(np.linalg.norm(front - inner) * shorter), length / 8)
    outside = np.geomspace(first / length, 1, OUTER_RINGS)[:, None] * (outer - front) + front
    result = with_middles(np.concatenate([INNER_RINGS[:, None] * (front - inner) + inner, outside]))
    # Quarter points give the elements at the front the root of the distance from it (Barsoum 1976).
    beside = 2 * len(INNER_RINGS) - 2 + np.array([-1, 1])
    result[beside] = (result[beside] + front) / 2
    return result


def beyond(start: float, reach: float, first: float) -> list[Floats]:
    """The nodes' coordinates from the box to the body's face, if there is room between."""
    return [with_middles(start + graded(first, reach - start))] if reach > start * (1 + 1e-9) else []


def grid(xs: Floats, ys: Floats) -> Floats:
    return np.stack(np.meshgrid(xs, ys, indexing="ij"), -1)


def joined(grids: list[Floats]) -> tuple[Floats, Integers, list[Integers]]:
    """The nodes and elements of some grids, with one node where several meet, and the nodes' numbers in each grid."""
    places = np.concatenate([each.reshape(-1, 2) for each in grids])
    _, first, numbers = np.unique(np.round(places, 9) + 0.0, axis=0, return_index=True, return_inverse=True)
    ends = np.cumsum([each.size // 2 for each in grids])
    by_grid = [own.reshape(each.shape[:2]) for own, each in zip(np.split(numbers.ravel(), ends), grids)]
    elements = [
        own[i:i + 3, j:j + 3].ravel()
        for own in by_grid for i in range(0, len(own) - 1, 2) for j in range(0, own.shape[1] - 1, 2)
    ]
    return places[first], np.array(elements), by_grid


def rings(axes: Floats, margin: float) -> tuple[Floats, Floats]:
    """A quadrant's nodes by ring and ray, and each ray's way from the axis to the front, which is normal to that."""
    # The rays crowd towards the sharp end.
    crowding = np.minimum((RAYS if axes[1] > axes[0] else np.pi / 2 - RAYS) / RAYS[3], 1) / 2
    angles = with_middles(np.arctan2(np.sin(RAYS) * (axes[1] / axes[0]) ** crowding, np.cos(RAYS)))
    front = axes * np.stack([np.cos(angles), np.sin(angles)], 1)
    normal = front * (axes.min() / axes) ** 2
    box = axes + margin
    outer = np.tile(box, (len(RAYS), 1))
    for k in (0, 1, 2, 4, 5, 6):
        across, along = (0, 1) if k < 3 else (1, 0)
        start, way = front[2 * k], normal[2 * k]
        reach = (box[across] - start[across]) * way[along] / way[across]
        outer[k, along] = start[along] + min(reach, (box[along] - start[along]) / 2)
    lines = zip(front - normal, front, with_middles(outer))
    return np.stack([ray(inner, place, end, axes.min()) for inner, place, end in lines], 1), normal


def ellipse(axes: Floats, reaches: Floats, points: list[int]) -> PlaneMesh:
    """The reaches are by axis, behind and ahead, in half axes. The front's points count eighths of a turn from +x."""
    ends = reaches * axes[:, None]
    margin = min(MARGIN * axes.min(), (ends - axes[:, None])[reaches > 0].min())
    about_front, normal = rings(axes, margin)
    middle = len(RAYS) - 1
    quadrants = [(i, j) for i in (0, 1) for j in (0, 1) if reaches[0, i] > 0 and reaches[1, j] > 0]
    signs = [np.array([2 * i - 1, 2 * j - 1]) for i, j in quadrants]
    blocks = []
    for (i, j), sign in zip(quadrants, signs):
        xs = [about_front[-1, middle:, 0]] + beyond(axes[0] + margin, ends[0, i], axes.min())
        ys = [about_front[-1, :middle + 1, 1]] + beyond(axes[1] + margin, ends[1, j], axes.min())
        blocks += [grid(x, y) * sign for m, x in enumerate(xs) for n, y in enumerate(ys) if m + n > 0]
    nodes, elements, numbers = joined([about_front * sign for sign in signs] + blocks)
    advances = [np.zeros_like(nodes) for _ in points]
    for sign, own in zip(signs, numbers):
        turn = np.linspace(0, np.pi / 2, 2 * middle + 1)
        eighths = np.arctan2(sign[1] * np.sin(turn), sign[0] * np.cos(turn)) * 4 / np.pi
        for point, advance in zip(points, advances):
            share = np.maximum(1 - np.abs((eighths - point + 4) % 8 - 4) * middle / 2, 0)
            advance[own] = FOLLOWING[:, None, None] * share[:, None] * normal * sign
    return PlaneMesh(axes, nodes, elements, advances, False)


def strip(reaches: Floats, points: list[int]) -> PlaneMesh:
    """One row of elements for a straight front, with a half axis of 1. Its tips are the points 0 and 4."""
    margin = min(MARGIN, reaches[reaches > 0].min() - 1)
    line = ray(np.zeros(1), np.ones(1), np.full(1, 1 + margin), 1)[:, 0]
    sides = [(sign, reach) for sign, reach in zip((-1, 1), reaches) if reach > 0]
    across = np.array([0, 0.5, 1])
    nodes, elements, numbers = joined(
        [grid(sign * line, across) for sign, _ in sides]
        + [grid(sign * xs, across) for sign, reach in sides for xs in beyond(1 + margin, reach, 1)])
    advances = [np.zeros_like(nodes) for _ in points]
    for (sign, _), own in zip(sides, numbers):
        advances[points.index(2 - 2 * sign)][own, 0] = sign * FOLLOWING[:, None]
    return PlaneMesh(np.ones(2), nodes, elements, advances, True)
