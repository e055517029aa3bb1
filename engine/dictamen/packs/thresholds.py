"""Sets the audit's constants to what a pack's manifest gives under `thresholds`."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from dictamen.base.errors import Problem, suggest
from dictamen.base.text import Text, tr
from dictamen.base.units import parse_unit
from dictamen.formula import tree
from dictamen.formula.parse import FormulaError, parse
from dictamen.packs.model import Place
from dictamen.packs.practice import Threshold
from dictamen.packs.sources import SourceFile, Sources


def audit_with_thresholds(
    sources: Sources, problems: list[Problem]
) -> tuple[Sources | None, tuple[Threshold, ...]]:
    """The audit's files with the pack's thresholds written in, and those that differ from ours."""
    audit, given = sources.audit, _given(sources)
    if not given:
        return audit, ()
    if audit is None:
        cause = tr("These thresholds have no effect: the pack does not take in the audit.")
        _, place = next(iter(given.values()))
        problems.append(place.problem(cause, tr("Add 'audit: true' to pack.yaml.")))
        return None, ()
    specs = {name: file.document("rule").data for name, file in audit.rules.items()}
    usual = {
        name: str(value)
        for spec in specs.values()
        for name, value in spec.get("constants", {}).items()
    }
    changed = {}
    for name, (value, place) in given.items():
        if problem := _fault(name, value, usual, place):
            problems.append(problem)
        elif _size(value) != _size(usual[name]):
            changed[name] = value
    files = {name: _rewritten(file, changed) for name, file in audit.rules.items()}
    thresholds = (
        Threshold(name, *next(_readers(name, specs)), usual[name], value)
        for name, value in changed.items()
    )
    return replace(audit, rules=files), tuple(thresholds)


def _given(sources: Sources | None) -> dict[str, tuple[str, Place]]:
    """Threshold by threshold: the pack's own, or else its parent's."""
    if sources is None:
        return {}
    manifest = sources.manifest
    given = _given(sources.parent)
    for name, value in manifest.data.get("thresholds", {}).items():
        place = Place(manifest.file, manifest.line(("thresholds", name)))
        given[name] = " ".join(str(value).split()), place
    return given


def _number(written: str) -> tree.Number | None:
    try:
        node = parse(written)
    except FormulaError:
        return None
    return node if isinstance(node, tree.Number) else None


def _size(written: str) -> float | None:
    number = _number(written)
    return number.value("si") if number else None


def _dimension(number: tree.Number) -> tuple[int, int]:
    return parse_unit(number.unit)[1] if number.unit else (0, 0)


def _fault(name: str, value: str, usual: Mapping[str, str], place: Place) -> Problem | None:
    if name not in usual:
        cause = tr("The audit has no threshold '{n}'.").format(n=name)
        return place.problem(cause, suggest(name, sorted(usual)))
    number, ours = _number(value), _number(usual[name])
    if number is None or (ours and _dimension(number) != _dimension(ours)):
        cause = tr("The threshold '{n}' takes a number such as {u}.")
        return place.problem(cause.format(n=name, u=usual[name]))
    return None


def _rewritten(file: SourceFile, values: Mapping[str, str]) -> SourceFile:
    """The audit writes each constant on a line of its own, under `constants`."""

    def constant(line: re.Match[str]) -> str:
        return f'  {line[1]}: "{values[line[1]]}"' if line[1] in values else line[0]

    def block(found: re.Match[str]) -> str:
        return re.sub(r"(?m)^  (\w+): .*$", constant, found[0])

    return replace(file, text=re.sub(r"(?m)^constants:\n(?:  .*\n)+", block, file.text))


def _readers(name: str, specs: Mapping[str, Any]) -> Iterator[tuple[str, Text]]:
    """The clause and the label of each check or value that names a constant, and then of none."""
    declaring = [spec for spec in specs.values() if name in spec.get("constants", {})]
    for spec in declaring:
        for part in (*spec.get("check", {}).values(), *spec.get("define", {}).values()):
            if re.search(rf"\b{name}\b", str(part)):
                yield part.get("clause", spec["clause"]), Text.of(part.get("label"))
    yield declaring[0]["clause"], Text.same(name)
