"""What the evaluator reads: frames of rows, their names, and columns over them."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from itertools import repeat
from sys import intern
from typing import Any

import numpy as np

from dictamen.base.records import Record
from dictamen.base.text import EMPTY, Text, format_number
from dictamen.evaluate.causes import Causes, Reason
from dictamen.evaluate.columns import (
    EVERY,
    NONE,
    UNKNOWN,
    Mask,
    ValueColumn,
    choose_cause,
    single,
    uniform,
)
from dictamen.evaluate.piers import WALL, WHOLE, PierRows, pier_rows
from dictamen.fields import PROJECT, Fields, element_of
from dictamen.packs.model import Variable

NOTHING: Record = {}
"""Stands for a record that is not there."""


class Frame:
    """Rows of one kind."""

    def __init__(
        self,
        records: Sequence[Record],
        find_parents: Callable[[], Any] | None = None,
        placeholder: Mask = NONE,
    ) -> None:
        """Without `find_parents`, there is one row for each of the frame around it."""
        self.records, self.size, self._find_parents = records, len(records), find_parents
        self.one_each = find_parents is None
        self.placeholder = placeholder
        """Rows that stand for a list that should be there and is not, such as a wall's loads."""

    @cached_property
    def parent(self) -> Any:
        """Each row's position in the frame around this one."""
        return self._find_parents() if self._find_parents else np.arange(self.size)


def field_of(records: Sequence[Record], name: str, absent: Any = None) -> Iterator[Any]:
    """One field of every record. This loop, kept in C, is most of the time of a large check."""
    return map(dict.get, records, repeat(intern(name)), repeat(absent))  # type: ignore[arg-type]


@dataclass(frozen=True, slots=True)
class Where:
    """A row as people name it. `part` is a row of an inner list other than the loads."""

    kind: str = PROJECT
    element: str | None = None
    storey: str | None = None
    case: str | None = None
    part: str | None = None
    singular: Text = field(default=EMPTY, compare=False, repr=False)
    """What one element of the kind is called."""
    pier: int | None = None
    """Its number along the wall, from 1, where the row is of one pier."""
    stretch: tuple[float, float] | None = field(default=None, compare=False)
    """Where the pier starts and ends along the wall, in the project's units."""

    @property
    def label(self) -> str | None:
        """The element's id, with the pier's place along it: 'M1 (0–100)'."""
        if self.stretch is None:
            return self.element
        start, end = (format_number(round(edge, 1), grouped=False) for edge in self.stretch)
        return f"{self.element}\xa0({start}–{end})"

    @property
    def names(self) -> tuple[str | None, ...]:
        return self.kind, self.element, self.storey, self.case, self.part


@lru_cache(maxsize=4096)
def not_given(fields: Fields, element: str, path: str) -> frozenset[Reason]:
    found = fields.locate(element, path)
    assert found is not None
    return frozenset([Reason("missing", field=path, label=found.label)])


