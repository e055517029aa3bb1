"""Where a building departs from what the analysis assumes. The audit's D.7.4 reads these."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
import shapely

from dictamen.base.records import Record
from dictamen.building import sizes
from dictamen.building.analysis import Analysis
from dictamen.building.combinations import greatest_factor
from dictamen.building.lateral.frame import cross
from dictamen.building.model import Beam, Building, Lintel, StructuralMember, Wall
from dictamen.building.own_axes import prevailing_angle
from dictamen.building.takedown import ACTIONS
from dictamen.building.tributary import Tributary
from dictamen.building.wide_openings import walls_over_openings

_ALONGSIDE = math.sin(math.radians(45))


def plan_turn(building: Building) -> float:
    """The angle, from 0° to 45°, between the walls' prevailing directions and the axes."""
    axes = ((*wall.start, *wall.end) for wall in building.walls if wall.structural)
    return round(abs(prevailing_angle(axes)), 6)


def has_light_combinations(data: Record) -> bool:
    """Whether the earthquake and the wind each act once with no more than the bare dead load."""
    light = [
        row for row in data["combinations"] if row["D"] <= 1 and not (row.get("L") or row.get("Li"))
    ]
    acting = (action for action in "EW" if greatest_factor(data, action))
    return all(any(row.get(action) for row in light) for action in acting)


def lifted_slabs(analysis: Analysis) -> int:
    """How many roof slabs weigh less than their uplift, in some combination."""
    data, uplift = analysis.project.data, ACTIONS.index("U")
    roofs = {
        load.source.slab
        for loads in analysis.takedown.loads.values()
        for load in loads
        if isinstance(load.source, Tributary) and load.amounts[uplift] > 0
    }
    factor = max(row.get("W", 0.0) / row["D"] for row in data["combinations"])
    return sum(factor * data["wind"]["uplift"] > slab.dead for slab in roofs)


def lintel_spans(building: Building) -> dict[Wall, float]:
    """The widest gap or opening with no beam under each bearing wall that stands over one."""
    found: dict[Wall, float] = {}
    for wall, seats in zip(building.walls, building.seats, strict=True):
        spans = [
            seat.on.length
            for seat in seats
            if isinstance(seat.on, Lintel)
            and seat.end - seat.start > sizes.UNSEATED * building.centimetre
        ]
        if spans and wall.structural:
            found[wall] = max(spans)
    for wall, _, (start, end) in walls_over_openings(building):
        found[wall] = max(found.get(wall, 0.0), end - start)
    return found


def overhangs(analysis: Analysis) -> dict[Wall, float]:
    """The longest cantilever of slab or beam that each wall holds, from its support's axis."""
    stations, found = analysis.takedown.stations, defaultdict[Wall, float](float)
    least = sizes.SHORT_OVERHANG * analysis.building.centimetre
    held: list[tuple[Sequence[Any], float]] = []
    for member, reach in slab_overhangs(analysis.takedown.tributaries, least):
        under = [on for station in stations.get(member, ()) for on in station.on]
        held.append((under or [member], reach))
    for beam, at in stations.items():
        if isinstance(beam, Beam):
            held += ((at[0].on, at[0].offset), (at[-1].on, beam.length - at[-1].offset))
    for supports, reach in held:
        for wall in supports:
            if isinstance(wall, Wall) and reach > least:
                found[wall] = max(found[wall], round(reach, 6))
    return dict(found)


def slab_overhangs(
    parts: Sequence[Tributary], least: float
) -> Iterator[tuple[StructuralMember, float]]:
    """A part that ends at its slab's edge, alongside its support, has no other to span to."""
    shapes, part = shapely.get_parts([part.region for part in parts], return_index=True)
    rings, shape = shapely.get_rings(shapes, return_index=True)
    points, ring = shapely.get_coordinates(rings, return_index=True)
    first = np.flatnonzero(ring[:-1] == ring[1:])
    owner = part[shape[ring[first]]]
    members = [part.bearing.member for part in parts]
    start, along = np.array([(member.start, member.along) for member in members]).swapaxes(0, 1)
    run, middle = points[first + 1] - points[first], (points[first + 1] + points[first]) / 2
    length = np.hypot(*run.T)
    reach = np.abs(cross(middle - start[owner], along[owner]))
    alongside = np.abs(cross(run, along[owner])) < _ALONGSIDE * length
    asked = np.flatnonzero(alongside & (reach > least) & (length > least / 10))
    wholes = {id(part.whole): part.whole for part in parts}
    edge_of = {key: whole.boundary for key, whole in wholes.items()}
    edges = np.array([edge_of[id(part.whole)] for part in parts], object)[owner[asked]]
    free = asked[shapely.dwithin(edges, shapely.points(middle[asked]), least / 1000)]
    for number, far in zip(owner[free].tolist(), reach[free].tolist(), strict=True):
        yield members[number], far
