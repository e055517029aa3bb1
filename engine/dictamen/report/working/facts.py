"""Why a condition came out as it did on a row: only the facts that decided it, in words."""

from collections.abc import Callable, Iterator
from functools import cache

from dictamen.base.text import Text, tr
from dictamen.document.model import Badge, Inline, joined
from dictamen.evaluate.derive import Ref
from dictamen.formula import tree
from dictamen.formula.layout import TRUTH
from dictamen.formula.tree import Node
from dictamen.report.conditions import deciding_parts, parts_of
from dictamen.report.notation import Notation, counted_in
from dictamen.report.working.cells import Cells, reader, shown
from dictamen.report.working.formulas import Formula, Relation

ASSUMED = Badge("warning", tr("assumed"))
_NONE = tr("none", context="provided")
_UNTESTED = tr(" (could not be tested)")

Fact = tuple[Inline, list[Formula]]
"""What is so, and the formulas whose values it rests on."""


class Facts:
    """The conditions of the rules on `element`, over the rows of `frame`."""

    def __init__(self, cells: Cells, element: str, frame: str) -> None:
        self.cells, self.element, self.frame = cells, element, frame
        self.names = Notation(cells.program, element)
        self.teller = cache(self._teller)

    def _teller(self, node: Node) -> Callable[[int], list[Fact]]:
        """A function from a row to its facts. All that rows have in common is done here, once."""
        if label := self.names.named(node):
            return self._of_named(node, label)
        return self._of_unnamed(node)

    def _of_named(self, node: Node, label: Text) -> Callable[[int], list[Fact]]:
        """Its label, and the facts that decided it unless those would be a count of counts."""
        cell, tell = self.cells.of(node, self.element, self.frame), self._of_unnamed(node)
        bare = isinstance(node, tree.Compare) and counted_in(node)

        def named(at: int) -> list[Fact]:
            if cell.cause(at):
                return [((label, _UNTESTED), [])]
            facts = [] if bare else tell(at)
            why = (
                (" (", joined("; ", dict.fromkeys(said for said, _ in facts)), ")") if facts else ""
            )
            formulas = [formula for _, own in facts for formula in own]
            return [((label, ": ", TRUTH[bool(cell.value(at))], why), formulas)]

        return named

    def _of_unnamed(self, node: Node) -> Callable[[int], list[Fact]]:
        if isinstance(node, tree.Unary):
            return self.teller(node.operand)
        if isinstance(node, tree.Boolean):
            return lambda at: []
        cell = self.cells.of(node, self.element, self.frame)
        if isinstance(node, tree.Logic):
            return self._of_logic(node)
        tell = self._of_atom(node)
        if isinstance(node, tree.Compare) and len(node.ops) > 1:
            # Of a range that does not hold, only the end that is passed is told.
            ends = self._of_logic(tree.Logic("and", parts_of(node)))
            return lambda at: ends(at) if cell.cause(at) or not cell.value(at) else tell(at)
        untested: list[Fact] = [((self.names.condition(node), _UNTESTED), [])]
        return lambda at: untested if cell.cause(at) else tell(at)

    def _of_logic(self, node: tree.Logic) -> Callable[[int], list[Fact]]:
        cells = [self.cells.of(operand, self.element, self.frame) for operand in node.operands]

        def tell(at: int) -> list[Fact]:
            states = [None if cell.cause(at) else bool(cell.value(at)) for cell in cells]
            chosen = deciding_parts(node, states)
            return [fact for operand in chosen for fact in self.teller(operand)(at)]

        return tell

    def _of_atom(self, node: Node) -> Callable[[int], list[Fact]]:
        cells, where = self.cells, (self.element, self.frame)
        if isinstance(node, tree.Call) and node.name in tree.QUESTIONS:
            holds, denied = cells.of(node, *where).value, self.names.question(node, False)
            # That a value is there goes without saying, as it is then used.
            granted: list[Fact] = [(self.names.question(node, True), [])]
            granted = granted if node.name == "meets" else []
            return lambda at: granted if holds(at) else [(denied, [])]
        if isinstance(node, tree.Symbol) or self.names.worded(node):
            formula = Formula(cells, node, *where)
            return lambda at: [(said, [formula]) for said in self._stated(formula.uses(at))]
        if isinstance(node, tree.Compare) and (counted := counted_in(node)):
            count, rows = cells.of(counted, *where).value, self.names.rows(counted)
            return lambda at: [((rows, ": ", shown(count(at)) if count(at) else _NONE), [])]
        relation, written = Relation(cells, node, *where, worked=False), self.names.condition(node)
        truth = cells.of(node, *where).value

        def tell(at: int) -> list[Fact]:
            if relation.known(at):
                return [(relation.math(at), relation.sides)]
            return [(written if truth(at) else self.names.condition(node, False), [])]

        return tell

    def _stated(self, refs: list[Ref]) -> Iterator[Inline]:
        for variable, at in refs:
            assumed = reader(self.cells.evaluator.store(variable).assumed)(at)
            said = (variable.label, ": ", self.cells.said(variable, at))
            yield (*said, " ", ASSUMED) if assumed else said
