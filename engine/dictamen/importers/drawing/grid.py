"""The grid's axes: long lines with a letter or a number at an end. Lengths are in metres."""

import math
import re
from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from dictamen.importers.drawing.faces import turned
from dictamen.importers.drawing.members import GridAxis
from dictamen.importers.drawing.model import Label, Lines, Region, inside
from dictamen.importers.drawing.strokes import Strokes, by_offset, merged

AROUND_THE_PLAN = 8.0
"""How far from the walls an axis's letter is sought."""

_NAME = re.compile(r"([A-ZÑ]{1,2}|[a-z]|\d{1,2}[a-z]?|[A-C]\d)['’´`]?")
_SHORTEST = 2.5
_DASH_GAP = 0.35
_AHEAD, _ASIDE = 1.2, 0.4
_BUBBLE = 0.75
_MOST_NAMES = 2000


def find_grid(
    strokes: Strokes,
    angles: Iterable[float],
    labels: Sequence[Label],
    plan: Region,
    bubbles: Lines | None = None,
) -> list[GridAxis]:
    """The named axes in these directions that cross a plan.

    Where no layer tells the axes, give the curves as `bubbles`: a name must then lie in one.
    """
    names = [label for label in labels if _NAME.fullmatch(label.text)][:_MOST_NAMES]
    if bubbles is not None:
        left, bottom, right, top = plan
        outside = (it for it in names if not (left < it.x < right and bottom < it.y < top))
        names = [label for label in outside if _is_ringed(label, bubbles)]
    found: dict[str, GridAxis] = {}
    for angle in angles if names else ():
        parallel = {axis.name: axis for axis in _named(strokes, angle, names, plan)}
        if bubbles is None or len(parallel) > 1:  # A lone one is the line of a section.
            found = parallel | found
    return sorted(found.values(), key=lambda axis: (len(axis.name), axis.name))


def _is_ringed(label: Label, curves: Lines) -> bool:
    apart = curves[:, :2] - (label.x, label.y)
    apart = apart[np.hypot(*apart.T) <= _BUBBLE]
    eighths = np.floor(np.arctan2(apart[:, 1], apart[:, 0]) / (math.pi / 4))
    return len(np.unique(eighths)) >= 7


def _named(
    strokes: Strokes, angle: float, names: Sequence[Label], plan: Region
) -> Iterator[GridAxis]:
    """Each name goes to the long line whose end it faces most squarely."""
    rows = strokes.parallel(angle)[1]
    long_lines = [
        (start, line[0, 0], end, line[0, 0])
        for line in by_offset(rows)
        for start, end in merged(line[:, 1:].tolist(), _DASH_GAP)
        if end - start >= _SHORTEST
    ]
    local = np.array(long_lines).reshape(-1, 4)
    enters, leaves = inside(turned(local, -angle), np.array(plan[:2]), np.array(plan[2:]))
    local = local[leaves > enters]
    for label in names:
        along, across = turned(np.array([[label.x, label.y] * 2]), angle)[0, :2]
        aside = np.abs(local[:, 1] - across)
        past = np.maximum(local[:, 0] - along, along - local[:, 2])
        facing = np.flatnonzero((aside <= _ASIDE) & (past >= -_ASIDE) & (past <= _AHEAD))
        if len(facing):
            best = facing[(aside[facing] + 0.1 * np.abs(past[facing])).argmin()]
            x1, y1, x2, y2 = turned(local[best], -angle)[0].tolist()
            yield GridAxis(label.text, (x1, y1, x2, y2))