class Dataset:
    """Numbers are in `system`, that of the rules."""

    def __init__(self, system: str, fields: Fields) -> None:
        self.system, self.fields = system, fields
        self.causes = Causes()
        self.words: dict[str, int] = {}
        self.presumed: set[Variable] = set()
        """What the pack supplied where there is no project to say."""
        self._places: dict[str, list[Where]] = {}
        self._frames: dict[str, Frame] = {}
        self._indices: dict[tuple[str, str], Any] = {}

    def build_frame(self, name: str) -> Frame:
        raise NotImplementedError

    def read(self, variable: Variable) -> ValueColumn:
        """The column of an input, as given."""
        raise NotImplementedError

    def override(self, variable: Variable) -> ValueColumn | None:
        """A value that is given in place of its definitions."""
        return None

    def frame(self, name: str) -> Frame:
        return self._frames.get(name) or self._frames.setdefault(name, self.build_frame(name))

    def index(self, inner: str, outer: str) -> Any:
        """For each row of `inner`, its row in `outer`."""
        if (inner, outer) not in self._indices:
            if inner == outer:
                rows = np.arange(self.frame(inner).size)
            else:
                rows = self.index(self.fields.lineage(inner)[1], outer)[self.frame(inner).parent]
            self._indices[inner, outer] = rows
        return self._indices[inner, outer]

    def one_each(self, inner: str, outer: str) -> bool:
        """Whether `inner` has one row for each of `outer`, in the same order."""
        return self.frame(inner).one_each and self.fields.lineage(inner)[1] == outer

    @cached_property
    def piers(self) -> PierRows | None:
        """None where no wall has piers listed, and none is set aside."""
        if "piers" not in self.frame(PROJECT).records[0].get("derived", NOTHING):
            return None
        return pier_rows(self.frame(WALL).records)

    def count(self, kind: str) -> int:
        """How many elements of a kind there are. The piers after the walls are not counted."""
        if self.piers and kind == WALL:
            return int(self.piers.subjects[WHOLE].sum())
        return self.frame(kind).size

    def count_among(self, kind: str, rows: Any) -> int:
        """How many elements some rows are of. A wall counts once, with all its piers."""
        if self.piers and kind == WALL:
            rows = self.piers.wall[rows]
        return len(np.unique(rows))

    def in_order(self, kind: str) -> list[int]:
        """The rows of a kind as a person lists them, with each wall's piers after it."""
        if self.piers and kind == WALL:
            return list(np.argsort(self.piers.wall, kind="stable").tolist())
        return list(range(self.frame(kind).size))

    def has_piers(self, frame: str) -> bool:
        """Whether a frame's rows may be of piers."""
        return self.piers is not None and element_of(frame) == WALL

    def of_subject(self, frame: str, subject: str) -> Mask:
        """The rows of a frame of walls that a rule with that subject is about."""
        assert self.piers is not None
        return uniform(self.piers.subjects[subject][self.index(frame, WALL)])

    def rows_with(self, frame: str, name: str, word: str) -> Mask:
        """The rows whose own field holds a word, whether or not any rule reads that field."""
        records = self.frame(frame).records
        if word not in filter(None, field_of(records, name)):
            return NONE
        return uniform(np.array([found == word for found in field_of(records, name)]))

    def word(self, text: str) -> int:
        return self.words.setdefault(text, len(self.words))

    def missing(self, element: str, path: str) -> int:
        return self.causes.of(not_given(self.fields, element, path))

    def column_of(self, values: Any, kind: str, missing: int) -> ValueColumn:
        """Numbers, words or truth values as a column, in which None is missing."""
        if kind == "text":
            distinct = dict.fromkeys(values)
            codes = {value: self.word(value) for value in distinct if value is not None}
            if len(codes) == len(distinct) == 1:
                return ValueColumn(np.float64(*codes.values()))
            values = list(map(codes.get, values))
        data = np.asarray(values, dtype=np.float64)
        if (same := single(data)) is not data:
            return ValueColumn(same)
        absent = uniform(np.isnan(data))
        return ValueColumn(UNKNOWN if absent is EVERY else data, choose_cause(absent, missing))

    def places(self, frame: str) -> list[Where]:
        if frame not in self._places:
            self._places[frame] = [self.where(frame, row) for row in range(self.frame(frame).size)]
        return self._places[frame]

    def where(self, frame: str, row: int) -> Where:
        if frame in self._places:
            return self._places[frame][row]
        rows, inner = self.frame(frame), self.fields.list_of(frame)
        record = rows.records[row]
        if frame == PROJECT:
            return self.named(frame)
        if inner is None:
            storey = record.get("id" if frame == "storey" else "storey")
            named = self.named(frame, element=record.get("id"), storey=storey)
            if "pier_start" in (own := record.get("derived", NOTHING)):
                return replace(
                    named, pier=own["pier"], stretch=(own["pier_start"], own["pier_end"])
                )
            return named
        around = self.where(inner.frame, parent := rows.parent.item(row))
        if record is NOTHING:
            return around
        label = record.get(inner.field.key) or f"#{row - rows.parent.searchsorted(parent) + 1}"
        _, element, storey, case, part = around.names
        case, part = (case or label, part) if inner.field.key == "case" else (case, part or label)
        return Where(
            around.kind, element, storey, case, part, around.singular, around.pier, around.stretch
        )

    def named(self, kind: str, **names: Any) -> Where:
        """A place by its names, whether or not the project has it."""
        return Where(kind, **names, singular=self.fields.elements[kind].singular)
