"""The places on a crack at which its stress is read, and the interpolation between them.

The interpolation is a spline that is exact for cubics. It is finer towards an open face, where stresses are steepest.
"""
import itertools
from dataclasses import dataclass

import numpy as np

from plane_mesh import Floats

DEGREE = 3
# Places are spaced evenly in the root of their distance from an open face, plus this share of the half axis.
SKIN = 0.01


@dataclass(frozen=True)
class Interpolation:
    """Coordinates are x/a and y/c. A strip has only the first."""

    is_open: tuple[bool, ...]
    places: Floats

    def warped(self, places: Floats) -> Floats:
        own = places[:, :len(self.is_open)]
        return np.where(self.is_open, 2 * np.sqrt(np.maximum(own + SKIN, 0)), own)

    def basis(self, places: Floats) -> Floats:
        distances = np.linalg.norm(self.warped(places)[:, None] - self.warped(self.places), axis=2)
        every = itertools.product(range(DEGREE + 1), repeat=len(self.is_open))
        powers = [each for each in every if sum(each) <= DEGREE]
        roots = self.warped(places)[:, list(self.is_open)]
        return np.column_stack([distances**3, roots] + [(places[:, :len(each)] ** each).prod(1) for each in powers])

    def __call__(self, places: Floats) -> Floats:
        """For each sample point, the stress that is 1 there and 0 at the others."""
        count = len(self.places)
        rows = self.basis(self.places)
        system = np.vstack([rows, np.pad(rows[:, count:].T, ((0, 0), (0, rows.shape[1] - count)))])
        return np.asarray(self.basis(places) @ np.linalg.inv(system)[:, :count])


def on_line(is_open: bool) -> Interpolation:
    spread = -np.cos(np.linspace(0, np.pi, 11))
    return Interpolation((is_open,), np.column_stack([((1 + spread) / 2) ** 1.5 if is_open else spread, 0 * spread]))


def on_ellipse(open_x: bool, open_y: bool) -> Interpolation:
    """Rows at a few depths. Each runs from the front, or from an open side, to the front."""
    depths = [0, 0.04, 0.16, 0.38, 0.68, 0.9, 1] if open_x else [-1, -0.85, -0.5, 0, 0.5, 0.85, 1]
    counts = [6, 5, 5, 5, 5, 3, 1] if open_x else [1, 3, 6, 7, 6, 3, 1]
    places = []
    for depth, count in zip(depths, counts):
        spread = -np.cos(np.linspace(0, np.pi, count)) if count > 1 else -np.full(1, float(open_y))
        places += [(depth, y * np.sqrt(1 - depth**2)) for y in (((1 + spread) / 2) ** 1.5 if open_y else spread)]
    return Interpolation((open_x, open_y), np.round(places, 4) + 0.0)
