"""What an office may set once. Nearly all are a project's own fields, read in the same way."""

from dataclasses import replace
from functools import cache

from dictamen.base.text import Text, tr
from dictamen.fields import PRESET, Field, Fields, bundled_fields

OPENING_SIZES = ("door_height", "window_height", "window_sill")

_BUILDING = ("use", "group", "dwellings", "design_life", "exposure", "long_walls")
_WALL = ("system", "thickness", "height", "masonry", "tie_column", "bond_beam", "finish")
_SLAB = (PRESET, "spans", "thickness", "dead", "live", "live_instant")
_OF_ONE_BUILDING = ("specimens", "site_specimens", "tests", "wall_area")


def _group(name: str, label: Text, members: list[Field]) -> Field:
    """An object whose members are all shown at once, and none of which is required."""
    shown = {member.name: replace(member, core=True, required=False) for member in members}
    return Field(name, "object", label, fields=shown, core=True)


def _part(owner: Field, names: tuple[str, ...], name: str, label: Text) -> Field:
    return _group(name, label, [owner.fields[member] for member in names])


def _openings(opening: Field) -> Field:
    height, sill = opening.fields["height"], opening.fields["sill"]
    sizes = [
        Field("door_height", "length", tr("Height of a door"), plausible=("1.8 m", "3 m")),
        replace(height, name="window_height", label=tr("Height of a window"), at_most=""),
        replace(sill, name="window_sill", label=tr("Sill of a window"), at_most=""),
    ]
    sizes[1:] = (replace(size, plausible=("0.2 m", "2.5 m")) for size in sizes[1:])
    return _group("openings", tr("Doors and windows"), [*sizes, opening.fields["framed"]])


@cache
def usual_fields() -> Fields:
    """The fields of the office's file."""
    project = bundled_fields().root.fields
    masonry, slabs = project["masonry"], project["slabs"]
    of_a_kind = {n: field for n, field in masonry.fields.items() if n not in _OF_ONE_BUILDING}
    seismic_names = (PRESET, "coefficient", "Q", "R", "drift_limit", "eccentricity", "orthogonal")
    actions = [
        project[PRESET],
        project["combinations"],
        _part(project["seismic"], seismic_names, "seismic", project["seismic"].label),
        _group("wind", project["wind"].label, list(project["wind"].fields.values())),
    ]
    zone_name = Field("id", "text", tr("Name"), required=True, core=True)
    zones = Field(
        "zones",
        "list",
        tr("Zones"),
        fields={member.name: member for member in (zone_name, *actions)},
        key="id",
        singular=tr("Zone"),
    )
    members = [
        project["format"],
        _part(project["building"], _BUILDING, "building", project["building"].label),
        replace(masonry, fields=of_a_kind),
        project["ties"],
        _part(project["walls"], _WALL, "wall", project["walls"].label),
        _part(project["storeys"], ("height",), "storey", project["storeys"].label),
        _openings(project["walls"].fields["openings"]),
        _part(slabs, _SLAB, "floor", tr("Floor slabs")),
        _part(slabs, _SLAB, "roof", tr("Roof slabs")),
        _part(project["beams"], ("width", "depth"), "beam", project["beams"].label),
        project["floors"],
        _part(project["analysis"], ("concrete_modulus",), "analysis", project["analysis"].label),
        *actions,
        zones,
    ]
    label = tr("The office's usual values")
    return Fields(Field("usual", "object", label, fields={field.name: field for field in members}))
