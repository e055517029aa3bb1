"""A rule pack as the engine holds it. A rule's formulas are those of one unit system."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from typing import Any

from dictamen.base.errors import Problem
from dictamen.base.text import EMPTY, Text
from dictamen.fields import Fields, Located
from dictamen.formula.tree import TRUE, Compare, Node
from dictamen.packs.practice import Practice

STAGES = ("design", "site", "existing")
AUDIT = "audit"
"""The id of the pack that holds a project's data against each other. It is no code."""
AUDIT_CHAPTER = "D."
"""Starts the number of each of its clauses."""
AUDIT_PREFIX = f"{AUDIT}."
"""Starts the name of each of its symbols within a code."""


@dataclass(frozen=True, slots=True)
class Place:
    """Where something is written in a pack."""

    file: str
    line: int

    def problem(self, cause: Text, remedy: Text = EMPTY) -> Problem:
        return Problem(cause, remedy, self.file, self.line)


@dataclass(frozen=True, slots=True)
class Citation:
    """Where in a norm something stands. `borrowed_from` is the code that numbers it, if another."""

    clause: str
    equation: str = ""
    table: str = ""
    borrowed_from: str = ""

    @property
    def key(self) -> str:
        """The clause's key in a pack's catalogue."""
        return f"{self.borrowed_from}:{self.clause}" if self.borrowed_from else self.clause

    @property
    def order(self) -> tuple[str, tuple[tuple[int, int, str], ...]]:
        """Sorts in the norm's order: 5.9 before 5.10, chapters before appendices, borrowed last."""
        return self.borrowed_from, _in_order(self.clause)


@lru_cache(maxsize=4096)
def _in_order(clause: str) -> tuple[tuple[int, int, str], ...]:
    parts = re.findall(r"\d+|[^\W\d]+", clause)
    return tuple((0, int(part), "") if part.isdigit() else (1, 0, part) for part in parts)


@dataclass(frozen=True, slots=True)
class Clause:
    """A row of the catalogue."""

    citation: Citation
    title: Text
    summary: Text
    kind: str
    stage: str
    note: Text
    place: Place
    look_in: str = "drawings"
    """Where a person finds the answer to its manual checks."""
    about: tuple[str, ...] | None = None
    """The fields that a decision on it rests on. None stands for the whole building."""
    unless: str = ""
    """The project's value that is true where its manual checks cannot apply."""
    unreviewed: str = ""
    """How a new edition changed it, until a person has reviewed its rules against the new text."""


@dataclass(frozen=True, slots=True)
class Input:
    """A symbol that stands for a field of the project."""

    name: str
    element: str
    field: str
    place: Place
    symbol: str = ""
    default: Node | None = None
    unfavourable: Node | None = None
    """A usual value at which a check must pass too, for the default to stand."""
    none_if_blank: bool = False
    """Its absence is told beside each failure that it lies behind."""

    def formulas(self) -> Iterator[tuple[Node, Place]]:
        yield from ((node, self.place) for node in (self.default, self.unfavourable) if node)


@dataclass(frozen=True, slots=True)
class Limit:
    """A precondition."""

    when: Node
    label: Text
    place: Place


@dataclass(frozen=True, slots=True)
class Case:
    """A branch of a definition. With no `value` it is out of scope, for the reason in `refusal`."""

    when: Node
    value: Node | None
    citation: Citation
    place: Place
    valid: tuple[Limit, ...] = ()
    note: Text = EMPTY
    refusal: Text = EMPTY


@dataclass(frozen=True, slots=True)
class Definition:
    """One rule's way to a value. `applies` and `note` include the rule's own."""

    name: str
    rule: str
    element: str
    citation: Citation
    label: Text
    symbol: str
    kind: str
    applies: Node
    cases: tuple[Case, ...]
    place: Place
    valid: tuple[Limit, ...] = ()
    note: Text = EMPTY
    choices: Mapping[str, Text] = field(default_factory=dict)
    fitted_in: tuple[str, ...] = ()
    jump: str = ""
    systems_differ: str = ""

    def formulas(self) -> Iterator[tuple[Node, Place]]:
        yield self.applies, self.place
        yield from ((limit.when, limit.place) for limit in self.valid)
        for case in self.cases:
            yield case.when, case.place
            yield from ((limit.when, limit.place) for limit in case.valid)
            if case.value is not None:
                yield case.value, case.place


@dataclass(frozen=True, slots=True)
class Requirement:
    """A check as written. A `manual` one has nothing to `require`."""

    name: str
    rule: str
    element: str
    citation: Citation
    label: Text
    topic: str
    applies: Node
    place: Place
    require: Node = TRUE
    kind: str = ""
    otherwise: str = "fail"
    manual: str = ""
    stage: str = ""
    valid: tuple[Limit, ...] = ()
    beside: tuple[str, ...] = ()
    note: Text = EMPTY
    fitted_in: tuple[str, ...] = ()
    systems_differ: str = ""
    says: Text = EMPTY
    """A sentence with the values of `beside`, or of `shows`, in its placeholders."""
    shows: tuple[str, ...] = ()
    """The values that a manual check states, on which no decision depends."""
    unless_read: str = ""

    @property
    def sides(self) -> tuple[Node, Node] | None:
        """The side that must be smaller is the demand, so that every ratio points one way."""
        match self.require:
            case Compare(ops=("<=" | "<",), operands=(smaller, larger)):
                return smaller, larger
            case Compare(ops=(">=" | ">",), operands=(larger, smaller)):
                return smaller, larger
        return None

    def formulas(self) -> Iterator[tuple[Node, Place]]:
        yield self.applies, self.place
        yield from ((limit.when, limit.place) for limit in self.valid)
        yield self.require, self.place

    def counts_for(self, element: str, clause: str) -> bool:
        """Whether `meets(clause)`, in a rule on `element`, depends on this check."""
        within = f"{self.citation.clause}.".startswith(f"{clause}.")
        return within and self.element == element and not self.manual


