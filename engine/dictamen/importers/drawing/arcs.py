"""Arcs of circles among chords, which is how the swing of a door reaches us from any format."""

import math

import numpy as np
from numpy.typing import NDArray

from dictamen.importers.drawing.model import Floats, Lines, lengths

_LEAST_TURN, _GREATEST_TURN = math.radians(0.3), math.radians(31)
_LIKE_LENGTHS = 0.3
_FEWEST_CHORDS = 3


def curve_runs(chords: Lines) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    """The first and last chord of each run of like chords that follow on and keep turning."""
    before, after = chords[:-1], chords[1:]
    size = lengths(chords)
    heading = np.arctan2(chords[:, 3] - chords[:, 1], chords[:, 2] - chords[:, 0])
    turn = np.abs((np.diff(heading) + math.pi) % math.tau - math.pi)
    follows = np.abs(after[:, :2] - before[:, 2:]).max(axis=1) <= 0.01 * size[1:]
    alike = np.abs(np.diff(size)) <= _LIKE_LENGTHS * size[1:]
    linked = follows & alike & (turn > _LEAST_TURN) & (turn < _GREATEST_TURN)
    edges = np.diff(linked.astype(np.int8), prepend=0, append=0)
    first, last = np.flatnonzero(edges == 1), np.flatnonzero(edges == -1)
    long_enough = last - first + 1 >= _FEWEST_CHORDS
    return first[long_enough], last[long_enough]


def arcs_among(chords: Lines) -> Floats:
    """A row for each arc of under a half turn: centre, first end, last end, radius and sweep."""
    first, last = curve_runs(chords)
    start, middle, end = chords[first, :2], chords[(first + last) // 2, 2:], chords[last, 2:]
    to_middle, to_end = middle - start, end - start
    twice_area = 2 * (to_middle[:, 0] * to_end[:, 1] - to_middle[:, 1] * to_end[:, 0])
    square_middle, square_end = (to_middle**2).sum(axis=1), (to_end**2).sum(axis=1)
    with np.errstate(all="ignore"):
        x = (to_end[:, 1] * square_middle - to_middle[:, 1] * square_end) / twice_area
        y = (to_middle[:, 0] * square_end - to_end[:, 0] * square_middle) / twice_area
        radius, centre = np.hypot(x, y), start + np.column_stack([x, y])
        sweep = 2 * np.arcsin((np.sqrt(square_end) / 2 / radius).clip(max=1))
        second = np.hypot(*(chords[first, 2:] - centre).T)
        is_round = np.abs(second - radius) < 0.02 * radius
    under_half_turn = (to_middle * (end - middle)).sum(axis=1) > 0
    rows = np.column_stack([centre, start, end, radius, sweep])
    return np.asarray(rows[is_round & under_half_turn])
