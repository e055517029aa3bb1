"""Where the entries of a table stand, since its words alone do not tell an empty cell."""

import re
from bisect import bisect
from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from dictamen.texts.drawn.ink import Glyphs, around
from dictamen.texts.drawn.marks import Mark
from dictamen.texts.model import Box

_ALIGNED = 2.5
"""Rules this near, in points, are one line of the grid."""
_ENTRY = re.compile(r"[<>≤≥−-]?\d[\d.,/%-]*[^\W\d]{0,3}|[Xx✓✔•]|S[íi]|No")
_CELL_GAP = 0.9
"""The least space between two entries of a table with no rules, in sizes of type."""


def ruled_cells(glyphs: Glyphs, rules: list[Box]) -> list[tuple[int, Mark]] | None:
    """Each cell with an entry, with its column and its spans. None if the rules are no table."""
    whole = around(rules)
    level = np.array([r for r in rules if r[2] - r[0] > max(r[3] - r[1], _ALIGNED)]).reshape(-1, 4)
    plumb = np.array([r for r in rules if r[3] - r[1] > max(r[2] - r[0], _ALIGNED)]).reshape(-1, 4)
    inside = glyphs.within(whole)
    if not (len(plumb) and len(level) and inside.size):
        return None
    xs, ys = _grid_lines(plumb[:, [0, 2]].mean(axis=1)), _grid_lines(level[:, [1, 3]].mean(axis=1))
    x, y = glyphs.centre[inside], glyphs.middle[inside]
    columns = _bounds(xs, plumb[:, [0, 2]].mean(axis=1), plumb[:, [1, 3]], x, y)
    rows = _bounds(ys, level[:, [1, 3]].mean(axis=1), level[:, [0, 2]], y, x)
    cells: dict[tuple[int, ...], list[int]] = {}
    for index, cell in zip(inside.tolist(), np.hstack([columns, rows]).tolist(), strict=True):
        cells.setdefault(tuple(cell), []).append(index)
    if not _is_a_grid(level, whole) or (len(cells) == 1 and inside.size < 20):
        return None
    marks = []
    for (first, last, top, bottom), held in cells.items():
        start = "".join(glyphs.text[index] for index in held[:12])
        marks.append((held[0], Mark("cell", f"{first}-{last}, {bottom - top}: {start}")))
    return marks


def _grid_lines(places: np.ndarray) -> np.ndarray:
    ordered = np.sort(places)
    return ordered[np.diff(ordered, prepend=-np.inf) > _ALIGNED]


def _bounds(
    lines: np.ndarray, places: np.ndarray, ends: np.ndarray, along: np.ndarray, across: np.ndarray
) -> np.ndarray:
    """For each point, the grid's lines that have a rule just before it and just after it."""
    numbers = np.searchsorted(lines, places, side="right")
    crosses = (ends[:, 0] <= across[:, None]) & (across[:, None] <= ends[:, 1])
    is_before = places < along[:, None]
    before = np.where(crosses & is_before, numbers, 0).max(axis=1)
    after = np.where(crosses & ~is_before, numbers, len(lines) + 1).min(axis=1)
    return np.column_stack([before, after])


def _is_a_grid(level: np.ndarray, whole: Box) -> bool:
    """Most level rules of a table run from side to side, and those of a diagram do not."""
    middles = level[:, [1, 3]].mean(axis=1)
    width = whole[2] - whole[0]
    drawn = [
        (level[:, 2] - level[:, 0])[np.abs(middles - y) <= _ALIGNED].sum()
        for y in _grid_lines(middles)
    ]
    return sum(length > 0.9 * width for length in drawn) >= min(2, len(drawn))


def unruled_cells(glyphs: Glyphs, indices: Sequence[int]) -> Iterator[tuple[int, Mark]]:
    """In rows that are set in columns with no rules, the columns of each row that lacks some."""
    table: list[list[list[int]]] = []
    for row in (*_rows(glyphs, indices), []):
        if len(row) > 1:
            table.append(row)
            continue
        if not any(_is_tabular(glyphs, own) for own in table):
            table = []
        columns = _column_starts(glyphs, [entry for own in table for entry in own])
        for short in (own for own in table if len(own) < len(columns)):
            filled = [bisect(columns, glyphs.left[entry[0]]) for entry in short]
            yield short[0][0], Mark("cell", f"{filled}: {glyphs.text[short[0][0]]}")
        table = []


def _rows(glyphs: Glyphs, indices: Sequence[int]) -> list[list[list[int]]]:
    """Glyphs in the order drawn, as rows of entries that wide spaces part."""
    rows = [[list(indices[:1])]] if indices else []
    left, right = glyphs.left.tolist(), glyphs.right.tolist()
    baseline, size = glyphs.baseline.tolist(), glyphs.size.tolist()
    for before, index in pairwise(indices):
        em = max(size[before], size[index])
        if abs(baseline[index] - baseline[before]) > 0.62 * em or left[index] < left[before] - em:
            rows.append([[]])
        elif left[index] - right[before] > _CELL_GAP * em:
            rows[-1].append([])
        rows[-1][-1].append(index)
    return rows


def _is_tabular(glyphs: Glyphs, row: list[list[int]]) -> bool:
    """A row with a number or a tick as an entry, which justified prose seldom has."""
    entries = ("".join(glyphs.text[index] for index in entry) for entry in row[1:])
    return any(map(_ENTRY.fullmatch, entries))


def _column_starts(glyphs: Glyphs, entries: list[list[int]]) -> list[float]:
    """Where each run of entries that overlap in width begins."""
    starts: list[float] = []
    reach = -np.inf
    for left, right in sorted((glyphs.left[own[0]], glyphs.right[own[-1]]) for own in entries):
        if left > reach:
            starts.append(left)
        reach = max(reach, right)
    return starts
