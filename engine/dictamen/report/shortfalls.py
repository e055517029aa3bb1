"""Why a condition does not hold on a row, in words: what is required beside what is provided.

A condition that rests on others is followed down to the data, so a designer knows what to change.
"""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from dictamen.base.text import EMPTY, Text, told_apart, tr
from dictamen.base.units import kind_of, unit_of
from dictamen.evaluate.causes import FAIL
from dictamen.evaluate.checks import CODE, Outcome
from dictamen.evaluate.columns import take
from dictamen.evaluate.ranking import worst_first
from dictamen.evaluate.result import Result
from dictamen.formula import tree
from dictamen.formula.layout import TRUTH
from dictamen.formula.plain import to_text
from dictamen.formula.tree import Node
from dictamen.packs.model import Variable
from dictamen.report.conditions import deciding_tests, in_words, joint_of, parts_of
from dictamen.report.notation import OPPOSITE, Notation, choice_label, is_quantity
from dictamen.report.plain_words import lower_first, spoken, without_keys
from dictamen.report.wording import BOUNDS, STATED_DIGITS, clause_number, say_measure
from dictamen.report.working.cells import Cells, shown
from dictamen.review.measures import measure_of

_GIVEN = {True: tr("given"), False: tr("not given")}
_TO_GIVE = {True: tr("to be given"), False: tr("none", context="required")}
_MET = {True: tr("met"), False: tr("not met")}
_TO_MEET = {True: tr("to be met"), False: tr("not to be met")}
_CLAUSE = tr("Clause {n}")
_JOINTS = {"and": tr(" and "), "or": tr("; or ")}
_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}


class Shortfall(NamedTuple):
    """`what` is empty where the finding's own title says it."""

    what: Text
    required: Text
    provided: Text
    plain: bool = False
    """Whether it is one named quantity or one choice, which reads without the rule at hand."""


def of_check(result: Result, cells: Cells, outcome: Outcome, row: int) -> list[Shortfall]:
    """Why a row of a check does not meet its requirement."""
    check = outcome.check
    assert check is not None
    measure = measure_of(result, result.check_row(outcome, row))
    if measure and measure.required is not None and measure.provided is not None:
        return [Shortfall(EMPTY, *say_measure(measure), plain=True)]
    on_row = RowFacts(result, cells, check.spec.element, outcome.frame, row)
    return on_row.shortfalls(check.spec.require)


