"""The moment of a canopy, an eave or a balcony on its wall, where no slab runs on behind.

The slab is cut into strips across its support. A strip is a cantilever if it ends at a free edge,
no slab at its level runs on behind the support, and it cannot span sideways instead. Of two
cantilevers back to back, the wall takes what the weight of one leaves unbalanced of the other.
"""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import pairwise
from typing import Any

import numpy as np
import shapely

from dictamen.building import sizes
from dictamen.building.analysis import Analysis
from dictamen.building.assumptions import slab_overhangs
from dictamen.building.junctions import axes_of, in_line
from dictamen.building.model import Building, Point, Slab, StructuralMember, Wall
from dictamen.building.tributary import Tributary

# In cm.
_STRIP = 25.0
_SIDEWAYS_SPAN = {"both": 600.0, "x": 400.0, "y": 400.0}
"""The longest span along the wall at which a slab, or a trimmer of its joists, carries itself."""
_LEAST_BACK_SPAN = 50.0
_STEP = 20.0
"""Slabs whose levels differ by more than this at a support pass no moment to each other."""


@dataclass(frozen=True, slots=True)
class Overhang:
    """What a wall holds from `start` to `end` along it."""

    start: float
    end: float
    reach: float
    """The farthest edge, from the wall's axis."""
    moments: Any
    """About that axis, unfactored: of the dead, greatest live and instantaneous live load."""


@dataclass(frozen=True, slots=True)
class _Floor:
    """A storey's slabs, alone and as one shape, the axes of their supports, and their loads."""

    slabs: Sequence[Slab]
    shape: Any
    supports: Any
    places: Any
    loads: Any
    centimetre: float


@dataclass(frozen=True, slots=True)
class _Strip:
    """A strip that ends at a free edge, on one side of its support."""

    overhang: Overhang
    slab_moment: float
    """Of the slab's dead load alone, which is all that can be counted on to balance another."""
    has_slab_behind: bool
    spans_sideways: Callable[[], bool]


def overhang_moments(analysis: Analysis) -> dict[Wall, list[Overhang]]:
    """The overhangs that each wall holds, its share of those over a gap beside it included."""
    building, takedown = analysis.building, analysis.takedown
    least = sizes.SHORT_OVERHANG * building.centimetre
    members = dict.fromkeys(member for member, _ in slab_overhangs(takedown.tributaries, least))
    parts: dict[StructuralMember, list[Tributary]] = defaultdict(list)
    for part in takedown.tributaries:
        parts[part.bearing.member].append(part)
    floors = {storey: _floor(building, storey) for storey in {member.storey for member in members}}
    found: dict[Wall, list[Overhang]] = defaultdict(list)
    for member in members:
        for strip in _cantilevers(member, parts[member], floors[member.storey]):
            for wall, share in _on_walls(analysis, member, strip):
                found[wall].append(share)
    return {wall: _joined(strips, least) for wall, strips in found.items()}


def _floor(building: Building, storey: int) -> _Floor:
    slabs = [slab for slab in building.slabs if slab.storey == storey]
    walls = [wall for wall in building.walls if wall.structural]
    frame = [own for own in (*walls, *building.beams, *building.lintels) if own.storey == storey]
    standing = list(_standing_loads(building, storey))
    return _Floor(
        slabs,
        _as_one(slabs, building.centimetre),
        shapely.multilinestrings(axes_of(frame)),
        np.array([place for place, _ in standing]).reshape(-1, 2),
        np.array([amounts for _, amounts in standing]).reshape(-1, 3),
        building.centimetre,
    )


def _as_one(slabs: Sequence[Slab], centimetre: float) -> Any:
    """The shape of some slabs together, with the slits between them closed."""
    shapes = [slab.shape for slab in slabs]
    return shapely.union_all(
        shapely.buffer(shapes, sizes.MISS * centimetre / 2, join_style="mitre")
    )


def _level_with(slab: Slab, point: Point, floor: _Floor) -> Any:
    """The shape of the floor's slabs that lie at the level of one of them, at a point."""

    def rise(own: Slab) -> float:
        return own.pitch.rise_at(point) if own.pitch else 0.0

    step = (_STEP + sizes.ROUNDING) * floor.centimetre
    level = [own for own in floor.slabs if abs(rise(own) - rise(slab)) <= step]
    return floor.shape if len(level) == len(floor.slabs) else _as_one(level, floor.centimetre)


