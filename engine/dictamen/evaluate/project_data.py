"""Reads a project's records into frames, and each field into a column."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache, partial, reduce
from itertools import chain, count
from operator import iadd, itemgetter
from sys import intern
from typing import Any, TypeVar

import numpy as np

from dictamen.base.records import Record
from dictamen.base.units import factor
from dictamen.evaluate.causes import Reason
from dictamen.evaluate.columns import (
    EVERY,
    UNKNOWN,
    ValueColumn,
    choose_cause,
    is_clear,
    uniform,
)
from dictamen.evaluate.dataset import NOTHING, Dataset, Frame, field_of, not_given
from dictamen.fields import PROJECT, Field, Fields, notations
from dictamen.packs.model import Variable
from dictamen.project.model import Project
from dictamen.project.notation import read_notation

T = TypeVar("T")

_BLOCK = 512
"""So many records stay in the processor's cache while one field after another is read from them."""


def _gathered(
    into: Callable[[Iterator[Any]], T], records: Sequence[Record], name: str, absent: Any
) -> T:
    """`into(field_of(...))`, a third faster where every record has the field."""
    try:
        return into(map(itemgetter(intern(name)), records))
    except KeyError:
        return into(field_of(records, name, absent))


def _number_columns(records: Sequence[Record], names: Sequence[str]) -> dict[str, Any]:
    """An array for each of some numeric fields, with NaN where a record lacks it."""
    columns = {name: np.empty(len(records)) for name in names}
    for start in range(0, len(records), _BLOCK):
        block = records[start : start + _BLOCK]
        array = partial(np.fromiter, dtype=np.float64, count=len(block))
        for name, column in columns.items():
            column[start : start + _BLOCK] = _gathered(array, block, name, math.nan)
    return columns


def _numbered(numbers: dict[str | None, int], size: int, names: Iterator[Any]) -> Any:
    return np.fromiter(map(numbers.__getitem__, names), np.intp, size)


@dataclass(frozen=True, slots=True, eq=False)
class _Route:
    """The way from an element to a field, and what is said to be missing at each stop."""

    frame: str
    steps: tuple[Field, ...]
    missing: frozenset[Reason]
    named: tuple[tuple[tuple[Field, ...], frozenset[Reason]], ...]
    """The thing to add is `bond_beam`, not the width of a bond beam that is not there."""
    no_list: frozenset[Reason]


@lru_cache(maxsize=4096)
def _route(fields: Fields, element: str, path: str) -> _Route:
    found, names = fields.locate(element, path), path.split(".")
    assert found is not None
    start = len(names) - len(found.steps)

    def lacking(depth: int) -> frozenset[Reason]:
        return not_given(fields, element, ".".join(names[: start + depth]))

    named = tuple(
        (found.steps[:depth], lacking(depth))
        for depth in range(len(found.steps) - 1, 0, -1)
        if found.steps[depth - 1].type != "object"
    )
    no_list = lacking(0) if start else frozenset()
    return _Route(found.frame, found.steps, lacking(len(found.steps)), named, no_list)


def _elements(project: Project, field: Field) -> Sequence[Record]:
    """A list's rows. A kind that groups another also has every group that the other names."""
    listed: Sequence[Record] = project.data.get(field.name, ())
    named = dict.fromkeys(
        record.get(field.element)
        for other in project.fields.elements.values()
        if other.parent == field.element
        for record in project.data.get(other.name, ())
    )
    if not named:
        return listed
    known = {record["id"]: record for record in listed}
    return [known.get(name, {"id": name}) for name in dict.fromkeys((*named, *known))]


def _groups(project: Project, records: Sequence[Record], parent: str) -> Any:
    if parent == PROJECT:
        return np.zeros(len(records), np.intp)
    groups = _elements(project, project.fields.elements[parent])
    rows = {name: row for row, name in enumerate(field_of(groups, "id"))}
    return np.fromiter(map(rows.__getitem__, field_of(records, parent)), np.intp, len(records))


