"""Vertical loads, from the slabs through lintels, beams and walls to the ground.

A load keeps its place along a wall, so one that stands on several gives each what lies over it.
"""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import shapely

from dictamen.base.errors import Problem
from dictamen.base.progress import counted
from dictamen.base.text import tr
from dictamen.building import sizes
from dictamen.building.beams import Station, beam_stations, lintel_stations, reactions
from dictamen.building.faults import coordinates, path_of, stop_at
from dictamen.building.junctions import axes_of, both_ways, in_line, near_pairs
from dictamen.building.model import Building, Point, Post, Seat, Slab, StructuralMember, Wall
from dictamen.building.read import by_storey
from dictamen.building.tributary import Bearing, Tributary, bearings_of, lines_of, tributaries

ACTIONS = ("D", "L", "Li", "U")
"""Dead, greatest live and instantaneous live load, and the wind's uplift as a positive number."""

Carrier = StructuralMember | Post
_PARTITION_STEP = 25.0
"""In cm."""


@dataclass(frozen=True, slots=True)
class Load:
    """An amount of each of `ACTIONS`, spread from `start` to `end` along what carries it.

    Its `source` is a part of a slab, another member, or the carrier itself for its own weight.
    """

    source: Tributary | Carrier
    start: float
    end: float
    amounts: Any


@dataclass(frozen=True, slots=True, eq=False)
class TakeDown:
    """Unfactored loads. Lists run over the storeys, from the ground up."""

    bearings: list[list[Bearing]] = field(default_factory=list)
    tributaries: list[Tributary] = field(default_factory=list)
    covers: list[Any] = field(default_factory=list)
    """The plan of all the slabs over each storey, its own included."""
    stations: dict[StructuralMember, list[Station]] = field(default_factory=dict)
    loads: dict[Carrier, list[Load]] = field(default_factory=lambda: defaultdict(list))
    applied: Any = field(default_factory=lambda: np.zeros(len(ACTIONS)))
    """All that the building weighs and carries."""
    grounded: Any = field(default_factory=lambda: np.zeros(len(ACTIONS)))
    """All that reaches the ground."""
    findings: list[Problem] = field(default_factory=list)
    """What blocks the verdict, and does not stop the analysis."""

    def total(self, carrier: Carrier) -> Any:
        """Each of `ACTIONS` at the base of a wall or post, or on a whole beam."""
        return sum((load.amounts for load in self.loads.get(carrier, ())), np.zeros(len(ACTIONS)))

    def put(self, on: Carrier, source: Carrier, ends: tuple[Point, Point], amounts: Any) -> None:
        if isinstance(on, Post):
            self.loads[on].append(Load(source, 0.0, 0.0, amounts))
        else:
            start, end = sorted(min(max(on.offset_of(point), 0.0), on.length) for point in ends)
            self.loads[on].append(Load(source, start, end, amounts))


