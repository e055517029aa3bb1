"""Puts the fragments of each page in reading order, as lines that know where paragraphs open."""

import math
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby, pairwise
from statistics import median

from dictamen.texts.captions import caption_of
from dictamen.texts.model import Fragment, PageFrame, TextLine, drawn_rows
from dictamen.texts.running_heads import Row, rows_of, without_running_heads

Page = Sequence[Fragment]

COMMENTARY = re.compile(r"[\W_]*(comentarios?|commentary|comments?)[\W_]*", re.IGNORECASE)
_COMMENTED_CLAUSE = re.compile(r"[CR][ -]?\d+(\.\d+)+\b")
_NUMBERED = re.compile(r"(\d+(?:\.\d+)+)\.? +[^\W\d]")
_PIECE = re.compile(r"\S+(?:[ \t]\S+)*")
_ITEM = re.compile(r"\W{0,3}(\(?[a-zñ]\)|\d{1,2}\))\s|[•▪·]|#+ ")
_PAGE_MARK = re.compile(
    r"^[ \t]*[-=#*_<!\[]{2,} ?(?:p[aá]g(?:ina|e|\.)?) ?(\d{1,4})(?: ?(?:/|de|of) ?\d{1,4})?"
    r" ?[-=#*_>\]]*[ \t]*$\n?",
    re.IGNORECASE | re.MULTILINE,
)
_FEW_CROSSINGS = 5
_OVERHANG = 0.2
"""The share of a line that may lie past the gutter, as columns of extracted text are uneven."""


def text_pages(text: str) -> list[list[Fragment]]:
    """A text file's pages, which form feeds part, with each character as a unit of length."""
    sheets = _with_form_feeds(text).split("\f")
    if len(sheets) > 1 and not sheets[-1].strip():
        sheets.pop()
    return [
        [
            Fragment(piece[0], piece.start(), row, piece.end(), row + 1)
            for row, line in enumerate(sheet.splitlines())
            for piece in _PIECE.finditer(line)
        ]
        for sheet in sheets
    ]


def _with_form_feeds(text: str) -> str:
    """Extracting programs also part pages with lines such as `--- Page 2 ---`."""
    numbers = [int(number) for number in _PAGE_MARK.findall(text)]
    if "\f" in text or not numbers or numbers != sorted(set(numbers)):
        return text
    pieces = _PAGE_MARK.split(text)[::2]
    if pieces[0].strip():  # Each mark then ends its page, or the first page has none.
        return "\f".join(pieces)
    sheets = dict(zip(numbers, pieces[1:], strict=True))
    return "\f".join(sheets.get(n, "") for n in range(min(numbers[0], 1), numbers[-1] + 1))


def read_lines(pages: Sequence[Page], *, typeset: bool) -> tuple[list[TextLine], list[PageFrame]]:
    """The lines of all the pages, column by column and without running heads, and each frame."""
    bodies, heads = without_running_heads(pages, typeset=typeset)
    paged = typeset or len(pages) > 1
    gutters = _gutters(bodies) if paged else [None]
    beside = _has_commentary_column(bodies, gutters, heads)
    placed = [
        (number if paged else 0, right, _joined(row))
        for number, (body, gutter) in enumerate(zip(bodies, gutters, strict=True), 1)
        for right, row in _reading_order(body, gutter, typeset)
    ]
    aside = [line for line in placed if beside and line[1]]
    norm = [line for line in placed if not (beside and line[1])]
    lines = list(_paragraphed(norm, typeset))
    lines += (replace(line, beside=True) for line in _paragraphed(aside, typeset))
    return lines, list(map(_frame, pages, bodies, gutters))


def _frame(page: Page, body: Page, gutter: float | None) -> PageFrame:
    kept = set(map(id, body))
    heads = [part for part in page if id(part) not in kept]
    lowest = max((part.bottom for part in page), default=0)
    first = min((part.top for part in body), default=lowest / 2)
    top = max((part.bottom for part in heads if part.top < first), default=0)
    bottom = min((part.top for part in heads if part.top >= first), default=math.inf)
    return PageFrame(top, bottom, gutter)


def _gutters(pages: Sequence[Page]) -> list[float | None]:
    """Where each page parts into two columns. A page with little on it follows the others."""
    found = [_gutter(page) for page in pages]
    known = [gutter for gutter in found if gutter is not None]
    if not known or 3 * len(known) < len(pages):
        return found
    usual = median(known)
    return [
        usual if gutter is None and 8 * _crossing(page, usual) <= len(page) else gutter
        for page, gutter in zip(pages, found, strict=True)
    ]


def _crossing(page: Page, x: float) -> int:
    return sum(part.left < x < part.right for part in page)


