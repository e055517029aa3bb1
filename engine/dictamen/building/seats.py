"""What each wall and post of an upper storey stands on."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import Any

import numpy as np
import shapely

from dictamen.base.errors import Problem
from dictamen.base.text import message, tr
from dictamen.building import sizes
from dictamen.building.faults import coordinates, path_of
from dictamen.building.junctions import axes_of, in_line, near_pairs, without
from dictamen.building.model import (
    Beam,
    Carrier,
    Lintel,
    Post,
    Seat,
    Stretch,
    StructuralMember,
    Wall,
)

_SLIVER = 20.0
"""In cm. A wall's end over its neighbour's tie column does not stand on that neighbour."""
_ON_A_SLAB = message(
    "wall_on_slab",
    tr(
        "From {a} to {b} it stands on the slab alone, and a bearing wall needs a beam "
        "(commentary to NTCM 3.1.12)."
    ),
    designer=tr(
        "From {a} to {b} this bearing wall stands on the slab alone. Put a beam under it "
        "(commentary to NTCM 3.1.12)."
    ),
)
_IN_THE_AIR = message(
    "wall_in_the_air",
    tr("It is in the air from {a} to {b}: no bearing wall or beam is under it."),
    designer=tr("From {a} to {b} nothing is under it. Show what carries it."),
)


def find_seats(
    walls: Sequence[Wall], below: Mapping[StructuralMember, Stretch], centimetre: float
) -> Iterator[tuple[Wall, tuple[Seat, ...], Stretch | None]]:
    """Each wall with seats that cover it from end to end, or else with a stretch that has none.

    `below` gives each member's reach.
    """
    members = list(below)
    under: dict[int, list[StructuralMember]] = defaultdict(list)
    if walls and members:
        reach = max(member.thickness for member in (*walls, *members))
        for wall_number, number in near_pairs(axes_of(walls), axes_of(members), reach):
            under[wall_number].append(members[number])
    longest = (sizes.UNSEATED + sizes.ROUNDING) * centimetre
    for number, wall in enumerate(walls):
        seats = _stretches(wall, {member: below[member] for member in under[number]}, centimetre)
        loose = without((0, wall.length), [(seat.start, seat.end) for seat in seats], longest)
        seated = sum(seat.end - seat.start for seat in seats)
        if loose:
            yield wall, (), loose[0]
        elif seated < wall.length / 2 * (1 - sizes.ROUNDING):
            yield wall, (), (0.0, wall.length)
        else:
            yield wall, _end_to_end(wall, seats), None


def _stretches(
    wall: Wall, below: Mapping[StructuralMember, Stretch], centimetre: float
) -> list[Seat]:
    seats: list[Seat] = []
    least = min((_SLIVER + sizes.ROUNDING) * centimetre, wall.length / 4)
    for kind in (Wall, Beam, Lintel):
        for member, reach in below.items():
            if isinstance(member, kind) and (there := in_line(wall, member, reach)):
                within = max(there[0], 0.0), min(there[1], wall.length)
                free = without(within, [(seat.start, seat.end) for seat in seats], least)
                seats += (Seat(low, high, member) for low, high in free)
    return sorted(seats, key=lambda seat: seat.start)


def _end_to_end(wall: Wall, seats: Sequence[Seat]) -> tuple[Seat, ...]:
    joints = [(before.end + after.start) / 2 for before, after in pairwise(seats)]
    limits = pairwise([0.0, *joints, wall.length])
    return tuple(Seat(*ends, seat.on) for ends, seat in zip(limits, seats, strict=True))


def unseated(wall: Wall, stretch: Stretch, floor: Any, centimetre: float) -> Problem:
    """The finding on a bearing wall with no wall or beam under a stretch of it."""
    start, end = map(wall.at, stretch)
    reach = wall.thickness / 2 + sizes.MISS * centimetre
    on_a_slab = floor.buffer(reach).covers(shapely.LineString((start, end)))
    cause = _ON_A_SLAB if on_a_slab else _IN_THE_AIR
    remedy = tr("Add the beam that carries it, or correct its place.")
    told = cause.format(a=coordinates(start), b=coordinates(end))
    return Problem(told, remedy, path=path_of(wall))


def find_post_seats(
    posts: Sequence[Post],
    below: Sequence[Post],
    frame: Sequence[StructuralMember],
    centimetre: float,
) -> dict[Post, tuple[Carrier, ...]]:
    """The posts and walls under each post, or else the beams."""
    if not posts:
        return {}
    carriers: list[Carrier] = [*below, *frame]
    shapes = np.array([*(shapely.Point(post.point) for post in below), *axes_of(frame)], object)
    reach = max(member.thickness for member in frame) / 2 + sizes.MISS * centimetre
    under: dict[Post, list[Carrier]] = {post: [] for post in posts}
    for number, carrier in near_pairs(shapely.points([p.point for p in posts]), shapes, reach):
        under[posts[number]].append(carriers[carrier])
    return {
        post: tuple([on for on in found if isinstance(on, Post | Wall)] or found)
        for post, found in under.items()
    }
