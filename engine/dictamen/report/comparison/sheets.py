"""The comparison as sheets, ahead of each code's own checks and values."""

from collections.abc import Iterator

from dictamen.base.text import Text, tr
from dictamen.comparison.codes import Comparison
from dictamen.formula.layout import TRUTH
from dictamen.report.comparison.disagreements import set_by_codes
from dictamen.report.sections.tables import REMARKS
from dictamen.report.statuses import STATUS
from dictamen.report.wording import cite, topic_label
from dictamen.report.workbook import (
    CLAUSE,
    CODE,
    MEASURES,
    PLACE,
    TOPIC,
    UNIT,
    Head,
    OutputSheet,
    Status,
    Value,
    measures,
    place,
    result_sheets,
)

_OF_A_CODE: list[Head] = [
    *MEASURES,
    UNIT,
    CLAUSE,
    (tr("Difference"), 13),
    (tr("Difference, %"), 13),
    (REMARKS, 30),
]
_ELSEWHERE = tr("The status is of another load case. In this one: {s}")


def comparison_sheets(comparison: Comparison) -> list[OutputSheet]:
    heads = [*PLACE, TOPIC, (tr("Verdicts differ"), 11)]
    for name in comparison.names:
        heads += [(Text.same("{n}: {t}").format(n=name, t=t), width) for t, width in _OF_A_CODE]
    alone = [CODE, PLACE[0], (TOPIC[0], 50), CLAUSE, *MEASURES, UNIT]
    summary, *listed = result_sheets(comparison.results)
    return [
        summary,
        OutputSheet(tr("Comparison"), heads, _lines(comparison)),
        *_storeys(comparison),
        OutputSheet(tr("In one code only"), alone, _unshared(comparison)),
        *listed,
    ]


def _storeys(comparison: Comparison) -> Iterator[OutputSheet]:
    heads: list[Head] = [(tr("Storey"), 12), (tr("Direction"), 10), CODE, *MEASURES[1:3], UNIT]
    heads += [(tr("Difference, %"), 13), (tr("Walls with no strength"), 14)]
    rows: list[list[Value]] = []
    for storey in comparison.storeys:
        for position, own in enumerate(storey.sums):
            if own:
                share = storey.difference(position)
                row: list[Value] = [storey.storey, storey.direction, comparison.names[position]]
                row += [own.demand, own.strength, storey.unit]
                rows.append([*row, None if share is None else 100 * share, own.unknown])
    if rows:
        yield OutputSheet(tr("Strength by storey"), heads, rows)


def _lines(comparison: Comparison) -> Iterator[list[Value]]:
    labels = {
        (topic.name, topic.kind): topic_label(topic.name, topic.label)
        for topic in comparison.topics
    }
    for line in comparison.lines:
        row = [*place(line.where), labels[line.topic, line.where.kind], TRUTH[line.differs]]
        for position, entry in enumerate(line.entries):
            own: list[Value] = [Status(entry.status)] if entry else []
            if entry and entry.row:
                gap, share = set_by_codes(comparison, line, position)
                own += [*measures(entry.row)[1:], entry.row.unit, cite(entry.row.citation)]
                own += [gap, None if share is None else 100 * share]
                if entry.status != entry.row.status:
                    own.append(_ELSEWHERE.format(s=STATUS[entry.row.status]))
            row += [*own, *[None] * (len(_OF_A_CODE) - len(own))]
        yield row


def _unshared(comparison: Comparison) -> Iterator[list[Value]]:
    for topic in comparison.unshared:
        if row := comparison.worst_of(topic, topic.codes[0]):
            named = [comparison.names[topic.codes[0]], place(row.where)[0], topic.label]
            yield [*named, cite(row.citation), *measures(row), row.unit]
