"""Storeys, walls and slabs in metres, as a model gives them, and the project that they make."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import Any

import shapely

from dictamen.base.errors import InputError, Problem
from dictamen.base.text import format_number, tr
from dictamen.importers.models.members import Members, member_rows
from dictamen.importers.models.roofs import LEAST_SLOPE, Gable, Plane, lowest_support, pitch_fields
from dictamen.importers.outcome import (
    Account,
    ImportedBuilding,
    centimetres,
    new_project,
    of_storey,
    tell,
    tell_what_is_lacking,
)
from dictamen.importers.outlines import outline_fields, polygons
from dictamen.project.axes import ENDS, Ends

Rectangle = tuple[float, float, float, float]
"""In a wall's elevation: from its first end and its base, the near corner and then the far one."""

SMALLEST = 0.02
_BESIDE = 0.3
_LEAST_GABLE, _LOWEST_WALL = 0.3, 0.4
_UNBRACED = tr(
    "Walls that go on into the storey above with no slab beside them. "
    "Their clear height may be greater than the one taken"
)


@dataclass(frozen=True, slots=True)
class ModelWall:
    storey: str
    name: str
    ends: Ends
    thickness: float | None
    height: float
    openings: Sequence[Rectangle] = ()
    gable: Gable | None = None
    is_structural: bool = True


@dataclass(frozen=True, slots=True)
class ModelSlab:
    """`shape` is a Shapely geometry in plan. `fields` are in the project's own units."""

    storey: str
    name: str
    shape: Any
    thickness: float | None
    fields: dict[str, Any] = field(default_factory=dict)
    underside: float = math.inf
    plane: Plane | None = None


def project_of(
    file: str,
    heights: dict[str, float],
    walls: Sequence[ModelWall],
    slabs: Sequence[ModelSlab],
    members: Members,
    account: Account,
) -> ImportedBuilding:
    """`heights` has the storeys from the lowest up."""
    if not walls:
        cause = tr("The model has no walls that can be read.")
        remedy = tr("Export it again, whole.")
        raise InputError(Problem(cause, remedy, file))
    walled = {wall.storey for wall in walls}
    if bare := [name for name in heights if name not in walled]:
        dropped = tr("Storeys with no walls were left out, with their slabs and their weight")
        tell(account.warnings, dropped, *bare)
    heights = {name: height for name, height in heights.items() if name in walled}
    slabs = [slab for slab in slabs if slab.storey in walled]
    if unbraced := list(_unbraced(list(heights), walls, slabs)):
        tell(account.warnings, _UNBRACED, *unbraced)
    axes = {name: [_axis(wall) for wall in walls if wall.storey == name] for name in heights}
    top = list(heights)[-1]
    if any(it.storey == top and it.plane and it.plane.slope >= LEAST_SLOPE for it in slabs):
        heights[top], slabs = _pitched(top, slabs, shapely.union_all(axes[top]))
        walls = [_under_a_pitch(it, heights[top]) if it.storey == top else it for it in walls]
        pitched = tr("Storey {s} has a pitched roof, and is as high as its lowest support")
        tell(account.read, pitched.format(s=top))
    else:
        top = ""
    walls = [wall if wall.storey == top else replace(wall, gable=None) for wall in walls]
    storeys = [
        {"id": name, "level": level, "height": centimetres(height)}
        for level, (name, height) in enumerate(heights.items(), 1)
    ]
    wall_rows, slab_rows = list(map(_wall, walls)), [row for slab in slabs for row in _slabs(slab)]
    read = tr("{w:,} walls, {l} m in all, with {o:,} openings; {s:,} slabs").format(
        w=len(walls),
        l=format_number(sum(math.dist(wall.ends[:2], wall.ends[2:]) for wall in walls), 4),
        o=sum(len(row.get("openings", ())) for row in wall_rows),
        s=len(slab_rows),
    )
    upwards = tr("Storeys, from the lowest")
    account.read = {upwards: list(heights), read: [], **account.read}
    rows = member_rows(members, axes, account)
    if any(rows.values()):
        others = tr(
            "Beams: {beams:,}. Columns: {placed_ties:,}. Point loads: {point_loads:,}. "
            "Line loads: {line_loads:,}"
        )
        tell(account.read, others.format(**{name: len(listed) for name, listed in rows.items()}))
    tell_what_is_lacking(account)
    project = new_project(file, storeys=storeys, walls=wall_rows, slabs=slab_rows, **rows)
    return account.close(project)


