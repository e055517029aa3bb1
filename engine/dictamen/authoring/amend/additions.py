"""A case or a table's row that a person adds in a form, with the example that tests it."""

from collections.abc import Mapping
from typing import Any

from dictamen.authoring.amend.typed import typed_formula, typed_values
from dictamen.authoring.yaml_edit import read_data, with_item, with_value, without_key
from dictamen.base.errors import InputError, Problem
from dictamen.base.text import Text, tr
from dictamen.formula import tree
from dictamen.formula.parse import FormulaError, parse

UNWORKED = "?"
"""What a new example expects until the person has worked it out."""


def with_additions(text: str, form: Mapping[str, str]) -> str:
    """A rule with what a form adds to its values, in the fields that start with `add/NAME/`."""
    for name, spec in read_data(text).get("define", {}).items():
        prefix = f"add/{name}/"
        typed = {
            field.removeprefix(prefix): entry.strip()
            for field, entry in form.items()
            if field.startswith(prefix) and entry.strip()
        }
        if not typed:
            continue
        label = Text.of(spec["label"])
        if "table" in spec:
            text = _with_row(text, name, spec["table"], typed, label)
        else:
            text = _with_case(text, name, spec, typed, label)
        if "given" not in typed:
            cause = tr("{value}: give the data of an example that takes what you added.")
            remedy = tr("Write it as t = 12 cm; L = 3 m.")
            raise InputError(Problem(cause.format(value=label), remedy))
        example = {"given": typed_values(typed["given"]), "expect": {name: UNWORKED}}
        text = with_item(text, ("examples",), example)
    return text


def _with_case(
    text: str, name: str, spec: Mapping[str, Any], typed: Mapping[str, str], label: Text
) -> str:
    """The new case goes first, so that it holds wherever its condition does."""
    if not {"when", "value"} <= typed.keys():
        cause = tr("{value}: a new case needs its condition and its value.")
        raise InputError(Problem(cause.format(value=label)))
    case = {key: typed_formula(typed[key]) for key in ("when", "value")}
    if "cases" in spec:
        return with_item(text, ("define", name, "cases"), case, at=0)
    text = with_value(text, ("define", name, "cases"), [case, {"value": spec["value"]}])
    return without_key(text, ("define", name, "value"))


def _with_row(
    text: str, name: str, table: Mapping[str, Any], typed: Mapping[str, str], label: Text
) -> str:
    """A table that is given for each unit system gains the row in each."""
    by_system = table["rows"] if isinstance(table["rows"], dict) else {"": table["rows"]}
    for system, rows in by_system.items():
        cells = [typed.get(f"{system}/{column}") for column in range(len(table["by"]) + 1)]
        if not all(cells):
            cause = tr("{value}: fill in every cell of the new row.")
            raise InputError(Problem(cause.format(value=label)))
        row = [typed_formula(cell or "") for cell in cells]
        at = _rising_place(rows, row) if table.get("interpolate") else None
        path = ("define", name, "table", "rows", *filter(None, [system]))
        text = with_item(text, path, row, at=at)
    return text


def _rising_place(rows: list[list[Any]], new: list[Any]) -> int | None:
    """Where a row goes so that the interpolated key still rises among the rows of its kind."""
    alike = [index for index, row in enumerate(rows) if row[:-2] == new[:-2]]
    higher = [index for index in alike if _size(rows[index][-2]) > _size(new[-2])]
    if higher:
        return higher[0]
    return alike[-1] + 1 if alike else None


def _size(cell: Any) -> float:
    """NaN for a cell that is no plain number, whose row then goes last."""
    try:
        node = parse(str(cell))
    except FormulaError:
        return float("nan")
    return node.value("si") if isinstance(node, tree.Number) else float("nan")
