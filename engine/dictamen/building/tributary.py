"""The part of each slab that each wall, beam and lintel carries."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np
import shapely

from dictamen.base.errors import Problem
from dictamen.base.text import format_number, message, tr
from dictamen.building import sizes
from dictamen.building.continuity import continuous, joined
from dictamen.building.faults import coordinates
from dictamen.building.junctions import cut_at, extent, in_line, near_pairs, without
from dictamen.building.model import Beam, Junction, Point, Slab, StructuralMember, Wall
from dictamen.building.one_way import strip_regions
from dictamen.building.two_way import nearest_regions, points_along

_LEAST_POINTS = 3
_UNSUPPORTED = message(
    "slab_lacks_support",
    tr("No wall or beam carries it."),
    designer=tr("No wall or beam carries it. Show its supports."),
)
_FOLD = message(
    "ridge_lacks_support",
    tr("Its joists meet those of slab {id} at an angle and on no support, so they push the walls."),
    designer=tr("Nothing is under its ridge with slab {id}. Show what takes the roof's thrust."),
)
_OVERHANG = message(
    "slab_overhangs",
    tr("At {p} it overhangs its supports by more than {n} m."),
    designer=tr("At {p} it overhangs its supports by more than {n} m. Show what carries it."),
)

Segment = tuple[Point, Point, float]
"""Two ends, and how far from a slab's edge it may lie and still carry it."""
Share = tuple[int, Any, float, Point]
"""The number of a segment, and the region that it carries with its area and centre."""
Refusal = tuple[Problem, Any]
"""A fault, and the place in plan that has it."""


@dataclass(frozen=True, slots=True, eq=False)
class Bearing:
    """A stretch of a member between two junctions, from `start` to `end` along it."""

    member: StructuralMember
    start: float
    end: float


@dataclass(frozen=True, slots=True, eq=False)
class Tributary:
    """The `region` of a slab, a Shapely shape, that a bearing carries."""

    slab: Slab
    bearing: Bearing
    region: Any
    area: float
    centre: Point
    whole: Any
    """The plan of its slab and of those that span as one with it."""


def bearings_of(
    members: Sequence[StructuralMember],
    met: Mapping[StructuralMember, list[Junction]],
    centimetre: float,
) -> Iterator[Bearing]:
    """Where a beam runs over a wall, the wall takes the slab."""
    least = 1000 * sizes.ROUNDING * centimetre
    for member in members:
        junctions = met.get(member, [])
        walls = [
            in_line(member, junction.second, extent(junction.second, met[junction.second]))
            for junction in junctions
            if junction.in_line and isinstance(member, Beam) and isinstance(junction.second, Wall)
        ]
        nodes = [junction.first_offset for junction in junctions if not junction.in_line]
        for stretch in without(extent(member, junctions), filter(None, walls), least):
            yield from (Bearing(member, *ends) for ends in cut_at(stretch, nodes, least))


def lines_of(bearings: Sequence[Bearing]) -> Any:
    """Their ends, as an array of shape (n, 2, 2)."""
    return np.array([(b.member.at(b.start), b.member.at(b.end)) for b in bearings])


