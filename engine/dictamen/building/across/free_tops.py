"""The stretches of a bearing wall whose top no slab holds, as beside a patio or a stair well."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from dictamen.building import sizes
from dictamen.building.analysis import Analysis
from dictamen.building.junctions import both_ways, in_line, shared, without
from dictamen.building.lateral.roles import RoleValues, as_piers, pack_for
from dictamen.building.model import Building, Junction, Stretch, StructuralMember, Wall


@dataclass(frozen=True, slots=True)
class FreeTop:
    """From `start` to `end` along a wall. Lengths are in the project's unit."""

    start: float
    end: float
    span: float | None
    """Of its bond beam, between the slabs or cross walls that hold it. None with a loose end."""
    cantilever: float
    """The height that bends as a cantilever, with what stands on it."""
    beam_height: float
    """The height of wall whose pressure its bond beam takes, if that beam holds it."""


def unheld(building: Building, wall: Wall) -> list[Stretch]:
    """The stretches that no slab holds, less slivers."""
    least = (sizes.UNSEATED + sizes.ROUNDING) * building.centimetre
    return list(without((0.0, wall.length), building.touched[wall.row], least))


def free_tops(analysis: Analysis) -> dict[Wall, list[FreeTop]]:
    """Each bearing wall's free stretches, divided at the walls that cross them."""
    building = analysis.building
    if not any(unheld(building, wall) for wall in building.walls if wall.structural):
        return {}
    stubs = _stubs(analysis)
    met = {
        member: [own for own in junctions if own.in_line or own.second not in stubs]
        for member, junctions in both_ways(building.junctions).items()
    }
    standing: dict[StructuralMember, list[Wall]] = defaultdict(list)
    for wall, seats in zip(building.walls, building.seats, strict=True):
        for seat in seats:
            standing[seat.on].append(wall)
    found: dict[Wall, list[FreeTop]] = defaultdict(list)
    for wall in (wall for wall in building.walls if wall.structural):
        for free in unheld(building, wall):
            for stretch in _between_cross_walls(building, free, met.get(wall, ())):
                span = _beam_span(building, wall, stretch, met)
                heights = _heights(building, wall, stretch, standing)
                found[wall].append(FreeTop(*stretch, span, *heights))
    return dict(found)


def _stubs(analysis: Analysis) -> set[Wall]:
    """The walls that the code finds too short to brace another."""
    walls, project = analysis.building.walls, analysis.project
    code = pack_for(analysis.code, project.units, "least_brace")
    piers = as_piers(wall.record for wall in walls)
    least = RoleValues(project, code, piers).known("least_brace").tolist()
    return {wall for wall, length in zip(walls, least, strict=True) if wall.length < length}


def _crossings(junctions: Sequence[Junction]) -> list[float]:
    """Where a wall or a beam meets a wall from the side, and so holds its top."""
    return sorted(met.first_offset for met in junctions if not met.in_line)


def _between_cross_walls(
    building: Building, free: Stretch, junctions: Sequence[Junction]
) -> Iterator[Stretch]:
    least = sizes.UNSEATED * building.centimetre
    inner = [at for at in _crossings(junctions) if free[0] + least < at < free[1] - least]
    return ((low, high) for low, high in pairwise((free[0], *inner, free[1])) if high - low > least)


def _beam_span(
    building: Building,
    wall: Wall,
    stretch: Stretch,
    met: Mapping[StructuralMember, list[Junction]],
) -> float | None:
    """The distance between the nearest supports, along this wall and those in line with it."""
    supports, reached, waiting = [], {wall}, [wall]
    while waiting:
        own = waiting.pop()
        junctions = met.get(own, ())
        places = [
            *_crossings(junctions),
            *(end for held in building.touched[own.row] for end in held),
        ]
        supports += [wall.offset_of(own.at(place)) for place in places]
        end_to_end = (junction.second for junction in junctions if junction.in_line)
        across_gaps = (jamb for gap in building.lintels if own in gap.jambs for jamb in gap.jambs)
        for other in (*end_to_end, *across_gaps):
            if isinstance(other, Wall) and other not in reached:
                reached.add(other)
                waiting.append(other)
    slack = (sizes.UNSEATED + sizes.ROUNDING) * building.centimetre
    before = [at for at in supports if at <= stretch[0] + slack]
    after = [at for at in supports if at >= stretch[1] - slack]
    if not before or not after:
        return None
    return max(min(after) - max(before), stretch[1] - stretch[0])


def _heights(
    building: Building,
    wall: Wall,
    stretch: Stretch,
    standing: Mapping[StructuralMember, list[Wall]],
) -> tuple[float, float]:
    """The height of the cantilever, and the height of wall that the bond beam takes.

    Where a slab higher up holds the walls that stand on this one, they all span as one, and the
    cantilever is the one that gives the same moment.
    """
    least = sizes.UNSEATED * building.centimetre
    stack, held_above = [wall], False
    while not held_above:
        over = [
            other
            for other in standing.get(stack[-1], ())
            if (there := in_line(wall, other)) and shared(there, stretch) > least
        ]
        if not over:
            break
        upper = max(over, key=lambda other: other.height)
        stack.append(upper)
        loose = (in_line(wall, upper, free) for free in unheld(building, upper))
        still_free = any(there and shared(there, stretch) > least for there in loose)
        held_above = upper.structural and not still_free
    total = sum(own.height for own in stack)
    cantilever = max(total / 2, wall.height) if held_above else total
    beam_height = wall.height / 2
    if stack[1:]:
        beam_height += stack[1].height / 2 if stack[1].structural else stack[1].height
    return cantilever, beam_height
