"""Finds the cycles of a record, however noisy, in time proportional to its length."""

from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np

# An excursion must leave a band around zero: this many deviations of the noise wide, and within
# these shares of the largest drift. The upper one is for a record that has only its corners.
_DEVIATIONS, _NARROWEST, _WIDEST = 5, 0.004, 0.05


@dataclass(frozen=True, slots=True)
class Excursion:
    """Half a cycle: the rows `start` to `end`, whose farthest drift is `drift`, under `force`."""

    sign: int
    start: int
    end: int
    drift: float
    force: float


@dataclass(frozen=True, slots=True)
class Cycle:
    """`stiffness` is the secant between its two peaks. `energy` is force times drift."""

    positive: Excursion
    negative: Excursion
    energy: float

    @property
    def amplitude(self) -> float:
        return (self.positive.drift - self.negative.drift) / 2

    @property
    def stiffness(self) -> float:
        return (self.positive.force - self.negative.force) / (2 * self.amplitude)


def noise(values: Any) -> float:
    """The deviation of white noise, from the median second difference, which a ramp leaves at 0."""
    return (
        float(np.median(np.abs(np.diff(values, 2)))) / (0.6745 * 6**0.5) if len(values) > 2 else 0.0
    )


def find_excursions(drift: Any, force: Any) -> list[Excursion]:
    if not len(drift):
        return []
    largest, scatter = np.abs(drift).max(), noise(drift)
    band = np.clip(_DEVIATIONS * scatter, _NARROWEST * largest, _WIDEST * largest)
    outside = np.flatnonzero(np.abs(drift) > band)
    signs = np.sign(drift[outside])
    firsts = np.flatnonzero(np.diff(signs, prepend=0))
    # An excursion starts where the drift last crossed zero before it left the band.
    crossings = np.flatnonzero(np.diff(np.sign(drift), prepend=np.nan))
    starts = crossings[np.searchsorted(crossings, outside[firsts], "right") - 1]
    bounds = [0, *np.maximum(starts[1:] - (drift[starts[1:] - 1] == 0), 1).tolist(), len(drift) - 1]
    found = []
    for sign, (start, end) in zip(
        signs[firsts].astype(int).tolist(), pairwise(bounds), strict=False
    ):
        reach, push = sign * drift[start : end + 1], sign * force[start : end + 1]
        # Noise may put the farthest reading on the steep way back, where the force is lower.
        at_peak = reach >= reach.max() - min(3 * scatter, _NARROWEST * largest * 3)
        found.append(Excursion(sign, start, end, sign * reach.max(), sign * push[at_peak].max()))
    return found


def work(drift: Any, force: Any) -> float:
    return float(np.trapezoid(force, drift))


def pair_cycles(excursions: list[Excursion], drift: Any, force: Any) -> list[Cycle]:
    cycles = []
    for first, second in zip(excursions[::2], excursions[1::2], strict=False):
        rows = slice(first.start, second.end + 1)
        positive, negative = (first, second) if first.sign > 0 else (second, first)
        cycles.append(Cycle(positive, negative, work(drift[rows], force[rows])))
    return cycles
