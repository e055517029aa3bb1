"""Loads what can be loaded of a faulty pack, so that one run of lint finds all its faults.

Each fault is noted and its formula blanked. The pack that results is for lint alone.
"""

import copy
from collections.abc import Callable, Container, Mapping
from dataclasses import dataclass, field, replace
from functools import reduce
from operator import getitem
from typing import Any

from dictamen.authoring.draft import Draft
from dictamen.base.errors import InputError, Problem
from dictamen.base.validation import document_problems
from dictamen.base.yamlfile import YamlDocument, parse_yaml
from dictamen.fields import Fields, fields_with
from dictamen.formula import tree
from dictamen.formula.plain import to_text
from dictamen.formula.tree import TRUE, Node
from dictamen.packs.assembly import Assembly, build_pack
from dictamen.packs.link import link
from dictamen.packs.model import Case, Clause, Definition, Input, Part, Program, Requirement, Rule
from dictamen.packs.sources import TEXT_KEYS, SourceFile, Sources

Line = tuple[str, int | None]

_ZERO = tree.Number("0")
_ROUNDS = 8
_STAND_INS = {"label": {"en": "?", "es": "?"}, "kind": "computed", "stage": "design"}
_STAND_INS |= dict.fromkeys(("title", "summary"), _STAND_INS["label"])


@dataclass(slots=True)
class Salvage(Assembly):
    faults: list[Problem] = field(default_factory=list)
    lost: set[str] = field(default_factory=set)
    """The names that went with what could not be read. To use one is no further fault."""
    blanked: set[Line] = field(default_factory=set)

    def document(self, file: SourceFile, schema: str) -> YamlDocument | None:
        if file.path not in self.documents:
            self.documents[file.path] = self._pruned(file, schema)
        return self.documents[file.path]

    def _pruned(self, file: SourceFile, schema: str) -> YamlDocument | None:
        """The file without what its schema refuses."""
        try:
            document = parse_yaml(file.text, str(file.path), TEXT_KEYS)
        except InputError as error:
            self.faults += error.problems
            self.lost.add("*")
            return None
        problems, written = document_problems(document, schema), document.data
        self.faults += problems
        document = replace(document, data=copy.deepcopy(written))
        for _ in range(3):
            for problem in problems[::-1]:
                _mend(document.data, problem)
            if not (problems := document_problems(document, schema)):
                self.lost |= _names(written) - _names(document.data)
                return document
        self.lost |= _names(written)
        return None

    def catalogue(self, sources: Sources, rules: Any) -> dict[str, Clause]:
        found = Assembly.catalogue(self, sources, rules)
        self.faults += self.problems
        self.blanked |= {(problem.file, problem.line) for problem in self.problems}
        self.problems.clear()
        return found

    def link(
        self,
        system: str,
        rules: Mapping[str, Rule],
        notation: tuple[Input, ...],
        catalogue: Mapping[str, Clause],
        fields: Fields,
    ) -> Program:
        """Blank a little more of each faulty part in each round, until the rest links."""
        strangers = [rule for rule in rules.values() if rule.element not in fields.elements]
        self.lost |= {part.name for rule in strangers for part in rule.parts}
        rules = {name: rule for name, rule in rules.items() if rule not in strangers}
        notation = tuple(symbol for symbol in notation if symbol.element in fields.elements)
        unread = set(self.blanked)
        for _ in range(_ROUNDS):
            try:
                return link(system, rules, notation, catalogue, fields)
            except InputError as error:
                self.faults += (p for p in error.problems if self._is_its_own(p, unread))
                blamed = {(problem.file, problem.line) for problem in error.problems}
            self.blanked |= blamed
            parts = (*notation, *(part for rule in rules.values() for part in rule.parts))
            known = {(part.element, part.name) for part in parts if type(part) is not Requirement}
            self.lost |= {p.name for p in parts if type(p) is Input and _is_blamed(p, blamed)}
            notation = tuple(symbol for symbol in notation if not _is_blamed(symbol, blamed))
            rules = {name: _blanked(rule, blamed, known, fields) for name, rule in rules.items()}
        raise InputError(self.faults)

    def _is_its_own(self, problem: Problem, unread: set[Line]) -> bool:
        """Whether a problem is the author's, and does not just follow from another."""
        if problem.kind == "unknown_symbol":
            return "*" not in self.lost and problem.arguments["n"] not in self.lost
        is_stand_in = problem.kind == "wrong_type" and problem.arguments["f"] == to_text(TRUE)
        return (problem.file, problem.line) not in unread and not is_stand_in


