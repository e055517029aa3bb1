"""Formulas bound to a program and a frame, and their values over columns.

Arithmetic runs as compiled NumPy code on whole columns. An unknown operand makes the rows that it
touches unknown, with its cause, and a cause on a row whose branch is not taken is dropped.
"""

import math
from abc import ABC, abstractmethod
from collections.abc import Iterable
from functools import cached_property
from typing import Any, Protocol

import numpy as np

from dictamen.evaluate.aggregates import NEEDS_ROWS, reduce_groups, reduce_lots
from dictamen.evaluate.causes import Cause, Reason
from dictamen.evaluate.columns import (
    EVERY,
    NONE,
    UNKNOWN,
    Mask,
    Truth,
    ValueColumn,
    at_rows,
    choose_cause,
    is_clear,
    join,
    meet,
    only_on,
    per_row,
    rows_of,
    single,
    take,
    uniform,
    varies,
    without,
)
from dictamen.evaluate.dataset import not_given
from dictamen.evaluate.piers import WALL, subject_of_aggregate
from dictamen.evaluate.store import Store
from dictamen.fields import PROJECT, element_of
from dictamen.formula import tree
from dictamen.formula.kernels import Kernel, kernel_source, load_kernel
from dictamen.formula.plain import to_text
from dictamen.formula.tree import Node
from dictamen.methods import METHODS
from dictamen.packs.model import Program


class Formula(ABC):
    """A tree with its names looked up. `active` marks the rows whose answer will count."""

    @abstractmethod
    def column(self, store: Store, active: Mask) -> ValueColumn: ...

    def truth(self, store: Store, active: Mask) -> Truth:
        return self.column(store, active).truth


class Scope(Protocol):
    """Where a formula is written: it binds the formulas inside it to the same names and rows."""

    program: Program
    element: str
    frame: str

    def within(self, element: str, frame: str) -> "Scope": ...

    def __call__(self, node: Node) -> Formula: ...


def merged_causes(store: Store, columns: Iterable[ValueColumn]) -> Cause:
    merged: Cause = 0
    for _, cause in columns:
        if cause is not merged:
            merged = store.causes.merge(merged, cause)
    return merged


def _finite(store: Store, data: Any, cause: Cause, node: Node) -> ValueColumn:
    if varies(data):
        finite = uniform(np.isfinite(data))
    else:
        data, finite = np.float64(data), EVERY if math.isfinite(data) else NONE
    if finite is not EVERY and (broken := without(is_clear(cause), finite)) is not NONE:
        shown = node.method if isinstance(node, tree.MethodCall) else to_text(node)
        cause = choose_cause(broken, store.causes.one(Reason("arithmetic", limit=shown)), cause)
    return ValueColumn(data, cause)


class Number(Formula):
    def __init__(self, node: tree.Number, bind: Scope) -> None:
        self.value = ValueColumn(np.float64(node.value(bind.program.system)))

    def column(self, store: Store, active: Mask) -> ValueColumn:
        return self.value


class Word(Formula):
    def __init__(self, node: tree.String, bind: Scope) -> None:
        self.text = node.value

    def column(self, store: Store, active: Mask) -> ValueColumn:
        return ValueColumn(np.float64(store.data.word(self.text)))


class Symbol(Formula):
    def __init__(self, node: tree.Symbol, bind: Scope) -> None:
        self.variable, self.frame = bind.program.variable(bind.element, node.name), bind.frame

    def column(self, store: Store, active: Mask) -> ValueColumn:
        variable = self.variable
        stored = store.stored.get(variable) or store.compute(variable)
        if stored.assumed is not NONE and stored.used is not EVERY:
            stored.used = join(stored.used, store.gathered(active, self.frame, variable.frame))
        return store.spread(stored.column, variable.frame, self.frame)


class Arithmetic(Formula):
    def __init__(self, node: Node, bind: Scope) -> None:
        self.node, self.system = node, bind.program.system
        self.operands = [bind(operand) for operand in tree.operands(node)]

    @cached_property
    def kernel(self) -> Kernel:
        return load_kernel(kernel_source(self.node, self.system))

    def column(self, store: Store, active: Mask) -> ValueColumn:
        operands = [operand.column(store, active) for operand in self.operands]
        cause = merged_causes(store, operands)
        if is_clear(cause) is NONE:
            return ValueColumn(UNKNOWN, cause)
        return _finite(store, self.kernel(*[data for data, _ in operands]), cause, self.node)


