"""The comparison's first page: the verdicts, where they differ, and how the strengths compare."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from dictamen.base.text import Text, tr
from dictamen.comparison.codes import ComparedElement, Comparison, Entry, Topic
from dictamen.document.model import (
    NEW_LINE,
    Badge,
    Block,
    Column,
    Heading,
    Inline,
    Paragraph,
    Table,
    joined,
    muted,
    strong,
)
from dictamen.evaluate.causes import FAIL, NOT_APPLICABLE, PASS
from dictamen.report.audit import verdict_text
from dictamen.report.comparison.disagreements import (
    Disagreement,
    disagreements,
    gravity,
    set_by_codes,
)
from dictamen.report.comparison.storeys import storey_table
from dictamen.report.comparison.tables import CODE, TOPIC, element_of_line, of_strength, topic_title
from dictamen.report.comparison.why import Reasons
from dictamen.report.context import Context
from dictamen.report.plain_words import lower_first, without_keys
from dictamen.report.sections.cover import notices
from dictamen.report.sections.tables import (
    CAPACITY,
    DEMAND,
    PROVIDED,
    REQUIRED,
    without_empty_columns,
)
from dictamen.report.statuses import STATUS
from dictamen.report.wording import (
    NOTHING_SHARED,
    cite,
    how_many,
    name_place,
    percent,
    say_reason,
    tally,
)

_MOST_ROWS, _MOST_NAMES = 12, 6
_AGREE = tr("On the topics that they share, the codes agree on every element.")
_ALONE = tr("Failing, in a topic that one code alone has: ")
_MORE = tr("And {n} more, topic by topic.")

Lines = Mapping[Topic, Sequence[ComparedElement]]


def first_page(
    comparison: Comparison, contexts: Sequence[Context], lines: Lines
) -> Iterator[Block]:
    named = list(zip(comparison.names, comparison.results, strict=True))
    yield Table(
        [Column(CODE, 4), Column(tr("Verdict"), 1.4), Column("", 3.4)],
        [
            (
                (strong(name, ". "), result.code.title),
                Badge(result.verdict, verdict_text(result)),
                tally(result),
            )
            for name, result in named
        ],
    )
    yield from storey_table(comparison)
    yield Heading(3, tr("Verdicts that differ"))
    yield from _differing(comparison, contexts) if lines else [Paragraph(NOTHING_SHARED)]
    yield from _failing_alone(comparison, contexts)
    yield from _strengths(comparison, contexts, lines)
    for name, result in named:
        if said := list(notices(result)):
            yield Paragraph((strong(name, ". "), muted(joined(" ", said))), "small")


def _differing(comparison: Comparison, contexts: Sequence[Context]) -> Iterator[Block]:
    """Each wall or pier that fails in strength under one code alone, and then the other causes."""
    if not (found := disagreements(comparison)):
        yield Paragraph(_AGREE)
        return
    in_strength = [cause for cause in found if _fails_in_strength(contexts, cause)]
    if in_strength:
        yield from _members(comparison, contexts, in_strength)
    others = [cause for cause in found if cause not in in_strength]
    rows = [
        (
            (strong(topic_title(contexts, cause.topic)), NEW_LINE, _subject(contexts[0], cause)),
            *(_answer(*pair) for pair in zip(contexts, cause.worst.entries, strict=True)),
        )
        for cause in others[:_MOST_ROWS]
    ]
    if rows:
        yield Table([Column(TOPIC), *map(Column, comparison.names)], rows)
    if others[_MOST_ROWS:]:
        yield Paragraph(_MORE.format(n=len(others) - _MOST_ROWS), "small")


def _fails_in_strength(contexts: Sequence[Context], cause: Disagreement) -> bool:
    line = cause.worst
    return not cause.record and FAIL in line.statuses and of_strength(contexts, [line])


def _members(
    comparison: Comparison, contexts: Sequence[Context], causes: Sequence[Disagreement]
) -> Iterator[Block]:
    reasons = Reasons(comparison, contexts)
    listed = [(cause.topic, line) for cause in causes for line in cause.lines]
    listed.sort(key=lambda pair: -gravity(pair[1]))
    rows = []
    for topic, line in listed[:_MOST_ROWS]:
        cells: list[Inline] = []
        for position, entry in enumerate(line.entries):
            term = reasons.term(position, entry.worst) if entry and entry.worst else ""
            cells.append(joined(NEW_LINE, (_answer(contexts[position], entry), term)))
        subject = (strong(topic_title(contexts, topic)), NEW_LINE, element_of_line(line))
        rows.append((subject, *cells, reasons.cause(line)))
    codes = (Column(name, 3) for name in comparison.names)
    yield without_empty_columns([Column(TOPIC, 1.6), *codes, Column(tr("Cause"), 2)], rows)
    if listed[_MOST_ROWS:]:
        yield Paragraph(_MORE.format(n=len(listed) - _MOST_ROWS), "small")


def _subject(context: Context, cause: Disagreement) -> Text:
    if cause.record:
        return cause.record.name
    if cause.lines[_MOST_NAMES:]:
        return how_many(context.fields.elements[cause.topic.kind], cause.element_count)
    return Text.join("; ", map(element_of_line, cause.lines))


def _answer(context: Context, entry: Entry | None) -> Inline:
    """One code's result in its worst case, with its numbers or with why it has none."""
    if entry is None or entry.worst is None:
        return muted(STATUS[NOT_APPLICABLE] if entry else "—")
    row, verdicts = entry.worst, context.verdicts(entry.worst.outcome)
    clause = muted(" ", cite(row.citation))
    why: Inline = verdicts.found(row.row)
    if row.status not in (PASS, FAIL):
        said = (say_reason(reason, context.program, verdicts.kind) for reason in row.reasons[:1])
        why = without_keys(Text.join("", said), context.fields)
    elif verdicts.has_sides:
        titles = (DEMAND, CAPACITY) if verdicts.strength else (REQUIRED, PROVIDED)
        first, second = verdicts.stated(row.row)
        why = (
            titles[0],
            f" {first}; ",
            lower_first(titles[1]),
            f" {second}\xa0{verdicts.unit}".rstrip(),
        )
    return joined(NEW_LINE, ((verdicts.badge(row.row), clause), why))


