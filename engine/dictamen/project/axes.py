"""A wall's axis in its two forms: its ends, or its centre, length and angle.

A loaded project has the second form wherever it was given the first. The ends are never added, so
a project that has none keeps its content and its hash.
"""

import math
from collections.abc import Iterator
from typing import Any

from dictamen.base.errors import Problem
from dictamen.base.records import Record
from dictamen.base.text import Text, format_number, tr
from dictamen.base.units import read_quantity

Ends = tuple[float, float, float, float]

ENDS = ("x1", "y1", "x2", "y2")
_AGREEMENT = "1 cm"
_DEGREES = 0.5
_DIGITS = 9


def ends_of(wall: Record) -> Ends | None:
    """x1, y1, x2 and y2 from either form, or None for a wall that is not placed in plan."""
    if all(type(wall.get(name)) in (int, float) for name in ENDS):
        return wall["x1"], wall["y1"], wall["x2"], wall["y2"]
    angle = wall.get("angle", {"x": 0, "y": 90}.get(str(wall.get("direction"))))
    if angle is None or not {"x", "y", "length"} <= wall.keys():
        return None
    dx, dy = (
        round(of(math.radians(angle)), 15) * wall["length"] / 2 for of in (math.cos, math.sin)
    )
    return wall["x"] - dx, wall["y"] - dy, wall["x"] + dx, wall["y"] + dy


def from_ends(x1: float, y1: float, x2: float, y2: float) -> dict[str, Any]:
    """The fields that a wall's ends give."""
    dx, dy = x2 - x1, y2 - y1
    return {
        "length": round(math.hypot(dx, dy), _DIGITS),
        "x": round((x1 + x2) / 2, _DIGITS) + 0.0,
        "y": round((y1 + y2) / 2, _DIGITS) + 0.0,
        "angle": round(math.degrees(math.atan2(dy, dx)), _DIGITS) + 0.0,
        "direction": "x" if round(abs(dx) - abs(dy), _DIGITS) >= 0 else "y",
    }


def as_written(project: Record) -> Record:
    """A project's data without what its walls' ends give. Edit or save this, not the whole."""
    if not any("x1" in wall for wall in project.get("walls", ())):
        return project
    return {**project, "walls": [_bare(wall) for wall in project["walls"]]}


def with_length(wall: Record, length: float) -> dict[str, Any]:
    """A wall of another length. One given by its ends keeps the first and moves the second."""
    if "x1" not in wall:
        return {**wall, "length": length}
    x1, y1, x2, y2 = (wall[name] for name in ENDS)
    stretch = length / math.hypot(x2 - x1, y2 - y1)
    x2, y2 = x1 + (x2 - x1) * stretch, y1 + (y2 - y1) * stretch
    return {**wall, "x2": x2, "y2": y2, **from_ends(x1, y1, x2, y2)}


def _bare(wall: Record) -> Record:
    if "x1" not in wall:
        return wall
    given = from_ends(*(wall[name] for name in ENDS))
    return {name: value for name, value in wall.items() if given.get(name) != value}


def complete_axes(document: dict[str, Any]) -> Iterator[Problem]:
    """Add to each wall what its ends give, in place. The document may still have other faults."""
    walls = document.get("walls")
    slack = read_quantity(_AGREEMENT, "length", "si" if document.get("units") == "si" else "mks")
    for position, wall in enumerate(walls if isinstance(walls, list) else ()):
        if isinstance(wall, dict) and not wall.keys().isdisjoint(ENDS):
            for name, cause, remedy in _complete(wall, slack):
                yield Problem(cause, remedy, path=("walls", position, name))


def _complete(wall: dict[str, Any], slack: float) -> Iterator[tuple[str, Text, Text]]:
    if absent := [name for name in ENDS if name not in wall]:
        cause = tr("An end of the wall is incomplete.")
        yield absent[0], cause, tr("Give x1, y1, x2 and y2.")
        return
    if any(type(wall[name]) is not float for name in ENDS):
        return
    given = from_ends(*(wall[name] for name in ENDS))
    if given["length"] < slack:
        cause = tr("The wall's two ends coincide.")
        remedy = tr("Check their coordinates and their unit.")
        yield "x2", cause, remedy
        return
    for name, value in given.items():
        typed = wall.setdefault(name, value)
        if type(typed) is type(value) and not _agrees(name, typed, given, slack):
            cause = tr("{typed} is not what the wall's ends give, {given}.")
            shown = [v if isinstance(v, str) else format_number(v) for v in (typed, value)]
            remedy = tr("Leave it out, or correct the ends.")
            yield name, cause.format(typed=shown[0], given=shown[1]), remedy


def _agrees(name: str, typed: Any, given: Record, slack: float) -> bool:
    if name == "direction":
        return bool(typed == given[name] or abs(given["angle"] % 90 - 45) <= _DEGREES)
    if name == "angle":
        return bool(abs((typed - given[name] + 90) % 180 - 90) <= _DEGREES)
    return bool(abs(typed - given[name]) <= slack)