class ProjectData(Dataset):
    """A project's records as frames of rows, and its fields as columns."""

    def __init__(self, project: Project, system: str) -> None:
        super().__init__(system, project.fields)
        self.project = project
        self._reached: dict[tuple[str, tuple[Field, ...]], tuple[Sequence[Record], Any]] = {}
        self._referenced: dict[str, dict[str, Record]] = {}
        self._keys: dict[int, set[str]] = {}
        self._numbers: dict[int, dict[str, Any]] = {}
        self._columns: dict[_Route, ValueColumn] = {}

    def build_frame(self, name: str) -> Frame:
        if name == PROJECT:
            return Frame([self.project.data], lambda: None)
        if inner := self.fields.list_of(name):
            return self._inner_frame(inner.frame, inner.steps)
        field = self.fields.elements[name]
        records = _elements(self.project, field)
        return Frame(records, partial(_groups, self.project, records, field.parent))

    def _inner_frame(self, outer: str, steps: tuple[Field, ...]) -> Frame:
        holders, rows = self._reach(outer, steps[:-1])
        if rows is None:
            with suppress(KeyError, ValueError):  # Unless each list has exactly one row.
                return Frame([only for (only,) in map(itemgetter(intern(steps[-1].name)), holders)])
        lists: list[Any] = _gathered(list, holders, steps[-1].name, ())
        lists = lists if rows is None else [lists[row] for row in rows.tolist()]
        sizes = np.fromiter(map(len, lists), np.intp, len(lists))
        lacking = (sizes == 0) & steps[-1].expected
        for row in np.flatnonzero(lacking).tolist():
            lists[row] = (NOTHING,)
        parent = np.repeat(np.arange(len(lists)), sizes + lacking)
        records: list[Record] = reduce(iadd, lists, [])
        return Frame(records, lambda: parent, uniform(lacking[parent]))

    def _reach(self, frame: str, steps: tuple[Field, ...]) -> tuple[Sequence[Record], Any]:
        """The objects at the end of `steps`, and which of them each row of the frame leads to.

        Past a reference there is one object for each id, so each is read only once.
        """
        if not steps:
            return self.frame(frame).records, None
        if (frame, steps) not in self._reached:
            (holders, rows), step = self._reach(frame, steps[:-1]), steps[-1]
            if step.type == "object":
                reached = list(field_of(holders, step.name, NOTHING))
            else:
                distinct: dict[str | None, int] = defaultdict(count().__next__)
                picks = _gathered(
                    partial(_numbered, distinct, len(holders)), holders, step.name, None
                )
                reached = [self._expand(step, text) for text in distinct]
                rows = picks if rows is None else picks[rows]
            self._reached[frame, steps] = (reached, rows)
        return self._reached[frame, steps]

    def _expand(self, step: Field, text: str | None) -> Record:
        if text is None:
            return NOTHING
        if step.type in notations()["types"]:
            return read_notation(step.type, text, self.project.units)
        if step.to not in self._referenced:
            self._referenced[step.to] = {row["id"]: row for row in self.project.data[step.to]}
        return self._referenced[step.to][text]

    def _anywhere(self, holders: Sequence[Record], name: str) -> bool:
        """Whether any record has a field. Most fields of a norm are in none."""
        if holders and name in holders[0]:
            return True
        if id(holders) not in self._keys:
            self._keys[id(holders)] = set(chain.from_iterable(holders))
        return name in self._keys[id(holders)]

    def _number(self, holders: Sequence[Record], name: str) -> Any:
        """A numeric field's array. A list too long for the cache gives its others in that pass."""
        read = self._numbers.setdefault(id(holders), {})
        if name not in read:
            names = [name]
            if not read and len(holders) > _BLOCK:
                names += (key for key, value in holders[0].items() if type(value) is float)
            read |= _number_columns(holders, names)
        return read[name]

    def _values(self, frame: str, steps: tuple[Field, ...], missing: int) -> ValueColumn:
        (holders, rows), field = self._reach(frame, steps[:-1]), steps[-1]
        if not self._anywhere(holders, field.name):
            return ValueColumn(UNKNOWN, missing)
        if field.type in ("object", "list"):
            there = [
                True if record or record == {} else None for record in field_of(holders, field.name)
            ]
            column = self.column_of(there, field.kind, missing)
        elif field.kind == "text":
            column = self.column_of(list(field_of(holders, field.name)), field.kind, missing)
        elif len(holders) == 1:  # Half of a house's fields are of its building or its masonry.
            number = np.float64(holders[0][field.name])
            return ValueColumn(number, 0 if number == number else missing)
        else:
            column = self.column_of(self._number(holders, field.name), field.kind, missing)
        if len(holders) == 1:
            return column.take(0)
        return column if rows is None else column.take(rows)

    def read(self, variable: Variable) -> ValueColumn:
        """Each field is read once, however many symbols stand for it."""
        assert variable.source is not None
        route = _route(self.fields, variable.element, variable.source.path)
        if route not in self._columns:
            self._columns[route] = self._read(route)
        return self._columns[route]

    def _read(self, route: _Route) -> ValueColumn:
        frame, causes = route.frame, self.causes
        data, cause = self._values(frame, route.steps, causes.of(route.missing))
        for steps, lacking in route.named if is_clear(cause) is not EVERY else ():
            holders, rows = self._reach(frame, steps)
            absent = uniform(np.array([holder is NOTHING for holder in holders], bool)[rows])
            cause = choose_cause(absent, causes.of(lacking), cause)
        if route.no_list:
            cause = choose_cause(self.frame(frame).placeholder, causes.of(route.no_list), cause)
        if self.project.units != self.system:
            data = data * factor(route.steps[-1].kind, self.project.units, self.system)
        return ValueColumn(data, cause)
