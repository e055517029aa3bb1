"""The beams and columns of an IFC model, and the loads of its structural view."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

import ifcopenshell.util.placement
import ifcopenshell.util.unit
import numpy as np

from dictamen.base.text import tr
from dictamen.importers.models import ifc_shapes
from dictamen.importers.models.ifc_slabs import STEP, storey_under
from dictamen.importers.models.members import Members, ModelBeam, ModelLoad, ModelPost
from dictamen.importers.models.parts import SMALLEST
from dictamen.importers.outcome import Account, tell

_NEWTONS_IN_A_KGF = 9.80665
_STRAIGHT = 0.7
"""The least share of its rectangle that a straight beam fills, in plan and in elevation."""
_WIDEST_COLUMN = 1.5
_NOT_READ = tr("Beams and columns that slope, bend or lie between floors, such as rafters")
_OTHER_LOADS = tr(
    "Loads of the structural view that were left out, as they are not vertical dead or live "
    "loads on a point or a line"
)


def read_members(
    model: Any,
    floors: Mapping[str, float],
    heights: Mapping[str, float],
    metres: float,
    account: Account,
) -> Members:
    members = Members()
    for element in model.by_type("IfcBeam"):
        if beam := _beam(element, f"T{len(members.beams) + 1}", floors, heights):
            members.beams.append(beam)
        else:
            tell(account.left_out, _NOT_READ, ifc_shapes.called(element))
    for number, element in enumerate(model.by_type("IfcColumn"), 1):
        if posts := list(_posts(element, f"K{number}", floors, heights)):
            members.posts += posts
        else:
            tell(account.left_out, _NOT_READ, ifc_shapes.called(element))
    for number, action in enumerate(model.by_type("IfcStructuralAction"), 1):
        if load := _load(model, action, f"Q{number}", floors, metres):
            members.loads.append(load)
        else:
            tell(account.warnings, _OTHER_LOADS, ifc_shapes.called(action))
    return members


def _beam(
    element: Any, name: str, floors: Mapping[str, float], heights: Mapping[str, float]
) -> ModelBeam | None:
    faces = ifc_shapes.triangles(element, whole=True)
    if len(axis := ifc_shapes.middle_line(faces.reshape(-1, 3))) < 2:
        return None
    start, end = ifc_shapes.farthest_apart(axis)
    length, top = math.dist(start, end), float(faces[..., 2].max())
    storey = storey_under(top - STEP, floors)
    if storey is None or length < SMALLEST or abs(floors[storey] + heights[storey] - top) > STEP:
        return None
    along = (end - start) / length
    places, sides = faces[..., :2] @ along, faces[..., :2] @ (-along[1], along[0])
    width, depth = float(np.ptp(sides)), float(np.ptp(faces[..., 2]))
    for across, size in ((sides, width), (faces[..., 2], depth)):
        if ifc_shapes.shadow(np.stack([places, across], axis=-1)).area < _STRAIGHT * length * size:
            return None
    return ModelBeam(storey, name, (start[0], start[1], end[0], end[1]), width, depth)


def _posts(
    element: Any, name: str, floors: Mapping[str, float], heights: Mapping[str, float]
) -> Iterator[ModelPost]:
    """A column, once for each storey whose middle it passes."""
    if not len(body := ifc_shapes.body(element)):
        return
    low, high = body.min(axis=0), body.max(axis=0)
    x, y, _ = ((low + high) / 2).tolist()
    for storey, floor in floors.items() if max((high - low)[:2]) <= _WIDEST_COLUMN else ():
        if low[2] <= floor + heights[storey] / 2 <= high[2]:
            yield ModelPost(storey, name, x, y)


def _load(
    model: Any, action: Any, name: str, floors: Mapping[str, float], metres: float
) -> ModelLoad | None:
    applied, role = action.AppliedLoad, _role(action)
    targets = [relation.RelatingElement for relation in _listed(action.AssignedToStructuralItem)]
    points: Any = next(
        (found for it in (action, *targets) if len(found := _vertices(it, metres))), ()
    )
    if not role or not len(points) or action.GlobalOrLocal != "GLOBAL_COORDS":
        return None
    if applied.is_a("IfcStructuralLoadSingleForce") and len(points) == 1:
        newtons = (applied.ForceZ or 0) * _newtons(model)
    elif applied.is_a("IfcStructuralLoadLinearForce") and len(points) == 2:
        if abs(points[0][2] - points[1][2]) > STEP:
            return None
        newtons = (applied.LinearForceZ or 0) * _newtons_per_metre(model, metres)
    else:
        return None
    storey = storey_under(points[0][2] - STEP, floors)
    if storey is None or not newtons:
        return None
    place = tuple(float(value) for point in points for value in point[:2])
    return ModelLoad(storey, name, place, role, -newtons / _NEWTONS_IN_A_KGF)


def _listed(related: Any) -> tuple[Any, ...]:
    """An inverse attribute, which is one relation in IFC2X3 and a set in IFC4."""
    if isinstance(related, tuple):
        return related
    return (related,) if related else ()


def _role(action: Any) -> str:
    for relation in action.HasAssignments:
        group = getattr(relation, "RelatingGroup", None)
        if group and group.is_a("IfcStructuralLoadGroup"):
            if group.ActionType == "PERMANENT_G":
                return "dead"
            if group.ActionSource == "LIVE_LOAD_Q":
                return "live"
    return ""


def _vertices(item: Any, metres: float) -> Any:
    """The point or the two ends at which a load or a structural item is, in metres."""
    views = item.Representation.Representations if item.Representation else ()
    shape = next((shape for view in views for shape in view.Items), None)
    if shape and shape.is_a("IfcOrientedEdge"):
        shape = shape.EdgeElement
    if shape and shape.is_a("IfcVertexPoint"):
        vertices = [shape]
    elif shape and shape.is_a("IfcEdge"):
        vertices = [shape.EdgeStart, shape.EdgeEnd]
    else:
        return ()
    matrix = ifcopenshell.util.placement.get_local_placement(item.ObjectPlacement)
    points = np.array([(*vertex.VertexGeometry.Coordinates, 1) for vertex in vertices])
    return (points @ matrix.T)[:, :3] * metres


def _newtons(model: Any) -> float:
    return float(ifcopenshell.util.unit.calculate_unit_scale(model, "FORCEUNIT"))


def _newtons_per_metre(model: Any, metres: float) -> float:
    unit = ifcopenshell.util.unit.get_project_unit(model, "LINEARFORCEUNIT")
    if unit is None:
        return _newtons(model) / metres
    return math.prod(_in_si(part.Unit) ** part.Exponent for part in unit.Elements)


def _in_si(unit: Any) -> float:
    if unit.is_a("IfcConversionBasedUnit"):
        factor = unit.ConversionFactor
        return float(factor.ValueComponent.wrappedValue) * _in_si(factor.UnitComponent)
    kilograms = 0.001 if unit.Name == "GRAM" else 1
    return float(ifcopenshell.util.unit.get_prefix_multiplier(unit.Prefix)) * kilograms
