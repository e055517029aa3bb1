"""A wall in elevation, with its openings, its piers and their design forces."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from dictamen.base.text import Text, tr
from dictamen.document.charts import svg_of, svg_text
from dictamen.document.model import Badge, said
from dictamen.document.style import COLOURS, PAGE_WIDTH, TONES

_WIDTH, _MARGIN, _TALLEST = PAGE_WIDTH // 2 - 8, 4, 78
_LINE, _TYPE = 12, 9.5
_COLUMNS = (0.06, 0.34, 0.48, 0.62, 0.76, 1.0)
"""Where each column of the table ends, as a share of the picture's width."""


@dataclass(frozen=True, slots=True)
class Rectangle:
    """Along the wall from its first end, and up from its base."""

    start: float
    end: float
    bottom: float
    top: float


@dataclass(frozen=True, slots=True)
class DrawnPier:
    """`cells` are its place along the wall and its forces, as printed."""

    number: int
    start: float
    end: float
    cells: Sequence[str]
    badge: Badge
    counts: bool


@dataclass(frozen=True, slots=True)
class Elevation:
    """The wall's first end is on the left. `units` are those of the table's four numbers."""

    length: float
    height: float
    openings: Sequence[Rectangle]
    piers: Sequence[DrawnPier]
    units: Sequence[str]

    @property
    def _scale(self) -> float:
        return min((_WIDTH - 2 * _MARGIN) / self.length, _TALLEST / self.height)

    @property
    def _base(self) -> float:
        return _MARGIN + self.height * self._scale

    @property
    def size(self) -> tuple[int, int]:
        return _WIDTH, round(self._base + _LINE * (len(self.piers) + 2) + 2 * _MARGIN)

    def svg(self, lang: str) -> str:
        parts = "".join((*self._drawing(), *self._table(lang)))
        return svg_of(self.size, f'<g font-size="{_TYPE}">{parts}</g>')

    def _box(self, shape: Rectangle, fill: str, line: str, more: str = "") -> str:
        scale = self._scale
        left = (_WIDTH - self.length * scale) / 2 + shape.start * scale
        corner = f'x="{left:.1f}" y="{self._base - shape.top * scale:.1f}"'
        width, height = (shape.end - shape.start) * scale, (shape.top - shape.bottom) * scale
        paint = f'fill="{fill}" stroke="{line}" stroke-width="0.8"{more}'
        return f'<rect {corner} width="{width:.1f}" height="{height:.1f}" {paint}/>'

    def _drawing(self) -> Iterator[str]:
        grey = COLOURS["muted"]
        yield self._box(
            Rectangle(0, self.length, 0, self.height), grey, grey, ' fill-opacity="0.12"'
        )
        for pier in self.piers:
            ink, tint = TONES[pier.badge.tone]
            dashes = "" if pier.counts else ' stroke-dasharray="2 1.5"'
            yield self._box(Rectangle(pier.start, pier.end, 0, self.height), tint, ink, dashes)
        yield from (self._box(opening, "white", grey) for opening in self.openings)
        for pier in self.piers:
            x = (_WIDTH + (pier.start + pier.end - self.length) * self._scale) / 2
            yield svg_text(x, (self._base + _MARGIN) / 2 + 3, str(pier.number))

    def _table(self, lang: str) -> Iterator[str]:
        titles: list[str | Text] = ["", tr("From – to"), "Pu", "Vu", "Mu", tr("Result")]
        lines: list[tuple[Sequence[str | Text], str]] = [
            (titles, COLOURS["ink"]),
            (["", *self.units, ""], COLOURS["muted"]),
        ]
        for pier in self.piers:
            of_pier = [str(pier.number), *pier.cells, pier.badge.text]
            lines.append((of_pier, TONES[pier.badge.tone][0]))
        for number, (cells, colour) in enumerate(lines, 1):
            y = self._base + _MARGIN + _LINE * number - 2
            texts = (
                svg_text(end * (_WIDTH - _MARGIN), y, said(cell, lang).removeprefix("✓\xa0"), "end")
                for end, cell in zip(_COLUMNS, cells, strict=True)
            )
            yield f'<g fill="{colour}">{"".join(texts)}</g>'
