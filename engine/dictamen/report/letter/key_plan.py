"""The letter's key plan: each floor with its axes, and the numbers of its observations."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby

from dictamen.base.text import EMPTY, Text, tr
from dictamen.document.charts import Point, svg_of, svg_text
from dictamen.document.model import Block, Figure, Gallery, Paragraph
from dictamen.document.style import COLOURS, PAGE_WIDTH, TONES
from dictamen.report.letter.grid import Axis, Segment, direction_of, point_along, segment_of
from dictamen.report.letter.places import FEW, MOST_FLOORS, Floor, Places, Spot, floor_of
from dictamen.report.plain_words import upper_first

_MARGIN, _BUBBLE, _TALLEST = 34, 7, 260
_TAG_HEIGHT, _DIGIT = 12, 5.2
"""In pixels, as are the sizes above."""
_RED = TONES["fail"][0]
_NUMBERS = tr("Each number is that of an observation.")
_MADE_UP = tr("The axes were drawn for this letter, and may differ from those of the project.")

Box = tuple[float, float, float, float]
"""West, north, east and south."""


@dataclass(frozen=True, slots=True)
class KeyPlan:
    """One floor. `extent` is that of every floor, so that all are drawn alike."""

    walls: Sequence[Segment]
    openings: Sequence[Segment]
    marked: Sequence[Segment]
    marks: Mapping[Segment, Sequence[int]]
    """The numbers that are written beside some of the stretches that are `marked`."""
    axes: Sequence[Axis]
    extent: Box
    width: int

    @property
    def scale(self) -> float:
        west, north, east, south = self.extent
        across = (self.width - 2 * _MARGIN) / max(east - west, 1e-9)
        return min(across, (_TALLEST - 2 * _MARGIN) / max(north - south, 1e-9))

    @property
    def size(self) -> tuple[int, int]:
        _, north, _, south = self.extent
        return self.width, round((north - south) * self.scale + 1.6 * _MARGIN)

    def pixel(self, point: Point) -> Point:
        west, north, east, _ = self.extent
        x = self.width / 2 + _BUBBLE + (point[0] - (west + east) / 2) * self.scale
        return x, _MARGIN + (north - point[1]) * self.scale

    def svg(self, lang: str) -> str:
        walls = (self._line(wall, COLOURS["muted"], 3.2) for wall in self.walls)
        marked = (self._line(segment, _RED, 4.6) for segment in self.marked)
        gaps = (self._line(opening, "white", 2.2) for opening in self.openings)
        return svg_of(self.size, "".join((*self._axes(), *walls, *marked, *gaps, *self._tags())))

    def _line(self, segment: Segment, colour: str, weight: float) -> str:
        return _stroke(self.pixel(segment[0]), self.pixel(segment[1]), colour, weight)

    def _axes(self) -> Iterator[str]:
        bubbles: list[Point] = []
        for axis in self.axes:
            if (ends := self._within_the_plan(axis)) is None:
                continue
            # Bubbles stand at the top and on the left, and step out where two would touch.
            far, near = sorted(map(self.pixel, ends), key=lambda end: -end[0] - end[1])
            length = math.dist(far, near)
            centre = point_along((far, near), length + 2 * _BUBBLE - 2)
            if any(math.dist(centre, other) < 2 * _BUBBLE for other in bubbles):
                centre = point_along((far, near), length + 4 * _BUBBLE - 2)
            bubbles.append(centre)
            yield _stroke(far, centre, COLOURS["rule"], 0.8)
        drawn = (axis for axis in self.axes if self._within_the_plan(axis))
        for axis, (x, y) in zip(drawn, bubbles, strict=True):
            paint = f'fill="white" stroke="{COLOURS["ink"]}" stroke-width="0.6"'
            yield f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{_BUBBLE}" {paint}/>'
            yield f'<g font-size="9">{svg_text(x, y + 3, axis.name)}</g>'

    def _within_the_plan(self, axis: Axis) -> Segment | None:
        """The stretch of an axis that crosses the extent."""
        west, north, east, south = self.extent
        slack = 2 / self.scale
        first, last = -math.inf, math.inf
        sides = ((west - slack, east + slack), (south - slack, north + slack))
        for origin, step, (low, high) in zip(axis.origin, axis.direction, sides, strict=True):
            if abs(step) > 1e-9:
                enters, leaves = sorted(((low - origin) / step, (high - origin) / step))
                first, last = max(first, enters), min(last, leaves)
            elif not low - 4 * slack <= origin <= high + 4 * slack:
                return None
        if first >= last:
            return None
        (x, y), (dx, dy) = axis.origin, axis.direction
        return (x + dx * first, y + dy * first), (x + dx * last, y + dy * last)

    def _tags(self) -> Iterator[str]:
        taken = [_around(self.pixel(start), self.pixel(end), 1.5) for start, end in self.walls]
        # A short stretch has the fewest places for its tag, so it chooses first.
        for segment in sorted(self.marks, key=lambda segment: math.dist(*segment)):
            words = _runs(self.marks[segment])
            half = sum(_DIGIT if letter.isdigit() else _DIGIT * 0.7 for letter in words) / 2 + 2.5
            options = list(self._tag_places(segment, half))
            anchor, box = min(options, key=lambda option: _overlap(option[1], taken))
            taken += [box, box]
            west, north, east, south = box
            centre = (west + east) / 2, (north + south) / 2
            yield _stroke(anchor, centre, _RED, 0.8)
            corner = f'x="{west:.1f}" y="{north:.1f}" width="{2 * half:.1f}" height="{_TAG_HEIGHT}"'
            yield f'<rect {corner} rx="3" fill="white" stroke="{_RED}" stroke-width="0.9"/>'
            number = svg_text(centre[0], centre[1] + 3.3, words)
            yield f'<g font-size="9.5" font-weight="bold" fill="{_RED}">{number}</g>'

    def _tag_places(self, segment: Segment, half: float) -> Iterator[tuple[Point, Box]]:
        """Beside a stretch, from the nearest to its middle: the point to lead to, and the tag."""
        start, end = map(self.pixel, segment)
        dx, dy = direction_of((start, end)) if start != end else (1, 0)
        reach = abs(dy) * half + abs(dx) * _TAG_HEIGHT / 2 + 5
        inwards = math.copysign(
            1, (self.width / 2 - start[0]) * -dy + (self.size[1] / 2 - start[1]) * dx
        )
        for away in (reach, -reach, reach + _TAG_HEIGHT + 2):
            for share in (0.5, 0.3, 0.7, 0.1, 0.9):
                x, y = (a + (b - a) * share for a, b in zip(start, end, strict=True))
                at = x - dy * away * inwards, y + dx * away * inwards
                box = at[0] - half, at[1] - _TAG_HEIGHT / 2, at[0] + half, at[1] + _TAG_HEIGHT / 2
                if away > 0 or self._is_clear_of_bubbles(box):
                    yield (x, y), box

    def _is_clear_of_bubbles(self, box: Box) -> bool:
        west, north = self.pixel(self.extent[:2])
        inside = box[2] <= self.width and box[3] <= self.size[1]
        return inside and box[0] >= west - 4 and box[1] >= north - 4


def _runs(numbers: Sequence[int]) -> str:
    """'1-3,7' for 1, 2, 3 and 7."""
    parts = []
    for _, run in groupby(enumerate(sorted(numbers)), lambda pair: pair[1] - pair[0]):
        own = [str(number) for _, number in run]
        parts.append(f"{own[0]}-{own[-1]}" if own[2:] else ",".join(own))
    return ",".join(parts)


def _stroke(start: Point, end: Point, colour: str, weight: float) -> str:
    path = f"M{start[0]:.1f} {start[1]:.1f}L{end[0]:.1f} {end[1]:.1f}"
    cap = ' stroke-linecap="round"' if start == end else ""
    return f'<path d="{path}" stroke="{colour}" stroke-width="{weight}"{cap}/>'


def _around(start: Point, end: Point, margin: float) -> Box:
    (west, east), (north, south) = sorted((start[0], end[0])), sorted((start[1], end[1]))
    return west - margin, north - margin, east + margin, south + margin


def _overlap(box: Box, others: Sequence[Box]) -> float:
    """The area that a box shares with others."""
    area = 0.0
    for west, north, east, south in others:
        wide = min(box[2], east) - max(box[0], west)
        tall = min(box[3], south) - max(box[1], north)
        area += max(wide, 0) * max(tall, 0)
    return round(area, 1)


def key_plans(
    places: Places, marks: Mapping[int, Sequence[Spot]], named: Sequence[Spot] = ()
) -> Iterator[Block]:
    """A plan of each floor on which an observation is marked, or some other place is `named`."""
    floors: dict[Floor, list[tuple[int, Spot]]] = {
        spot.floor: [] for spot in named if spot.floor and spot.segment
    }
    for number, spots in sorted(marks.items()):
        for floor in dict.fromkeys(spot.floor for spot in spots):
            own = [spot for spot in spots if spot.floor == floor and spot.segment]
            # The words are enough for what concerns every wall of a floor.
            if floor and own and not places.is_whole_floor(floor, own):
                floors.setdefault(floor, []).extend((number, spot) for spot in own)
    # A floor with a few marks is not worth a row of its own, as the words name its places.
    fewest = min(floors, key=lambda floor: len(floors[floor]), default=None)
    if fewest and len(floors) == 3 and 0 < len(floors[fewest]) <= FEW:
        del floors[fewest]
    placed = [(wall, line) for wall in places.walls.values() if (line := segment_of(wall))]
    if not floors or not placed:
        return
    marked = {
        floor: list(dict.fromkeys(spot.segment for _, spot in own if spot.segment))
        for floor, own in floors.items()
    }
    lines = (*(line for _, line in placed), *(line for own in marked.values() for line in own))
    xs, ys = zip(*(end for line in lines for end in line), strict=True)
    extent = min(xs), max(ys), max(xs), min(ys)
    is_deep = max(ys) - min(ys) > max(xs) - min(xs)
    across = 3 if is_deep and len(floors) > 2 else 2
    figures = []
    for floor in sorted(floors, key=places.order)[:MOST_FLOORS]:
        walls = [(wall, line) for wall, line in placed if floor_of(wall) == floor]
        openings = [
            (point_along(line, gap["offset"]), point_along(line, gap["offset"] + gap["width"]))
            for wall, line in walls
            for gap in wall.get("openings", ())
            if {"offset", "width"} <= gap.keys()
        ]
        drawn = [line for _, line in walls], openings, marked[floor], _numbers(floors[floor])
        plan = KeyPlan(*drawn, places.grid.axes, extent, PAGE_WIDTH // across)
        figures.append(Figure(plan, upper_first(places.floor_name(floor))))
    yield Gallery(figures, across) if figures[1:] else figures[0]
    numbers = _NUMBERS if any(floors.values()) else EMPTY
    axes = _MADE_UP if places.grid.made_up else EMPTY
    yield Paragraph(Text.join(" ", (tr("Key plan."), numbers, axes)), "small")


def _numbers(marks: Sequence[tuple[int, Spot]]) -> dict[Segment, list[int]]:
    """One tag for each wall, beside the longest of its stretches that are marked."""
    walls: dict[Segment | None, list[tuple[int, Spot]]] = {}
    for number, spot in marks:
        walls.setdefault(spot.whole.segment, []).append((number, spot))
    tags = {}
    for own in walls.values():
        stretches = [spot.segment for _, spot in own if spot.segment]
        longest = max(stretches, key=lambda stretch: math.dist(*stretch))
        tags[longest] = list(dict.fromkeys(number for number, _ in own))
    return tags
