"""A storey's slab area and its lengths of wall, for the codes whose rules read them."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from dictamen.packs.model import Pack

if TYPE_CHECKING:
    from dictamen.base.records import Record
    from dictamen.building.model import Building

_FIELDS = ("slab_area", "derived.wall_length_x", "derived.wall_length_y")


def reads_storey_sizes(pack: Pack, units: str) -> bool:
    """Whether any rule of a code reads a storey's slab area or its lengths of wall."""
    variables = pack.program(units).variables.values()
    return any(variable.source and variable.source.path in _FIELDS for variable in variables)


def add_storey_sizes(data: dict[str, Any], building: Building | None) -> None:
    """Write the sizes into each storey's record: areas in m², lengths in the project's units."""
    walls = data.get("walls", ())
    storeys = data.setdefault("storeys", [])
    listed = {storey["id"] for storey in storeys}
    named = dict.fromkeys(wall["storey"] for wall in walls if "storey" in wall)
    storeys += ({"id": name} for name in named if name not in listed)
    for storey in storeys:
        own = [wall for wall in walls if wall.get("storey") == storey["id"]]
        storey["derived"] = {**storey.get("derived", {}), **_wall_lengths(own)}
    if building is None:
        return
    square_metre = (100 * building.centimetre) ** 2
    for number, drawn in enumerate(building.storeys):
        area = sum(slab.shape.area for slab in building.slabs if slab.storey == number)
        storeys[drawn.row]["slab_area"] = round(area / square_metre, 6)


def _wall_lengths(walls: Sequence[Record]) -> dict[str, float]:
    """The solid length along each axis, or nothing if a wall that counts cannot be measured."""
    if any("system" not in wall for wall in walls):
        return {}
    lengths = {"wall_length_x": 0.0, "wall_length_y": 0.0}
    for wall in filter(_resists_the_storeys_shear, walls):
        openings = wall.get("openings", ())
        if not {"length", "direction"} <= wall.keys() or any("width" not in o for o in openings):
            return {}
        solid = max(wall["length"] - sum(opening["width"] for opening in openings), 0.0)
        lengths[f"wall_length_{wall['direction']}"] += solid * _share_along_its_axis(wall)
    return lengths


def _resists_the_storeys_shear(wall: Record) -> bool:
    # A project with typed loads is checked without the building's geometry.
    from dictamen.building.model import STRUCTURAL

    stands_free = wall.get("support") == "free_top" or wall.get("free_standing")
    is_a_pier = "pier" in wall.get("derived", {})
    return wall["system"] in STRUCTURAL and not (stands_free or is_a_pier or wall.get("parapet"))


def _share_along_its_axis(wall: Record) -> float:
    """The projection of a unit length of a skew wall on the axis that it is counted along."""
    if "angle" not in wall:
        return 1.0
    angle = math.radians(wall["angle"])
    projections = {"x": math.cos(angle), "y": math.sin(angle)}
    return abs(projections[wall["direction"]])
