"""The slabs and roofs of an IFC model, each over the storey that it covers."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise, product
from typing import Any

import numpy as np
import shapely

from dictamen.base.text import tr
from dictamen.importers.models import ifc_shapes
from dictamen.importers.models.parts import SMALLEST, ModelSlab, ModelWall
from dictamen.importers.models.roofs import LEAST_SLOPE, Plane
from dictamen.importers.outcome import PENDING, Account, of_storey, tell
from dictamen.importers.outlines import polygons

STEP = 0.5
"""How far above or below a storey's level its own floor may lie."""

_LEAST_SINE = 0.2
_THINNEST, _THICKEST = 0.04, 0.8
_EDGE = 0.2
_MOST_SLOPES = 3
"""A roof with more is curved, and is taken as level."""
_AS_A_LOAD = tr(
    "Roofs and toppings that lie over a slab are no slabs. Add their weight to its dead load"
)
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
    elements = []
    for element in (*model.by_type("IfcSlab"), *roofs):
        if pitches := list(_pitches(element, floors, metres)):
            elements.append(pitches)
        else:
            tell(account.left_out, _NOT_SLABS, ifc_shapes.called(element))
    every = [slab for pitches in elements for slab in pitches]
    loads, names = [], {}
    for pitches in elements:
        if under := _slabs_under(pitches, every):
            loads.append((pitches[0], under))
            continue
        for slab in pitches:
            names[id(slab)] = f"L{len(storeys[slab.storey]) + 1}"
            storeys[slab.storey].append(replace(slab, name=names[id(slab)]))
    for roof, under in loads:
        loaded = ", ".join(dict.fromkeys(names[id(slab)] for slab in under if id(slab) in names))
        tell(account.warnings, _AS_A_LOAD, f"{roof.name} → {of_storey(loaded, roof.storey)}")
    laden = {(slab.storey, names.get(id(slab))) for _, under in loads for slab in under}
    for storey, slabs in storeys.items():
        # Such a slab holds back a pass until someone has seen to its load.
        slabs[:] = [
            replace(slab, fields={"guess": PENDING}) if (storey, slab.name) in laden else slab
            for slab in slabs
        ]
        below = [(wall, width) for wall, width in walls if wall.storey == storey]
        for position, slab in enumerate(slabs):
            rim = shapely.union_all([_rim(part, below) for part in polygons(slab.shape)])
            rim -= shapely.union_all([other.shape for other in slabs if other is not slab])
            if polygons(rim - slab.shape):
                whole = shapely.union(slab.shape, rim, grid_size=0.001)
                slabs[position] = replace(slab, shape=whole)
                tell(account.guessed, _CARRIED, of_storey(slab.name, storey))
    return [slab for slabs in storeys.values() for slab in slabs]


def _pitches(element: Any, floors: Mapping[str, float], metres: float) -> Iterator[ModelSlab]:
    """A slab or a roof under its own name: whole, or a piece for each way in which it slopes."""
    faces = ifc_shapes.triangles(element, whole=False)
    if not len(faces):
        return
    rises, built_of = faces[..., 2], ifc_shapes.layers(element, metres)
    tops = _top_faces(faces)
    # The eaves of a roof may hang below the floor of the storey that it covers.
    is_pitched = any(plane.slope >= LEAST_SLOPE for plane, _ in tops)
    level = (rises.min() + rises.max()) / 2 if is_pitched else rises.min()
    storey = storey_under(level - STEP, floors)
    if storey is None or (sum(layer.thickness for layer in built_of) or np.ptp(rises)) < _THINNEST:
        return
    depth = max(built_of).thickness if built_of else ifc_shapes.mean_depth(faces)
    thickness = depth if 0.001 < depth < _THICKEST else None
    is_vault = len({round(plane.slope, 2) for plane, _ in tops}) > _MOST_SLOPES
    if not is_pitched or is_vault or len(tops) == 1:
        plane = tops[0][0] if tops and not is_vault else Plane(float(rises.max()))
        tops = [(plane, ifc_shapes.shadow(faces[..., :2]))]
    for plane, shape in tops:
        over_the_floor = replace(plane, height=plane.height - floors[storey])
        name = ifc_shapes.called(element)
        yield ModelSlab(storey, name, shape, thickness, {}, rises.min(), over_the_floor)


def _top_faces(faces: ifc_shapes.Points) -> list[tuple[Plane, Any]]:
    """Each plane that faces up, with its shape in plan, the largest first. Edges are left out."""
    normals = np.cross(faces[:, 1] - faces[:, 0], faces[:, 2] - faces[:, 0])
    upward = normals[:, 2] > np.linalg.norm(normals, axis=1) / 3
    planes: dict[tuple[float, ...], list[int]] = defaultdict(list)
    for index in np.flatnonzero(upward).tolist():
        planes[tuple((normals[index, :2] / normals[index, 2]).round(2) + 0.0)].append(index)
    tops = [
        (Plane.through(faces[own[0], 0].tolist(), normals[own[0]].tolist()), shape)
        for own in planes.values()
        if not (shape := ifc_shapes.shadow(faces[own, :, :2])).buffer(-_EDGE).is_empty
    ]
    return sorted(tops, key=lambda top: -top[1].area)


def _slabs_under(roof: Sequence[ModelSlab], slabs: Sequence[ModelSlab]) -> list[ModelSlab]:
    """The slabs of its own storey that most of a roof or a topping lies over."""
    under, covered = [], 0.0
    for pitch, slab in product(roof, slabs):
        if slab.storey != pitch.storey or not (slab.plane and pitch.plane):
            continue
        shared = shapely.intersection(slab.shape, pitch.shape, grid_size=0.001)
        if shared.area > 0.1:
            x, y = shared.centroid.coords[0]
            if pitch.plane.at(x, y) > slab.plane.at(x, y) + SMALLEST:
                under.append(slab)
                covered += shared.area
    return under if covered > sum(pitch.shape.area for pitch in roof) / 2 else []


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
