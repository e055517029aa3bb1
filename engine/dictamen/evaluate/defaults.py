"""Keeps what a project leaves blank from deciding a check unseen."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

import numpy as np

from dictamen.base.text import Text, message, tr
from dictamen.evaluate.causes import FAIL, MISSING_DATA, NOT_APPLICABLE, PASS, Cause, Reason
from dictamen.evaluate.checks import CODE, Outcome, run_check
from dictamen.evaluate.columns import (
    NONE,
    UNKNOWN,
    Mask,
    choose,
    choose_cause,
    is_clear,
    join,
    meet,
    take,
    uniform,
    without,
)
from dictamen.evaluate.evaluator import Evaluator
from dictamen.formula.plain import to_text
from dictamen.packs.model import Program, Variable, needed_by

_DECIDES = message(
    "default_decides",
    tr("{label}, as the check does not pass if it is {value}"),
    designer=Text.same("{label}"),
)


def doubt_defaults(outcomes: Sequence[Outcome], evaluator: Evaluator) -> list[Outcome]:
    """A pass that rests on a default lacks data, unless it holds at the unfavourable value too."""
    doubted = [
        variable
        for variable, stored in evaluator.stored.items()
        if variable.unfavourable and meet(stored.assumed, stored.used) is not NONE
    ]
    if not doubted:
        return list(outcomes)
    reached = _reached(evaluator.program, frozenset(doubted))
    worse = Evaluator(evaluator.program, evaluator.data, unfavourable=True)
    worse.stored = {
        # Reading a default marks it as used, which the first evaluation must not see.
        variable: kept if kept.assumed is NONE else replace(kept)
        for variable, kept in evaluator.stored.items()
        if variable not in reached
    }

    def doubt(outcome: Outcome) -> Outcome:
        check = outcome.check
        if check is None or check.spec.manual or reached.keys().isdisjoint(check.uses):
            return outcome
        with np.errstate(all="ignore"):
            again = run_check(check, worse)
        turned = without(_clears(outcome), _clears(again))
        if turned is NONE:
            return outcome
        inputs = set[Variable]().union(*(reached.get(use, ()) for use in check.uses))
        return _lacking(outcome, turned, inputs, evaluator)

    return [doubt(outcome) for outcome in outcomes]


@lru_cache(maxsize=64)
def _reached(program: Program, doubted: frozenset[Variable]) -> dict[Variable, set[Variable]]:
    """Each variable that rests on some of the doubted inputs, with those inputs."""
    reached = {variable: {variable} for variable in doubted}
    for variable in program.variables.values():
        if through := [reached[use] for use in variable.uses if use in reached]:
            reached[variable] = reached.get(variable, set()).union(*through)
    return reached


def _clears(outcome: Outcome) -> Mask:
    return uniform((outcome.status == CODE[PASS]) | (outcome.status == CODE[NOT_APPLICABLE]))


def _lacking(outcome: Outcome, rows: Mask, inputs: set[Variable], evaluator: Evaluator) -> Outcome:
    cause: Cause = 0
    for variable in inputs:
        assert variable.source and variable.unfavourable
        stored = evaluator.stored[variable]
        label = _DECIDES.format(label=variable.label, value=to_text(variable.unfavourable))
        missing = evaluator.causes.one(Reason("missing", variable.source.path, label=label))
        assumed = _on(meet(stored.assumed, stored.used), variable, outcome.frame, evaluator)
        cause = evaluator.causes.merge(cause, choose_cause(meet(rows, assumed), missing))
    rows = ~is_clear(cause)
    return replace(
        outcome,
        status=choose(rows, CODE[MISSING_DATA], outcome.status),
        shown=join(outcome.shown, rows),
        cause=choose_cause(rows, cause, outcome.cause),
        capacity=choose(rows, UNKNOWN, outcome.capacity),
        ratio=choose(rows, UNKNOWN, outcome.ratio),
    )


def _on(marked: Mask, variable: Variable, frame: str, evaluator: Evaluator) -> Mask:
    """The rows of a frame that lie in, or hold, a marked row of a variable's."""
    lineage = evaluator.data.fields.lineage
    shared = next(outer for outer in lineage(frame) if outer in lineage(variable.frame))
    around = evaluator.gathered(marked, variable.frame, shared)
    return uniform(take(around, evaluator.data.index(frame, shared)))


def blanks_behind(outcome: Outcome, evaluator: Evaluator) -> list[tuple[Variable, Mask]]:
    """The inputs whose blank is read as none, each with the failing rows that it lies behind."""
    if outcome.check is None or outcome.status is CODE[PASS]:
        return []
    if (failing := meet(outcome.shown, uniform(outcome.status == CODE[FAIL]))) is NONE:
        return []
    found = []
    for variable in needed_by(outcome.check.uses):
        if variable.none_if_blank and (stored := evaluator.stored.get(variable)):
            blank = ~stored.column.known
            if variable.default is not None:
                blank = meet(stored.assumed, stored.used)
            if (rows := meet(failing, _on(blank, variable, outcome.frame, evaluator))) is not NONE:
                found.append((variable, rows))
    return sorted(found, key=lambda pair: pair[0].name)
