"""What a check is about: the element that it runs on, or a masonry or a tie that many share.

Rules run on walls, so one weak mortar fails on every wall that is laid in it. A check is about a
shared record when what it measures, its left side, is read from that record alone.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from dictamen.base.text import Text
from dictamen.evaluate.causes import FAIL, MANUAL, NOT_APPLICABLE, OUT_OF_SCOPE, PASS, among
from dictamen.evaluate.checks import CODE, Outcome
from dictamen.evaluate.result import Result
from dictamen.fields import Field, element_of
from dictamen.formula import tree
from dictamen.packs.model import Variable


@dataclass(frozen=True, slots=True)
class SharedRecord:
    """A masonry or a tie, and the field of an element that names it."""

    reference: Field
    id: str

    @property
    def name(self) -> Text:
        """'Masonry B15', 'Tie column K1'."""
        return Text.join(" ", (self.reference.label, Text.same(self.id)))


def shared_reference(result: Result, outcome: Outcome) -> Field | None:
    """The field that leads to what a check is about, or None if it is about its own element.

    A tie that does for one wall and not for another is no fault of the tie, but of that wall.
    """
    check = outcome.check
    if check is None or check.spec.manual or outcome.frame != check.spec.element:
        return None
    measured = check.spec.require
    if isinstance(measured, tree.Compare) and check.sides:
        measured = measured.operands[0]
    references = set(_references(result, check.spec.element, measured, set()))
    if len(references) != 1 or (reference := references.pop()) is None:
        return None
    rows, status = result.statuses(outcome)
    if (failing := among(status, FAIL, OUT_OF_SCOPE)).any():
        failed = set(record_ids(result, outcome, reference, rows[failing]))
        passed = record_ids(result, outcome, reference, rows[status == CODE[PASS]])
        if None in failed or not failed.isdisjoint(passed):
            return None
    return reference


def record_ids(result: Result, outcome: Outcome, reference: Field, rows: Any) -> list[str | None]:
    """The id that each row's element gives in a field."""
    data, kind = result.evaluator.data, element_of(outcome.frame)
    records = data.frame(kind).records
    return [
        records[at].get(reference.name) for at in data.index(outcome.frame, kind)[rows].tolist()
    ]


def own_outcomes(result: Result, kind: str = "wall") -> list[Outcome]:
    """The computed checks that are about the elements of a kind themselves."""
    return [
        outcome
        for outcome in result.outcomes
        if element_of(outcome.frame) == kind
        and outcome.status is not CODE[MANUAL]
        and outcome.status is not CODE[NOT_APPLICABLE]
        and shared_reference(result, outcome) is None
    ]


def _references(
    result: Result, element: str, node: tree.Node, seen: set[Variable]
) -> Iterator[Field | None]:
    """For each datum behind a formula, the reference that leads to it, or None if it is not shared.

    An element's own choices, such as its system, only pick a formula, and are passed over.
    """
    for operand in tree.operands(node):
        if isinstance(operand, tree.Aggregate):
            yield None
            continue
        variable = result.evaluator.program.variable(element, operand.name)
        if variable in seen:
            continue
        seen.add(variable)
        if variable.source:
            first, *further = variable.source.steps
            if first.type == "ref" and further and variable.source.frame == element:
                yield first
            elif variable.kind not in ("text", "boolean"):
                yield None
        for formula in _formulas_taken(result, variable):
            yield from _references(result, variable.element, formula, seen)


def _formulas_taken(result: Result, variable: Variable) -> Iterator[tree.Node]:
    """The formulas that decide a value: the conditions of a choice, or the formula of a number."""
    if stored := result.evaluator.stored.get(variable):
        branches = variable.branches
        for branch in np.unique(stored.branch).tolist() if branches else ():
            if branch >= 0:
                case = branches[branch][1]
                yield case.value or tree.TRUE
                if variable.kind in ("text", "boolean"):
                    yield case.when
