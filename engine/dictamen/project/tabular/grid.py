"""A project's data laid out in rows and columns, for a workbook or CSV files to hold."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from dictamen.base.records import Record
from dictamen.base.text import Text, tr
from dictamen.base.units import unit_of
from dictamen.fields import Field, choice_names
from dictamen.project.tabular.layout import NO, NONE, NUMBER, YES, SheetSlot, Tab, tab_names, tabs
from dictamen.project.tabular.project_sheet import FIELD, HELP, UNIT, VALUE
from dictamen.project.tabular.read import row_name
from dictamen.sheets.csvfile import write_csv

Value = str | float | None


@dataclass(frozen=True, slots=True)
class Grid:
    """A sheet's rows, each by the names of its slots."""

    tab: Tab
    rows: list[dict[str, Value]]
    shown: list[SheetSlot]
    """The slots of the core fields, and all that hold a value."""
    spare: list[SheetSlot]

    @property
    def numbered(self) -> bool:
        """A row with no values would not be seen without its number."""
        return not all(self.rows)


def grids(project: Record, root: Field, lang: str) -> list[Grid]:
    rows: dict[Tab, list[dict[str, Value]]] = {tab: [] for tab in tabs(root)}
    inner = {(tab.holder, tab.field): tab for tab in tabs(root)}

    def add(tab: Tab, record: Record, links: dict[str, Value], position: int) -> None:
        row = dict(links)
        rows[tab].append(row)
        for slot, value in _flat(tab, record, ""):
            if slot.field.type != "list" or not value:
                row[slot.name] = _written(slot, value, lang)
                continue
            held = inner[tab, slot.field]
            own = [link for link in held.links if link.of is tab]
            named = links | {step.name: record.get(step.field.name) for step in own[1:]}
            named |= {step.name: row_name(tab, record, position) for step in own[:1]}
            for number, entry in enumerate(value):
                add(held, entry, named, number)

    add(tabs(root)[0], project, {}, 0)
    return [_grid(tab, rows[tab]) for tab in tabs(root)]


def _flat(tab: Tab, record: Record, prefix: str) -> Iterator[tuple[SheetSlot, Any]]:
    for name, value in record.items():
        if isinstance(value, dict) and value:
            yield from _flat(tab, value, f"{prefix}{name}.")
        else:
            yield tab.slots[prefix + name], value


def _written(slot: SheetSlot, value: Any, lang: str) -> Value:
    match slot.field.type:
        case "choice":
            return choice_label(slot, value, lang)
        case "boolean":
            return (YES if value else NO)(lang)
        case "object":
            return YES(lang)
        case "list":
            return NONE(lang)
    written: Value = value
    return written


def choice_label(slot: SheetSlot, key: str, lang: str) -> str:
    label = slot.field.choices[key](lang)
    return label if choice_names(slot.field).get(label) == key else key


def _grid(tab: Tab, rows: list[dict[str, Value]]) -> Grid:
    used = set().union(*rows)
    # A list that few projects have is all on show, as whoever opens its sheet wants its fields.
    usual = [
        slot
        for slot in tab.slots.values()
        if slot.field.type not in ("object", "list")
        and (slot.of or slot.field.core or (tab.holder and not tab.field.core))
    ]
    shown = list(dict.fromkeys([*usual, *(s for s in tab.slots.values() if s.name in used)]))
    spare = [s for s in tab.slots.values() if s not in shown and s.field.type != "list"]
    # A group's own column heads its folded fields. One with none folded needs no such column.
    heads = {step for slot in spare if slot.field.type != "object" for step in slot.steps}
    return Grid(tab, rows, shown, [slot for slot in spare if slot.field in heads])


def help_of(slot: SheetSlot) -> Text:
    if slot.of:
        return tr("As written in the sheet '{s}'.").format(s=slot.of.title)
    hint = tr("Filling in any of its fields declares it; 'yes' declares it with none.")
    return Text.join(" ", (slot.field.help, *([hint] if slot.field.type == "object" else [])))


def form_header(lang: str) -> list[str]:
    return [heading(lang) for heading in (FIELD, VALUE, UNIT, HELP)]


def form_row(grid: Grid, slot: SheetSlot, lang: str, system: str) -> list[Value]:
    value, unit = grid.rows[0].get(slot.name), unit_of(slot.field.type, system)
    return [grid.tab.heading(slot, lang), value, unit, help_of(slot)(lang)]


def table_rows(grid: Grid, slots: list[SheetSlot], lang: str, system: str) -> Iterator[list[Value]]:
    """The header, and then the data."""
    numbered = grid.numbered
    yield [*(grid.tab.heading(slot, lang, system) for slot in slots), *[NUMBER] * numbered]
    for number, row in enumerate(grid.rows, 1):
        yield [*(row.get(slot.name) for slot in slots), *[number] * numbered]


def csv_folder(project: Record, root: Field, lang: str) -> dict[str, bytes]:
    """The content of each file. Lists that are rare and empty get none."""
    own, *lists = grids(project, root, lang)
    form = [form_row(own, slot, lang, project["units"]) for slot in own.shown]
    files = {f"{own.tab.name}.csv": write_csv([form_header(lang), *form])}
    for grid in lists:
        if grid.rows or grid.tab.field.core:
            short = grid.tab.field.name
            name = short if tab_names(root).get(short) is grid.tab else grid.tab.name
            files[f"{name}.csv"] = write_csv(table_rows(grid, grid.shown, lang, project["units"]))
    return files
