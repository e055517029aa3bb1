"""The pitched roof of a model's top storey, as a project describes one. Lengths are in metres."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import shapely

from dictamen.importers.outcome import centimetres

LEAST_SLOPE = 0.05
"""A flatter roof only drains."""
_LEAST_RISE = 0.05
_LEAST_EAVES = 0.4


@dataclass(frozen=True, slots=True)
class Plane:
    """A slab's height over its storey's floor, at x = y = 0, and how it rises along each axis."""

    height: float
    along_x: float = 0
    along_y: float = 0

    @classmethod
    def through(cls, point: Sequence[float], normal: Sequence[float]) -> "Plane":
        along_x, along_y = -normal[0] / normal[2], -normal[1] / normal[2]
        return cls(point[2] - along_x * point[0] - along_y * point[1], along_x, along_y)

    @property
    def slope(self) -> float:
        return math.hypot(self.along_x, self.along_y)

    def at(self, x: float, y: float) -> float:
        return self.height + self.along_x * x + self.along_y * y


@dataclass(frozen=True, slots=True)
class Gable:
    """A wall's top: its lower end and its apex over its base, and the apex from its first end."""

    eaves: float
    apex: float
    offset: float

    @classmethod
    def of(cls, elevation: Any) -> "Gable":
        """From a Shapely shape whose x runs from the wall's first end, and whose y is height."""
        points = shapely.get_coordinates(elevation.convex_hull)
        left, _, right, apex = elevation.bounds
        ends = (points[abs(points[:, 0] - end) < 0.2, 1].max() for end in (left, right))
        highest = points[points[:, 1] > apex - 0.01, 0]
        return cls(float(min(ends)), apex, float(highest.min() + highest.max()) / 2)


def lowest_support(plane: Plane, shape: Any, walls: Any) -> float:
    """A slab's least height over the axes of the walls under it, or over its own edge."""
    under = shapely.intersection(walls, shape.buffer(0.01))
    points = shapely.get_coordinates(shape if under.is_empty else under)
    return max(min((plane.at(x, y) for x, y in points.tolist()), default=0), _LEAST_EAVES)


def pitch_fields(plane: Plane, raised: float, fields: dict[str, Any]) -> dict[str, Any]:
    """A slab's fields with its pitch. Its dead load, given in plan, becomes that on the slope."""
    pitched = dict(fields)
    if raised >= _LEAST_RISE:
        pitched["raised"] = centimetres(raised)
    if plane.slope >= LEAST_SLOPE:
        towards = round(math.degrees(math.atan2(plane.along_y, plane.along_x)), 1) % 360
        pitched |= {"slope": round(plane.slope, 4), "rises_towards": towards}
        if "dead" in fields:
            pitched["dead"] = round(fields["dead"] / math.hypot(1, plane.slope), 7)
    return pitched
