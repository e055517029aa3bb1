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
    """Leaves out the conditions that ask about an option not taken, and what only it reaches."""
    program, options = result.evaluator.program, result.code.roles.get("option", ())
    inputs = (program.find(check.spec.element, name) for name in options)
    unused = {
        option.name
        for option in inputs
        if option and result.evaluator.store(option).column.known is NONE
    }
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
    taken = {tree.Call("given", (tree.Symbol(name),)) for name in unused}
    formulas: list[Node] = []
    for part in parts:
        joined = isinstance(part.applies, tree.Logic) and part.applies.op == "and"
        terms = tree.children(part.applies) if joined else (part.applies,)
        if taken.isdisjoint(terms):
            applies = tree.both(*(term for term in terms if taken.isdisjoint(tree.walk(term))))
            kept = replace(part, applies=applies)
            if isinstance(kept, Definition):
                kept = replace(kept, cases=tuple(c for c in kept.cases if c.when not in taken))
            formulas += (node for node, _ in kept.formulas())
    return formulas