def salvage(sources: Sources) -> tuple[Draft | None, list[Problem], set[Line]]:
    """What loads of a pack, the faults that stop it, and the lines that were blanked."""
    assembly = Salvage(fields_with(sources.fields))
    try:
        pack = build_pack(sources, assembly, assembly.link)
    except InputError as error:
        return None, list(dict.fromkeys((*assembly.faults, *error.problems))), set()
    documents = {
        name: document
        for name, file in sources.rules.items()
        if (document := assembly.documents.get(file.path))
    }
    return Draft(pack, sources, documents), list(dict.fromkeys(assembly.faults)), assembly.blanked


def _names(data: Any) -> set[str]:
    groups = (
        (data.get(key) for key in ("inputs", "define", "constants")) if type(data) is dict else ()
    )
    return {name for group in groups if isinstance(group, dict) for name in group}


def _mend(data: Any, problem: Problem) -> None:
    """Stand in for a text that is missing, and take out anything else that is at fault."""
    missing = str(problem.arguments["k"]) if problem.kind == "missing_key" else ""
    try:
        if missing in _STAND_INS:
            reduce(getitem, problem.path, data)[missing] = _STAND_INS[missing]
        elif problem.path:
            del reduce(getitem, problem.path[:-1], data)[problem.path[-1]]
    except (LookupError, TypeError):
        pass  # It went with something around it.


def _is_blamed(part: Part, blamed: Container[Line]) -> bool:
    places = (part.place, *(place for _, place in part.formulas()))
    return any((place.file, place.line) in blamed for place in places)


def _blanked(rule: Rule, blamed: set[Line], known: set[tuple[str, str]], fields: Fields) -> Rule:
    kinds = fields.lineage(rule.element)

    def is_unknown(node: Node) -> bool:
        symbols = (leaf for leaf in tree.operands(node) if isinstance(leaf, tree.Symbol))
        return any(all((kind, leaf.name) not in known for kind in kinds) for leaf in symbols)

    def has_words(node: Node) -> bool:
        return any(isinstance(inner, tree.String) for inner in tree.walk(node))

    def blank(part: Any) -> Any:
        if not _is_blamed(part, blamed):
            return part
        lesser = (_without(part, faulty) for faulty in (is_unknown, has_words, lambda _: True))
        return next((blanked for blanked in lesser if blanked != part), None)

    return replace(
        rule,
        inputs=tuple(part for part in rule.inputs if not _is_blamed(part, blamed)),
        definitions=tuple(filter(None, map(blank, rule.definitions))),
        requirements=tuple(filter(None, map(blank, rule.requirements))),
    )


def _without(part: Definition | Requirement, faulty: Callable[[Node], bool]) -> Part:
    def condition(node: Node) -> Node:
        if isinstance(node, tree.Logic):
            return tree.both(*map(condition, node.operands))
        return TRUE if faulty(node) else node

    def case(old: Case, blank: Node | None) -> Case:
        value = blank if old.value is not None and faulty(old.value) else old.value
        valid = tuple(limit for limit in old.valid if not faulty(limit.when))
        return replace(old, when=condition(old.when), value=value, valid=valid)

    valid = tuple(limit for limit in part.valid if not faulty(limit.when))
    part = replace(part, applies=condition(part.applies), valid=valid)
    if isinstance(part, Requirement):
        beside = tuple(name for name in part.beside if not faulty(tree.Symbol(name)))
        return replace(part, require=condition(part.require), beside=beside)
    blank = {"boolean": TRUE, "text": None}.get(part.kind, _ZERO)
    return replace(part, cases=tuple(case(old, blank) for old in part.cases))