def take_down(building: Building, uplift: float = 0.0) -> TakeDown:
    """Raises `InputError` for a load with no way to the ground."""
    done, centimetre, count = TakeDown(), building.centimetre, len(building.storeys)
    faults: list[Problem] = []
    met = both_ways(building.junctions)
    walls, beams = by_storey(building.walls), by_storey(building.beams)
    lintels, posts = by_storey(building.lintels), by_storey(building.posts)
    slabs = by_storey(building.slabs)
    for member in (*building.walls, *building.beams):
        own = np.array([member.weight, 0.0, 0.0, 0.0])
        done.loads[member].append(Load(member, 0.0, member.length, own))
        done.applied[0] += member.weight
    for storey in counted(tr("Taking the loads down"), range(count)[::-1]):
        frame = [*(wall for wall in walls[storey] if wall.structural), *beams[storey]]
        bearings = list(bearings_of([*frame, *lintels[storey]], met, centimetre))
        regions = list(tributaries(slabs[storey], bearings, centimetre, faults))
        done.bearings.insert(0, bearings)
        done.tributaries.extend(regions)
        _load_slabs(done, slabs[storey], regions, uplift)
        above = walls[storey + 1]
        for wall in above:
            _pass_down(done, wall, building.seats[wall.row])
        if not faults:
            partitions = [wall for wall in above if not building.seats[wall.row]]
            faults += _stand_on_slabs(done, partitions, bearings, regions, centimetre)
        faults += _stand_posts(done, posts[storey + 1], posts[storey], frame, centimetre)
        stations = beam_stations(beams[storey], posts[storey], met, centimetre, faults)
        stations |= {lintel: lintel_stations(lintel) for lintel in lintels[storey]}
        done.stations.update(stations)
        for span, held_at in reversed(stations.items()):
            _pass_along(done, span, held_at, centimetre)
    stop_at(faults)
    done.grounded[:] = sum(map(done.total, walls[0])) + sum(map(done.total, posts[0]))
    if not np.allclose(done.grounded, done.applied, rtol=sizes.ROUNDING, atol=0):
        cause = tr("The loads that reach the ground do not balance those applied.")
        stop_at([Problem(cause, path=("slabs",))])
    return done


def _load_slabs(
    done: TakeDown, slabs: Sequence[Slab], regions: Sequence[Tributary], uplift: float
) -> None:
    shapes = np.array([slab.shape for slab in slabs], object)
    over = done.covers[0] if done.covers else None
    done.covers.insert(0, shapely.union_all([*shapes, over]))
    for slab, bare in zip(slabs, _bare_areas(shapes, over if uplift else None), strict=True):
        area = slab.shape.area
        done.applied[:] += (
            area * slab.dead,
            area * slab.live,
            area * slab.live_instant,
            bare * uplift,
        )
    parts = np.array([part.region for part in regions], object)
    for part, bare in zip(regions, _bare_areas(parts, over if uplift else None), strict=True):
        slab, bearing, area = part.slab, part.bearing, part.area
        amounts = np.array([area * slab.dead, area * slab.live, area * slab.live_instant, 0.0])
        amounts[3] = bare * uplift
        low, high = (
            min(max(at, 0.0), bearing.member.length) for at in (bearing.start, bearing.end)
        )
        # Centred on the region, so that a beam's reactions are those of the true load.
        centre = min(max(bearing.member.offset_of(part.centre), low), high)
        half = min(centre - low, high - centre)
        done.loads[bearing.member].append(Load(part, centre - half, centre + half, amounts))


def _bare_areas(shapes: Any, cover: Any) -> list[float]:
    """The area of each shape that no slab above shelters."""
    areas = shapely.area(shapes)
    if cover is not None:
        shapely.prepare(cover)
        sheltered = shapely.covers(cover, shapes)
        partly = ~sheltered & shapely.intersects(cover, shapes)
        areas[sheltered] = 0.0
        left = shapely.area(shapely.difference(shapes[partly], cover))
        areas[partly] = np.where(left > areas[partly] * 1e-9, left, 0.0)
    return list(areas.tolist())


def _pass_down(done: TakeDown, wall: Wall, seats: Sequence[Seat]) -> None:
    slack = wall.length * 1e-9
    for start, end, amounts in _merged(done.loads[wall]) if seats else ():
        if end - start <= slack:
            under = [seat for seat in seats if seat.start - slack <= start <= seat.end + slack]
            parts = [(seat, start, start, 1 / len(under)) for seat in under]
        else:
            within = ((seat, max(seat.start, start), min(seat.end, end)) for seat in seats)
            parts = [(s, a, b, (b - a) / (end - start)) for s, a, b in within if b > a]
        for seat, low, high, share in parts:
            done.put(seat.on, wall, (wall.at(low), wall.at(high)), amounts * share)


def _merged(loads: Iterable[Load]) -> Iterable[tuple[float, float, Any]]:
    """Loads over the same stretch as one, so that their number does not grow with the storeys."""
    found: dict[tuple[float, float], Any] = {}
    for load in loads:
        found[load.start, load.end] = found.get((load.start, load.end), 0.0) + load.amounts
    return ((start, end, amounts) for (start, end), amounts in found.items())


