"""The result of checking a project: stored columns, from which rows are made on demand."""

import io
import json
import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, TextIO

import numpy as np

from dictamen.errors import InputError, Problem, suggest
from dictamen.evaluate.causes import (
    ERROR,
    FAIL,
    MANUAL,
    MISSING_DATA,
    OUT_OF_SCOPE,
    PASS,
    STATUSES,
)
from dictamen.evaluate.checks import Outcome, is_existing, run_checks, stage_of
from dictamen.evaluate.columns import Mask, meet, rows_of, take, uniform
from dictamen.evaluate.dataset import ProjectData
from dictamen.evaluate.evaluator import NO_BRANCH, Evaluator
from dictamen.evaluate.jsonout import write_result
from dictamen.evaluate.rows import Amount, Assumption, CheckRow, Plain, ValueRow
from dictamen.evaluate.rulings import Ruling
from dictamen.fields import list_of
from dictamen.formula.plain import to_text
from dictamen.packs.model import STAGES, Pack, Variable
from dictamen.project.model import Project
from dictamen.text import Text
from dictamen.units import factor, unit_of
from dictamen.version import VERSION

FORMAT = 1
INCOMPLETE = "incomplete"


def plain_value(evaluator: Evaluator, kind: str, number: float, units: str) -> Plain:
    """A column's number as text, a truth value, or a quantity in `units`."""
    if kind == "text":
        return list(evaluator.data.words)[int(number)]
    if kind == "boolean":
        return bool(number)
    return float(number) * factor(kind, evaluator.program.system, units)


def amount_at(evaluator: Evaluator, variable: Variable, row: int, units: str) -> Amount:
    number, cause = evaluator.store(variable).column.take(row)
    value = None if cause else plain_value(evaluator, variable.kind, number, units)
    return Amount(variable, value, unit_of(variable.kind, units))


def label_at(evaluator: Evaluator, variable: Variable, row: int) -> Text:
    """A value with several definitions is called what the one that gave it calls it."""
    branch = take(evaluator.store(variable).branch, row)
    return variable.label if branch == NO_BRANCH else variable.branches[branch][0].label


