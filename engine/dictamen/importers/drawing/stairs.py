"""Flights of stairs: five or more equal lines, side by side at the even pitch of a tread."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely

from dictamen.importers.drawing.faces import turned
from dictamen.importers.drawing.strokes import Strokes

_NARROWEST, _WIDEST = 0.55, 3.0
_SHORTEST_TREAD, _LONGEST_TREAD = 0.215, 0.365
_EVEN = 0.02
_NOSING = 0.06
_FEWEST_LINES = 5
_SAME_ENDS = 0.1


@dataclass(frozen=True, slots=True)
class Flight:
    """`treads` are indices of strokes, and `outline` is a Shapely polygon round them."""

    treads: list[int]
    outline: Any


def flights_among(strokes: Strokes, angles: Iterable[float]) -> list[Flight]:
    """The flights whose treads lie in these directions."""
    return [flight for angle in angles for flight in _flights(strokes, angle)]


def without_tiles(flights: list[Flight]) -> list[Flight]:
    """Two flights that cross each other are the joints of a tiled floor."""
    outlines = np.array([flight.outline for flight in flights], object)
    one, other = shapely.STRtree(outlines).query(outlines)
    shared = shapely.area(shapely.intersection(outlines[one], outlines[other]))
    crossed = set(one[(one != other) & (shared > shapely.area(outlines[one]) / 2)].tolist())
    return [flight for index, flight in enumerate(flights) if index not in crossed]


def _flights(strokes: Strokes, angle: float) -> Iterator[Flight]:
    indices, rows = strokes.parallel(angle)
    width = rows[:, 2] - rows[:, 1]
    fits = (width >= _NARROWEST) & (width <= _WIDEST)
    indices, rows = indices[fits], rows[fits]
    # The odd phase keeps round coordinates away from the edges of the cells.
    cells = np.floor(rows[:, 1:] / _SAME_ENDS + 0.37).tolist()
    side_by_side = defaultdict(list)
    for row, cell in enumerate(cells):
        side_by_side[tuple(cell)].append(row)
    for members in side_by_side.values():
        if len(members) < _FEWEST_LINES:
            continue
        offsets, (start, end) = rows[members, 0], rows[members[0], 1:]
        for low, high in _even_runs(offsets.tolist()):
            treads = indices[members][(offsets >= low) & (offsets <= high + _NOSING)]
            corners = turned(np.array([[start, low, end, low], [end, high, start, high]]), -angle)
            yield Flight(treads.tolist(), shapely.Polygon(corners.reshape(-1, 2)))


def _even_runs(offsets: list[float]) -> Iterator[tuple[float, float]]:
    """The first and last offset of each run at a tread's pitch."""
    run: list[float] = []
    for offset in [*offsets, math.inf]:
        pitch = offset - run[-1] if run else math.inf
        if pitch <= _NOSING:
            continue
        is_tread = _SHORTEST_TREAD <= pitch <= _LONGEST_TREAD
        if is_tread and (len(run) < 2 or abs(pitch - (run[1] - run[0])) <= _EVEN):
            run.append(offset)
            continue
        if len(run) >= _FEWEST_LINES:
            yield run[0], run[-1]
        run = [run[-1], offset] if is_tread else [offset]
