"""Where a wall's piers and voids are, along it and in height."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

from dictamen.building import sizes
from dictamen.building.model import Opening, Stretch, Wall

LEAST_COURSE = 10.0
"""In cm. Less masonry than this under or over an opening is left out."""


@dataclass(frozen=True, slots=True)
class Void:
    """One large opening, or the rectangle round several that overlap along the wall."""

    start: float
    end: float
    sill: float
    head: float


@dataclass(frozen=True, slots=True, eq=False)
class Pier:
    """It runs from `start` to `end` along its wall, and stands clear from `foot` to `head`."""

    wall: Wall
    number: int
    """From 1, counted from the wall's first end."""
    start: float
    end: float
    foot: float
    head: float
    carries: Stretch
    """The stretch of wall whose load it takes: itself, and half of each void beside it."""
    counts: bool = True
    """It resists lateral forces. One that is set aside carries only vertical load."""

    @property
    def length(self) -> float:
        return self.end - self.start

    @property
    def middle(self) -> float:
        return (self.start + self.end) / 2

    @property
    def is_whole_wall(self) -> bool:
        return self.start == 0 and self.end == self.wall.length


@dataclass(frozen=True, eq=False)
class PierLayout:
    """The piers of some walls, in the order of the walls."""

    piers: tuple[Pier, ...]
    large: Mapping[Wall, Sequence[Opening]]
    """The large openings of each wall that has any."""
    voids: Mapping[Wall, Sequence[Void]]

    @cached_property
    def of_wall(self) -> dict[Wall, list[int]]:
        """Each wall's piers, as positions in `piers`."""
        found: dict[Wall, list[int]] = {}
        for position, pier in enumerate(self.piers):
            found.setdefault(pier.wall, []).append(position)
        return found

    def is_split(self, wall: Wall) -> bool:
        """Whether piers are checked in the wall's place."""
        return any(not self.piers[at].is_whole_wall for at in self.of_wall.get(wall, ()))


def voids_of(wall: Wall, openings: Sequence[Opening], centimetre: float) -> list[Void]:
    """The voids of the openings that are placed, in order along the wall."""
    sliver = (sizes.MISS + sizes.ROUNDING) * centimetre
    placed = [
        _void(wall, opening, centimetre) for opening in openings if opening.offset is not None
    ]
    voids: list[Void] = []
    for void in sorted(placed, key=lambda void: void.start):
        if voids and void.start - voids[-1].end <= sliver:
            last = voids.pop()
            sill, head = min(last.sill, void.sill), max(last.head, void.head)
            voids.append(Void(last.start, max(last.end, void.end), sill, head))
        else:
            voids.append(void)
    if voids and voids[0].start <= sliver:
        voids[0] = replace(voids[0], start=0.0)
    if voids and wall.length - voids[-1].end <= sliver:
        voids[-1] = replace(voids[-1], end=wall.length)
    return voids


def sill_of(given: float | None, height: float, wall_height: float, centimetre: float) -> float:
    """The level of the sill of an opening of that height: the one given, or else the usual."""
    if given is not None:
        return given
    return max(min(sizes.DOOR_HEIGHT * centimetre, wall_height) - height, 0.0)


def _void(wall: Wall, opening: Opening, centimetre: float) -> Void:
    assert opening.offset is not None
    sill = sill_of(opening.sill, opening.height, wall.height, centimetre)
    head = sill + opening.height
    course = (LEAST_COURSE - sizes.ROUNDING) * centimetre
    if sill < course:
        sill = 0.0
    if wall.height - head < course:
        head = wall.height
    return Void(opening.offset, opening.offset + opening.width, sill, head)


def piers_of(wall: Wall, voids: Sequence[Void], held: Stretch, centimetre: float) -> list[Pier]:
    """The wall's piers. What lies outside the `held` stretch is a pier that does not count."""
    sliver = (sizes.MISS + sizes.ROUNDING) * centimetre
    piers: list[Pier] = []
    for before, after in pairwise([None, *voids, None]):
        start = before.end if before else 0.0
        end = after.start if after else wall.length
        if end <= start:
            continue
        cuts = [edge for edge in held if start + sliver < edge < end - sliver]
        for low, high in pairwise([start, *cuts, end]):
            beside = [
                void for void in (before, after) if void and (void.end == low or void.start == high)
            ]
            foot, head = _clear_height(wall, beside)
            counts = wall.resists and held[0] < (low + high) / 2 < held[1]
            piers.append(Pier(wall, len(piers) + 1, low, high, foot, head, (low, high), counts))
    return _with_what_they_carry(wall, piers)


def _clear_height(wall: Wall, beside: Sequence[Void]) -> tuple[float, float]:
    """The levels between which a pier is open on all the sides that have a void."""
    if not beside:
        return 0.0, wall.height
    sills, heads = [void.sill for void in beside], [void.head for void in beside]
    common = min(heads) - max(sills)
    if common >= min(void.head - void.sill for void in beside) / 2:
        return max(sills), min(heads)
    return min(sills), max(heads)


def _with_what_they_carry(wall: Wall, piers: Sequence[Pier]) -> list[Pier]:
    between = [(left.end + right.start) / 2 for left, right in pairwise(piers)]
    stretches = pairwise([0.0, *between, wall.length])
    return [replace(pier, carries=own) for pier, own in zip(piers, stretches, strict=False)]
