"""The forces in each storey's walls, held against the loads above them."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from dictamen.base.errors import Problem
from dictamen.base.text import tr
from dictamen.building.lateral.actions import FloorPlan
from dictamen.building.lateral.frame import (
    GROUND,
    Floats,
    Integers,
    Segments,
    StructuralFrame,
    cross,
)
from dictamen.building.lateral.solver import Response
from dictamen.building.model import Building

TOLERANCE = 1e-4
OVERTURNING_TOLERANCE = 0.1
"""Walls whose axes miss each other by a few centimetres pass a little moment across their plane."""


@dataclass(frozen=True, eq=False)
class Balance:
    """By storey, component and case.

    The components are the shears along x and y, the torque, the vertical force, and the
    overturning moments of the two shears, all at the storey's base.
    """

    applied: Floats
    resisted: Floats


def from_above(values: Floats) -> Floats:
    """For each storey, the sum over its own floor and those above."""
    return np.asarray(values[::-1].cumsum(axis=0)[::-1])


def applied_by(plan: FloorPlan, loads: Floats) -> Floats:
    """What the lateral loads on the floors put on each storey, laid out as in `Balance`."""
    shears = from_above(loads)
    overturning = from_above(shears[:, :2] * plan.heights[:, None, None])
    return np.concatenate([shears, np.zeros_like(shears[:, :1]), overturning], axis=1)


def in_walls(plan: FloorPlan, lines: Segments, centroids: Floats, forces: Floats) -> Floats:
    """What each storey's walls carry. `forces` has P, V and M by case, about `centroids`."""
    axial, shear, moment = forces
    lever = centroids - plan.reference_point
    of_shear = np.column_stack([lines.direction, cross(lever, lines.direction)])
    of_walls = np.zeros((len(lines), 6, axial.shape[1]))
    of_walls[:, :3] = of_shear[:, :, None] * shear[:, None]
    of_walls[:, 4:] = lines.direction[:, :, None] * moment[:, None]
    carried = vertical_forces(plan, lines.level, centroids, axial)
    np.add.at(carried, lines.level, of_walls)
    return carried


def vertical_forces(plan: FloorPlan, levels: Integers, points: Floats, forces: Floats) -> Floats:
    """Downward forces at points in plan, summed by storey and laid out as in `Balance`."""
    summed = np.zeros((len(plan.heights), 6, forces.shape[1]))
    levers = np.column_stack([np.ones(len(points)), points - plan.reference_point])
    for level in range(len(plan.heights)):
        here = levels == level
        summed[level, 3:] = levers[here].T @ forces[here]
    return summed


def balance_of(
    frame: StructuralFrame, plan: FloorPlan, loads: Floats, response: Response
) -> Balance:
    """The balance of a frame of wide columns. Its posts take their loads straight to the ground."""
    columns, hinges = frame.columns, frame.hinges
    forces = np.stack([response.axial, response.shear, response.moment])
    posts = hinges.arms[:, 1] == GROUND
    floors = frame.arm_floor[hinges.arms[posts, 0]]
    propped = vertical_forces(plan, floors, hinges.points[posts, 0], response.hinges[posts])
    resisted = in_walls(plan, columns.lines, columns.centroid, forces) + from_above(propped)
    return Balance(applied_by(plan, loads), resisted)


def unbalanced(building: Building, plan: FloorPlan, balance: Balance) -> Iterator[Problem]:
    """Each storey whose walls do not carry what is put on it."""
    size = max(float((plan.high - plan.low).max()), float(plan.elevations[-1]))
    as_force = np.array([1, 1, size, 1, size, size])[:, None]
    scale = (np.abs(balance.applied) / as_force).max(axis=(0, 1))
    scale = np.maximum(scale, TOLERANCE * scale.max(initial=0))
    error = np.abs(balance.resisted - balance.applied) / as_force
    allowed = np.array([TOLERANCE] * 4 + [OVERTURNING_TOLERANCE] * 2)[:, None] * scale
    for level in np.flatnonzero(~(error <= allowed).all(axis=(1, 2))).tolist():
        cause = tr("The forces in its walls do not balance the lateral loads.")
        remedy = tr(
            "Look for a wall that can rock on what holds it, or that stands off its support's axis."
        )
        yield Problem(cause, remedy, path=("storeys", building.storeys[level].row))
