"""The values that a project takes from presets, each as a claim with its source."""

from collections.abc import Iterator, Sequence
from typing import Any

from dictamen.base.numerals import POINT, read_numeral
from dictamen.base.text import Text, format_number, tr
from dictamen.base.units import KINDS
from dictamen.document.model import Block, Column, Heading, Inline, Paragraph, Table, joined
from dictamen.fields import Field
from dictamen.formula.layout import TRUTH
from dictamen.project.presets import Claim, claims_of
from dictamen.report.context import Context

_LEAD = tr(
    "The project chose these values from a list, and they stand as its claim. The reviewer "
    "confirms them once, under D.8."
)
_COLUMNS = (
    Column(tr("For"), 1.6),
    Column(tr("Preset"), 1.6),
    Column(tr("Claims that"), 4),
    Column(tr("Source"), 0.7, "center"),
)


def presets(context: Context) -> Iterator[Block]:
    project = context.result.project
    alike: dict[tuple[Field, str, tuple[str, ...]], list[Claim]] = {}
    for claim in claims_of(project):
        if claim.kept:
            alike.setdefault((claim.choice, claim.key, tuple(claim.kept)), []).append(claim)
    if not alike:
        return
    sources: dict[Text, int] = {}
    rows = []
    for (choice, key, _), claims in alike.items():
        number = sources.setdefault(choice.presets[key].source, len(sources) + 1)
        fields = claims[0].steps[-1].fields
        written = choice.presets[key].values
        values = (_said(fields[n], value, written[n]) for n, value in claims[0].kept.items())
        rows.append(
            (_subject(claims, project.data), choice.choices[key], joined("; ", values), str(number))
        )
    yield Heading(1, tr("Preset values"), "presets")
    yield Paragraph(_LEAD)
    yield Table(_COLUMNS, rows)
    for source, number in sources.items():
        yield Paragraph((f"{number}. ", source), "small")


def _subject(claims: Sequence[Claim], project: Any) -> Inline:
    """'Masonry B15, B20 · Mortar'."""
    root, *steps = claims[0].steps
    if not steps:
        return root.label
    if steps[0].type != "list":
        return joined(" · ", (step.label for step in steps))
    records = (project[claim.path[0]][claim.path[1]] for claim in claims)
    names = dict.fromkeys(str(record.get(steps[0].key, "")) for record in records)
    listed = (steps[0].label if len(names) > 1 else steps[0].singular, " ", ", ".join(names))
    return joined(" · ", (listed, *(step.label for step in steps[1:])))


def _said(field: Field, value: Any, written: Any) -> Inline:
    """A quantity keeps the unit of its source."""
    label = field.label.map(lambda words: words[:1].lower() + words[1:])
    if field.type == "list":
        return label, " ", ", ".join(str(row.get(field.key, "")) for row in value)
    if field.type in KINDS and (numeral := read_numeral(str(written))):
        number = format_number(float(numeral.readings[POINT]))
        unit = numeral.unit.replace("2", "²").replace("3", "³")
        return label, f" {number}\xa0{unit}".rstrip()
    said = TRUTH[value] if isinstance(value, bool) else field.choices.get(value) or str(value)
    return label, ": ", said
