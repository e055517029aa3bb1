"""The walls that a drawing's lines show. A junction does not split a wall, and a gap does."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from dictamen.base.errors import InputError, Problem, suggest
from dictamen.base.text import tr
from dictamen.importers.drawing.faces import (
    SLACK,
    THICKEST,
    Strip,
    boxes_of,
    near,
    strips_by_direction,
    turned,
    without,
)
from dictamen.importers.drawing.members import StoreyPlan, Wall, axes_of
from dictamen.importers.drawing.model import (
    UNITS,
    Floats,
    Lines,
    between,
    inside,
    lengths,
    stacked,
)

_SHORTEST = 0.25
_SLENDERNESS = 1.5
"""A shorter strip, in thicknesses, is a column or a corner."""
_SAME_WALL = 0.011
_BESIDE = 0.035
_LEAST_SINE = 0.25
_LEAST_UNPAIRED = 0.1


@dataclass(frozen=True, slots=True, eq=False)
class FoundWalls:
    """In the drawing's coordinates and units. An axis ends on that of the wall which it meets."""

    axes: Lines
    thicknesses: Floats
    unpaired: Lines
    """What no wall accounts for, of the layers' lines and curves."""
    drawn: float
    """The length of all those lines and curves."""
    units: str
    plan: StoreyPlan
    """The same walls in metres, with their openings and all else that was found."""

    @property
    def openings(self) -> Lines:
        """A line from jamb to jamb for each door and window."""
        jambs = [
            (*wall.point(opening.start), *wall.point(opening.end))
            for wall in self.plan.walls
            for opening in wall.openings
        ]
        return np.asarray(np.reshape(jambs, (-1, 4)) / UNITS[self.units])

    @property
    def paired_share(self) -> float:
        return 1 - float(lengths(self.unpaired).sum()) / self.drawn if self.drawn else 0


def metres_in(units: str) -> float:
    if units not in UNITS:
        cause = tr("A plan cannot be drawn in '{u}'.")
        raise InputError(Problem(cause.format(u=units), suggest("", UNITS)))
    return UNITS[units]


def pieces_among(lines: Lines) -> list[Wall]:
    """Every stretch of masonry that lines in metres bound, however short."""
    directions = {angle: list(_joined(strips)) for angle, strips in strips_by_direction(lines)}
    axes, thicknesses = _axes(directions)
    strips = [strip for strips in directions.values() for strip in strips]
    for strip, (back, forth) in zip(strips, _to_junctions(axes, thicknesses), strict=True):
        strip.start, strip.end = strip.start - back, strip.end + forth
    return [
        Wall(angle, strip.offset, strip.thickness, strip.start, strip.end)
        for angle, found in directions.items()
        for strip in _joined(found)
        if strip.end - strip.start > SLACK
    ]


def walls_among(lines: Lines) -> tuple[Lines, Floats]:
    """The axes and thicknesses of the walls that lines in metres bound."""
    walls = list(filter(is_wall, pieces_among(lines)))
    return axes_of(walls), np.array([wall.thickness for wall in walls])


def is_wall(piece: Wall) -> bool:
    return piece.length > max(_SHORTEST, _SLENDERNESS * piece.thickness) - 1e-6


def _axes(directions: dict[float, list[Strip]]) -> tuple[Lines, Floats]:
    axes = stacked(
        turned(np.array([(s.start, s.offset, s.end, s.offset) for s in strips], float), -angle)
        for angle, strips in directions.items()
    )
    return axes, np.array([strip.thickness for strips in directions.values() for strip in strips])


def _joined(strips: list[Strip]) -> Iterator[Strip]:
    """Strips in line are one wall where they touch, or where a face runs on past a junction."""
    rows: list[list[Strip]] = []
    for strip in sorted(strips, key=lambda strip: strip.offset):
        if not rows or strip.offset - rows[-1][-1].offset > _SAME_WALL:
            rows.append([])
        rows[-1].append(strip)
    for row in rows:
        growing: list[Strip] = []
        for strip in sorted(row, key=lambda strip: strip.start):
            yield from (wall for wall in growing if wall.end + THICKEST < strip.start)
            growing = [wall for wall in growing if wall.end + THICKEST >= strip.start]
            if wall := next((wall for wall in growing if _continues(wall, strip)), None):
                if strip.end - strip.start > wall.end - wall.start:
                    wall.offset = strip.offset
                wall.thickness = min(wall.thickness, strip.thickness)
                wall.end, wall.faces = max(wall.end, strip.end), strip.faces
            else:
                growing.append(strip)
        yield from growing


