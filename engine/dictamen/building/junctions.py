"""Where the members of a storey meet."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import Any

import numpy as np
import shapely

from dictamen.base import limits
from dictamen.base.errors import Problem
from dictamen.base.lengths import Lengths
from dictamen.base.text import message, tr
from dictamen.building import sizes
from dictamen.building.faults import name_of, path_of
from dictamen.building.model import Junction, StructuralMember
from dictamen.building.model import Stretch as Stretch

_BATCH = 256
_OVERLAP = message(
    "members_overlap",
    tr("It overlaps {other} over a length of {n}."),
    designer=tr("It takes the same place as {other}. Show where each one ends."),
)


def axes_of(members: Sequence[StructuralMember]) -> Any:
    """Each member's axis, as an array of Shapely lines."""
    return shapely.linestrings(np.array([(m.start, m.end) for m in members]).reshape(-1, 2, 2))


def near_pairs(first: Any, second: Any, distance: float) -> Iterator[tuple[int, int]]:
    """The positions of the shapes, one from each array, that lie within a distance, in order."""
    tree, room = shapely.STRtree(second), sizes.NEIGHBOURS * (len(first) + len(second))
    for start in range(0, len(first), _BATCH):
        found = tree.query(first[start : start + _BATCH], "dwithin", distance)
        if (room := room - found.shape[1]) < 0:
            what = tr("The number of members that touch each member")
            remedy = tr("Look for repeated walls, and check the unit of the coordinates.")
            raise limits.past_limit(what, str(sizes.NEIGHBOURS), "", remedy=remedy)
        yield from sorted(zip((found[0] + start).tolist(), found[1].tolist(), strict=True))


def in_line(
    member: StructuralMember, other: StructuralMember, of_other: Stretch | None = None
) -> Stretch | None:
    """Where another member, or a stretch of it, lies along this one, if they share a line."""
    (ux, uy), (vx, vy) = member.along, other.along
    if abs(ux * vy - uy * vx) > sizes.PARALLEL:
        return None
    low, high = sorted(member.offset_of(other.at(end)) for end in of_other or (0, other.length))
    nearest = member.at((max(low, 0) + min(high, member.length)) / 2)
    apart = math.dist(nearest, other.at(other.offset_of(nearest)))
    thickest = max(member.thickness, other.thickness)
    return (low, high) if apart <= thickest / 2 * (1 + sizes.ROUNDING) else None


def shared(stretch: Stretch, other: Stretch) -> float:
    """The length that two stretches have in common. It is negative across a gap."""
    return min(stretch[1], other[1]) - max(stretch[0], other[0])


def find_junctions(members: Sequence[StructuralMember], centimetre: float) -> list[Junction]:
    """Every meeting of two members of one storey."""
    if not members:
        return []
    miss, axes = (sizes.MISS + sizes.ROUNDING) * centimetre, axes_of(members)
    reach = max(member.thickness for member in members) + 2 * miss
    pairs = near_pairs(axes, axes, reach)
    return list(filter(None, (meeting(members[i], members[j], miss) for i, j in pairs if i < j)))


def meeting(first: StructuralMember, second: StructuralMember, miss: float) -> Junction | None:
    """Where two members meet, if each comes within `miss` of the other's face."""
    if beside := in_line(first, second):
        if shared(beside, (0, first.length)) < -miss:
            return None
        middle = (max(beside[0], 0) + min(beside[1], first.length)) / 2
        return Junction(first, second, middle, second.offset_of(first.at(middle)), True)
    (ux, uy), (vx, vy) = first.along, second.along
    if abs(sine := ux * vy - uy * vx) <= sizes.PARALLEL:
        return None
    dx, dy = second.start[0] - first.start[0], second.start[1] - first.start[1]
    offsets = (dx * vy - dy * vx) / sine, (dx * uy - dy * ux) / sine
    if all(
        abs(offset - member.length / 2) <= (member.length + other.thickness) / 2 + miss
        for offset, member, other in zip(offsets, (first, second), (second, first), strict=True)
    ):
        return Junction(first, second, *offsets, False)
    # At a slight bend, axes whose ends nearly touch may cross far from them.
    ends = ((a, b) for a in (0.0, first.length) for b in (0.0, second.length))
    touching = (pair for pair in ends if math.dist(first.at(pair[0]), second.at(pair[1])) <= miss)
    return next((Junction(first, second, *pair, False) for pair in touching), None)


