"""What the rules computed: stored columns, from which rows are made on demand."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Any

import numpy as np

from dictamen.base.text import Text
from dictamen.base.units import factor, unit_of
from dictamen.evaluate.causes import FAIL, MANUAL, STATUSES
from dictamen.evaluate.checks import CODE, Outcome
from dictamen.evaluate.columns import NONE, Mask, at_rows, meet, rows_of, take, uniform
from dictamen.evaluate.dataset import Where, field_of
from dictamen.evaluate.defaults import blanks_behind
from dictamen.evaluate.evaluator import Evaluator
from dictamen.evaluate.rows import Amount, Assumption, CheckRow, Plain, ValueRow
from dictamen.evaluate.store import NO_BRANCH
from dictamen.fields import PROJECT, Fields, element_of
from dictamen.formula.plain import to_text
from dictamen.packs.model import Pack, Program, Variable
from dictamen.project.model import Project


def plain_value(evaluator: Evaluator, kind: str, number: float, units: str) -> Plain:
    """A column's number as text, a truth value, or a quantity in `units`."""
    if kind == "text":
        return list(evaluator.data.words)[int(number)]
    if kind == "boolean":
        return bool(number)
    return float(number) * factor(kind, evaluator.program.system, units)


def amount_at(evaluator: Evaluator, variable: Variable, row: int, units: str) -> Amount:
    """A value on one row, in the units asked for."""
    number, cause = evaluator.store(variable).column.take(row)
    value = None if cause else plain_value(evaluator, variable.kind, number, units)
    return Amount(variable, value, unit_of(variable.kind, units))


def label_at(evaluator: Evaluator, variable: Variable, row: int) -> Text:
    """A value with several definitions is called what the one that gave it calls it."""
    branch = take(evaluator.store(variable).branch, row)
    return variable.label if branch == NO_BRANCH else variable.branches[branch][0].label


def with_values_said(outcome: Outcome, evaluator: Evaluator, units: str) -> Outcome:
    """A manual check's note, after the sentence in which it states values of the project."""
    if outcome.check is None or not (spec := outcome.check.spec).shows:
        return outcome
    variables = {name: evaluator.program.variable(PROJECT, name) for name in spec.shows}
    amounts = {name: amount_at(evaluator, value, 0, units) for name, value in variables.items()}
    if any(amount.value is None for amount in amounts.values()):
        return outcome
    said = spec.says.format(**{name: amount.brief for name, amount in amounts.items()})
    return replace(outcome, note=Text.join(" ", (said, outcome.note)))


def _on_whole_walls(assumption: Assumption) -> Assumption:
    """What is assumed of a pier is assumed of its wall, where it would be typed."""
    if all(place.pier is None for place in assumption.places):
        return assumption
    places = (replace(place, pier=None, stretch=None) for place in assumption.places)
    return replace(assumption, places=tuple(dict.fromkeys(places)))


@lru_cache(maxsize=64)
def _frames_checked(program: Program, stages: tuple[str, ...]) -> list[str]:
    return list(dict.fromkeys(check.frame for check in program.checks if check.stage in stages))


