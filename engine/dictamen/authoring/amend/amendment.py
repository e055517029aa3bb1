"""What a person typed in a form, as the rule file and the row of the catalogue that it makes."""

import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import count
from pathlib import Path
from typing import Any

from dictamen.authoring.amend.additions import with_additions
from dictamen.authoring.amend.entries import entry_groups
from dictamen.authoring.amend.typed import typed_formula, typed_values
from dictamen.authoring.draft import Draft
from dictamen.authoring.editions.new_edition import catalogue_row
from dictamen.authoring.yaml_edit import read_data, with_value
from dictamen.base.errors import InputError, Problem
from dictamen.base.numerals import read_numeral
from dictamen.base.text import tr
from dictamen.base.units import SYSTEMS
from dictamen.base.words import tidy, truth, vocabulary
from dictamen.base.yamlfile import dump_yaml
from dictamen.packs.copies import rule_text
from dictamen.packs.model import Variable

COMPARISONS = {"<=": "≤", ">=": "≥", "<": "<", ">": ">"}
_STATUSES = vocabulary(
    **{"pass": "cumple"},
    fail="no cumple|falla",
    not_applicable="no aplica|not applicable",
    missing_data="faltan datos|missing data",
    out_of_scope="fuera de alcance|out of scope",
)


@dataclass(frozen=True, slots=True)
class Amendment:
    rule: str
    path: Path
    """Of the rule's file, within a pack."""
    text: str
    rows: tuple[Mapping[str, Any], ...] = ()
    """For the catalogue, where a clause is new or its summary changed."""
    changes_nothing: bool = False
    is_one_sided: bool = False
    """A value that the rule gives for each unit system was changed in one alone."""


def _expected(text: str, before: Any) -> Any:
    if isinstance(before, bool):
        return text if truth(text) is None else truth(text)
    numeral = read_numeral(text)
    if numeral and not numeral.unit:
        return float(next(iter(numeral.readings.values())))
    return _STATUSES.get(text) or text


def edited_rule(draft: Draft, rule: str, form: Mapping[str, str], lang: str) -> Amendment:
    """A rule with the entries of a form, and the results that it gives under `expect/N/NAME`."""
    path, original = rule_text(rule, draft.sources)
    text, data = original, read_data(original)
    systems: Counter[str] = Counter()
    for entry in (entry for group in entry_groups(data) for entry in group):
        typed = " ".join(form.get(entry.name, entry.written).split())
        if typed != entry.written:
            text = with_value(text, entry.path, typed_formula(typed))
            systems.update(step for step in entry.path if step in SYSTEMS)
    text = with_additions(text, form)
    for index, example in enumerate(read_data(text).get("examples", ())):
        for name, before in example["expect"].items():
            if typed := form.get(f"expect/{index}/{name}", "").strip():
                at = ("examples", index)
                text = with_value(text, (*at, "expect", name), _expected(typed, before))
                if "source" in example:
                    # It says how the old value was worked out.
                    text = with_value(text, (*at, "source"), _REWORKED(lang))
    summaries = {
        field.removeprefix("summary").removeprefix("/") or data["clause"]: summary
        for field, summary in form.items()
        if field.partition("/")[0] == "summary"
    }
    rows = tuple(filter(None, (_restated(draft, *pair, lang) for pair in summaries.items())))
    one_sided = len({systems[system] for system in SYSTEMS}) > 1
    return Amendment(rule, path, text, rows, text == original and not rows, one_sided)


_REWORKED = tr("Worked again for the amendment.")


def _restated(draft: Draft, clause: str, summary: str, lang: str) -> dict[str, Any] | None:
    row, summary = draft.pack.catalogue.get(clause), " ".join(summary.split())
    if row is None or summary in ("", " ".join(row.summary(lang).split())):
        return None
    # The other language would still state the old rule.
    return catalogue_row(draft.sources, row) | {"summary": {lang: summary}}


def free_clause(draft: Draft) -> str:
    """The number for the next limit of the user's own."""
    return next(f"L.{n}" for n in count(1) if f"L.{n}" not in draft.pack.catalogue)


def limited_quantities(draft: Draft) -> list[Variable]:
    """What a limit can be put on: the shared inputs, and then the computed values."""
    program = draft.program
    shared = [program.variables[symbol.element, symbol.name] for symbol in program.notation]
    computed = [variable for variable in program.variables.values() if variable.definitions]
    return [v for v in (*shared, *computed) if v.kind not in ("text", "boolean")]


def new_limit(draft: Draft, form: Mapping[str, str], lang: str) -> Amendment:
    """A rule with one check and one example. It has a clause of its own, and alters no other."""
    typed = {name: " ".join(tidy(text).split()) for name, text in form.items()}
    quantities = {f"{v.element}.{v.name}": v for v in limited_quantities(draft)}
    variable, clause = quantities.get(typed.get("quantity", "")), typed.get("clause", "")
    needed = {
        "label": tr("Give the limit a name."),
        "limit": tr("Give the limit's value."),
    }
    problems = [Problem(cause) for name, cause in needed.items() if not typed.get(name)]
    if variable is None or typed.get("comparison") not in COMPARISONS:
        problems.append(Problem(tr("Choose what to limit.")))
    if (
        not re.fullmatch(r"[A-Za-z0-9][A-Za-z0-9.-]{0,30}", clause)
        or clause in draft.pack.catalogue
    ):
        cause = tr("The clause needs a number that the code does not have yet, such as {c}.")
        problems.append(Problem(cause.format(c=free_clause(draft))))
    if problems or variable is None:
        raise InputError(problems)
    name = "limit_" + re.sub(r"\W", "_", clause)
    require = f"{variable.name} {typed['comparison']} {typed_formula(typed['limit'])}"
    check = {"label": {lang: typed["label"]}, "unit": variable.kind, "require": require}
    rule: dict[str, Any] = {"clause": clause, "element": variable.element}
    given = typed_values(typed.get("others", ""))
    if (system := typed.get("system")) and draft.program.find(variable.element, "system"):
        rule["applies"], given = f'system == "{system}"', {"system": system} | given
    rule["check"] = {name: check}
    if typed.get("given") and typed.get("outcome") in ("pass", "fail"):
        given[variable.name] = typed_formula(typed["given"])
        rule["examples"] = [{"given": given, "expect": {name: typed["outcome"]}}]
    stated = f"{variable.label(lang)} {COMPARISONS[typed['comparison']]} {typed['limit']}."
    row = {"clause": clause, "kind": "computed", "stage": "design"}
    texts = {"title": {lang: typed["label"]}, "summary": {lang: stated}}
    rule_id = next(
        candidate
        for candidate in (f"{clause}-limit{'' if n == 1 else n}" for n in count(1))
        if candidate.lower() not in map(str.lower, draft.program.rules)
    )
    return Amendment(rule_id, Path(f"{rule_id}.yaml"), dump_yaml(rule), (row | texts,))
