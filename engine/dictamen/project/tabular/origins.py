"""The cell that each value of a project came from."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from dictamen.base.errors import Problem
from dictamen.base.numerals import read_numeral
from dictamen.base.records import MutableRecord
from dictamen.base.text import Text
from dictamen.base.words import fold
from dictamen.base.yamlfile import Path
from dictamen.fields import Field
from dictamen.project.plausible import without_slip
from dictamen.project.tabular.classify import Part
from dictamen.sheets import SheetColumn
from dictamen.sheets.sheet import is_blank


class Origin(NamedTuple):
    """A row of a table. Its columns name the record's fields after `prefix`."""

    part: Part
    position: int
    prefix: str = ""


@dataclass(slots=True)
class Origins:
    """Records are known by their `id()`. A row that takes from others has several origins."""

    parts: list[Part]
    _own: dict[int, list[Origin]] = field(default_factory=dict)
    _indexed: set[Part] = field(default_factory=set)
    _inherited: dict[int, list[tuple[MutableRecord, str]]] = field(default_factory=dict)

    def inherit(self, record: MutableRecord, source: MutableRecord, prefix: str = "") -> None:
        self._inherited.setdefault(id(record), []).append((source, prefix))

    def of(self, record: MutableRecord) -> list[Origin]:
        """Its own rows, and then those that it takes from, the nearest first."""
        for part in self.parts:
            if part.records and part not in self._indexed:
                self._indexed.add(part)
                for position, read in enumerate(part.records):
                    self._own.setdefault(id(read), []).append(Origin(part, position))
        inherited = (
            origin._replace(prefix=origin.prefix + prefix)
            for source, prefix in self._inherited.get(id(record), ())
            for origin in self.of(source)
        )
        return [*self._own.get(id(record), ()), *inherited]

    def _column(self, record: MutableRecord, name: str) -> tuple[SheetColumn, int] | None:
        """Where a field is typed, or else where it could be."""
        found = (
            (column, position)
            for part, position, prefix in self.of(record)
            if (column := part.columns.get(prefix + name))
        )
        return min(found, key=lambda pair: is_blank(pair[0].cells[pair[1]]), default=None)

    def cell(self, record: MutableRecord, name: str) -> tuple[str, Text]:
        """The file and the place of a field."""
        if found := self._column(record, name):
            column, position = found
            return column.sheet.file, column.sheet.place(column.rows[position], column.index)
        part, position, _ = self.of(record)[0]
        return part.sheet.file, part.sheet.place(part.rows[position] if part.tab.holder else None)

    def problem(self, record: MutableRecord, name: str, cause: Text, remedy: Text) -> Problem:
        file, place = self.cell(record, name)
        return Problem(cause, remedy, file, place=place)

    def _follow(self, document: MutableRecord, path: Path) -> tuple[MutableRecord, str, Any]:
        """The last row on a path, the dotted name of the rest, and the value there."""
        value: Any = document
        record, names = document, list[str]()
        for step in path:
            value = value[step] if isinstance(step, int) else value.get(step, {})
            if isinstance(step, str):
                names.append(step)
            elif self.of(value):
                record, names = value, []
        return record, ".".join(names), value

    def typed_at(self, document: MutableRecord, path: Path) -> tuple[object, int, int] | None:
        """The sheet, row and column of the cell that holds a value."""
        record, name, _ = self._follow(document, path)
        if (found := self._column(record, name)) is None:
            return None
        column, position = found
        return column.sheet, column.rows[position], column.index

    def placed(self, document: MutableRecord, problem: Problem) -> Problem:
        """Puts the sheet and the cell before the place of a problem in the document."""
        record, name, value = self._follow(document, problem.path)
        file, place = self.cell(record, name)
        if (found := self._column(record, name)) and _converted(*found, value):
            problem = without_slip(problem)
        return replace(problem, file=file, place=Text.join(", ", (place, problem.place)))

    def _describing(
        self, record: MutableRecord, reference: Field
    ) -> Iterator[tuple[MutableRecord, SheetColumn]]:
        for part, position, _ in self.of(record):
            for name, column in part.columns.items():
                if name.startswith(f"{reference.name}.") and not is_blank(column.cells[position]):
                    yield part.records[position], column

    def describer(self, record: MutableRecord, reference: Field) -> MutableRecord:
        """The nearest row that describes a record's material: its own, or its type's."""
        return next(self._describing(record, reference))[0]

    def heading_of(self, record: MutableRecord, reference: Field) -> str:
        """What the sheet calls the material, in English or else in Spanish."""
        heading, label = next(self._describing(record, reference))[1].heading, reference.label
        return label.en if fold(heading).startswith(fold(label.en)) else label.es


def _converted(column: SheetColumn, position: int, value: Any) -> bool:
    """Whether a cell's number reached the project in another unit than it was typed in."""
    typed = column.cells[position]
    numeral = read_numeral(typed) if isinstance(typed, str) else None
    return (
        bool(numeral.unit or value not in map(float, numeral.readings.values()))
        if numeral
        else typed != value
    )
