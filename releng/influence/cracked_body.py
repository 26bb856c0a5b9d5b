"""Stress intensities from a finite-element model that holds the crack.

The mesh of the crack's plane is swept into bricks of 27 nodes: straight on for a bar, or about an axis for a ring.
The crack's faces are pressed apart. With u the opening under a uniform pressure, a virtual extension of the area dA
gives K for any other pressure p from K_p*K_u = E'*d(integral of p*u)/dA (Rice 1972, Parks 1974).
"""
from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray
from scipy import sparse, special
from sksparse.cholmod import cholesky

from plane_mesh import FIRST_RING, Floats, Integers, PlaneMesh, graded, with_middles

POISSON = 0.3
# Derivatives are taken by a complex step, which no rounding spoils.
EXTENSION = 1e-30j
SHIFT = 1e-5
WIDEST_ANGLE = np.radians(30)


def shape_functions(order: int) -> tuple[Floats, Floats, Floats]:
    """Of a line with three nodes, at Gauss's points: values, slopes and the points' weights."""
    t, weights = special.roots_legendre(order)
    values = np.stack([t * (t - 1) / 2, 1 - t * t, t * (t + 1) / 2], 1)
    return values, np.stack([t - 0.5, -2 * t, t + 0.5], 1), weights


def elasticity() -> Floats:
    """For a modulus of 1, in the order xx, yy, ss, xy, ys, xs. The sweep runs along s."""
    shear = 1 / (2 + 2 * POISSON)
    matrix = np.diag([2.0, 2, 2, 1, 1, 1]) * shear
    matrix[:3, :3] += 2 * shear * POISSON / (1 - 2 * POISSON)
    return matrix


def quadrature(corners: Floats, order: int) -> tuple[Floats, Floats, Floats, Floats]:
    """For each element and Gauss point: the shape functions, their gradients, the place and its area."""
    values, slopes, weights = shape_functions(order)
    shapes = np.kron(values, values)
    natural = np.stack([np.kron(slopes, values), np.kron(values, slopes)], 1)
    jacobian = natural @ corners[:, None]
    determinant = np.linalg.det(jacobian)
    area = determinant * np.sign(determinant.real.sum(1))[:, None] * np.kron(weights, weights)
    return shapes, np.linalg.inv(jacobian) @ natural, shapes @ corners, area


def plane_matrices(nodes: Floats, elements: Integers, curvature: float, face: float) -> list[sparse.csr_matrix]:
    """The stiffness of the strains with no derivative along s, that of their coupling, and that of the others."""
    shapes, gradients, places, area = quadrature(nodes[elements], 3)
    stretch = 1 + curvature * (places[..., :1] - face)
    level, sloping = np.zeros((2, *area.shape, 6, 9, 3), nodes.dtype)
    along_x, along_y = gradients[:, :, 0], gradients[:, :, 1]
    level[:, :, 0, :, 0] = level[:, :, 3, :, 1] = along_x
    level[:, :, 1, :, 1] = level[:, :, 3, :, 0] = level[:, :, 4, :, 2] = along_y
    level[:, :, 2, :, 0] = curvature * shapes / stretch
    level[:, :, 5, :, 2] = along_x - curvature * shapes / stretch
    sloping[:, :, 2, :, 2] = sloping[:, :, 4, :, 1] = sloping[:, :, 5, :, 0] = shapes / stretch
    level, sloping = (each.reshape(*area.shape, 6, 27) for each in (level, sloping))
    weighted = elasticity() * (area * stretch[..., 0])[..., None, None]
    freedoms = (3 * elements[:, :, None] + np.arange(3)).reshape(-1, 27)
    entries = (np.repeat(freedoms, 27, 1).ravel(), np.tile(freedoms, 27).ravel())
    size = (3 * len(nodes), 3 * len(nodes))
    return [
        sparse.csr_matrix(((left.swapaxes(2, 3) @ (weighted @ right)).sum(1).ravel(), entries), size)
        for left, right in ((level, level), (level, sloping), (sloping, sloping))
    ]


