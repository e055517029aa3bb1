"""What the changes of a remedy make worse."""

import math
from collections.abc import Hashable, Iterator
from typing import Any

import numpy as np

from dictamen.base.text import Text
from dictamen.comparison.movement import FINDINGS, Move, Side
from dictamen.evaluate.causes import FAIL, NOT_APPLICABLE, STATUSES, among
from dictamen.evaluate.checks import CODE, Outcome
from dictamen.evaluate.columns import NONE, take, uniform
from dictamen.evaluate.dataset import Where
from dictamen.evaluate.result import Result

Place = tuple[str, str | None, str | None]


def place_of(where: Where) -> Place:
    """The element that a row belongs to."""
    return where.kind, where.element, where.storey


def breaks_of(result: Result, again: Result) -> tuple[Move, ...]:
    """One move for each check that some changes worsen, on any element, worst first."""
    broken: dict[Text, Move] = {}
    for move in sorted(worsened(result, again), key=_severity):
        broken.setdefault(move.label, move)
    return tuple(broken.values())


def worsened(result: Result, again: Result) -> Iterator[Move]:
    """The rows that have become findings, or other findings, and did not fail already.

    Each check is held against itself. By topic, a check that failed would hide one that now does.
    """
    before = {_identity(outcome): outcome for outcome in result.outcomes}
    for new in again.outcomes:
        if uniform(among(new.status, *FINDINGS)) is NONE:
            continue
        rows, statuses = again.statuses(new)
        old, was = before.get(_identity(new)), np.full(len(rows), CODE[NOT_APPLICABLE])
        same = _same_rows(result, again, new.frame)[rows]
        if old is not None:
            listed = np.full(result.evaluator.data.frame(old.frame).size + 1, CODE[NOT_APPLICABLE])
            shown, own = result.statuses(old)
            listed[shown] = own
            was = listed[same]
        turned = among(statuses, *FINDINGS) & (statuses != was) & (was != CODE[FAIL])
        for at in np.flatnonzero(turned).tolist():
            where = again.evaluator.data.where(new.frame, int(rows[at]))
            first = _side(old, same[at]) if old and was[at] != CODE[NOT_APPLICABLE] else None
            yield Move(where, new.topic, new.label, first, _side(new, rows[at]))


def _identity(outcome: Outcome) -> Hashable:
    return outcome.rule, outcome.name, outcome.label.en, outcome.citation.key, outcome.frame


def _same_rows(result: Result, again: Result, frame: str) -> Any:
    """For each row after the changes, that row before them, or -1. An analysis may add rows."""
    old, new = result.evaluator.data, again.evaluator.data
    if old.frame(frame).size == new.frame(frame).size:
        return np.arange(new.frame(frame).size)
    rows = {where: row for row, where in enumerate(old.places(frame))}
    return np.array([rows.get(where, -1) for where in new.places(frame)], np.intp)


def _side(outcome: Outcome, row: int) -> Side:
    ratio = float(take(outcome.ratio, row))
    status = STATUSES[take(outcome.status, row)]
    return Side(outcome.citation, status, None if math.isnan(ratio) else ratio)


def _severity(move: Move) -> tuple[int, float]:
    ratios = [side.ratio or 0 for side in (move.before, move.after) if side]
    return STATUSES.index(move.statuses[1]), -max(ratios)
