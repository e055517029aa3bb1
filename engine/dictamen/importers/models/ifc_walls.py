"""The straight walls of an IFC model, with their openings, each in the storeys that it fills."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

import ifcopenshell.util.element
import numpy as np

from dictamen.base.text import Text, tr
from dictamen.importers.models import ifc_shapes
from dictamen.importers.models.elevations import uncovered
from dictamen.importers.models.ifc_shapes import Layer, Points
from dictamen.importers.models.ifc_slabs import STEP, storey_under
from dictamen.importers.models.parts import SMALLEST, ModelWall, Rectangle
from dictamen.importers.models.roofs import Gable
from dictamen.importers.outcome import Account, tell

_MOST_OF_A_STOREY = 0.75
_STRAIGHT = 0.6
"""The least share of its rectangle that a straight wall fills in plan."""
_JOINT = 0.3
"""A narrower notch in a wall's body is where a slab, a beam or another wall enters it."""
_CORES = tr("Walls that take the thickness of their thickest structural layer, '{m}'")
_OVERALL = tr("Walls with no layers, whose thickness includes any plaster, insulation and air")
_NO_AXIS = tr("Walls with no axis, placed by their body")
_UNREAD_WALLS = tr("Walls that were left out, as they are curved or their shape cannot be read")
_UNREAD_OPENINGS = tr("Walls that lack an opening whose shape cannot be read")
_FILLED = tr("Walls with a door or a window and no opening for it, which is cut to its size")
_UNREAD_FILLINGS = tr("Doors and windows with no opening and no shape that can be read")
_BEARING = tr("The model's mark of LoadBearing, which is seldom kept right. It is on")
_MOVED = tr("Walls that the model files under one storey, taken in the one on which they stand")
_ADRIFT = tr(
    "Walls that do not stand on their storey's floor, but count in it. "
    "Remove any that is a parapet, a lintel or a foundation"
)


@dataclass(frozen=True, slots=True)
class Placed:
    """A wall before it is named, with the remarks that will name it."""

    wall: ModelWall
    base: float
    width: float
    """With all its layers."""
    remarks: list[tuple[dict[Text, list[str]], Text]]


def read_walls(
    model: Any, names: dict[int, str], levels: dict[str, float], metres: float, account: Account
) -> list[Placed]:
    """`names` has each storey by its number in the file."""
    walls = []
    for element in model.by_type("IfcWall"):
        if wall := _wall(element, names, levels, metres, account):
            walls.append(wall)
        else:
            tell(account.warnings, _UNREAD_WALLS, ifc_shapes.called(element))
    walls = _with_loose_fillings(model, walls, account)
    floors = {found.wall.storey: levels[found.wall.storey] for found in walls}
    return [
        part for found in walls for part in _by_storey(_settled(found, floors, account), levels)
    ]


def _settled(placed: Placed, floors: dict[str, float], account: Account) -> Placed:
    """A wall is filed under the level that it was drawn from, whatever its offset."""
    rise = placed.base - floors[placed.wall.storey]
    if abs(rise) <= 2 * STEP and rise + placed.wall.height > SMALLEST:
        return placed
    nearest = min(floors, key=lambda name: abs(placed.base - floors[name]))
    if nearest == placed.wall.storey or abs(placed.base - floors[nearest]) > STEP:
        return replace(placed, remarks=[*placed.remarks, (account.warnings, _ADRIFT)])
    remarks = [*placed.remarks, (account.guessed, _MOVED)]
    return replace(placed, wall=replace(placed.wall, storey=nearest), remarks=remarks)


def _wall(
    element: Any, names: dict[int, str], levels: dict[str, float], metres: float, account: Account
) -> Placed | None:
    if not (parts := ifc_shapes.parts(element)):
        return None
    faces = np.concatenate([ifc_shapes.triangles(part, whole=True) for part in parts])
    body, axis = faces.reshape(-1, 3), ifc_shapes.axis(element)
    remarks = [] if len(axis) else [(account.guessed, _NO_AXIS)]
    start, end = ifc_shapes.farthest_apart(axis if len(axis) else ifc_shapes.middle_line(body))
    if (length := float(np.hypot(*(end - start)))) < SMALLEST:
        return None
    along = (end - start) / length
    across = np.array([-along[1], along[0]])
    sides = (body[:, :2] - start) @ across
    if len(axis) and np.abs((axis - start) @ across).max() > SMALLEST:
        return None
    if not len(axis) and ifc_shapes.shadow(faces[..., :2]).area < _STRAIGHT * length * np.ptp(
        sides
    ):
        return None
    start, end = _within(body, start, end)
    # The axis of IFC is a line of reference, which may be one of the faces.
    shift = across * (sides.max() + sides.min()) / 2
    if built_of := _layers(element, parts, across, metres):
        _, thickness, material = max(built_of)
        remarks.append((account.guessed, _CORES.format(m=material)))
    else:
        thickness = float(np.ptp(sides))
        remarks.append((account.warnings, _OVERALL))
    base, top = float(body[:, 2].min()), float(body[:, 2].max())
    if top - base < SMALLEST or thickness < 0.001 or np.ptp(sides) > max(length, 1):
        return None
    elevation = np.stack([(faces[..., :2] - start) @ along, faces[..., 2] - base], axis=-1)
    solid = ifc_shapes.shadow(elevation)
    openings, gable = _holes(solid), None if solid.is_empty else Gable.of(solid)
    for relation in {voids for host in (element, *parts) for voids in host.HasOpenings}:
        if len(points := ifc_shapes.body(relation.RelatedOpeningElement)):
            places, rises = (points[:, :2] - start) @ along, points[:, 2] - base
            openings.append((places.min(), rises.min(), places.max(), rises.max()))
        else:
            remarks.append((account.warnings, _UNREAD_OPENINGS))
    if ifcopenshell.util.element.get_pset(element, "Pset_WallCommon", "LoadBearing"):
        remarks.append((account.left_out, _BEARING))
    container = ifcopenshell.util.element.get_container(element, ifc_class="IfcBuildingStorey")
    storey = (
        names[container.id()]
        if container
        else storey_under(base + STEP, levels) or next(iter(levels))
    )
    (x1, y1), (x2, y2) = (start + shift).tolist(), (end + shift).tolist()
    name = (element.Name or "").strip()
    return Placed(
        ModelWall(storey, name, (x1, y1, x2, y2), thickness, top - base, sorted(openings), gable),
        base,
        float(np.ptp(sides)),
        remarks,
    )


