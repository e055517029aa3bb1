"""What a code asks of an ordinary confined house, as the rows and columns of a short workbook."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from dictamen.base.cache import cached
from dictamen.base.errors import InputError, Problem
from dictamen.base.numerals import read_numeral
from dictamen.base.text import EMPTY, Text, tr
from dictamen.base.units import unit_of
from dictamen.building.check import evaluate_building
from dictamen.fields import PRESET, PROJECT
from dictamen.packs.model import Pack
from dictamen.project.everyday import everyday_unit
from dictamen.project.load import validate
from dictamen.project.tabular.house import HouseEntry, HouseForm
from dictamen.project.tabular.layout import SheetSlot, Tab, tabs
from dictamen.project.usual import UsualValues
from dictamen.review.house_values import starting_values
from dictamen.review.missing import missing_data
from dictamen.review.stand_ins import dotted, ordinary_house, starting_combinations

_IN_PLAN = ("x", "y", "x1", "y1", "x2", "y2")
_WHERE_IT_DECIDES = tr("Only where a check comes close to its limit.")
_COMBINATION = ("name", "D", "L", "Li", "E", "W")


def house_form(pack: Pack, usual: UsualValues | None = None, zone: str = "") -> HouseForm:
    """Runs the code on bare plans, and makes room for all that it misses and the office gives."""
    house, root = ordinary_house(), pack.fields.root
    program = next(iter(pack.programs.values()))
    read = {variable.source.path for variable in program.variables.values() if variable.source}
    if not any(check.spec.element == "wall" for check in program.checks):
        cause = tr("{c} has no rules for the walls of a house.")
        raise InputError(Problem(cause.format(c=pack.name), tr("Omit --house.")))
    start = starting_values(pack, usual or UsualValues({}), zone)
    required = [name for name, field in root.fields.items() if field.required and name != "format"]
    conditions = dict.fromkeys(required, EMPTY)
    conditions |= cached(f"house {pack.sha256}", lambda: _asked(pack))
    optional = (name for name in house["optional"] if name in read or "." not in name)
    conditions |= dict.fromkeys((f"walls.{name}" for name in optional), EMPTY)
    conditions |= dict.fromkeys(start.values, EMPTY)
    for name in start.offered:
        conditions.setdefault(name, EMPTY)
    if start.needs_wind:
        conditions |= {name: EMPTY for name in conditions if name.startswith("wind.")}
    sheets = {tab.name: tab for tab in tabs(root)}
    asked = _by_sheet(conditions)

    def entries(sheet: str, names: Iterable[str]) -> list[HouseEntry]:
        tab, prefix = sheets[sheet], "" if sheet == PROJECT else f"{sheet}."
        return [
            HouseEntry(
                tab,
                slot,
                _unit(tab, slot, start.units),
                _given(tab, slot),
                conditions.get(prefix + slot.name, EMPTY),
                start.values.get(prefix + slot.name),
                start.offered.get(prefix + slot.name, ()),
            )
            for slot in (tab.readable[n] for n in dict.fromkeys(names) if n in tab.readable)
        ]

    columns = {name: [*own, *asked.get(name, ())] for name, own in house["tables"].items()}
    columns["walls"] = house["tables"]["walls"]
    if start.combinations:
        columns["combinations"] = list(_COMBINATION)
    return HouseForm(
        entries(PROJECT, _in_order(sheets[PROJECT], asked[PROJECT])),
        entries("walls", _in_order(sheets["walls"], asked["walls"])),
        {sheets[name]: entries(name, own) for name, own in columns.items()},
        start.units,
        start.combinations,
        start.is_of_the_office,
    )


def _by_sheet(names: Iterable[str]) -> dict[str, list[str]]:
    """Dotted names, each under the sheet that holds it and as that sheet names it."""
    found: dict[str, list[str]] = {}
    for name in names:
        holders = (sheet for sheet in ordinary_house()["tables"] if name.startswith(f"{sheet}."))
        sheet = max(holders, key=len, default=PROJECT)
        found.setdefault(sheet, []).append(name.removeprefix(f"{sheet}."))
    return found


def _asked(pack: Pack) -> dict[str, Text]:
    """Each field that some ordinary house is asked for, and when, unless it is always."""
    plan = ordinary_house()["plan"] | {"combinations": starting_combinations(pack)}
    asked = dict.fromkeys(_lacked(pack, plan), EMPTY)
    # No variant is about openings, and a plan with none is analysed far sooner.
    solid = [{n: value for n, value in wall.items() if n != "openings"} for wall in plan["walls"]]
    plan |= {"walls": solid}
    for variant in ordinary_house()["variants"]:
        changed = _changed(plan, variant)
        lacked = _lacked(pack, changed) if changed != plan else []
        for name in (*variant.get("rows", ()), *lacked):
            asked.setdefault(name, Text.of(variant["only"]))
    for variable in next(iter(pack.programs.values())).variables.values():
        source = variable.source
        if variable.unfavourable and source and source.frame == "wall" and "." not in source.path:
            asked.setdefault(f"walls.{source.path}", _WHERE_IT_DECIDES)
    if "seismic.coefficient" in asked:
        asked[f"seismic.{PRESET}"] = asked["seismic.coefficient"]
    return asked


def _changed(plan: Mapping[str, Any], variant: Mapping[str, Any]) -> dict[str, Any]:
    changed = {**plan, **variant.get("project", {})}
    if PRESET in changed:
        del changed["combinations"]
    if "wall" in variant:
        changed["walls"] = [*plan["walls"], variant["wall"]]
    if "masonry" in variant:
        changed["masonry"] = [{"id": "B", **variant["masonry"]}]
        changed["walls"] = [wall | {"masonry": "B"} for wall in plan["walls"]]
    return changed


def _lacked(pack: Pack, plan: Mapping[str, Any]) -> list[str]:
    """By dotted names, with those of a material under the wall's reference to it."""
    result = evaluate_building(replace(validate(plan), fields=pack.fields), pack)
    paths = (
        (*gap.through, *gap.path[1:]) if gap.through else gap.path
        for gap in missing_data(result).gaps
    )
    return [dotted(("walls", *path) if path[0] == "masonry" else path) for path in paths]


