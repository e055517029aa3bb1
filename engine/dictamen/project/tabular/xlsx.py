"""A project as a workbook to fill in: headings with units and help, and drop-down lists."""

import io
from datetime import datetime
from itertools import pairwise
from typing import Any

import xlsxwriter
from xlsxwriter.utility import quote_sheetname, xl_col_to_name

from dictamen.base.records import Record
from dictamen.base.text import Text, tr
from dictamen.fields import Field
from dictamen.project.tabular.grid import (
    Grid,
    Value,
    choice_label,
    form_header,
    form_row,
    grids,
    help_of,
    table_rows,
)
from dictamen.project.tabular.layout import CHOICES, GUIDE, NO, NONE, YES, SheetSlot

_LAST_ROW = 1_048_575
# Past this many rows nobody fills a sheet in by hand, and empty columns only slow it down.
_TYPED_ROWS = 10_000
_HEADING = {"bold": True, "text_wrap": True, "align": "center", "valign": "vcenter", "border": 1}
STYLES: dict[str, dict[str, Any]] = {
    "heading": _HEADING | {"font_color": "white", "bg_color": "#1F3A5F", "border_color": "white"},
    "spare": _HEADING | {"bg_color": "#DCE4EE", "border_color": "white"},
    "group": {"bold": True, "bg_color": "#DCE4EE", "text_wrap": True, "valign": "top"},
    "number": {"align": "center"},
    "text": {"num_format": "@", "align": "center"},
    "entry": {
        "align": "left",
        "valign": "top",
        "text_wrap": True,
        "border": 1,
        "border_color": "#B8C2CE",
    },
    "label": {"text_wrap": True, "valign": "top"},
    "help": {"font_color": "#555555", "text_wrap": True, "valign": "top"},
    "link": {"font_color": "#0B57D0", "underline": 1, "valign": "top"},
}
_ADVICE = (
    tr(
        "Each list has a sheet, with a row for each item. Leave empty what you do not know: "
        "the checks that need it will say so."
    ),
    tr(
        "A number is in the unit of its heading, which you may change, or has its own: "
        "2.9 m, 10 t. Compression is positive."
    ),
    tr(
        "Point at a heading to see its help. Less usual fields are folded away: open them with the "
        "+ in the margin."
    ),
    tr("For notes of your own, add columns or sheets whose names start with #."),
)


class _Exact(float):
    """XlsxWriter formats a number with 16 digits, one fewer than a float may need."""

    def __format__(self, spec: str) -> str:
        return repr(float(self)).removesuffix(".0").upper()


def workbook(project: Record, root: Field, lang: str) -> bytes:
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream, {"in_memory": True}) as book:
        # A fixed date, so that one project always gives the same file.
        book.set_properties({"title": project["name"][:200], "created": datetime(2000, 1, 1)})
        _Writer(book, lang, project["units"], grids(project, root, lang)).write()
    return stream.getvalue()


