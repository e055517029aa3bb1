"""What keeps a project from passing, grouped so that its length does not grow with the project."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from dictamen.evaluate.causes import ERROR, FAIL, MISSING_DATA, OUT_OF_SCOPE, STATUSES, Reason
from dictamen.evaluate.checks import CODE, Outcome
from dictamen.evaluate.columns import take
from dictamen.evaluate.ranking import owners, severities
from dictamen.evaluate.result import Result
from dictamen.evaluate.rows import CheckRow
from dictamen.fields import element_of

Part = tuple[Outcome, Any]
"""Some rows of an outcome."""


@dataclass(frozen=True, slots=True, eq=False)
class Finding:
    """One check with all its failing rows, or one `reason` with all the rows that it stops."""

    status: str
    reason: Reason | None
    parts: tuple[Part, ...]
    worst: CheckRow
    severity: float
    elements: Mapping[str, Any]
    """For each kind, the rows of the elements concerned."""


def findings_of(result: Result) -> list[Finding]:
    """Worst first: failures by ratio, then errors, limits and missing fields by their reach."""
    failures: list[Finding] = []
    stopped: dict[Reason, list[Part]] = {}
    undecided = [CODE[status] for status in (ERROR, OUT_OF_SCOPE, MISSING_DATA)]
    for outcome in result.outcomes:
        rows, status = result.open_rows(outcome)
        if len(failing := rows[status == CODE[FAIL]]):
            failures.append(_finding(result, FAIL, None, [(outcome, failing)]))
        if len(rows := rows[np.isin(status, undecided)]):
            causes = np.broadcast_to(take(outcome.cause, rows), rows.shape)
            for cause in np.flatnonzero(np.bincount(causes)).tolist():
                part = (outcome, rows[causes == cause])
                for reason in _deciding(result.evaluator.causes.reasons[cause]):
                    stopped.setdefault(reason, []).append(part)
    others = [_finding(result, reason.status, reason, parts) for reason, parts in stopped.items()]
    failures.sort(key=lambda one: (-one.severity, one.worst.demand is None))
    others.sort(key=lambda one: (STATUSES.index(one.status), -sum(map(len, one.elements.values()))))
    return failures + others


def _deciding(reasons: tuple[Reason, ...]) -> dict[Reason, None]:
    """The reasons behind a row's status. One limit that stops several values counts once."""
    kept = (one for one in reasons if one.status == reasons[0].status)
    return dict.fromkeys(replace(one, name="") if one.code == "limit" else one for one in kept)


def _finding(result: Result, status: str, reason: Reason | None, parts: list[Part]) -> Finding:
    marked: dict[str, Any] = {}
    for outcome, rows in parts:
        if (kind := element_of(outcome.frame)) not in marked:
            marked[kind] = np.zeros(result.evaluator.data.frame(kind).size, bool)
        marked[kind][owners(result, outcome)[rows]] = True
    outcome, rows = parts[0]
    severity = severities(outcome, rows)
    worst = result.check_row(outcome, int(rows[severity.argmax()]))
    elements = {kind: np.flatnonzero(mask) for kind, mask in marked.items()}
    return Finding(status, reason, tuple(parts), worst, float(severity.max()), elements)