def _standing_loads(building: Building, storey: int) -> Iterator[tuple[Point, Any]]:
    """What stands on a storey's slabs, such as a railing or a tank, as point loads: D, L and Li."""
    for wall in building.walls:
        if wall.storey == storey + 1 and not building.seats[wall.row]:
            count = math.ceil(wall.length / (_STRIP * building.centimetre))
            for number in range(count):
                yield wall.at(wall.length * (number + 0.5) / count), (wall.weight / count, 0, 0)
    for load in (load for load in building.applied_loads if load.storey == storey):
        count = max(math.ceil(load.length / (_STRIP * building.centimetre)), 1)
        amounts = np.array([load.dead, load.live, load.live_instant]) / count
        for share in ((np.arange(count) + 0.5) / count).tolist():
            x, y = (1 - share) * np.array(load.start) + share * np.array(load.end)
            yield (x, y), amounts


def _cantilevers(
    member: StructuralMember, parts: Sequence[Tributary], floor: _Floor
) -> Iterator[Overhang]:
    """The strips whose moment a support takes, from either side."""
    left, right = (dict(_strips(member, side, parts, floor)) for side in (1, -1))
    for number in sorted(left.keys() | right.keys()):
        both = [side[number] for side in (left, right) if number in side]
        if len(both) == 2 and not any(strip.spans_sideways() for strip in both):
            yield _unbalanced(*both)
            continue
        for strip in both:
            if not strip.has_slab_behind and not strip.spans_sideways():
                yield strip.overhang


def _unbalanced(first: _Strip, second: _Strip) -> Overhang:
    """The greater moment that one of two cantilevers leaves, with live load on it alone."""
    found = []
    for loaded, other in ((first, second), (second, first)):
        moments = loaded.overhang.moments.copy()
        if loaded.has_slab_behind:
            moments[0] = max(moments[0] - other.slab_moment, 0.0)
        found.append(replace(loaded.overhang, moments=moments))
    return max(found, key=lambda overhang: overhang.moments[:2].sum())


def _strips(
    member: StructuralMember, side: int, parts: Sequence[Tributary], floor: _Floor
) -> Iterator[tuple[int, _Strip]]:
    """The strips on one side that end at a free edge, each after its number along the member.

    Shapes are turned so that y runs out from the axis.
    """
    dx, dy = member.along
    turn = np.array([[dx, -dy * side], [dy, dx * side]])

    def turned(shape: Any) -> Any:
        return shapely.transform(shape, lambda points: (points - member.start) @ turn)

    regions = shapely.make_valid(turned(np.array([part.region for part in parts], object)))
    first, _, last, farthest = shapely.total_bounds(regions).tolist()
    if farthest <= sizes.SHORT_OVERHANG * floor.centimetre:
        return
    supports, centimetre = turned(floor.supports), floor.centimetre
    miss = sizes.MISS * centimetre
    per_area = np.array([(p.slab.dead, p.slab.live, p.slab.live_instant) for p in parts])
    along, out = ((floor.places - member.start) @ turn).T
    count = math.ceil(round((last - first) / (_STRIP * floor.centimetre), 6))
    cuts = np.linspace(first, last, count + 1).tolist()
    for number, (low, high) in enumerate(pairwise(cuts)):
        pieces = shapely.intersection(regions, shapely.box(low, 0, high, farthest))
        areas = shapely.area(pieces)
        if areas.sum() < (high - low) * floor.centimetre:
            continue
        there = areas > 0
        reach = float(shapely.total_bounds(pieces[there])[3])
        if reach <= sizes.SHORT_OVERHANG * centimetre:
            continue
        middle, own = (low + high) / 2, parts[int(areas.argmax())].slab
        slab = turned(_level_with(own, member.at(middle), floor))
        if shapely.intersects_xy(slab, middle, reach + miss):
            continue
        levers = shapely.get_y(shapely.centroid(pieces[there]))
        of_slab = (areas[there] * levers) @ per_area[there]
        past_the_edge = reach + member.thickness
        on_it = (low <= along) & (along < high) & (out > 0) & (out <= past_the_edge)
        overhang = Overhang(low, high, reach, of_slab + out[on_it] @ floor.loads[on_it])
        has_slab_behind = _slab_behind(middle, reach, slab, supports, centimetre)
        longest = _SIDEWAYS_SPAN[own.spans] * centimetre
        sideways = partial(_spans_sideways, middle, reach, longest, slab, supports, miss)
        yield number, _Strip(overhang, float(of_slab[0]), has_slab_behind, sideways)


