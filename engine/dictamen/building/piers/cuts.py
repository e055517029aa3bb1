"""The forces across the foot and the head of each pier."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from dictamen.building.model import Stretch
from dictamen.building.piers.layout import Pier
from dictamen.building.takedown import ACTIONS, Load, TakeDown

Floats = NDArray[np.float64]


@dataclass(frozen=True, eq=False)
class Cuts:
    """For each action, a row of P, V and M for each pier, unfactored.

    Compression is positive, V runs towards the wall's second end, and M is about the pier's middle.
    """

    foot: Mapping[str, Floats]
    head: Mapping[str, Floats]

    def __or__(self, other: "Cuts") -> "Cuts":
        return Cuts({**self.foot, **other.foot}, {**self.head, **other.head})


def tributary_loads(piers: Sequence[Pier], takedown: TakeDown) -> Floats:
    """Each of `ACTIONS` on each pier by tributary lengths (NTCM 3.2.2.2), at the wall's base."""
    loads = np.zeros((len(piers), len(ACTIONS)))
    for position, pier in enumerate(piers):
        if pier.carries == (0.0, pier.wall.length):
            loads[position] = takedown.total(pier.wall)
            continue
        for load in takedown.loads[pier.wall]:
            loads[position] += load.amounts * _share_within(load, pier.carries, pier.wall.length)
    return loads


def _share_within(load: Load, stretch: Stretch, length: float) -> float:
    low, high = stretch
    slack = length * 1e-9
    if load.end - load.start > slack:
        common = min(load.end, high) - max(load.start, low)
        return max(common, 0.0) / (load.end - load.start)
    # A point load on the line between two piers goes half to each.
    if any(slack < edge < length - slack and abs(load.start - edge) <= slack for edge in stretch):
        return 0.5
    return float(low - slack <= load.start <= high + slack)


def weight_below(pier: Pier) -> float:
    """The part of the wall's weight that the pier is given, and that lies below its foot."""
    wall = pier.wall
    share = (pier.carries[1] - pier.carries[0]) / wall.length
    return wall.weight * share * pier.foot / wall.height


def axial_forces(loads: Floats, actions: Sequence[str]) -> dict[str, Floats]:
    """Rows of P, V and M for some actions, from a column of loads for each of `ACTIONS`."""
    forces = {}
    for action in actions:
        forces[action] = np.zeros((len(loads), 3))
        sign = -1 if action == "U" else 1
        forces[action][:, 0] += sign * loads[:, ACTIONS.index(action)]
    return forces