Part = Input | Definition | Requirement
"""What holds formulas."""


@dataclass(frozen=True, slots=True)
class Example:
    given: Mapping[str, Any]
    expect: Mapping[str, Any]
    units: str
    tolerance: float
    source: str
    place: Place


@dataclass(frozen=True, slots=True)
class Rule:
    """One file of a pack. Its id is the file's name, after `lender:` if it is borrowed."""

    id: str
    element: str
    citation: Citation
    place: Place
    inputs: tuple[Input, ...]
    definitions: tuple[Definition, ...]
    requirements: tuple[Requirement, ...]
    examples: tuple[Example, ...]
    conditions: Mapping[Node, Text] = field(default_factory=dict)
    """The label of each named condition, by its formula, which stands wherever it was named."""

    @property
    def parts(self) -> tuple[Part, ...]:
        return (*self.inputs, *self.definitions, *self.requirements)


@dataclass(frozen=True, slots=True, eq=False)
class Variable:
    """A name that formulas use: a field of the project, or a value with its definitions."""

    name: str
    element: str
    frame: str
    """The rows that it varies over: `wall.loads` if it depends on the load, else `wall`."""
    kind: str
    symbol: str
    label: Text
    choices: Mapping[str, Text]
    uses: tuple["Variable", ...] = ()
    source: Located | None = None
    default: Node | None = None
    definitions: tuple[Definition, ...] = ()
    unfavourable: Node | None = None
    none_if_blank: bool = False

    def __repr__(self) -> str:
        # The fields would spell out everything that it uses, once for each path to it.
        return f"<Variable {self.element}.{self.name}>"

    @property
    def branches(self) -> tuple[tuple[Definition, Case], ...]:
        return tuple(
            (definition, case) for definition in self.definitions for case in definition.cases
        )


def needed_by(variables: Iterable[Variable]) -> set[Variable]:
    """The variables, and all that they use in turn."""
    needed: set[Variable] = set()
    pending = list(variables)
    while pending:
        if (variable := pending.pop()) not in needed:
            needed.add(variable)
            pending += variable.uses
    return needed


@dataclass(frozen=True, slots=True, eq=False)
class Check:
    """A requirement, linked. `sides` is the demand and the capacity of a single inequality."""

    spec: Requirement
    frame: str
    kind: str
    stage: str
    label: Text
    sides: tuple[Node, Node] | None
    uses: tuple[Variable, ...]


@dataclass(frozen=True, slots=True, eq=False)
class Program:
    """A pack's rules in one unit system. `variables` is in order of dependency."""

    system: str
    rules: Mapping[str, Rule]
    notation: tuple[Input, ...]
    variables: Mapping[tuple[str, str], Variable]
    checks: tuple[Check, ...]
    fields: Fields
    audit: "Program | None" = None
    """The audit's rules, if the code takes them in."""

    def find(self, element: str, name: str) -> Variable | None:
        """What `name` means in a rule on `element`: its own, or else that of a kind around it."""
        if self.audit and name.startswith(AUDIT_PREFIX):
            return self.audit.find(element, name)
        for kind in self.fields.lineage(element):
            if found := self.variables.get((kind, name)):
                return found
        return None

    def variable(self, element: str, name: str) -> Variable:
        found = self.variables.get((element, name)) or self.find(element, name)
        if found is None:
            raise KeyError(name)
        return found


@dataclass(frozen=True, slots=True, eq=False)
class Pack:
    """A code, ready to evaluate."""

    id: str
    name: str
    title: Text
    edition: Text
    notices: tuple[Text, ...]
    sha256: str
    folder: Path
    catalogue: Mapping[str, Clause]
    """By `Citation.key`, in the norm's order."""
    programs: Mapping[str, Program]
    assume: Mapping[str, Any]
    fields: Fields
    """The bundled fields, and those of this pack, its parent and its lenders."""
    roles: Mapping[str, Any] = field(default_factory=dict)
    """For each part that a value plays outside the rules, its name or a list of names."""
    evidence: tuple[Mapping[str, Any], ...] = ()
    remedies: tuple[Mapping[str, Any], ...] = ()
    unruled: frozenset[str] = frozenset()
    """The keys of the clauses that are catalogued as computed, and that no rule cites."""
    removed: tuple[Requirement, ...] = ()
    """The computed checks of the codes that it extends, which it no longer has."""
    restated: frozenset[str] = frozenset()
    """The keys of the clauses of its ancestors that an amendment's catalogue writes anew."""
    ancestors: tuple[str, ...] = ()
    """The ids of the codes that a user's amendment extends with their numbers, nearest first."""
    practice: Practice = field(default_factory=Practice)

    def __repr__(self) -> str:
        return f"<Pack {self.id} {self.sha256[:12]}>"

    def program(self, system: str) -> Program:
        """The rules for a project in `system`, or those of the one system the code has."""
        return self.programs.get(system) or next(iter(self.programs.values()))
