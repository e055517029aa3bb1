"""The gaps in a line of walls that a lintel is taken to span."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import shapely

from dictamen.building import sizes
from dictamen.building.junctions import axes_of, extent, in_line, meeting, near_pairs, shared
from dictamen.building.model import (
    Carrier,
    Junction,
    Lintel,
    Point,
    Post,
    Stretch,
    StructuralMember,
    Wall,
)

_JAMB = 20.0
"""In cm. A cross wall this near to the side of a gap is part of that side."""


@dataclass(frozen=True, slots=True)
class _WallEnd:
    """An end of a wall, and what lies ahead of it. Distances run out from that end."""

    wall: Wall
    ray: StructuralMember
    """From the end, as far as a lintel could reach."""
    is_free: bool
    """No cross wall or beam meets it."""
    walls_in_line: list[tuple[float, Wall]]
    beams_in_line: list[Stretch]
    across: list[tuple[float, Carrier]]


def find_lintels(
    members: Sequence[StructuralMember],
    met: Mapping[StructuralMember, list[Junction]],
    posts: Sequence[Post],
    above: Sequence[Wall],
    floor: Any,
    centimetre: float,
) -> list[Lintel]:
    """Those of a storey, whose slabs cover `floor` and carry the bearing walls `above`."""
    ends = _wall_ends(members, met, posts, centimetre)
    lintels = [lintel for end in ends for lintel in _between_walls(end, centimetre)]
    corners = [end for end in ends if not end.walls_in_line]
    over = walls_over([end.ray for end in corners], above)
    waiting = []
    for end, walls in zip(corners, over, strict=True):
        if lintel := _at_a_corner(end, end.across, walls, floor, centimetre):
            lintels.append(lintel)
        else:
            waiting.append((end, walls))
    # Where two doors meet at a junction, one lintel rests on the other.
    firm = [own for own in lintels if all(isinstance(end, Wall | Post) for end in own.ends)]
    crossed = _crossings([end.ray for end, _ in waiting], firm, centimetre)
    for (end, walls), across in zip(waiting, crossed, strict=True):
        if across and (lintel := _at_a_corner(end, end.across + across, walls, floor, centimetre)):
            lintels.append(lintel)
    return lintels


def _wall_ends(
    members: Sequence[StructuralMember],
    met: Mapping[StructuralMember, list[Junction]],
    posts: Sequence[Post],
    centimetre: float,
) -> list[_WallEnd]:
    widest, least = (sizes.LINTEL + sizes.ROUNDING) * centimetre, sizes.ROUNDING * centimetre
    reach = {member: extent(member, met[member]) for member in members}
    ends = []
    for wall in (member for member in members if isinstance(member, Wall)):
        crossed = [own.first_offset for own in met[wall] if not own.in_line]
        continued = [o.first_offset for o in met[wall] if o.in_line and isinstance(o.second, Wall)]
        for edge, far in zip(reach[wall], (-widest, wall.length + widest), strict=True):
            if edge in continued:
                continue
            ray = wall.part(edge, far)
            is_free = all(abs(at - edge) > sizes.UNSEATED * centimetre for at in crossed)
            ends.append(_WallEnd(wall, ray, is_free, [], [], []))
    if not ends:
        return ends
    rays, miss = axes_of([end.ray for end in ends]), (sizes.MISS + sizes.ROUNDING) * centimetre
    thickest = max(member.thickness for member in members)
    for position, number in near_pairs(rays, axes_of(members), thickest / 2 + miss):
        end, other = ends[position], members[number]
        if other is end.wall:
            continue
        if there := in_line(end.ray, other, reach[other]):
            if shared(there, (0, end.ray.length)) <= -least:
                continue
            if isinstance(other, Wall):
                end.walls_in_line.append((there[0], other))
            else:
                end.beams_in_line.append(there)
        elif (crossing := meeting(end.ray, other, miss)) and not crossing.in_line:
            end.across.append((crossing.first_offset, other))
    if posts:
        points = shapely.points([post.point for post in posts])
        for position, number in near_pairs(rays, points, thickest / 2 + miss):
            end, post = ends[position], posts[number]
            end.across.append((end.ray.offset_of(post.point), post))
    return ends


def _has_a_beam(end: _WallEnd, gap: float, centimetre: float) -> bool:
    """A beam that only juts into a gap does not span it, from whichever side it comes."""
    jutting = min(sizes.UNSEATED * centimetre, gap / 2) + sizes.ROUNDING * centimetre
    return any(shared(beam, (0, gap)) > jutting for beam in end.beams_in_line)


def _between_walls(end: _WallEnd, centimetre: float) -> Iterator[Lintel]:
    """Over the gap to the next wall in line, in one span or one to each wall that ends in it."""
    if not end.walls_in_line:
        return
    gap, other = min(end.walls_in_line, key=lambda pair: round(pair[0] / centimetre, 6))
    is_open = gap > sizes.ROUNDING * centimetre and not _has_a_beam(end, gap, centimetre)
    if not is_open or end.wall.row > other.row:
        return
    clear = (_JAMB + sizes.ROUNDING) * centimetre
    supports: list[tuple[Point, Carrier]] = [(end.ray.start, end.wall)]
    reached = 0.0
    for at, support in sorted(end.across, key=lambda pair: pair[0]):
        if isinstance(support, Wall) and reached + clear < at < gap - clear:
            supports.append((end.ray.at(at), support))
            reached = at
    supports.append((other.at(other.offset_of(end.ray.at(gap))), other))
    thickness, jambs = min(end.wall.thickness, other.thickness), (end.wall, other)
    for (start, first), (stop, second) in pairwise(supports):
        name = f"{first.id}–{second.id}"
        yield Lintel(name, other.storey, start, stop, thickness, 0.0, (first, second), jambs)


def _at_a_corner(
    end: _WallEnd,
    across: Sequence[tuple[float, Carrier]],
    over: Sequence[Stretch],
    floor: Any,
    centimetre: float,
) -> Lintel | None:
    """From a wall's end to what crosses its line: at a door, in a facade or under a wall."""
    wall, ray, slack = end.wall, end.ray, sizes.ROUNDING * centimetre
    ahead = [pair for pair in across if wall.thickness / 2 + slack < pair[0] <= ray.length]
    if not ahead:
        return None
    # Where a beam lies on a wall, the lintel rests on the wall.
    gap = min(at for at, _ in ahead)
    nearest = [support for at, support in ahead if at - gap <= sizes.MISS * centimetre]
    support = next((own for own in nearest if isinstance(own, Wall | Post)), nearest[0])
    if _has_a_beam(end, gap, centimetre):
        return None
    loaded = sum(max(shared(stretch, (0, gap)), 0.0) for stretch in over)
    carries_a_wall = loaded > sizes.UNSEATED * centimetre + slack
    slab_sides = _slab_sides(ray, gap / 2, floor, centimetre)
    is_narrow = gap <= sizes.DOOR * centimetre + slack
    is_a_door = is_narrow and end.is_free and slab_sides > 0
    in_a_facade = slab_sides == 1 and (is_narrow or end.is_free)
    on_masonry = isinstance(support, Wall | Post | Lintel)
    if not (carries_a_wall or (on_masonry and (is_a_door or in_a_facade))):
        return None
    name, ends = f"{wall.id}–{support.id}", (wall, support)
    return Lintel(name, wall.storey, ray.start, ray.at(gap), wall.thickness, 0.0, ends, (wall,))


