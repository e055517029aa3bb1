"""The placed tie columns of each wall, and the places that call for one and have none."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import shapely

from dictamen.base.records import Record
from dictamen.building import sizes
from dictamen.building.junctions import axes_of, both_ways, find_junctions, near_pairs
from dictamen.building.members import is_structural
from dictamen.building.model import Point, StructuralMember, Wall
from dictamen.project.axes import ends_of


@dataclass(frozen=True, slots=True)
class WallTies:
    """`offsets` are those of its tie columns' centres. The points are where one is lacking."""

    offsets: tuple[float, ...]
    inner: int
    spacing: float
    least_spacing: float
    bare_ends: tuple[Point, ...]
    bare_junctions: tuple[Point, ...]
    bare_jambs: tuple[tuple[Point, ...] | None, ...]
    """For each opening. None for one that is not placed."""


def placed_ties(data: Record, centimetre: float, *, junctions: bool = True) -> dict[int, WallTies]:
    """By row, for the walls in plan of each storey that has placed tie columns.

    Without `junctions`, those that lack a tie column are not looked for.
    """
    storeys: dict[tuple[str | None, bool], dict[StructuralMember, int]] = defaultdict(dict)
    for row, wall in enumerate(data.get("walls", ()) if data.get("placed_ties") else ()):
        if (ends := ends_of(wall)) and "thickness" in wall:
            axis = StructuralMember(wall["id"], 0, ends[:2], ends[2:], wall["thickness"], 0.0)
            storeys[wall.get("storey"), bool(wall.get("on_slab_above"))][axis] = row
    found: dict[int, WallTies] = {}
    for (storey, on_slab), rows in storeys.items():
        ties = [tie for tie in data["placed_ties"] if tie.get("storey", storey) == storey]
        own = [(t["x"], t["y"]) for t in ties if bool(t.get("on_slab_above")) == on_slab]
        if own:
            found.update(_of_storey(data, rows, own, centimetre, junctions))
        elif ties and on_slab:
            below = _of_storey(
                data, rows, [(tie["x"], tie["y"]) for tie in ties], centimetre, False
            )
            found.update(_run_up(data, below))
    return found


def _run_up(data: Record, below: Iterable[tuple[int, WallTies]]) -> Iterator[tuple[int, WallTies]]:
    """A parapet that says nothing of its tie columns has those of the wall under it."""
    for row, ties in below:
        says = data["walls"][row].keys() & {"inner_tie_columns", "tie_column_spacing"}
        if len(ties.offsets) > 1 and not says:
            yield row, ties


def _of_storey(
    data: Record,
    rows: dict[StructuralMember, int],
    points: Sequence[Point],
    centimetre: float,
    junctions: bool,
) -> Iterator[tuple[int, WallTies]]:
    axes, miss = list(rows), (sizes.MISS + sizes.ROUNDING) * centimetre
    depths = {tie["id"]: tie.get("depth", 0.0) for tie in data.get("ties", ())}
    within: dict[StructuralMember, list[float]] = defaultdict(list)
    reach = max(axis.thickness for axis in axes) + miss
    for number, tie in near_pairs(axes_of(axes), shapely.points(points), reach):
        axis, offset = axes[number], axes[number].offset_of(points[tie])
        (x, y), (dx, dy) = axis.start, axis.along
        if abs((points[tie][0] - x) * dy - (points[tie][1] - y) * dx) <= axis.thickness / 2 + miss:
            within[axis].append(offset)
    bearing = [axis for axis in axes if junctions and is_structural(data["walls"][rows[axis]])]
    met = both_ways(find_junctions(bearing, centimetre))
    for axis, row in rows.items():
        wall = data["walls"][row]
        near = max(depths.get(wall.get("tie_column"), 0.0), axis.thickness) + miss
        crossed = [junction.first_offset for junction in met[axis] if not junction.in_line]
        yield row, _of_wall(wall, axis, sorted(within[axis]), crossed, near)


