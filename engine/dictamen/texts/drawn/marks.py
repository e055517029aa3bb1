"""A mark says one thing that a clause's words do not: a power, a bar's reach, a cell's column."""

import zlib
from collections.abc import Sequence
from dataclasses import dataclass, field
from difflib import SequenceMatcher
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from dictamen.texts.model import Box, Regions

Kind = Literal["raised", "lowered", "order", "sign", "bar", "cell", "figure", "lost"]
Likeness = Literal["same", "changed", "unknown"]

_BAR_TOLERANCE = 0.15
"""In sizes of type: less than the narrowest glyph."""
_NOISE, _PLAIN_DIFFERENCE = 20, 60
"""Differences of tone out of 255, averaged over three pixels each way."""


@dataclass(frozen=True, slots=True)
class Mark:
    """The same wherever lines and pages break. `lost` stands for what a file does not hold."""

    kind: Kind
    key: str = ""
    length: float = 0.0
    """A bar's, in sizes of its type."""
    shape: tuple[int, ...] = ()
    pixels: bytes = field(default=b"", repr=False)
    """A figure's, compressed."""
    place: tuple[int, Box] | None = field(default=None, compare=False)
    """Its page and its box, in a PDF."""


def figure_mark(pixels: NDArray[np.uint8]) -> Mark:
    return Mark("figure", shape=pixels.shape, pixels=zlib.compress(pixels.tobytes(), 1))


def compare_marks(old: Sequence[Mark], new: Sequence[Mark]) -> Likeness:
    """Whether two clauses draw the same, kind by kind and in order."""
    found: set[Likeness] = set()
    for kind in {mark.kind for mark in (*old, *new)}:
        before, after = ([mark for mark in side if mark.kind == kind] for side in (old, new))
        if kind == "lost":
            found.add("unknown")
        elif len(before) != len(after):
            found.add("changed")
        else:
            found.update(map(_compare, before, after))
    if "changed" in found:
        return "changed"
    return "unknown" if "unknown" in found else "same"


def differing_places(old: Sequence[Mark], new: Sequence[Mark]) -> tuple[Regions, Regions]:
    """Where each of two clauses has a mark that the other lacks, or may lack."""
    differing: tuple[list[Mark], list[Mark]] = [], []
    was, now = ([(mark.kind, mark.key) for mark in side] for side in (old, new))
    for tag, start, end, new_start, new_end in SequenceMatcher(None, was, now).get_opcodes():
        before, after = old[start:end], new[new_start:new_end]
        if tag == "equal":
            pairs = [pair for pair in zip(before, after, strict=True) if _compare(*pair) != "same"]
            before, after = [pair[0] for pair in pairs], [pair[1] for pair in pairs]
        differing[0].extend(before)
        differing[1].extend(after)
    in_old, in_new = ([mark.place for mark in side if mark.place] for side in differing)
    return in_old, in_new


def _compare(old: Mark, new: Mark) -> Likeness:
    if old.kind == "figure":
        return _compare_figures(old, new)
    if old.key != new.key:
        return "changed"
    # A bar over the same glyphs has another length in another typeface.
    return "same" if abs(old.length - new.length) <= _BAR_TOLERANCE else "unknown"


def _compare_figures(old: Mark, new: Mark) -> Likeness:
    """One that was resized, or compressed again, may or may not be the same."""
    from scipy import ndimage

    if old.shape != new.shape:
        return "unknown"
    if old.pixels == new.pixels:
        return "same"
    before, after = (
        np.frombuffer(zlib.decompress(mark.pixels), np.uint8).reshape(mark.shape).astype(np.float32)
        for mark in (old, new)
    )
    difference = np.abs(ndimage.uniform_filter(after - before, (3, 3, 1))).max()
    if difference <= _NOISE:
        return "same"
    return "changed" if difference >= _PLAIN_DIFFERENCE else "unknown"
