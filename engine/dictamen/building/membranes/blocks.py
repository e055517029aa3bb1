"""Cuts each wall into rectangular blocks, and each block into equal elements.

A wall is a row of vertical strips: one for each pier, and one for each void. Every strip is meshed
by itself, so that no opening forces slivers on its neighbours or on another storey.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from dictamen.building import sizes
from dictamen.building.model import Building, Wall
from dictamen.building.piers.layout import LEAST_COURSE, Pier, PierLayout, Void

MOST_ELEMENTS = 300_000
NO_PIER = -1
_PIER_COLUMNS = 4
"""The shear is uniform within each element, and far from uniform across a pier with flanges."""
_NARROWEST = 1 / 3
"""Of the greatest size. A short pier is not divided into columns narrower than this."""
_LEAST_CLEAR_ROWS = 3
"""A pier bends in double curvature, and the moment is uniform within each element."""


@dataclass(frozen=True, slots=True)
class Block:
    """`bottom` and `top` are levels above the wall's base."""

    bottom: float
    top: float
    rows: int
    pier: int = NO_PIER
    """The position in the layout of the pier whose clear height this is."""

    @property
    def levels(self) -> list[float]:
        """Of its rows of nodes."""
        step = (self.top - self.bottom) / self.rows
        return [self.bottom + step * row for row in range(self.rows)] + [self.top]


@dataclass(frozen=True, slots=True, eq=False)
class Strip:
    """From `start` to `end` along its wall. A void's blocks are its sill and its lintel."""

    wall: Wall
    start: float
    end: float
    columns: int
    blocks: tuple[Block, ...]
    is_pier: bool


def divisions(length: float, size: float) -> int:
    """The least number of equal parts that are no longer than `size`."""
    return max(math.ceil(round(length / size, 6)), 1)


def strips_of(
    wall: Wall, building: Building, layout: PierLayout, size: float, aspect: float
) -> list[Strip]:
    """The wall's strips from its first end, with elements of at most `size` and `aspect`."""
    height = building.storeys[wall.storey].height
    course = (LEAST_COURSE - sizes.ROUNDING) * building.centimetre

    def level(head: float) -> float:
        """The model's walls run from floor to floor, and so does an opening as high as its wall."""
        reaches_floor = head >= wall.height or height - head < course
        return height if reaches_floor else head

    strips = [
        _pier_strip(layout.piers[at], at, level(layout.piers[at].head), height, size, aspect)
        for at in layout.of_wall.get(wall, ())
    ]
    strips += [
        _void_strip(wall, void, level(void.head), height, size, aspect)
        for void in layout.voids.get(wall, ())
    ]
    return sorted(strips, key=lambda strip: strip.start)


def _pier_strip(
    pier: Pier, position: int, head: float, height: float, size: float, aspect: float
) -> Strip:
    spans = [span for span in pairwise((0.0, pier.foot, head, height)) if span[1] > span[0]]
    clear = (pier.foot, head)
    tallest = [min(size, top - bottom) for bottom, top in spans]
    tallest[spans.index(clear)] = min(size, (head - pier.foot) / _LEAST_CLEAR_ROWS)
    widest = min(max(pier.length / _PIER_COLUMNS, size * _NARROWEST), size)
    columns, rows = _grid(pier.length, spans, tallest, widest, aspect)
    blocks = (
        Block(*span, count, position if span == clear else NO_PIER)
        for span, count in zip(spans, rows, strict=True)
    )
    return Strip(pier.wall, pier.start, pier.end, columns, tuple(blocks), is_pier=True)


def _void_strip(
    wall: Wall, void: Void, head: float, height: float, size: float, aspect: float
) -> Strip:
    spans = [span for span in ((0.0, void.sill), (head, height)) if span[1] > span[0]]
    columns, rows = _grid(void.end - void.start, spans, [size] * len(spans), size, aspect)
    blocks = (Block(*span, count) for span, count in zip(spans, rows, strict=True))
    return Strip(wall, void.start, void.end, columns, tuple(blocks), is_pier=False)


def _grid(
    width: float,
    spans: Sequence[tuple[float, float]],
    tallest: Sequence[float],
    size: float,
    aspect: float,
) -> tuple[int, list[int]]:
    """The columns of a strip, and the rows of each block, refined until no element is too long."""
    heights = [top - bottom for bottom, top in spans]
    columns = divisions(width, size)
    while True:
        limit = aspect * width / columns
        rows = [divisions(h, min(most, limit)) for h, most in zip(heights, tallest, strict=True)]
        shortest = min((h / count for h, count in zip(heights, rows, strict=True)), default=size)
        needed = divisions(width, aspect * shortest)
        if needed <= columns:
            return columns, rows
        if needed > MOST_ELEMENTS:  # An aspect limit too near 1 may never be met.
            return needed, rows
        columns = needed


def element_sides(strips: Sequence[Strip]) -> Iterator[tuple[int, float, float]]:
    """For each block, how many elements it has, and their width and height."""
    for strip in strips:
        width = (strip.end - strip.start) / strip.columns
        for block in strip.blocks:
            yield strip.columns * block.rows, width, (block.top - block.bottom) / block.rows
