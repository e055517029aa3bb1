"""What keeps a project from passing: one finding for each cause, however many rows it touches."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np

from dictamen.evaluate.causes import (
    ERROR,
    FAIL,
    MISSING_DATA,
    OUT_OF_SCOPE,
    STATUSES,
    Reason,
    among,
)
from dictamen.evaluate.checks import CODE, Outcome
from dictamen.evaluate.columns import NONE, Mask, join, meet, rows_of, take, uniform, without
from dictamen.evaluate.ranking import owners, severities
from dictamen.evaluate.result import Result
from dictamen.evaluate.rows import CheckRow
from dictamen.fields import element_of
from dictamen.packs.model import Variable
from dictamen.review.consequences import consequences
from dictamen.review.measures import Measure, is_strength, measure_of
from dictamen.review.subjects import SharedRecord, record_ids, shared_reference

Part = tuple[Outcome, Any]
"""Some rows of an outcome."""


@dataclass(frozen=True, slots=True, eq=False)
class Finding:
    """A check that a masonry, a tie or some elements fail, or a `reason` with the rows it stops."""

    status: str
    reason: Reason | None
    parts: tuple[Part, ...]
    worst: CheckRow
    severity: float
    elements: Mapping[str, Any]
    """For each kind, the rows of the elements concerned, or that lack the field."""
    records: tuple[SharedRecord, ...] = ()
    """The masonry or tie that fails, or those that lack the field. With none, the elements do."""
    measure: Measure | None = None
    """What is required and what is provided in the worst row of a failure."""
    strength: bool = False


_FOUND: WeakKeyDictionary[Result, list[Finding]] = WeakKeyDictionary()


def findings_of(result: Result) -> list[Finding]:
    """Failures of strength and then of limits, by ratio; then errors, scope and missing data."""
    if result not in _FOUND:
        _FOUND[result] = _find(result)
    return list(_FOUND[result])


def _find(result: Result) -> list[Finding]:
    failures: list[Finding] = []
    stopped: dict[Reason, list[Part]] = {}
    for outcome in result.outcomes:
        rows, status = result.open_rows(outcome)
        if len(failing := rows[status == CODE[FAIL]]):
            failures += _failures(result, outcome, failing)
        if len(rows := rows[among(status, ERROR, OUT_OF_SCOPE, MISSING_DATA)]):
            causes = np.broadcast_to(take(outcome.cause, rows), rows.shape)
            for cause in np.flatnonzero(np.bincount(causes)).tolist():
                part = (outcome, rows[causes == cause])
                for reason in _deciding(result.evaluator.causes.reasons[cause]):
                    stopped.setdefault(reason, []).append(part)
    for reason in consequences(result, stopped):
        del stopped[reason]
    others = [_stopped(result, reason, parts) for reason, parts in stopped.items()]
    failures.sort(key=lambda found: (not found.strength, -found.severity, not found.measure))
    others.sort(key=_urgency)
    return failures + others


def _urgency(finding: Finding) -> tuple[int, int, str]:
    """By status and reach. Data that go in one place, such as a masonry's, stay together."""
    holder = finding.worst.where.kind
    if finding.reason and "." in finding.reason.field:
        holder = finding.reason.field.partition(".")[0]
    reach = sum(map(len, finding.elements.values()))
    return STATUSES.index(finding.status), -reach, holder


def _failures(result: Result, outcome: Outcome, rows: Any) -> Iterator[Finding]:
    groups: dict[tuple[SharedRecord, ...], Any] = {(): rows}
    if reference := shared_reference(result, outcome):
        ids = np.array(record_ids(result, outcome, reference, rows), object)
        groups = {
            (SharedRecord(reference, name),): rows[ids == name] for name in dict.fromkeys(ids)
        }
    for records, own in groups.items():
        found = _finding(result, FAIL, None, [(outcome, own)])
        measure, strength = measure_of(result, found.worst), is_strength(result, outcome.check)
        yield replace(found, records=records, measure=measure, strength=strength)


