"""Derivations, made on demand from the stored columns: a formula, its numbers and its result."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from dictamen.base.text import EMPTY, Text, format_number
from dictamen.evaluate.causes import Reason
from dictamen.evaluate.columns import ValueColumn, rows_of, take
from dictamen.evaluate.dataset import Where
from dictamen.evaluate.evaluation import amount_at, plain_value
from dictamen.evaluate.evaluator import Evaluator
from dictamen.evaluate.piers import WALL, subject_of_aggregate
from dictamen.evaluate.project_data import ProjectData
from dictamen.evaluate.rows import Amount, CheckRow, Plain
from dictamen.evaluate.store import NO_BRANCH
from dictamen.fields import element_of
from dictamen.formula import tree
from dictamen.formula.plain import to_text
from dictamen.formula.tree import TRUE, Node
from dictamen.methods import METHODS
from dictamen.methods.method import Output
from dictamen.packs.model import Citation, Limit, Variable
from dictamen.project.derived import Working

SUBSTITUTED_DIGITS = 5

Ref = tuple[Variable, int]
"""A variable on one row of its frame."""


@dataclass(frozen=True, slots=True)
class Test:
    """A condition, with its numbers. `holds` is None where it could not be tested."""

    formula: Node
    substituted: Node
    holds: bool | None
    label: Text = EMPTY


@dataclass(frozen=True, slots=True)
class Step:
    """How one value came about. `substituted` is in the unit system of the rules.

    `origin` is `given`, `assumed` (a default), `derived` (from the building: see `working`),
    `computed`, or `unknown` (see `reasons`).
    """

    variable: Variable
    row: int
    where: Where
    origin: str
    label: Text
    amount: Amount
    """In the project's units."""
    native: Amount
    """In the units of the rules, which differ where a code lacks the project's system."""
    system: str
    """The unit system of the rules."""
    reasons: tuple[Reason, ...] = ()
    citation: Citation | None = None
    formula: Node | None = None
    substituted: Node | None = None
    conditions: tuple[Test, ...] = ()
    """Why this case was taken: the tests of the cases before it, and then its own."""
    limits: tuple[Test, ...] = ()
    method: tuple[tuple[Output, float], ...] = ()
    """Every output of the numerical method that gave the value, in the units of the rules."""
    notes: tuple[Text, ...] = ()
    uses: tuple[Ref, ...] = ()
    working: Working | None = None
    units: str = ""
    """The unit system of `working`."""


@dataclass(frozen=True, slots=True)
class CheckStep:
    """How one check was decided. A line that no formula makes has no `requirement`."""

    row: CheckRow
    requirement: Test | None = None
    limits: tuple[Test, ...] = ()
    uses: tuple[Ref, ...] = ()


@dataclass(frozen=True, slots=True)
class Explanation:
    """The tree from a value down to its inputs. A `repeated` value is derived further up."""

    step: Step
    children: tuple["Explanation", ...] = ()
    repeated: bool = False

    @property
    def value(self) -> Plain | None:
        return self.step.amount.value

    @property
    def unit(self) -> str:
        return self.step.amount.unit

    def to_dict(self) -> dict[str, Any]:
        step, citation = self.step, self.step.citation or Citation("")
        return {
            **step.amount.to_dict(),
            "element": step.where.element,
            "storey": step.where.storey,
            "case": step.where.case,
            **({"pier": step.where.pier} if step.where.pier else {}),
            "origin": step.origin,
            "field": step.variable.source.path if step.variable.source else None,
            "clause": citation.clause or None,
            "equation": citation.equation or None,
            "borrowed_from": citation.borrowed_from or None,
            "formula": to_text(step.formula) if step.formula else None,
            "substituted": to_text(step.substituted) if step.substituted else None,
            "reasons": [reason.to_dict() for reason in step.reasons],
            "uses": [child.to_dict() for child in self.children],
        } | self._working()

    def _working(self) -> dict[str, Any]:
        if not (working := self.step.working):
            return {}
        lines = () if self.repeated else working.lines()
        parts = [line.to_dict(self.step.units) for line in lines]
        return {"working": {"how": working.how.en or None, "parts": parts}}


