"""A plan with stand-ins for what it has yet to give, so that its geometry can be judged alone."""

from typing import Any

import numpy as np
import shapely

from dictamen.base.records import Record
from dictamen.building.members import roof_storey
from dictamen.project.axes import ends_of

# In cm. Nothing is ever checked with these.
_THICKNESS = 15.0
_WALL_HEIGHT = 1.0
_STOREY_HEIGHT = 100_000.0


def has_its_geometry(data: Record) -> bool:
    """Whether there are walls, and each member has its place in a storey that is listed."""
    known = {storey["id"] for storey in data.get("storeys", ())}
    walls, spans = data.get("walls", ()), (*data.get("slabs", ()), *data.get("beams", ()))
    is_placed = all(ends_of(wall) and wall.get("storey") in known for wall in walls)
    return bool(walls) and is_placed and all(s["storey"] in known for s in spans)


def sketch_of(data: Record, centimetre: float) -> dict[str, Any]:
    """A project that `has_its_geometry`, with every size and load that the take-down needs.

    A storey with no slab gets one round its walls, after the project's own.
    """
    thickness = _THICKNESS * centimetre
    of_wall = {"system": "confined", "thickness": thickness, "height": _WALL_HEIGHT * centimetre}
    of_slab = {"spans": "both", "dead": 1.0, "live": 0.0, "live_instant": 0.0}
    walls = [of_wall | wall | {"openings": _sized(wall)} for wall in data["walls"]]
    roof, storeys = roof_storey({**data, "walls": walls}), data["storeys"]
    if any("level" not in storey for storey in storeys if storey["id"] != roof):
        storeys = [storey | {"level": level} for level, storey in enumerate(storeys, 1)]
    slabs = list(data.get("slabs", ()))
    covered = {roof, *(slab["storey"] for slab in slabs)}
    for name in (storey["id"] for storey in storeys if storey["id"] not in covered):
        axes = [ends_of(wall) for wall in walls if wall["storey"] == name]
        hull = shapely.multipoints(np.array(axes).reshape(-1, 2)).convex_hull
        corners = hull.buffer(thickness, cap_style="square", join_style="mitre").exterior.coords
        outline = [{"x": x, "y": y} for x, y in corners[:-1]]
        slabs.append({"id": "", "storey": name, "outline": outline})
    return {
        **data,
        "storeys": [{"height": _STOREY_HEIGHT * centimetre} | storey for storey in storeys],
        "walls": walls,
        "slabs": [of_slab | slab for slab in slabs],
        "beams": [
            {"width": thickness, "depth": thickness} | beam for beam in data.get("beams", ())
        ],
    }


def _sized(wall: Record) -> list[Record]:
    """Its openings that have a width. They take nothing from its weight."""
    return [own | {"height": 0.0} for own in wall.get("openings", ()) if "width" in own]
