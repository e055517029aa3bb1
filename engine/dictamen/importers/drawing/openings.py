"""Doors and windows as openings of their walls. Lengths are in metres.

A gap with a symbol becomes an opening of one wall. A bare gap still splits it.
"""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Any, NamedTuple

import numpy as np
import shapely

from dictamen.importers.drawing.faces import Span, boxes_of, near, without
from dictamen.importers.drawing.members import Kind, Opening, Wall
from dictamen.importers.drawing.symbols import NARROWEST_OPENING, Symbols
from dictamen.importers.drawing.tags import Tags

_WIDEST_OPENING = 6.5
_TOUCHING = 0.035
_SAME_WALL = 0.026
_LEAST_SINE = 0.25


@dataclass(frozen=True, slots=True)
class UsualOpenings:
    """The sizes, in metres, that an opening with no tag is given. They are marked as guessed."""

    door_height: float = 2.1
    window_height: float = 1.2
    window_sill: float = 0.9


class Obstacle(NamedTuple):
    """What lies ahead of a wall's end, by distances from that end.

    `reach` is where a wall that ran into it would end. `in_line` is a wall on the same axis.
    """

    near: float
    far: float
    reach: float
    in_line: Wall | None = None
    is_column: bool = False


class Surroundings:
    """The walls and columns that each wall would meet, if it ran on."""

    def __init__(self, walls: list[Wall], columns: Sequence[Any]) -> None:
        self.walls: dict[Wall, list[Wall]] = defaultdict(list)
        self.columns: dict[Wall, list[Any]] = defaultdict(list)
        if not walls:
            return
        far = 2 * _WIDEST_OPENING
        rays = [(*wall.point(wall.start - far), *wall.point(wall.end + far)) for wall in walls]
        ahead = boxes_of(np.array(rays), 0.3)
        for one, other in zip(*near(ahead, ahead), strict=True):
            if one != other:
                self.walls[walls[one]].append(walls[other])
        for one, column in zip(*near(ahead, shapely.bounds(columns).reshape(-1, 4)), strict=True):
            self.columns[walls[one]].append(columns[column])

    def ahead(self, wall: Wall, sense: int) -> list[Obstacle]:
        """What lies past a wall's end (`sense` 1) or its start (-1), the nearest first."""
        end = wall.end if sense > 0 else wall.start
        found = []
        for other in self.walls[wall]:
            if other.angle == wall.angle:
                if abs(other.offset - wall.offset) < max(wall.thickness, other.thickness) / 2:
                    first, last = sorted(sense * (at - end) for at in (other.start, other.end))
                    found.append(Obstacle(first, last, first, other))
            elif crossing := _crossing(wall, other):
                centre, half = sense * (crossing[0] - end), crossing[1]
                found.append(Obstacle(centre - half, centre + half, centre))
        for column in self.columns[wall]:
            along, across = zip(*(wall.place(*at) for at in column.exterior.coords), strict=True)
            if min(across) < _TOUCHING and max(across) > -_TOUCHING:
                first, last = sorted(sense * (at - end) for at in (min(along), max(along)))
                found.append(Obstacle(first, last, (first + last) / 2, is_column=True))
        return sorted((it for it in found if it.far > -_TOUCHING), key=lambda it: it.near)

    def gap(self, wall: Wall, sense: int) -> tuple[Span, Obstacle] | None:
        """The free span that follows a wall's end, and what closes it."""
        end, blocked = (wall.end if sense > 0 else wall.start), 0.0
        for obstacle in self.ahead(wall, sense):
            if obstacle.near - blocked >= NARROWEST_OPENING:
                if obstacle.near - blocked > _WIDEST_OPENING:
                    return None
                first, last = sorted((end + sense * blocked, end + sense * obstacle.near))
                return (first, last), obstacle
            if obstacle.in_line and obstacle.far > _TOUCHING:
                return None
            blocked = max(blocked, obstacle.far)
        return None


