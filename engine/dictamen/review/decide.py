"""Makes a decision on a result."""

import datetime
import uuid

from dictamen.base.errors import InputError, Problem
from dictamen.base.text import Text, tr
from dictamen.base.version import VERSION
from dictamen.evaluate.causes import MANUAL
from dictamen.evaluate.checks import CODE
from dictamen.evaluate.columns import take
from dictamen.evaluate.result import Result
from dictamen.evaluate.rows import CheckRow
from dictamen.evaluate.rulings import OBSERVATION, REJECT, Basis, Decision, Target
from dictamen.review.earlier_release import earlier_ruling
from dictamen.review.fingerprint import filed_hash, has_data_of, rule_hash
from dictamen.review.left_out import data_given
from dictamen.review.standing import apply_review, base_of
from dictamen.review.targets import DECIDABLE, Rows, is_stage_left_out, rows_of_target

__all__ = [
    "DECIDABLE",
    "apply_review",
    "decide",
    "is_on_data",
    "is_stage_left_out",
    "needs_note",
    "signature_problems",
    "target_of",
]


def target_of(result: Result, row: CheckRow) -> Target:
    """What a decision is about: one check on one element, under all cases and on all piers."""
    where = row.where
    key = row.citation.key
    return Target(result.code.id, key, row.outcome.name, where.kind, where.element, where.storey)


def needs_note(decision: str, rows: Rows) -> bool:
    """Whether a decision must give its reason. Only confirming a manual clause need not."""
    manual = all(take(outcome.status, row) == CODE[MANUAL] for outcome, row in rows)
    return decision in (REJECT, OBSERVATION) or not manual


def signature_problems(name: str, date: str | None) -> list[Problem]:
    """What is wrong with the reviewer's name and the date."""
    problems = []
    if not name.strip():
        blank = tr("It is empty.", context="a box of a form")
        problems.append(Problem(blank, place=tr("name")))
    try:
        _day(date)
    except ValueError:
        cause = tr("Write it as 2026-01-31.")
        problems.append(Problem(cause, place=tr("date")))
    return problems


def _day(date: str | None) -> datetime.date:
    if date:
        return datetime.date.fromisoformat(date)
    return datetime.date.today()


def is_on_data(decision: Decision, result: Result) -> bool:
    """Whether a result has the data that a decision judged."""
    rows = rows_of_target(result, decision.target, decision.decision)
    if has_data_of(decision, result, rows):
        return True
    review = [ruling.decision for ruling in result.review]
    earlier = earlier_ruling(result, decision, review if decision in review else [decision])
    return earlier is not None and earlier.changed in ((), ("rule",))


def decide(
    result: Result, target: Target, decision: str, note: str, name: str, date: str | None = None
) -> Decision:
    """A decision on a target, tied to the data and the rule that it judges."""
    rows = rows_of_target(result, target, decision)
    problems = []
    if not rows and (decision != OBSERVATION or target.clause not in result.code.catalogue):
        cause = tr("There is nothing to decide here.")
        remedy = tr(
            "Only a manual or out-of-scope clause takes a decision. Any takes an observation."
        )
        problems.append(Problem(cause, remedy, place=Text.same(target.clause)))
    problems += signature_problems(name, date)
    if not note.strip() and needs_note(decision, rows):
        cause = tr("This decision needs a note.")
        problems.append(Problem(cause, place=Text.same(target.clause or "—")))
    if problems:
        raise InputError(problems)
    data_sha256, worked_out = filed_hash(result, rows)
    given = {}
    if decision == REJECT:
        given = data_given(result, target, rows)
    spans = tuple(sorted(worked_out.items()))
    return Decision(
        id=uuid.uuid4().hex,
        target=target,
        decision=decision,
        note=note.strip(),
        name=name.strip(),
        date=_day(date).isoformat(),
        data_sha256=data_sha256,
        rule_sha256=rule_hash(result, target.clause, rows),
        basis=Basis(VERSION, base_of(result.code), spans, tuple(given.items())),
    )