def tributaries(
    slabs: Sequence[Slab], bearings: Sequence[Bearing], centimetre: float, findings: list[Problem]
) -> Iterator[Tributary]:
    """Every region of the slabs of one storey. What lacks a support loads the nearest one."""
    ends = lines_of(bearings)
    miss = (sizes.MISS + sizes.ROUNDING) * centimetre
    segments = [
        ((x1, y1), (x2, y2), bearing.member.thickness / 2 + miss)
        for ((x1, y1), (x2, y2)), bearing in zip(ends.tolist(), bearings, strict=True)
    ]
    shapes = np.array([slab.shape for slab in slabs], object)
    lines, reach = shapely.linestrings(ends), max(segment[2] for segment in segments)
    near: dict[int, list[int]] = defaultdict(list)
    for position, number in near_pairs(shapes, lines, reach):
        near[position].append(number)
    for group in continuous(slabs, lines, reach, centimetre):
        parts = [slabs[position] for position in group]
        numbers = sorted({number for position in group for number in near[position]})
        whole, own = joined(parts, centimetre), tuple(segments[number] for number in numbers)
        shares, refusal = _share_out(whole.wkb, parts[0].spans, own, centimetre)
        if refusal:
            fault, place = refusal
            row = parts[shapely.distance(shapes[group], place).argmin()].row
            findings.append(Problem(fault.cause, fault.remedy, path=("slabs", row)))
        findings += _unsupported_folds(parts)
        if not shares:
            numbers = [int(shapely.distance(lines, whole.centroid).argmin())]
            shares = _measured([0], np.array([whole], object), whole.area)
        for slab, (number, region, area, centre) in _by_slab(parts, shares):
            yield Tributary(slab, bearings[numbers[number]], region, area, centre, whole)


def _unsupported_folds(slabs: Sequence[Slab]) -> Iterator[Problem]:
    """Of slabs that span as one, the first whose joists change slope where they meet the others."""
    if slabs[0].spans == "both":
        return
    axis = "xy".index(slabs[0].spans)
    slopes = [slab.pitch.gradient[axis] if slab.pitch else 0.0 for slab in slabs]
    for slab, slope in zip(slabs, slopes, strict=True):
        if abs(slope - slopes[0]) > sizes.PARALLEL:
            remedy = tr("Add the wall or beam under the ridge, or have the thrust checked apart.")
            yield Problem(_FOLD.format(id=slabs[0].id), remedy, path=("slabs", slab.row))
            return


def _by_slab(slabs: Sequence[Slab], shares: Sequence[Share]) -> Iterator[tuple[Slab, Share]]:
    if len(slabs) == 1:
        yield from ((slabs[0], share) for share in shares)
        return
    regions = np.array([share[1] for share in shares], object)
    tree = shapely.STRtree(regions)
    for slab in slabs:
        over = np.sort(tree.query(slab.shape))
        cut = shapely.intersection(regions[over], slab.shape)
        numbers = [shares[position][0] for position in over.tolist()]
        yield from ((slab, share) for share in _measured(numbers, cut, slab.shape.area))


def _measured(numbers: Sequence[int], regions: Any, whole: float) -> list[Share]:
    areas = shapely.area(regions)
    kept = np.flatnonzero(areas > whole * 1e-12)
    centres = shapely.get_coordinates(shapely.centroid(regions[kept])).tolist()
    return [
        (numbers[position], regions[position], float(areas[position]), (x, y))
        for position, (x, y) in zip(kept.tolist(), centres, strict=True)
    ]


# Storeys repeat, and an edit leaves most slabs as they were.
@lru_cache(maxsize=512)
def _share_out(
    outline: bytes, spans: str, segments: tuple[Segment, ...], centimetre: float
) -> tuple[list[Share], Refusal | None]:
    """A slab's shares, if it can be shared out, and what is wrong with its supports."""
    shape = shapely.from_wkb(outline)
    ends = np.array([segment[:2] for segment in segments])
    reaches = np.array([segment[2] for segment in segments])
    points, owners = _points_under(shape, ends, reaches, centimetre)
    if len(points) <= _LEAST_POINTS:
        return [], (Problem(_UNSUPPORTED, tr("Check its place and its storey.")), shape)
    refusal = _overhanging(shape, points, centimetre)
    regions: list[tuple[int, Any]] = []
    loose = shape
    if spans != "both":
        used = _with_those_in_line(np.unique(owners), ends, centimetre)
        strips, loose = strip_regions(shape, ends[used], reaches[used], spans, centimetre)
        regions += ((int(used[number]), region) for number, region in strips.items())
        far = _farthest(loose, ends[used], centimetre) if strips else shape.representative_point()
        if far and not refusal:
            refusal = _no_joist_support(spans, far)
    if loose.area > shape.area * 1e-12:
        regions += nearest_regions(loose, points, owners, centimetre).items()
    shapes = np.array([region for _, region in regions], object)
    if not math.isclose(shapely.area(shapes).sum(), shape.area, rel_tol=1e-7):
        cause = tr("Its load could not be shared out.")
        return [], refusal or (Problem(cause, tr("Split it into simpler slabs.")), shape)
    return _measured([number for number, _ in regions], shapes, shape.area), refusal


