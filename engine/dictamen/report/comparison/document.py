"""The comparison of codes as a document."""

import math
from collections.abc import Iterator, Sequence

from dictamen.base.text import Text, tr
from dictamen.base.version import VERSION
from dictamen.comparison.codes import ComparedElement, Comparison, Entry, Topic
from dictamen.document.charts import Bars, Chart, Points, Series
from dictamen.document.model import (
    Block,
    Column,
    Cover,
    Document,
    Figure,
    Heading,
    Inline,
    Paragraph,
    Signatures,
    Table,
    code,
    facts,
    joined,
)
from dictamen.document.style import PAGE_WIDTH
from dictamen.report.build import footer
from dictamen.report.comparison.causes_of_difference import CausesOfDifference
from dictamen.report.comparison.first_page import first_page
from dictamen.report.comparison.tables import (
    TOPIC,
    of_strength,
    topic_table,
    topic_title,
    unit_of_lines,
)
from dictamen.report.context import Context
from dictamen.report.sections.assumptions import CLAUSE, assumption_table, reading_table
from dictamen.report.sections.cover import (
    IDENTIFICATION,
    SIGNATURES,
    hashes,
    project_facts,
)
from dictamen.report.sections.findings import warnings
from dictamen.report.sections.tables import CAPACITY, DEMAND, RESULT
from dictamen.report.wording import TOPICS, clause_number

_EDITION = tr("edition")
_MOST_BARS = 40
_READING = tr(
    "Each line shows the load case that is worst under any of the codes, and each code's worst "
    "ratio. A difference is in the strength, or in the limit that is required, against the first "
    "code that has the topic. “Outside” is outside a rule's scope."
)


def comparison_document(comparison: Comparison, *, signed: bool = True) -> Document:
    """Without `signed`, it leaves out the hashes and the place to sign, as a screen does."""
    view, project = _View(comparison), comparison.results[0].project
    blocks = [
        *warnings(project),
        *view.by_topic(),
        *view.unshared(),
        *view.grounds(),
        *(view.identification() if signed else ()),
    ]
    kind = tr("Comparison of codes")
    running = footer(project.name, " / ".join(comparison.names), project.sha256[:12])
    cover = Cover(blocks=list(first_page(comparison, view.contexts, view.lines)))
    return Document(project.name, kind, blocks, cover, running)