def _crossing(wall: Wall, other: Wall) -> tuple[float, float] | None:
    """Where another wall crosses this one's axis, and half of the length that it takes there."""
    sine = math.sin(other.angle - wall.angle)
    if abs(sine) < _LEAST_SINE or other.length <= other.thickness * 1.05:
        return None
    along, across = wall.place(*other.point(other.start))
    distance, past = -across / sine, wall.thickness / 2 + _TOUCHING
    if not -past <= distance <= other.length + past:
        return None
    return along + distance * math.cos(other.angle - wall.angle), other.thickness / 2 / abs(sine)


def _lengthen(wall: Wall, sense: int, by: float) -> None:
    if sense > 0:
        wall.end += by
    else:
        wall.start -= by


def run_into_columns(walls: list[Wall], around: Surroundings) -> None:
    """A wall that stops at a column's face goes on to its centre."""
    for wall in walls:
        for sense in (1, -1) if around.columns[wall] else ():
            touching = [it for it in around.ahead(wall, sense) if it.near <= _TOUCHING]
            if any(it.in_line for it in touching):
                continue
            _lengthen(wall, sense, max([0, *(it.reach for it in touching if it.is_column)]))


def bridge_gaps(walls: list[Wall], around: Surroundings, symbols: Symbols, tags: Tags) -> None:
    """Each wall runs on through the doors and windows that lie past its ends."""
    for wall in sorted(walls, key=lambda wall: -wall.length):
        for sense in (1, -1):
            while found := around.gap(wall, sense):
                gap, obstacle = found
                kind = symbols.in_gap(wall, gap) or tags.in_gap(wall, gap)
                if kind is None:
                    break
                wall.openings.append(Opening(*gap, kind))
                _lengthen(wall, sense, obstacle.reach)


def joined_walls(walls: list[Wall]) -> Iterator[Wall]:
    """Walls of one thickness that touch in line are one wall."""
    by_angle = sorted(walls, key=lambda wall: (wall.angle, wall.start))
    for _, parallel in groupby(by_angle, key=lambda wall: wall.angle):
        growing: list[Wall] = []
        for wall in parallel:
            yield from (done for done in growing if done.end + _TOUCHING < wall.start)
            growing = [before for before in growing if before.end + _TOUCHING >= wall.start]
            before = next((before for before in growing if _same_section(before, wall)), None)
            if before is None:
                growing.append(wall)
                continue
            if wall.solid_length > before.solid_length:
                before.offset = wall.offset
            before.thickness = min(before.thickness, wall.thickness)
            before.end = max(before.end, wall.end)
            before.openings += wall.openings
        yield from growing


def _same_section(one: Wall, other: Wall) -> bool:
    return max(abs(one.offset - other.offset), abs(one.thickness - other.thickness)) <= _SAME_WALL


def cut_openings(walls: list[Wall], symbols: Symbols) -> None:
    """Adds the doors and windows that are drawn over whole walls, and sorts each wall's."""
    for wall, span in symbols.swings_over(walls):
        _cut(wall, span, "door")
    for wall in walls:
        for span, kind in symbols.over_wall(wall):
            _cut(wall, span, kind)
        wall.openings = list(_apart(wall.openings))


def _cut(wall: Wall, span: Span, kind: Kind) -> None:
    within = (max(span[0], wall.start), min(span[1], wall.end))
    taken = [(opening.start, opening.end) for opening in wall.openings]
    wall.openings += (Opening(*part, kind) for part in without(within, taken, NARROWEST_OPENING))


def _apart(openings: list[Opening]) -> Iterator[Opening]:
    """Openings that touch are one, such as the two leaves of a door. With a door it is a door."""
    last = None
    for opening in sorted(openings, key=lambda opening: opening.start):
        if last and opening.start <= last.end + _TOUCHING:
            last.end = max(last.end, opening.end)
            last.kind = "door" if opening.kind == "door" else last.kind
            continue
        yield from [last] if last else ()
        last = opening
    yield from [last] if last else ()
