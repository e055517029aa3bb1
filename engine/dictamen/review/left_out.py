"""Keeps a rejection open when its check is no longer run because data were left out."""

from collections.abc import Iterator

import numpy as np

from dictamen.base.text import tr
from dictamen.evaluate.causes import MANUAL
from dictamen.evaluate.checks import CODE, Outcome
from dictamen.evaluate.result import Result
from dictamen.evaluate.rulings import Decision, Target
from dictamen.fields import PROJECT
from dictamen.packs.model import AUDIT, Check, Citation, Program, Variable, needed_by
from dictamen.review.fingerprint import is_on_design
from dictamen.review.options import in_force
from dictamen.review.targets import Rows, stand_in_name

_DERIVED = "derived"
_NOT_ANALYSED = f"{AUDIT}:D.7.1"
_LABEL = tr("An earlier rejection that this submission does not show to be corrected")


def stand_in(target: Target) -> Outcome:
    """The line on which a reviewer decides a rejection whose check is no longer run."""
    lender, _, clause = target.clause.rpartition(":")
    citation = Citation(clause, borrowed_from=lender)
    return Outcome(_LABEL, citation, PROJECT, CODE[MANUAL], name=stand_in_name(target))


def data_given(result: Result, target: Target, rows: Rows) -> dict[str, int]:
    """How many elements give each field that some rows rest on.

    Rows that rest on the analysis rest on every list and group of the project, such as `slabs`.
    """
    outcomes = {outcome for outcome, _ in rows}
    read = [in_force(result, outcome.check).variables for outcome in outcomes if outcome.check]
    inputs = [variable for variables in read for variable in variables if variable.source]
    names = {_name(variable) for variable in inputs if not _is_derived(variable)}
    if result.project.derived or any(map(is_on_design, outcomes)):
        filed = result.project.filed.data.items()
        names |= {name for name, value in filed if isinstance(value, list | dict)} - {"permit"}
    counts = {name: _count(result, target, name) for name in sorted(names)}
    return {name: count for name, count in counts.items() if count}


def leaves_out(result: Result, rejection: Decision) -> bool:
    """Whether a project lacks data on which a rejection rested."""
    target = rejection.target
    if rejection.basis:
        return any(_count(result, target, name) < count for name, count in rejection.basis.given)
    # It has no record of them, so the check's own inputs have to tell.
    if any(_is_of(outcome.check, target) for outcome in result.audit.not_compared):
        return True
    if result.project.filed.data.get("slabs"):
        return False
    checks = (check for program in _programs(result) for check in program.checks)
    asked = (check for check in checks if _is_of(check, target) and _asks_of_the_plan(check))
    return target.clause == _NOT_ANALYSED or any(asked)


def _is_of(check: Check | None, target: Target) -> bool:
    if check is None:
        return False
    return check.spec.citation.key == target.clause and target.check in (None, check.spec.name)


def _asks_of_the_plan(check: Check) -> bool:
    """Whether a check reads what only the analysis gives. The audit's may do so indirectly."""
    if check.spec.citation.borrowed_from == AUDIT:
        return any(map(_is_derived, needed_by(check.uses)))
    return any(map(_is_derived, check.uses))


def _is_derived(variable: Variable) -> bool:
    return bool(variable.source and _DERIVED in variable.source.path.split("."))


def _name(variable: Variable) -> str:
    assert variable.source is not None
    return f"{variable.element}:{variable.source.path}"


def _programs(result: Result) -> Iterator[Program]:
    yield result.evaluator.program
    if audit := result.evaluator.program.audit:
        yield audit


def _count(result: Result, target: Target, name: str) -> int:
    """The rows of a list of the project, or the elements under a target that give an input."""
    if ":" not in name:
        return len(result.project.filed.data.get(name, ()))
    variables = (own for program in _programs(result) for own in program.variables.values())
    variable = next((own for own in variables if own.source and _name(own) == name), None)
    if variable is None:
        return 0
    data = result.evaluator.data
    places = data.places(variable.frame)
    is_given = np.broadcast_to(np.equal(data.read(variable).cause, 0), len(places))
    elements = {(places[row].element, places[row].storey) for row in np.flatnonzero(is_given)}
    if target.kind == variable.element:
        elements &= {(target.element, target.storey)}
    return len(elements)
