"""Runs the examples that stand beside each rule."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from dictamen.base.errors import InputError, Problem, suggest
from dictamen.base.text import EMPTY, Text, format_number, tr
from dictamen.base.units import UnitError, read_quantity
from dictamen.evaluate.causes import FAIL, MANUAL, MISSING_DATA, NOT_APPLICABLE, STATUSES
from dictamen.evaluate.checks import run_check
from dictamen.evaluate.columns import NONE, take
from dictamen.evaluate.evaluation import amount_at
from dictamen.evaluate.evaluator import Evaluator
from dictamen.evaluate.loose_values import evaluate_given
from dictamen.evaluate.store import NO_BRANCH, Stored
from dictamen.packs.model import Check, Example, Pack, Rule, Variable, needed_by

UNCONFIRMED = "unconfirmed"
"""What an example expects of a value that is computed, with a precondition left untested."""


def pack_examples(pack: Pack) -> Iterator[tuple[Rule, Example]]:
    """The examples of a pack's own and inherited rules. A borrowed rule's run in its lender."""
    for rule in next(iter(pack.programs.values())).rules.values():
        if not rule.citation.borrowed_from:
            yield from ((rule, example) for example in rule.examples)


def run_example(pack: Pack, rule: Rule, example: Example) -> list[Problem]:
    """How the rules depart from an example. An empty list is a pass."""
    return trace_example(pack, rule, example)[0]


def trace_example(
    pack: Pack, rule: Rule, example: Example
) -> tuple[list[Problem], Mapping[Variable, Stored]]:
    """The departures from an example, and all that was computed on the way."""
    try:
        evaluator = evaluate_given(pack, rule.element, example.given, example.units)
    except InputError as error:
        worded = ((Text.join(": ", (p.place, p.cause)), p.remedy) for p in error.problems)
        return [example.place.problem(*wording) for wording in worded], {}
    return list(departures(evaluator, rule, example)), evaluator.stored


def departures(evaluator: Evaluator, rule: Rule, example: Example) -> Iterator[Problem]:
    program = evaluator.program
    checks = {check.spec.name: check for check in program.checks if check.spec.rule == rule.id}
    for name, expected in example.expect.items():
        variable = program.find(rule.element, name)
        if name in checks:
            found = _check_result(checks[name], evaluator, expected, example.tolerance)
        elif variable:
            found = _value_result(variable, evaluator, example.units, expected)
            expected = _expected_value(variable, expected, example.units)
        else:
            cause = tr("'{n}' is not a value or a check.")
            known = [*checks, *(definition.name for definition in rule.definitions)]
            yield example.place.problem(cause.format(n=name), suggest(name, known))
            continue
        if not _agrees(found, expected, example.tolerance):
            cause = tr("{n} is {f}, and the example expects {e}.")
            cause = cause.format(n=name, f=_shown(found), e=_shown(expected))
            remedy = EMPTY
            if found == MISSING_DATA:
                symbols = _not_given(evaluator, checks.get(name) or variable)
                remedy = tr("The example does not give: {s}.").format(s=", ".join(symbols))
            yield example.place.problem(cause, remedy)


def _not_given(evaluator: Evaluator, part: Check | Variable | None) -> list[str]:
    """The symbols for want of which a check or a value is missing data."""
    if isinstance(part, Check):
        with np.errstate(all="ignore"):
            causes = run_check(part, evaluator).cause
        needed = needed_by(part.uses)
    else:
        assert part is not None
        causes, needed = evaluator.store(part).column.cause, needed_by([part])
    reasons = (evaluator.causes.reasons[cause] for cause in np.unique(causes).tolist())
    fields = {reason.field for own in reasons for reason in own if reason.code == "missing"}
    symbols = {own.source.path: own.name for own in needed if own.source}
    return sorted(symbols.get(field, field) for field in fields)


def _shown(value: Any) -> str:
    if isinstance(value, float):
        return format_number(value, 7, grouped=False)
    return str(value).lower() if isinstance(value, bool) else str(value)


def _check_result(check: Check, evaluator: Evaluator, expected: Any, tolerance: float) -> Any:
    """The worst row's status, or its ratio if a number is expected."""
    with np.errstate(all="ignore"):
        outcome = run_check(check, evaluator)
    if outcome.shown is NONE or check.spec.manual:
        return NOT_APPLICABLE if outcome.shown is NONE else MANUAL
    ratios, status = np.atleast_1d(outcome.ratio), STATUSES[np.min(outcome.status)]
    if isinstance(expected, str) or np.isnan(ratios).all():
        return status
    ratio = float(np.nanmax(ratios))
    # Near 1, a ratio within the tolerance may still be on the other side of the limit.
    other_side = (status == FAIL) != (expected > 1)
    return status if other_side and _agrees(ratio, expected, tolerance) else ratio


def _value_result(variable: Variable, evaluator: Evaluator, units: str, expected: Any) -> Any:
    stored = evaluator.store(variable)
    if not evaluator.data.frame(variable.frame).size:
        return NOT_APPLICABLE
    if cause := int(take(stored.column.cause, 0)):
        undefined = (
            take(stored.branch, 0) == NO_BRANCH and evaluator.causes.status(cause) != MISSING_DATA
        )
        return NOT_APPLICABLE if undefined else evaluator.causes.status(cause)
    if expected == UNCONFIRMED and stored.unconfirmed:
        return UNCONFIRMED
    return amount_at(evaluator, variable, 0, units).value


def _expected_value(variable: Variable, expected: Any, units: str) -> Any:
    if variable.kind in ("text", "boolean"):
        return str(expected) if variable.kind == "text" else expected
    try:
        return read_quantity(str(expected), variable.kind, units)
    except UnitError:
        return expected


def _agrees(found: Any, expected: Any, tolerance: float) -> bool:
    if type(found) is float and type(expected) in (int, float):
        return math.isclose(found, expected, rel_tol=tolerance, abs_tol=1e-12)
    return type(found) is type(expected) and found == expected
