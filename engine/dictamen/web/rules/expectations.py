"""The examples that an amendment moves, in the words of the person who has to work them again."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from dictamen.authoring.amend.entries import as_typed
from dictamen.authoring.amend.preview import Expectation
from dictamen.base.text import Text, tr
from dictamen.base.units import unit_of
from dictamen.packs.model import Program, Rule
from dictamen.report.rules import words
from dictamen.report.statuses import STATUS

_RATIO = tr("demand over capacity")


@dataclass(frozen=True, slots=True)
class ExpectationRow:
    expectation: Expectation
    given: Text
    label: Text
    before: Text
    unit: Text
    options: Mapping[str, Text]
    """The results to choose from, where it is no number."""

    @property
    def name(self) -> str:
        return f"expect/{self.expectation.index}/{self.expectation.name}"


def expectation_rows(
    program: Program, rule: Rule, expectations: Iterable[Expectation]
) -> list[ExpectationRow]:
    labels = {
        check.spec.name: check.label for check in program.checks if check.spec.rule == rule.id
    }
    statuses = {status: STATUS[status] for status in STATUS if status not in ("error", "manual")}
    rows = []
    for expectation in expectations:
        example, before = expectation.example, expectation.before
        variable = (
            None if expectation.name in labels else program.find(rule.element, expectation.name)
        )
        label = variable.label if variable else labels[expectation.name]
        unit = Text.same(unit_of(variable.kind, example.units)) if variable else _RATIO
        options: Mapping[str, Text] = {}
        if variable and variable.kind == "boolean":
            options = {"true": tr("yes"), "false": tr("no")}
        elif variable and variable.choices:
            options = variable.choices
        elif not variable and isinstance(before, str):
            options = statuses
        given = (_datum(program, rule, *pair, example.units) for pair in example.given.items())
        shown = (statuses | dict(options)).get(as_typed(before)) or Text.same(as_typed(before))
        if before is None:
            shown = Text.same("—")
        rows.append(
            ExpectationRow(expectation, Text.join("; ", given), label, shown, unit, options)
        )
    return rows


def _datum(program: Program, rule: Rule, name: str, value: Any, units: str) -> Text:
    variable = program.find(rule.element, name)
    if variable and isinstance(value, str) and value in variable.choices:
        return Text.same("{n} = {v}").format(n=name, v=variable.choices[value])
    is_number = variable and type(value) in (int, float)
    unit = unit_of(variable.kind, units) if variable and is_number else ""
    return Text.same(f"{words.assignments({name: value})} {unit}".strip())
