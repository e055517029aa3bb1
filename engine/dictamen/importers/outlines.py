"""Shapely shapes in metres, as the fields of a project's slabs."""

import math
from typing import Any

import shapely

from dictamen.project.axes import ENDS

_LEAST_AREA = 0.01


def polygons(shape: Any) -> list[Any]:
    """The polygons of any geometry, without slivers."""
    parts = shapely.get_parts(shapely.get_parts(shape))
    return [part for part in parts if part.geom_type == "Polygon" and part.area > _LEAST_AREA]


def outline_fields(polygon: Any, metres_per_unit: float = 0.01) -> dict[str, Any]:
    """A polygon's corners or outline, and its voids, to the millimetre."""

    def length(metres: float) -> float:
        return round(round(metres, 3) / metres_per_unit, 6) + 0.0

    def fields(ring: Any) -> dict[str, Any]:
        if math.isclose(shapely.Polygon(ring).area, ring.envelope.area, rel_tol=1e-6):
            return dict(zip(ENDS, map(length, ring.bounds), strict=True))
        return {"outline": [{"x": length(x), "y": length(y)} for x, y in ring.coords[:-1]]}

    holes = [ring for ring in polygon.interiors if shapely.Polygon(ring).area > _LEAST_AREA]
    return fields(polygon.exterior) | ({"voids": list(map(fields, holes))} if holes else {})
