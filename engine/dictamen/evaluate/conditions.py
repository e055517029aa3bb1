"""Conditions bound to a program and a frame, and their three-valued truth over columns."""

from abc import abstractmethod
from collections.abc import Iterable
from functools import cached_property, partial
from typing import Any

from dictamen.evaluate.causes import Cause
from dictamen.evaluate.columns import (
    EVERY,
    FAILS,
    HOLDS,
    NONE,
    Mask,
    Truth,
    ValueColumn,
    choose_cause,
    is_clear,
    join,
    others,
    truth_of,
    without,
)
from dictamen.evaluate.formulas import Formula, Scope, Word, merged_causes
from dictamen.evaluate.store import Store
from dictamen.formula import tree
from dictamen.formula.kernels import EXACTLY, compare
from dictamen.formula.tree import Node


class Condition(Formula):
    """An answer for every row is kept, for the next rule that asks the same."""

    @abstractmethod
    def _test(self, store: Store, active: Mask) -> Truth: ...

    def truth(self, store: Store, active: Mask) -> Truth:
        if active is not EVERY:
            return self._test(store, active)
        truth: Truth | None = store.answers.get(self)
        if truth is None:
            truth = store.answers[self] = self._test(store, active)
        return truth

    def column(self, store: Store, active: Mask) -> ValueColumn:
        true, _, cause = self.truth(store, active)
        return ValueColumn(true, cause)


class Boolean(Formula):
    def __init__(self, node: tree.Boolean, bind: Scope) -> None:
        self.value = HOLDS if node.value else FAILS

    def truth(self, store: Store, active: Mask) -> Truth:
        return self.value

    def column(self, store: Store, active: Mask) -> ValueColumn:
        return ValueColumn(self.value.true)


class Not(Condition):
    def __init__(self, node: tree.Unary, bind: Scope) -> None:
        self.operand = bind(node.operand)

    def _test(self, store: Store, active: Mask) -> Truth:
        _, false, cause = self.operand.truth(store, active)
        return truth_of(false, cause)


class Logic(Condition):
    """One false operand settles `and`, and one true settles `or`, whatever is unknown."""

    def __init__(self, node: tree.Logic, bind: Scope) -> None:
        self.conjunction = node.op == "and"
        self.settling, self.neutral = (FAILS, HOLDS) if self.conjunction else (HOLDS, FAILS)
        self.operands = [bind(operand) for operand in node.operands]

    def _test(self, store: Store, active: Mask) -> Truth:
        settled, undecided = NONE, active
        cause: Cause = 0
        for operand in self.operands:
            if undecided is NONE:
                break
            truth = operand.truth(store, undecided)
            if truth is self.settling:
                return truth
            if truth is not self.neutral:
                settled = join(settled, truth.false if self.conjunction else truth.true)
                undecided = without(active, settled)
                cause = store.causes.merge(cause, truth.cause)
        holds = others(settled) if self.conjunction else settled
        return truth_of(holds, choose_cause(settled, 0, cause))


def _compare_numbers(op: str, a: Any, b: Any) -> Mask:
    return compare(op, a + 0.0 if a.dtype == bool else a, b + 0.0 if b.dtype == bool else b)


class Comparison(Condition):
    """One value against another, or against each of the options of `in`."""

    def __init__(self, op: str, sides: Iterable[Node], bind: Scope, negated: bool = False):
        self.negated, self.sides = negated, [bind(side) for side in sides]
        words = any(isinstance(side, Word) for side in self.sides)
        self.compare = EXACTLY[op] if words else partial(_compare_numbers, op)

    def _test(self, store: Store, active: Mask) -> Truth:
        left, *options = sides = [side.column(store, active) for side in self.sides]
        holds, cause = NONE, merged_causes(store, sides)
        for option in options if is_clear(cause) is not NONE else ():
            holds = join(holds, self.compare(left.data, option.data))
        return truth_of(others(holds) if self.negated else holds, cause)


class Presence(Condition):
    """`known(x)`, or `given(x)`, which a default does not satisfy."""

    def __init__(self, question: str, name: str, bind: Scope) -> None:
        self.variable, self.frame = bind.program.variable(bind.element, name), bind.frame
        self.given = question == "given"

    def _test(self, store: Store, active: Mask) -> Truth:
        variable = self.variable
        stored = store.stored.get(variable) or store.compute(variable)
        there = is_clear(stored.column.cause)
        if self.given and stored.assumed is not NONE:
            there = without(there, stored.assumed)
        if there is EVERY or there is NONE:
            return HOLDS if there is EVERY else FAILS
        return store.spread(ValueColumn(there), variable.frame, self.frame).truth


class Meets(Condition):
    """False where a check under the clause does not hold; else unknown where one is."""

    def __init__(self, clause: str, bind: Scope) -> None:
        self.clause, self.bind = clause, bind

    @cached_property
    def satisfied(self) -> list[tuple[str, Formula]]:
        """For each check, its frame, and whether it holds or does not apply."""
        found, element = [], self.bind.element
        for check in self.bind.program.checks:
            if (spec := check.spec).counts_for(element, self.clause):
                holds = tree.both(*(limit.when for limit in spec.valid), spec.require)
                either = tree.Logic("or", (tree.Unary("not", spec.applies), holds))
                found.append((check.frame, self.bind.within(element, check.frame)(either)))
        return found

    def _test(self, store: Store, active: Mask) -> Truth:
        data, element = store.data, self.bind.element
        broken, size = NONE, data.frame(element).size
        cause: Cause = 0
        for frame, satisfied in self.satisfied:
            if data.frame(frame).size:
                truth = satisfied.truth(store, EVERY)
                broken = join(broken, store.gathered(truth.false, frame, element))
                gathered = store.causes.gather(truth.cause, data.index(frame, element), size)
                cause = store.causes.merge(cause, gathered)
        met = ValueColumn(others(broken), choose_cause(broken, 0, cause))
        return store.spread(met, element, self.bind.frame).truth