def _slab_sides(line: StructuralMember, offset: float, floor: Any, centimetre: float) -> int:
    """On how many sides of a line, at one place, there is slab."""
    (x, y), (dx, dy) = line.at(offset), line.along
    aside = line.thickness / 2 + 2 * sizes.MISS * centimetre
    xs, ys = (x - dy * aside, x + dy * aside), (y + dx * aside, y - dx * aside)
    return int(shapely.intersects_xy(floor, xs, ys).sum())


def walls_over(
    lines: Sequence[StructuralMember], above: Sequence[StructuralMember]
) -> list[list[Stretch]]:
    """The stretches of each line that a wall stands on."""
    found: list[list[Stretch]] = [[] for _ in lines]
    if lines and above:
        reach = max(member.thickness for member in (*lines, *above)) / 2
        for line, wall in near_pairs(axes_of(lines), axes_of(above), reach):
            if there := in_line(lines[line], above[wall]):
                found[line].append(there)
    return found


def _crossings(
    rays: Sequence[StructuralMember], lintels: Sequence[Lintel], centimetre: float
) -> list[list[tuple[float, Carrier]]]:
    found: dict[int, list[tuple[float, Carrier]]] = defaultdict(list)
    if rays and lintels:
        for ray, lintel in near_pairs(axes_of(rays), axes_of(lintels), 0.0):
            crossing = meeting(rays[ray], lintels[lintel], sizes.ROUNDING * centimetre)
            if crossing and not crossing.in_line:
                found[ray].append((crossing.first_offset, lintels[lintel]))
    return [found[ray] for ray in range(len(rays))]


def under_the_floor(
    lintels: Sequence[Lintel],
    held: Mapping[Wall, Sequence[Stretch]],
    above: Sequence[Wall],
    floor: Any,
    centimetre: float,
) -> list[Lintel]:
    """The lintels without those over a gate in a garden wall, which carry nothing."""

    def is_held(wall: Wall, lintel: Lintel) -> bool:
        at = wall.offset_of(lintel.at(lintel.length / 2))
        at, slack = min(max(at, 0.0), wall.length), sizes.MISS * centimetre
        return any(low - slack <= at <= high + slack for low, high in held[wall])

    return [
        lintel
        for lintel, over in zip(lintels, walls_over(lintels, above), strict=True)
        if all(is_held(wall, lintel) for wall in lintel.jambs)
        or _slab_sides(lintel, lintel.length / 2, floor, centimetre)
        or any(shared(stretch, (0, lintel.length)) > 0 for stretch in over)
    ]
