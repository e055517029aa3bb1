"""Which lines of one level touch: in line with each other, or across."""

from dataclasses import dataclass

import numpy as np
import shapely

from dictamen.building.lateral.frame import Floats, Integers, Segments, cross, dot, pick
from dictamen.building.sizes import PARALLEL


@dataclass(frozen=True, eq=False)
class Contacts:
    """Pairs of lines, each pair once."""

    in_line: Integers
    overlap: Floats
    """The length that each pair in line shares. A small gap is negative."""
    shared_middle: Floats
    across: Integers
    crossing: Floats


def find_contacts(lines: Segments, tolerance: float) -> Contacts:
    """The pairs of lines that touch: an end misses the other's face by at most `tolerance`."""
    pairs = _neighbours(lines, tolerance)
    first, second = pairs.T
    length, other_length = lines.length[first], lines.length[second]
    along, other = pick(lines.direction, first), pick(lines.direction, second)
    start, other_start = pick(lines.start, first), pick(lines.start, second)
    apart = other_start - start
    reach = np.maximum(lines.thickness[first], lines.thickness[second]) / 2 + tolerance
    sine = cross(along, other)
    parallel = np.abs(sine) <= PARALLEL

    near = dot(apart, along)
    far = near + other_length * dot(along, other)
    low = np.maximum(np.minimum(near, far), 0)
    high = np.minimum(np.maximum(near, far), length)
    middle = start + along * ((low + high) / 2)[:, None]
    aside = np.abs(cross(middle - other_start, other))
    overlap = high - low
    in_line = np.flatnonzero(parallel & (aside <= reach - tolerance / 2) & (overlap >= -reach))

    sine = np.where(parallel, 1, sine)
    on_first, on_second = cross(apart, other) / sine, cross(apart, along) / sine
    meet = (np.abs(on_first - length / 2) <= length / 2 + reach) & (
        np.abs(on_second - other_length / 2) <= other_length / 2 + reach
    )
    crossing = start + along * on_first[:, None]
    # At a slight bend the axes cross far from ends that nearly touch.
    bent = ~meet & (aside <= reach) & (np.abs(overlap) <= reach) & (np.abs(sine) < 0.5)
    crossing[bent] = middle[bent]
    across = np.flatnonzero(~parallel & (meet | bent))
    return Contacts(
        pick(pairs, in_line),
        overlap[in_line],
        pick(middle, in_line),
        pick(pairs, across),
        pick(crossing, across),
    )


def _neighbours(lines: Segments, tolerance: float) -> Integers:
    """Pairs whose boxes meet. The levels are laid side by side, so that one search serves all."""
    if not len(lines):
        return np.empty((0, 2), np.intp)
    margin = (lines.thickness / 2 + tolerance)[:, None]
    low = np.minimum(lines.start, lines.end) - margin
    high = np.maximum(lines.start, lines.end) + margin
    corners = np.stack([low, high], axis=1)
    corners[..., 0] += (lines.level * 2 * (high[:, 0].max() - low[:, 0].min()))[:, None]
    # A diagonal has its box's bounds, and is quicker to make.
    diagonals = shapely.linestrings(corners)
    pairs = shapely.STRtree(diagonals).query(diagonals)
    return np.asarray(pairs.compress(pairs[0] < pairs[1], axis=1).T)


def connected(size: int, pairs: Integers) -> Integers:
    """For each of `size` things, the lowest of those that `pairs` chain it to."""
    label = np.arange(size)
    first, second = pairs.T
    while (first != second).any():
        np.minimum.at(label, np.maximum(first, second), np.minimum(first, second))
        while ((root := label[label]) != label).any():
            label = root
        first, second = label[first], label[second]
    return label
