"""What rests on what: walls on their seats, beams and lintels on theirs, and posts."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from dictamen.building import sizes
from dictamen.building.beams import Station
from dictamen.building.junctions import in_line
from dictamen.building.lateral.frame import Floats, Integers, dot
from dictamen.building.lateral.springs import Terms
from dictamen.building.membranes.floor_bars import FloorBars
from dictamen.building.membranes.mesh import Mesh, Numbering
from dictamen.building.model import Building, Point, Post, StructuralMember, Wall
from dictamen.building.takedown import Carrier, TakeDown


class Spot(NamedTuple):
    """A place along a member, or the top of a post. With no member, it is firm ground."""

    member: Carrier | None
    offset: float = 0.0


class Prop(NamedTuple):
    """A post, or a tie column that stands alone in an opening."""

    top: Spot
    foot: Spot
    storey: int
    point: Point


class Floors:
    """The rise of any spot. A member that is not in the model is taken as firm ground."""

    def __init__(self, building: Building, bars: FloorBars, dofs: Numbering) -> None:
        self.bars = bars
        tops = dofs.take(len(building.posts)).tolist()
        self.post_top: dict[Carrier | None, int] = dict(zip(building.posts, tops, strict=True))

    def has(self, member: object) -> bool:
        """Whether a member is part of the model."""
        return member in self.bars.position or member in self.post_top

    def rise(self, spots: Sequence[Spot]) -> Terms:
        positions: Mapping[Carrier | None, int] = self.bars.position  # type: ignore[assignment]
        member = np.array([positions.get(spot.member, -1) for spot in spots], np.intp)
        offset = np.array([spot.offset for spot in spots], np.float64)
        terms = self.bars.at(self.bars.rise, np.maximum(member, 0), offset)
        for row in np.flatnonzero(member < 0).tolist():
            top = self.post_top.get(spots[row].member)
            terms.dofs[:, row] = top or 0
            terms.weights[:, row] = (top is not None, 0)
        return terms


def spot_on(member: Carrier, point: Point) -> Spot:
    if isinstance(member, Post):
        return Spot(member)
    return Spot(member, member.offset_of(point))


@dataclass(frozen=True, eq=False)
class Rests:
    """Points that rest on something. The gap is how much more each rises than what is under it."""

    gap: Terms
    floor: Integers
    points: Floats
    on_ground: Integers
    """The rests whose support is not in the model, and whose load leaves it there."""


def _rests(
    rise: Terms,
    under: Sequence[Spot],
    floor: Sequence[int],
    points: Sequence[Point],
    floors: Floors,
) -> Rests:
    outside = [row for row, spot in enumerate(under) if not floors.has(spot.member)]
    return Rests(
        rise - floors.rise(under),
        np.array(floor, np.intp),
        np.reshape(points, (-1, 2)),
        np.array(outside, np.intp),
    )


def wall_rests(building: Building, mesh: Mesh, floors: Floors) -> Rests:
    """Each node at the base of an upper wall, on the wall, beam or lintel under it."""
    slack = sizes.ROUNDING * building.centimetre
    nodes, under, floor, points = [], [], [], []
    base = mesh.base_nodes
    places = zip(
        base.tolist(), mesh.node_wall[base].tolist(), mesh.offset[base].tolist(), strict=True
    )
    for node, position, offset in places:
        wall = mesh.walls[position]
        for seat in building.seats[wall.row]:
            if seat.start - slack <= offset <= seat.end + slack:
                nodes.append(node)
                points.append(wall.at(offset))
                under.append(spot_on(seat.on, points[-1]))
                floor.append(wall.storey - 1)
    rise = Terms(mesh.rise[np.array(nodes, np.intp)][None], np.ones((1, len(nodes))))
    return _rests(rise, under, floor, points, floors)


def span_rests(supports: Mapping[StructuralMember, Sequence[Station]], floors: Floors) -> Rests:
    """Each beam and lintel on its supports, and along each wall that it runs over."""
    own, under, floor, points = [], [], [], []
    for span, stations in supports.items():
        for offset, on in _rests_of(span, stations, floors.bars):
            points.append(span.at(offset))
            own.append(Spot(span, offset))
            under.append(spot_on(on, points[-1]))
            floor.append(span.storey)
    return _rests(floors.rise(own), under, floor, points, floors)


def _rests_of(
    span: StructuralMember, stations: Sequence[Station], bars: FloorBars
) -> Iterator[tuple[float, Carrier]]:
    on_wall: dict[Wall, list[float]] = defaultdict(list)
    for station in stations:
        for on in station.on:
            yield station.offset, on
            if isinstance(on, Wall):
                on_wall[on].append(station.offset)
    slack = span.length * sizes.ROUNDING
    for wall, rests in on_wall.items():
        for offset in bars.offset[bars.stations_of(span)].tolist():
            if min(rests) + slack < offset < max(rests) - slack:
                yield offset, wall


def kinks(
    building: Building, supports: Mapping[StructuralMember, Sequence[Station]], bars: FloorBars
) -> Terms:
    """The change of slope where a bond beam runs on into another, or into a beam or a lintel."""
    joints: list[tuple[StructuralMember, float, StructuralMember, float]] = [
        (met.first, met.first_offset, met.second, met.second_offset)
        for met in building.junctions
        if met.in_line and isinstance(met.first, Wall) and isinstance(met.second, Wall)
    ]
    joints += [
        (span, station.offset, on, on.offset_of(span.at(station.offset)))
        for span, stations in supports.items()
        for station in stations
        for on in station.on
        if isinstance(on, Wall) and in_line(span, on)
    ]
    joints = [joint for joint in joints if joint[0] in bars.position and joint[2] in bars.position]

    def slope(members: Iterable[StructuralMember], offsets: Iterable[float]) -> Terms:
        positions = np.array([bars.position[member] for member in members], np.intp)
        return bars.at(bars.slope, positions, np.array(list(offsets), np.float64))

    own = slope((joint[0] for joint in joints), (joint[1] for joint in joints))
    other = slope((joint[2] for joint in joints), (joint[3] for joint in joints))
    directions = np.reshape([(joint[0].along, joint[2].along) for joint in joints], (-1, 2, 2))
    return own - other * np.sign(dot(directions[:, 0], directions[:, 1]))


def props_of(
    building: Building, takedown: TakeDown, lone_ties: Sequence[tuple[Wall, float]]
) -> list[Prop]:
    """Each post on what the take-down stands it on, and each lone tie column on its wall's seat."""
    under: dict[object, Spot] = {
        load.source: Spot(carrier, load.start)
        for carrier, loads in takedown.loads.items()
        for load in loads
        if isinstance(load.source, Post) and load.source is not carrier
    }
    props = [
        Prop(Spot(post), under.get(post, Spot(None)), post.storey, post.point)
        for post in building.posts
    ]
    for wall, offset in lone_ties:
        point = wall.at(offset)
        seats = [seat for seat in building.seats[wall.row] if seat.start <= offset <= seat.end]
        foot = spot_on(seats[0].on, point) if seats else Spot(None)
        props.append(Prop(Spot(wall, offset), foot, wall.storey, point))
    return props
