"""Each element against the main topics, with the worst of all its other checks."""

from collections.abc import Iterator

import numpy as np

from dictamen.base.text import Text, tr
from dictamen.document.model import Block, Column, Heading, Inline, Link, Paragraph, Table, muted
from dictamen.evaluate.checks import Outcome
from dictamen.evaluate.ranking import NO_ROW, computed, severities, worst_by_element, worst_first
from dictamen.fields import PROJECT
from dictamen.packs.model import AUDIT, Citation
from dictamen.report.context import Context
from dictamen.report.sections.tables import without_empty_columns
from dictamen.report.wording import TOPICS, clause_number
from dictamen.review.subjects import SharedRecord, own_outcomes, record_ids, shared_reference

_MOST_TOPICS = 6
_LEGEND = tr(
    "Each ratio holds what is asked against what the element has, in its worst load case, and "
    "above 1 it fails. “Outside” is outside a rule's scope, a dash marks a check that does not "
    "apply, and † a clause borrowed from another code."
)


def ratios(context: Context) -> Iterator[Block]:
    result = context.result
    kinds = {
        kind: own_outcomes(result, kind) for kind in context.fields.elements if kind != PROJECT
    }
    listed = sorted((kind for kind in kinds if kinds[kind]), key=lambda kind: kind != "wall")
    shared = _shared_records(context)
    if listed or shared.rows:
        yield Heading(1, tr("Ratios by element"), "ratios")
        yield Paragraph(_LEGEND, "small")
    for kind in listed:
        yield _table(context, kind, kinds[kind])
    if shared.rows:
        yield shared


def _shared_records(context: Context) -> Table:
    """Each masonry and tie with its worst check, which is no fault of the walls that use it."""
    result, worst = context.result, dict[SharedRecord, tuple[float, Outcome, int]]()
    for outcome in filter(computed, result.outcomes):
        if reference := shared_reference(result, outcome):
            rows = worst_first(outcome, result.statuses(outcome)[0])
            ids = record_ids(result, outcome, reference, rows)
            for name, row in dict(zip(ids[::-1], rows[::-1].tolist(), strict=True)).items():
                record = SharedRecord(reference, name or "—")
                severity = float(severities(outcome, np.array([row]))[0])
                if record not in worst or severity > worst[record][0]:
                    worst[record] = severity, outcome, row
    columns = [
        Column(tr("Masonry or tie"), 3.4),
        Column(tr("Its worst check"), 5),
        Column(tr("Clause"), 1.2),
        Column(tr("Ratio"), 1.3, "center"),
    ]
    lines = [
        (
            record.name,
            outcome.label,
            Link(context.anchor(outcome), clause_number(outcome.citation)),
            context.verdicts(outcome).badge(row),
        )
        for record, (_, outcome, row) in worst.items()
    ]
    return Table(columns, lines)


def _main_topics(outcomes: list[Outcome]) -> dict[str, Text]:
    """The topics common to all codes. Elements with few of those show their first ratios too."""
    present = {outcome.topic for outcome in outcomes}
    topics = {name: label for name, label in TOPICS.items() if name in present}
    for outcome in outcomes if len(topics) < 3 else ():
        if (
            outcome.topic
            and outcome.check
            and outcome.check.sides
            and len(topics) < _MOST_TOPICS - 2
        ):
            topics.setdefault(outcome.topic, outcome.label)
    return dict(list(topics.items())[:_MOST_TOPICS])


def _marked(citation: Citation) -> str:
    """The audit's clauses are Dictamen's own, and borrowed from no code."""
    return citation.clause + "†" * (citation.borrowed_from not in ("", AUDIT))


def _cells(context: Context, kind: str, outcomes: list[Outcome]) -> list[tuple[Inline, Inline]]:
    """For each element, its worst result among some checks, and the clause of that."""
    worst = worst_by_element(context.result, kind, outcomes)
    verdicts = [context.verdicts(outcome) for outcome in outcomes]
    clauses = [Link(context.anchor(outcome), _marked(outcome.citation)) for outcome in outcomes]
    return [
        (muted("—"), "") if row == NO_ROW else (verdicts[which].badge(row), clauses[which])
        for which, row in zip(worst.outcome.tolist(), worst.row.tolist(), strict=True)
    ]


def _table(context: Context, kind: str, outcomes: list[Outcome]) -> Block:
    topics = _main_topics(outcomes)
    places = [context.where(kind, row) for row in range(context.data.frame(kind).size)]
    widest = max(len(place.label or "") for place in places)
    columns = [
        Column(context.fields.elements[kind].singular, min(max(1.1, 0.14 * widest), 2.6)),
        Column(tr("Storey"), 0.9),
    ]
    cells: list[list[Inline]] = [
        [place.label or "—" for place in places],
        [(kind != "storey" and place.storey) or "" for place in places],
    ]
    for topic, label in topics.items():
        longest = max(map(len, f"{label.en} {label.es}".split()), default=0)
        columns.append(Column(label, max(1.3, 0.155 * longest), "center"))
        own = [outcome for outcome in outcomes if outcome.topic == topic]
        cells.append([result for result, _ in _cells(context, kind, own)])
    if rest := [outcome for outcome in outcomes if outcome.topic not in topics]:
        width = 2.3 if any(outcome.topic == AUDIT for outcome in rest) else 1.4
        columns.append(Column(tr("Worst of the rest"), width, "center"))
        columns.append(Column(tr("Its clause"), 1))
        cells += map(list, zip(*_cells(context, kind, rest), strict=True))
    return without_empty_columns(columns, list(zip(*cells, strict=True)))
