"""Where each of the office's usual values goes in a project."""

import math
from collections.abc import Iterator, Mapping
from copy import deepcopy
from dataclasses import dataclass
from typing import Any

from dictamen.base.records import MutableRecord
from dictamen.base.units import KINDS, factor, unit_of
from dictamen.base.yamlfile import Path
from dictamen.fields import PRESET, Field
from dictamen.project.normalise import normalise_group, system_named
from dictamen.project.notation import implied_spacing_unit
from dictamen.project.usual.fields import usual_fields

UNITS = "mks"
TAKEN = "office"
"""The project's group which says that it took the office's values, and for which zone."""

_BY_ZONE = ("seismic", "wind")
_COMBINATIONS = (PRESET, "combinations")
ROLES = {"masonry": "masonry", "tie_column": "ties", "bond_beam": "ties"}
"""Each reference of a wall, with the list that it names a row of."""


@dataclass(frozen=True, slots=True)
class UsualValues:
    """`document` is the office's file, which is known to be sound."""

    document: Mapping[str, Any]

    def __bool__(self) -> bool:
        return any(value for name, value in self.document.items() if name != "format")

    @property
    def zones(self) -> list[str]:
        return [zone["id"] for zone in self._typed(UNITS).get("zones", ())]

    def typed(self, zone: str = "", units: str = UNITS) -> MutableRecord:
        """The values in a zone, in a system of units, without what their presets give."""
        values = self._typed(units)
        own: MutableRecord = next((row for row in values.pop("zones", ()) if row["id"] == zone), {})
        if not own.keys().isdisjoint(_COMBINATIONS):
            values = {name: value for name, value in values.items() if name not in _COMBINATIONS}
            values |= {name: own[name] for name in _COMBINATIONS if name in own}
        for group in own.keys() & _BY_ZONE:
            values[group] = values.get(group, {}) | own[group]
        return values

    def canonical(self, zone: str = "", units: str = UNITS) -> MutableRecord:
        """As `typed`, with what the presets give."""
        return normalise_group(usual_fields().root, self.typed(zone, units), units)

    def needs_wind(self, zone: str = "") -> bool:
        return any(row.get("W") for row in self.canonical(zone).get("combinations", ()))

    def _typed(self, units: str) -> MutableRecord:
        root = usual_fields().root
        canonical = normalise_group(root, dict(self.document), UNITS)
        return dict(_converted(root, self.document, canonical, units))


def _converted(field: Field, typed: Any, canonical: Any, units: str) -> Any:
    """The canonical values of the fields that were typed, in a system of units."""
    if field.type in KINDS:
        return canonical * factor(field.type, UNITS, units)
    if field.type == "stirrups" and units != UNITS and canonical[-1].isdigit():
        return canonical + (implied_spacing_unit(canonical, UNITS) or unit_of("length", UNITS))
    if field.type not in ("object", "list"):
        return canonical
    if isinstance(canonical, list):
        return [_converted(field, *row, units) for row in zip(typed, canonical, strict=True)]
    return {
        name: _converted(field.fields[name], typed.get(name), value, units)
        for name, value in canonical.items()
        if name == PRESET or typed.get(name) is not None
    }


@dataclass(frozen=True, slots=True)
class Place:
    """A record of a project, its field, and the office's values for it as they were typed."""

    path: Path
    field: Field
    record: Mapping[str, Any]
    usual: MutableRecord


def usual_places(project: Mapping[str, Any], root: Field, usual: MutableRecord) -> Iterator[Place]:
    """The project's records that the office has values for. `usual` is in the project's units."""
    combinations = {name: usual[name] for name in _COMBINATIONS if name in usual}
    yield Place((), root, project, combinations)
    for name in ("building", "floors", "analysis", *_BY_ZONE):
        yield Place((name,), root.fields[name], project.get(name, {}), usual.get(name, {}))
    for name in ("masonry", "ties"):
        for row, material in enumerate(project.get(name, ())):
            like = _material_like(material, name, project, usual)
            yield Place((name, row), root.fields[name], material, like)
    storeys = project.get("storeys", ())
    for row, storey in enumerate(storeys):
        yield Place(("storeys", row), root.fields["storeys"], storey, usual.get("storey", {}))
    walls = root.fields["walls"]
    framed = {name: value for name, value in usual.get("openings", {}).items() if name == "framed"}
    for row, wall in enumerate(project.get("walls", ())):
        yield Place(("walls", row), walls, wall, _wall_like(wall, project, usual))
        for number, opening in enumerate(wall.get("openings", ())):
            path = ("walls", row, "openings", number)
            yield Place(path, walls.fields["openings"], opening, framed)
    for row, beam in enumerate(project.get("beams", ())):
        yield Place(("beams", row), root.fields["beams"], beam, usual.get("beam", {}))
    top: MutableRecord = max(
        reversed(storeys), key=lambda storey: storey.get("level", 0), default={}
    )
    for row, slab in enumerate(project.get("slabs", ())):
        use = "roof" if slab.get("storey") == top.get("id") else "floor"
        yield Place(("slabs", row), root.fields["slabs"], slab, usual.get(use, {}))


