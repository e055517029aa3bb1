"""The openings that split a wall into piers, and whether B.1 allows their pattern."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from dictamen.base.errors import Problem
from dictamen.building import sizes
from dictamen.building.faults import missing
from dictamen.building.junctions import Stretch, shared
from dictamen.building.lateral.roles import RoleValues, pack_for
from dictamen.building.model import Building, Opening, Wall
from dictamen.building.piers.layout import PierLayout
from dictamen.packs.model import Pack
from dictamen.project.model import Project


@dataclass(frozen=True, slots=True)
class WallGap:
    """A large opening, by its edges along the wall."""

    start: float
    end: float
    opening: Opening


def large_openings(
    walls: Sequence[Wall], project: Project, pack: Pack
) -> dict[Wall, list[Opening]]:
    """The openings that the code would have framed. One that it cannot judge counts as large."""
    pierced = [wall for wall in walls if wall.openings]
    if not pierced:
        return {}
    records = [
        {**wall.record, "system": wall.system if wall.system == "reinforced" else "confined"}
        for wall in pierced
    ]
    rules = RoleValues(project, pack_for(pack, project.units, "large_opening"), records)
    large = iter((rules.known("large_opening") != 0).tolist())
    found = {wall: [opening for opening in wall.openings if next(large)] for wall in pierced}
    return {wall: openings for wall, openings in found.items() if openings}


def gaps_of(openings: Sequence[Opening]) -> list[WallGap]:
    placed = (
        WallGap(opening.offset, opening.offset + opening.width, opening)
        for opening in openings
        if opening.offset is not None
    )
    return sorted(placed, key=lambda gap: gap.start)


def is_regular(building: Building, layout: PierLayout) -> bool:
    """Whether B.1 allows wide columns: every wall has a pier, and its openings are in line."""
    tolerance = sizes.MISS * building.centimetre
    for wall, openings in layout.large.items():
        gaps = gaps_of(openings)
        overlap = any(left.end > right.start for left, right in pairwise(gaps))
        if overlap or wall not in layout.of_wall:
            return False
        if _staggered_over(building, wall, layout.large, tolerance):
            return False
    return True


def unplaced_openings(layout: PierLayout) -> Iterator[Problem]:
    """A fault for each large opening with no place along its wall, whose piers are then unknown."""
    for wall, openings in layout.large.items():
        for number, opening in enumerate(wall.openings):
            if opening in openings and opening.offset is None:
                yield missing("walls", wall.row, "openings", number, "offset")


def _staggered_over(
    building: Building, wall: Wall, large: Mapping[Wall, Sequence[Opening]], tolerance: float
) -> Wall | None:
    """The wall below, if each of the two has an opening that the other does not repeat."""
    upper = [(gap.start, gap.end) for gap in gaps_of(large[wall])]
    for below in dict.fromkeys(seat.on for seat in building.seats[wall.row]):
        if isinstance(below, Wall) and below in large:
            lower = [_seen_from(wall, below, gap.start, gap.end) for gap in gaps_of(large[below])]
            over, under = _seen_from(wall, below, 0, below.length), (0, wall.length)
            if _unmatched(upper, lower, over, tolerance) and _unmatched(
                lower, upper, under, tolerance
            ):
                return below
    return None


def _seen_from(wall: Wall, other: Wall, start: float, end: float) -> Stretch:
    first, second = (wall.offset_of(other.at(offset)) for offset in (start, end))
    return min(first, second), max(first, second)


def _unmatched(
    openings: Sequence[Stretch], others: Sequence[Stretch], within: Stretch, tolerance: float
) -> bool:
    """Whether some opening lines up with none of the others.

    Two line up if the narrower lies within the wider.
    """

    def lined_up(first: Stretch, second: Stretch) -> bool:
        return (
            shared(first, second) >= min(shared(first, first), shared(second, second)) - tolerance
        )

    return any(
        shared(opening, within) > tolerance
        and not any(lined_up(opening, other) for other in others)
        for opening in openings
    )
