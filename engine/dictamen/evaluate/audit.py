"""Runs the audit of a project's data. Only its findings become rows of the result."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from dictamen.base.text import Text, tr
from dictamen.evaluate.causes import MANUAL, MISSING_DATA, PASS, Reason
from dictamen.evaluate.checks import CODE, Outcome, run_check
from dictamen.evaluate.columns import EVERY, NONE, meet, take, uniform, without
from dictamen.evaluate.evaluator import Evaluator
from dictamen.evaluate.own_numbers import of_typed_numbers
from dictamen.evaluate.project_data import ProjectData
from dictamen.evaluate.unit_slips import slip_checks
from dictamen.fields import PROJECT
from dictamen.packs.model import AUDIT, Citation, Pack
from dictamen.project.presets import claims_of

PRESETS = Citation("D.8", borrowed_from=AUDIT)
_CLAIMED = tr("The preset values are those of the drawings, the materials and the norms in force")
_REMOVED = tr(
    "The amendment drops the check of §{clause}, which its catalogue still asks for: {label}"
)


@dataclass(frozen=True, slots=True)
class AuditSummary:
    """What the audit compared and found to agree, and what it lacked the data to compare."""

    agreed: tuple[Outcome, ...] = ()
    not_compared: tuple[Outcome, ...] = ()
    lacking: tuple[Reason, ...] = ()
    """Each field that a comparison lacked, once."""

    def to_dict(self) -> dict[str, Any]:
        return {
            "agreed": [outcome.name for outcome in self.agreed],
            "not_compared": [outcome.name for outcome in self.not_compared],
            "lacking": [reason.field for reason in self.lacking],
        }

    @property
    def lacking_labels(self) -> tuple[Text, ...]:
        labels = (
            reason.label.map(lambda side: side.rpartition(" · ")[2]) for reason in self.lacking
        )
        return tuple(dict.fromkeys(labels))


def run_audit(pack: Pack, evaluator: Evaluator) -> tuple[list[Outcome], AuditSummary]:
    """The findings, and the summary of the rest. Call it once the code's checks have run."""
    program = evaluator.program.audit
    if program is None:
        return [], AuditSummary()
    findings, agreed, not_compared = (
        [*_removed(pack, evaluator), *_presets(evaluator)],
        [],
        [],
    )
    lacking: dict[str, Reason] = {}
    with np.errstate(all="ignore"):
        checks = (*program.checks, *slip_checks(evaluator))
        outcomes = [run_check(check, evaluator) for check in checks]
    for outcome in (outcome for outcome in outcomes if outcome.shown is not NONE):
        untested = meet(outcome.shown, uniform(outcome.status == CODE[MISSING_DATA]))
        found = without(without(outcome.shown, untested), uniform(outcome.status == CODE[PASS]))
        if outcome.check:
            found = of_typed_numbers(outcome.check, evaluator, found)
        if found is not NONE:
            findings.append(replace(outcome, shown=found))
        if untested is not NONE:
            not_compared.append(outcome)
            lacking |= {reason.field: reason for reason in _reasons(evaluator, outcome, untested)}
        elif found is NONE:
            agreed.append(outcome)
    return findings, AuditSummary(tuple(agreed), tuple(not_compared), tuple(lacking.values()))


def _removed(pack: Pack, evaluator: Evaluator) -> Iterator[Outcome]:
    """An amendment that means to drop a check says so by restating the clause in its catalogue."""
    for check in pack.removed:
        clause = pack.catalogue.get(check.citation.key)
        if check.citation.key in pack.restated or not evaluator.data.frame(check.element).size:
            continue
        if (check.stage or (clause.stage if clause else "design")) == "design":
            label = _REMOVED.format(clause=check.citation.clause, label=check.label or check.name)
            citation = Citation("D.1.3", borrowed_from=AUDIT)
            cause = evaluator.causes.one(Reason("limit", clause=citation.clause, label=label))
            status = evaluator.causes.status_index(cause)
            yield Outcome(
                label, citation, PROJECT, status, EVERY, cause, name=check.name, topic=AUDIT
            )


def _presets(evaluator: Evaluator) -> Iterator[Outcome]:
    """All that a project takes from presets is confirmed at once."""
    data = evaluator.data
    claims = claims_of(data.project) if isinstance(data, ProjectData) else []
    named = dict.fromkeys(claim.choice.choices[claim.key] for claim in claims if claim.kept)
    if named:
        note = Text.same("{n}.").format(n=Text.join("; ", named))
        yield Outcome(_CLAIMED, PRESETS, PROJECT, CODE[MANUAL], note=note)


def _reasons(evaluator: Evaluator, outcome: Outcome, rows: Any) -> Iterator[Reason]:
    causes = take(outcome.cause, rows) if np.ndim(rows) else outcome.cause
    for cause in np.flatnonzero(np.bincount(np.ravel(causes))).tolist():
        yield from evaluator.causes.reasons[cause]