def _material_like(
    material: Mapping[str, Any], listed: str, project: Mapping[str, Any], usual: MutableRecord
) -> MutableRecord:
    """The office's material of that name, or else its usual one for what walls use it as."""
    offered = {row["id"]: row for row in usual.get(listed, ())}
    names = [material.get("id")]
    for role in (role for role, to in ROLES.items() if to == listed):
        if any(wall.get(role) == material.get("id") for wall in project.get("walls", ())):
            names.append(usual.get("wall", {}).get(role))
    like: MutableRecord = next((offered[name] for name in names if name in offered), {})
    return {name: value for name, value in like.items() if name != "id"}


def _wall_like(
    wall: Mapping[str, Any], project: Mapping[str, Any], usual: MutableRecord
) -> MutableRecord:
    """The usual wall, less the materials that the project may have meant one of its own for."""
    like = dict(usual.get("wall", {}))
    for role, listed in ROLES.items():
        described = [row.get("id") for row in project.get(listed, ()) if row.keys() - {"id"}]
        if described and like.get(role) not in described:
            like.pop(role, None)
    if wall.get("parapet") or wall.get("free_standing"):
        like.pop("height", None)
    if wall.get("system", like.get("system")) != like.get("system") and not wall.get("parapet"):
        like.pop("tie_column", None)
        like.pop("bond_beam", None)
    return like


def is_same(first: Any, second: Any) -> bool:
    """Whether two canonical values agree, to the rounding of a change of units."""
    if isinstance(first, float) and isinstance(second, float):
        return math.isclose(first, second, rel_tol=1e-6)
    return bool(first == second)


def _is_at_odds(own: Mapping[str, Any], usual: Mapping[str, Any]) -> bool:
    """Whether two canonical records give different values to any one field."""
    for name in own.keys() & usual.keys():
        if isinstance(own[name], dict) and isinstance(usual[name], dict):
            if _is_at_odds(own[name], usual[name]):
                return True
        elif not is_same(own[name], usual[name]):
            return True
    return False


def _blanks(
    field: Field, record: Mapping[str, Any], usual: MutableRecord, units: str
) -> MutableRecord:
    """The office's values for what neither the record nor its own preset gives."""
    given = normalise_group(field, dict(record), units)
    blanks = {}
    for name, value in usual.items():
        if name not in given and name not in record:
            blanks[name] = deepcopy(value)
        elif isinstance(value, dict) and isinstance(record.get(name), dict):
            blanks[name] = record[name] | _blanks(field.fields[name], record[name], value, units)
    return blanks


def _offered(place: Place, units: str) -> MutableRecord:
    """What fills a record. A material that differs in one value inherits no other."""
    if not place.usual:
        return {}
    if not place.path:
        chosen = any(place.record.get(name) for name in _COMBINATIONS)
        return {} if chosen else deepcopy(place.usual)
    if place.path[0] in ROLES.values():
        own = normalise_group(place.field, dict(place.record), units)
        if _is_at_odds(own, normalise_group(place.field, place.usual, units)):
            return {}
    return _blanks(place.field, place.record, place.usual, units)


def _forget_zone(project: MutableRecord, earlier: MutableRecord) -> None:
    """Takes out the actions that came from another zone, and leaves those that were typed."""
    for name in _COMBINATIONS:
        if name in project and project[name] == earlier.get(name):
            del project[name]
    for group in project.keys() & _BY_ZONE:
        taken = earlier.get(group, {})
        project[group] = {n: v for n, v in project[group].items() if not is_same(v, taken.get(n))}
        if not project[group]:
            del project[group]


def with_usual_values(
    project: Mapping[str, Any], root: Field, usual: UsualValues, zone: str = ""
) -> MutableRecord:
    """A copy of a project as it was typed, with the office's values wherever it had none."""
    filled: MutableRecord = deepcopy(dict(project))
    units = system_named(filled.get("units")) or UNITS
    values, before = usual.typed(zone, units), filled.get(TAKEN, {})
    if before.get("usual_values") and before.get("zone", "") != zone:
        _forget_zone(filled, usual.typed(before.get("zone", ""), units))
    # The walls go first, as a material is told by the walls that use it.
    for walls_turn in (True, False):
        for place in list(usual_places(filled, root, values)):
            if (place.path[:1] == ("walls",)) == walls_turn and (blanks := _offered(place, units)):
                _record_at(filled, place.path).update(blanks)
        _list_named_materials(filled, values)
    filled[TAKEN] = {"usual_values": True} | ({"zone": zone} if zone else {})
    return filled


def _record_at(project: MutableRecord, path: Path) -> Any:
    record: Any = project
    for step in path:
        record = record.setdefault(step, {}) if isinstance(step, str) else record[step]
    return record


def _list_named_materials(project: MutableRecord, usual: MutableRecord) -> None:
    """Gives a row to each of the office's materials that a wall names and the project lacks."""
    for role, listed in ROLES.items():
        name = usual.get("wall", {}).get(role)
        named = name and any(wall.get(role) == name for wall in project.get("walls", ()))
        if named and all(row.get("id") != name for row in project.get(listed, ())):
            project.setdefault(listed, []).append({"id": name})