@dataclass(frozen=True, eq=False)
class Result:
    """Every view reads this, and computes nothing."""

    project: Project
    code: Pack
    stages: tuple[str, ...]
    strict: bool
    evaluator: Evaluator
    outcomes: tuple[Outcome, ...]
    computed: Mapping[Variable, Mask]
    """What the checks computed, with the rows where a default stood in."""
    review: tuple[Ruling, ...] = ()

    def __repr__(self) -> str:
        return f"<Result {self.code.id}: {self.verdict}>"

    @cached_property
    def counts(self) -> dict[str, int]:
        """The number of check rows with each status."""
        totals = np.zeros(len(STATUSES), np.int64)
        for outcome in self.outcomes:
            totals += np.bincount(self.statuses(outcome)[1], minlength=len(STATUSES))
        return dict(zip(STATUSES, totals.tolist(), strict=True))

    @cached_property
    def settled(self) -> dict[Outcome, set[int]]:
        """The manual and out-of-scope rows that a reviewer has accepted or dismissed."""
        return self._rows_under(ruling for ruling in self.review if ruling.settles)

    @cached_property
    def rejected(self) -> dict[Outcome, set[int]]:
        """The rows on which a reviewer's rejection stands."""
        return self._rows_under(ruling for ruling in self.review if ruling.rejects)

    def _rows_under(self, rulings: Iterable[Ruling]) -> dict[Outcome, set[int]]:
        rows: dict[Outcome, set[int]] = {}
        for outcome, row in (one for ruling in rulings for one in ruling.rows):
            rows.setdefault(outcome, set()).add(row)
        # A decision may be on a stage that this result leaves out.
        return {outcome: rows[outcome] for outcome in self.outcomes if outcome in rows}

    def open_rows(self, outcome: Outcome) -> tuple[Any, Any]:
        """`statuses`, without the rows that are settled."""
        rows, statuses = self.statuses(outcome)
        kept = ~np.isin(rows, list(self.settled[outcome])) if outcome in self.settled else ...
        return rows[kept], statuses[kept]

    @cached_property
    def open_counts(self) -> dict[str, int]:
        """`counts`, less the rows that are settled."""
        counts = dict(self.counts)
        for outcome, rows in self.settled.items():
            for row in rows:
                counts[STATUSES[take(outcome.status, row)]] -= 1
        return counts

    @property
    def verdict(self) -> str:
        """`pass`, `fail` or `incomplete`."""
        counts = self.open_counts
        if self.counts[FAIL] or any(ruling.rejects for ruling in self.review):
            return FAIL
        unsettled = (MISSING_DATA, OUT_OF_SCOPE, ERROR, *([MANUAL] if self.strict else []))
        doubt = any(counts[s] for s in unsettled) or any(ruling.reopens for ruling in self.review)
        return INCOMPLETE if doubt or not counts[PASS] else PASS

    @cached_property
    def checks(self) -> tuple[CheckRow, ...]:
        return tuple(self.iter_checks())

    @cached_property
    def values(self) -> tuple[ValueRow, ...]:
        return tuple(self.iter_values())

    def statuses(self, outcome: Outcome) -> tuple[Any, Any]:
        """The rows that an outcome lists, and the position in `STATUSES` of each one's status."""
        rows = rows_of(outcome.shown, self.evaluator.data.frame(outcome.frame).size)
        return rows, np.broadcast_to(take(outcome.status, rows), rows.shape)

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
            amount_at(evaluator, one, evaluator.data.index(outcome.frame, one.frame)[row], units)
            for one in self.beside(outcome)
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
        )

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
        return (one for one in variables if one.definitions and one in self.computed)

    def computed_rows(self, variable: Variable) -> Any:
        """The rows on which a definition gave a variable its value."""
        stored = self.evaluator.store(variable)
        computed = meet(stored.column.known, uniform(stored.branch != NO_BRANCH))
        return rows_of(computed, self.evaluator.data.frame(variable.frame).size)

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
            rows = rows_of(assumed, data.frame(variable.frame).size)
            if len(rows) and variable.source and variable.default is not None:
                places = tuple(map(data.places(variable.frame).__getitem__, rows.tolist()))
                default = to_text(variable.default)
                found.append(
                    Assumption(variable.source.path, variable.label, default, places, variable)
                )
        checked = (check for check in self.evaluator.program.checks if check.stage in self.stages)
        for frame in dict.fromkeys(check.frame for check in checked):
            if (inner := list_of(frame)) and not inner.field.expected and len(inner.steps) == 1:
                owners = enumerate(data.frame(inner.frame).records)
                bare = [row for row, owner in owners if inner.field.name not in owner]
                if places := tuple(map(data.places(inner.frame).__getitem__, bare)):
                    found.append(Assumption(inner.path, inner.label, "none", places))
        return tuple(sorted(found, key=lambda one: (one.field, one.assumed)))

    def head(self) -> dict[str, Any]:
        """The result without its rows."""
        review = {"review": [ruling.to_dict() for ruling in self.review]} if self.review else {}
        head = identity(self.project, self.code, self.stages, self.strict)
        return head | {"verdict": self.verdict, "counts": self.counts} | review

    def to_dict(self) -> dict[str, Any]:
        """The result in format 1, as `schemas/result.schema.json` describes it."""
        text = io.StringIO()
        self.write_json(text)
        return dict(json.loads(text.getvalue()))

    def write_json(
        self, stream: TextIO, progress: Callable[[int, int], None] | None = None
    ) -> None:
        """Write the result without holding it in memory. `progress` is told how far it is."""
        write_result(self, stream, progress or (lambda done, total: None))


def identity(project: Project, pack: Pack, stages: Iterable[str], strict: bool) -> dict[str, Any]:
    """All that a result depends on."""
    return {
        "format": FORMAT,
        "engine": VERSION,
        "code": {"id": pack.id, "sha256": pack.sha256},
        "project": {"name": project.name, "sha256": project.sha256},
        "units": project.units,
        "stages": list(stages),
        "strict": strict,
    }


def evaluate(
    project: Project, pack: Pack, stages: Iterable[str] | None = None, *, strict: bool = False
) -> Result:
    chosen = choose_stages(project.data, stages)
    program = pack.program(project.units)
    evaluator = Evaluator(program, ProjectData(project, program.system))
    for variable in program.variables.values():
        if any(stage_of(pack, one.citation) in chosen for one in variable.definitions):
            evaluator.store(variable)
    outcomes = tuple(run_checks(pack, evaluator, chosen))
    computed = {v: meet(stored.assumed, stored.used) for v, stored in evaluator.stored.items()}
    return Result(project, pack, chosen, strict, evaluator, outcomes, computed)


def choose_stages(project: Mapping[str, Any], asked: Iterable[str] | None) -> tuple[str, ...]:
    names = [asked] if isinstance(asked, str) else list(asked or ())
    for name in names:
        if name not in STAGES:
            cause = Text("Unknown stage '{s}'.", "Etapa desconocida '{s}'.").format(s=name)
            raise InputError(Problem(cause, suggest(name, STAGES)))
    names = names or ["design", *(["existing"] if is_existing(project) else [])]
    return tuple(stage for stage in STAGES if stage in names)
