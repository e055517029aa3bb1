"""The grid of axes by which a letter says where something is: the project's, or one made up."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from string import ascii_uppercase
from typing import Any

from dictamen.base.text import EMPTY, Text, tr
from dictamen.base.units import scale
from dictamen.document.charts import Point
from dictamen.project.axes import ends_of

Segment = tuple[Point, Point]
_PARALLEL = math.sin(math.radians(3))
_ON_AXIS = 0.2
"""In metres. A wall's centre line may lie half a thickness from an axis drawn on its face."""


def segment_of(record: Mapping[str, Any]) -> Segment | None:
    """The centre line of a wall, a beam or an axis, if it is placed in plan."""
    ends = ends_of(record)
    return (ends[:2], ends[2:]) if ends and ends[:2] != ends[2:] else None


def direction_of(segment: Segment) -> Point:
    (x1, y1), (x2, y2) = segment
    length = math.dist(*segment)
    return (x2 - x1) / length, (y2 - y1) / length


def point_along(segment: Segment, distance: float) -> Point:
    (x, y), (dx, dy) = segment[0], direction_of(segment)
    return x + dx * distance, y + dy * distance


@dataclass(frozen=True, slots=True)
class Axis:
    """An endless line through `origin`. `direction` is a unit vector."""

    name: str
    origin: Point
    direction: Point

    def offset(self, point: Point) -> float:
        """A point's distance from the axis, which is positive on its left."""
        dx, dy = self.direction
        return dx * (point[1] - self.origin[1]) - dy * (point[0] - self.origin[0])

    def sine_to(self, direction: Point) -> float:
        return self.direction[0] * direction[1] - self.direction[1] * direction[0]

    def is_parallel(self, direction: Point) -> bool:
        return abs(self.sine_to(direction)) < _PARALLEL


@dataclass(frozen=True, slots=True)
class Grid:
    axes: Sequence[Axis]
    metre: float
    """A metre in the project's unit of length."""
    made_up: bool

    @property
    def tolerance(self) -> float:
        return _ON_AXIS * self.metre

    def metres(self, length: float) -> str:
        return f"{length / self.metre:.2f}\xa0m"

    def axis_of(self, segment: Segment) -> Axis | None:
        """The axis that a wall or a beam lies on."""
        gaps = {axis: max(abs(axis.offset(end)) for end in segment) for axis in self.axes}
        parallel = [axis for axis in self.axes if axis.is_parallel(direction_of(segment))]
        nearest = min(parallel, key=gaps.__getitem__, default=None)
        return nearest if nearest and gaps[nearest] <= self.tolerance else None

    def name_segment(self, segment: Segment) -> Text:
        """'axis B, between 2 and 3'."""
        direction = direction_of(segment)
        parallel = [axis for axis in self.axes if axis.is_parallel(direction)]
        if not parallel:
            start, end = map(self.name_point, segment)
            return tr("from {a} to {b}", context="places").format(a=start, b=end)
        if own := self.axis_of(segment):
            line = tr("axis {a}").format(a=own.name)
        else:
            line = self._beside(segment[0], parallel)
        first, last = self._bounds(segment)
        if first and last:
            ends = sorted((first, last), key=self.axes.index)
            return tr("{l}, between {a} and {b}").format(l=line, a=ends[0].name, b=ends[1].name)
        if only := first or last:
            return tr("{l}, beyond {a}").format(l=line, a=only.name)
        return line

    def name_stretch(self, segment: Segment) -> Text:
        """Where a pier or an opening lies in its bay: '0.60 m long, 0.45 m from axis C'."""
        length = math.dist(*segment)
        crossings = self._crossings(segment)
        bounds = [axis for axis in self._bounds(segment) if axis]
        if not bounds:
            return EMPTY
        axis = min(bounds, key=self.axes.index)
        gap = max(-crossings[axis], crossings[axis] - length, 0)
        if gap < self.tolerance / 4:
            said = tr("of {l}, next to axis {a}")
        else:
            said = tr("of {l}, {d} from axis {a}")
        return said.format(l=self.metres(length), d=self.metres(gap), a=axis.name)

    def name_point(self, point: Point) -> Text:
        """'B-2', or 'near B-2'."""
        by_distance = sorted(self.axes, key=lambda axis: abs(axis.offset(point)))
        across = [axis for axis in by_distance if not axis.is_parallel(by_distance[0].direction)]
        pair = sorted((*by_distance[:1], *across[:1]), key=self.axes.index)
        name = Text.same("-".join(axis.name for axis in pair))
        if all(abs(axis.offset(point)) <= self.tolerance for axis in pair):
            return name
        return tr("near {p}").format(p=name)

    def name_exactly(self, point: Point) -> Text:
        """'B-2', or 'axis 2, 1.20 m from axis B towards C'."""
        lines = []
        nearest = min(self.axes, key=lambda axis: abs(axis.offset(point)))
        along = [axis for axis in self.axes if axis.is_parallel(nearest.direction)]
        for family in filter(None, (along, [axis for axis in self.axes if axis not in along])):
            axis = min(family, key=lambda axis: abs(axis.offset(point)))
            on_it = abs(axis.offset(point)) <= self.tolerance
            lines.append(
                tr("axis {a}").format(a=axis.name) if on_it else self._beside(point, family)
            )
        if all(abs(axis.offset(point)) > self.tolerance for axis in self.axes if axis not in along):
            return Text.same("({p})").format(p=Text.join(", ", lines))
        return self.name_point(point)

    def _beside(self, point: Point, parallel: Sequence[Axis]) -> Text:
        """A line that is on no axis, by its distance from the nearest, and its side."""
        nearest = min(parallel, key=lambda axis: abs(axis.offset(point)))
        gap = nearest.offset(point)
        beyond = [axis for axis in parallel if nearest.offset(axis.origin) / gap > 1]
        if not beyond:
            return tr("{d} outside axis {a}").format(d=self.metres(abs(gap)), a=nearest.name)
        following = min(beyond, key=lambda axis: abs(axis.offset(point)))
        said = tr("{d} from axis {a} towards {b}")
        return said.format(d=self.metres(abs(gap)), a=nearest.name, b=following.name)

    def _crossings(self, segment: Segment) -> dict[Axis, float]:
        """How far from a segment's start each axis that is across it meets its line."""
        direction = direction_of(segment)
        across = (axis for axis in self.axes if abs(axis.sine_to(direction)) > 0.5)
        return {axis: -axis.offset(segment[0]) / axis.sine_to(direction) for axis in across}

    def _bounds(self, segment: Segment) -> tuple[Axis | None, Axis | None]:
        """The nearest axes that a segment lies between."""
        length, crossings = math.dist(*segment), self._crossings(segment)
        slack = min(self.tolerance, length / 3)
        before = [axis for axis, at in crossings.items() if at <= slack]
        after = [axis for axis, at in crossings.items() if at >= length - slack]
        first = max(before, key=crossings.__getitem__, default=None)
        return first, min(after, key=crossings.__getitem__, default=None)