def _pitched(top: str, slabs: Sequence[ModelSlab], walls: Any) -> tuple[float, list[ModelSlab]]:
    """The top storey's height, and all the slabs with the pitch of those that cover it."""
    roof = [(slab, slab.plane) for slab in slabs if slab.storey == top and slab.plane]
    supports = [lowest_support(plane, slab.shape, walls) for slab, plane in roof]
    pitches = [
        replace(slab, fields=pitch_fields(plane, support - min(supports), slab.fields))
        for (slab, plane), support in zip(roof, supports, strict=True)
    ]
    return min(supports), [slab for slab in slabs if slab.storey != top or not slab.plane] + pitches


def _under_a_pitch(wall: ModelWall, storey_height: float) -> ModelWall:
    """A wall as high as its lower end, with the rest as its gable.

    One whose lower end or openings rise over the storey is given its height at the apex.
    """
    if wall.gable is None:
        return wall
    heads = (opening[3] for opening in wall.openings)
    height = max(wall.gable.eaves, _LOWEST_WALL, *heads)
    if wall.gable.apex - height < _LEAST_GABLE or height > storey_height + 0.001:
        return replace(wall, height=wall.gable.apex, gable=None)
    return replace(wall, height=height)


def _unbraced(
    storeys: Sequence[str], walls: Sequence[ModelWall], slabs: Sequence[ModelSlab]
) -> Iterator[str]:
    """A level may be only that of a landing or of the lintels, and a floor may have a well."""
    for storey, above in pairwise(storeys):
        own = [wall for wall in walls if wall.storey == storey]
        middles = shapely.centroid(list(map(_axis, own)))
        continued, held = (
            set(shapely.STRtree(shapes).query(middles, "dwithin", _BESIDE)[0].tolist())
            for shapes in (
                [_axis(wall) for wall in walls if wall.storey == above],
                [slab.shape for slab in slabs if slab.storey == storey],
            )
        )
        yield from (of_storey(own[index].name, storey) for index in sorted(continued - held))


def _axis(wall: ModelWall) -> Any:
    return shapely.LineString([wall.ends[:2], wall.ends[2:]])


def _wall(wall: ModelWall) -> dict[str, Any]:
    ends, height = list(map(centimetres, wall.ends)), centimetres(wall.height)
    row: dict[str, Any] = {"id": wall.name, "storey": wall.storey}
    row |= dict(zip(ENDS, ends, strict=True))
    row |= {"thickness": centimetres(wall.thickness)} if wall.thickness else {}
    row["height"] = height
    length = math.floor(math.dist(ends[:2], ends[2:]) * 10 + 1e-6) / 10
    if not wall.is_structural:
        row["system"] = "non_structural"
    if wall.gable:
        row["gable_height"] = centimetres(wall.gable.apex - wall.height)
        row["gable_offset"] = min(max(centimetres(wall.gable.offset), 0), length)
    limits = (length, height, length, height)
    clipped = (
        [min(max(centimetres(value), 0), most) for value, most in zip(corners, limits, strict=True)]
        for corners in wall.openings
    )
    least = centimetres(SMALLEST)
    apart = _apart(box for box in clipped if min(box[2] - box[0], box[3] - box[1]) >= least)
    if apart:
        row["openings"] = [
            {"id": f"A{number}", "offset": left, "width": round(right - left, 1)}
            | {"sill": bottom, "height": round(top - bottom, 1)}
            for number, (left, bottom, right, top) in enumerate(sorted(apart), 1)
        ]
    return row


def _apart(boxes: Iterable[list[float]]) -> list[list[float]]:
    """Openings that overlap become the one that holds them both."""
    done: list[list[float]] = []
    for box in boxes:
        while other := next((other for other in done if _overlap(box, other)), None):
            done.remove(other)
            box = [*map(min, box[:2], other[:2]), *map(max, box[2:], other[2:])]
        done.append(box)
    return done


def _overlap(first: list[float], second: list[float]) -> bool:
    return all(max(first[i], second[i]) < min(first[i + 2], second[i + 2]) for i in (0, 1))


def _slabs(slab: ModelSlab) -> Iterator[dict[str, Any]]:
    pieces = polygons(shapely.set_precision(slab.shape, 0.001).simplify(0.002))
    for number, piece in enumerate(pieces, 1):
        name = f"{slab.name}/{number}" if len(pieces) > 1 else slab.name
        row = {"id": name, "storey": slab.storey, **outline_fields(piece), **slab.fields}
        row |= {"thickness": centimetres(slab.thickness)} if slab.thickness else {}
        yield row
