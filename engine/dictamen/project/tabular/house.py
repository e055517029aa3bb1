"""The short workbook of a house: a few sheets, with nothing hidden or folded."""

import io
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any

import xlsxwriter

from dictamen.base.text import EMPTY, Text, tr
from dictamen.base.units import KINDS, scale
from dictamen.project.tabular.grid import choice_label, help_of
from dictamen.project.tabular.layout import NO, REPEATS, WALL_TYPE, WALL_TYPES, YES, SheetSlot, Tab
from dictamen.project.tabular.project_sheet import FIELD, HELP, UNIT, VALUE
from dictamen.project.tabular.xlsx import STYLES, cell_range

_TYPES = (tr("All"), Text.same("A"), Text.same("B"))
_UNNAMED = tr("Unnamed house")
_ROWS = 300
_LONGEST_LIST = 255
# Advice for the full workbook, whose headings are in the project's own units.
_WITH_ITS_UNIT = re.compile(r" ?(Write it with its unit|Escríbal[oa] con su unidad), .*?\.(?= |$)")
_GIVEN = tr("May be left to the preset.")
_NOTES = {
    "name": tr(
        "Fill in the white cells of each sheet that the house needs. A grey one may be left to a "
        "preset, or is for some houses only."
    ),
    "units": tr(
        "Those of the report. Each cell is in the unit beside it, or may have its own: 2.9 m."
    ),
    "system": tr(
        "Fill in the column 'All'. In A and B, type only what differs in the walls of that type."
    ),
    "masonry.fm": tr("Optional."),
    "masonry.vm": tr("Optional."),
}
_ONE_STOREY = tr("Leave it empty in a house of one storey.")


@dataclass(frozen=True, slots=True)
class Offer:
    """One of the office's values for a field, and what it is `of`: a zone, or a kind of slab."""

    of: Text
    value: Any


@dataclass(frozen=True, slots=True)
class HouseEntry:
    """A row of a form, or a column of a table."""

    tab: Tab
    slot: SheetSlot
    unit: str
    of_preset: bool
    """A preset beside it may give its value."""
    only: Text = EMPTY
    """When it is needed, unless it is always."""
    value: Any = None
    """What it comes filled in with."""
    offers: Sequence[Offer] = ()

    @property
    def is_spare(self) -> bool:
        return self.of_preset or bool(self.only)


@dataclass(frozen=True, slots=True)
class HouseForm:
    project: Sequence[HouseEntry]
    wall_types: Sequence[HouseEntry]
    tables: Mapping[Tab, Sequence[HouseEntry]]
    units: str
    """The system that the entries' values are in."""
    combinations: Sequence[Mapping[str, Any]] = ()
    is_of_the_office: bool = False
    """Whether what is filled in are the office's usual values."""


def house_workbook(form: HouseForm, lang: str) -> bytes:
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream, {"in_memory": True}) as book:
        book.set_properties({"created": datetime(2000, 1, 1)})
        writer = _HouseWriter(book, form, lang)
        writer.form(form.project[0].tab.title, form.project, (VALUE,))
        writer.form(WALL_TYPES, form.wall_types, _TYPES)
        for tab, entries in form.tables.items():
            writer.table(tab, entries)
    return stream.getvalue()