def grid_of(project: Mapping[str, Any]) -> Grid:
    """The project's own axes, or else axes on its walls: A, B, C eastwards and 1, 2, 3 north."""
    metre = float(scale("m", "length", project["units"]))
    given = ((axis["id"], segment_of(axis)) for axis in project.get("axes", ()))
    own = [Axis(name, line[0], direction_of(line)) for name, line in given if line]
    if any(not axis.is_parallel(own[0].direction) for axis in own):
        return Grid(own, metre, made_up=False)
    members = (*project.get("walls", ()), *project.get("beams", ()))
    segments = [segment for record in members if (segment := segment_of(record))]
    return Grid(_made_up(segments, _ON_AXIS * metre), metre, made_up=True)


def _made_up(segments: Sequence[Segment], tolerance: float) -> list[Axis]:
    if not segments:
        return []
    turn = _main_turn(segments)
    east, north = (math.cos(turn), math.sin(turn)), (-math.sin(turn), math.cos(turn))
    axes = []
    for direction, across, name in ((north, east, _letters), (east, north, str)):
        probe = Axis("", (0, 0), direction)
        along = [segment for segment in segments if probe.is_parallel(direction_of(segment))]
        ends = [_dot(end, across) for segment in segments for end in segment]
        lines = sorted(along, key=lambda segment: -math.dist(*segment))
        wanted = [*(_dot(segment[0], across) for segment in lines), min(ends), max(ends)]
        for number, at in enumerate(_distinct(wanted, tolerance), 1):
            axes.append(Axis(name(number), (across[0] * at, across[1] * at), direction))
    return axes


def _main_turn(segments: Sequence[Segment]) -> float:
    """The angle, within 45° of x, that most of the walls' length is parallel or square to."""
    lengths: dict[float, float] = {}
    for segment in segments:
        dx, dy = direction_of(segment)
        degrees = round((math.degrees(math.atan2(dy, dx)) + 45) % 90 - 45, 1)
        lengths[degrees] = lengths.get(degrees, 0) + math.dist(*segment)
    return math.radians(max(lengths, key=lengths.__getitem__))


def _dot(point: Point, direction: Point) -> float:
    return point[0] * direction[0] + point[1] * direction[1]


def _distinct(positions: Iterable[float], tolerance: float) -> list[float]:
    """In order, less each that lies within a tolerance of an earlier one."""
    kept: list[float] = []
    for position in positions:
        if all(abs(position - other) > tolerance for other in kept):
            kept.append(position)
    return sorted(kept)


def _letters(number: int) -> str:
    """A for 1, Z for 26, AA for 27."""
    rest, last = divmod(number - 1, len(ascii_uppercase))
    return (_letters(rest) if rest else "") + ascii_uppercase[last]
