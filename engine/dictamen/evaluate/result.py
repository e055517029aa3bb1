"""The result of checking a project: its rows, the decisions on them, and the verdict."""

import io
import json
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import Any, TextIO

import numpy as np

from dictamen.base.cache import collector_paused
from dictamen.base.errors import InputError, Problem, suggest
from dictamen.base.progress import doing
from dictamen.base.text import Text, tr
from dictamen.base.version import VERSION
from dictamen.evaluate.audit import AuditSummary, run_audit
from dictamen.evaluate.causes import (
    ERROR,
    FAIL,
    MANUAL,
    MISSING_DATA,
    OUT_OF_SCOPE,
    PASS,
    STATUSES,
)
from dictamen.evaluate.checks import Outcome
from dictamen.evaluate.columns import EVERY, meet, take, varies
from dictamen.evaluate.defaults import doubt_defaults
from dictamen.evaluate.evaluation import Evaluation, with_values_said
from dictamen.evaluate.evaluator import Evaluator
from dictamen.evaluate.listing import is_existing, run_checks, stage_of
from dictamen.evaluate.project_data import ProjectData
from dictamen.evaluate.result_json import write_result
from dictamen.evaluate.rulings import Ruling, UnusedAcceptances
from dictamen.packs.model import STAGES, Pack, Program, Variable
from dictamen.project.load import load_project
from dictamen.project.model import Project

FORMAT = 1
INCOMPLETE = "incomplete"


@dataclass(frozen=True, eq=False)
class Result(Evaluation):
    """Every view reads this, and computes nothing."""

    review: tuple[Ruling, ...] = ()
    audit: AuditSummary = field(default_factory=AuditSummary)
    unused_acceptances: UnusedAcceptances | None = None

    def __repr__(self) -> str:
        return f"<Result {self.code.id}: {self.verdict}>"

    @property
    def partial(self) -> bool:
        """The project holds only some elements, so the verdict is not on a building."""
        return bool(self.project.data.get("partial"))

    @cached_property
    def counts(self) -> dict[str, int]:
        """The number of check rows with each status."""
        totals = [0] * len(STATUSES)
        for outcome in self.outcomes:
            if varies(outcome.status) or varies(outcome.shown):
                listed = outcome.status if outcome.shown is EVERY else self.statuses(outcome)[1]
                for status, rows in enumerate(np.bincount(listed).tolist()):
                    totals[status] += rows
            elif outcome.shown:
                totals[outcome.status] += self.evaluator.data.frame(outcome.frame).size
        return dict(zip(STATUSES, totals, strict=True))

    @cached_property
    def settled(self) -> dict[Outcome, set[int]]:
        """The rows that a reviewer has accepted or dismissed, and those that cannot apply."""
        exempt = {outcome: set(self.statuses(outcome)[0].tolist()) for outcome in self.exempt}
        return self._rows_under(ruling for ruling in self.review if ruling.settles) | exempt

    @cached_property
    def rejected(self) -> dict[Outcome, set[int]]:
        """The rows on which a reviewer's rejection stands."""
        return self._rows_under(ruling for ruling in self.review if ruling.rejects)

    def _rows_under(self, rulings: Iterable[Ruling]) -> dict[Outcome, set[int]]:
        rows: dict[Outcome, set[int]] = {}
        for outcome, row in (row for ruling in rulings for row in ruling.rows):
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

    def head(self) -> dict[str, Any]:
        """The result without its rows."""
        review = {"review": [ruling.to_dict() for ruling in self.review]} if self.review else {}
        head = identity(self.project, self.code, self.stages, self.strict)
        return head | {"verdict": self.verdict, "counts": self.counts} | review | self._caveats()

    def _caveats(self) -> dict[str, Any]:
        removed = [{"clause": c.citation.clause, "check": c.name} for c in self.code.removed]
        warnings = [
            {
                "path": list(warning.path),
                "message": Text.join(" ", (warning.cause, warning.remedy)).en,
            }
            for warning in self.project.warnings
        ]
        optional = {
            "model": self.project.data.get("derived", {}).get("model"),
            "partial": self.partial,
            "audit": self.evaluator.program.audit and self.audit.to_dict(),
            "removed": removed,
            "unused_acceptances": self.unused_acceptances and self.unused_acceptances.count,
        }
        return {key: value for key, value in optional.items() if value} | {"warnings": warnings}

    def to_dict(self) -> dict[str, Any]:
        """The result in format 1, as `schemas/result.schema.json` describes it."""
        text = io.StringIO()
        self.write_json(text)
        return dict(json.loads(text.getvalue()))

    def write_json(
        self, stream: TextIO, progress: Callable[[int, int], None] | None = None
    ) -> None:
        """Write the result without holding it in memory. `progress` is told how far it is."""
        write_result(self, self.head(), stream, progress or (lambda done, total: None))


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


@lru_cache(maxsize=16)
def _defined_in(pack: Pack, program: Program, stages: tuple[str, ...]) -> list[Variable]:
    return [
        variable
        for variable in program.variables.values()
        if any(stage_of(pack, definition.citation) in stages for definition in variable.definitions)
    ]


@collector_paused()
def evaluate(
    project: Project, pack: Pack, stages: Iterable[str] | None = None, *, strict: bool = False
) -> Result:
    """Run a code's checks and its audit on a project, with the loads that it has."""
    project = load_project(project, pack.fields)
    chosen = choose_stages(project.data, stages)
    program = pack.program(project.units)
    evaluator = Evaluator(program, ProjectData(project, program.system))
    doing(tr("Checking"))
    evaluator.store_all(_defined_in(pack, program, chosen))
    outcomes = doubt_defaults(run_checks(pack, evaluator, chosen), evaluator)
    outcomes = [with_values_said(outcome, evaluator, project.units) for outcome in outcomes]
    computed = {v: meet(stored.assumed, stored.used) for v, stored in evaluator.stored.items()}
    findings, audit = run_audit(pack, evaluator) if "design" in chosen else ([], AuditSummary())
    rows = (*findings, *outcomes)
    return Result(project, pack, chosen, strict, evaluator, rows, computed, audit=audit)


def choose_stages(project: Mapping[str, Any], asked: Iterable[str] | None) -> tuple[str, ...]:
    """The stages asked for, or else those that suit the project."""
    names = [asked] if isinstance(asked, str) else list(asked or ())
    for name in names:
        if name not in STAGES:
            cause = tr("Unknown stage '{s}'.").format(s=name)
            raise InputError(Problem(cause, suggest(name, STAGES)))
    names = names or ["design", *(["existing"] if is_existing(project) else [])]
    return tuple(stage for stage in STAGES if stage in names)
