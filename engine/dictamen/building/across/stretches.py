"""The stretches of each wall that are checked across its plane, each with its own section."""

from collections import defaultdict
from collections.abc import Iterator, Sequence, Set
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np
import shapely

from dictamen.building import sizes
from dictamen.building.across.free_tops import FreeTop
from dictamen.building.across.overhangs import Overhang
from dictamen.building.junctions import in_line, shared
from dictamen.building.model import Building, Stretch, Wall
from dictamen.building.piers.layout import Pier

_PARTITION_GAP = 80.0
"""In cm. A partition that ends farther than this below the floor above is held by nothing."""


@dataclass(frozen=True, slots=True)
class Section:
    """The part of a wall that resists: a `length` of it, `net` of openings, and its tie columns."""

    length: float
    net: float
    tie_columns: float
    """One that the next wall in line shares counts as a half."""


@dataclass(frozen=True, slots=True)
class BentStretch:
    """From `start` to `end` along a wall. With no `free` top and no `overhang`, it is held."""

    wall: Wall
    start: float
    end: float
    section: Section
    free: FreeTop | None = None
    overhang: Overhang | None = None
    is_mullion: bool = False
    """It is a pier between two others, with half of each opening beside it."""

    @property
    def share(self) -> float:
        """Its part of the wall's axial load."""
        if self.is_mullion:
            return (self.end - self.start) / self.wall.length
        return self.section.length / self.wall.length

    @property
    def kind(self) -> str:
        if self.free:
            return "free"
        return "overhang" if self.overhang else "held"


def stops_short(wall: Wall, storey_height: float, centimetre: float) -> bool:
    """Whether a partition is too low for the floor above to hold it."""
    return wall.height < storey_height - _PARTITION_GAP * centimetre


def whole(wall: Wall, tie_columns: float, *, free_top: bool) -> BentStretch:
    """All of a wall, as a cantilever or spanning its height."""
    net = wall.length - sum(opening.width for opening in wall.openings)
    section = Section(wall.length, max(net, wall.thickness), tie_columns)
    free = FreeTop(0.0, wall.length, None, wall.height, 0.0) if free_top else None
    return BentStretch(wall, 0.0, wall.length, section, free)


def mullions(piers: Sequence[Pier], ties: Sequence[float]) -> Iterator[BentStretch]:
    """Each pier of a wall that lies between two others."""
    for pier in piers[1:-1]:
        reach = pier.wall.thickness / 2
        own_ties = sum(pier.start - reach <= at <= pier.end + reach for at in ties)
        section = Section(pier.length, pier.length, own_ties)
        yield BentStretch(pier.wall, *pier.carries, section, is_mullion=True)


def shared_ends(building: Building) -> dict[Wall, set[int]]:
    """The ends, 0 or 1, at which each wall has one tie column with the next wall in line."""
    walls = [wall for wall in building.walls if building.ties[wall.row]]
    ends = shapely.points(np.reshape([(wall.start, wall.end) for wall in walls], (-1, 2)))
    reach = sizes.UNSEATED * building.centimetre
    found: dict[Wall, set[int]] = defaultdict(set)
    for own, near in shapely.STRtree(ends).query(ends, "dwithin", reach).T.tolist():
        wall, other = walls[own // 2], walls[near // 2]
        if other is wall or other.storey != wall.storey:
            continue
        if (there := in_line(wall, other)) and shared(there, (0.0, wall.length)) > -reach / 2:
            found[wall].add(own % 2)
    return found


def with_overhangs(stretch: BentStretch, overhangs: Sequence[Overhang]) -> BentStretch:
    """A free stretch, with its part of the overhangs that hang from it."""
    hanging = []
    for own in overhangs:
        common = shared((own.start, own.end), (stretch.start, stretch.end))
        if own.end > own.start and common > 0:
            hanging.append((own.reach, own.moments * common / (own.end - own.start)))
        elif own.end == own.start and common == 0:
            hanging.append((own.reach, own.moments))
    if not stretch.free or not hanging:
        return stretch
    reaches, moments = zip(*hanging, strict=True)
    return replace(
        stretch, overhang=Overhang(stretch.start, stretch.end, max(reaches), sum(moments))
    )


def parts(
    wall: Wall,
    ties: Sequence[float],
    halved: Set[int],
    free_tops: Sequence[FreeTop],
    overhangs: Sequence[Overhang],
    centimetre: float,
) -> Iterator[BentStretch]:
    """The free stretches of a bearing wall, and those that hold an overhang.

    `halved` are the ends of the wall whose tie column it shares.
    """
    slack = sizes.UNSEATED * centimetre
    for free in free_tops:
        section = _section(wall, ties, halved, (free.start, free.end), slack)
        yield BentStretch(wall, free.start, free.end, section, free=free)
    for overhang in _sharing_tie_columns(overhangs, ties, slack):
        start, end = (min(max(at, 0.0), wall.length) for at in (overhang.start, overhang.end))
        section = _section(wall, ties, halved, (start, end), slack)
        yield BentStretch(wall, start, end, section, overhang=overhang)


def _bounding(ties: Sequence[float], stretch: Stretch, slack: float) -> range:
    """The positions of the tie columns in a stretch, and of the nearest one past each end."""
    if not ties:
        return range(0)
    before = [number for number, at in enumerate(ties) if at <= stretch[0] + slack]
    after = [number for number, at in enumerate(ties) if at >= stretch[1] - slack]
    first, last = sorted((max(before, default=0), min(after, default=len(ties) - 1)))
    return range(first, last + 1)


def _sharing_tie_columns(
    overhangs: Sequence[Overhang], ties: Sequence[float], slack: float
) -> list[Overhang]:
    """Overhangs that lean on the same tie column, as one, so that it is not counted twice."""
    found: list[Overhang] = []
    taken = range(0)
    for overhang in overhangs:
        own = _bounding(ties, (overhang.start, overhang.end), slack)
        if found and set(own) & set(taken):
            last = found.pop()
            reach, moments = max(last.reach, overhang.reach), last.moments + overhang.moments
            found.append(Overhang(last.start, overhang.end, reach, moments))
        else:
            found.append(overhang)
        taken = own
    return found


def _section(
    wall: Wall, ties: Sequence[float], halved: Set[int], stretch: Stretch, slack: float
) -> Section:
    """The tie columns that bound a stretch, with the masonry up to halfway to the next ones."""
    bounding = _bounding(ties, stretch, slack)
    if bounding:
        halfway = [0.0, *((left + right) / 2 for left, right in pairwise(ties)), wall.length]
        low, high = halfway[bounding.start], halfway[bounding.stop]
    else:
        low = max(stretch[0] - wall.thickness, 0.0)
        high = min(stretch[1] + wall.thickness, wall.length)
    holes = 0.0
    for opening in wall.openings:
        if opening.offset is None:
            holes += opening.width
        else:
            holes += max(shared((low, high), (opening.offset, opening.offset + opening.width)), 0)
    end_ties = (0, len(ties) - 1)
    tie_columns = len(bounding) - sum(end_ties[end] in bounding for end in halved) / 2
    return Section(high - low, max(high - low - holes, wall.thickness), tie_columns)
