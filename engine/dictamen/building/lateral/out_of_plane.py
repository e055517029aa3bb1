"""Wind across an exterior wall."""

from collections import defaultdict
from itertools import pairwise

from dictamen.building.junctions import both_ways, in_line
from dictamen.building.model import Building, Wall
from dictamen.packs.model import Pack
from dictamen.packs.roles import find_role


def takes_moment_across(pack: Pack, units: str) -> bool:
    """Whether a code checks a moment across a wall. One that does not takes the pressure itself."""
    return find_role(pack, units, "strength_across") is not None


def gaps_beside(building: Building) -> dict[Wall, float]:
    """Half of each gap between a wall and the next in line, under a lintel or a beam."""
    gaps = [(lintel.jambs, lintel.length) for lintel in building.lintels]
    met = both_ways(building.junctions)
    for beam in building.beams:
        under = [
            (there, junction.second)
            for junction in met.get(beam, ())
            if junction.in_line
            and isinstance(junction.second, Wall)
            and (there := in_line(beam, junction.second))
        ]
        for (before, first), (after, second) in pairwise(sorted(under, key=lambda own: own[0])):
            gaps.append(((first, second), max(after[0] - before[1], 0.0)))
    found = defaultdict[Wall, float](float)
    for walls, width in gaps:
        for wall in walls:
            found[wall] += width / 2
    return dict(found)


def moment_across(wall: Wall, pressure: float, *, free_top: bool, gaps: float = 0.0) -> float:
    """Over the wall's whole length and its `gaps`, as doors and windows pass it their wind.

    The wall spans its height between simple supports, or is a cantilever. The help of its tie
    columns and of the walls across it is left out.
    """
    return pressure * (wall.length + gaps) * wall.height**2 / (2 if free_top else 8)
