"""What to call each constant of a rule in a form, from the place that it has in the formulas."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any

from dictamen.authoring.amend.entries import entry_groups
from dictamen.base.text import Text, tr
from dictamen.formula import tree
from dictamen.formula.parse import FormulaError, parse
from dictamen.formula.tree import Node
from dictamen.packs.model import Program

_LEAST, _GREATEST = tr("{value}: least"), tr("{value}: greatest")
_BOUND = tr("{value}: limit")
_FACTOR, _CONSTANT = tr("{part}: factor on {value}"), tr("{part}: constant")


def constant_labels(data: Mapping[str, Any], program: Program, element: str) -> dict[str, Text]:
    """A label for each constant that a formula of a rule's file names."""
    names, labels = set(data.get("constants", ())), dict[str, Text]()
    for group in (group for group in entry_groups(data) if not group.is_of_constants):
        for entry in group:
            is_required = entry.path[-1] == "require" or entry.path[-2:-1] == ("require",)
            with suppress(FormulaError):
                formula = parse(entry.written)
                for name, label in _labels(formula, group.label, is_required, program, element):
                    if name in names:
                        labels.setdefault(name, label)
    for condition in data.get("conditions", {}).values():
        with suppress(FormulaError):
            formula, part = parse(str(condition["when"])), Text.of(condition["label"])
            for name, label in _labels(formula, part, False, program, element):
                labels.setdefault(name, label)
    return _told_apart({name: labels[name] for name in data.get("constants", ()) if name in labels})


def _told_apart(labels: Mapping[str, Text]) -> dict[str, Text]:
    """Constants that would have one label are numbered."""
    found = {}
    for name, label in labels.items():
        alike = [other for other in labels if labels[other] == label]
        numbered = Text.same("{label} {n}").format(label=label, n=alike.index(name) + 1)
        found[name] = numbered if alike[1:] else label
    return found


def _labels(
    formula: Node, part: Text, is_required: bool, program: Program, element: str
) -> Iterator[tuple[str, Text]]:
    """Labels for the symbols of a formula, the most telling first."""

    def label_of(node: Node) -> Text | None:
        variable = program.find(element, node.name) if isinstance(node, tree.Symbol) else None
        return variable.label if variable else None

    for node in tree.walk(formula):
        for symbol, other, is_greater in _compared(node):
            bound = _GREATEST if is_greater else _LEAST
            if is_required:
                yield symbol, bound.format(value=label_of(other) or part)
            elif label := label_of(other):
                yield symbol, _BOUND.format(value=label)
    for node in tree.walk(formula):
        match node:
            case tree.Binary("*", tree.Symbol(name), tree.Symbol(factored) as on) if label_of(on):
                yield name, _FACTOR.format(part=part, value=factored)
    for node in tree.walk(formula):
        if isinstance(node, tree.Symbol):
            yield node.name, _CONSTANT.format(part=part)


def _compared(node: Node) -> Iterator[tuple[str, Node, bool]]:
    """Each symbol that is a side of an inequality, with the other side and whether it is above."""
    if not isinstance(node, tree.Compare):
        return
    for left, sign, right in zip(node.operands, node.ops, node.operands[1:], strict=False):
        for own, other, is_greater in ((left, right, ">" in sign), (right, left, "<" in sign)):
            if isinstance(own, tree.Symbol) and sign not in ("==", "!="):
                yield own.name, other, is_greater
