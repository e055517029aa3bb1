"""Takes running heads, feet and page numbers off the pages."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise
from statistics import median

from dictamen.base.words import fold
from dictamen.texts.divisions import is_division
from dictamen.texts.model import Fragment

Row = list[Fragment]

_EDGE_ROWS = 4
_PAGE_NUMBER = re.compile(r"(pagina|pag|page|p)?#((de|of)?#)?")


def rows_of(fragments: Sequence[Fragment]) -> list[Row]:
    """The fragments of a page from top to bottom, and from left to right."""
    rows: list[Row] = []
    for fragment in sorted(fragments, key=lambda part: part.top + part.bottom):
        if rows and fragment.is_level_with(rows[-1][0]):
            rows[-1].append(fragment)
        else:
            rows.append([fragment])
    return [sorted(row, key=lambda part: part.left) for row in rows]


def _pattern(row: Row) -> str:
    """What a head keeps from page to page: its words, whichever side each is on."""
    return "".join(sorted(re.sub(r"[\d.]+", "#", fold(part.text)) for part in row))


def without_running_heads(
    pages: Sequence[Sequence[Fragment]], *, typeset: bool
) -> tuple[list[list[Fragment]], list[Row]]:
    """The pages' own text, and the rows that were taken off."""
    if len(pages) == 1 and not typeset:
        heads = list(_recurring(rows_of(pages[0])))
    else:
        rows = [rows_of(page) for page in pages]
        heads = []
        for edge in (rows, [page[::-1] for page in rows]):
            heads += _at_edge(edge, typeset)
            heads += (*_on_one_side(edge[::2]), *_on_one_side(edge[1::2]))
    dropped = {id(part) for row in heads for part in row}
    return [[part for part in page if id(part) not in dropped] for page in pages], heads


def _at_edge(pages: list[list[Row]], typeset: bool) -> Iterator[Row]:
    """Peel rows off one edge for as long as most pages repeat what stands there.

    On a typeset page they count only up to the last space that parts them from the text.
    """
    tentative: dict[int, list[Row]] = defaultdict(list)
    least = max(2, 0.3 * sum(map(bool, pages)))
    for depth in range(_EDGE_ROWS):
        levels: dict[int, list[list[Row]]] = defaultdict(list)
        for page in filter(None, pages):
            levels[round(page[0][0].top / 3) if typeset else 0].append(page)
        peeled = []
        for level in levels.values():
            patterns = [_pattern(page[0]) for page in level]
            counts = Counter(patterns)
            repeats = [counts[pattern] > 1 for pattern in patterns]
            running = len(level) >= least and sum(repeats) > 0.6 * len(level)
            # A head that names the page's clause never repeats, and stands apart on all.
            is_margin = typeset and sum(_stands_apart(p, 1) for p in level) > 0.9 * len(level)
            if typeset and len(level) >= max(least, 4):
                running |= sum(_stands_apart(page, 1.5) for page in level) > 0.9 * len(level)
            for page, pattern, repeated in zip(level, patterns, repeats, strict=True):
                apart = typeset and _stands_apart(page, 1)
                numbered = apart and not depth and _PAGE_NUMBER.fullmatch(pattern)
                if numbered or (running and (repeated or (apart and is_margin))):
                    peeled.append(page)
        for page in peeled:
            parted = not typeset or len(page) == 1 or _stands_apart(page, 0.5)
            tentative[id(page)].append(page.pop(0))
            yield from tentative.pop(id(page)) if parted else ()


def _on_one_side(pages: list[list[Row]]) -> Iterator[Row]:
    """The head or foot that only the odd pages have, or only the even ones."""
    outer = [page[0] for page in pages if page]
    labels = [row for row in outer if not row[-1].text.endswith((".", ":", ";", ","))]
    counts = Counter(map(_pattern, labels))
    running = [row for row in labels if counts[_pattern(row)] > 1 and not _is_a_heading(row)]
    if len(running) >= 0.7 * len(outer):
        yield from running


def _is_a_heading(row: Row) -> bool:
    return bool(re.match(r"\W*(art[ií]culo|article|tabl[ae])\b|\d+\.\d", row[0].text, re.I))


def _stands_apart(page: list[Row], lines: float) -> bool:
    if len(page) < 2:
        return False
    outer, inner = page[0][0], page[1][0]
    return max(inner.top - outer.bottom, outer.top - inner.bottom) > lines * inner.height


def _recurring(rows: list[Row]) -> Iterator[Row]:
    """In a text with no page breaks, the lines that come back at even steps all through it."""
    places: dict[str, list[int]] = defaultdict(list)
    for index, row in enumerate(rows):
        if not (row[-1].text.endswith((":", ".")) or is_division(row[0].text)):
            places[_pattern(row)].append(index)
    for pattern, indices in places.items():
        steps = [later - earlier for earlier, later in pairwise(indices)]
        spread = pattern and len(steps) >= 3 and sum(steps) > 0.6 * len(rows)
        if spread and median(steps) >= 10 and max(steps) <= 2.2 * median(steps):
            even = sum(abs(step / median(steps) - 1) < 0.3 for step in steps) > 0.8 * len(steps)
            yield from (rows[index] for index in indices if even)
