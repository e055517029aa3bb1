"""The piers of the walls, and the tie columns that each one counts."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import chain

import numpy as np

from dictamen.building.lateral.contacts import connected, find_contacts
from dictamen.building.lateral.frame import Flags, Floats, Integers, Segments, dot, pick
from dictamen.building.model import Opening, StructuralMember, Wall
from dictamen.building.piers.layout import Pier


@dataclass(frozen=True, eq=False)
class Piers:
    """A wall is one pier, or one between each two of its large openings."""

    walls: Sequence[Wall]
    whole: Segments
    """The wall of each pier, and its line."""
    lines: Segments
    end_ties: Floats
    """The share that it counts of the tie column at each end."""
    inner_ties: Integers
    counts: Flags
    """Whether it resists lateral forces."""


def segments_of(members: Sequence[StructuralMember]) -> Segments:
    return Segments(
        np.array([member.storey for member in members], np.intp),
        _table([member.start for member in members], 2),
        _table([member.end for member in members], 2),
        np.array([member.thickness for member in members], np.float64),
    )


def _table(rows: Sequence[Sequence[float]], width: int) -> Floats:
    return np.fromiter(chain.from_iterable(rows), np.float64, len(rows) * width).reshape(-1, width)


def lines_of(piers: Sequence[Pier]) -> Segments:
    """The axis of each pier in plan."""
    walls = segments_of([pier.wall for pier in piers])
    edges = _table([(pier.start, pier.end) for pier in piers], 2)
    start = walls.start + walls.direction * edges[:, [0]]
    end = walls.start + walls.direction * edges[:, [1]]
    return Segments(walls.level, start, end, walls.thickness)


def with_tie_columns(
    piers: Sequence[Pier], large: Mapping[Wall, Sequence[Opening]], tolerance: float
) -> Piers:
    """The piers as wide columns take them, each with its share of the tie columns."""
    walls, lines = [pier.wall for pier in piers], lines_of(piers)
    at_wall_end = np.array([(pier.start == 0, pier.end == pier.wall.length) for pier in piers])
    confined = np.array([wall.system == "confined" for wall in walls])
    framed = np.array([_is_framed(wall, large.get(wall, ())) for wall in walls])
    has_tie = confined[:, None] & (at_wall_end | framed[:, None])
    inner_ties = np.array([_inner_ties(pier) for pier in piers], np.intp)
    stated = [wall.record.get("wide_column", {}).get("end_tie_columns", np.nan) for wall in walls]
    shares = _tie_shares(lines, has_tie.astype(float), inner_ties, tolerance)
    end_ties = shares.given(np.array(stated), at_wall_end)
    counts = np.array([pier.counts for pier in piers])
    return Piers(walls, segments_of(walls), lines, end_ties, inner_ties, counts)


def _is_framed(wall: Wall, large: Sequence[Opening]) -> bool:
    records = wall.record.get("openings", ())
    pairs = zip(wall.openings, records, strict=True)
    return all(record.get("framed", False) for opening, record in pairs if opening in large)


def _inner_ties(pier: Pier) -> int:
    """How many of the wall's inner tie columns, evenly spaced, lie in the pier."""
    wall = pier.wall
    if wall.system != "confined":
        return 0
    count = int(wall.record.get("inner_tie_columns", 0))
    if pier.is_whole_wall:
        return count
    ties = (wall.length * (tie + 1) / (count + 1) for tie in range(count))
    return sum(pier.start + wall.thickness < tie < pier.end - wall.thickness for tie in ties)


@dataclass(frozen=True, eq=False)
class _SharedTies:
    """For each end of each pier: whether it has a tie column, and which one."""

    present: Floats
    column: Integers
    counted: Floats
    """For each column, 1 if it is an inner one of a wall that runs past."""

    def split(self, takers: Floats, taken: Floats) -> Floats:
        """Each taker's equal share of what is not yet `taken` of its tie column."""
        sharing = np.bincount(self.column.ravel(), takers.ravel(), self.column.size)
        left = np.maximum(1 - taken, 0)
        share = left / np.maximum(sharing, 1)
        return np.asarray(takers * share[self.column])

    def given(self, stated: Floats, at_wall_end: Floats) -> Floats:
        """Equal shares of each column, so that it counts once whichever way the plan is drawn.

        A wall that states how many it counts takes them whole, at its less shared end first.
        """
        even = self.split(self.present, self.counted)
        is_stated = ~np.isnan(stated)[:, None] & (at_wall_end != 0)
        # 1 at the end that has the greater share, 0 at the other, and a half where they are equal.
        less_shared = (np.sign(np.round(even - even[:, ::-1], 9)) + 1) / 2
        at_each_end = np.minimum(stated, 2)[:, None] / 2
        claimed = np.where(stated[:, None] == 1, less_shared, at_each_end)
        own = np.where(is_stated, claimed, 0) * self.present
        taken = self.counted + np.bincount(self.column.ravel(), own.ravel(), self.column.size)
        return np.asarray(own + self.split(self.present * ~is_stated, taken))


def _tie_shares(lines: Segments, present: Floats, inner: Integers, tolerance: float) -> _SharedTies:
    """Which ends of piers meet at one tie column. The ends of pier `i` are `2i` and `2i + 1`."""
    contacts = find_contacts(lines, tolerance)
    pairs = np.concatenate([contacts.in_line, contacts.across])
    points = np.concatenate([contacts.shared_middle, contacts.crossing])
    from_middle = dot(points[:, None] - pick(lines.middle, pairs), pick(lines.direction, pairs))
    reach = np.maximum(*lines.thickness[pairs.T])[:, None] + tolerance
    at_end = np.abs(from_middle) >= lines.length[pairs] / 2 - reach
    ends = 2 * pairs + (from_middle > 0)
    column = connected(2 * len(lines), ends.compress(at_end[:, 0] & at_end[:, 1], axis=0))
    counted = np.zeros(len(column))
    runs_past = ~at_end & (inner[pairs] > 0)
    ends_on_an_inner_tie = at_end & runs_past[:, ::-1]
    counted[column[ends[ends_on_an_inner_tie]]] = 1
    return _SharedTies(present, column.reshape(-1, 2), counted)
