"""The heights and sills that a plan writes beside its openings, or in a schedule of them.

A size is width by height, as in `1.20 x 1.00 h = 0.90` or `120x100/90`. A mark, such as `V-2`,
takes the size that follows it on its row of the schedule.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from dictamen.importers.drawing.faces import Span
from dictamen.importers.drawing.members import Kind, Opening, Wall
from dictamen.importers.drawing.model import Label

_NUMBER = r"(\d{0,4}[.,]?\d{1,3})(?![.,]?\d)"
_SIZE = re.compile(rf"(?<![\d.,]){_NUMBER}\s*(?:c?m)?\s*[x×]\s*{_NUMBER}", re.IGNORECASE)
_SILL = re.compile(
    rf"(?:/|\b(?:h|hp|ap|ant\w*|alf\w*|peit\w*|sill)\b\.?\s*[=:]?)\s*{_NUMBER}", re.IGNORECASE
)
_MARK = re.compile(r"([PDVJW])[-. ]?0*(\d{1,2}[a-z]?)\b", re.IGNORECASE)
_OF_A_DOOR = re.compile(r"([PD][-. ]?\d|puerta|porta|door|v[aã]n?o\b)", re.IGNORECASE)
_REACH = 1.3
_SAME_WIDTH = 0.12
_ROW_HEIGHT, _ROW_LENGTH = 0.16, 8
_HEIGHTS = (0.2, 4.5)


@dataclass(frozen=True, slots=True)
class Tag:
    x: float
    y: float
    is_door: bool
    width: float | None = None
    height: float | None = None
    sill: float | None = None
    mark: str = ""

    def fits(self, span: Span) -> bool:
        return self.width is not None and abs(self.width - (span[1] - span[0])) <= _SAME_WIDTH


def metres(number: str) -> float:
    """A size as plans write it: metres, or else whole centimetres or millimetres."""
    value = float(number.replace(",", "."))
    if value >= 500:
        return value / 1000
    return value / 100 if value >= 10 else value


def size_in(text: str) -> tuple[float, float] | None:
    """The two lengths of a text such as `0.20 x 0.40`, in metres."""
    size = _SIZE.search(text)
    return (metres(size[1]), metres(size[2])) if size else None


def _sized(label: Label) -> Tag | None:
    size = _SIZE.search(label.text)
    if not size or not _HEIGHTS[0] <= metres(size[2]) <= _HEIGHTS[1]:
        return None
    sill = _SILL.search(label.text, size.end())
    is_door = bool(_OF_A_DOOR.match(label.text))
    width, height = metres(size[1]), metres(size[2])
    return Tag(label.x, label.y, is_door, width, height, metres(sill[1]) if sill else None)


class Tags:
    """The tags of a whole drawing, whose labels are in metres."""

    def __init__(self, labels: Sequence[Label]) -> None:
        sized = {label: tag for label in labels if (tag := _sized(label))}
        marks = {label: mark for label in labels if (mark := _MARK.match(label.text))}
        schedule: dict[str, Tag] = {}
        for label, mark in marks.items():
            if row := sized.get(label) or _on_the_row_of(label, sized):
                schedule.setdefault((mark[1] + mark[2]).upper(), row)
        self.tags = [tag for label, tag in sized.items() if label not in marks]
        for label, mark in marks.items():
            row = sized.get(label) or schedule.get((mark[1] + mark[2]).upper(), Tag(0, 0, False))
            self.tags.append(
                replace(row, x=label.x, y=label.y, is_door=mark[1] in "PDpd", mark=mark[0])
            )
        self._places = np.array([(tag.x, tag.y) for tag in self.tags]).reshape(-1, 2)

    def _beside(self, wall: Wall, span: Span) -> list[Tag]:
        """The tags within reach of a span of a wall, the nearest first."""
        if not self.tags:
            return []
        x, y = wall.point((span[0] + span[1]) / 2)
        distance = np.hypot(self._places[:, 0] - x, self._places[:, 1] - y)
        close = np.flatnonzero(distance <= max(_REACH, (span[1] - span[0]) / 2))
        return [self.tags[index] for index in close[np.argsort(distance[close], kind="stable")]]

    def in_gap(self, wall: Wall, gap: Span) -> Kind | None:
        """What a tag that faces a gap, and has its width, says that it is."""
        for tag in self._beside(wall, gap)[:1]:
            if tag.fits(gap) and gap[0] < wall.place(tag.x, tag.y)[0] < gap[1]:
                return "door" if tag.is_door or not tag.sill else "window"
        return None

    def size(self, wall: Wall, opening: Opening) -> None:
        """Gives an opening the height and sill of the nearest tag that has its width."""
        span = (opening.start, opening.end)
        tags = self._beside(wall, span)
        if opening.kind == "door":
            tags = [tag for tag in tags if not tag.sill]
        if tag := next((tag for tag in tags if tag.fits(span)), None):
            opening.height, opening.sill = tag.height, tag.sill
        elif tags and span[0] < wall.place(tags[0].x, tags[0].y)[0] < span[1]:
            tag = tags[0]
        if tag and tag.is_door:
            opening.kind = "door"

    def unexplained(self, walls: list[Wall]) -> list[str]:
        """The marks that stand beside a wall and far from every opening."""
        explained, beside = set(), set()
        for wall in walls if self.tags else ():
            for opening in wall.openings:
                explained.update(self._beside(wall, (opening.start, opening.end)))
            for tag in self._beside(wall, (wall.start, wall.end)):
                if tag.mark and abs(wall.place(tag.x, tag.y)[1]) <= _REACH / 2:
                    beside.add(tag)
        return sorted(tag.mark for tag in beside - explained)


def _on_the_row_of(mark: Label, sized: dict[Label, Tag]) -> Tag | None:
    row = [
        label
        for label in sized
        if abs(label.y - mark.y) <= _ROW_HEIGHT and 0 < label.x - mark.x <= _ROW_LENGTH
        if not _MARK.match(label.text)
    ]
    return sized[min(row, key=lambda label: label.x)] if row else None
