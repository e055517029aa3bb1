"""A result as JSON, written straight from its columns, a row to a line.

It holds what the rows' `to_dict` gives, without making an object for each of millions of rows.
"""

import json
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from itertools import count, repeat
from typing import Any, TextIO

import numpy as np

from dictamen.base.units import factor, unit_of
from dictamen.evaluate.causes import STATUSES
from dictamen.evaluate.checks import Outcome
from dictamen.evaluate.columns import EVERY, NONE, UNKNOWN, Mask, at_rows, meet, varies
from dictamen.evaluate.evaluation import Evaluation
from dictamen.evaluate.rows import citation_fields, place_fields
from dictamen.evaluate.store import NO_BRANCH
from dictamen.packs.model import Citation, Variable

_ROWS_AT_ONCE = 20_000
_STATUSES = [f', "status": "{status}"' for status in STATUSES]

_TENSION = {False: "", True: ', "in_tension": true'}

_Piece = str | list[str]
"""Part of a line: one text for all the rows, or one for each."""

_quoted = lru_cache(maxsize=8192, typed=True)(json.dumps)


def _members(fields: dict[str, Any]) -> str:
    return ", ".join([f'"{key}": {_quoted(value)}' for key, value in fields.items()])


@lru_cache(maxsize=8192)
def _named(rule: str | None, check: str | None, topic: str | None) -> str:
    return _members({"rule": rule, "check": check, "topic": topic})


@lru_cache(maxsize=8192)
def _cited(citation: Citation) -> str:
    return _members(citation_fields(citation))


@lru_cache(maxsize=8192)
def _branches_cited(variable: Variable) -> list[str]:
    citations = (case.citation for _, case in variable.branches)
    return [f'{_cited(own)}, "equation": {_quoted(own.equation or None)}' for own in citations]


def _each(column: Any, rows: Any, show: Callable[[Any], str]) -> _Piece:
    """A column's rows as text. Walls repeat their values, so each is printed only once."""
    if not varies(column):
        return show(column)
    values = column[rows].tolist()
    shown = {value: show(value) for value in set(values)}
    return list(map(shown.__getitem__, values))


def _numbers(column: Any, rows: Any, scale: float = 1) -> _Piece:
    """`_each` with no call of Python for each number. An unknown is null, and zero has no sign."""
    if not varies(column):
        return "null" if column != column else repr(float(column) * scale + 0.0)
    values = (column[rows] if scale == 1 else column[rows] * scale).tolist()
    distinct = [value + 0.0 for value in set(values) if value == value]
    shown = dict(zip(distinct, map(repr, distinct), strict=True))
    return list(map(shown.get, values, repeat("null")))


def _compared(outcome: Outcome, rows: Any, scale: float) -> tuple[_Piece, ...]:
    if outcome.demand is outcome.capacity is outcome.ratio is UNKNOWN:
        return (', "demand": null, "capacity": null, "ratio": null',)
    return (
        *(', "demand": ', _numbers(outcome.demand, rows, scale)),
        *(', "capacity": ', _numbers(outcome.capacity, rows, scale)),
        *(', "ratio": ', _numbers(outcome.ratio, rows)),
    )


def _lines(*pieces: _Piece) -> str:
    """The rows that some pieces make. At least one piece has a text for each row."""
    between, columns = [",\n"], []
    for piece in pieces:
        if type(piece) is str:
            between[-1] += piece
        else:
            between.append("")
            columns.append(piece)
    if len(columns) == 1:  # Most often only the place differs from row to row.
        before, after = between
        return f"{before}{(after + before).join(columns[0])}{after}"
    row: list[str] = [""] * (2 * len(columns) + 1)
    row[::2] = between
    parts = row * len(columns[0])
    for position, column in enumerate(columns):
        parts[2 * position + 1 :: len(row)] = column
    return "".join(parts)


def _batches(mask: Mask, size: int) -> list[Any]:
    """The marked rows, as slices or as arrays of positions."""
    if mask is NONE or not size:
        return []
    if mask is EVERY and size <= _ROWS_AT_ONCE:
        return [slice(size)]
    rows = None if mask is EVERY else mask.nonzero()[0]
    starts = range(0, size if rows is None else len(rows), _ROWS_AT_ONCE)
    spans = [slice(start, start + _ROWS_AT_ONCE) for start in starts]
    return spans if rows is None else [rows[span] for span in spans]