class RowFacts:
    """The conditions of the rules on `element`, on one row of `frame`."""

    def __init__(self, result: Result, cells: Cells, element: str, frame: str, row: int) -> None:
        self.result, self.cells, self.row = result, cells, row
        self.element, self.frame, self.names = element, frame, Notation(cells.program, element)

    def holds(self, node: Node) -> bool | None:
        cell = self.cells.of(node, self.element, self.frame)
        return None if cell.cause(self.row) else bool(cell.value(self.row))

    def shortfalls(self, node: Node, wanted: bool = True, label: Text = EMPTY) -> list[Shortfall]:
        """What keeps a condition from being `wanted`. `label` names it, if something does."""
        if self.holds(node) in (None, wanted):
            return []
        if isinstance(node, tree.Unary):
            return self.shortfalls(node.operand, not wanted)
        label = (self.names.named(node) or label) if wanted else EMPTY
        parts = parts_of(node)
        if parts and (joint_of(node) == "and") == wanted:
            return self._of_each(parts, wanted)
        if parts or any(isinstance(inner, tree.Aggregate) for inner in tree.walk(node)):
            required = lower_first(label) or (
                EMPTY if _is_intricate(node) else in_words(node, wanted, self)
            )
            values = self.values([node])
            return [Shortfall(EMPTY, required, values or _MET[False], bool(label and values))]
        if isinstance(node, tree.Symbol) and (within := self._of_value(node, wanted)):
            return within
        if isinstance(node, tree.Call) and wanted and (within := list(self._of_clause(node))):
            return within
        return [self._atom(node, wanted)]

    def _of_each(self, parts: Iterable[Node], wanted: bool) -> list[Shortfall]:
        """A test that a cited clause makes too is told once, with that clause."""
        found = [(isinstance(part, tree.Call), self.shortfalls(part, wanted)) for part in parts]
        cited = {missed[1:] for asks, own in found if asks for missed in own}
        kept = (missed for asks, own in found for missed in own if asks or missed[1:] not in cited)
        return list(dict.fromkeys(kept))

    def whole(self, node: Node, holds: bool) -> Text | None:
        """A named condition or a single test, as what it asks for."""
        if isinstance(node, tree.Unary):
            return None
        if label := lower_first(self.names.named(node)):
            return label if holds else tr("not so that {l}").format(l=label)
        if parts_of(node):
            return None
        atom = self._atom(node, holds)
        return Text.join(": ", (lower_first(atom.what), atom.required))

    def join(self, joint: str, parts: Sequence[tuple[Node, Text]]) -> Text:
        return Text.join(_JOINTS[joint], (said for _, said in parts))

    def values(self, nodes: Iterable[Node]) -> Text:
        """The data that decided some conditions, each with its label."""
        said: dict[Text, None] = {}
        for atom in (atom for node in nodes for atom in deciding_tests(node, self.holds)):
            for operand in tree.operands(atom):
                if isinstance(operand, tree.Symbol):
                    variable, row = self._at(operand)
                    known = not self.cells.stored(variable).cause(row)
                    value = _text(self.cells.said(variable, row)) if known else _GIVEN[False]
                    said[Text.join(": ", (lower_first(spoken(variable.label)), value))] = None
        return Text.join("; ", said)

    def _at(self, symbol: tree.Symbol) -> tuple[Variable, int]:
        variable = self.cells.program.variable(self.element, symbol.name)
        return variable, self.cells.lift(self.frame, variable.frame)(self.row)

    def _of_value(self, symbol: tree.Symbol, wanted: bool) -> list[Shortfall]:
        """A truth value that a rule defines fails for the reasons that its formula does."""
        variable, row = self._at(symbol)
        branch = int(take(self.result.evaluator.store(variable).branch, row))
        if branch < 0 or isinstance(formula := variable.branches[branch][1].value, tree.Boolean):
            return []
        inner = RowFacts(self.result, self.cells, variable.element, variable.frame, row)
        return inner.shortfalls(formula, wanted, variable.label) if formula else []

    def _of_clause(self, call: tree.Call) -> Iterator[Shortfall]:
        """A clause is not met for the checks under it that this element fails."""
        if call.name != "meets" or not isinstance(clause := call.args[0], tree.String):
            return
        data = self.result.evaluator.data
        element = self.cells.lift(self.frame, self.element)(self.row)
        for outcome in self.result.outcomes:
            if outcome.check and outcome.check.spec.counts_for(self.element, clause.value):
                rows = np.flatnonzero(data.index(outcome.frame, self.element) == element)
                failing = np.broadcast_to(take(outcome.status, rows), rows.shape) == CODE[FAIL]
                for row in worst_first(outcome, rows[failing])[:1].tolist():
                    title = tr("{l} (clause {n})").format(
                        l=without_keys(outcome.label, self.result.fields),
                        n=clause_number(outcome.citation),
                    )
                    for missed in of_check(self.result, self.cells, outcome, row):
                        yield missed._replace(what=title)

    def _atom(self, node: Node, wanted: bool) -> Shortfall:
        holds = bool(self.holds(node))
        match node:
            case tree.Call(name="meets", args=(tree.String(clause),)):
                return Shortfall(_CLAUSE.format(n=clause), _TO_MEET[wanted], _MET[holds])
            case tree.Call(args=(tree.Symbol() as symbol,)):
                return Shortfall(self._name(symbol), _TO_GIVE[wanted], _GIVEN[holds])
            case tree.Compare() | tree.Member() if variable := self.names.worded(node):
                return self._choice(node, variable, wanted)
            case tree.Compare(ops=(op,), operands=(left, right)):
                op = op if wanted else OPPOSITE[op]
                if not tree.operands(left):
                    left, right, op = right, left, _MIRRORED[op]
                (bound,), provided = self._amounts(left, [right])
                plain = isinstance(left, tree.Symbol) or bool(self._kind(left) or self._kind(right))
                required = BOUNDS[op].format(n=bound)
                return Shortfall(self._name(left), required, Text.same(provided), plain)
            case tree.Member():
                options, provided = self._amounts(node.operand, node.options)
                among = BOUNDS["!=" if node.negated == wanted else "=="].format(
                    n=", ".join(options)
                )
                return Shortfall(self._name(node.operand), among, Text.same(provided))
        return Shortfall(self._name(node), TRUTH[wanted], TRUTH[holds])

    def _choice(
        self, node: tree.Compare | tree.Member, variable: Variable, wanted: bool
    ) -> Shortfall:
        symbol = tree.Symbol(variable.name)
        differs = node.negated if isinstance(node, tree.Member) else node.ops == ("!=",)
        options = [
            choice_label(variable, other.value)
            if isinstance(other, tree.String)
            else self._name(other)
            for other in tree.children(node)
            if other != symbol
        ]
        either = Text.join(tr(" or "), options)
        known = not self.cells.stored(variable).cause(row := self._at(symbol)[1])
        provided = _text(self.cells.said(variable, row)) if known else _GIVEN[False]
        required = BOUNDS["!=" if differs == wanted else "=="].format(n=either)
        return Shortfall(spoken(variable.label), required, provided, plain=True)

    def _amounts(self, measured: Node, bounds: Iterable[Node]) -> tuple[list[str], str]:
        """Some bounds and the number that is held against them, in the project's units."""
        sides = [measured, *bounds]
        kind = next(filter(None, map(self._kind, sides)), "")
        cells = [self.cells.of(side, self.element, self.frame) for side in sides]
        numbers = [cell.value(self.row) * self.cells.scale(kind) for cell in cells]
        texts = list(
            told_apart(numbers[0], numbers[1], STATED_DIGITS)
            if len(numbers) == 2
            else map(shown, numbers)
        )
        provided, *required = (
            "—" if cell.cause(self.row) else f"{text}\xa0{unit_of(kind, self.cells.units)}".strip()
            for cell, text in zip(cells, texts, strict=True)
        )
        return required, provided

    def _kind(self, node: Node) -> str:
        if isinstance(node, tree.Number):
            return kind_of(node.unit) if node.unit else ""
        if isinstance(node, tree.Symbol):
            return variable.kind if is_quantity(variable := self._at(node)[0]) else ""
        alike = isinstance(node, tree.Call) and node.name in ("Abs", "Min", "Max")
        alike = alike or (isinstance(node, tree.Binary) and node.op in "+-")
        return next(filter(None, map(self._kind, tree.children(node))), "") if alike else ""

    def _name(self, node: Node) -> Text:
        """A value by its label, and arithmetic by its symbols, as in H/L."""
        if isinstance(node, tree.Call) and node.name == "Abs":
            node = node.args[0]
        if isinstance(node, tree.Symbol):
            return spoken(self.names.label(node.name))
        if isinstance(node, tree.Aggregate):
            return self.names.within(node.over)[0]
        return Text.same(to_text(self._in_symbols(node)).replace(" / ", "/").replace(" * ", "·"))

    def _in_symbols(self, node: Node) -> Node:
        if isinstance(node, tree.Symbol) and (variable := self.names.find(node.name)):
            return tree.Symbol(variable.symbol.replace("_", ""))
        return tree.map_children(node, self._in_symbols)


def _text(words: Text | str) -> Text:
    return Text.same(words) if isinstance(words, str) else words


def _is_intricate(node: Node) -> bool:
    """Whether its alternatives would read as a program does. The finding's title then says it."""
    return any(
        isinstance(inner, tree.Aggregate)
        or (isinstance(inner, tree.Call) and inner.name in tree.QUESTIONS)
        for inner in tree.walk(node)
    )