def _pass_along(
    done: TakeDown, span: StructuralMember, stations: Sequence[Station], centimetre: float
) -> None:
    taken: dict[Station, Any] = {}
    for load in done.loads[span]:
        for station, share in reactions(stations, load.start, load.end, centimetre):
            taken[station] = taken.get(station, 0.0) + load.amounts * share
    for station, amounts in taken.items():
        point = span.at(station.offset)
        for on in station.on:
            done.put(on, span, (point, point), amounts / len(station.on))


def _stand_on_slabs(
    done: TakeDown,
    walls: Sequence[Wall],
    bearings: Sequence[Bearing],
    regions: Sequence[Tributary],
    centimetre: float,
) -> Iterable[Problem]:
    """Each part of a partition loads the member that it runs over, or goes where the slab goes."""
    if not walls:
        return
    tree = shapely.STRtree([part.region for part in regions])
    lines = shapely.STRtree(shapely.linestrings(lines_of(bearings)))
    thickest = max(bearing.member.thickness for bearing in bearings)
    for wall in walls:
        count = math.ceil(round(wall.length / (_PARTITION_STEP * centimetre), 6))
        points = [wall.at(wall.length * (number + 0.5) / count) for number in range(count)]
        shapes = shapely.points(points)
        _, distances = tree.query_nearest(shapes, return_distance=True, all_matches=False)
        if distances.max() > wall.thickness + sizes.MISS * centimetre:
            cause = tr("It is in the air at {p}: no slab, wall or beam is under it.").format(
                p=coordinates(points[distances.argmax()])
            )
            remedy = tr("Check its place and its storey.")
            yield Problem(cause, remedy, path=path_of(wall))
            continue
        slack = 1000 * sizes.ROUNDING * centimetre
        carriers: dict[int, list[StructuralMember]] = defaultdict(list)
        near = lines.query(shapes, "dwithin", max(wall.thickness, thickest) / 2 + slack)
        for number, line in near.T.tolist():
            bearing = bearings[line]
            there = in_line(wall, bearing.member, (bearing.start, bearing.end))
            if there and there[0] - slack <= wall.offset_of(points[number]) <= there[1] + slack:
                carriers[number].append(bearing.member)
        seated = set(carriers)
        # A point on the line between two regions loads both alike.
        for number, part in tree.query(shapes, "dwithin", distances + slack).T.tolist():
            if number not in seated:
                carriers[number].append(regions[part].bearing.member)
        weight = done.total(wall) / count
        for number, under in carriers.items():
            for member in under:
                done.put(member, wall, (points[number], points[number]), weight / len(under))


def _stand_posts(
    done: TakeDown,
    posts: Sequence[Post],
    below: Sequence[Post],
    frame: Sequence[StructuralMember],
    centimetre: float,
) -> Iterable[Problem]:
    loaded = [post for post in posts if done.loads.get(post)]
    if not loaded:
        return
    carriers: list[Carrier] = [*below, *frame]
    shapes = np.array([*(shapely.Point(post.point) for post in below), *axes_of(frame)], object)
    reach = max(member.thickness for member in frame) / 2 + sizes.MISS * centimetre
    under: Mapping[int, list[Carrier]] = defaultdict(list)
    for number, carrier in near_pairs(shapely.points([p.point for p in loaded]), shapes, reach):
        under[number].append(carriers[carrier])
    for number, post in enumerate(loaded):
        firmest = [on for on in under[number] if isinstance(on, Post | Wall)] or under[number]
        for on in firmest:
            done.put(on, post, (post.point, post.point), done.total(post) / len(firmest))
        if not firmest:
            cause = tr("It carries a beam in storey {n}, and no wall, beam or post is under it.")
            yield Problem(cause.format(n=post.storey + 1), path=path_of(post))