@dataclass(frozen=True, slots=True)
class Deriver:
    """Follows a computed value down to its inputs."""

    evaluator: Evaluator
    units: str
    _columns: dict[tuple[Node, str, str], ValueColumn] = field(default_factory=dict)

    def step(self, variable: Variable, row: int) -> Step:
        evaluator, stored = self.evaluator, self.evaluator.store(variable)
        reasons = evaluator.causes.reasons[take(stored.column.cause, row)]
        branch = int(take(stored.branch, row))
        assumed = bool(take(stored.assumed, row))
        supplied = "assumed" if assumed or variable in evaluator.data.presumed else "given"
        origin = "computed" if branch != NO_BRANCH else supplied
        at = _Row(self, variable.element, variable.frame, row)
        step = Step(
            variable,
            row,
            evaluator.data.where(variable.frame, row),
            "unknown" if reasons else origin,
            variable.label,
            amount_at(evaluator, variable, row, self.units),
            amount_at(evaluator, variable, row, evaluator.program.system),
            evaluator.program.system,
            reasons,
        )
        if assumed and variable.default is not None:
            return at.with_formula(step, variable.default, ())
        if branch == NO_BRANCH:
            working = None if reasons else self.working(variable, row)
            derived = replace(step, origin="derived", working=working, units=self.units)
            return derived if working else step
        definition, case = variable.branches[branch]
        earlier = definition.cases[: definition.cases.index(case)]
        tried = [skipped.when for skipped in (() if case.citation.table else earlier)] + [case.when]
        conditions = tuple(at.test(when) for when in tried if when != TRUE)
        taken = not conditions or conditions[-1].holds or case.when == TRUE
        limits = at.limits((*definition.valid, *case.valid) if taken else ())
        step = replace(
            step,
            label=definition.label,
            citation=case.citation,
            conditions=conditions,
            limits=limits,
            notes=tuple(filter(None, (case.note, definition.note))),
        )
        tests = [condition.formula for condition in (*conditions, *limits)]
        return at.with_formula(step, case.value if taken else None, tests)

    def working(self, variable: Variable, row: int) -> Working | None:
        """How the building gave an input, if it was not typed."""
        data, source = self.evaluator.data, variable.source
        if not (source and isinstance(data, ProjectData) and data.project.derived):
            return None
        record = data.frame(source.frame).records[data.index(variable.frame, source.frame)[row]]
        return data.project.derived.working(record, ".".join(step.name for step in source.steps))

    def check(self, row: CheckRow) -> CheckStep:
        outcome, data = row.outcome, self.evaluator.data
        if outcome.variable is not None:
            within = data.index(outcome.variable.frame, outcome.frame) == row.row
            return CheckStep(row, uses=((outcome.variable, int(within.argmax())),))
        if outcome.check is None or outcome.check.spec.manual:
            return CheckStep(row)
        spec = outcome.check.spec
        at = _Row(self, spec.element, outcome.frame, row.row)
        shown = [tree.Symbol(amount.variable.name) for amount in row.beside]
        uses = at.uses([spec.require, *(limit.when for limit in spec.valid), *shown])
        return CheckStep(row, at.test(spec.require), at.limits(spec.valid), uses)

    def explain(self, variable: Variable, row: int, seen: set[Ref] | None = None) -> Explanation:
        seen = set() if seen is None else seen
        step = self.step(variable, row)
        if (variable, row) in seen:
            return Explanation(step, repeated=bool(step.citation or step.working))
        seen.add((variable, row))
        return Explanation(step, tuple(self.explain(*ref, seen) for ref in step.uses))

    def chain(self, refs: Iterable[Ref], seen: set[Ref]) -> Iterator[Step]:
        """The steps that lead to some values, each after those it uses, leaving out the `seen`."""
        for ref in refs:
            if ref not in seen:
                seen.add(ref)
                step = self.step(*ref)
                yield from self.chain(step.uses, seen)
                yield step

    def uses(self, node: Node, element: str, frame: str, row: int) -> tuple[Ref, ...]:
        """The values that a formula reads on one row, the terms of its sums included."""
        return _Row(self, element, frame, row).uses([node])

    def column(self, node: Node, element: str, frame: str) -> ValueColumn:
        if (node, element, frame) not in self._columns:
            self._columns[node, element, frame] = self.evaluator.column(node, element, frame)
        return self._columns[node, element, frame]


