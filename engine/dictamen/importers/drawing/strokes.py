"""Finding the strokes that run along a wall, or across it. Lengths are in metres."""

import math
from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

from dictamen.importers.drawing.faces import Span, turned
from dictamen.importers.drawing.model import Floats, Lines

_PARALLEL = math.radians(1.5)


class Strokes:
    """Lines that are asked for by direction. One is then a row of its offset, start and end."""

    def __init__(self, lines: Lines) -> None:
        self.lines = lines
        self._angles = np.arctan2(lines[:, 3] - lines[:, 1], lines[:, 2] - lines[:, 0])
        self._by_direction: dict[float, tuple[NDArray[np.intp], Floats]] = {}

    def parallel(self, angle: float) -> tuple[NDArray[np.intp], Floats]:
        """The indices and the rows of the lines in a direction, in the order of their offsets."""
        if angle not in self._by_direction:
            turn = np.abs((self._angles - angle + math.pi / 2) % math.pi - math.pi / 2)
            chosen = np.flatnonzero(turn <= _PARALLEL)
            local = turned(self.lines[chosen], angle)
            rows = np.column_stack([local[:, 1::2].mean(axis=1), np.sort(local[:, ::2], axis=1)])
            order = np.argsort(rows[:, 0], kind="stable")
            self._by_direction[angle] = chosen[order], rows[order]
        return self._by_direction[angle]

    def in_band(self, angle: float, offset: float, reach: float, span: Span) -> Floats:
        """The rows within `reach` of an offset that overlap a span, with offsets from that one."""
        rows = self.parallel(angle)[1]
        first, last = np.searchsorted(rows[:, 0], [offset - reach, offset + reach])
        rows = rows[first:last]
        return rows[(rows[:, 2] > span[0]) & (rows[:, 1] < span[1])] - (offset, 0, 0)


def merged(spans: Iterable[Iterable[float]], gap: float) -> list[Span]:
    """Spans in order, made one where they overlap or leave no more than a gap."""
    joined: list[Span] = []
    for start, end in sorted(map(tuple, spans)):
        if joined and start <= joined[-1][1] + gap:
            joined[-1] = (joined[-1][0], max(joined[-1][1], end))
        else:
            joined.append((start, end))
    return joined


def covered(rows: Floats, span: Span) -> float:
    """The share of a span that rows of offset, start and end run along."""
    parts = merged(rows[:, 1:].clip(*span).tolist(), 0)
    return sum(end - start for start, end in parts) / (span[1] - span[0])


def by_offset(rows: Floats, tolerance: float = 0.004) -> list[Floats]:
    """Rows that are in the order of their offsets, in groups that lie on one line."""
    breaks = np.flatnonzero(np.diff(rows[:, 0]) > tolerance) + 1
    return np.split(rows, breaks) if len(rows) else []