def _of_wall(
    wall: Record,
    axis: StructuralMember,
    found: Sequence[float],
    junctions: Sequence[float],
    near: float,
) -> WallTies:
    holes = [
        (opening["offset"], opening["offset"] + opening["width"])
        if {"offset", "width"} <= opening.keys()
        else None
        for opening in wall.get("openings", ())
    ]
    offsets: list[float] = []
    for at in found:
        in_a_hole = any(low + near / 2 < at < high - near / 2 for low, high in filter(None, holes))
        if not in_a_hole and (not offsets or at - offsets[-1] > near / 2):
            offsets.append(at)

    def bare(places: Sequence[float]) -> tuple[Point, ...]:
        lacking = (place for place in places if all(abs(place - at) > near for at in offsets))
        return tuple(map(axis.at, dict.fromkeys(round(place, 6) for place in lacking)))

    length = axis.length
    inner = [at for at in offsets if near < at < length - near]
    first = max((at for at in offsets if at <= near), default=0.0)
    last = min((at for at in offsets if at >= length - near), default=length)
    bays = list(pairwise([max(first, 0.0), *inner, min(last, length)]))
    panels = [round(b - a, 6) for a, b in bays]
    # A bay that is all door has no masonry to confine.
    openings = zip(holes, wall.get("openings", ()), strict=True)
    doors = [hole for hole, opening in openings if hole and opening.get("sill") == 0]
    of_masonry = [
        panel
        for panel, (start, end) in zip(panels, bays, strict=True)
        if not any(low - start <= near and end - high <= near for low, high in doors)
    ]
    return WallTies(
        tuple(offsets),
        len(inner),
        max(of_masonry or panels) if min(panels) > 0 else length,
        min(panels) if min(panels) > 0 else length,
        bare((0.0, length)),
        bare([at for at in junctions if near < at < length - near]),
        tuple(bare(hole) if hole else None for hole in holes),
    )


def tie_places(
    data: Record, walls: Sequence[Wall], centimetre: float
) -> tuple[tuple[float, ...], ...]:
    """For each wall, the distances from its first end to the centres of its tie columns."""
    placed = placed_ties(data, centimetre, junctions=False)
    depths = {tie["id"]: tie.get("depth") for tie in data.get("ties", ())}
    places: list[tuple[float, ...]] = []
    for wall in walls:
        if "tie_column" not in wall.record:
            places.append(())
        elif wall.row in placed:
            offsets = placed[wall.row].offsets
            places.append(tuple(min(max(at, 0.0), wall.length) for at in offsets))
        else:
            places.append(_implied(wall, depths[wall.record["tie_column"]] or wall.thickness))
    return tuple(places)


def _implied(wall: Wall, depth: float) -> tuple[float, ...]:
    """One at each end and at each jamb of a framed opening. The rest divide the longest panels."""
    half = min(depth, wall.length) / 2
    holes = [
        (opening.offset, opening.offset + opening.width)
        for opening, record in zip(wall.openings, wall.record.get("openings", ()), strict=True)
        if opening.offset is not None and record.get("framed")
    ]
    jambs = [at for start, end in holes for at in (start - half, end + half)]
    fixed = [half]
    for at in sorted(jambs):
        if fixed[-1] + half < at < wall.length - 2 * half:
            fixed.append(at)
    if wall.length - half > fixed[-1]:
        fixed.append(wall.length - half)
    panels = [
        (start, end)
        for start, end in pairwise(fixed)
        if not any(low < (start + end) / 2 < high for low, high in holes)
    ]
    spacing = wall.record.get("tie_column_spacing", math.inf)
    bays = [max(math.ceil(round((end - start) / spacing, 6)), 1) for start, end in panels]
    wanted = min(wall.record.get("inner_tie_columns", 0), int(wall.length / depth))
    while panels and len(fixed) - 2 + sum(bays) - len(panels) < wanted:
        widths = [round((b - a) / count, 6) for (a, b), count in zip(panels, bays, strict=True)]
        # Equal panels are divided alike, so that a mirrored wall gets the same tie columns.
        bays = [count + (width == max(widths)) for count, width in zip(bays, widths, strict=True)]
    inner = [
        start + (end - start) * number / count
        for (start, end), count in zip(panels, bays, strict=True)
        for number in range(1, count)
    ]
    return tuple(sorted((*fixed, *inner)))