def sweep_matrices(edges: Floats) -> list[Floats]:
    """Their partners along the sweep."""
    values, slopes, weights = shape_functions(3)
    matrices = np.zeros((3, 2 * len(edges) - 1, 2 * len(edges) - 1))
    places = with_middles(edges)
    places[1] /= 2  # the quarter point
    for k in range(len(edges) - 1):
        length = slopes @ places[2 * k:2 * k + 3]
        rates = slopes / length[:, None]
        pairs = ((values, values), (values, rates), (rates, rates))
        for matrix, (left, right) in zip(matrices, pairs):
            matrix[2 * k:2 * k + 3, 2 * k:2 * k + 3] += (left.T * weights * length) @ right
    return list(matrices)


def terms(plane: list[sparse.csr_matrix], sweep: list[Floats]) -> list[tuple[Floats, sparse.csr_matrix]]:
    """The stiffness is the sum of the Kronecker products of these pairs."""
    return [*zip(sweep, plane), (sweep[1].T, plane[1].T)]


def free_freedoms(mesh: PlaneMesh, layers: int, is_ring: bool, radius: Floats) -> NDArray[np.bool_]:
    free = np.ones((layers, len(mesh.nodes), 3), bool)
    free[0, radius > 1 - 1e-7, 2] = False
    far, near = np.argmax(mesh.nodes.sum(1)), np.argmin(mesh.nodes.sum(1))
    free[-1, far, :2] = False
    if mesh.is_strip:
        free[..., 1] = False
    if is_ring:
        free[-1, :, 2] = False
    elif not mesh.is_strip:
        free[-1, near, 0] = False
    return free


def intensities(mesh: PlaneMesh, bore: float, pressures: Callable[[Floats], Floats]) -> Floats:
    """K for each point of the front and each pressure.

    The face behind x is a bore of a radius, which may be endless. The pressures are functions of x/a and y/c.
    """
    nodes, scale = mesh.nodes, mesh.axes
    face = nodes[:, 0].min()
    first = FIRST_RING * scale.min() * (scale.min() / scale.max()) ** 0.25 / (1 + (scale[0] - face) / bore)
    length = 2 * np.ptp(nodes, axis=0).max()
    sweep = sweep_matrices(graded(first, np.pi * bore, WIDEST_ANGLE * bore) if bore < np.inf else graded(first, length))
    radius = np.abs(mesh.nodes[:, 0]) if mesh.is_strip else np.linalg.norm(nodes / scale, axis=1)
    cracked = mesh.elements[radius[mesh.elements].max(1) < 1 + 1e-7]

    def forces(places: Floats, area: Floats) -> Floats:
        """On each node, under the uniform pressure and then under the others."""
        values = np.column_stack([np.ones(area.size), pressures(places.reshape(-1, 2) / scale)])
        result = np.zeros((len(nodes), values.shape[1]))
        np.add.at(result, cracked, shapes.T @ (area[..., None] * values.reshape(*area.shape, -1)))
        return result

    layers = len(sweep[0])
    free = np.flatnonzero(free_freedoms(mesh, layers, bore < np.inf, radius))
    stiffness = sum(
        sparse.kron(sparse.csr_matrix(along), across, "csr")
        for along, across in terms(plane_matrices(nodes, mesh.elements, 1 / bore, face), sweep))
    factor = cholesky(stiffness[free][:, free].T, ordering_method="metis")

    def displacements(on_faces: Floats, inner: Floats) -> Floats:
        loads = -inner
        loads[0, 2::3] += on_faces
        result = np.zeros(loads.size)
        result[free] = factor(loads.ravel()[free])
        return result.reshape(loads.shape)

    shapes, _, places, area = quadrature(nodes[cracked], 6)
    load = forces(places, area)
    moves = displacements(load[:, 0], np.zeros((layers, 3 * len(nodes))))
    rows = []
    for advance in mesh.advances:
        moved = nodes + EXTENSION * advance
        moving = mesh.elements[advance[mesh.elements].any((1, 2))]
        changes = [each.imag / EXTENSION.imag for each in plane_matrices(moved, moving, 1 / bore, face)]
        shift, spread = (each.imag / EXTENSION.imag for each in quadrature(moved[cracked], 6)[2:])
        more = forces(places, spread) + (forces(places + SHIFT * shift, area) - load) / SHIFT
        inner = sum(along @ (across @ moves.T).T for along, across in terms(changes, sweep))
        work = moves[0, 2::3] @ more + displacements(more[:, 0], inner)[0, 2::3] @ load
        products = work / more[:, 0].sum() / (1 - POISSON**2)
        rows.append(products[1:] / np.sqrt(products[0]))
    return np.array(rows)
