"""What the analysis says of each storey, and the building's periods."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from dictamen.building.lateral.actions import FloorPlan
from dictamen.building.lateral.balance import from_above
from dictamen.building.lateral.frame import Floats
from dictamen.building.model import Point

GRAVITY = 980.665
"""In cm/s²."""


@dataclass(frozen=True, slots=True)
class StoreyResponse:
    """Unfactored. A drift is the greatest elastic one in the plan, torsion included."""

    centre_of_shear: Point
    """Where the seismic forces of its floor and those above act together."""
    centre_of_rigidity: Point
    """Where they would have to act for it not to twist."""
    shear_x: float
    shear_y: float
    drift_x: float
    drift_y: float
    wind_shear_x: float
    wind_shear_y: float
    wind_drift_x: float
    wind_drift_y: float


def storey_responses(
    plan: FloorPlan,
    pattern: Floats,
    loads: Mapping[str, Floats],
    movements: Mapping[str, Floats],
    orthogonal: float,
) -> tuple[StoreyResponse, ...]:
    """The shears, drifts and centre of rigidity of each storey.

    `pattern` has the floors' movements under `pattern_loads`.
    """
    none = np.zeros((len(plan.heights), 3))
    names = ("Ex", "Ey", "Tx", "Ty", "Wx", "Wy")
    shear = {name: from_above(loads.get(name, none)) for name in names}
    moved = np.array([movements.get(name, none) for name in names])
    drift = dict(zip(names, _edge_drifts(plan, moved), strict=True))
    along_x, along_y = drift["Ex"] + drift["Tx"], drift["Ey"] + drift["Ty"]
    seismic = np.maximum(along_x + orthogonal * along_y, along_y + orthogonal * along_x).max(axis=0)
    table = np.column_stack(
        [
            shear["Ex"][:, 0],
            shear["Ey"][:, 1],
            seismic,
            shear["Wx"][:, 0],
            shear["Wy"][:, 1],
            np.maximum(drift["Wx"], drift["Wy"]).max(axis=0),
        ]
    )
    shares = plan.seismic_shares[:, None]
    centres = from_above(shares * plan.centres) / from_above(shares)
    twist = np.diff(pattern[:, 2], axis=0, prepend=0)
    rigidity = centres + np.column_stack([-twist[:, 1], twist[:, 0]]) / twist[:, [2]]
    return tuple(
        StoreyResponse(tuple(centre), tuple(stiff), *row)
        for row, centre, stiff in zip(
            table.tolist(), centres.tolist(), rigidity.tolist(), strict=True
        )
    )


def periods(plan: FloorPlan, pattern: Floats, centimetre: float) -> Point:
    """The periods along x and y, in seconds, by Rayleigh's quotient on the seismic sway."""
    lever = plan.centres - plan.reference_point

    def along(axis: int) -> float:
        floors = pattern[:, :, axis]
        moved = floors[:, :2] + floors[:, [2]] * lever[:, ::-1] * (-1, 1)
        work = GRAVITY * centimetre * plan.seismic_shares @ moved[:, axis]
        return 2 * math.pi * math.sqrt(plan.weights @ moved[:, axis] ** 2 / work)

    return along(0), along(1)


def pattern_loads(plan: FloorPlan) -> Floats:
    """The floors' loads under a unit base shear along x, along y, and as torques."""
    shares = plan.seismic_shares
    loads = [plan.pushed(shares, axis, plan.centres) for axis in (0, 1)]
    return np.stack([*loads, np.outer(shares, (0, 0, 1))], axis=-1)


def _edge_drifts(plan: FloorPlan, movements: Floats) -> Floats:
    """By case: the size of each storey's drift along x and y, at each of two opposite corners."""
    relative = np.diff(movements, axis=1, prepend=0)[:, None] / plan.heights[:, None]
    levers = np.array([plan.low, plan.high]) - plan.reference_point
    return np.asarray(np.abs(relative[..., :2] + relative[..., 2:] * levers[..., ::-1] * (-1, 1)))