class Aggregate(Formula):
    def __init__(self, node: tree.Aggregate, bind: Scope) -> None:
        self.node, self.element, self.frame = node, bind.element, bind.frame
        over = bind.program.fields.frame_named(bind.element, node.over)
        assert over is not None
        self.over, inner = over, bind.within(element_of(over), over)
        self.where = inner(node.where)
        if listed := bind.program.fields.list_of(over):
            self.no_rows = not_given(bind.program.fields, bind.element, listed.path)
        else:
            self.no_rows = not_given(bind.program.fields, PROJECT, node.over)
        self.parts = [inner(part) for part in (node.term, node.by) if part]

    def column(self, store: Store, active: Mask) -> ValueColumn:
        asked = store.gathered(active, self.frame, self.element)
        if asked is not EVERY:
            column = self._by_element(store, asked)
        elif (column := store.answers.get(self)) is None:  # type: ignore[assignment]
            column = store.answers[self] = self._by_element(store, asked)
        return store.spread(column, self.element, self.frame)

    def _by_element(self, store: Store, asked: Mask) -> ValueColumn:
        data, name = store.data, self.node.name
        rows, size = data.frame(self.over), data.frame(self.element).size
        groups = data.index(self.over, self.element)
        active = uniform(take(asked, groups))
        test = self.where.truth(store, active)
        if self.element != WALL and data.has_piers(self.over):
            test = only_on(
                test, data.of_subject(self.over, subject_of_aggregate(self.node, store.program))
            )
        active = meet(active, test.true)
        parts = [part.column(store, active) for part in self.parts]
        cause = choose_cause(test.true, merged_causes(store, parts), test.cause)
        no_rows = store.causes.of(self.no_rows)
        cause = store.causes.gather(choose_cause(rows.placeholder, no_rows, cause), groups, size)
        if is_clear(cause) is NONE:
            return ValueColumn(UNKNOWN, cause)
        values, *lots = [per_row(part.data, rows.size) for part in parts]
        if test.true is not EVERY:
            counted = rows_of(test.true, rows.size)
            values, groups, *lots = [column[counted] for column in (values, groups, *lots)]
        if lots:
            reduced, counts = reduce_lots(name, values, groups, lots[0], size)
        else:
            reduced = reduce_groups(name, values, groups, size)
        if name in NEEDS_ROWS:
            counts = counts if lots else np.bincount(groups, minlength=size)
            cause = choose_cause(meet(is_clear(cause), counts < NEEDS_ROWS[name]), no_rows, cause)
        return _finite(store, single(reduced), cause, self.node)


class MethodCall(Formula):
    """Runs on the rows that need it, and once for all the outputs of a call."""

    def __init__(self, node: tree.MethodCall, bind: Scope) -> None:
        self.node, self.frame = node, bind.frame
        self.arguments = [bind(argument) for argument in node.args]
        self.call = (node.method, *self.arguments)

    def column(self, store: Store, active: Mask) -> ValueColumn:
        node, size = self.node, store.data.frame(self.frame).size
        arguments = [argument.column(store, active) for argument in self.arguments]
        cause = merged_causes(store, arguments)
        if (wanted := meet(active, is_clear(cause))) is NONE:
            return ValueColumn(UNKNOWN, cause)
        done, outputs = store.method_runs.get(self.call, (NONE, {}))
        if without(wanted, done) is not NONE:
            rows = rows_of(wanted, size)
            columns = (at_rows(argument.data, rows) for argument in arguments)
            found = METHODS[node.method].run(**dict(zip(node.parameters, columns, strict=True)))
            for name, values in found.items():
                outputs.setdefault(name, np.full(size, np.nan))[rows] = values
            store.method_runs[self.call] = (join(done, wanted), outputs)
        return _finite(store, outputs[node.output], cause, node)
