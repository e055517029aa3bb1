"""An IFC file's elements as points in metres, and the layers that they are built of."""

import re
from typing import Any, NamedTuple

import ifcopenshell
import ifcopenshell.geom
import ifcopenshell.util.element
import numpy as np
import shapely
from numpy.typing import NDArray

from dictamen.base.errors import InputError, Problem
from dictamen.base.text import tr
from dictamen.base.words import loosely

Points = NDArray[np.float64]

_SCHEMA = re.compile(r"FILE_SCHEMA\s*\(\s*\(\s*'(IFC2X3|IFC4)", re.IGNORECASE)
_HEADER = 20_000
_FARTHEST = 1e8
_NOT_STRUCTURE = re.compile(
    r"plaster|gypsum|render|stucco|finish|tile|insulat|barrier|membrane|cavity|^(misc\.)?air(?!ead|crete)"
    r"|yeso|aplanado|repell|revoque|enlucido|acabado|azulejo|aisl|camara|aire(?!ad)|^mortero|wool|^lana"
    r"|screed|styrene|^fill$|entortado|estireno|tezontle$|^relleno"
)
_FINISH, _UNSTATED, _BEARING = range(3)


class Layer(NamedTuple):
    """The greatest of an element's layers is its core. Two leaves do not act as one wall."""

    purpose: int
    thickness: float
    material: str


def open_ifc(text: str, file: str) -> Any:
    if not text.lstrip().startswith("ISO-10303-21") or "END-ISO-10303-21" not in text[-1000:]:
        raise damaged(file)
    if not _SCHEMA.search(text[:_HEADER]):
        cause = tr("The model is neither IFC2X3 nor IFC4.")
        raise InputError(Problem(cause, tr("Export it as one."), file))
    ifcopenshell.get_log()
    model = ifcopenshell.file.from_string(text.lstrip())
    # The parser skips what it cannot read, and says so only in its log.
    if "[error]" in ifcopenshell.get_log().lower():
        raise damaged(file)
    return model


def damaged(file: str) -> InputError:
    cause = tr("This is not a whole IFC model: it is damaged, cut short, or another kind of file.")
    remedy = tr("Export it again as an .ifc text file, not zipped or XML.")
    return InputError(Problem(cause, remedy, file))


def _mesh(element: Any, name: str, *, whole: bool) -> tuple[Points, Any]:
    views = element.Representation.Representations if element.Representation else ()
    view = next((view for view in views if view.RepresentationIdentifier == name), None)
    settings = ifcopenshell.geom.settings()
    settings.set("use-world-coords", True)
    settings.set("disable-opening-subtractions", whole)
    if name == "Axis":
        settings.set("dimensionality", ifcopenshell.ifcopenshell_wrapper.CURVES)
    try:
        shape = ifcopenshell.geom.create_shape(settings, element, view) if view else None
    except RuntimeError:
        shape = None
    points = np.array(shape.geometry.verts if shape else (), float).reshape(-1, 3)
    if not shape or not (np.abs(points) < _FARTHEST).all():
        return points[:0], ()
    return points, shape.geometry.faces


def body(element: Any) -> Points:
    """Its vertices before any opening is cut, or none if it has no readable body."""
    return _mesh(element, "Body", whole=True)[0]


def axis(wall: Any) -> Points:
    return _mesh(wall, "Axis", whole=True)[0][:, :2]


def triangles(element: Any, *, whole: bool) -> Points:
    """The three corners of each face of its body, which is `whole` before any opening is cut."""
    points, faces = _mesh(element, "Body", whole=whole)
    return points[np.array(faces, np.intp).reshape(-1, 3)]


def shadow(flattened: Points) -> Any:
    """The shape that triangles cover in a plane."""
    faces = shapely.polygons(flattened)
    return shapely.union_all(faces[shapely.area(faces) > 1e-8], grid_size=1e-4)


def mean_depth(faces: Points) -> float:
    """A slab's volume over the area of its top. A slope adds to its height, but not to this."""
    first, second, third = (faces - faces[0, 0]).transpose(1, 0, 2)
    normals = np.cross(second - first, third - first)
    sizes = np.linalg.norm(normals, axis=1)
    top = sizes[normals[:, 2] > sizes / 2].sum() / 2
    return float(abs((first * normals).sum()) / 6 / top) if top else 0


def farthest_apart(points: Points) -> tuple[Points, Points]:
    """The two that lie farthest apart, in the order of x or, for a wall along y, of y."""
    first = points[np.hypot(*(points - points[0]).T).argmax()]
    second = points[np.hypot(*(points - first).T).argmax()]
    leading = np.abs(second - first).argmax()
    return (first, second) if first[leading] < second[leading] else (second, first)


def middle_line(body: Points) -> Points:
    """The ends of the long axis of a body's rectangle in plan, or fewer points if it has none."""
    corners = shapely.get_coordinates(shapely.oriented_envelope(shapely.multipoints(body[:, :2])))
    if len(corners) < 5:
        return body[:1, :2]
    middles = (corners[:-1] + corners[1:]) / 2
    return np.asarray(
        max(middles[::2], middles[1::2], key=lambda ends: np.hypot(*(ends[1] - ends[0])))
    )


def layers(element: Any, metres: float) -> list[Layer]:
    """The layers of an element that is built of them."""
    material = ifcopenshell.util.element.get_material(element, should_skip_usage=True)
    if not material or not material.is_a("IfcMaterialLayerSet"):
        return []
    return [_layer(layer, metres) for layer in material.MaterialLayers if layer.LayerThickness > 0]


def _layer(layer: Any, metres: float) -> Layer:
    name = (layer.Material and layer.Material.Name) or "—"
    categories = (getattr(holder, "Category", None) or "" for holder in (layer, layer.Material))
    category = loosely(" ".join(categories))
    if layer.IsVentilated is True or not is_structure(category):
        return Layer(_FINISH, layer.LayerThickness * metres, name)
    if "loadbearing" in category:
        return Layer(_BEARING, layer.LayerThickness * metres, name)
    return named_layer(layer.LayerThickness * metres, name)


def named_layer(thickness: float, material: str) -> Layer:
    """A layer of which only the material's name tells what it is for."""
    return Layer(_UNSTATED if is_structure(material) else _FINISH, thickness, material)


def is_structure(name: str) -> bool:
    return not _NOT_STRUCTURE.search(loosely(name))


def parts(element: Any) -> list[Any]:
    """The element itself if it has a body, and else the parts that it is made of."""
    if len(body(element)):
        return [element]
    related = (part for whole in element.IsDecomposedBy for part in whole.RelatedObjects)
    return [part for part in related if len(body(part))]


def material_name(element: Any) -> str:
    materials = ifcopenshell.util.element.get_materials(element)
    return str(materials[0].Name if materials else element.Name or "—")


def called(element: Any) -> str:
    return str(element.Name or element.GlobalId)[:80]
