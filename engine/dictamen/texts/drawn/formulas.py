"""The shape of a page's formulas: what is raised or lowered, and what each bar spans.

Distances are in sizes of type. Each mark comes with the glyph that it starts at.
"""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from dictamen.texts.drawn.ink import Glyphs
from dictamen.texts.drawn.marks import Mark
from dictamen.texts.model import Box

_SHIFT = 0.08
"""The least that a script stands off its base's line."""
_SCRIPT_GAP, _WORD_GAP = 0.45, 0.2
_BAR_REACH = 0.75
"""How far a fraction's terms stand from its bar."""
_LONG_BAR = 14
_PRIMES = "'′″|‖!*^"
_UNSPACED = "’´`"
_LIGATURE = 3
"""How many letters may share one glyph, and so its neighbour."""
_ROWS_AT_ONCE = 256


def scripts(glyphs: Glyphs) -> Iterator[tuple[int, Mark]]:
    """Powers and subscripts, glyphs drawn out of their order, and signs that words pass over."""
    bases = _left_neighbours(glyphs)
    size, baseline, text = glyphs.size, glyphs.baseline, glyphs.text
    in_script: dict[int, Mark] = {}
    in_small_type: set[int] = set()
    for index in np.argsort(glyphs.left, kind="stable").tolist():
        base = int(bases[index])
        if base < 0:
            continue
        shift = (baseline[base] - baseline[index]) / size[base]
        gap = (glyphs.left[index] - glyphs.right[base]) / size[base]
        is_smaller, is_larger = size[index] < 0.92 * size[base], size[base] < 0.92 * size[index]
        goes_on = not is_larger and (gap < _WORD_GAP or base in in_small_type)
        if is_smaller or (goes_on and base in in_small_type):
            in_small_type.add(index)
        if abs(shift) >= _SHIFT and (is_smaller or goes_on):
            in_script[index] = Mark("raised" if shift > 0 else "lowered", text[base] + text[index])
        elif abs(shift) < _SHIFT and base in in_script and goes_on:
            in_script[index] = Mark(in_script[base].kind, in_script[base].key + text[index])
        elif not (0 < index - base <= _LIGATURE or is_larger):
            yield index, Mark("order", text[base] + text[index])
    yield from in_script.items()
    for index, character in enumerate(text):
        is_prime = character in _UNSPACED and bases[index] >= 0 and bases[bases[index]] < 0
        if character in _PRIMES or is_prime or "\u0300" <= character <= "\u036f":
            yield index, Mark("sign", text[max(bases[index], 0)] * bool(is_prime) + character)


def _left_neighbours(glyphs: Glyphs) -> NDArray[np.intp]:
    """For each glyph, the one that stands just left of it on its line, or -1."""
    found = np.full(len(glyphs.text), -1)
    centre, baseline, size = glyphs.centre, glyphs.baseline, glyphs.size
    downwards = np.argsort(baseline, kind="stable")
    for start in range(0, len(downwards), _ROWS_AT_ONCE):
        rows = downwards[start : start + _ROWS_AT_ONCE]
        reach = size[rows].max() * 2
        low, high = baseline[rows[0]] - reach, baseline[rows[-1]] + reach
        near = np.flatnonzero((low <= baseline) & (baseline <= high))
        em = np.maximum(size[rows, None], size[near])
        gap = (glyphs.left[rows, None] - glyphs.right[near]) / em
        shift = np.abs(baseline[rows, None] - baseline[near]) / em
        is_before = centre[near] < np.minimum(centre[rows] - 0.05, glyphs.left[rows] + 1)[:, None]
        beside = is_before & (gap < _SCRIPT_GAP) & (shift < 0.62)
        distance = np.where(beside, np.abs(gap) + 0.3 * shift, np.inf)
        found[rows] = np.where(beside.any(axis=1), near[distance.argmin(axis=1)], -1)
    return found


def bar(glyphs: Glyphs, rule: Box) -> tuple[int, Mark] | None:
    """A level line as a fraction's bar, a root's or a stroke through words, with what it spans.

    Nothing for an underline, or for a long line that only parts a table or a page.
    """
    left, right, y = rule[0], rule[2], (rule[1] + rule[3]) / 2
    size = glyphs.size
    spanned = (left <= glyphs.centre) & (glyphs.centre <= right)
    is_above = glyphs.middle < y
    distance = np.where(is_above, y - glyphs.bottom, glyphs.top - y) / size
    near = spanned & (distance < _BAR_REACH)
    if not near.any():
        return None
    em = float(size[near].max())
    above, below = (_nearest_row(glyphs, near & side, distance) for side in (is_above, ~is_above))
    struck = np.flatnonzero(
        near & (glyphs.top + 0.1 * size < y) & (y < glyphs.baseline - 0.1 * size)
    )
    at_its_level = (glyphs.top - 0.3 * em < y) & (y < glyphs.bottom + 0.1 * em)
    gaps = np.minimum(np.abs(left - glyphs.right), np.abs(glyphs.left - right))
    beside = np.flatnonzero(at_its_level & ~spanned & (gaps < 0.9 * em))
    roots = [at for at in beside if glyphs.left[at] < left and abs(glyphs.top[at] - y) < 0.15 * em]
    length = (right - left) / em
    if struck.size:
        return int(struck[0]), Mark("bar", f"-{glyphs.spelled(struck)}-", length)
    if below.size and any(glyphs.text[at] == "√" for at in roots):
        under = glyphs.within((left, y, right, float(glyphs.bottom[roots].max())))
        return int(below[0]), Mark("bar", f"√({glyphs.spelled(under)})", length)
    hugs_words = above.size and y - glyphs.baseline[above].max() < 0.2 * em
    is_underline = hugs_words and (not below.size or distance[below].min() > 0.3)
    if is_underline or (length > _LONG_BAR and not beside.size):
        return None
    key = f"{glyphs.spelled(above)}/{glyphs.spelled(below)}"
    return int(np.concatenate([above, below]).min()), Mark("bar", key, length)


def _nearest_row(
    glyphs: Glyphs, near: NDArray[np.bool_], distance: NDArray[np.float64]
) -> NDArray[np.intp]:
    """Of the glyphs on one side of a bar, those on the line of the nearest."""
    if not near.any():
        return np.flatnonzero(near)
    nearest = np.where(near, distance, np.inf).argmin()
    apart = np.abs(glyphs.baseline - glyphs.baseline[nearest])
    return np.flatnonzero(near & (apart < 0.5 * glyphs.size[near].max()))
