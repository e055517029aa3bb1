"""Keeps numbers, text and truth values apart, and refuses a choice that a field does not have.

A misspelt `system == "confinde"` would switch a rule off without a sound, so it stops the load.
"""

from collections.abc import Collection, Iterable
from dataclasses import dataclass

from dictamen.base.errors import Problem, suggest
from dictamen.base.text import EMPTY, Text, message, tr
from dictamen.base.units import kind_of
from dictamen.fields import element_of
from dictamen.formula import tree
from dictamen.formula.plain import to_text
from dictamen.formula.tree import Node
from dictamen.methods import METHODS
from dictamen.packs.model import Definition, Place, Program, Requirement

_TYPES = {
    "number": tr("a number"),
    "text": tr("text"),
    "boolean": tr("a condition"),
}


def _type(kind: str) -> str:
    return kind if kind in _TYPES else "number"


@dataclass(frozen=True, slots=True)
class TypeChecker:
    program: Program
    problems: list[Problem]

    def refuse(self, place: Place, cause: Text, node: Node, remedy: Text = EMPTY) -> None:
        self.problems.append(place.problem(cause.format(f=to_text(node)[:80]), remedy))

    def definition(self, definition: Definition, choices: Collection[str]) -> None:
        conditions = [
            (definition.applies, definition.place),
            *((limit.when, limit.place) for limit in definition.valid),
        ]
        for case in definition.cases:
            conditions += [(case.when, case.place), *((v.when, v.place) for v in case.valid)]
            if isinstance(case.value, tree.MethodCall):
                kinds = METHODS[case.value.method].parameters.values()
                for argument, kind in zip(case.value.args, kinds, strict=True):
                    self.expect(definition.element, argument, case.place, kind)
            elif case.value is not None:
                self.expect(definition.element, case.value, case.place, definition.kind, choices)
        for node, place in conditions:
            self.expect(definition.element, node, place, "boolean")

    def expect(
        self, element: str, node: Node, place: Place, kind: str, choices: Collection[str] = ()
    ) -> None:
        if self.type_of(element, node, place) != _type(kind):
            remedy = tr("It must be {t}.").format(t=_TYPES[_type(kind)])
            cause = message("wrong_type", tr("'{f}' has the wrong type."))
            self.refuse(place, cause, node, remedy)
        elif isinstance(node, tree.String) and choices and node.value not in choices:
            cause = tr("{f} is not one of the choices.")
            self.refuse(place, cause, node, suggest(node.value, choices))

    def type_of(self, element: str, node: Node, place: Place) -> str:
        match node:
            case tree.String():
                return "text"
            case tree.Symbol():
                return _type(self.program.variable(element, node.name).kind)
            case tree.Call(name="given" | "known", args=(tree.Symbol(name),)):
                if node.name == "given" and self.program.variable(element, name).source is None:
                    cause = tr("{f} asks about a computed value.")
                    self.refuse(place, cause, node, tr("Use known()."))
                return "boolean"
            case tree.Call(name="meets"):
                return "boolean"
            case tree.Compare(ops=("==" | "!=",)) | tree.Member():
                self.alike(element, tree.children(node), place)
                return "boolean"
            case tree.Aggregate():
                self.aggregate(element, node, place)
                return "number"
            case tree.MethodCall():
                cause = tr("The output of a method must be the whole of a value.")
                self.refuse(place, cause, node, tr("Give it a name first."))
                return "number"
        logical = isinstance(node, tree.Boolean | tree.Logic) or (
            isinstance(node, tree.Unary) and node.op == "not"
        )
        for child in tree.children(node):
            self.expect(element, child, place, "boolean" if logical else "number")
        return "boolean" if logical or isinstance(node, tree.Compare) else "number"

    def alike(self, element: str, nodes: tuple[Node, ...], place: Place) -> None:
        kind = self.type_of(element, nodes[0], place)
        symbols = (node for node in nodes if isinstance(node, tree.Symbol))
        choices = [c for s in symbols for c in self.program.variable(element, s.name).choices]
        for node in nodes:
            self.expect(element, node, place, kind, choices)

    def aggregate(self, element: str, node: tree.Aggregate, place: Place) -> None:
        rows = self.program.fields.frame_named(element, node.over) or element
        inner = element_of(rows)
        if node.name not in ("distinct", "fewest"):
            self.expect(inner, node.term, place, "number")
        self.expect(inner, node.where, place, "boolean")
        if self.frame(inner, [(part, place) for part in tree.children(node)], rows) != rows:
            cause = tr("'{f}' uses a value that varies within one row of its list.")
            remedy = tr("Reduce it first: greatest(loads, x).")
            self.refuse(place, cause, node, remedy)

    def frame(self, element: str, formulas: Iterable[tuple[Node, Place]], least: str) -> str:
        """The innermost frame that any operand varies over."""
        frame = least
        for node, place in formulas:
            for symbol in (
                operand for operand in tree.operands(node) if isinstance(operand, tree.Symbol)
            ):
                other = self.program.variable(element, symbol.name).frame
                if frame in self.program.fields.lineage(other):
                    frame = other
                elif other not in self.program.fields.lineage(frame):
                    cause = tr("'{f}' belongs to another list than the rest of the formula.")
                    self.refuse(place, cause, symbol)
        return frame

    def compared_kind(self, requirement: Requirement, sides: tuple[Node, Node]) -> str:
        """The kind of quantity that a check compares, where one of its sides shows it."""
        kinds = [
            kind for side in sides[::-1] if (kind := self.plain_kind(requirement.element, side))
        ]
        if not kinds and not any(isinstance(side, tree.Number) for side in sides):
            cause = tr("The unit of '{f}' is not evident.")
            remedy = tr("Add 'unit' to the check.")
            self.refuse(requirement.place, cause, requirement.require, remedy)
        return kinds[0] if kinds else "number"

    def plain_kind(self, element: str, node: Node) -> str:
        match node:
            case tree.Symbol():
                return self.program.variable(element, node.name).kind
            case tree.Number() if node.unit:
                return kind_of(node.unit)
            case tree.Call(name="Abs" | "Min" | "Max") | tree.Unary() | tree.Binary(op="+" | "-"):
                kinds = (self.plain_kind(element, child) for child in tree.children(node))
                return next(filter(None, kinds), "")
            case tree.Binary("*", tree.Number(unit=""), scaled) | tree.Binary(
                "*" | "/", scaled, tree.Number(unit="")
            ):
                return self.plain_kind(element, scaled)
        return ""