class _HouseWriter:
    def __init__(self, book: Any, house: HouseForm, lang: str) -> None:
        self.book, self.house, self.lang = book, house, lang

    def style(self, name: str, **more: Any) -> Any:
        return self.book.add_format(STYLES[name] | more)

    def entry_style(self, entry: HouseEntry) -> Any:
        """The Text format keeps a spreadsheet from making a time of 1:2:7."""
        text = {} if entry.slot.numeric else {"num_format": "@"}
        return self.style("entry", **text, **({"bg_color": "#EEF1F5"} if entry.is_spare else {}))

    def cell(self, entry: HouseEntry, value: Any) -> str | float:
        """A value as a person would type it for the entry."""
        field = entry.slot.field
        if field.type in KINDS:
            return float(f"{value / scale(entry.unit, field.type, self.house.units):.10g}")
        if isinstance(value, bool):
            return (YES if value else NO)(self.lang)
        if field.choices:
            return choice_label(entry.slot, value, self.lang)
        return value if entry.slot.numeric else str(value)

    def fill(self, sheet: Any, at: tuple[int, int], entry: HouseEntry, value: Any) -> None:
        """Text is written as text, whatever it starts with."""
        if value is not None:
            cell = self.cell(entry, value)
            write = sheet.write_string if isinstance(cell, str) else sheet.write_number
            write(*at, cell, self.entry_style(entry))

    def offered(self, entry: HouseEntry) -> list[str]:
        cells = (self.cell(entry, offer.value) for offer in entry.offers)
        return [cell if isinstance(cell, str) else f"{cell:g}" for cell in cells]

    def of_the_office(self, entry: HouseEntry) -> Text:
        """What the help says of the office's values for an entry."""
        if entry.offers and entry.slot.field.type != "text":
            cells = zip(entry.offers, self.offered(entry), strict=True)
            listed = "; ".join(f"{offer.of(self.lang)}, {cell}" for offer, cell in cells)
            return tr("The office's: {values}.").format(values=listed)
        if entry.slot.name == "name" and self.house.is_of_the_office:
            return tr("What is filled in are the office's usual values: change what differs.")
        return EMPTY

    def form(self, title: Text, entries: Sequence[HouseEntry], values: Sequence[Text]) -> None:
        sheet, lang, count = self.book.add_worksheet(title(self.lang)), self.lang, len(values)
        widths = (58, *[44 if count == 1 else 30] * count, 9, 80 if count == 1 else 60)
        for column, heading in enumerate((FIELD, *values, UNIT, HELP)):
            sheet.set_column(column, column, widths[column])
            sheet.write_string(0, column, heading(lang), self.style("heading"))
        group = None
        for row, entry in enumerate(entries, 1):
            slot = entry.slot
            opens = slot.steps[:-1] != group
            group, rule = slot.steps[:-1], {"top": 1} if opens else {}
            label = self.style("label", bold=opens and bool(slot.field.presets), **rule)
            sheet.write_string(row, 0, entry.tab.heading(slot, lang), label)
            for column in range(1, count + 1):
                sheet.write_blank(row, column, None, self.entry_style(entry))
            self.fill(sheet, (row, 1), entry, entry.value)
            if slot.name == "name":
                sheet.write_string(row, 1, _UNNAMED(lang), self.entry_style(entry))
            sheet.write_string(row, count + 1, entry.unit, self.style("label", indent=1, **rule))
            sheet.write_string(row, count + 2, self.help(entry), self.style("help", **rule))
            sheet.set_row(row, 15 * (1 + len(self.help(entry)) // (widths[-1] - 6)))
            self.offer(sheet, entry, (row, 1, row, count))
        self.finish(sheet)

    def help(self, entry: HouseEntry) -> str:
        slot = entry.slot
        sources = {preset.source for preset in slot.field.presets.values()}
        note = _ONE_STOREY if slot.field.name == "storey" else _NOTES.get(slot.name)
        source = sources if len(sources) == 1 else ()
        parts = (entry.only, note, self.of_the_office(entry), help_of(slot), *source)
        said = " ".join(part(self.lang) for part in parts if part)
        return _WITH_ITS_UNIT.sub("", said) if entry.unit else said

    def table(self, tab: Tab, entries: Sequence[HouseEntry]) -> None:
        sheet = self.book.add_worksheet(tab.title(self.lang))
        for column, entry in enumerate(entries):
            unit = f" ({entry.unit})" if entry.unit else ""
            heading = tab.heading(entry.slot, self.lang) + unit
            style = self.style("number" if entry.slot.numeric else "text")
            sheet.set_column(column, column, 22 if entry.slot.field.presets else 14, style)
            sheet.write_string(
                0, column, heading, self.style("spare" if entry.is_spare else "heading")
            )
            if note := f"{self.help(entry)} {_GIVEN(self.lang) if entry.of_preset else ''}".strip():
                sheet.write_comment(0, column, note, {"width": 300, "height": 50 + len(note) // 2})
            self.offer(sheet, entry, (1, column, _ROWS, column))
            self.fill(sheet, (1, column), entry, entry.value)
            for row, factors in enumerate(self.house.combinations, 1):
                if tab.name == "combinations":
                    self.fill(sheet, (row, column), entry, factors.get(entry.slot.name))
        if tab.field.element == "storey":
            sheet.write_string(1, 0, "1", self.style("text"))
            sheet.write_number(1, 1, 1, self.style("number"))
        sheet.set_row(0, 50)
        self.finish(sheet)

    def finish(self, sheet: Any) -> None:
        sheet.freeze_panes(1, 1)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)

    def offer(self, sheet: Any, entry: HouseEntry, cells: tuple[int, int, int, int]) -> None:
        if source := self.source(entry):
            # Only a warning: the reader takes other spellings too.
            sheet.data_validation(
                *cells, {"validate": "list", "source": source, "error_type": "warning"}
            )

    def source(self, entry: HouseEntry) -> str | list[str]:
        slot, field, lang = entry.slot, entry.slot.field, self.lang
        if field is WALL_TYPE:
            return f"='{WALL_TYPES(lang)}'!$C$1:${chr(ord('A') + len(_TYPES))}$1"
        if field is REPEATS or field.name == "storey" or slot.of:
            kind = "storey" if field.name != "id" else "wall"
            tab = next(tab for tab in self.house.tables if tab.field.element == kind)
            return cell_range(tab.title(lang), 0, 2, _ROWS)
        if field.type == "boolean":
            return [YES(lang), NO(lang)]
        # A list that is written in the cell's rule is short, and split at its commas.
        options: list[str] = []
        labels = [choice_label(slot, key, lang) for key in field.choices]
        if field.type == "text":
            labels = self.offered(entry)
        for label in (label.replace(",", "") for label in labels):
            if len(",".join((*options, label))) <= _LONGEST_LIST:
                options.append(label)
        return options