def _failing_alone(comparison: Comparison, contexts: Sequence[Context]) -> Iterator[Block]:
    failing = [
        (topic_title(contexts, topic), " (", comparison.names[topic.codes[0]], ")")
        for topic in comparison.unshared
        if (row := comparison.worst_of(topic, topic.codes[0])) and row.status == FAIL
    ]
    if failing:
        yield Paragraph((_ALONE, joined("; ", failing), "."), "note")


def _strengths(
    comparison: Comparison, contexts: Sequence[Context], lines: Lines
) -> Iterator[Block]:
    """For each code the worst result, and how far its strengths lie from the first code's."""
    rows = []
    for topic, own in lines.items():
        cells: list[Inline] = []
        for position, context in enumerate(contexts) if of_strength(contexts, own) else ():
            row = comparison.worst_of(topic, position) if topic.outcomes[position] else None
            shares = [set_by_codes(comparison, line, position)[1] for line in own]
            worst = context.verdicts(row.outcome).badge(row.row) if row else muted("—")
            place = name_place(replace(row.where, case=None, part=None)) if row else ""
            spread = _range([share for share in shares if share is not None])
            cells.append(joined(NEW_LINE, ((worst, " ", place), spread)))
        rows += [(topic_title(contexts, topic), *cells)] if cells else []
    if rows:
        yield Heading(
            3,
            tr("Strength: the worst ratio under each code"),
        )
        yield Table([Column(TOPIC), *map(Column, comparison.names)], rows)


def _range(shares: Sequence[float]) -> Inline:
    if not shares or not any(shares):
        return muted(tr("the same strength")) if shares else ""
    low, high = percent(min(shares)), percent(max(shares))
    between = tr("strength {a} to {b}")
    single = tr("strength {a}")
    return muted((single if low == high else between).format(a=low, b=high))
