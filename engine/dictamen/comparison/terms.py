"""The term of a code's formulas that sets a strength: the least of its modes, or its main part."""

import math
from dataclasses import dataclass

from dictamen.evaluate.derive import Deriver, Step
from dictamen.evaluate.result import Result
from dictamen.evaluate.rows import CheckRow
from dictamen.formula import tree
from dictamen.formula.tree import Node


@dataclass(frozen=True, slots=True)
class GoverningTerm:
    """`term` is the part of the formula of `step` that gives its value."""

    step: Step
    term: Node
    because: Node | None
    """The condition under which the code gives no strength, where it gives none."""


def governing_term(result: Result, row: CheckRow) -> GoverningTerm | None:
    """None for a check whose capacity is unknown, or is no value of the code."""
    check = row.outcome.check
    if not (check and check.sides) or row.capacity is None:
        return None
    deriver = Deriver(result.evaluator, result.project.units)
    refs = deriver.uses(check.sides[1], check.spec.element, check.frame, row.row)
    steps = [deriver.step(*ref) for ref in refs if ref[0].kind == check.kind]
    found = None
    while steps := [step for step in steps if step.formula is not None and not step.reasons]:
        step = max(steps, key=_size)
        assert step.formula is not None
        term = _branch(deriver, step, step.formula)
        is_nil = isinstance(term, tree.Number) and bool(step.conditions)
        found = GoverningTerm(step, term, step.conditions[-1].formula if is_nil else None)
        steps = _parts(deriver, step, term)
    return found


def _size(step: Step) -> float:
    return abs(step.amount.value) if isinstance(step.amount.value, float) else 0.0


def _branch(deriver: Deriver, step: Step, node: Node) -> Node:
    """The argument of a `Min` or `Max` that gives its value."""

    def value(of: Node) -> float:
        variable = step.variable
        return float(deriver.column(of, variable.element, variable.frame).take(step.row).data)

    while isinstance(node, tree.Call) and node.name in ("Min", "Max"):
        whole = value(node)
        taken = next((arg for arg in node.args if math.isclose(value(arg), whole)), None)
        if taken is None or isinstance(taken, tree.Number):
            break
        node = taken
    return node


def _parts(deriver: Deriver, step: Step, term: Node) -> list[Step]:
    """The values of its own kind that a term is made of. None, if it is an equation in itself."""
    variable = step.variable
    refs = deriver.uses(term, variable.element, variable.frame, step.row)
    parts = [deriver.step(*ref) for ref in refs if ref[0].kind == variable.kind]
    if _is_sum_of_names(term):
        return parts
    if not _size(step):
        return [part for part in parts if not _size(part)]
    is_numbered = bool(step.citation and step.citation.equation)
    return parts if len(parts) == 1 and not is_numbered else []


def _is_sum_of_names(node: Node) -> bool:
    if isinstance(node, tree.Binary) and node.op == "+":
        return _is_sum_of_names(node.left) and _is_sum_of_names(node.right)
    return isinstance(node, tree.Symbol)
