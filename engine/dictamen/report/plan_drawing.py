"""A storey's plan as a picture: walls, openings, tie columns, and labels that keep clear."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from html import escape

from dictamen.base.text import Text, format_number, tr
from dictamen.document.charts import Point, svg_of, svg_text, ticks
from dictamen.document.model import Badge, said
from dictamen.document.style import COLOURS, PAGE_WIDTH, TONES
from dictamen.evaluate.causes import FAIL, PASS
from dictamen.evaluate.checks import Outcome

_MARGIN, _NARROWEST = 24, 260
_TYPE, _LETTER, _LINE = 9.5, 6.1, 11
"""The size of a label's type, and the room for a letter and a line in the widest usual font."""
_SLIDES = (0, -0.25, 0.25, -0.5, 0.5)
_MOST_LABELS = 600

_Box = tuple[float, float, float, float]


@dataclass(frozen=True, slots=True)
class PlanWall:
    """`worst` is the check and the row that `badge` stands for."""

    name: str
    ends: tuple[Point, Point]
    badge: Badge
    severity: float
    worst: tuple[Outcome, int] | None
    openings: Sequence[tuple[float, float]] = ()
    """Where each starts and ends, as shares of the wall's length."""
    is_pier: bool = False
    has_piers: bool = False
    """Its piers are drawn over it, and tell its strength."""


@dataclass(frozen=True, slots=True)
class Plan:
    """`unplaced` counts the walls that cannot be drawn. `link` gives a wall an address."""

    storey: str
    walls: Sequence[PlanWall]
    unit: str
    unplaced: int = 0
    room: tuple[int, int] = (PAGE_WIDTH, 400)
    link: Callable[[Outcome, int], str] | None = None
    ties: Sequence[tuple[Point, bool]] = ()
    """Each tie column, and whether it fails."""
    unplaced_openings: int = 0
    fills: bool = False
    """Whether the picture is as wide as its room, so that two side by side have the same type."""

    @property
    def caption(self) -> Text:
        title = tr("Storey {s}").format(s=self.storey)
        title = title if self.storey else tr("Storey not given")
        left_out = (
            (tr("walls not drawn: {n}"), self.unplaced),
            (tr("openings not drawn: {n}"), self.unplaced_openings),
        )
        return Text.join(" · ", (title, *(words.format(n=n) for words, n in left_out if n)))

    def _extent(self) -> tuple[float, float, float, float, float]:
        """The west and north edges, the width and the depth, and the pixels to a unit."""
        points = (*(end for wall in self.walls for end in wall.ends), *(at for at, _ in self.ties))
        xs, ys = zip(*points, strict=True)
        spans = max(xs) - min(xs), max(ys) - min(ys)
        fits = (
            (px - 2 * _MARGIN) / span for px, span in zip(self.room, spans, strict=True) if span
        )
        return min(xs), max(ys), *spans, min(fits, default=1)

    @property
    def size(self) -> tuple[int, int]:
        *_, span, depth, scale = self._extent()
        width = max(round(span * scale) + 2 * _MARGIN, self.room[0] if self.fills else _NARROWEST)
        return width, round(depth * scale) + 2 * _MARGIN + _LINE

    def svg(self, lang: str) -> str:
        picture = svg_of(self.size, "".join(self._parts(lang)))
        # Assistive technology does not look inside an image for links.
        return picture.replace('role="img"', 'role="group"', 1) if self.link else picture

    def _parts(self, lang: str) -> Iterator[str]:
        (west, north, span, depth, scale), (width, height) = self._extent(), self.size

        def pixel(point: Point) -> Point:
            x = (width - span * scale) / 2 + (point[0] - west) * scale
            return x, _MARGIN + (north - point[1]) * scale

        walls = sorted(self.walls, key=lambda wall: -wall.severity)
        lines = [(pixel(wall.ends[0]), pixel(wall.ends[1])) for wall in walls]
        worst_last = list(zip(walls, lines, strict=True))[::-1]
        for wall, (a, b) in sorted(worst_last, key=lambda drawn: drawn[0].is_pier):
            drawn = _wall(a, b, wall)
            if self.link and wall.worst:
                title = f"<title>{escape(wall.name)} {escape(said(wall.badge.text, lang))}</title>"
                drawn = (
                    f'<a href="{escape(self.link(*wall.worst))}" data-panel="">{title}{drawn}</a>'
                )
            yield drawn
        yield from (_tie(pixel(at), fails) for at, fails in self.ties)
        labels = _Labels((width, height - _LINE), lines)
        for wall, (a, b) in zip(walls[:_MOST_LABELS], lines, strict=False):
            if wall.has_piers and (wall.worst is None or wall.badge.tone == PASS):
                continue
            result = said(wall.badge.text, lang).removeprefix("✓\xa0")
            if label := labels.place(a, b, (f"{wall.name} {result}", wall.name)):
                yield f'<g fill="{TONES[wall.badge.tone][0]}" font-size="{_TYPE}">{label}</g>'
        step, foot, left = ticks(0, max(span, depth), 8)[1], height - 3, pixel((west, north))[0]
        yield f'<path d="M{left:.1f} {foot - 4}v4h{step * scale:.1f}v-4" fill="none" '
        yield f'stroke="{COLOURS["muted"]}"/>'
        bar = svg_text(left + 5 + step * scale, foot, f"{format_number(step)} {self.unit}", "start")
        yield bar.replace("<text", f'<text font-size="{_TYPE}"', 1)