def _spans_sideways(
    at: float, reach: float, longest: float, slab: Any, supports: Any, miss: float
) -> bool:
    """Whether a free edge has a support at each end, no more than `longest` apart.

    The edge of a void, as at a stair, also rests on the slab that runs past on either side.
    """
    inside, outside = reach - miss, reach + 2 * miss
    ahead = shapely.LineString([(at, outside), (at, outside + longest)])
    is_void = ahead.intersects(slab) or ahead.intersects(supports)
    span = 0.0
    for end in (at - longest, at + longest):
        distance = _to_a_support((at, inside), (end, inside), slab, supports, miss)
        beside = shapely.LineString([(at, outside), (end, outside)]).intersection(slab)
        if is_void and not beside.is_empty:
            distance = min(distance, beside.distance(shapely.Point(at, outside)))
        span += distance
    return span <= longest


def _slab_behind(at: float, reach: float, slab: Any, supports: Any, centimetre: float) -> bool:
    """Whether the slab runs on behind the support as far as it overhangs, or to another one.

    A back span under half of the overhang would lift its far support, and does not count.
    """
    miss = sizes.MISS * centimetre
    least = max(min(_LEAST_BACK_SPAN * centimetre, reach), reach / 2)
    if slab.covers(shapely.LineString([(at, 0), (at, -reach)])):
        return True
    if not slab.covers(shapely.LineString([(at, 0), (at, -least)])):
        return False
    return math.isfinite(_to_a_support((at, -least), (at, -reach - least), slab, supports, miss))


def _to_a_support(start: Point, end: Point, slab: Any, supports: Any, miss: float) -> float:
    """How far the slab runs unbroken from `start` to a support. Infinite if it reaches none."""
    ray = shapely.LineString([start, end])
    crossed = shapely.get_coordinates(shapely.intersection(ray, supports))
    distance = min((math.dist(start, point) for point in crossed.tolist()), default=math.inf)
    if math.isinf(distance):
        return distance
    to_its_face = shapely.LineString([start, ray.interpolate(max(distance - 3 * miss, 0.0))])
    return distance if to_its_face.length == 0 or slab.covers(to_its_face) else math.inf


def _on_walls(
    analysis: Analysis, member: StructuralMember, strip: Overhang
) -> Iterator[tuple[Wall, Overhang]]:
    """A lintel or a beam passes its twist to the walls in line with it, by the lever rule.

    A wall across it takes that moment in its own plane.
    """
    if isinstance(member, Wall):
        yield member, strip
        return
    middle, stations = (strip.start + strip.end) / 2, analysis.takedown.stations.get(member, [])
    before = [station for station in stations if station.offset <= middle][-1:]
    after = [station for station in stations if station.offset > middle][:1]
    shares = [1.0]
    if before and after:
        lever = (middle - before[0].offset) / (after[0].offset - before[0].offset)
        shares = [1 - lever, lever]
    for station, share in zip((*before, *after), shares, strict=False):
        walls = [on for on in station.on if isinstance(on, Wall)]
        if all(in_line(member, wall) for wall in walls):
            for wall in walls:
                at = wall.offset_of(member.at(station.offset))
                yield wall, Overhang(at, at, strip.reach, strip.moments * share / len(walls))


def _joined(strips: Sequence[Overhang], gap: float) -> list[Overhang]:
    """Strips side by side, as one overhang."""
    found: list[Overhang] = []
    for strip in sorted(strips, key=lambda strip: strip.start):
        if found and strip.start <= found[-1].end + gap:
            last = found.pop()
            end, reach = max(last.end, strip.end), max(last.reach, strip.reach)
            found.append(Overhang(last.start, end, reach, last.moments + strip.moments))
        else:
            found.append(strip)
    return found