def _overhanging(shape: Any, points: Any, centimetre: float) -> Refusal | None:
    corners = shapely.points(shapely.get_coordinates(shape.convex_hull))
    beyond = shapely.distance(corners, shapely.convex_hull(shapely.multipoints(points)))
    if beyond.max() <= (sizes.OVERHANG + sizes.MISS) * centimetre:
        return None
    tip = corners[beyond.argmax()]
    cause = _OVERHANG.format(p=coordinates((tip.x, tip.y)), n=format_number(sizes.OVERHANG / 100))
    return Problem(cause, tr("Add its support.")), tip


def _with_those_in_line(used: Any, ends: Any, centimetre: float) -> Any:
    """The segments that carry a slab, and those in line with them that barely reach it."""
    others = np.setdiff1d(np.arange(len(ends)), used)
    if not len(others):
        return used
    lines = shapely.linestrings(ends)
    near = shapely.STRtree(lines[used]).query(lines[others], "dwithin", sizes.MISS * centimetre)
    other, own = others[near[0]], used[near[1]]
    run = ends[:, 1] - ends[:, 0]
    run = run / np.hypot(*run.T)[:, None]
    sines = np.abs(run[other, 0] * run[own, 1] - run[other, 1] * run[own, 0])
    return np.union1d(used, other[sines <= sizes.PARALLEL])


def _points_under(shape: Any, ends: Any, reaches: Any, centimetre: float) -> tuple[Any, Any]:
    """Points of the segments that carry a slab. One that only touches it end on carries nothing."""
    if not len(ends):
        return np.empty((0, 2)), np.empty(0, int)
    along = [points_along(segment, centimetre) for segment in ends]
    counts = np.array(list(map(len, along)))
    points, owners = np.concatenate(along), np.repeat(np.arange(len(ends)), counts)
    shapely.prepare(shape)
    under = shapely.dwithin(shape, shapely.points(points), reaches[owners])
    found = np.bincount(owners[under], minlength=len(ends))
    under &= (found >= np.minimum(counts, _LEAST_POINTS))[owners]
    return points[under], owners[under]


def _farthest(loose: Any, ends: Any, centimetre: float) -> Any:
    """A point of the strips without a support that is too far from any, or None."""
    # A strip narrower than the space between two joists hangs on those beside it.
    half = sizes.UNSEATED / 2 * centimetre
    wide = loose.buffer(-half, join_style="mitre").buffer(half, join_style="mitre")
    if wide.is_empty:
        return None
    edge = shapely.segmentize(wide, sizes.EAVE / 3 * centimetre)
    points = shapely.points(shapely.get_coordinates(edge))
    tree = shapely.STRtree(shapely.linestrings(ends))
    _, distances = tree.query_nearest(points, return_distance=True, all_matches=False)
    too_far = distances.max() > (sizes.EAVE + sizes.ROUNDING) * centimetre
    return points[distances.argmax()] if too_far else None


def _no_joist_support(spans: str, point: Any) -> Refusal:
    cause = message(
        "joists_lack_support",
        tr("It spans along {d}, and at {p} no wall or beam lies across that direction."),
        designer=tr("At {p} its joists end on no wall or beam. Show what carries them."),
    )
    remedy = tr("Add its support, or correct the direction of span.")
    return Problem(cause.format(d=spans, p=coordinates((point.x, point.y))), remedy), point
