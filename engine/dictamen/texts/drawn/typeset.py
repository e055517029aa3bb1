"""Shares out what a PDF draws among its clauses, and finds the parts of pages that each takes."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from dictamen.base.pdfium import opened_pdf
from dictamen.texts.drawn.formulas import bar, scripts
from dictamen.texts.drawn.ink import Glyphs, PageInk, around, read_ink, touching
from dictamen.texts.drawn.marks import Mark, figure_mark
from dictamen.texts.drawn.tables import ruled_cells, unruled_cells
from dictamen.texts.model import Box, NormText, PageFrame, TextLine
from dictamen.texts.pdf import region_pixels

_FIGURE_SCALE, _FIGURE_SIDE = 3.0, 1600
_FIGURE_REACH, _FIGURE_MARGIN = 5, 0.4
_LONG_RULE = 60
"""In points. A lone line that is longer parts columns, rows or notes from the text."""
_CROP_MARGIN = 2


@dataclass(slots=True)
class Drawn:
    """What one clause draws."""

    marks: list[Mark] = field(default_factory=list)
    regions: list[tuple[int, Box]] = field(default_factory=list)
    """The part that it takes of each page and column, to crop."""


@dataclass(frozen=True, slots=True)
class _Page:
    """A page's lines with their clauses, and the clause that runs on from the page before."""

    frame: PageFrame
    lines: Sequence[tuple[TextLine, str]]
    carried: str

    def on_right(self, x: Any) -> Any:
        has_columns = self.frame.gutter is not None and any(own.on_right for own, _ in self.lines)
        return np.asarray(x) > (self.frame.gutter if has_columns else np.inf)

    def clauses_at(self, x: Any, y: Any) -> list[str]:
        """For each point, the clause of the last line that starts above it in its column."""
        found = np.full(len(x), "", object)
        carried, is_right = self.carried, self.on_right(x)
        for right in (False, True):
            column = [
                (line.box[1], clause)
                for line, clause in self.lines
                if line.on_right == right or (right and self.on_right(line.box[2] - 20))
            ]
            column.sort(key=lambda placed: placed[0])
            clauses = np.array([carried, *(clause for _, clause in column)], object)
            rows = np.searchsorted([top for top, _ in column], y, side="right")
            found = np.where(is_right == right, clauses[rows], found)
            carried = clauses[-1]
        is_head = (np.asarray(y) < self.frame.top) | (np.asarray(y) > self.frame.bottom)
        return list(np.where(is_head, "", found))


def drawn_by_clause(text: NormText) -> dict[str, Drawn]:
    """For each clause of a PDF that has just been read."""
    assert text.typesetting is not None
    drawn: dict[str, Drawn] = defaultdict(Drawn)
    with opened_pdf(text.typesetting.content, text.name) as document:
        inks = []
        for index in range(len(document)):
            with closing(document[index]) as sheet:
                inks.append(read_ink(sheet))
        pages = list(_pages(text))
        running = _running(inks, pages)
        for number, (ink, page) in enumerate(zip(inks, pages, strict=True), 1):
            with closing(document[number - 1]) as sheet:
                _share_out(sheet, number, _without(ink, running), page, drawn)
    drawn.pop("", None)
    return drawn


def _pages(text: NormText) -> Iterator[_Page]:
    assert text.typesetting is not None
    by_page = defaultdict(list)
    for line, clause in text.typesetting.lines:
        by_page[line.page].append((line, clause))
    carried = ""
    for number, frame in enumerate(text.typesetting.frames, 1):
        yield _Page(frame, by_page[number], carried)
        carried = next((own for line, own in by_page[number][::-1] if not line.beside), carried)


def _rounded(box: Box) -> tuple[int, ...]:
    return tuple(map(round, box))


def _running(inks: Sequence[PageInk], pages: Sequence[_Page]) -> set[tuple[int, ...]]:
    """The places of the logos and rules that many pages have, above or below all the text."""
    counts = Counter(
        place for ink in inks for place in set(map(_rounded, (*ink.shapes, *ink.fills, *ink.rules)))
    )
    lines = [line.box for page in pages for line, clause in page.lines if clause]
    _, top, _, bottom = around(lines)
    return {
        place
        for place, count in counts.items()
        if count >= max(2, 0.3 * len(pages)) and (place[3] <= top + 2 or place[1] >= bottom + 12)
    }


def _without(ink: PageInk, running: set[tuple[int, ...]]) -> PageInk:
    lists = (ink.rules, ink.fills, ink.shapes)
    return PageInk(ink.glyphs, *([b for b in own if _rounded(b) not in running] for own in lists))


