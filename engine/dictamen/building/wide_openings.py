"""What an opening with no beam over it carries. It is held to the same limit as a gap."""

from collections import defaultdict
from collections.abc import Iterator

import shapely

from dictamen.base.errors import Problem
from dictamen.base.lengths import Lengths
from dictamen.base.text import message, tr
from dictamen.building import sizes
from dictamen.building.junctions import both_ways, in_line, shared, united, without
from dictamen.building.model import Beam, Building, Stretch, Wall

_TOO_WIDE = message(
    "opening_lacks_beam",
    tr("An opening {width} wide carries a bearing wall or joists, and has no beam over it."),
    designer=tr("Its opening carries a bearing wall or joists. Show the beam that spans it."),
)
_ALONG = 0.866
"""Joists whose cosine to a wall is greater than this run along it."""


def beams_over_openings(building: Building) -> dict[Wall, dict[Stretch, Beam | None]]:
    """The placed openings of each bearing wall, each with the beam that spans it, if one does."""
    pierced = [wall for wall in building.walls if wall.structural and wall.openings]
    met = both_ways(building.junctions) if pierced else {}
    least = (sizes.UNSEATED + sizes.ROUNDING) * building.centimetre
    found: dict[Wall, dict[Stretch, Beam | None]] = {}
    for wall in pierced:
        placed = [(o.offset, o.offset + o.width) for o in wall.openings if o.offset is not None]
        found[wall] = dict.fromkeys(united(placed, sizes.MISS * building.centimetre))
        for other in (junction.second for junction in met.get(wall, ())):
            if isinstance(other, Beam) and (there := in_line(wall, other)):
                spanned = [own for own in found[wall] if not without(own, [there], least)]
                found[wall] |= {own: other for own in spanned if shared(own, there) > 0}
    return found


def _unspanned(building: Building) -> dict[Wall, list[Stretch]]:
    return {
        wall: [opening for opening, beam in openings.items() if not beam]
        for wall, openings in beams_over_openings(building).items()
    }


def walls_over_openings(building: Building) -> Iterator[tuple[Wall, Wall, Stretch]]:
    """Each bearing wall over an opening with no beam: itself, the wall below, and the opening."""
    least, unspanned = sizes.UNSEATED * building.centimetre, _unspanned(building)
    for wall, seats in zip(building.walls, building.seats, strict=True):
        for seat in seats if wall.structural else ():
            if isinstance(below := seat.on, Wall):
                low, high = sorted(below.offset_of(wall.at(at)) for at in (seat.start, seat.end))
                openings = unspanned.get(below, ())
                yield from ((wall, below, o) for o in openings if shared(o, (low, high)) > least)


def too_wide(building: Building) -> Iterator[Problem]:
    """Each wall with an opening, wider than a lintel spans, under a bearing wall or joists."""
    widest = (sizes.LINTEL + sizes.ROUNDING) * building.centimetre
    loaded: dict[Wall, set[Stretch]] = defaultdict(set)
    for _, below, opening in walls_over_openings(building):
        loaded[below].add(opening)
    for wall, openings in _unspanned(building).items():
        for start, end in (own for own in openings if own[1] - own[0] > widest):
            if (start, end) in loaded[wall] or _carries_joists(building, wall, (start + end) / 2):
                cause = _TOO_WIDE.format(width=Lengths(end - start))
                remedy = tr("Add the beam that spans it.")
                yield Problem(cause, remedy, path=("walls", wall.row))


def _carries_joists(building: Building, wall: Wall, offset: float) -> bool:
    point = shapely.Point(wall.at(offset))
    reach = wall.thickness / 2 + sizes.MISS * building.centimetre
    return any(
        slab.storey == wall.storey
        and slab.spans != "both"
        and abs(wall.along["xy".index(slab.spans)]) < _ALONG
        and shapely.dwithin(slab.shape, point, reach)
        for slab in building.slabs
    )
