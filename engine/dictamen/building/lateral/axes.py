"""The straight lines of each floor, with the arms and the beams' joints in order along them.

All the axes are laid end to end on one scale, so that a single sorted search serves them all.
"""

import numpy as np

from dictamen.building.lateral.frame import Floats, Integers, Links, Segments, dot, pick


class Axes:
    """`lines` are first the rigid ones, each part of an `arm`, and then the beams.

    `axis` names, for each line, one line of those that it is in line with.
    """

    def __init__(self, lines: Segments, axis: Integers, arm: Integers, tolerance: float) -> None:
        self._axis, self._arm, self._tolerance = axis, arm, tolerance
        self._origin, self._direction = pick(lines.start, axis), pick(lines.direction, axis)
        self._reach = lines.thickness / 2 + tolerance
        self._pitch = 8 * float(np.abs(lines.end - lines.start[0]).max() + lines.length.max())
        every = np.arange(len(lines))
        ends = [self._scale(every, end) for end in (lines.start, lines.end)]
        self._ends = np.array([np.minimum(*ends), np.maximum(*ends)])
        self._low = np.full(arm.max() + 1, np.inf)
        self._high = np.full(arm.max() + 1, -np.inf)
        np.minimum.at(self._low, arm, self._ends[0, : len(arm)])
        np.maximum.at(self._high, arm, self._ends[1, : len(arm)])

    def add_joints(self, lines: Integers, points: Floats) -> tuple[Integers, Floats]:
        """Give an arm to each end of a beam, and to each of `points` of one, that lacks it.

        It returns the axis and the place of each new arm.
        """
        beams = np.arange(len(self._arm), len(self._axis))
        flexible = lines >= len(self._arm)
        wanted = np.concatenate(
            [self._ends[:, beams].ravel(), self._on_line(lines, points)[flexible]]
        )
        reach = self._reach[np.concatenate([beams, beams, lines[flexible]])]
        free = np.sort(wanted[self._nearest(wanted)[0] > reach])
        cluster = (np.diff(free, prepend=-np.inf) > self._tolerance).cumsum() - 1
        joints = np.bincount(cluster, free) / np.bincount(cluster)
        self._low = np.concatenate([self._low, joints])
        self._high = np.concatenate([self._high, joints])
        return self._place(joints)

    def arms_at(self, lines: Integers, points: Floats) -> Integers:
        """The arm that moves each point of a line."""
        arms = self._arm.take(lines, mode="clip")
        flexible = np.flatnonzero(lines >= len(self._arm))
        on_beams = self._on_line(lines[flexible], pick(points, flexible))
        _, arms[flexible] = self._nearest(on_beams)
        return arms

    def spans(self, bending: Floats) -> tuple[Links, Integers]:
        """The lengths between arms that some beam covers, and the stiffest beam over each."""
        order = np.argsort(self._low)
        start, end = self._high[order[:-1]], self._low[order[1:]]
        first, past = np.searchsorted((start + end) / 2, self._ends[:, len(self._arm) :]).tolist()
        over = np.full(len(start), -1)
        for beam in np.argsort(bending).tolist():
            over[first[beam] : past[beam]] = beam
        kept = np.flatnonzero((over >= 0) & (end - start > self._tolerance))
        points = np.stack([self._place(at[kept])[1] for at in (start, end)], axis=1)
        return Links(np.column_stack([order[kept], order[kept + 1]]), points), over[kept]

    def _scale(self, lines: Integers, points: Floats) -> Floats:
        along = dot(points - pick(self._origin, lines), pick(self._direction, lines))
        return along + self._axis[lines] * self._pitch

    def _on_line(self, lines: Integers, points: Floats) -> Floats:
        """Each point's place on the scale, brought within the ends of its line."""
        return np.asarray(self._scale(lines, points).clip(*self._ends.take(lines, axis=1)))

    def _place(self, at: Floats) -> tuple[Integers, Floats]:
        axis = np.rint(at / self._pitch).astype(np.intp)
        return axis, self._origin[axis] + self._direction[axis] * (at - axis * self._pitch)[:, None]

    def _nearest(self, at: Floats) -> tuple[Floats, Integers]:
        """The distance to the nearest arm, and that arm."""
        order = np.argsort(self._low)
        after = np.searchsorted(self._low[order], at)
        around = order.take([after - 1, after], mode="clip")
        gaps = np.maximum(self._low[around] - at, at - self._high[around])
        return gaps.min(axis=0), np.where(gaps[0] <= gaps[1], around[0], around[1])