class _Writer:
    def __init__(self, book: Any, lang: str, system: str, laid_out: list[Grid]) -> None:
        self.lang, self.system = lang, system
        self.styles = {name: book.add_format(style) for name, style in STYLES.items()}
        self.styles["text entry"] = book.add_format(STYLES["text"] | STYLES["entry"])
        self.grids = sorted(laid_out, key=lambda grid: not (grid.rows or grid.tab.field.core))
        self.sheets = {grid.tab: book.add_worksheet(grid.tab.title(lang)) for grid in self.grids}
        self.guide = book.add_worksheet(GUIDE(lang))
        self.choices = book.add_worksheet(CHOICES(lang))
        self.choices.hide()
        self.ranges: dict[tuple[str, ...], str] = {}

    def write(self) -> None:
        self.form(self.grids[0])
        for grid in self.grids[1:]:
            self.table(grid)
        self.write_guide()

    def put(self, sheet: Any, row: int, column: int, value: Value, style: str = "") -> None:
        """Text is written as text, whatever it starts with."""
        if isinstance(value, str) and value:
            sheet.write_string(row, column, value, self.styles.get(style))
        elif isinstance(value, int | float):
            sheet.write_number(row, column, _Exact(value), self.styles.get(style))
        elif style:
            sheet.write_blank(row, column, None, self.styles[style])

    def form(self, grid: Grid) -> None:
        sheet = self.sheets[grid.tab]
        for column, (heading, width) in enumerate(
            zip(form_header(self.lang), (52, 40, 10, 70), strict=True)
        ):
            sheet.set_column(column, column, width)
            self.put(sheet, 0, column, heading, "heading")
        sheet.freeze_panes(1, 0)
        sheet.outline_settings(True, False, False)
        folded = len(grid.shown) + 1
        for row, slot in enumerate((*grid.shown, *grid.spare), 1):
            label = "group" if slot.field.type == "object" else "label"
            styles = (label, "entry" if slot.numeric else "text entry", "label", "help")
            for column, value in enumerate(form_row(grid, slot, self.lang, self.system)):
                self.put(sheet, row, column, value, styles[column])
            self.offer(sheet, slot, (row, 1, row, 1))
            # A group's own row stays in view, with its fields folded under it.
            if row >= folded and len(slot.steps) > 1:
                sheet.set_row(row, None, None, {"level": 1, "hidden": True})
        for row, (slot, after) in enumerate(pairwise((*grid.shown[-1:], *grid.spare)), folded - 1):
            if len(after.steps) > 1 and (len(slot.steps) == 1 or row < folded):
                sheet.set_row(row, None, None, {"collapsed": True})

    def table(self, grid: Grid) -> None:
        sheet = self.sheets[grid.tab]
        slots = [*grid.shown, *(grid.spare if len(grid.rows) < _TYPED_ROWS else ())]
        header, *rows = table_rows(grid, slots, self.lang, self.system)
        for column, heading in enumerate(header):
            self.put(sheet, 0, column, heading, "heading" if column < len(grid.shown) else "spare")
        for column, slot in enumerate(slots):
            spare = column >= len(grid.shown)
            outline = {"level": min(len(slot.steps), 2), "hidden": True} if spare else {}
            if column == len(grid.shown) - 1 and column < len(slots) - 1:
                outline = {"collapsed": True}
            longest = max((len(str(row[column] or "")) for row in rows[:200]), default=0)
            width = min(max(12, len(str(header[column])) / 2.5 + 6, longest + 2), 40)
            # The Text format keeps a spreadsheet from making a time of 1:2:7, or a date of 1-2.
            style = self.styles["number" if slot.numeric else "text"]
            sheet.set_column(column, column, width, style, outline)
            note = f"{help_of(slot)(self.lang)}\n{slot.name}".strip()
            sheet.write_comment(0, column, note, {"width": 300, "height": 50 + len(note) // 2})
            self.offer(sheet, slot, (1, column, _LAST_ROW, column))
        for r, row in enumerate(rows, 1):
            for column, value in enumerate(row):
                self.put(sheet, r, column, value)
        sheet.set_row(0, 50)
        sheet.freeze_panes(1, max(1, len(grid.tab.links)))
        sheet.outline_settings(True, False, False)
        if grid.rows or grid.tab.field.core:
            sheet.set_tab_color("#1F3A5F")

    def offer(self, sheet: Any, slot: SheetSlot, cells: tuple[int, int, int, int]) -> None:
        if source := self.source(slot):
            # Only a warning: the reader takes other spellings too.
            sheet.data_validation(
                *cells, {"validate": "list", "source": source, "error_type": "warning"}
            )

    def source(self, slot: SheetSlot) -> str:
        """The range of cells that holds a slot's drop-down list."""
        field, lang = slot.field, self.lang
        if field.type == "ref":
            return self.keys_of(field.to)
        if slot.of:
            return self.keys_of(slot.of.name) if field.name == slot.of.field.key else ""
        words = {"boolean": (YES, NO), "object": (YES, NO), "list": (NONE,)}.get(field.type, ())
        options = (
            *(word(lang) for word in words),
            *(choice_label(slot, key, lang) for key in field.choices),
        )
        if options and options not in self.ranges:
            column = len(self.ranges)
            for row, option in enumerate(options):
                self.put(self.choices, row, column, option)
            self.ranges[options] = cell_range(CHOICES(lang), column, 1, len(options))
        return self.ranges.get(options, "")

    def keys_of(self, name: str) -> str:
        grid = next(grid for grid in self.grids if grid.tab.name == name)
        column = grid.shown.index(grid.tab.slots[grid.tab.field.key])
        return cell_range(
            grid.tab.title(self.lang), column, 2, min(len(grid.rows) + 500, _LAST_ROW)
        )

    def write_guide(self) -> None:
        sheet, lang = self.guide, self.lang
        sheet.set_column(0, 0, 34)
        sheet.set_column(1, 1, 100)
        for row, advice in enumerate(_ADVICE):
            sheet.merge_range(row, 0, row, 1, advice(lang), self.styles["label"])
            sheet.set_row(row, 32)
        for row, grid in enumerate(self.grids, len(_ADVICE) + 1):
            tab, title = grid.tab, grid.tab.title(lang)
            sheet.write_url(
                row, 0, f"internal:{quote_sheetname(title)}!A1", self.styles["link"], title
            )
            around = [step.label for holder in (*tab.holders, tab) for step in holder.steps]
            about = Text.join(
                ". ", (Text.join(" · ", around if around[1:] else ()), tab.field.help)
            )
            self.put(sheet, row, 1, about(lang), "help")


def cell_range(sheet: str, column: int, first: int, last: int) -> str:
    letters = xl_col_to_name(column)
    return f"={quote_sheetname(sheet)}!${letters}${first}:${letters}${last}"
