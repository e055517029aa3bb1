"""The slabs and roofs of an IFC model, each over the storey that it covers."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any

import numpy as np
import shapely

from dictamen.base.text import tr
from dictamen.importers.models import ifc_shapes
from dictamen.importers.models.parts import SMALLEST, ModelSlab, ModelWall
from dictamen.importers.outcome import Account, of_storey, tell
from dictamen.importers.outlines import polygons

STEP = 0.5
"""How far above or below a storey's level its own floor may lie."""

_LEAST_SINE = 0.2
_THINNEST, _THICKEST = 0.04, 0.8
_NOT_SLABS = tr("Slabs on the ground, floor finishes, and those whose shape cannot be read")
_CARRIED = tr("Slabs that end at the faces of walls are carried on to their axes")


def storey_under(elevation: float, levels: Mapping[str, float]) -> str | None:
    return next((name for name in reversed(list(levels)) if levels[name] < elevation), None)


def read_slabs(
    model: Any,
    floors: Mapping[str, float],
    walls: Sequence[tuple[ModelWall, float]],
    metres: float,
    account: Account,
) -> list[ModelSlab]:
    """`walls` has each wall with its whole width."""
    roofs = [roof for roof in model.by_type("IfcRoof") if roof.Representation]
    storeys: dict[str, list[ModelSlab]] = {name: [] for name in floors}
    for element in (*model.by_type("IfcSlab"), *roofs):
        faces = ifc_shapes.triangles(element, whole=False)
        rises = faces[..., 2]
        storey = storey_under(rises.min() - STEP, floors) if len(faces) else None
        built_of = ifc_shapes.layers(element, metres)
        depth = sum(thickness for thickness, _ in built_of)
        if storey is None or (depth or np.ptp(rises)) < _THINNEST:
            tell(account.left_out, _NOT_SLABS, ifc_shapes.called(element))
            continue
        depth = ifc_shapes.core(built_of)[0] if built_of else ifc_shapes.mean_depth(faces)
        name, shape = f"L{len(storeys[storey]) + 1}", ifc_shapes.shadow(faces[..., :2])
        thickness = depth if 0.001 < depth < _THICKEST else None
        storeys[storey].append(ModelSlab(storey, name, shape, thickness, underside=rises.min()))
    for storey, slabs in storeys.items():
        under = [(wall, width) for wall, width in walls if wall.storey == storey]
        for position, slab in enumerate(slabs):
            rim = shapely.union_all([_rim(part, under) for part in polygons(slab.shape)])
            rim -= shapely.union_all([other.shape for other in slabs if other is not slab])
            if polygons(rim - slab.shape):
                whole = shapely.union(slab.shape, rim, grid_size=0.001)
                slabs[position] = replace(slab, shape=whole)
                tell(account.guessed, _CARRIED, of_storey(slab.name, storey))
    return [slab for slabs in storeys.values() for slab in slabs]


def _rim(part: Any, walls: Sequence[tuple[ModelWall, float]]) -> Any:
    """A slab with each edge that lies along a wall's face moved out to that wall's axis."""
    ring = shapely.orient_polygons(part.simplify(0.002)).exterior
    edges = list(pairwise(complex(*corner) for corner in ring.coords))
    outward = [(end - start) / abs(end - start) * -1j for start, end in edges]
    moves = [_to_an_axis(*edge, walls) for edge in edges]
    corners = []
    for index, (corner, _) in enumerate(edges):
        before, after = outward[index - 1], outward[index]
        sine = (after / before).imag
        if abs(sine) > _LEAST_SINE:
            corners.append(corner + 1j * (moves[index] * before - moves[index - 1] * after) / sine)
        else:
            corners += [corner + before * moves[index - 1], corner + after * moves[index]]
    grown = shapely.Polygon([(corner.real, corner.imag) for corner in corners]).buffer(0)
    return grown - shapely.union_all([shapely.Polygon(hole) for hole in part.interiors])


def _to_an_axis(start: complex, end: complex, walls: Sequence[tuple[ModelWall, float]]) -> float:
    """How far outside an edge the axis of the wall along it lies. The slab is on its left."""
    along, shares = (end - start) / abs(end - start), [(0.0, 0.0)]
    for wall, width in walls:
        first, second = ((complex(*at) - start) / along for at in (wall.ends[:2], wall.ends[2:]))
        if abs(first.imag - second.imag) < SMALLEST and 0 < -first.imag < width / 2 + SMALLEST:
            low, high = sorted((first.real, second.real))
            shares.append((min(high, abs(end - start)) - max(low, 0) - SMALLEST, -first.imag))
    return max(shares)[1]
