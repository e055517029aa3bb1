"""Openings with next to no masonry between them are one hole, however they are listed."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray
from shapely import Polygon, STRtree, box, total_bounds

from dictamen.building import sizes
from dictamen.building.lateral.contacts import connected
from dictamen.building.piers.layout import LEAST_COURSE, sill_of


def joined_sizes(wall: Mapping[str, Any], centimetre: float) -> dict[int, float]:
    """The greater side of the hole that each opening makes with others, by its position."""
    placed = {
        position: _outline(opening, wall["height"], centimetre)
        for position, opening in enumerate(wall["openings"])
        if opening.keys() >= {"offset", "width", "height"} and "height" in wall
    }
    outlines = np.array(list(placed.values()), object)
    reach = (LEAST_COURSE - sizes.ROUNDING) * centimetre
    touching = STRtree(outlines).query(outlines, "dwithin", reach).T
    holes = connected(len(outlines), touching)
    shared = np.flatnonzero(np.bincount(holes) > 1).tolist()
    sides = {hole: _greater_side(outlines[holes == hole]) for hole in shared}
    return {
        at: sides[hole] for at, hole in zip(placed, holes.tolist(), strict=True) if hole in sides
    }


def _outline(opening: Mapping[str, Any], wall_height: float, centimetre: float) -> Polygon:
    sill = sill_of(opening.get("sill"), opening["height"], wall_height, centimetre)
    return box(
        opening["offset"], sill, opening["offset"] + opening["width"], sill + opening["height"]
    )


def _greater_side(outlines: NDArray[np.object_]) -> float:
    left, sill, right, head = total_bounds(outlines)
    return float(max(right - left, head - sill))
