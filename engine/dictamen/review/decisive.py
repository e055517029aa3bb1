"""Which of a result's assumptions could change its verdict, and on which elements."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from dictamen.evaluate.causes import FAIL, OUT_OF_SCOPE, among
from dictamen.evaluate.checks import run_check
from dictamen.evaluate.dataset import Where
from dictamen.evaluate.evaluator import Evaluator
from dictamen.evaluate.result import Result
from dictamen.evaluate.rows import Assumption
from dictamen.formula import tree
from dictamen.formula.parse import parse
from dictamen.packs.model import Check, Variable
from dictamen.review.measures import is_strength
from dictamen.review.remedy_inputs import reads


class Decisive(NamedTuple):
    """An assumption, and the rows of the elements of a kind on which it matters."""

    assumption: Assumption
    kind: str
    rows: list[int]


def decisive_assumptions(result: Result) -> list[Decisive]:
    """Those at whose other values some check would fail or leave its scope.

    A yes or no is turned over, a choice takes each other option, and a number is halved and
    doubled. A list that was taken as empty counts if a strength that was checked reads it.
    """
    found = []
    for assumption in result.assumptions:
        kind, data = assumption.places[0].kind, result.evaluator.data
        assumed = {(place.element, place.storey) for place in concerned_places(assumption)}
        matters = _where_it_matters(result, assumption, kind)
        rows = [
            row
            for row, place in enumerate(data.places(kind))
            if matters[row] and (place.element, place.storey) in assumed
        ]
        if rows:
            found.append(Decisive(assumption, kind, rows))
    return found


def concerned_places(assumption: Assumption) -> list[Where]:
    """A pier lacks its wall's lists, such as its openings, and nothing is assumed by that."""
    return [place for place in assumption.places if assumption.variable or place.pier is None]


def _where_it_matters(result: Result, assumption: Assumption, kind: str) -> list[bool]:
    """For each element of a kind."""
    variable, size = assumption.variable, result.evaluator.data.frame(kind).size
    matters = np.zeros(size, bool)
    if variable is None:
        for outcome in result.outcomes:
            check = outcome.check
            if check and is_strength(result, check) and reads(check, assumption.field):
                matters |= _on_elements(result, outcome.frame, outcome.shown, kind)
    elif variable.unfavourable is None:
        # With an unfavourable value, the result was already tried at it.
        for other in _other_values(variable):
            for frame, turned in _turned(result, variable, other):
                matters |= _on_elements(result, frame, turned, kind)
    return list(matters.tolist())


def _on_elements(result: Result, frame: str, marked: Any, kind: str) -> Any:
    """Which elements hold a marked row. All do, if the row is of something around them."""
    data = result.evaluator.data
    rows = np.broadcast_to(np.asarray(marked), data.frame(frame).size)
    found = np.zeros(data.frame(kind).size, bool)
    if kind in result.fields.lineage(frame):
        found[data.index(frame, kind)[rows]] = True
    else:
        found[:] = rows.any()
    return found


def _other_values(variable: Variable) -> list[tree.Node]:
    default = variable.default
    assert default is not None
    if variable.kind == "boolean":
        return [tree.Unary("not", default)]
    if variable.kind == "text":
        return [tree.String(key) for key in variable.choices if tree.String(key) != default]
    return [tree.Binary(sign, default, parse("2")) for sign in "*/"]


def _turned(result: Result, variable: Variable, other: tree.Node) -> Iterator[tuple[str, Any]]:
    """For each check that reads an input, the rows that would block with another default."""
    first = result.evaluator
    reached = {variable}
    for candidate in first.program.variables.values():
        if not reached.isdisjoint(candidate.uses):
            reached.add(candidate)
    second = Evaluator(first.program, first.data)
    second.stored = {own: replace(kept) for own, kept in first.stored.items() if own not in reached}
    before = {outcome.check: outcome for outcome in result.outcomes}
    with np.errstate(all="ignore"):
        second.stored[variable] = second.compute(replace(variable, default=other))
        for check in first.program.checks:
            if _is_run(result, check) and not reached.isdisjoint(check.uses):
                again = run_check(check, second)
                blocks = np.asarray(among(again.status, FAIL, OUT_OF_SCOPE)) & again.shown
                if check in before:
                    blocks = blocks & ~among(before[check].status, FAIL, OUT_OF_SCOPE)
                yield again.frame, blocks


def _is_run(result: Result, check: Check) -> bool:
    return check.stage in result.stages and not check.spec.manual