def _continues(wall: Strip, strip: Strip) -> bool:
    alike = max(abs(wall.offset - strip.offset), abs(wall.thickness - strip.thickness))
    return alike <= _SAME_WALL and (
        strip.start - wall.end <= SLACK or len(wall.faces & strip.faces) == 1
    )


def _to_junctions(axes: Lines, thicknesses: Floats) -> list[list[float]]:
    """How far each axis must grow at its start and at its end, to reach one that it meets."""
    size = lengths(axes)
    along = (axes[:, 2:] - axes[:, :2]) / size[:, None]
    ends = axes.reshape(-1, 2)
    end, other = near(
        boxes_of(np.hstack([ends, ends]), np.repeat(thicknesses, 2) * 2),
        boxes_of(axes, thicknesses),
    )
    wall = end // 2
    outward = along[wall] * np.where(end % 2, 1, -1)[:, None]
    sine = _cross(outward, along[other])
    crossing = np.abs(sine) > _LEAST_SINE
    end, other, wall = end[crossing], other[crossing], wall[crossing]
    outward, sine = outward[crossing], sine[crossing]
    apart = axes[other, :2] - ends[end]
    ahead, at = _cross(apart, along[other]) / sine, _cross(apart, outward) / sine
    cosine, mine, theirs = np.sqrt((1 - sine**2).clip(0)), thicknesses[wall], thicknesses[other]
    reach = (theirs + mine * cosine) / 2 / np.abs(sine) + 2 * SLACK
    past = (mine + theirs * cosine) / 2 / np.abs(sine) + 2 * SLACK
    meets = (np.abs(ahead) <= reach) & (at >= -past) & (at <= size[other] + past)
    # A stub beside the wall is the nib of a door. One in line with it is two jambs and a gap.
    beside = ((at < 0) | (at > size[other])) & (theirs < 2 * mine)
    meets &= beside | (size[other] > theirs * 1.05)
    meets &= ahead > -size[wall] / 2 + SLACK
    growth = np.full(len(ends), -math.inf)
    np.maximum.at(growth, end[meets], ahead[meets])
    grown: list[list[float]] = np.where(np.isinf(growth), 0, growth).reshape(-1, 2).tolist()
    return grown


def _cross(first: Floats, second: Floats) -> Floats:
    return first[:, 0] * second[:, 1] - first[:, 1] * second[:, 0]


def unpaired_lines(lines: Lines, axes: Lines, thicknesses: Floats) -> Lines:
    """The parts of lines that lie in none of these walls."""
    line, wall = near(boxes_of(lines), boxes_of(axes, thicknesses + _BESIDE))
    size, half = lengths(axes)[wall], thicknesses[wall] / 2 + _BESIDE
    along = (axes[wall, 2:] - axes[wall, :2]) / size[:, None]
    ends = (lines[line, :2] - axes[wall, :2], lines[line, 2:] - axes[wall, :2])
    local = np.column_stack(
        [value for end in ends for value in ((end * along).sum(axis=1), _cross(along, end))]
    )
    enter, leave = inside(
        local, np.column_stack([-half, -half]), np.column_stack([size + half, half])
    )
    touched = np.zeros(len(lines), bool)
    touched[line[leave > enter]] = True
    whole = np.zeros(len(lines), bool)
    whole[line[(enter == 0) & (leave == 1)]] = True
    covers = defaultdict(list)
    partly = (leave > enter) & ~whole[line]
    for index, *span in zip(*(a[partly].tolist() for a in (line, enter, leave)), strict=True):
        covers[index].append((span[0], span[1]))
    parts = np.array(
        [(index, *span) for index, spans in covers.items() for span in without((0, 1), spans, 0)]
    ).reshape(-1, 3)
    rest = between(lines[parts[:, 0].astype(np.intp)], parts[:, 1], parts[:, 2])
    return stacked((lines[~touched], rest[lengths(rest) > _LEAST_UNPAIRED]))
