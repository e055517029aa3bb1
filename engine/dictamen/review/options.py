"""A check as it reads for a project that takes none of its code's options.

An option adds another way through some rules. A project that leaves it out is judged as if that
way did not exist, so adding one to a code must not void the decisions made before.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from dictamen.evaluate.causes import FAIL
from dictamen.evaluate.columns import NONE
from dictamen.evaluate.result import Result
from dictamen.formula import tree
from dictamen.formula.tree import Node
from dictamen.packs.link import clauses_asked
from dictamen.packs.model import Check, Definition, Program, Requirement, Variable


@dataclass(frozen=True, slots=True)
class CheckInForce:
    """The formulas of a check, and of each value that it needs."""

    formulas: list[Node]
    variables: dict[Variable, list[Node]]


def in_force(result: Result, check: Check) -> CheckInForce:
    """A check's formulas and values, without those that serve only an option not taken."""
    program = result.evaluator.program
    unused = set()
    for name in result.code.roles.get("option", ()):
        option = program.find(check.spec.element, name)
        if option and result.evaluator.store(option).column.known is NONE:
            unused.add(option.name)
    own, uses = _formulas([check.spec], check.uses, unused, program)
    needed: dict[Variable, list[Node]] = {}
    while uses:
        if (variable := uses.pop()) not in needed:
            parts = variable.definitions
            needed[variable], further = _formulas(parts, variable.uses, unused, program)
            uses += further
    return CheckInForce(own, needed)


def _formulas(
    parts: Sequence[Definition | Requirement],
    uses: Sequence[Variable],
    unused: set[str],
    program: Program,
) -> tuple[list[Node], list[Variable]]:
    """The formulas of some parts that are in force, and the variables that those read."""
    if not any(variable.name in unused for variable in uses):
        return [node for part in parts for node, _ in part.formulas()], list(uses)
    formulas = _without(parts, unused)
    # A value that asks whether a clause is met reads all that can make it fail.
    asked = {
        (part.element, clause)
        for part in parts
        for node in formulas
        for clause in clauses_asked(node)
    }
    failable = (check.spec for check in program.checks if check.spec.otherwise == FAIL)
    behind = (spec for spec in failable if any(spec.counts_for(*clause) for clause in asked))
    read = (inner for node in (*formulas, *_without(behind, unused)) for inner in tree.walk(node))
    named = {node.name for node in read if isinstance(node, tree.Symbol)}
    return formulas, [variable for variable in uses if variable.name in named]


def _without(parts: Iterable[Definition | Requirement], unused: set[str]) -> list[Node]:
    """The formulas of some parts, less each part, case and condition that is about an option."""
    option_given = {tree.Call("given", (tree.Symbol(name),)) for name in unused}
    formulas: list[Node] = []
    for part in parts:
        conditions = _conditions(part.applies)
        if not option_given.isdisjoint(conditions):
            continue
        others = (own for own in conditions if option_given.isdisjoint(tree.walk(own)))
        kept = replace(part, applies=tree.both(*others))
        if isinstance(kept, Definition):
            cases = tuple(case for case in kept.cases if case.when not in option_given)
            kept = replace(kept, cases=cases)
        formulas += (node for node, _ in kept.formulas())
    return formulas


def _conditions(applies: Node) -> Sequence[Node]:
    """The conditions that must all hold."""
    if isinstance(applies, tree.Logic) and applies.op == "and":
        return applies.operands
    return (applies,)