class _View:
    def __init__(self, comparison: Comparison) -> None:
        self.comparison, self.names = comparison, comparison.names
        self.contexts = [Context(result) for result in comparison.results]
        self.origins = CausesOfDifference(comparison, self.contexts)
        self.lines: dict[Topic, list[ComparedElement]] = {}
        topics = {(topic.name, topic.kind): topic for topic in comparison.topics}
        for line in comparison.lines:
            self.lines.setdefault(topics[line.topic, line.where.kind], []).append(line)

    def identification(self) -> Iterator[Block]:
        results = self.comparison.results
        named = list(zip(self.names, results, strict=True))
        editions = [((name, ", ", _EDITION), result.code.edition) for name, result in named]
        rules = [((name, ", SHA-256"), code(result.code.sha256)) for name, result in named]
        program = (tr("Program"), f"Dictamen {VERSION}")
        yield Heading(1, IDENTIFICATION)
        yield facts([*project_facts(results[0]), *editions, *hashes(results[0]), *rules, program])
        yield Signatures(SIGNATURES)

    def by_topic(self) -> Iterator[Block]:
        if not self.lines:
            return
        yield Heading(1, tr("Topic by topic"))
        yield Paragraph(_READING, "small")
        ordered = [topic for topic in self.comparison.topics if topic in self.lines]
        ordered.sort(key=lambda topic: [*TOPICS, topic.name].index(topic.name))
        alike = [topic for topic in ordered if all(line.identical for line in self.lines[topic])]
        for topic in (topic for topic in ordered if topic not in alike):
            lines = sorted(self.lines[topic], key=lambda line: line.element_row)
            yield Heading(2, self.title(topic), aside=self.clauses(topic))
            yield from self.chart(topic, lines)
            yield topic_table(self.comparison, self.contexts, topic, lines)
            yield from self.origins.blocks(topic, lines)
        if alike:
            yield Heading(2, tr("Topics with the same numbers"))
            columns = [Column(TOPIC, 4), Column(CLAUSE, 4), Column(RESULT, 1.6, "center")]
            yield Table(
                columns,
                [(self.title(t), self.clauses(t), self.worst(t, t.codes[0])) for t in alike],
            )

    def unshared(self) -> Iterator[Block]:
        if topics := self.comparison.unshared:
            yield Heading(1, tr("Topics that only one code has"))
        for position, name in enumerate(self.names):
            if own := [topic for topic in topics if topic.codes == [position]]:
                yield Heading(3, tr("Only in {n}").format(n=name))
                columns = [Column(TOPIC, 6), Column(CLAUSE, 2), Column(RESULT, 1.6, "center")]
                rows = [(self.title(t), _cited(t, position), self.worst(t, position)) for t in own]
                yield Table(columns, rows)

    def grounds(self) -> Iterator[Block]:
        parts = (
            (tr("Assumptions"), assumption_table),
            (tr("How the codes were read"), reading_table),
        )
        for title, make in parts:
            tables = zip(self.names, map(make, self.contexts), strict=True)
            blocks = [b for name, own in tables if own.rows for b in (Heading(3, name), own)]
            yield from (Heading(1, title), *blocks) if blocks else ()

    def title(self, topic: Topic) -> Text:
        return topic_title(self.contexts, topic)

    def clauses(self, topic: Topic) -> str:
        return "; ".join(f"{self.names[p]}: {_cited(topic, p) or '—'}" for p in topic.codes)

    def worst(self, topic: Topic, position: int) -> Inline:
        row = self.comparison.worst_of(topic, position)
        return self.contexts[position].verdicts(row.outcome).badge(row.row) if row else ""

    def chart(self, topic: Topic, lines: Sequence[ComparedElement]) -> Iterator[Block]:
        def gap(line: ComparedElement) -> float:
            return max(abs(line.difference(position)[1] or 0) for position in topic.codes)

        if not of_strength(self.contexts, lines) or not any(map(gap, lines)):
            return
        drawn = sorted(sorted(lines, key=gap)[-_MOST_BARS:], key=lambda line: line.element_row)
        rows = [[entry.row for entry in line.entries if entry] for line in drawn]
        series: list[Series] = [
            Bars([_capacity(line.entries[p]) for line in drawn], self.names[p], p)
            for p in topic.codes
        ]
        demands = {
            (x, row.demand)
            for x, own in enumerate(rows)
            for row in own
            if row and row.demand is not None
        }
        series.append(Points(sorted(demands), DEMAND, "ink", "dash"))
        storeys = len({line.where.storey for line in drawn}) > 1 and topic.kind != "storey"
        names = [
            f"{line.where.label or ''}{f' ({line.where.storey})' if storeys else ''}"
            for line in drawn
        ]
        axis = Text.join(
            " ", (CAPACITY, Text.same(f"({unit_of_lines(lines)})" if unit_of_lines(lines) else ""))
        )
        caption = tr("Capacity under each code.")
        some = tr("The {n} greatest differences are drawn.")
        said = joined(" ", (caption, some.format(n=_MOST_BARS) if len(lines) > _MOST_BARS else ""))
        yield Figure(Chart(series, "", axis, names, (PAGE_WIDTH, 250)), said)


def _capacity(entry: Entry | None) -> float:
    return math.nan if entry is None or entry.capacity is None else entry.capacity


def _cited(topic: Topic, position: int) -> str:
    cited = (clause_number(outcome.citation) for outcome in topic.outcomes[position] or ())
    return ", ".join(dict.fromkeys(filter(None, cited)))
