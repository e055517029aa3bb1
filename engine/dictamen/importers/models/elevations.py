"""The openings that a wall's own shape leaves in its elevation, in metres."""

from itertools import pairwise
from typing import Any

from dictamen.importers.models.parts import SMALLEST
from dictamen.importers.outlines import polygons

_ROUNDING = 0.002


def uncovered(solid: Any) -> list[Any]:
    """What an elevation leaves of its rectangle, less what lies over a sloping top."""
    top, holes = solid.bounds[3], []
    for gap in polygons(solid.envelope - solid):
        if gap.bounds[3] < top - SMALLEST or not _slopes(gap):
            holes.append(gap)
        else:
            holes += polygons(gap & solid.convex_hull.buffer(-_ROUNDING, join_style="mitre"))
    return holes


def _slopes(gap: Any) -> bool:
    edges = pairwise(gap.simplify(_ROUNDING).exterior.coords)
    return any(min(abs(x2 - x1), abs(z2 - z1)) > SMALLEST for (x1, z1), (x2, z2) in edges)