def both_ways(junctions: Iterable[Junction]) -> dict[StructuralMember, list[Junction]]:
    """Each member's junctions, turned so that it is the `first` of them."""
    found: dict[StructuralMember, list[Junction]] = defaultdict(list)
    for met in junctions:
        found[met.first].append(met)
        found[met.second].append(
            Junction(met.second, met.first, met.second_offset, met.first_offset, met.in_line)
        )
    return found


def overlaps(
    junctions: Iterable[Junction], centimetre: float
) -> Iterator[tuple[Junction, Problem]]:
    """Each junction at which a wall lies in another wall, or a beam in another beam."""
    for met in junctions:
        if met.in_line and type(met.first) is type(met.second):
            common = shared(in_line(met.first, met.second) or (0, 0), (0, met.first.length))
            shorter = min(met.first.length, met.second.length)
            if common > min((sizes.SHARED_END + sizes.ROUNDING) * centimetre, 0.75 * shorter):
                cause = _OVERLAP.format(other=name_of(met.first), n=Lengths(common))
                remedy = tr("Shorten or remove one of them.")
                yield met, Problem(cause, remedy, path=path_of(met.second))


def extent(member: StructuralMember, junctions: Sequence[Junction]) -> Stretch:
    """A member's reach: out to the axes that it meets, and halfway to its like in line."""
    offsets = [met.first_offset for met in junctions if not met.in_line]
    low, high = min([0.0, *offsets]), max([member.length, *offsets])
    for met in junctions:
        if met.in_line and type(met.second) is type(member):
            first_half = met.first_offset < member.length / 2
            low, high = (met.first_offset, high) if first_half else (low, met.first_offset)
    return low, high


def without(stretch: Stretch, taken: Iterable[Stretch], least: float) -> list[Stretch]:
    """What is left of a stretch, in parts longer than `least`."""
    parts, reached = [], stretch[0]
    for low, high in (*sorted(taken), (stretch[1], stretch[1])):
        parts.append((reached, min(low, stretch[1])))
        reached = max(reached, high)
    return [(low, high) for low, high in parts if high - low > least]


def cut_at(stretch: Stretch, offsets: Iterable[float], least: float) -> list[Stretch]:
    nodes = [stretch[0]]
    for offset in sorted(offsets):
        if nodes[-1] + least < offset < stretch[1] - least:
            nodes.append(offset)
    return list(pairwise([*nodes, stretch[1]]))


def united(stretches: Iterable[Stretch], apart: float) -> list[Stretch]:
    """The stretches in order, with those that lie no more than `apart` joined into one."""
    found: list[Stretch] = []
    for low, high in sorted(stretches):
        if found and low - found[-1][1] <= apart:
            found[-1] = found[-1][0], max(found[-1][1], high)
        else:
            found.append((low, high))
    return found


def stretches_in(member: StructuralMember, region: Any) -> list[Stretch]:
    """The stretches of a member's axis that lie in a Shapely region."""
    inside = shapely.intersection(shapely.LineString((member.start, member.end)), region)
    found = []
    for part in shapely.get_parts(inside):
        offsets = [member.offset_of(point) for point in shapely.get_coordinates(part).tolist()]
        if offsets and max(offsets) > min(offsets):
            found.append((max(min(offsets), 0.0), min(max(offsets), member.length)))
    return united(found, member.length * sizes.ROUNDING)
