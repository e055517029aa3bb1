"""Vertical loads, from the slabs through lintels, beams and walls to the ground.

A load keeps its place along a wall, so one that stands on several gives each what lies over it.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import shapely

from dictamen.base.errors import Problem
from dictamen.base.progress import counted
from dictamen.base.text import message, tr
from dictamen.base.yamlfile import Path
from dictamen.building import sizes
from dictamen.building.beams import reactions
from dictamen.building.faults import coordinates, path_of, stop_at
from dictamen.building.junctions import axes_of, both_ways
from dictamen.building.layout import can_carry
from dictamen.building.model import (
    AppliedLoad,
    Beam,
    Building,
    Point,
    Post,
    Seat,
    Slab,
    Station,
    StructuralMember,
    Wall,
    by_storey,
)
from dictamen.building.model import Carrier as Carrier
from dictamen.building.on_slabs import FloorSupports, Share
from dictamen.building.tributary import Bearing, Tributary, bearings_of, tributaries

ACTIONS = ("D", "L", "Li", "U")
"""Dead, greatest live and instantaneous live load, and the wind's uplift as a positive number."""

_IN_THE_AIR = message(
    "in_the_air",
    tr("It is in the air at {p}: no slab, wall or beam is under it."),
    designer=tr("At {p} nothing is under it. Show what carries it."),
)
_POST_UNSEATED = message(
    "post_lacks_support",
    tr("It carries a beam in storey {n}, and no wall, beam or post is under it."),
    designer=tr("This column carries a beam, and stands on no wall, beam or column. Support it."),
)


@dataclass(frozen=True, slots=True)
class Load:
    """An amount of each of `ACTIONS`, spread from `start` to `end` along what carries it.

    Its `source` is a part of a slab, a point or line load, another member, or the carrier itself
    for its own weight.
    """

    source: Tributary | Carrier | AppliedLoad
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

    def put(
        self, on: Carrier, source: Carrier | AppliedLoad, ends: tuple[Point, Point], amounts: Any
    ) -> None:
        if isinstance(on, Post):
            self.loads[on].append(Load(source, 0.0, 0.0, amounts))
        else:
            start, end = sorted(min(max(on.offset_of(point), 0.0), on.length) for point in ends)
            self.loads[on].append(Load(source, start, end, amounts))

    def share(self, source: Carrier | AppliedLoad, shares: Iterable[Share], amounts: Any) -> None:
        for member, point, share in shares:
            self.put(member, source, (point, point), amounts * share)


def take_down(building: Building, uplift: float = 0.0) -> TakeDown:
    """A load with no way to the ground takes the nearest, and is named in `findings`."""
    done, centimetre, count = TakeDown(), building.centimetre, len(building.storeys)
    met = both_ways(building.junctions)
    walls, beams = by_storey(building.walls), by_storey(building.beams)
    lintels, posts = by_storey(building.lintels), by_storey(building.posts)
    slabs, applied = by_storey(building.slabs), by_storey(building.applied_loads)
    spans = by_storey(building.stations)
    done.stations.update(building.stations)
    for member in (*building.walls, *building.beams, *building.lintels):
        done.loads[member] += _own_weight(member)
        done.applied[0] += member.weight
    for storey in counted(tr("Taking the loads down"), range(count)[::-1]):
        carrying = list(filter(can_carry, walls[storey]))
        bearings = list(bearings_of([*carrying, *beams[storey], *lintels[storey]], met, centimetre))
        regions = list(tributaries(slabs[storey], bearings, centimetre, done.findings))
        done.bearings.insert(0, bearings)
        done.tributaries.extend(regions)
        _load_slabs(done, slabs[storey], regions, uplift)
        floor = FloorSupports(bearings, regions, centimetre)
        for wall in walls[storey + 1]:
            _stand_wall(done, wall, building.seats[wall.row], floor)
        for post in posts[storey + 1]:
            _stand_post(done, post, building.post_seats[post], floor)
        for load in applied[storey]:
            _apply(done, load, floor)
        for span in reversed(spans[storey]):
            _pass_along(done, span, building.stations[span], centimetre)
        for beam in (beam for beam in beams[storey] if beam not in building.stations):
            _to_nearest_wall(done, beam, carrying)
    done.grounded[:] = sum(map(done.total, walls[0])) + sum(map(done.total, posts[0]))
    if not np.allclose(done.grounded, done.applied, rtol=sizes.ROUNDING, atol=0):
        cause = tr("The loads that reach the ground do not balance those applied.")
        stop_at([Problem(cause, path=("slabs",))])
    return done


def _own_weight(member: StructuralMember) -> Iterator[Load]:
    """Spread along it, but for each stretch of a gable, which is centred on its own centroid."""

    def dead(start: float, end: float, weight: float) -> Load:
        return Load(member, start, end, np.array([weight, 0.0, 0.0, 0.0]))

    gables = []
    if isinstance(member, Wall):
        for part in member.gable:
            lever = (part.at_start + 2 * part.at_end) / (3 * (part.at_start + part.at_end))
            centre = part.start + lever * (part.end - part.start)
            half = min(centre - part.start, part.end - centre)
            gables.append(dead(centre - half, centre + half, part.area * member.face_weight))
    if member.weight or isinstance(member, Wall):
        yield dead(0.0, member.length, member.weight - sum(load.amounts[0] for load in gables))
    yield from gables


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
    for start, end, amounts in _merged(done.loads[wall]):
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


def _in_the_air(point: Point, path: Path) -> Problem:
    cause = _IN_THE_AIR.format(p=coordinates(point))
    return Problem(cause, tr("Check its place and its storey."), path=path)


def _stand_wall(done: TakeDown, wall: Wall, seats: Sequence[Seat], floor: FloorSupports) -> None:
    if seats:
        _pass_down(done, wall, seats)
        return
    shares, in_the_air = floor.of_wall(wall)
    done.share(wall, shares, done.total(wall))
    # A bearing wall with no seat is already among the building's findings.
    if in_the_air and not wall.structural:
        done.findings.append(_in_the_air(in_the_air, path_of(wall)))


def _stand_post(done: TakeDown, post: Post, under: Sequence[Carrier], floor: FloorSupports) -> None:
    if not done.loads.get(post):
        return
    for on in under:
        done.put(on, post, (post.point, post.point), done.total(post) / len(under))
    if not under:
        done.share(post, floor.of_load(post.point, post.point)[0], done.total(post))
        done.findings.append(Problem(_POST_UNSEATED.format(n=post.storey + 1), path=path_of(post)))


def _apply(done: TakeDown, load: AppliedLoad, floor: FloorSupports) -> None:
    amounts = np.array([load.dead, load.live, load.live_instant, 0.0])
    shares, in_the_air = floor.of_load(load.start, load.end)
    done.share(load, shares, amounts)
    done.applied[:] += amounts
    if in_the_air:
        done.findings.append(_in_the_air(in_the_air, load.path))


def _to_nearest_wall(done: TakeDown, beam: Beam, walls: Sequence[Wall]) -> None:
    """All the load of a beam that lacks its supports."""
    axis = shapely.LineString((beam.start, beam.end))
    axes = axes_of(walls)
    number = int(shapely.distance(axes, axis).argmin())
    point = shapely.shortest_line(axes[number], axis).coords[0]
    done.put(walls[number], beam, (point, point), done.total(beam))
