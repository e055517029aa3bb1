"""Sheets to a project as written, with the cell that each value came from."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import islice
from typing import Any

from dictamen.base.errors import InputError, Problem, suggest
from dictamen.base.records import MutableRecord
from dictamen.base.text import Text, tr
from dictamen.base.units import SYSTEMS
from dictamen.base.words import as_typed
from dictamen.fields import Field
from dictamen.project.normalise import system_named
from dictamen.project.schema import FORMAT
from dictamen.project.tabular.abbreviations import Expander
from dictamen.project.tabular.classify import Part, sort_sheets
from dictamen.project.tabular.layout import NUMBER, SheetSlot, Tab, described, tabs
from dictamen.project.tabular.origins import Origins
from dictamen.project.tabular.values import in_metres, read_values
from dictamen.sheets import CellReader, Sheet

Key = tuple[str | None, ...]


@dataclass(frozen=True)
class Written:
    """`problems` are those of single cells, whose values are left out of `document`."""

    document: MutableRecord
    origins: Origins
    problems: list[Problem]
    warnings: list[Problem]

    def in_its_cell(self, problem: Problem) -> Problem:
        """Puts the sheet and the cell before the place of a problem in the document."""
        return self.origins.placed(self.document, problem)

    def once_per_cell(self, problems: Iterable[Problem]) -> list[Problem]:
        """A value that many walls share is at fault only once."""
        first: dict[object, Problem] = {}
        for problem in problems:
            cell = self.origins.typed_at(self.document, problem.path)
            first.setdefault((cell, problem.cause) if cell else problem, problem)
        return list(first.values())

    @property
    def sheets(self) -> dict[str, str]:
        """The sheet for each list and column. What walls lack otherwise goes with their types."""
        found: dict[str, str] = {}
        for part in sorted(self.origins.parts, key=lambda part: not part.of_types):
            found.setdefault(part.tab.name, part.sheet.name)
        for part in self.origins.parts:
            for name in () if part.of_types else part.headed:
                found.setdefault(f"{part.tab.name}.{name}", part.sheet.name)
        return found


def read_project_sheets(sheets: Sequence[Sheet], file: str, root: Field) -> Written:
    parts, warnings = sort_sheets(sheets, root)
    document: MutableRecord = {"format": FORMAT}
    problems: list[Problem] = []
    expander = Expander(document, root, Origins(parts), problems)
    reader = _Reader(_system(parts, file), document, problems, warnings, expander)
    for tab in tabs(root):
        for part in parts:
            if part.tab is tab:
                reader.read(part)
        if tab.holder and not tab.holders:
            expander.after(tab.field)
    expander.finish()
    return Written(document, expander.origins, problems, warnings)


def _system(parts: list[Part], file: str) -> str:
    own = [part for part in parts if not part.tab.holder]
    column = next((part.columns["units"] for part in own if "units" in part.columns), None)
    if column and (system := system_named(column.cells[0])):
        return system
    remedy = tr(
        "The sheet 'Project' needs a row 'units', with mks (kgf, cm) or si (N, mm) beside it. "
        "'dictamen init' writes a workbook to start from."
    )
    cause = tr("Nothing says which units the project is in.")
    if column:
        raise InputError(column.problem(cause, suggest(str(column.cells[0]), SYSTEMS), 0))
    raise InputError(own[0].sheet.problem(cause, remedy) if own else Problem(cause, remedy, file))


@dataclass(slots=True)
class _Reader:
    system: str
    document: MutableRecord
    problems: list[Problem]
    warnings: list[Problem]
    expander: Expander
    held: dict[tuple[int, Tab], dict[str, list[MutableRecord]]] = field(default_factory=dict)
    """The rows of each list of each record, by their names."""
    denied: set[tuple[int, str]] = field(default_factory=set)
    """The groups and lists of each record that it says it does not have."""

    def read(self, part: Part) -> None:
        tab = part.tab
        columns = [
            (tab.readable[name], column) for name, column in part.columns.items() if name != NUMBER
        ]
        cells = CellReader((column for slot, column in columns if slot.numeric), self.problems)
        records: list[MutableRecord] = [{} for _ in part.rows] if tab.holder else [self.document]
        links: dict[SheetSlot, Sequence[Any]] = {}
        read = []
        # Groups and lists come last, to be held against the fields that they have.
        for slot, column in sorted(columns, key=lambda pair: pair[0].field.type in _GROUPS):
            values = read_values(cells, column, slot, self.system)
            read.append((slot, column, values))
            if slot.of:
                links[slot] = values
                continue
            for position, (record, value) in enumerate(zip(records, values, strict=True)):
                if value is not None and not self.put(record, slot, value):
                    cells.refuse(column.problem(*_DENIED, position))
        part.records.extend(records)
        if doubt := in_metres(read, self.system):
            self.warnings.insert(0, doubt)
        if part.of_types:
            self.expander.types += filter(None, records)
        elif tab.holder:
            self.attach(part, records, links, cells)

    def put(self, record: MutableRecord, slot: SheetSlot, value: Any) -> bool:
        kind, name = slot.field.type, slot.field.name
        if kind == "list" or (kind == "object" and not value):
            self.denied.add((id(record), slot.name))
        if kind == "object" and not value:
            for step in slot.steps[:-1]:
                record = record.get(step.name, {})
            return name not in record
        for step in slot.steps[:-1]:
            record = record.setdefault(described(step) if step.type == "ref" else step.name, {})
        if kind in _GROUPS:
            record.setdefault(name, {} if kind == "object" else [])
        else:
            record[name] = value
        return True

    def attach(
        self,
        part: Part,
        records: list[MutableRecord],
        links: dict[SheetSlot, Sequence[Any]],
        cells: CellReader,
    ) -> None:
        tab, nothing = part.tab, [None] * len(records)
        keys = (
            zip(*(links.get(slot, nothing) for slot in tab.links), strict=True)
            if tab.links
            else [()] * len(records)
        )
        numbered = NUMBER in part.columns and not any(f.required for f in tab.field.fields.values())
        lists: dict[Key, list[MutableRecord] | None] = {}
        for position, (key, record) in enumerate(zip(keys, records, strict=True)):
            if not (record or any(key) or numbered):
                continue
            if key not in lists:
                try:
                    lists[key] = self.list_of(tab, key)
                except _Unattached as error:
                    lists[key] = None
                    cells.refuse(error.at(part, position))
            if (listed := lists[key]) is not None:
                listed.append(record)

    def list_of(self, tab: Tab, key: Key) -> list[MutableRecord]:
        holder = self.document
        for outer in tab.holders:
            named = [
                (slot, name) for slot, name in zip(tab.links, key, strict=True) if slot.of is outer
            ]
            holder = self.find(holder, outer, named)
        names = [step.name for step in tab.steps]
        if any((id(holder), ".".join(names[: n + 1])) in self.denied for n in range(len(names))):
            cause = tr("There are rows for '{l}', which is declared not to be there.")
            raise _Unattached(cause.format(l=tab.field.label), _DENIED[1], None)
        for name in names[:-1]:
            holder = holder.setdefault(name, {})
        listed: list[MutableRecord] = holder.setdefault(names[-1], [])
        return listed

    def find(
        self, holder: MutableRecord, tab: Tab, named: list[tuple[SheetSlot, str | None]]
    ) -> MutableRecord:
        """A row of a list by its name and, where that repeats, by its storey."""
        if (id(holder), tab) not in self.held:
            rows: Any = holder
            for step in tab.steps:
                rows = rows.get(step.name, {})
            index = self.held[id(holder), tab] = {}
            for position, row in enumerate(rows):
                index.setdefault(row_name(tab, row, position), []).append(row)
        index, (slot, name) = self.held[id(holder), tab], named[0]
        if name is None:
            cause = tr("The row does not name its '{h}'.")
            raise _Unattached(
                cause.format(h=slot.label),
                tr("Fill it in on every row."),
                slot,
            )
        if not (found := index.get(name)):
            cause = tr("'{l}' has no '{v}'.").format(l=tab.field.label, v=name)
            raise _Unattached(cause, suggest(name, islice(index, 2000)), slot)
        for slot, group in named[1:]:
            if group is None:
                found = [row for row in found if id(row) not in self.expander.copies] or found
            same = [row for row in found if row.get(slot.field.name) == group]
            if not same and group:
                alike = [
                    row
                    for row in found
                    if as_typed(row.get(slot.field.name, "")) == as_typed(group)
                ]
                same = alike if len(alike) == 1 else []
            if not same and (group is not None or len(found) > 1):
                cause = (
                    tr("'{v}' is only in {h} {all}.")
                    if group
                    else tr("'{v}' repeats in {h} {all}.")
                )
                groups = ", ".join(str(row.get(slot.field.name, "—")) for row in found[:12])
                raise _Unattached(
                    cause.format(v=name, h=slot.label, all=groups),
                    tr("Name one of them."),
                    slot,
                )
            found = same or found
        return found[0]


_GROUPS = ("object", "list")
_DENIED = (
    tr("It says no, but some of its fields are filled in."),
    tr("Correct one of the two."),
)


def row_name(tab: Tab, row: Mapping[str, Any], position: int) -> str:
    """How the rows that it holds name a row."""
    return str(row.get(tab.field.key) or f"#{position + 1}")


class _Unattached(Exception):
    def __init__(self, cause: Text, remedy: Text, link: SheetSlot | None) -> None:
        self.cause, self.remedy, self.link = cause, remedy, link

    def at(self, part: Part, position: int) -> Problem:
        if self.link and (column := part.columns.get(self.link.name)):
            return column.problem(self.cause, self.remedy, position)
        return part.sheet.problem(self.cause, self.remedy, part.rows[position])
