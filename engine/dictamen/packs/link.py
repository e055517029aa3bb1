"""Links rules into a program: resolves names, orders by dependency, and finds each frame."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from graphlib import CycleError, TopologicalSorter

from dictamen.base.errors import InputError, Problem, suggest
from dictamen.base.text import EMPTY, Text, message, tr
from dictamen.fields import PROJECT, Fields, element_of
from dictamen.formula import tree
from dictamen.formula.tree import Node
from dictamen.packs.model import (
    Check,
    Clause,
    Definition,
    Input,
    Place,
    Program,
    Requirement,
    Rule,
    Variable,
)
from dictamen.packs.typecheck import TypeChecker

Key = tuple[str, str]
Formulas = Iterable[tuple[Node, Place]]


def link(
    system: str,
    rules: Mapping[str, Rule],
    notation: tuple[Input, ...],
    catalogue: Mapping[str, Clause],
    fields: Fields,
) -> Program:
    requirements = [requirement for rule in rules.values() for requirement in rule.requirements]
    requirements.sort(key=lambda part: part.citation.order)
    linker = _Linker(requirements, fields)
    for symbol in (*notation, *(symbol for rule in rules.values() for symbol in rule.inputs)):
        linker.declare(symbol)
    for definition in (definition for rule in rules.values() for definition in rule.definitions):
        linker.define(definition)
    order = linker.order()
    variables: dict[Key, Variable] = {}
    partial = Program(system, rules, notation, variables, (), fields)
    checker = TypeChecker(partial, linker.problems)
    for key in order:
        variables[key] = linker.variable(key, checker)
    checks = tuple(linker.check(requirement, checker, catalogue) for requirement in requirements)
    if linker.problems:
        raise InputError(linker.problems)
    return Program(system, rules, notation, variables, checks, fields)


@dataclass(slots=True)
class _Linker:
    requirements: list[Requirement]
    fields: Fields
    inputs: dict[Key, Input] = field(default_factory=dict)
    definitions: dict[Key, list[Definition]] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)
    graph: dict[Key, list[Key]] = field(default_factory=dict)

    def refuse(self, place: Place, cause: Text, remedy: Text = EMPTY) -> None:
        self.problems.append(place.problem(cause, remedy))

    def clash(self, name: str, place: Place, other: Place) -> None:
        cause = tr("'{n}' already means something else, at {f}:{line}.")
        remedy = tr("Give one of them another name.")
        self.refuse(place, cause.format(n=name, f=other.file, line=other.line), remedy)

    def declare(self, symbol: Input) -> None:
        first = self.inputs.setdefault((symbol.element, symbol.name), symbol)
        if (first.field, first.default) != (symbol.field, symbol.default):
            self.clash(symbol.name, symbol.place, first.place)
        if self.fields.locate(symbol.element, symbol.field) is None:
            cause = tr("A project has no field '{f}'.")
            remedy = suggest(symbol.field, self.fields.paths(self.fields.elements[symbol.element]))
            self.refuse(symbol.place, cause.format(f=symbol.field), remedy)

    def define(self, definition: Definition) -> None:
        key = (definition.element, definition.name)
        others = self.definitions.setdefault(key, [])
        if key in self.inputs:
            self.clash(definition.name, definition.place, self.inputs[key].place)
        elif others and others[0].kind != definition.kind:
            self.clash(definition.name, definition.place, others[0].place)
        others.append(definition)

    def formulas(self, key: Key) -> Formulas:
        if declared := self.inputs.get(key):
            return list(declared.formulas())
        return [
            formula for definition in self.definitions[key] for formula in definition.formulas()
        ]

    def uses(self, element: str, formulas: Formulas) -> list[Key]:
        found = (key for node, place in formulas for key in self.resolve(element, node, place))
        return list(dict.fromkeys(found))

    def resolve(self, element: str, node: Node, place: Place) -> Iterator[Key]:
        for clause in clauses_asked(node):
            yield from self.resolve_checks(element, clause, place)
        for operand in tree.operands(node):
            if isinstance(operand, tree.Symbol):
                keys = [(kind, operand.name) for kind in self.fields.lineage(element)]
                known = [key for key in keys if key in self.inputs or key in self.definitions]
                yield from known[:1]
                if not known:
                    self.unknown(element, operand.name, place)
            elif frame := self.fields.frame_named(element, operand.over):
                for inner in tree.children(operand):
                    yield from self.resolve(element_of(frame), inner, place)
            else:
                cause = tr("'{n}' is not a list within {e}.")
                self.refuse(place, cause.format(n=operand.over, e=element))

    def resolve_checks(self, element: str, clause: str, place: Place) -> list[Key]:
        checks = (
            requirement
            for requirement in self.requirements
            if requirement.counts_for(element, clause)
        )
        formulas = [formula for check in checks for formula in check.formulas()]
        if formulas and not any(clauses_asked(node) for node, _ in formulas):
            return self.uses(element, formulas)
        cause = tr("meets('{c}') finds no check, or finds one that uses meets() itself.")
        self.refuse(place, cause.format(c=clause))
        return []

    def unknown(self, element: str, name: str, place: Place) -> None:
        known = [
            n
            for kind, n in (*self.inputs, *self.definitions)
            if kind in self.fields.lineage(element)
        ]
        cause = message("unknown_symbol", tr("Unknown symbol '{n}'.")).format(n=name)
        self.refuse(place, cause, suggest(name, known))

    def order(self) -> list[Key]:
        """Every name after those it uses. Raises what has been found, as nothing can follow."""
        keys = (*self.inputs, *self.definitions)
        self.graph = {key: self.uses(key[0], self.formulas(key)) for key in keys}
        for requirement in self.requirements:
            self.uses(requirement.element, _with_beside(requirement))
            self.uses(
                PROJECT, ((tree.Symbol(name), requirement.place) for name in requirement.shows)
            )
        try:
            order = list(TopologicalSorter(self.graph).static_order())
        except CycleError as error:
            cycle = error.args[1][::-1]
            first = self.inputs.get(cycle[0]) or self.definitions[cycle[0]][0]
            cause = message("cycle", tr("The definitions form a cycle: {c}."))
            remedy = tr("Define one without the others.")
            self.refuse(first.place, cause.format(c=" → ".join(name for _, name in cycle)), remedy)
        if self.problems:
            raise InputError(self.problems)
        return order

    def variable(self, key: Key, checker: TypeChecker) -> Variable:
        element, name = key
        uses = tuple(checker.program.variables[k] for k in self.graph[key])
        if declared := self.inputs.get(key):
            source = self.fields.locate(element, declared.field)
            assert source is not None
            kind, choices = source.field.kind, source.field.choices
            if declared.default is not None:
                checker.expect(element, declared.default, declared.place, kind, choices)
            frame = checker.frame(element, self.formulas(key), source.frame)
            symbol = declared.symbol or name
            if declared.unfavourable is not None:
                checker.expect(element, declared.unfavourable, declared.place, kind, choices)
            known = (name, element, frame, kind, symbol, source.label, choices, uses, source)
            return Variable(
                *known, declared.default, (), declared.unfavourable, declared.none_if_blank
            )
        definitions = tuple(self.definitions[key])
        first = min(definitions, key=lambda part: part.citation.order)
        choices = {
            value: label
            for definition in definitions
            for value, label in definition.choices.items()
        }
        for definition in definitions:
            checker.definition(definition, choices)
        frame = checker.frame(element, self.formulas(key), element)
        symbol = next((definition.symbol for definition in definitions if definition.symbol), name)
        return Variable(
            name,
            element,
            frame,
            first.kind,
            symbol,
            first.label,
            choices,
            uses,
            None,
            None,
            definitions,
        )

    def check(
        self, requirement: Requirement, checker: TypeChecker, catalogue: Mapping[str, Clause]
    ) -> Check:
        for node, place in requirement.formulas():
            checker.expect(requirement.element, node, place, "boolean")
        clause = catalogue.get(requirement.citation.key)
        sides = requirement.sides
        uses = self.uses(requirement.element, requirement.formulas())
        # A manual check is listed even where the lists that it names beside it are empty.
        framing = list(requirement.formulas()) if requirement.manual else _with_beside(requirement)
        return Check(
            spec=requirement,
            frame=checker.frame(requirement.element, framing, requirement.element),
            kind=requirement.kind or (checker.compared_kind(requirement, sides) if sides else ""),
            stage=requirement.stage or (clause.stage if clause else "design"),
            label=requirement.label or (clause.title if clause else Text.same(requirement.name)),
            sides=sides,
            uses=tuple(checker.program.variables[key] for key in uses),
        )


def clauses_asked(node: Node) -> list[str]:
    """The clauses that a formula asks about with `meets`."""
    calls = (
        inner for inner in tree.walk(node) if isinstance(inner, tree.Call) and inner.name == "meets"
    )
    return [arg.value for call in calls for arg in call.args if isinstance(arg, tree.String)]


def _with_beside(requirement: Requirement) -> Formulas:
    return [
        *requirement.formulas(),
        *((tree.Symbol(name), requirement.place) for name in requirement.beside),
    ]
