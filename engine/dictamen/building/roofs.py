"""Sloped roofs: the plane of each slab, the gables that rise to it, and its mean height."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any

import shapely

from dictamen.base.records import Record
from dictamen.building import sizes
from dictamen.building.junctions import axes_of
from dictamen.building.model import (
    Building,
    Pitch,
    Point,
    Rise,
    Slab,
    Storey,
    StructuralMember,
    Wall,
)


def pitched(
    slabs: Sequence[Slab], data: Record, frame: Sequence[StructuralMember], centimetre: float
) -> list[Slab]:
    """The slabs of one storey, each sloped or raised one with its plane.

    A slab's lowest support lies at the storey's height, and over it by `raised`. Slabs of one
    slope that touch, and give no `raised`, lie in one plane.
    """
    found = {slab: slab for slab in slabs}
    planes: dict[tuple[Point, int | None], list[Slab]] = defaultdict(list)
    for slab in slabs:
        record = data["slabs"][slab.row]
        if record.get("slope") or record.get("raised"):
            planes[_gradient(record), slab.row if "raised" in record else None].append(slab)
    reach = max((own.thickness for own in frame), default=0.0) / 2 + sizes.MISS * centimetre
    for (gradient, _), alike in planes.items():
        grown = shapely.buffer([slab.shape for slab in alike], reach, join_style="mitre")
        for region in shapely.get_parts(shapely.union_all(grown)):
            own = [slab for slab in alike if region.intersects(slab.shape)]
            raised = data["slabs"][own[0].row].get("raised", 0.0)
            pitch = Pitch(gradient, raised - _lowest_support(own, region, gradient, frame))
            found |= {slab: replace(slab, pitch=pitch) for slab in own}
    return list(found.values())


def _gradient(record: Record) -> Point:
    slope, angle = record.get("slope", 0.0), math.radians(record.get("rises_towards", 0.0))
    return round(slope * math.cos(angle), 12) + 0.0, round(slope * math.sin(angle), 12) + 0.0


def _lowest_support(
    slabs: Sequence[Slab], region: Any, gradient: Point, frame: Sequence[StructuralMember]
) -> float:
    """The least rise, on a plane through the origin, of the supports under some slabs."""
    edge = float((shapely.get_coordinates([slab.shape for slab in slabs]) @ gradient).min())
    supports = shapely.get_coordinates(shapely.intersection(axes_of(frame), region))
    return max(float((supports @ gradient).min()), edge) if len(supports) else edge


def with_gable(wall: Wall, slabs: Sequence[Slab], storey: Storey | None, centimetre: float) -> Wall:
    """A wall with the gable that it states, or else with that under the sloped slabs given."""
    apex = wall.record.get("gable_height")
    gable = tuple(_stated(wall, apex) if apex else _under(wall, slabs, centimetre))
    if not gable:
        return wall
    apex = max(max(part.at_start, part.at_end) for part in gable)
    eave = wall.height
    if storey and "gable_height" not in wall.record and eave > storey.height * (1 + sizes.ROUNDING):
        # A height that the storey cannot hold was given to the apex.
        eave = max(wall.height - apex, min(apex, storey.height))
    added = sum(part.area for part in gable) - (wall.height - eave) * wall.length
    weight = wall.weight + added * wall.face_weight
    return replace(wall, height=eave + apex, weight=weight, gable=gable)


def _stated(wall: Wall, apex: float) -> Iterator[Rise]:
    at = min(wall.record.get("gable_offset", wall.length / 2), wall.length)
    if at > 0:
        yield Rise(0.0, at, 0.0, apex)
    if at < wall.length:
        yield Rise(at, wall.length, apex, 0.0)


def _under(wall: Wall, slabs: Sequence[Slab], centimetre: float) -> Iterator[Rise]:
    """Up to the highest slab that touches each stretch of a wall."""
    reach, slack = wall.thickness / 2 + sizes.MISS * centimetre, sizes.ROUNDING * centimetre
    axis = shapely.LineString((wall.start, wall.end))
    touched = []
    for slab in slabs:
        if slab.pitch and shapely.dwithin(slab.shape, axis, reach):
            # Grown across the wall alone, so that two pitches meet at their ridge.
            strip = shapely.intersection(slab.shape, axis.buffer(reach, cap_style="square"))
            for part in shapely.get_parts(strip):
                offsets = [wall.offset_of(at) for at in shapely.get_coordinates(part).tolist()]
                if offsets:
                    touched.append(
                        (max(min(offsets), 0), min(max(offsets), wall.length), slab.pitch)
                    )
    cuts = sorted({at for low, high, _ in touched for at in (low, high) if high > low})
    for start, end in pairwise(cuts):
        middle = (start + end) / 2
        pitches = [pitch for low, high, pitch in touched if low < middle < high]
        if pitches and end - start > slack:
            highest = max(pitches, key=lambda pitch: pitch.rise_at(wall.at(middle)))
            rises = [max(highest.rise_at(wall.at(at)), 0.0) for at in (start, end)]
            if max(rises) > slack:
                yield Rise(start, end, *rises)


def with_mean_rise(storey: Storey, slabs: Sequence[Slab]) -> Storey:
    """The top storey, up to the mean height of its roof."""
    moments = (
        slab.shape.area * slab.pitch.rise_at(slab.shape.centroid.coords[0][:2])
        for slab in slabs
        if slab.pitch
    )
    rise = max(sum(moments), 0.0) / sum(slab.shape.area for slab in slabs)
    if not rise:
        return storey
    return replace(
        storey, height=storey.height + rise, elevation=storey.elevation + rise, rise=rise
    )


def roof_silhouette(building: Building, storey: int, across: int) -> Any:
    """What the sloped slabs over a storey show to the wind, as a polygon of x or y and height.

    Half of the mean rise is left out, as the storey's own height includes it.
    """
    counted, shapes = building.storeys[storey].rise / 2, []
    for slab in building.slabs:
        if slab.storey == storey and slab.pitch:
            corners = shapely.get_coordinates(slab.shape).tolist()
            tops = [(at[across], slab.pitch.rise_at(at) - counted) for at in corners]
            lowest = min(0.0, *(height for _, height in tops))
            outline = shapely.MultiPoint([*tops, *((at, lowest) for at, _ in tops)]).convex_hull
            left, _, right, top = outline.bounds
            if outline.area and top > 0:
                shapes.append(outline & shapely.box(left, 0.0, right, top))
    return shapely.union_all(shapes)