@dataclass(frozen=True, slots=True)
class _Row:
    """One row of a frame, on which formulas are filled in."""

    deriver: Deriver
    element: str
    frame: str
    row: int

    def cell(self, node: Node) -> ValueColumn:
        return self.deriver.column(node, self.element, self.frame).take(self.row)

    def with_formula(self, step: Step, formula: Node | None, tests: Iterable[Node]) -> Step:
        if formula is None:
            return replace(step, uses=self.uses(tests))
        ran = isinstance(formula, tree.MethodCall) and not step.reasons
        return replace(
            step,
            formula=formula,
            substituted=self.substituted(formula),
            method=self.method(formula) if ran and isinstance(formula, tree.MethodCall) else (),
            uses=self.uses([formula, *tests]),
        )

    def method(self, call: tree.MethodCall) -> tuple[tuple[Output, float], ...]:
        method = METHODS[call.method]
        if method.across_rows:
            return ()
        columns = (np.array([self.cell(argument).data], np.float64) for argument in call.args)
        with np.errstate(all="ignore"):
            found = method.run(**dict(zip(call.parameters, columns, strict=True)))
        return tuple((output, float(found[name][0])) for name, output in method.outputs.items())

    def test(self, node: Node, label: Text = EMPTY) -> Test:
        truth, cause = self.cell(node)
        return Test(node, self.substituted(node), None if cause else bool(truth), label)

    def limits(self, limits: Iterable[Limit]) -> tuple[Test, ...]:
        return tuple(self.test(limit.when, limit.label) for limit in limits)

    def substituted(self, node: Node) -> Node:
        """The same tree with a number for each operand that has one."""
        evaluator = self.deriver.evaluator
        match node:
            case tree.Number() if node.unit:
                return _number(node.value(evaluator.program.system))
            case tree.Call() if node.name in tree.QUESTIONS and not self.cell(node).cause:
                return tree.Boolean(bool(self.cell(node).data))
            case tree.Call(name="interpolate") if not self.cell(node).cause:
                node = self.segment(node)
            case tree.Symbol() | tree.Aggregate():
                number, cause = self.cell(node)
                if cause or isinstance(node, tree.Aggregate):
                    return node if cause else _number(float(number))
                kind = evaluator.program.variable(self.element, node.name).kind
                value = plain_value(evaluator, kind, number, evaluator.program.system)
                if isinstance(value, float):
                    return _number(value)
                return tree.Boolean(value) if isinstance(value, bool) else tree.String(value)
        return tree.map_children(node, self.substituted)

    def segment(self, call: tree.Call) -> tree.Call:
        """An interpolation with only the two points that count."""
        x = self.cell(call.args[0]).data
        first = 1 + 2 * sum(bool(self.cell(inner).data < x) for inner in call.args[3:-2:2])
        return tree.Call(call.name, (call.args[0], *call.args[first : first + 4]))

    def uses(self, nodes: Iterable[Node]) -> tuple[Ref, ...]:
        operands = dict.fromkeys(operand for node in nodes for operand in tree.operands(node))
        return tuple(dict.fromkeys(ref for operand in operands for ref in self.refs(operand)))

    def refs(self, operand: tree.Symbol | tree.Aggregate) -> Iterator[Ref]:
        evaluator = self.deriver.evaluator
        if isinstance(operand, tree.Symbol):
            variable = evaluator.program.variable(self.element, operand.name)
            yield variable, int(evaluator.data.index(self.frame, variable.frame)[self.row])
            return
        frame = (
            self.deriver.evaluator.data.fields.frame_named(self.element, operand.over)
            or self.element
        )
        owner = evaluator.data.index(self.frame, self.element)[self.row]
        test = self.deriver.column(operand.where, element_of(frame), frame)
        counted = (evaluator.data.index(frame, self.element) == owner) & ~test.false
        if self.element != WALL and evaluator.data.has_piers(frame):
            subject = subject_of_aggregate(operand, evaluator.program)
            counted &= evaluator.data.of_subject(frame, subject)
        for row in rows_of(counted, len(counted)).tolist():
            inner = _Row(self.deriver, element_of(frame), frame, row)
            yield from inner.uses([operand.term if take(test.known, row) else operand.where])


def _number(value: float) -> tree.Number:
    return tree.Number(format_number(value, SUBSTITUTED_DIGITS, grouped=False))