def _layers(element: Any, parts: list[Any], across: Points, metres: float) -> list[Layer]:
    """A wall's own layers, or else those that its parts make."""
    built_of = ifc_shapes.layers(element, metres)
    if built_of or parts == [element]:
        return built_of
    for part in parts:
        width = float(np.ptp(ifc_shapes.body(part)[:, :2] @ across))
        whole = ifc_shapes.named_layer(width, ifc_shapes.material_name(part))
        built_of += ifc_shapes.layers(part, metres) or [whole]
    return built_of


def _with_loose_fillings(model: Any, walls: list[Placed], account: Account) -> list[Placed]:
    """Cuts an opening for each door or window that stands in a wall and has none."""
    walls = list(walls)
    for filling in (*model.by_type("IfcWindow"), *model.by_type("IfcDoor")):
        voids = (it.RelatingOpeningElement.VoidsElements for it in filling.FillsVoids)
        if any(relation.RelatingBuildingElement.is_a("IfcWall") for it in voids for relation in it):
            continue
        if not (parts := ifc_shapes.parts(filling)):
            tell(account.warnings, _UNREAD_FILLINGS, ifc_shapes.called(filling))
            continue
        points = np.concatenate([ifc_shapes.body(part) for part in parts])
        for index, placed in enumerate(walls):
            if opening := _opening_for(points, placed):
                wall = replace(placed.wall, openings=[*placed.wall.openings, opening])
                remarks = [*placed.remarks, (account.guessed, _FILLED)]
                walls[index] = replace(placed, wall=wall, remarks=remarks)
    return walls


def _opening_for(points: Points, placed: Placed) -> Rectangle | None:
    """The rectangle that a door or a window takes in a wall, if it stands in it."""
    start, end = np.reshape(placed.wall.ends, (2, 2))
    length = float(np.hypot(*(end - start)))
    along = (end - start) / length
    places, sides = (points[:, :2] - start) @ along, (points[:, :2] - start) @ (-along[1], along[0])
    rises = points[:, 2] - placed.base
    near, far = max(places.min(), 0), min(places.max(), length)
    sill, head = max(rises.min(), 0), min(rises.max(), placed.wall.height)
    in_the_wall = abs(sides.max() + sides.min()) / 2 <= placed.width / 2 + SMALLEST
    if in_the_wall and min(far - near, head - sill) >= _JOINT and np.ptp(sides) < np.ptp(places):
        return near, sill, far, head
    return None


def _within(body: Points, start: Points, end: Points) -> tuple[Points, Points]:
    """An axis runs on into a joint, and also past the end of a wall whose profile was cut back."""
    length = np.hypot(*(end - start))
    along = (end - start) / length
    places = (body[:, :2] - start) @ along
    near, far = np.clip([places.min(), places.max()], 0, length)
    if far - near < SMALLEST:
        return start, end
    return (
        start + along * near if near > _JOINT else start,
        start + along * far if length - far > _JOINT else end,
    )


def _holes(solid: Any) -> list[Rectangle]:
    """Doors and windows that are part of the body's shape, with no element of their own."""
    gaps = [] if solid.is_empty else uncovered(solid)
    return [gap.bounds for gap in gaps if not gap.buffer(-_JOINT / 2).is_empty]


def _by_storey(placed: Placed, levels: dict[str, float]) -> Iterator[Placed]:
    """A wall that rises through most of another storey is also a wall of that one."""
    wall, top = placed.wall, placed.base + placed.wall.height
    cuts = [(wall.storey, placed.base)]
    for (name, level), (_, above) in pairwise([*levels.items(), ("", np.inf)]):
        enough = _MOST_OF_A_STOREY * min(above - level, 3)
        if level > max(levels[wall.storey], cuts[-1][1]) + 2 * STEP and top - level > max(
            enough, 1.5
        ):
            cuts.append((name, level))
    for (storey, base), (_, ceiling) in pairwise([*cuts, ("", top)]):
        rise = base - placed.base
        openings = [(near, low - rise, far, high - rise) for near, low, far, high in wall.openings]
        part = replace(wall, storey=storey, height=ceiling - base, openings=openings)
        if wall.gable:
            gable = Gable(wall.gable.eaves - rise, wall.gable.apex - rise, wall.gable.offset)
            part = replace(part, gable=gable)
        yield replace(placed, wall=part, base=base)
