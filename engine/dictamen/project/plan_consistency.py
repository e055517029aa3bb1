"""Faults of a plan that need no geometry: unknown storeys, half a shape, misplaced openings."""

from collections.abc import Iterator
from itertools import combinations
from typing import Any

from dictamen.base.errors import Problem, suggest
from dictamen.base.lengths import Lengths
from dictamen.base.records import Record
from dictamen.base.text import message, tr
from dictamen.base.yamlfile import Path
from dictamen.project.axes import ENDS
from dictamen.project.consistency import rows, size

_SLACK = 1 + 1e-6
_PAST_THE_WALL = message(
    "opening_past_wall", tr("The opening reaches {v}, and the wall ends at {limit}.")
)
_PLACED = ("slabs", "beams", "placed_ties", "point_loads", "line_loads")


def plan_problems(document: Record) -> Iterator[Problem]:
    yield from _unknown_storeys(document)
    yield from _repeated_levels(document)
    for position, slab in rows(document, "slabs"):
        yield from _shape(slab, ("slabs", position))
        if size(slab, "slope") and "rises_towards" not in slab:
            cause = tr("It has a slope, and no direction in which it rises.")
            remedy = tr("Give that direction in degrees, from the x axis.")
            yield Problem(cause, remedy, path=("slabs", position, "rises_towards"))
        for number, void in rows(slab, "voids"):
            yield from _shape(void, ("slabs", position, "voids", number))
    for name, cause in (
        ("beams", tr("The beam's two ends coincide.")),
        ("line_loads", tr("The load's two ends coincide.")),
    ):
        for position, line in rows(document, name):
            if "x1" in line and (line["x1"], line.get("y1")) == (line.get("x2"), line.get("y2")):
                remedy = tr("Check their coordinates.")
                yield Problem(cause, remedy, path=(name, position, "x2"))
    for position, wall in rows(document, "walls"):
        if "openings" in wall:
            yield from _openings(wall, ("walls", position, "openings"))


def _unknown_storeys(document: Record) -> Iterator[Problem]:
    lists = [name for name in _PLACED if name in document]
    if not lists:
        return
    known = {str(row["id"]) for _, row in rows(document, "storeys") if "id" in row}
    known |= {str(row["storey"]) for _, row in rows(document, "walls") if "storey" in row}
    for name in lists:
        for position, row in rows(document, name):
            if isinstance(storey := row.get("storey"), str) and storey not in known:
                cause = tr("There is no storey '{s}'.")
                remedy = suggest(storey, sorted(known))
                yield Problem(cause.format(s=storey), remedy, path=(name, position, "storey"))


def _repeated_levels(document: Record) -> Iterator[Problem]:
    seen = set()
    for position, storey in rows(document, "storeys"):
        if (level := size(storey, "level")) and level in seen:
            cause = tr("Two storeys are at level {n}.")
            remedy = tr("Number them from 1, upwards.")
            yield Problem(cause.format(n=level), remedy, path=("storeys", position, "level"))
        seen.add(level)


def _shape(shape: Record, path: Path) -> Iterator[Problem]:
    corners, outline = sum(name in shape for name in ENDS), shape.get("outline")
    remedy = tr("Give x1, y1, x2 and y2, or else an outline of three vertices or more.")
    if corners and outline:
        cause = tr("It has both corners and an outline.")
    elif corners < len(ENDS) and not (isinstance(outline, list) and len(outline) > 2):
        cause = tr("Its shape is incomplete.")
    elif corners and (shape["x1"] == shape["x2"] or shape["y1"] == shape["y2"]):
        cause = tr("The rectangle has no area.")
        remedy = tr("Give two opposite corners.")
    else:
        return
    yield Problem(cause, remedy, path=(*path, "outline" if outline else "x1"))


def _reach(opening: Record, start: str, extent: str) -> tuple[float, float] | None:
    first: Any = opening.get(start)
    across = size(opening, extent)
    return (first, first + across) if isinstance(first, float) and across else None


def _openings(wall: Record, path: Path) -> Iterator[Problem]:
    placed = []
    length, height = size(wall, "length"), size(wall, "height")
    if height:
        height += size(wall, "gable_height") or 0.0
    remedy = tr("Check its place and its size.")
    for number, opening in rows(wall, "openings"):
        along, up = _reach(opening, "offset", "width"), _reach(opening, "sill", "height")
        for name, reach, most in (("offset", along, length), ("sill", up, height)):
            # An offset past the wall's end has already been refused, by its `at_most`.
            told = name == "offset" and reach and most and reach[0] > most
            if reach and most and most < reach[1] / _SLACK and not told:
                cause = _PAST_THE_WALL.format(v=Lengths(reach[1]), limit=Lengths(most))
                yield Problem(cause, remedy, path=(*path, number, name))
        if along and up:
            placed.append((number, along, up))
    for (_, *first), (number, *second) in combinations(placed, 2):
        if all(
            max(a[0], b[0]) * _SLACK < min(a[1], b[1]) for a, b in zip(first, second, strict=True)
        ):
            cause = tr("It overlaps another opening.")
            yield Problem(cause, remedy, path=(*path, number, "offset"))
