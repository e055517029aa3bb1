"""The symbols of doors and windows along a wall: swings, glass, and what is named for them."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from dictamen.importers.drawing.faces import Span
from dictamen.importers.drawing.members import Kind, Wall
from dictamen.importers.drawing.model import Floats
from dictamen.importers.drawing.strokes import Strokes, by_offset, covered, merged

NARROWEST_OPENING = 0.3

_PLASTER = 0.02
"""A line nearer than this to a face is on it."""
_FRAME = 0.15
"""How far a symbol may end from its jamb, and a hinge lie from a face."""
_MULLION, _DASH_GAP = 0.08, 0.2
_WIDEST_GLASS = 4.5
_DOOR_LEAF = (0.55, 1.3)
_QUARTER_TURN = (math.radians(75), math.radians(105))
_CENTRE, _FIRST, _LAST, _RADIUS, _SWEEP, _NAMED = slice(0, 2), slice(2, 4), slice(4, 6), 6, 7, 8


@dataclass(slots=True)
class Symbols:
    """The strokes of a plan, by what their layer or their block is named for."""

    doors: Strokes
    windows: Strokes
    openings: Strokes
    """Those named for doors and windows alike."""
    unnamed: Strokes
    dashed: Strokes
    swings: Floats
    """Rows of `arcs_among`, and then 1 for an arc on a layer of doors."""
    swings_taken: set[int] = field(default_factory=set)

    def in_gap(self, wall: Wall, gap: Span) -> Kind | None:
        """What fills a gap in line with a wall, or None if it is bare."""
        if self._swings_into(wall, gap) or covered(_along(self.doors, wall, gap), gap) >= 0.5:
            return "door"
        if covered(_along(self.windows, wall, gap), gap) >= 0.5:
            return "window"
        either = _along(self.openings, wall, gap)
        if covered(either, gap) >= 0.5:
            is_glazed = len(_between_faces(either, wall)) > 0
            return "window" if is_glazed and gap[1] - gap[0] <= _WIDEST_GLASS else "door"
        return "window" if self._has_glass(wall, gap) else None

    def over_wall(self, wall: Wall) -> Iterator[tuple[Span, Kind]]:
        """The doors and windows that are drawn over a wall whose faces run on through them."""
        whole = (wall.start, wall.end)
        named: tuple[tuple[Strokes, Kind], ...] = (
            (self.doors, "door"),
            (self.windows, "window"),
            (self.openings, "window"),
        )
        for strokes, kind in named:
            rows = _along(strokes, wall, whole)
            for span in merged(rows[:, 1:].tolist(), _MULLION):
                own = rows[(rows[:, 1] >= span[0]) & (rows[:, 2] <= span[1])]
                on_both_faces = np.ptp(own[:, 0]) > wall.thickness / 2
                is_a_gate = strokes is self.openings and span[1] - span[0] > _WIDEST_GLASS
                if on_both_faces or len(_between_faces(own, wall)):
                    yield span, "door" if is_a_gate else kind
        for strokes in (self.unnamed, self.dashed):
            for line in by_offset(_between_faces(_along(strokes, wall, whole), wall)):
                panes = line[line[:, 2] - line[:, 1] <= _WIDEST_GLASS]
                for start, end in merged(panes[:, 1:].tolist(), _DASH_GAP):
                    if self._has_jamb(wall, start) and self._has_jamb(wall, end):
                        yield (start, end), "window"

    def swings_over(self, walls: list[Wall]) -> Iterator[tuple[Wall, Span]]:
        """Each swing that no gap took, with the wall that its shut leaf lies on."""
        radius, sweep = self.swings[:, _RADIUS], self.swings[:, _SWEEP]
        is_door = (radius >= _DOOR_LEAF[0]) & (radius <= _DOOR_LEAF[1])
        is_door &= (sweep >= _QUARTER_TURN[0]) & (sweep <= _QUARTER_TURN[1])
        is_door[list(self.swings_taken)] = False
        swings = self.swings[is_door]
        candidates: dict[int, list[tuple[float, Wall, Span]]] = {}
        for wall in walls if len(swings) else ():
            for index, away, span in _leaves(swings, wall, (wall.start, wall.end), 0.03):
                candidates.setdefault(index, []).append((away, wall, span))
        for index, found in candidates.items():
            # A quarter circle against two walls is a shower, unless its layer says otherwise.
            if len(found) == 1 or swings[index, _NAMED]:
                _, wall, span = min(found, key=lambda candidate: candidate[0])
                yield wall, span

    def _swings_into(self, wall: Wall, gap: Span) -> bool:
        leaves = list(_leaves(self.swings, wall, gap, _FRAME))
        shut = sum(end - start for start, end in merged((span for *_, span in leaves), 0))
        if shut < 0.45 * (gap[1] - gap[0]):
            return False
        self.swings_taken.update(index for index, *_ in leaves)
        return True

    def _has_glass(self, wall: Wall, gap: Span) -> bool:
        """Glass ends at the jambs, as a grid's axis does not, and is more than one line."""
        rows = _along(self.unnamed, wall, gap)
        if sum(covered(line, gap) >= 0.8 for line in by_offset(rows)) < 2:
            inner = _between_faces(rows, wall)
            if len(by_offset(inner)) < 2 or covered(inner, gap) < 0.8:
                return False
        confined = rows[(rows[:, 1] > gap[0] - _FRAME) & (rows[:, 2] < gap[1] + _FRAME)]
        return covered(_between_faces(confined, wall), gap) >= 0.8

    def _has_jamb(self, wall: Wall, at: float) -> bool:
        half = wall.thickness / 2
        across = (wall.offset - half / 2, wall.offset + half / 2)
        for strokes in (self.unnamed, self.dashed):
            rows = strokes.in_band(wall.angle + math.pi / 2, -at, 0.1, across)
            short = rows[rows[:, 2] - rows[:, 1] <= wall.thickness + 2 * _FRAME]
            if covered(short, across) >= 0.4:
                return True
        return False


def _along(strokes: Strokes, wall: Wall, span: Span) -> Floats:
    return strokes.in_band(wall.angle, wall.offset, wall.thickness / 2 + _PLASTER, span)


def _between_faces(rows: Floats, wall: Wall) -> Floats:
    return np.asarray(rows[np.abs(rows[:, 0]) < wall.thickness / 2 - _PLASTER])


def _leaves(
    swings: Floats, wall: Wall, span: Span, beside: float
) -> Iterator[tuple[int, float, Span]]:
    """The swings with a radius on the wall: each one's index, distance from the axis, and span."""
    cos, sin = math.cos(wall.angle), math.sin(wall.angle)
    along, left = np.array([cos, sin]), np.array([-sin, cos])
    hinge_away = np.abs(swings[:, _CENTRE] @ left - wall.offset)
    reach = wall.thickness / 2 + beside
    for index in np.flatnonzero(hinge_away <= reach).tolist():
        swing = swings[index]
        for tip in (swing[_FIRST], swing[_LAST]):
            away = max(hinge_away[index], abs(tip @ left - wall.offset))
            start, end = sorted((float(swing[_CENTRE] @ along), float(tip @ along)))
            if away <= reach and start >= span[0] - _FRAME and end <= span[1] + _FRAME:
                yield index, float(away), (start, end)