def _gutter(page: Page) -> float | None:
    """Just left of where many lines of prose start, near the middle, if few lines cross it."""
    if not page:
        return None
    left, right = min(part.left for part in page), max(part.right for part in page)
    width = right - left
    prose = [part for part in page if part.right - part.left > 0.22 * width and " " in part.text]
    starts = Counter(
        int(part.left) for part in prose if 0.38 < (part.left - left) / (width or 1) < 0.68
    )
    best = None
    for start in sorted(starts):
        x = start - 0.5 * median(part.height for part in prose)
        sides = sum(part.right < x for part in prose), sum(part.left > x for part in prose)
        crossing = _crossing(page, x)
        if min(sides) >= 3 and 2 * crossing < sum(sides) and (not best or crossing < best[0]):
            best = crossing, x
    return best[1] if best else None


def _has_commentary_column(
    pages: Sequence[Page], gutters: Sequence[float | None], heads: Sequence[Row]
) -> bool:
    """The right column is headed as commentary, or its headings echo those on the left."""
    known = [gutter for gutter in gutters if gutter is not None]
    if not known:
        return False
    tops = [*heads, *(row for page in pages for row in rows_of(page)[:2] if len(row) == 2)]
    headed = sum(
        row[-1].left > median(known) and len(row) > 1 and row[-1].text[-1] != ":"
        for row in tops
        if COMMENTARY.fullmatch(row[-1].text)
    )
    echoes = own = 0
    for page, gutter in zip(pages, gutters, strict=True):
        numbers = [(part, _NUMBERED.match(part.text)) for part in page]
        on_left = {found[1] for part, found in numbers if found and gutter and part.left < gutter}
        for part, found in numbers:
            if gutter and part.left > gutter:
                echo = _COMMENTED_CLAUSE.match(part.text) or (found and found[1] in on_left)
                echoes += bool(echo)
                own += bool(found and not echo)
    return headed >= 0.6 * len(known) or echoes >= max(2, 3 * own)


def _reading_order(page: Page, gutter: float | None, typeset: bool) -> Iterator[tuple[bool, Row]]:
    """Each line, with whether it is in the right column."""

    def on_right(part: Fragment) -> bool:
        return gutter is not None and _share_on_right(part, gutter) >= 1 - _OVERHANG

    crossings = sum(on_right(a) != on_right(b) for a, b in pairwise(page))
    in_order = crossings <= 1 or (crossings < _FEW_CROSSINGS and _spans(page, gutter))
    if typeset and in_order and not (page and on_right(page[0])):
        # Most programs draw a page as it is read, which also keeps a formula's pieces together.
        for right, parts in groupby(page, on_right):
            yield from ((right, row) for row in drawn_rows(parts))
        return
    for spanning, rows in groupby(rows_of(page), lambda row: _spans(row, gutter)):
        band = list(rows)
        if spanning:
            yield from ((False, row) for row in band)
            continue
        for right in (False, True):
            column = [part for row in band for part in row if on_right(part) == right]
            yield from ((right, row) for row in rows_of(column))


def _spans(parts: Page, gutter: float | None) -> bool:
    if gutter is None:
        return True
    return any(_OVERHANG < _share_on_right(part, gutter) < 1 - _OVERHANG for part in parts)


def _share_on_right(part: Fragment, gutter: float) -> float:
    return (part.right - gutter) / max(part.right - part.left, 1e-6)


def _joined(row: Row) -> Fragment:
    text = row[0].text
    for before, part in pairwise(row):
        text += ("\t" if part.left - before.right > 2 * part.height else " ") + part.text
    left, right = min(part.left for part in row), max(part.right for part in row)
    return Fragment(text, left, row[0].top, right, row[0].bottom, all(part.bold for part in row))


def _paragraphed(placed: list[tuple[int, bool, Fragment]], typeset: bool) -> Iterator[TextLine]:
    lines = [line for _, _, line in placed]
    if not lines:
        return
    steps = sorted(b.top - a.top for a, b in pairwise(lines) if b.top - a.top > 0.7 * a.height)
    leading = steps[len(steps) // 4] if typeset and steps else 1
    full = sorted(line.right - line.left for line in lines)[int(0.85 * len(lines))]
    unwrapped = not typeset and full > 130
    before = None
    for page, on_right, line in placed:
        opens = before is None or unwrapped or bool(_ITEM.match(line.text))
        if before and not opens:
            word = (line.right - line.left) / len(line.text) * len(line.text.split()[0])
            room = full - (before.right - before.left) - word
            ended = before.text.endswith((".", ":", ";"))
            opens = (
                line.top - before.top > 1.25 * leading
                or line.bold != before.bold
                or (ended and bool(caption_of(line.text)))
                or (room > (0.08 if ended else 0.25) * full and not before.text.endswith("-"))
            )
        box = (line.left, line.top, line.right, line.bottom)
        yield TextLine(line.text, page, box, opens, line.bold, on_right=on_right)
        before = line
