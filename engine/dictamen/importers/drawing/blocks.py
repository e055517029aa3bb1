"""What a reader gathers from model space and from each block."""

import math
from collections import defaultdict
from collections.abc import Collection, Hashable, Sequence
from itertools import pairwise
from typing import Any, NamedTuple

from dictamen.base import limits

Point = Sequence[float]
Placement = tuple[float, float, float, float, float, float]
"""Where a block's x axis, y axis and base point go."""

SOLID, DASHED, BY_LAYER, BY_BLOCK = "solid", "dashed", "bylayer", "byblock"
CURVE, DOOR, WINDOW, TEXT = "curve", "door", "window", "text"

_CHORD = math.radians(22.5)
_STRAIGHT = 1e-3
_LONGEST_LABEL = 120


class Pen(NamedTuple):
    """How something is drawn. A text is kept as a stroke that starts at its place."""

    layer: str
    kind: str
    words: str = ""


class Insert(NamedTuple):
    """`clip` is a Shapely polygon in the block's coordinates, which hides what lies outside it."""

    block: Hashable
    pen: Pen
    clip: Any = None
    clip_inverted: bool = False


class TooManyCopies(Exception):
    """A multiple insert has more cells than the limit."""


class Block:
    """Coordinates are those of an entity's own plane, and `side` is -1 if that faces down."""

    def __init__(self, base: Point = (0, 0), name: str = "") -> None:
        self.base, self.name = base, name
        self.lines: dict[Pen, list[float]] = defaultdict(list)
        self.inserts: dict[Insert, list[Placement]] = defaultdict(list)

    def line(self, pen: Pen, start: Point, end: Point) -> None:
        self.lines[pen] += (start[0], start[1], end[0], end[1])

    def text(self, pen: Pen, words: str, at: Point) -> None:
        if 0 < len(words := " ".join(words.split())) <= _LONGEST_LABEL:
            self.line(Pen(pen.layer, TEXT, words), at, (at[0] + 1, at[1]))

    def ellipse(self, pen: Pen, centre: Point, major: Point, ratio: float, arc: Point) -> None:
        """`arc` has its first and last parameters. `ratio` is negative if it runs clockwise."""
        sweep = (arc[1] - arc[0]) % math.tau or math.tau
        points = [
            (
                centre[0] + major[0] * math.cos(angle) - ratio * major[1] * math.sin(angle),
                centre[1] + major[1] * math.cos(angle) + ratio * major[0] * math.sin(angle),
            )
            for angle in _steps(arc[0], sweep)
        ]
        self._curve(pen, points)

    def _curve(self, pen: Pen, points: Sequence[Point]) -> None:
        chords = self.lines[Pen(pen.layer, CURVE)]
        for first, second in pairwise(points):
            chords += (*first, *second)

    def arc(
        self, pen: Pen, centre: Point, radius: float, start: float, sweep: float, side: float
    ) -> None:
        x, y = centre[0], centre[1]
        angles = _steps(start, sweep)
        points = [(side * (x + radius * math.cos(a)), y + radius * math.sin(a)) for a in angles]
        self._curve(pen, points)

    def polyline(self, pen: Pen, vertices: Sequence[Point], closed: bool, side: float) -> None:
        """Each vertex is x, y, width and bulge. A wide stretch is drawn as its two faces."""
        lines = self.lines[pen]
        for (x1, y1, width, bulge), (x2, y2, _, _) in pairwise(
            [*vertices, *(vertices[:1] if closed else ())]
        ):
            if not (chord := math.hypot(x2 - x1, y2 - y1)):
                continue
            across_x, across_y = (y1 - y2) / chord, (x2 - x1) / chord
            if abs(bulge) > _STRAIGHT:
                rise = chord * (1 / bulge - bulge) / 4
                x, y = (x1 + x2) / 2 + across_x * rise, (y1 + y2) / 2 + across_y * rise
                start, radius = math.atan2(y1 - y, x1 - x), math.hypot(x1 - x, y1 - y)
                self.arc(pen, (x, y), radius, start, 4 * math.atan(bulge), side)
                continue
            for shift in (-width / 2, width / 2) if width > 0 else (0,):
                dx, dy = across_x * shift, across_y * shift
                lines += (side * (x1 + dx), y1 + dy, side * (x2 + dx), y2 + dy)

    def insert(
        self,
        insert: Insert,
        at: Point,
        scale: Point,
        degrees: float,
        side: float,
        grid: Sequence[float] = (1, 1, 0, 0),
    ) -> None:
        """`grid` has the columns and rows of a multiple insert, and their spacings."""
        if not math.isfinite(degrees):
            return
        cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
        axes = (side * scale[0] * cos, scale[0] * sin, -side * scale[1] * sin, scale[1] * cos)
        columns, rows = max(1, int(grid[0])), max(1, int(grid[1]))
        placements = self.inserts[insert]
        if columns * rows > 1 and len(placements) + columns * rows > limits.DRAWING_COPIES:
            raise TooManyCopies
        for cell in range(columns * rows):
            dx, dy = cell % columns * grid[2], cell // columns * grid[3]
            x, y = at[0] + dx * cos - dy * sin, at[1] + dx * sin + dy * cos
            placements.append((*axes, side * x, y))


def _steps(start: float, sweep: float) -> list[float]:
    """The angles at which an arc is cut into equal chords."""
    if not math.isfinite(start + sweep):
        return []
    count = max(3, math.ceil(min(abs(sweep), math.tau) / _CHORD - 1e-6))
    return [start + sweep * step / count for step in range(count + 1)]


def stroke_kind(linetype: str, unbroken: Collection[str]) -> str:
    """The kind of a line, given the names in small letters of the linetypes that have no gaps."""
    name = linetype.casefold() or BY_LAYER
    if name in (BY_LAYER, BY_BLOCK):
        return name
    return SOLID if name == "continuous" or name in unbroken else DASHED
