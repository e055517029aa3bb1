"""The numbers that a pack's rules hold, and whether a number of the norm's text is one of them."""

import math
import re
from collections.abc import Container, Iterable, Iterator
from dataclasses import dataclass

from dictamen.base.units import in_system
from dictamen.formula import tree
from dictamen.formula.tree import Node
from dictamen.packs.model import Citation, Definition, Pack, Place, Rule
from dictamen.texts.tokens import ClauseWording, Token, value_of

_UNIT = re.compile(
    r"\)? ?(MPa|kPa|kgf? ?/ ?c?m ?\^?[23²³]|kN ?/ ?m ?\^?[3³]|[mc]?m ?\^?[2²]|[mc]?m|kN|N|kgf?|%"
    r"|por ?ciento)(?![\w/^])"
)
_POWER_OF_TEN = re.compile(r" ?× ?10 ?(\^ ?[1-9]|[²³⁴⁵⁶])")
_SPELLING = str.maketrans("²³⁴⁵⁶", "23456", " ^")
_FAMILIES = (("mm", "cm", "m"), ("mm2", "cm2", "m2"), ("N", "kN", "kgf"), ("MPa", "kPa", "kgf/cm2"))


@dataclass(frozen=True, slots=True)
class Constant:
    """A number of a rule, with the clause that it is cited to."""

    rule: str
    owner: str
    """The value, check or input that holds it."""
    number: tree.Number
    citation: Citation
    place: Place

    @property
    def written(self) -> str:
        return f"{self.number.text} {self.number.unit}".strip()

    @property
    def is_structural(self) -> bool:
        """0 and a bare 1 make formulas and counts, and a norm seldom spells them out."""
        value = float(self.number.text)
        return value == 0 or (value == 1 and not self.number.unit)


@dataclass(frozen=True, slots=True)
class StatedNumber:
    """A number of the text, with the unit that follows it."""

    token: Token
    value: float
    unit: str

    def is_constant(self, constant: Constant) -> bool:
        return self.is_number(constant.number)

    def is_number(self, number: tree.Number) -> bool:
        """Whether it is that number, as written or in other units."""
        value, unit = float(number.text), number.unit
        if self.token.kind == "word" and not unit and _close(self.value * value, 1):
            return True  # A half is a division by 2.
        if self.token.kind == "word" and not unit and _close(self.value * 100, value):
            return True  # A fifth is 20 %.
        if self.unit == "%":
            return not unit and (_close(self.value, value) or _close(self.value / 100, value))
        if not unit or not self.unit or unit == self.unit:
            return _close(self.value, value)
        if any(unit in family and self.unit in family for family in _FAMILIES):
            ours = in_system(number.text, unit, "mks")
            return _close(in_system(repr(self.value), self.unit, "mks"), ours)
        return False


def _close(stated: float, held: float) -> bool:
    return math.isclose(stated, held, rel_tol=2e-4)


def stated_numbers(wording: ClauseWording, tokens: Iterable[Token]) -> Iterator[StatedNumber]:
    for token in tokens:
        if (value := value_of(token)) is not None and math.isfinite(value):
            text, end = wording.texts[token.paragraph], token.end
            if any(_POWER_OF_TEN.match(text, token.start - back) for back in (1, 2)):
                continue
            if power := _POWER_OF_TEN.match(text, end):
                value, end = value * 10 ** int(power[1].translate(_SPELLING)), power.end()
            match = _UNIT.match(text, end)
            unit = re.sub("^kg(?!f)", "kgf", match[1].translate(_SPELLING)) if match else ""
            yield StatedNumber(token, value, "%" if unit == "porciento" else unit)


def constants_of(pack: Pack, only: Container[str] | None = None) -> list[Constant]:
    """Those of every unit system, each once for its clause, in the pack's own rules or in some."""
    found: dict[tuple[str, str, str, tree.Number], Constant] = {}
    for program in pack.programs.values():
        chosen = (rule for rule in program.rules.values() if only is None or rule.id in only)
        for rule in (rule for rule in chosen if not rule.citation.borrowed_from):
            for owner, citation, formula, place in _formulas(rule):
                for node in tree.walk(_without_counts(formula)):
                    if isinstance(node, tree.Number):
                        constant = Constant(rule.id, owner, node, citation, place)
                        found.setdefault((rule.id, owner, citation.clause, node), constant)
    return list(found.values())


def constants_read_by(pack: Pack, rules: Iterable[str], known: list[Constant]) -> list[Constant]:
    """Those of the values that some rules read: a clause often restates another's factor."""
    program = next(iter(pack.programs.values()))
    read = {
        (definition.rule, definition.name)
        for rule in rules
        for part in program.rules[rule].parts
        for formula, _ in part.formulas()
        for node in tree.walk(formula)
        if isinstance(node, tree.Symbol) and (variable := program.find(part.element, node.name))
        for definition in variable.definitions
    }
    return [constant for constant in known if (constant.rule, constant.owner) in read]


def _without_counts(node: Node) -> Node:
    """The term of a `count` is the parser's 1."""
    if isinstance(node, tree.Aggregate) and node.name == "count":
        return _without_counts(node.where)
    return tree.map_children(node, _without_counts)


def _formulas(rule: Rule) -> Iterator[tuple[str, Citation, Node, Place]]:
    for part in rule.parts:
        citation = getattr(part, "citation", rule.citation)
        cited: dict[int, Citation] = {}
        for case in part.cases if isinstance(part, Definition) else ():
            nodes = (case.when, case.value, *(limit.when for limit in case.valid))
            cited |= dict.fromkeys(map(id, nodes), case.citation)
        for formula, place in part.formulas():
            yield part.name, cited.get(id(formula), citation), formula, place


def headed_clause(number: str, headed: Container[str]) -> str:
    """The clause with a heading that a number falls under: `5.1.1` for `5.1.1.a`. Else nothing."""
    parent, _, last = number.rpartition(".")
    return number if number in headed else parent if last.isalpha() and parent in headed else ""
