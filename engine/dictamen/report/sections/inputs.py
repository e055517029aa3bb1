"""The project's data, as the fields declare them."""

from collections.abc import Iterator, Sequence
from typing import Any

from dictamen.base.records import Record
from dictamen.base.text import Text, tr
from dictamen.base.units import KINDS, unit_of
from dictamen.document.model import (
    Block,
    Column,
    Heading,
    Inline,
    Paragraph,
    Table,
    joined,
    muted,
)
from dictamen.fields import Field
from dictamen.formula.layout import TRUTH
from dictamen.report.context import Context
from dictamen.report.plain_words import lower_first
from dictamen.report.working.cells import shown

_ONLY_PLACES = ("placed_ties", "axes")
"""Lists of coordinates, which the plans show better than a table."""
_IN_FULL = tr(
    "The full report lists these too, and the values that were worked out from the plan: {l}."
)
_MOST_COLUMNS = 9
_NAMING = ("id", "storey")

Sheet = list[tuple[Inline, list[Inline]]]
"""Columns, each with its title."""


def inputs(context: Context) -> Iterator[Block]:
    project = context.result.project
    yield Heading(1, tr("Project data"), "data")
    full, counted = context.detail == "full", []
    for name, field in context.fields.root.fields.items():
        given = project.filed.data.get(name)
        if not given or field.type not in ("object", "list") or name == "permit":
            continue
        if name in _ONLY_PLACES and not full:
            counted.append(Text.same("{l} ({n})").format(l=lower_first(field.label), n=len(given)))
            continue
        yield Heading(3, field.label)
        yield from _tables(field, given if field.type == "list" else [given], project.units)
    if counted:
        yield Paragraph(_IN_FULL.format(l=Text.join(", ", counted)), "small")
    if project.derived and full:
        yield from _derived(context)


def _derived(context: Context) -> Iterator[Block]:
    project = context.result.project
    yield Heading(2, tr("Derived from the building"), "derived")
    yield Paragraph(
        tr("The project does not give these values: they were worked out from its plan."),
        "small",
    )
    for name, field in context.fields.root.fields.items():
        whole, typed = project.data.get(name), project.filed.data.get(name)
        if field.type not in ("object", "list") or whole is None or whole == typed:
            continue
        # The piers that follow the filed walls have their own tables.
        pairs = zip(whole, typed or (), strict=False) if field.type == "list" else [(whole, typed)]
        added = [_added(field, record, given or {}) for record, given in pairs]
        if any(record.keys() - set(_NAMING) for record in added):
            yield Heading(3, field.label)
            yield from _tables(field, added, project.units)


def _added(owner: Field, record: Record, typed: Record) -> Record:
    """Its lists are left out: the load cases have tables of their own."""
    return {
        name: record[name]
        for name, field in owner.fields.items()
        if name in record
        and field.type != "list"
        and (name in _NAMING or record[name] != typed.get(name))
    }


def _said(field: Field, value: Any) -> Inline:
    if value is None:
        return "—"
    if field.type == "list":
        return str(len(value))
    if isinstance(value, bool):
        return TRUTH[value]
    return shown(value) if field.type in KINDS else field.choices.get(value) or str(value)


def _columns(owner: Field, records: Sequence[Record], units: str, within: Inline = "") -> Sheet:
    present, sheet = set[str]().union(*records), Sheet()
    for name, field in owner.fields.items():
        if name in present and (within or name not in _NAMING):
            values, title = (
                [record.get(name) for record in records],
                joined(" · ", (within, field.label)),
            )
            if field.type == "object":
                sheet += _columns(field, [entry or {} for entry in values], units, title)
                continue
            unit = unit_of(field.type, units)
            sheet.append(((title, f" ({unit})" if unit else ""), [_said(field, v) for v in values]))
    return sheet


def _tables(field: Field, records: Sequence[Record], units: str) -> Iterator[Block]:
    """What all rows share goes on one line, and the rest in tables as wide as the page."""
    keys = [
        (field.fields[n].label, [record.get(n, "—") for record in records])
        for n in _NAMING
        if n in records[0]
    ]
    columns = _columns(field, records, units)
    varied = [column for column in columns if len(set(column[1])) > 1]
    shared = [(muted(title, ": "), cells[0]) for title, cells in columns if len(set(cells)) == 1]
    if shared or not varied:
        names = ", ".join(keys[0][1]) if keys else ""
        lead = tr("In all") if varied else names
        yield Paragraph(joined(". ", (lead, joined("; ", shared))), "small")
    count = -(-len(varied) // _MOST_COLUMNS)
    for part in range(count):
        chosen = [*keys, *varied[part * len(varied) // count : (part + 1) * len(varied) // count]]
        heads = [Column(title, 0.7 if i < len(keys) else 1) for i, (title, _) in enumerate(chosen)]
        yield Table(heads, list(zip(*(cells for _, cells in chosen), strict=True)))
