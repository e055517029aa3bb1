"""The weight of tie columns, bond beams and the masonry over gaps, and that of each floor."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import shapely

from dictamen.base.records import Record
from dictamen.building import members, sizes
from dictamen.building.junctions import near_pairs, without
from dictamen.building.model import (
    AppliedLoad,
    Floor,
    Lintel,
    Point,
    Slab,
    Stretch,
    StructuralMember,
    Wall,
)

Lump = tuple[float, Point]
"""A weight, and where it acts."""


class Concrete:
    """What a project's tie columns and bond beams weigh over the masonry that they displace."""

    def __init__(self, data: Record, centimetre: float) -> None:
        self.sections = {tie["id"]: tie for tie in data.get("ties", ())}
        self.of_masonry = members.unit_weights(data)
        self.of_concrete = members.concrete_weight(data)
        self.centimetre = centimetre

    def excess(self, wall: Wall, member: str) -> float:
        """Per length of a wall's `tie_column` or `bond_beam`. One within the slab adds nothing."""
        section = self.sections.get(wall.record.get(member))
        if not section or section.get("in_slab") or wall.system == "concrete":
            return 0.0
        width, depth = section.get("width", wall.thickness), section.get("depth", wall.thickness)
        masonry = members.unit_weight(wall.record, self.of_masonry, self.of_concrete)
        return float(depth * (width * self.of_concrete - min(width, wall.thickness) * masonry))

    def added_to(self, walls: Sequence[Wall], ties: Sequence[Sequence[float]]) -> list[Wall]:
        """The walls of one storey with that weight. A shared tie column counts once."""
        columns = [(wall, wall.at(offset)) for wall in walls for offset in ties[wall.row]]
        sharing = Counter[int]()
        if columns:
            points = shapely.points([point for _, point in columns])
            reach = max(wall.thickness for wall in walls) + sizes.MISS * self.centimetre
            pairs = near_pairs(points, points, reach)
            sharing.update(tie for tie, _ in {(tie, columns[other][0]) for tie, other in pairs})
        counts = dict.fromkeys(walls, 0.0)
        for tie, (wall, _) in enumerate(columns):
            counts[wall] += 1 / sharing[tie]
        weighed = []
        for wall, count in counts.items():
            height = wall.eave_height + sum(part.area for part in wall.gable) / wall.length
            added = count * height * self.excess(wall, "tie_column")
            added += wall.length * self.excess(wall, "bond_beam")
            weighed.append(replace(wall, weight=wall.weight + added, tie_weight=added))
        return weighed

    def over_gap(self, lintel: Lintel) -> float:
        """The masonry from a door's height to the top of the jambs, and their bond beam."""
        per_length = [
            wall.face_weight
            * max(_height_beside(wall, lintel) - sizes.DOOR_HEIGHT * self.centimetre, 0)
            + self.excess(wall, "bond_beam")
            for wall in lintel.jambs
        ]
        return lintel.length * sum(per_length) / len(per_length)


def _height_beside(wall: Wall, lintel: Lintel) -> float:
    """A wall's height at the end that faces a gap."""
    if not wall.gable:
        return wall.height
    if wall.offset_of(lintel.at(lintel.length / 2)) < wall.length / 2:
        return wall.eave_height + wall.gable[0].at_start
    return wall.eave_height + wall.gable[-1].at_end


def wall_lumps(wall: Wall, held: Sequence[Stretch]) -> tuple[list[Lump], list[Lump]]:
    """The parts of a wall's weight that sway with the floor over it, and with that under it.

    What lies between the first and the last place that a floor holds is shared between the two.
    What runs on past them goes with the one under it.
    """
    if not members.is_structural(wall.record) and not members.stands_free(wall.record):
        held = [(0.0, wall.length)]
    elif held:
        held = [(held[0][0], held[-1][1])]

    def lump(stretch: Stretch, share: float) -> Lump:
        weight = wall.weight * share * (stretch[1] - stretch[0]) / wall.length
        return weight, wall.at(sum(stretch) / 2)

    halves = [lump(stretch, 0.5) for stretch in held]
    free = [lump(stretch, 1.0) for stretch in without((0.0, wall.length), held, 0.0)]
    return halves, halves + free


def weigh_floor(
    slabs: Sequence[Slab],
    spans: Sequence[StructuralMember],
    below: Sequence[Wall],
    above: Sequence[Wall],
    loads: Sequence[AppliedLoad],
    held: Mapping[Wall, Sequence[Stretch]],
    is_roof: bool,
) -> Floor:
    """The seismic weight of one floor. `spans` are its beams and lintels."""

    def table(lumps: Sequence[Lump]) -> Any:
        return np.array([(weight, *point) for weight, point in lumps]).reshape(-1, 3)

    shapes = np.array([slab.shape for slab in slabs], object)
    areas, centres = shapely.area(shapes), shapely.get_coordinates(shapely.centroid(shapes))
    if is_roof:
        standing = [(wall.weight, wall.at(wall.length / 2)) for wall in above]
    else:
        standing = [lump for wall in above for lump in wall_lumps(wall, held[wall])[1]]
    applied = [(load.dead + load.live_instant, load.centre) for load in loads]
    groups = (
        np.column_stack((areas * [slab.dead for slab in slabs], centres)),
        np.column_stack((areas * [slab.live_instant for slab in slabs], centres)),
        table([(span.weight, span.at(span.length / 2)) for span in spans]),
        table([lump for wall in below for lump in wall_lumps(wall, held[wall])[0]]),
        table(standing),
        table(applied),
    )
    every = np.concatenate(groups)
    x, y = np.average(every[:, 1:], axis=0, weights=every[:, 0]).tolist()
    dead, live, beams, lower, upper, extra = (float(group[:, 0].sum()) for group in groups)
    return Floor(dead, live, beams, lower, upper, (x, y), extra)