def _share_out(sheet: Any, number: int, ink: PageInk, page: _Page, drawn: dict[str, Drawn]) -> None:
    glyphs = ink.glyphs
    owners = page.clauses_at(glyphs.centre, glyphs.baseline - 0.2 * glyphs.size)
    marks, tables, figures = _read_graphics(ink, sheet.get_size())
    in_tables = {index for table in tables for index in glyphs.within(table).tolist()}
    loose: dict[str, list[int]] = defaultdict(list)
    for index in (index for index in range(len(owners)) if index not in in_tables):
        loose[owners[index]].append(index)
    marks += scripts(glyphs)
    marks += (mark for indices in loose.values() for mark in unruled_cells(glyphs, indices))
    for index, mark in sorted(marks, key=lambda placed: placed[0]):
        place = number, _box_of(glyphs, [index], mark.length)
        drawn[owners[index]].marks.append(replace(mark, place=place))

    boxes = [(line.box, clause) for line, clause in page.lines]
    sides = page.on_right(glyphs.centre).tolist()
    held: dict[tuple[str, bool], list[int]] = defaultdict(list)
    for index, key in enumerate(zip(owners, sides, strict=True)):
        held[key].append(index)
    boxes += ((_box_of(glyphs, indices), clause) for (clause, _), indices in held.items())
    for box in sorted((*figures, *tables), key=lambda box: (bool(page.on_right(box[0])), box[1])):
        (clause,) = page.clauses_at([(box[0] + box[2]) / 2], [(box[1] + box[3]) / 2])
        boxes.append((box, clause))
        if clause and box in figures:
            drawn[clause].marks.append(replace(_figure(sheet, box), place=(number, box)))
    columns: dict[tuple[bool, str], list[Box]] = defaultdict(list)
    for box, clause in boxes:
        columns[bool(page.on_right(box[0] + 20)), clause].append(box)
    for (_, clause), own in sorted(columns.items()):
        drawn[clause].regions.append((number, _on_sheet(sheet, around(own))))
    if any(_covers_the_page(sheet, box) for box in figures):
        for clause in {*owners, page.carried}:
            drawn[clause].marks.append(Mark("lost"))


def _box_of(glyphs: Glyphs, indices: list[int], least_width: float = 0) -> Box:
    """Around some glyphs. `least_width` is in sizes of their type."""
    left = glyphs.left[indices].min()
    right = max(glyphs.right[indices].max(), left + least_width * glyphs.size[indices[0]])
    top, bottom = glyphs.top[indices].min(), glyphs.bottom[indices].max()
    return float(left), float(top), float(right), float(bottom)


def _read_graphics(
    ink: PageInk, size: tuple[float, float]
) -> tuple[list[tuple[int, Mark]], list[Box], list[Box]]:
    """The marks of the bars and of the ruled cells, and the boxes of the tables and the figures."""
    glyphs = ink.glyphs
    marks: list[tuple[int, Mark]] = []
    tables, lone = [], []
    pieces = [*ink.shapes, *(fill for fill in ink.fills if not glyphs.within(fill).size)]
    for rules in touching(ink.rules, 1, size):
        whole = around(rules)
        width, height = whole[2] - whole[0], whole[3] - whole[1]
        if height <= 3 < width and (found := bar(glyphs, whole)):
            marks.append(found)
            lone.append(whole)
        elif min(width, height) <= 3:
            is_underline = width > height and glyphs.within(around([whole], 7)).size
            (lone if is_underline or max(width, height) > _LONG_RULE else pieces).append(whole)
        elif (cells := ruled_cells(glyphs, rules)) is not None:
            marks += cells
            tables.append(whole)
        else:
            pieces.append(whole)
    # A lone line belongs to a figure that it touches, as a dimension's does.
    groups = touching([*pieces, *lone], _FIGURE_REACH, size)
    figures = [around(group) for group in groups if not set(group) <= set(lone)]
    return marks, tables, figures


def _figure(sheet: Any, box: Box) -> Mark:
    region = around([box], _FIGURE_MARGIN)
    longest = max(region[2] - region[0], region[3] - region[1])
    scale = min(_FIGURE_SCALE, _FIGURE_SIDE / longest)
    return figure_mark(region_pixels(sheet, region, scale))


def _covers_the_page(sheet: Any, box: Box) -> bool:
    """As a scan does, whose text was recognised and may be wrong."""
    width, height = sheet.get_size()
    return bool((box[2] - box[0]) * (box[3] - box[1]) > 0.85 * width * height)


def _on_sheet(sheet: Any, box: Box) -> Box:
    """A box with a margin, which is wider at its sides, within the page."""
    width, height = sheet.get_size()
    left, top, right, bottom = around([box], _CROP_MARGIN)
    return max(left - 5, 0), max(top, 0), min(right + 5, width), min(bottom, height)
