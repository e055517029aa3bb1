"""A drawing as straight lines on layers, with its blocks set in place."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from typing import Any

import numpy as np
from numpy.typing import NDArray

from dictamen.base.errors import InputError, Problem, suggest
from dictamen.base.text import Text, tr
from dictamen.base.words import loosely
from dictamen.importers.drawing.names import Subject, subject_of

Floats = NDArray[np.float64]
Lines = NDArray[np.float64]
"""A row of x1, y1, x2 and y2 for each line."""
Region = tuple[float, float, float, float]
"""The least x and y, then the greatest."""
Remarks = dict[Text, list[str]]
"""Things to tell, each with the names of what it is about."""

UNITS = {"m": 1.0, "cm": 0.01, "mm": 0.001, "in": 0.0254, "ft": 0.3048}
"""Metres in each unit that a plan may be drawn in."""
UNIT_CODES = {1: "in", 2: "ft", 4: "mm", 5: "cm", 6: "m"}
"""The values of the header's $INSUNITS."""


def no_lines() -> Lines:
    return np.empty((0, 4))


@dataclass(frozen=True, slots=True, eq=False)
class DrawingLayer:
    """Only `lines` can bound a wall. The other strokes are shown, and read as symbols."""

    name: str
    lines: Lines
    curves: Lines
    """The chords of arcs and circles, in the order in which each was drawn."""
    hidden: bool = False
    dashed: Lines = field(default_factory=no_lines)
    doors: Lines = field(default_factory=no_lines)
    """The straight lines of blocks that are named as doors."""
    windows: Lines = field(default_factory=no_lines)

    @property
    def subject(self) -> Subject:
        return subject_of(self.name)

    @property
    def named_for_walls(self) -> bool:
        return self.subject == "wall" and not self.hidden and len(self.lines) > 0


@dataclass(frozen=True, slots=True)
class Label:
    """A text, with its middle or else the point at which it was placed."""

    text: str
    x: float
    y: float


@dataclass(frozen=True, slots=True)
class Sheet:
    """The page of a PDF. A scale of 1:50 is 50, and `scale` is None until a person states it."""

    page: int
    pages: int
    is_scan: bool
    proposed_scale: float | None
    evidence: Text
    scale: float | None
    is_rough: bool = False
    """The proposed scale rests only on the sizes of doors."""


@dataclass(frozen=True, slots=True, eq=False)
class Drawing:
    """Model space in the drawing's own units. Only the layers with something on them are here."""

    file: str
    layers: Mapping[str, DrawingLayer]
    header_units: str | None
    references: tuple[str, ...] = ()
    """Other drawings that this one refers to, which are not opened."""
    labels: Sequence[Label] = ()
    left_out: Remarks = field(default_factory=dict)
    warnings: Remarks = field(default_factory=dict)
    sheet: Sheet | None = None

    def matching(self, patterns: Iterable[str]) -> list[str]:
        """The layers that names or globs choose, in any letter case. A glob skips hidden ones."""
        chosen: dict[str, None] = {}
        for pattern in patterns:
            wanted = loosely(pattern)
            found = [
                name
                for name, layer in self.layers.items()
                if loosely(name) == wanted
                or (not layer.hidden and fnmatchcase(loosely(name), wanted.replace("[", "[[]")))
            ]
            if not found:
                cause = tr("No layer with lines matches '{p}'.")
                remedy = suggest(pattern, self.layers)
                raise InputError(Problem(cause.format(p=pattern), remedy, self.file))
            chosen |= dict.fromkeys([pattern] if pattern in self.layers else found)
        return list(chosen)

    def lines(self, layers: Iterable[str], region: Region | None = None) -> Lines:
        """The straight, unbroken lines of these layers, cut at the edges of a region."""
        return within(stacked(self.layers[name].lines for name in layers), region)

    def curves(self, layers: Iterable[str], region: Region | None = None) -> Lines:
        """All else that these layers show: curves, dashed lines, doors and windows."""
        chosen = [self.layers[name] for name in layers]
        parts = (part for it in chosen for part in (it.curves, it.dashed, it.doors, it.windows))
        return within(stacked(parts), region)


def stacked(parts: Iterable[Lines]) -> Lines:
    return np.concatenate([np.empty((0, 4)), *parts])


def lengths(lines: Lines) -> Floats:
    return np.asarray(np.hypot(lines[:, 2] - lines[:, 0], lines[:, 3] - lines[:, 1]))


def bounds(lines: Lines, margin: float = 0) -> Region:
    points = lines.reshape(-1, 2)
    (left, bottom), (right, top) = points.min(axis=0) - margin, points.max(axis=0) + margin
    return float(left), float(bottom), float(right), float(top)


def between(lines: Lines, start: Floats, end: Floats) -> Lines:
    """The part of each line between two fractions of its length."""
    origin, run = lines[:, :2], lines[:, 2:] - lines[:, :2]
    return np.hstack([origin + run * start[:, None], origin + run * end[:, None]])


def inside(lines: Lines, low: Floats, high: Floats) -> tuple[Floats, Floats]:
    """The fractions at which lines enter and leave boxes. A line that misses leaves first."""
    origin, run = lines[:, :2], lines[:, 2:] - lines[:, :2]
    run = np.where(np.abs(run) < 1e-12, 1e-12, run)
    at_low, at_high = (low - origin) / run, (high - origin) / run
    return (
        np.minimum(at_low, at_high).max(axis=1).clip(min=0),
        np.maximum(at_low, at_high).min(axis=1).clip(max=1),
    )


def within(lines: Lines, region: Region | None) -> Lines:
    if region is None:
        return lines
    corners = np.sort(np.array(region, dtype=float).reshape(2, 2), axis=0)
    start, end = inside(lines, corners[0] - 1e-9, corners[1] + 1e-9)
    kept = end > start
    return between(lines[kept], start[kept], end[kept])


def clipped(lines: Lines, window: Any, inverted: bool = False) -> Lines:
    """What a Shapely polygon shows of lines: the parts inside it or, if inverted, outside."""
    import shapely

    if window.is_empty:
        return lines if inverted else lines[:0]
    if not inverted and window.area >= window.envelope.area * (1 - 1e-9):
        return within(lines, window.bounds)
    cut = shapely.difference if inverted else shapely.intersection
    parts = shapely.get_parts(cut(shapely.linestrings(lines.reshape(-1, 2, 2)), window))
    parts = parts[shapely.length(parts) > 0]
    ends = (shapely.get_coordinates(shapely.get_point(parts, end)) for end in (0, -1))
    return np.hstack(list(ends))
