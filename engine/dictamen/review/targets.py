"""The rows of a result that a decision is about."""

import hashlib
import json
from dataclasses import astuple

from dictamen.evaluate.causes import MANUAL, OUT_OF_SCOPE, STATUSES
from dictamen.evaluate.checks import Outcome
from dictamen.evaluate.result import Result
from dictamen.evaluate.rulings import OBSERVATION, Target
from dictamen.fields import PROJECT

Rows = tuple[tuple[Outcome, int], ...]

DECIDABLE = (MANUAL, OUT_OF_SCOPE)
_STAND_IN = "rejection_"


def is_stage_left_out(outcome: Outcome) -> bool:
    """Whether it is the line for checks that were not run, which no decision settles."""
    return outcome.frame == PROJECT and not outcome.citation.clause


def stand_in_name(target: Target) -> str:
    """The name of the line that stands in for a rejected check which is no longer run."""
    _, *place = astuple(target)
    return _STAND_IN + hashlib.sha256(json.dumps(place).encode()).hexdigest()[:8]


def is_stand_in(outcome: Outcome) -> bool:
    return outcome.check is None and str(outcome.name).startswith(_STAND_IN)


def rows_of_target(result: Result, target: Target, decision: str) -> Rows:
    """The rows that a decision is about. Only an observation can reach a computed status."""
    found: list[tuple[Outcome, int]] = []
    for outcome in result.outcomes:
        if outcome.citation.key != target.clause or is_stage_left_out(outcome):
            continue
        if is_stand_in(outcome):
            if outcome.name in (target.check, stand_in_name(target)):
                return ((outcome, 0),)
        elif target.check in (None, outcome.name):
            found += ((outcome, row) for row in _rows(result, outcome, target, decision))
    return tuple(found)


def _rows(result: Result, outcome: Outcome, target: Target, decision: str) -> list[int]:
    places = result.evaluator.data.places(outcome.frame)
    rows, statuses = result.statuses(outcome)
    named = (target.kind, target.element, target.storey)
    found = []
    for row, status in zip(rows.tolist(), statuses.tolist(), strict=True):
        where = places[row]
        is_named = target.kind is None or named == (where.kind, where.element, where.storey)
        if is_named and (decision == OBSERVATION or STATUSES[status] in DECIDABLE):
            found.append(row)
    return found


def has_element(result: Result, target: Target) -> bool:
    """Whether the project still has the element that a target names."""
    if target.kind not in result.fields.elements:
        return False
    places = result.evaluator.data.places(str(target.kind))
    return any((own.element, own.storey) == (target.element, target.storey) for own in places)


def on_every_element(target: Target) -> Target:
    return Target(target.code, target.clause, target.check)
