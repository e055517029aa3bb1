"""Shapely shapes in metres, as a project's slabs and beams have them."""

import math
from typing import Any

import numpy as np
import shapely

from dictamen.project.axes import ENDS, Ends

_LEAST_AREA = 0.01
_SEAT = 0.35
"""How far from the axis of its support a beam may be drawn to end."""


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


def seated(beam: Any, supports: shapely.STRtree) -> Ends:
    """A beam's ends, each moved along the beam to the axis of the support that is near it."""
    ends = np.array(beam, float).reshape(2, 2)
    along = (ends[1] - ends[0]) / math.dist(*ends)
    for end in ends:
        point = shapely.Point(end)
        for index in supports.query_nearest(point, _SEAT, all_matches=False).tolist():
            line = shapely.shortest_line(point, supports.geometries[index])
            end += along * ((shapely.get_coordinates(line)[1] - end) @ along)
    x1, y1, x2, y2 = ends.ravel().tolist()
    return x1, y1, x2, y2