def _between(a: Point, b: Point, share: float) -> Point:
    return a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share


def _stroke(a: Point, b: Point, colour: str, weight: float, more: str = "") -> str:
    path = f"M{a[0]:.1f} {a[1]:.1f}L{b[0]:.1f} {b[1]:.1f}"
    return f'<path d="{path}" stroke="{colour}" stroke-width="{weight}"{more}/>'


def _wall(a: Point, b: Point, wall: PlanWall) -> str:
    tone, weight = wall.badge.tone, 7 if wall.badge.tone == FAIL else 4.5
    dashes = "" if tone in (PASS, FAIL) else ' stroke-dasharray="6 1.5"'
    gaps = (
        _stroke(
            _between(a, b, start), _between(a, b, end), "white", weight - 1.4, ' class="opening"'
        )
        for start, end in wall.openings
    )
    return _stroke(a, b, TONES[tone][0], weight, dashes) + "".join(gaps)


def _tie(at: Point, fails: bool) -> str:
    side, colour = (8, TONES[FAIL][0]) if fails else (5.5, COLOURS["ink"])
    corner = f'x="{at[0] - side / 2:.1f}" y="{at[1] - side / 2:.1f}"'
    paint = f'fill="{colour}" stroke="white" stroke-width="0.5" pointer-events="none"'
    return f'<rect {corner} width="{side}" height="{side}" {paint}/>'


class _Labels:
    """Finds each label a place beside its wall, clear of the walls and of the labels before it."""

    def __init__(self, size: tuple[int, int], lines: Sequence[tuple[Point, Point]]) -> None:
        self.size = size
        self.taken: list[_Box] = [box for a, b in lines for box in _covering(a, b)]

    def place(self, a: Point, b: Point, wordings: Sequence[str]) -> str:
        """The first wording that has room, or nothing."""
        turn = round((math.degrees(math.atan2(b[1] - a[1], b[0] - a[0])) + 90.4) % 180 - 90.4)
        cos, sin = math.cos(math.radians(turn)), math.sin(math.radians(turn))
        own = _covering(a, b)
        for words in wordings:
            half = len(words) * _LETTER / 2
            for slide, away in ((slide, away) for slide in _SLIDES for away in (_LINE, -_LINE)):
                x, y = _between(a, b, 0.5 + slide)
                x, y = x + away * sin, y - away * cos
                ends = (x - half * cos, y - half * sin), (x + half * cos, y + half * sin)
                boxes = _covering(*ends, _LINE / 2 - 0.5, ends_too=False)
                if all(self._free(box, own) for box in boxes):
                    self.taken += boxes
                    return svg_text(x - 3.3 * sin, y + 3.3 * cos, words, turn=turn)
        return ""

    def _free(self, box: _Box, own: Sequence[_Box]) -> bool:
        west, north, east, south = box
        inside = west >= 0 and north >= 0 and east <= self.size[0] and south <= self.size[1]
        return inside and not any(
            west < e and w < east and north < s and n < south and (w, n, e, s) not in own
            for w, n, e, s in self.taken
        )


def _covering(a: Point, b: Point, half: float = 3.5, *, ends_too: bool = True) -> list[_Box]:
    """Boxes that cover a band around a line: one if it is level or upright, and else a chain."""
    across, down = abs(b[0] - a[0]), abs(b[1] - a[1])
    length, count = math.hypot(across, down) or 1, max(math.ceil(min(across, down) / 8), 1)
    wide, tall = (half, half) if ends_too else (half * down / length, half * across / length)
    pieces = ((_between(a, b, n / count), _between(a, b, (n + 1) / count)) for n in range(count))
    return [
        (min(x1, x2) - wide, min(y1, y2) - tall, max(x1, x2) + wide, max(y1, y2) + tall)
        for (x1, y1), (x2, y2) in pieces
    ]