@dataclass(frozen=True, eq=False, repr=False)
class Evaluation:
    """The checks, values and assumptions of one project under one code."""

    project: Project
    code: Pack
    stages: tuple[str, ...]
    strict: bool
    evaluator: Evaluator
    outcomes: tuple[Outcome, ...]
    computed: Mapping[Variable, Mask]
    """What the checks computed, with the rows where a default stood in."""

    @property
    def fields(self) -> Fields:
        """Those of the project and of the code."""
        return self.evaluator.data.fields

    @cached_property
    def checks(self) -> tuple[CheckRow, ...]:
        return tuple(self.iter_checks())

    @cached_property
    def values(self) -> tuple[ValueRow, ...]:
        return tuple(self.iter_values())

    def statuses(self, outcome: Outcome) -> tuple[Any, Any]:
        """The rows that an outcome lists, and the position in `STATUSES` of each one's status."""
        rows = rows_of(outcome.shown, self.evaluator.data.frame(outcome.frame).size)
        return rows, at_rows(outcome.status, rows)

    @cached_property
    def exempt(self) -> dict[Outcome, Text]:
        """The manual checks that cannot apply to this project, each with the reason."""
        found, program = {}, self.evaluator.program
        for outcome in self.outcomes:
            if outcome.status is not CODE[MANUAL]:
                continue
            if (clause := self.code.catalogue.get(outcome.citation.key)) and clause.unless:
                reason = program.find(PROJECT, clause.unless)
                if reason and amount_at(self.evaluator, reason, 0, program.system).value is True:
                    found[outcome] = reason.label
        return found

    def check_row(self, outcome: Outcome, row: int) -> CheckRow:
        evaluator, check, units = self.evaluator, outcome.check, self.project.units
        kind = check.kind if check else ""
        scale = factor(kind, evaluator.program.system, units)
        demand, capacity, ratio = (
            None if math.isnan(number := float(take(column, row))) else number * by
            for column, by in (
                (outcome.demand, scale),
                (outcome.capacity, scale),
                (outcome.ratio, 1),
            )
        )
        beside = (
            amount_at(
                evaluator, beside, evaluator.data.index(outcome.frame, beside.frame)[row], units
            )
            for beside in self.beside(outcome)
        )
        return CheckRow(
            evaluator.data.where(outcome.frame, row),
            outcome.citation,
            row,
            outcome,
            STATUSES[take(outcome.status, row)],
            demand,
            capacity,
            ratio,
            unit_of(kind, units),
            evaluator.causes.reasons[take(outcome.cause, row)],
            tuple(amount for amount in beside if amount.value is not None),
            bool(take(self.in_tension(outcome), row)),
        )

    def in_tension(self, outcome: Outcome) -> Mask:
        """The rows of a check of shear that fail while their wall or pier is in tension."""
        if outcome.topic != "shear" or outcome.frame != "wall.loads":
            return NONE
        return meet(uniform(outcome.status == CODE[FAIL]), self._lifted)

    @cached_property
    def _lifted(self) -> Mask:
        loads = self.evaluator.data.frame("wall.loads").records
        return uniform(np.fromiter(field_of(loads, "P", 0.0), np.float64, len(loads)) < 0)

    def iter_checks(self) -> Iterator[CheckRow]:
        for outcome in self.outcomes:
            for row in self.statuses(outcome)[0].tolist():
                yield self.check_row(outcome, row)

    def beside(self, outcome: Outcome) -> list[Variable]:
        """The values that a check shows beside its status."""
        if outcome.check is None or outcome.check.spec.manual:
            return []
        spec = outcome.check.spec
        return [self.evaluator.program.variable(spec.element, name) for name in spec.beside]

    def listed_variables(self) -> Iterator[Variable]:
        """The values that the checks computed, each after those that it uses."""
        variables = self.evaluator.program.variables.values()
        return (
            variable for variable in variables if variable.definitions and variable in self.computed
        )

    def computed_rows(self, variable: Variable) -> Any:
        """The rows on which a definition gave a variable its value."""
        defined = meet(self.evaluator.store(variable).defined, self.evaluator.listed(variable))
        return rows_of(defined, self.evaluator.data.frame(variable.frame).size)

    def value_rows(self, variable: Variable) -> Iterator[ValueRow]:
        evaluator, branches = self.evaluator, variable.branches
        for row in self.computed_rows(variable).tolist():
            citation = branches[take(evaluator.store(variable).branch, row)][1].citation
            amount = amount_at(evaluator, variable, row, self.project.units)
            yield ValueRow(evaluator.data.where(variable.frame, row), citation, row, amount)

    def iter_values(self) -> Iterator[ValueRow]:
        for variable in self.listed_variables():
            yield from self.value_rows(variable)

    @cached_property
    def assumptions(self) -> tuple[Assumption, ...]:
        """Each default that a formula read, and each optional list that was taken to be empty."""
        data, found = self.evaluator.data, []
        for variable, assumed in self.computed.items():
            if assumed is NONE or not variable.source or variable.default is None:
                continue
            if len(rows := rows_of(assumed, data.frame(variable.frame).size)):
                places = tuple(map(data.places(variable.frame).__getitem__, rows.tolist()))
                default = to_text(variable.default)
                found.append(
                    Assumption(variable.source.path, variable.label, default, places, variable)
                )
        blanks: dict[Variable, dict[Where, None]] = {}
        for outcome in self.outcomes:
            for variable, failing in blanks_behind(outcome, self.evaluator):
                kind = element_of(outcome.frame)
                reached = self.evaluator.gathered(failing, outcome.frame, kind)
                at = (data.where(kind, row) for row in rows_of(reached, data.frame(kind).size))
                blanks.setdefault(variable, {}).update(dict.fromkeys(at))
        found += [
            Assumption(variable.source.path, variable.label, "none", tuple(failing))
            for variable, failing in blanks.items()
            if variable.source and variable.default is None
        ]
        for frame in _frames_checked(self.evaluator.program, self.stages):
            if (
                (inner := self.fields.list_of(frame))
                and not inner.field.expected
                and len(inner.steps) == 1
            ):
                owners = enumerate(data.frame(inner.frame).records)
                bare = [row for row, owner in owners if inner.field.name not in owner]
                if data.has_piers(inner.frame):
                    bare = [row for row in bare if data.where(inner.frame, row).pier is None]
                if places := tuple(map(data.places(inner.frame).__getitem__, bare)):
                    found.append(Assumption(inner.path, inner.label, "none", places))
        found = list(map(_on_whole_walls, found))
        return tuple(sorted(found, key=lambda assumption: (assumption.field, assumption.assumed)))
