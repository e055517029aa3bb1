"""Where a row of a result is, as a designer who has only the drawings would say it."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

from dictamen.base.lengths import Lengths
from dictamen.base.records import Record
from dictamen.base.text import EMPTY, Text, plural, tr
from dictamen.fields import PROJECT, element_of
from dictamen.report.context import Context
from dictamen.report.letter.grid import Segment, grid_of, point_along, segment_of
from dictamen.report.plain_words import listed, lower_first, upper_first
from dictamen.review.findings import Finding

MOST_NAMED = 10
FEW, MOST_FLOORS = 3, 6
_WORD = 5
"""A storey whose id has this many letters is called by it, as a basement or a mezzanine is."""


class Floor(NamedTuple):
    """The walls of a storey, or those that stand on its slab, as a parapet does."""

    storey: str
    on_top: bool = False


@dataclass(frozen=True, slots=True)
class Spot:
    """`part` names a pier or an opening within what `words` name, and `segment` is then its own."""

    words: Text
    floor: Floor | None = None
    segment: Segment | None = None
    part: Text = EMPTY
    wall: Segment | None = None
    """The whole wall, if this is a pier of it."""

    @property
    def whole(self) -> "Spot":
        """The wall that a pier is in, and any other spot as it is."""
        return Spot(self.words, self.floor, self.wall) if self.wall else self

    @property
    def in_full(self) -> Text:
        return Text.same("{w} ({p})").format(w=self.words, p=self.part) if self.part else self.words


def floor_of(record: Record) -> Floor:
    return Floor(record.get("storey", ""), bool(record.get("on_slab_above")))


class Places:
    """Names the places of one project."""

    def __init__(self, context: Context) -> None:
        self.context, self.filed = context, context.result.project.filed.data
        self.grid = grid_of(self.filed)
        self.walls = {(own["id"], own.get("storey")): own for own in self.filed.get("walls", ())}
        storeys = sorted(self.filed.get("storeys", ()), key=lambda own: own.get("level", 0))
        self.storeys = {own["id"]: own for own in storeys}

    @cached_property
    def _namesakes(self) -> Counter[tuple[Floor, Text]]:
        """How many walls lie on one axis in one bay, which the axes alone cannot tell apart."""
        placed = ((wall, segment_of(wall)) for wall in self.walls.values())
        return Counter((floor_of(wall), self.grid.name_segment(at)) for wall, at in placed if at)

    def order(self, floor: Floor | None) -> tuple[int, bool]:
        """From the ground up."""
        if floor is None or floor.storey not in self.storeys:
            return -1, False
        return list(self.storeys).index(floor.storey), floor.on_top

    def floor_name(self, floor: Floor | None) -> Text:
        """'ground floor', 'upper floor', 'roof', 'storey 3'."""
        if floor is None or not floor.storey:
            return EMPTY
        roofed = [name for name in self.storeys if not self._has_only_parapets(name)]
        if floor.on_top and [floor.storey] != roofed[-1:]:
            return tr("over the slab of {s}").format(s=self.floor_name(Floor(floor.storey)))
        if floor.on_top or self._has_only_parapets(floor.storey):
            return tr("roof", context="floor")
        if sum(map(str.isalpha, floor.storey)) >= _WORD:
            return Text.same(floor.storey)
        level = self.storeys.get(floor.storey, {}).get("level")
        if level == 1:
            return tr("ground floor")
        if level == len(roofed) == 2:
            return tr("upper floor")
        return tr("storey {s}").format(s=floor.storey)

    def _has_only_parapets(self, storey: str) -> bool:
        own = [wall for wall in self.walls.values() if wall.get("storey") == storey]
        return bool(own) and all(wall.get("parapet") for wall in own)

    def of_row(self, frame: str, row: int) -> Spot:
        """The element of a row, and within it the pier or the opening that the row is of."""
        data, kind = self.context.data, element_of(frame)
        if kind == PROJECT:
            return Spot(EMPTY)
        record = data.frame(kind).records[data.index(frame, kind)[row]]
        if frame.endswith(".posts"):
            return self._of_post(record["id"], data.frame(frame).records[row].get("id", ""))
        if kind == "storey":
            return Spot(EMPTY, Floor(record["id"]))
        if kind != "wall":
            return self._by_name(self.context.fields.elements[kind].singular, record)
        spot = self.of_wall(record["id"], record.get("storey"))
        derived, inner = record.get("derived", {}), data.frame(frame).records[row]
        start = derived.get("pier_start", 0)
        if frame == "wall.openings" and {"offset", "width"} <= inner.keys():
            start += inner["offset"]
            return self._within(spot, tr("opening"), start, start + inner["width"])
        if "pier_end" in derived:
            pier = self._within(spot, tr("pier", context="of a wall"), start, derived["pier_end"])
            return replace(pier, wall=spot.segment)
        return (
            spot
            if spot.segment
            else replace(spot, part=Text.same(data.where(frame, row).part or ""))
        )

    def of_finding(self, finding: Finding) -> list[Spot]:
        """The walls or other innermost elements of a finding, or else its storeys."""
        around = (PROJECT, "storey")
        inner = {kind: rows for kind, rows in finding.elements.items() if kind not in around}
        elements = (inner or finding.elements).items()
        return [self.of_row(kind, row) for kind, rows in elements for row in rows.tolist()]

    def of_wall(self, name: str | None, storey: str | None) -> Spot:
        wall = self.walls.get((name, storey)) or {"id": name, "storey": storey or ""}
        named = self._by_name(self.context.fields.elements["wall"].singular, wall)
        if (segment := segment_of(wall)) is None:
            return named
        words = self.grid.name_segment(segment)
        if self._namesakes[floor_of(wall), words] > 1:
            stretch = Text.join(" ", (tr("wall"), self.grid.name_stretch(segment)))
            words = Text.join(", ", (words, stretch))
        # Forces that were typed come from the designer's own model, which has these names.
        if wall.get("loads"):
            words = Text.join(", ", (named.words, words))
        return Spot(words, floor_of(wall), segment)

    def of_path(self, path: Sequence[Any]) -> Spot | None:
        """The wall, beam, slab or tie column that a path into the filed project leads to."""
        if len(path) < 2 or not isinstance(path[1], int):
            return None
        record = self.filed[path[0]][path[1]]
        if path[0] == "walls":
            return self.of_wall(record["id"], record.get("storey"))
        if path[0] == "storeys":
            return Spot(EMPTY, Floor(record["id"]))
        what = self.context.fields.root.fields[path[0]].singular
        segment = segment_of(record)
        if not self.grid.axes or not (segment or {"x", "y"} <= record.keys()):
            return self._by_name(what, record)
        if segment is None:
            point = record["x"], record["y"]
            words, segment = self.grid.name_point(point), (point, point)
        elif path[0] == "slabs":
            start, end = map(self.grid.name_point, segment)
            words = tr("from {a} to {b}", context="places").format(a=start, b=end)
            centre = point_along(segment, math.dist(*segment) / 2)
            segment = centre, centre
        else:
            words = self.grid.name_segment(segment)
        return Spot(Text.join(", ", (lower_first(what), words)), floor_of(record), segment)

    def _of_post(self, storey: str, name: str) -> Spot:
        """A post is named by its id, or else by its coordinates."""
        post = tr("column", context="post")
        for tie in self.filed.get("placed_ties", ()):
            if tie.get("id") == name and tie.get("storey", storey) == storey:
                name = Lengths(tie["x"], tie["y"])
        if not isinstance(name, Lengths) or not self.grid.axes:
            return Spot(Text.join(" ", (post, Text.same(name))), Floor(storey))
        point = name.numbers[0], name.numbers[1]
        return Spot(
            Text.join(" ", (post, self.grid.name_point(point))), Floor(storey), (point, point)
        )

    def told(self, message: Text) -> Text:
        """A message in the designer's words: its points by the grid, and lengths in metres."""
        arguments = dict(message.arguments)
        for name, value in arguments.items():
            if isinstance(value, Lengths) and len(value.numbers) == 1:
                arguments[name] = self.grid.metres(value.numbers[0])
            elif isinstance(value, Lengths) and self.grid.axes:
                arguments[name] = self.grid.name_exactly((value.numbers[0], value.numbers[1]))
        return message.meaning.designer.format(**arguments) if message.meaning else EMPTY

    def _by_name(self, what: Text, record: Record) -> Spot:
        words = Text.join(" ", (lower_first(what), Text.same(record.get("id", ""))))
        return Spot(words, floor_of(record))

    def _within(self, wall: Spot, what: Text, start: float, end: float) -> Spot:
        if wall.segment is None or end <= start:
            return replace(wall, part=what)
        segment = point_along(wall.segment, start), point_along(wall.segment, end)
        part = Text.join(" ", (what, self.grid.name_stretch(segment)))
        return Spot(wall.words, wall.floor, segment, part)

    def is_whole_floor(self, floor: Floor | None, spots: Iterable[Spot]) -> bool:
        """Whether some spots are every wall of a floor that has several."""
        count = sum(floor_of(wall) == floor for wall in self.walls.values())
        return len({spot.words for spot in spots if spot.words and not spot.part}) == count > 3

    def listed(self, spots: Iterable[Spot], *, marked: bool = True) -> Text:
        """'Ground floor: axis B, between 2 and 3; axis 1, between A and C', a floor at a time.

        Too many to name are counted, if the key plan has them `marked`.
        """
        spots = list(spots)
        if len(spots) > FEW:
            spots = [spot.whole for spot in spots]
        floors: dict[Floor | None, dict[Text, Spot]] = {}
        for spot in sorted(spots, key=lambda spot: self.order(spot.floor)):
            floors.setdefault(spot.floor, {})[spot.in_full] = spot
        everywhere = [spot for own in floors.values() for spot in own.values()]
        whole = {(spot.floor, spot.words) for spot in everywhere if spot.words and not spot.part}
        if len(whole) == len(self.walls) > 3:
            return tr("All the walls")
        drawn = (
            marked and len(self.storeys) < MOST_FLOORS and all(own.segment for own in everywhere)
        )
        lines = []
        for floor, own in floors.items():
            names = Text.join("; ", own)
            if drawn and len(everywhere) > MOST_NAMED and len(own) > FEW:
                names = plural("{n} place in the key plan", "{n} places in the key plan", len(own))
            if self.is_whole_floor(floor, own.values()):
                names = tr("all the walls")
            lines.append(upper_first(Text.join(": ", (self.floor_name(floor), names))))
        if not any(spot.words for spot in everywhere):
            return upper_first(listed([self.floor_name(floor) for floor in floors if floor]))
        return Text.join(". ", lines)