def write_result(
    result: Evaluation, head: dict[str, Any], stream: TextIO, progress: Callable[[int, int], None]
) -> None:
    """`progress` is told how many checks and values are written, and how many there are."""
    writer = _Writer(result)
    stored = result.evaluator.stored
    variables = [own for own in result.listed_variables() if stored[own].branch is not NO_BRANCH]
    done, total = count(1), len(result.outcomes) + len(variables) + len(result.assumptions)

    def write_list(key: str, groups: Iterable[Iterable[str]]) -> None:
        stream.write(f',\n"{key}": [')
        first = True
        for group in groups:
            for lines in group:
                stream.write(lines.removeprefix(",") if first else lines)
                first = False
            progress(next(done), total)
        stream.write("\n]")

    stream.write(json.dumps(head)[:-1])
    write_list("checks", map(writer.checks, result.outcomes))
    write_list("values", map(writer.values, variables))
    assumptions = (json.dumps(assumption.to_dict()) for assumption in result.assumptions)
    write_list("assumptions", ([_lines([assumption])] for assumption in assumptions))
    stream.write("}\n")


class _Writer:
    def __init__(self, result: Evaluation) -> None:
        self.result, self.evaluator, self.data = result, result.evaluator, result.evaluator.data
        self._places: dict[str, Any] = {}
        self._reasons = {0: ""}
        self._units: dict[str, tuple[float, str]] = {}

    def places(self, frame: str, rows: Any) -> list[str]:
        if frame not in self._places:
            if inner := self.data.fields.list_of(frame):
                self.data.places(inner.frame)  # Kept, as each of its rows starts from one of these.
            wheres = (self.data.where(frame, row) for row in range(self.data.frame(frame).size))
            self._places[frame] = np.array([_members(place_fields(at)) for at in wheres], object)
        places: list[str] = self._places[frame][rows].tolist()
        return places

    def reasons(self, cause: int) -> str:
        if cause not in self._reasons:
            listed = [reason.to_dict() for reason in self.evaluator.causes.reasons[cause]]
            self._reasons[cause] = f', "reasons": {json.dumps(listed)}'
        return self._reasons[cause]

    def unit(self, kind: str) -> tuple[float, str]:
        """What a kind's numbers are multiplied by, and the member that names their unit."""
        if kind not in self._units:
            units = self.result.project.units
            scale = factor(kind, self.evaluator.program.system, units)
            self._units[kind] = scale, f', "unit": {_quoted(unit_of(kind, units))}'
        return self._units[kind]

    def checks(self, outcome: Outcome) -> Iterator[str]:
        scale, unit = self.unit(outcome.check.kind if outcome.check else "")
        named = f"{{{_named(outcome.rule, outcome.name, outcome.topic)}, "
        cited, beside = f", {_cited(outcome.citation)}", self.result.beside(outcome)
        for rows in _batches(outcome.shown, self.data.frame(outcome.frame).size):
            yield _lines(
                named,
                self.places(outcome.frame, rows),
                cited,
                _each(outcome.status, rows, _STATUSES.__getitem__),
                *_compared(outcome, rows, scale),
                unit,
                _each(outcome.cause, rows, self.reasons),
                self.beside(beside, outcome.frame, rows) if beside else "",
                _each(self.result.in_tension(outcome), rows, _TENSION.__getitem__),
                "}",
            )

    def beside(self, variables: list[Variable], frame: str, rows: Any) -> list[str]:
        columns = []
        for variable in variables:
            at = self.data.index(frame, variable.frame)[rows]
            known = at_rows(self.evaluator.store(variable).column.known, at)
            shown = np.full(len(at), "", object)
            if np.count_nonzero(known):
                name, values, unit = self.amounts(variable, at[known])
                each = [values] if isinstance(values, str) else values
                shown[known] = [f"{{{name}{value}{unit}}}" for value in each]
            columns.append(shown.tolist())
        joined = (", ".join(filter(None, amounts)) for amounts in zip(*columns, strict=True))
        return [f', "beside": [{amounts}]' if amounts else "" for amounts in joined]

    def amounts(self, variable: Variable, rows: Any) -> tuple[str, _Piece, str]:
        column = self.evaluator.store(variable).column.data
        scale, unit = self.unit(variable.kind)
        if variable.kind in ("text", "boolean"):
            words = list(self.data.words) if variable.kind == "text" else [False, True]
            values = _each(column, rows, lambda number: _quoted(words[int(number)]))
        else:
            values = _numbers(column, rows, scale)
        return f'"name": {_quoted(variable.name)}, "value": ', values, unit

    def values(self, variable: Variable) -> Iterator[str]:
        stored = self.evaluator.store(variable)
        listed = meet(stored.defined, self.evaluator.listed(variable))
        for rows in _batches(listed, self.data.frame(variable.frame).size):
            cited = _each(stored.branch, rows, _branches_cited(variable).__getitem__)
            place = self.places(variable.frame, rows)
            yield _lines("{", place, ", ", cited, ", ", *self.amounts(variable, rows), "}")
