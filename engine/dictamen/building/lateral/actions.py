"""The forces that earthquake and wind put on each floor."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
import shapely

from dictamen.base.errors import InputError, Problem
from dictamen.base.records import Record
from dictamen.base.text import tr
from dictamen.building.lateral.frame import Floats, Segments, cross
from dictamen.building.lateral.piers import segments_of
from dictamen.building.model import Building, Wall
from dictamen.building.roofs import roof_silhouette


@dataclass(frozen=True, eq=False)
class FloorPlan:
    """A row for each floor, from the lowest."""

    heights: Floats
    weights: Floats
    centres: Floats
    """Of mass."""
    low: Floats
    high: Floats
    """The least and the greatest x and y of its slabs and of the walls under them."""

    @property
    def elevations(self) -> Floats:
        return self.heights.cumsum()

    @property
    def seismic_shares(self) -> Floats:
        """Each floor's share of the base shear, by weight times elevation."""
        moments = self.weights * self.elevations
        return np.asarray(moments / moments.sum())

    @property
    def reference_point(self) -> Floats:
        """The point that torques are taken about."""
        return np.asarray(self.centres[0])

    def pushed(self, forces: Floats, axis: int, points: Floats) -> Floats:
        """The two forces and the torque on each floor, of forces along one axis at `points`."""
        loads = np.zeros((len(forces), 3))
        loads[:, axis] = forces
        loads[:, 2] = cross(points - self.reference_point, loads[:, :2])
        return loads


def floor_plan(building: Building, walls: Segments) -> FloorPlan:
    bounds = shapely.bounds([slab.shape for slab in building.slabs])
    slabs = np.array([slab.storey for slab in building.slabs])
    points = np.concatenate([walls.start, walls.end, bounds[:, :2], bounds[:, 2:]])
    levels = np.concatenate([walls.level, walls.level, slabs, slabs])
    floors = [points[levels == level] for level in range(len(building.storeys))]
    return FloorPlan(
        np.array([storey.height for storey in building.storeys], np.float64),
        np.array([floor.weight for floor in building.floors]),
        np.array([floor.centre_of_mass for floor in building.floors]),
        np.array([floor.min(axis=0) for floor in floors]),
        np.array([floor.max(axis=0) for floor in floors]),
    )


def floor_loads(building: Building, plan: FloorPlan, data: Record) -> dict[str, Floats]:
    """For each lateral action of the project, the two forces and the torque on each floor."""
    loads: dict[str, Floats] = {}
    if "coefficient" in data.get("seismic", {}):
        loads |= earthquake(building, plan, data["seismic"])
    if "pressure" in data.get("wind", {}):
        loads |= wind(building, plan, data["wind"]["pressure"])
    return loads


def as_cases(loads: Mapping[str, Floats], floors: int) -> Floats:
    """The loads as one array, by floor, component and action."""
    return np.reshape(list(loads.values()), (len(loads), floors, 3)).transpose(1, 2, 0)


def earthquake(building: Building, plan: FloorPlan, seismic: Record) -> dict[str, Floats]:
    """`Ex` and `Ey` act at the centres of mass. `Tx` and `Ty` are their accidental torsions."""
    base_shear = seismic["coefficient"] * plan.weights.sum()
    forces = base_shear * plan.seismic_shares
    usual = seismic.get("eccentricity")
    shares = [storey.record.get("eccentricity", usual) for storey in building.storeys]
    if None in shares:
        cause = tr("The earthquake has no accidental eccentricity.")
        remedy = tr("Give seismic.eccentricity, from the seismic norm.")
        raise InputError(Problem(cause, remedy, path=("seismic", "eccentricity")))
    eccentricities = np.array(shares)[:, None] * (plan.high - plan.low)
    torques = forces[:, None] * eccentricities
    return {
        "Ex": plan.pushed(forces, 0, plan.centres),
        "Ey": plan.pushed(forces, 1, plan.centres),
        "Tx": np.outer(torques[:, 1], (0, 0, 1)),
        "Ty": np.outer(torques[:, 0], (0, 0, 1)),
    }


def wind(building: Building, plan: FloorPlan, pressure: float) -> dict[str, Floats]:
    """Each floor takes half of the facade below it and half of that above, and its parapets."""
    loads, standing = {}, [wall for wall in building.walls if not wall.structural]
    for name, axis in (("Wx", 0), ("Wy", 1)):
        width = (plan.high - plan.low)[:, 1 - axis]
        middle = (plan.low + plan.high) / 2
        from_below = plan.pushed(pressure * width * plan.heights / 2, axis, middle)
        from_above = np.concatenate([from_below[1:], np.zeros((1, 3))])
        areas, centres = _over_floors(building, standing, plan, 1 - axis)
        from_parapets = plan.pushed(pressure * areas, axis, centres)
        loads[name] = from_below + from_above + from_parapets
    return loads


def _over_floors(
    building: Building, standing: Sequence[Wall], plan: FloorPlan, across: int
) -> tuple[Floats, Floats]:
    """The projected area and the centre of the parapets and sloped roofs of each floor.

    What the storey above shelters is left out.
    """
    areas, centres = np.zeros(len(plan.heights)), np.zeros((len(plan.heights), 2))
    for floor in range(len(plan.heights)):
        shape = roof_silhouette(building, floor, across)
        if walls := [wall for wall in standing if wall.storey == floor + 1]:
            shape |= _silhouette(walls, across)
        if shape.area and floor + 1 < len(plan.heights):
            low, high = plan.low[floor + 1, across], plan.high[floor + 1, across]
            shape -= shapely.box(low, 0, high, plan.heights[floor + 1])
        if shape.area:
            areas[floor], centres[floor] = shape.area, shape.centroid.x
    return areas, centres


def _silhouette(walls: Sequence[Wall], across: int) -> shapely.Geometry:
    lines = segments_of(walls)
    low, high = np.sort([lines.start[:, across], lines.end[:, across]], axis=0)
    boxes = shapely.box(low, 0, high, [wall.height for wall in walls])
    return shapely.union_all(boxes[high > low])
