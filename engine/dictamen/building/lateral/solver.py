"""First-order elastic analysis of a frame under forces on its rigid floors.

Each member is a set of independent springs: a Timoshenko bar has one for its stretch, one for its
uniform bending, and one for the shear with its double curvature. The arms' degrees of freedom
are factorised once and condensed out, which leaves three for each floor.
"""

from dataclasses import dataclass

import numpy as np

from dictamen.building.lateral.frame import (
    GROUND,
    Floats,
    Integers,
    Links,
    StructuralFrame,
    cross,
    dot,
    pick,
)
from dictamen.building.lateral.springs import Springs, Terms, bar_springs, condense

HINGE_STIFFNESS = 1e5
"""A hinge is a spring this many times as stiff as the stiffest column is along its axis."""


@dataclass(frozen=True, eq=False)
class Response:
    """The last axis of each array is the load case."""

    floors: Floats
    """Each floor's movement along x and y at the reference point, and its turn."""
    axial: Floats
    """In each column. Compression is positive."""
    shear: Floats
    moment: Floats
    """At each column's base, about its centroid."""
    hinges: Floats
    """The downward force of each hinge's first arm on its second."""


class Solver:
    """A frame, factorised. Loads and movements of the floors are taken about `reference_point`."""

    def __init__(self, frame: StructuralFrame, reference_point: Floats) -> None:
        self.frame, self.reference_point = frame, reference_point
        self._floor_dofs = 3 * len(frame.heights)
        # The last is for the ground, whose terms weigh nothing.
        self._rises = np.append(self._floor_dofs + 2 * np.arange(len(frame.arm_floor)), 0)
        self._springs = [*self._column_springs(), self._hinge_springs(), *self._beam_springs()]
        size = self._floor_dofs + 2 * len(frame.arm_floor)
        self._arm_movements, self.floor_stiffness = condense(self._springs, self._floor_dofs, size)

    def floor_movements(self, loads: Floats) -> Floats:
        """The two sways and the rotation of each floor, by case.

        `loads` has the two forces and the torque on each floor.
        """
        flat = loads.reshape(self._floor_dofs, loads.shape[-1])
        return np.asarray(np.linalg.solve(self.floor_stiffness, flat).reshape(loads.shape))

    def solve(self, loads: Floats) -> Response:
        floors = self.floor_movements(loads).reshape(self._floor_dofs, loads.shape[-1])
        movements = np.vstack([floors, self._arm_movements @ floors])
        columns_and_hinges = self._springs[:4]
        tension, bending, shear, hinges = (
            stiffness[:, None] * terms.at(movements) for terms, stiffness in columns_and_hinges
        )
        height = self.frame.heights[self.frame.columns.lines.level, None]
        return Response(
            floors.reshape(loads.shape), -tension, shear, bending + shear * height / 2, -hinges
        )

    def _sway(self, floor: Integers, point: Floats, direction: Floats) -> Terms:
        weights = np.array([*direction.T, cross(point - self.reference_point, direction)]) * (
            floor >= 0
        )
        return Terms(3 * np.maximum(floor, 0) + np.arange(3)[:, None], weights)

    def _rise(self, arm: Integers, point: Floats) -> Terms:
        lever = dot(point - pick(self.frame.arm_origin, arm), pick(self.frame.arm_direction, arm))
        free, rise = arm != GROUND, self._rises[arm]
        return Terms(np.array([rise, rise + 1]), np.array([free, lever * free]))

    def _slope(self, arm: Integers, direction: Floats) -> Terms:
        sense = np.sign(dot(direction, pick(self.frame.arm_direction, arm))) * (arm != GROUND)
        return Terms(self._rises[arm][None] + 1, sense[None])

    def _column_springs(self) -> list[Springs]:
        frame, columns = self.frame, self.frame.columns
        storey, direction, point = columns.lines.level, columns.lines.direction, columns.centroid
        height = frame.heights[storey]
        stretch = self._rise(frame.top, point) - self._rise(frame.base, point)
        # A column that leans forward tilts its arm down in front.
        top, base = (self._slope(arm, direction) * -1 for arm in (frame.top, frame.base))
        sway = self._sway(storey, point, direction) - self._sway(storey - 1, point, direction)
        return [
            (stretch, columns.axial / height),
            *bar_springs(sway, base, top, height, columns.bending, columns.shear),
        ]

    def _beam_springs(self) -> list[Springs]:
        frame, beams = self.frame, self.frame.beams
        chord = beams.points[:, 1] - beams.points[:, 0]
        left, right = (self._slope(arm, chord) for arm in beams.arms.T)
        length = np.hypot(*chord.T)
        return bar_springs(
            self._step(beams), left, right, length, frame.beam_bending, frame.beam_shear
        )

    def _hinge_springs(self) -> Springs:
        frame = self.frame
        stiffest = (frame.columns.axial / frame.heights[frame.columns.lines.level]).max()
        return self._step(frame.hinges) * -1, np.full(len(frame.hinges), HINGE_STIFFNESS * stiffest)

    def _step(self, links: Links) -> Terms:
        """How much more the second end of each link rises than the first."""
        first, second = (self._rise(links.arms[:, end], links.points[:, end]) for end in (0, 1))
        return second - first
