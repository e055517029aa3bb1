"""A pack's formulas as a reviewer reads them: symbols typeset, and conditions in words."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from dictamen.base.text import EMPTY, Text, tr
from dictamen.document.model import Inline, joined, strong
from dictamen.fields import element_of
from dictamen.formula import tree
from dictamen.formula.boxes import Box, Form, Math, symbol_box, words
from dictamen.formula.breaking import LINE, equation, fit
from dictamen.formula.layout import LOGIC, TRUTH, Names, lay_out
from dictamen.formula.tree import Node
from dictamen.methods import METHODS
from dictamen.packs.model import Program, Variable
from dictamen.report.conditions import in_words
from dictamen.report.plain_words import upper_first
from dictamen.report.wording import find_variable

INLINE = LINE
"""The room for mathematics within a sentence."""

OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_OPEN, _CLOSE = tr("“"), tr("”")
_ASKED = {
    "given": (tr("{n}: given"), tr("{n}: not given")),
    "known": (
        tr("{n}: has a value"),
        tr("{n}: has no value"),
    ),
    "meets": (tr("meets §{n}"), tr("does not meet §{n}")),
}


def is_quantity(variable: Variable) -> bool:
    return variable.kind not in ("text", "boolean")


def choice_label(variable: Variable, value: str) -> Text:
    return variable.choices.get(value) or Text.same(value)


def counted_in(node: tree.Compare) -> tree.Aggregate | None:
    """The count that a comparison holds against a plain number."""
    count, *others = node.operands
    is_count = isinstance(count, tree.Aggregate) and count.name == "count"
    against_number = len(others) == 1 and isinstance(others[0], tree.Number)
    return count if isinstance(count, tree.Aggregate) and is_count and against_number else None


@lru_cache(maxsize=16)
def _condition_labels(program: Program) -> dict[Node, Text]:
    rules = program.rules.values()
    return {node: label for rule in rules for node, label in rule.conditions.items()}


def fixed(box: Box) -> Math:
    return Math(Form(box))


@dataclass(frozen=True)
class Notation(Names):
    """The names that a rule on `element` sees."""

    program: Program
    element: str

    def find(self, name: str) -> Variable | None:
        return find_variable(self.program, self.element, name)

    def label(self, name: str) -> Text:
        variable = self.find(name)
        return variable.label if variable else Text.same(name)

    def named(self, node: Node) -> Text:
        """The label that a rule gives a condition, if one does."""
        labels = _condition_labels(self.program)
        return labels.get(node, EMPTY) if labels else EMPTY

    def symbol(self, name: str) -> Box:
        variable = self.find(name)
        if variable and not is_quantity(variable):
            return words(variable.label)
        return symbol_box(variable.symbol if variable else name)

    def choice(self, name: str, value: str) -> Text:
        variable = self.find(name)
        return choice_label(variable, value) if variable else Text.same(value)

    def within(self, over: str) -> tuple[Text, "Notation"]:
        frame = self.program.fields.frame_named(self.element, over)
        if frame is None:
            return Text.same(over), self
        inner = self.program.fields.list_of(frame)
        label = (inner.field if inner else self.program.fields.elements[frame]).label
        return label.map(str.lower), Notation(self.program, element_of(frame))

    def rows(self, count: tree.Aggregate) -> Inline:
        """What is counted, as in 'Walls (System: infill)'."""
        label, inner = self.within(count.over)
        title = upper_first(label)
        return (
            title if count.where == tree.TRUE else (title, " (", inner.condition(count.where), ")")
        )

    def method(self, call: tree.MethodCall) -> Box:
        return symbol_box(METHODS[call.method].outputs[call.output].symbol)

    def formula(self, node: Node, room: float = INLINE) -> Math:
        return fixed(fit(lay_out(node, self, flat=True), room))

    def definition(self, name: str, node: Node) -> Math:
        """`name = formula`, to display."""
        return fixed(equation(self.symbol(name), [lay_out(node, self)]))

    def worded(self, node: Node) -> Variable | None:
        """The choice or the truth value that a comparison is about, if it is not about numbers."""
        found = (
            self.find(child.name) for child in tree.children(node) if isinstance(child, tree.Symbol)
        )
        return next(
            (variable for variable in found if variable and not is_quantity(variable)), None
        )

    def question(self, node: tree.Call, holds: bool) -> Text:
        match node.args[0]:
            case tree.Symbol(name):
                about = self.label(name)
            case tree.String(clause):
                about = Text.same(clause)
        return _ASKED[node.name][not holds].format(n=about)

    def condition(self, node: Node, holds: bool = True) -> Inline:
        """A condition, or its opposite, as a sentence with mathematics only for its numbers."""
        return in_words(node, holds, self)

    def join(self, joint: str, parts: Sequence[tuple[Node, Inline]]) -> Inline:
        grouped = (("(", said, ")") if self.is_joined(part) else said for part, said in parts)
        return joined((" ", strong(LOGIC[joint]), " "), grouped)

    def whole(self, node: Node, holds: bool) -> Inline | None:
        if label := self.named(node):
            return label if holds else (label, ": ", TRUTH[False])
        match node:
            case tree.Unary(op="not") | tree.Logic():
                return None
            case tree.Symbol():
                return self.label(node.name), ": ", TRUTH[holds]
            case tree.Boolean():
                return TRUTH[node.value == holds]
            case tree.Call() if node.name in tree.QUESTIONS:
                return self.question(node, holds)
            case tree.Compare() | tree.Member() if variable := self.worded(node):
                differs = node.negated if isinstance(node, tree.Member) else node.ops == ("!=",)
                others = (
                    child for child in tree.children(node) if child != tree.Symbol(variable.name)
                )
                options = joined(" / ", (self.option(variable, other) for other in others))
                but = tr("other than ") if differs == holds else ""
                return variable.label, ": ", (but, _OPEN, options, _CLOSE) if but else options
            case tree.Compare(ops=(op,)) if not holds:
                return self.formula(tree.Compare((OPPOSITE[op],), node.operands))
        return self.formula(node if holds else tree.Unary("not", node))

    def option(self, variable: Variable, node: Node) -> Inline:
        if isinstance(node, tree.String):
            return choice_label(variable, node.value)
        return self.label(node.name) if isinstance(node, tree.Symbol) else self.condition(node)

    def is_joined(self, node: Node) -> bool:
        """Whether a condition prints as several, and so needs brackets among others."""
        if self.named(node):
            return False
        return (
            self.is_joined(node.operand)
            if isinstance(node, tree.Unary)
            else isinstance(node, tree.Logic)
        )
