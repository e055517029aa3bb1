"""An order of elimination that keeps the factors of a large building sparse: nested dissection."""

from collections.abc import Callable
from typing import Any, cast

import numpy as np

from dictamen.building.lateral.frame import Floats, Integers
from dictamen.building.lateral.springs import factorised
from dictamen.building.membranes.model import MembraneModel

_SMALLEST_PART = 24
_LARGE = 20_000
"""In degrees of freedom. SuperLU's own order suits a house, and is ten times slower on a block."""


def node_solver(model: MembraneModel, matrix: Any) -> Callable[[Floats], Floats]:
    """Factorises the stiffness of the nodes, and returns what gives their movements under loads."""
    if matrix.shape[0] < _LARGE:
        return cast("Callable[[Floats], Floats]", factorised(matrix).solve)
    order = _dissection_order(matrix, _places_of(model, matrix))
    factors = factorised(matrix[order][:, order], is_ordered=True)
    restored = np.argsort(order)
    return lambda loads: factors.solve(loads[order])[restored]


def _places_of(model: MembraneModel, matrix: Any) -> Floats:
    """The x, y and z of each free degree of freedom of the nodes. `matrix` is their stiffness.

    That of a bar takes the mean place of those that it is joined to.
    """
    mesh, lines = model.mesh, model.lines
    in_plan = lines.start[mesh.node_wall] + lines.direction[mesh.node_wall] * mesh.offset[:, None]
    elevations = np.array([model.building.storeys[wall.storey].elevation for wall in mesh.walls])
    block = np.searchsorted(mesh.first_node, np.arange(len(mesh.offset)), "right") - 1
    row = (np.arange(len(mesh.offset)) - mesh.first_node[block]) // (mesh.columns[block] + 1)
    level = elevations[mesh.node_wall] + mesh.bottom[block] + row * mesh.height[block]
    weighted = np.zeros((model.dofs.size, 4))  # A weight, and the place times it.
    weighted[mesh.slide] = weighted[mesh.rise] = np.column_stack(
        [np.ones(len(level)), in_plan, level]
    )
    weighted = (abs(model.restraints).T @ weighted)[model.dofs.of_floors :]
    joined = abs(matrix).sign()
    for _ in range(2):
        unplaced = weighted[:, 0] == 0
        weighted[unplaced] = (joined @ weighted)[unplaced]
    return np.asarray(weighted[:, 1:] / np.maximum(weighted[:, :1], np.finfo(float).tiny))


def _dissection_order(matrix: Any, places: Floats) -> Integers:
    """Each part is halved across its longest side, and the joint goes after both halves."""
    first, second = matrix.nonzero()
    size = len(places)
    active = np.arange(size)
    part = np.zeros(size, np.intp)
    sides = []  # For each cut: 0 or 1 in a half, and 2 in the joint.
    while len(active):
        part = np.unique(part, return_inverse=True)[1]
        count = np.bincount(part)
        here = places[active]
        centres = np.column_stack([np.bincount(part, own) / count for own in here.T])
        from_centre = here - centres[part]
        spread = np.column_stack([np.bincount(part, own**2) for own in from_centre.T])
        beyond = from_centre[np.arange(len(active)), spread.argmax(axis=1)[part]] > 0
        side = np.zeros(size, np.int8)
        side[active] = beyond
        side[first[(side[first] == 0) & (side[second] == 1)]] = 2
        sides.append(side)

        halves = np.bincount(part, beyond)
        goes_on = (count > _SMALLEST_PART) & (halves > 0) & (halves < count)
        kept = goes_on[part] & (side[active] < 2)
        active, part = active[kept], (2 * part + beyond)[kept]
        is_active = np.zeros(size, bool)
        is_active[active] = True
        within = is_active[first] & is_active[second]
        first, second = first[within], second[within]
    return np.lexsort(sides[::-1])