def _in_order(tab: Tab, names: Iterable[str]) -> list[str]:
    """By group, each with its preset first and then what a preset does not give."""
    slots = [tab.readable[name] for name in dict.fromkeys(names) if name in tab.readable]
    slots = [slot for slot in slots if slot.field.type not in ("ref", "object", "list")]
    presets = {slot.name: tab.readable.get(_beside(slot, PRESET)) for slot in slots}
    slots += {preset for preset in presets.values() if preset and preset not in slots}
    declared = [*tab.slots, *tab.abbreviations]

    def rank(slot: SheetSlot) -> tuple[int, int, int]:
        group = slot.name.rpartition(".")[0]
        first = min(declared.index(s.name) for s in slots if s.name.rpartition(".")[0] == group)
        step = 0 if slot.field.presets and group else 2 if _given(tab, slot) else 1
        return first, step, declared.index(slot.name)

    return [slot.name for slot in sorted(slots, key=rank)]


def _beside(slot: SheetSlot, name: str) -> str:
    return ".".join((*slot.name.split(".")[:-1], name))


def _given(tab: Tab, slot: SheetSlot) -> bool:
    """Whether some preset beside it gives the field."""
    choice = tab.readable.get(_beside(slot, PRESET))
    presets = choice.field.presets.values() if choice else ()
    return any(slot.field.name in preset.values for preset in presets)


def _unit(tab: Tab, slot: SheetSlot, units: str) -> str:
    """The unit in which people usually give it: metres for a plan, and kgf/m² for a load."""
    if slot.name in _IN_PLAN:
        return "m"
    if units != "mks":
        return everyday_unit(slot.field, units)
    first, *inner = slot.steps
    path = (first.to, *(step.name for step in inner)) if first.to else (tab.name, slot.name)
    usual = ordinary_house()["stand_ins"].get(".".join(path).removeprefix(f"{PROJECT}."))
    numeral = read_numeral(usual) if isinstance(usual, str) and slot.numeric else None
    unit = numeral.unit if numeral else unit_of(slot.field.type, "mks")
    return unit.replace("2", "²").replace("3", "³")
