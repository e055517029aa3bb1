"""Whether the walls of each storey can hold its floor."""

from collections.abc import Iterator

import numpy as np

from dictamen.base.errors import Problem
from dictamen.base.text import Text, tr
from dictamen.building.lateral.frame import Floats, Segments, cross, pick
from dictamen.building.model import Building
from dictamen.building.sizes import PARALLEL


def loose_storeys(building: Building, walls: Segments) -> Iterator[Problem]:
    """Each storey that can sway or spin."""
    for level, storey in enumerate(building.storeys):
        here = np.flatnonzero(walls.level == level)
        if fault := mechanism(pick(walls.middle, here), pick(walls.direction, here)):
            remedy = tr(
                "It needs structural walls in two directions, on three lines that do not all meet."
            )
            yield Problem(fault, remedy, path=("storeys", storey.row))


def mechanism(middle: Floats, direction: Floats) -> Text | None:
    """How walls with these middles and directions let their floor move, or None if they hold it."""
    if not len(middle):
        return tr("No wall holds its floor against lateral forces.")
    if np.abs(cross(direction, direction[0])).max() < PARALLEL:
        return tr("Its walls are all parallel, so it can sway freely across them.")
    # The levers about the point that lies nearest to every wall's axis.
    centred = middle - middle.mean(axis=0)
    levers = cross(centred, direction)
    levers = levers - direction @ np.linalg.solve(direction.T @ direction, levers @ direction)
    if np.abs(levers).max() <= PARALLEL * np.abs(centred).max():
        return tr("The axes of all its walls meet at one point, so it can spin freely about it.")
    return None
