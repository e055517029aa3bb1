"""The frame that stands for a building: wide columns, joined at each floor by arms and beams.

Everything is held as arrays with a row for each member. Floor `i` is the top of storey `i`, from 0.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

Flags = NDArray[np.bool_]
Floats = NDArray[np.float64]
Integers = NDArray[np.intp]
Number = TypeVar("Number", np.float64, np.intp)

SET_ASIDE = 1e-7
"""The share of its stiffness in shear that a pier keeps when it does not count."""
GROUND = -1
"""Stands for the arm under a column that is fixed at the base."""


@dataclass(frozen=True, eq=False)
class Segments:
    """Lines in plan, each at one level."""

    level: Integers
    start: Floats
    end: Floats
    thickness: Floats

    def __len__(self) -> int:
        return len(self.level)

    @cached_property
    def length(self) -> Floats:
        return np.asarray(np.hypot(*(self.end - self.start).T))

    @cached_property
    def direction(self) -> Floats:
        return (self.end - self.start) / self.length[:, None]

    @cached_property
    def middle(self) -> Floats:
        return (self.start + self.end) / 2

    def select(self, rows: Integers) -> "Segments":
        return Segments(
            self.level[rows], pick(self.start, rows), pick(self.end, rows), self.thickness[rows]
        )

    def raised(self, levels: int) -> "Segments":
        return Segments(self.level + levels, self.start, self.end, self.thickness)

    def followed_by(self, *others: "Segments") -> "Segments":
        parts = [(own.level, own.start, own.end, own.thickness) for own in (self, *others)]
        return Segments(*map(np.concatenate, zip(*parts, strict=True)))


@dataclass(frozen=True, eq=False)
class WideColumns:
    """A column for each pier. It is stiff in the plane of its wall only."""

    lines: Segments
    centroid: Floats
    axial: Floats
    """E·A."""
    bending: Floats
    """E·I."""
    shear: Floats
    """G·A_v."""


@dataclass(frozen=True, eq=False)
class CouplingBeams:
    """Beams, lintels and strips of slab. They bend in a vertical plane, and have no torsion."""

    lines: Segments
    bending: Floats
    shear: Floats


@dataclass(frozen=True, eq=False)
class Links:
    """Pairs of arms, and the point in plan at which each of the two is held."""

    arms: Integers
    points: Floats

    def __len__(self) -> int:
        return len(self.arms)

    def select(self, rows: Integers) -> "Links":
        return Links(self.arms[rows], self.points[rows])


@dataclass(frozen=True, eq=False)
class StructuralFrame:
    """An arm is a rigid line in a floor, which can rise and tilt along its own direction.

    It is as wide as the piers that end on it. A joint between two beams is an arm of no width.
    """

    heights: Floats
    columns: WideColumns
    top: Integers
    base: Integers
    """The arm at each end of each column."""
    arm_floor: Integers
    arm_origin: Floats
    arm_direction: Floats
    beams: Links
    """The flexible length of each coupling beam, fixed to an arm at each end."""
    beam_bending: Floats
    beam_shear: Floats
    hinges: Links
    """Where two arms rise together and turn freely. A post is a hinge to the ground."""


def pick(table: NDArray[Number], rows: Integers) -> NDArray[Number]:
    """The same as `table[rows]`, and several times as fast for a table of two columns."""
    return table.take(rows, axis=0)


def dot(first: Floats, second: Floats) -> Floats:
    return first[..., 0] * second[..., 0] + first[..., 1] * second[..., 1]


def cross(first: Floats, second: Floats) -> Floats:
    return first[..., 0] * second[..., 1] - first[..., 1] * second[..., 0]
