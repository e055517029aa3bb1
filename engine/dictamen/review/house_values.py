"""What the short workbook comes filled in with: the code's practice, and the office's values."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from dictamen.base.errors import InputError, Problem, suggest
from dictamen.base.records import Record
from dictamen.base.text import Text, tr
from dictamen.fields import PRESET
from dictamen.packs.model import Pack
from dictamen.project.tabular.house import Offer
from dictamen.project.usual import UsualValues
from dictamen.project.usual.places import ROLES, TAKEN
from dictamen.review.stand_ins import needs_wind, ordinary_house, usual_combinations

_OF_THE_PROJECT = ("building", "floors", "analysis", "seismic", "wind")


@dataclass(frozen=True, slots=True)
class StartingValues:
    """Fields go by their dotted names, and quantities are in `units`."""

    units: str
    values: Record
    offered: Mapping[str, Sequence[Offer]]
    """The office's values that depend on the row or on the zone, so that none is filled in."""
    combinations: Sequence[Record]
    """The rows that stand in place of a preset."""
    needs_wind: bool
    is_of_the_office: bool


def starting_values(pack: Pack, usual: UsualValues, zone: str) -> StartingValues:
    """With no `zone`, an office's only zone is taken. Raises `InputError` for an unknown one."""
    zones, units = usual.zones, pack.practice.units or "mks"
    if zone and zone not in zones:
        cause = tr("The office has no zone {zone}.").format(zone=zone)
        raise InputError(Problem(cause, suggest(zone, zones)))
    if len(zones) == 1:
        (zone,) = zones
    office = usual.typed(zone, units)
    values = {
        "units": units,
        "analysis.model": "finite_elements",
        "walls.system": ordinary_house()["stand_ins"]["walls.system"],
    }
    values |= _filled_in(office)
    offered = _by_row(office)
    if usual:
        values[f"{TAKEN}.usual_values"] = True
    if zone:
        values[f"{TAKEN}.zone"] = zone
    elif zones:
        offered |= _by_zone(usual, units, values)
        values = {name: value for name, value in values.items() if name not in offered}
    combinations = office.get("combinations", ())
    if office.keys().isdisjoint((PRESET, "combinations")):
        combinations = pack.practice.combinations
    if not combinations and PRESET not in offered:
        values.setdefault(PRESET, usual_combinations(pack))
    has_wind = needs_wind(pack) or usual.needs_wind(zone)
    return StartingValues(units, values, offered, combinations, has_wind, bool(usual))


def _flat(record: Record, prefix: str) -> Iterator[tuple[str, Any]]:
    for name, value in record.items():
        if isinstance(value, dict):
            yield from _flat(value, f"{prefix}{name}.")
        elif name != "id":
            yield prefix + name, value


def _filled_in(office: Record) -> dict[str, Any]:
    """The values that hold for the whole house. Its wall's materials are described in place."""
    project = {name: office[name] for name in (PRESET, *_OF_THE_PROJECT) if name in office}
    wall = dict(office.get("wall", {}))
    for role in wall.keys() & ROLES:
        wall[role] = next(row for row in office[ROLES[role]] if row["id"] == wall[role])
    return dict(_flat(project | {"walls": wall, "storeys": office.get("storey", {})}, ""))


def _by_row(office: Record) -> dict[str, list[Offer]]:
    offered: dict[str, list[Offer]] = {}
    for use, label in (("floor", tr("Floor slabs")), ("roof", tr("Roof slabs"))):
        for name, value in _flat(office.get(use, {}), "slabs."):
            offered.setdefault(name, []).append(Offer(label, value))
    for name, value in _flat(office.get("beam", {}), "beams."):
        offered[name] = [Offer(tr("Beam"), value)]
    openings = office.get("openings", {})
    for size, name, label in (
        ("door_height", "height", tr("Door")),
        ("window_height", "height", tr("Window")),
        ("window_sill", "sill", tr("Window")),
        ("framed", "framed", tr("Doors and windows")),
    ):
        if size in openings:
            offered.setdefault(f"walls.openings.{name}", []).append(Offer(label, openings[size]))
    return offered


def _by_zone(usual: UsualValues, units: str, shared: Record) -> dict[str, list[Offer]]:
    """Each zone's value of every field that some zone has a value of its own for."""
    zones = {zone: _filled_in(usual.typed(zone, units)) for zone in usual.zones}
    offered = {f"{TAKEN}.zone": [Offer(Text.same(zone), zone) for zone in zones]}
    for values in zones.values():
        for name in (name for name, value in values.items() if shared.get(name) != value):
            offered[name] = [
                Offer(Text.same(zone), own[name]) for zone, own in zones.items() if name in own
            ]
    return offered