def _stopped(result: Result, reason: Reason, parts: list[Part]) -> Finding:
    found = _finding(result, reason.status, reason, parts)
    if reason.status == OUT_OF_SCOPE:
        return replace(found, records=_records_out_of_scope(result, parts))
    if "." in reason.field:
        return replace(found, records=_records_lacking(result, reason, found.elements))
    return found


def _records_out_of_scope(result: Result, parts: list[Part]) -> tuple[SharedRecord, ...]:
    """The masonries or ties that some checks are about, unless any is about its own element."""
    records: dict[SharedRecord, None] = {}
    for outcome, rows in parts:
        reference = shared_reference(result, outcome)
        if reference is None:
            return ()
        names = record_ids(result, outcome, reference, rows)
        records |= dict.fromkeys(SharedRecord(reference, name) for name in names if name)
    return tuple(records)


def _records_lacking(
    result: Result, reason: Reason, elements: Mapping[str, Any]
) -> tuple[SharedRecord, ...]:
    """The masonries or ties in which a missing field goes."""
    holder = reason.field.partition(".")[0]
    records: dict[SharedRecord, None] = {}
    for kind, rows in elements.items():
        reference = result.fields.elements[kind].fields.get(holder)
        if reference and reference.type == "ref":
            listed = result.evaluator.data.frame(kind).records
            names = dict.fromkeys(listed[row].get(holder) for row in rows.tolist())
            records |= dict.fromkeys(SharedRecord(reference, name) for name in names if name)
    return tuple(records)


def _deciding(reasons: tuple[Reason, ...]) -> dict[Reason, None]:
    """The reasons behind a row's status. One limit that stops several values counts once."""
    kept = (reason for reason in reasons if reason.status == reasons[0].status)
    return dict.fromkeys(
        replace(reason, name="") if reason.code == "limit" else reason for reason in kept
    )


def _finding(result: Result, status: str, reason: Reason | None, parts: list[Part]) -> Finding:
    marked: dict[str, Any] = {}
    for outcome, rows in parts:
        own = (element_of(outcome.frame), owners(result, outcome)[rows])
        within = _lacking(result, reason, outcome, rows) if reason and reason.field else ()
        for kind, found in (own, *within):
            if kind not in marked:
                marked[kind] = np.zeros(result.evaluator.data.frame(kind).size, bool)
            marked[kind][found] = True
    outcome, rows = parts[0]
    severity = severities(outcome, rows)
    worst = result.check_row(outcome, int(rows[severity.argmax()]))
    concerned = {kind: np.flatnonzero(mask) for kind, mask in marked.items()}
    return Finding(status, reason, tuple(parts), worst, float(severity.max()), concerned)


def _lacking(
    result: Result, reason: Reason, outcome: Outcome, rows: Any
) -> Iterator[tuple[str, Any]]:
    """The inner elements at which a missing field stops a check of their storey or project."""
    evaluator, kind = result.evaluator, element_of(outcome.frame)
    data, reader = evaluator.data, outcome.check or outcome.variable
    lineage, kinds = result.fields.lineage, result.fields.elements.values()
    if reader is None or not any(listed.parent == kind for listed in kinds):
        return
    stops = np.array([reason in reasons for reasons in evaluator.causes.reasons])
    start = np.zeros(data.frame(outcome.frame).size, bool)
    start[rows] = True
    seen: dict[Variable, Mask] = {}
    pending: list[tuple[Variable, str, Mask]] = [
        (used, outcome.frame, start) for used in reader.uses
    ]
    while pending:
        variable, frame, mask = pending.pop()
        if variable not in evaluator.stored:
            continue
        if (stopped := uniform(stops[evaluator.stored[variable].column.cause])) is NONE:
            continue
        shared = next(outer for outer in lineage(frame) if outer in lineage(variable.frame))
        near = take(evaluator.gathered(mask, frame, shared), data.index(variable.frame, shared))
        new = without(meet(stopped, uniform(near)), seen.get(variable, NONE))
        if new is NONE:
            continue
        seen[variable] = join(seen.get(variable, NONE), new)
        pending += [(used, variable.frame, new) for used in variable.uses]
        if variable.source and kind in lineage(variable.element)[1:]:
            at = rows_of(new, data.frame(variable.frame).size)
            yield variable.element, data.index(variable.frame, variable.element)[at]
