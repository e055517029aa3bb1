"""One topic's lines as a table: two codes side by side, and more than two one under another."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from dictamen.base.text import EMPTY, Text, tr
from dictamen.comparison.codes import ComparedElement, Comparison, Topic
from dictamen.document.model import Column, Inline, Table, muted
from dictamen.evaluate.causes import NOT_APPLICABLE
from dictamen.report.comparison.disagreements import set_by_codes
from dictamen.report.context import Context
from dictamen.report.sections.tables import (
    CAPACITY,
    DEMAND,
    PROVIDED,
    REQUIRED,
    RESULT,
    without_empty_columns,
)
from dictamen.report.statuses import STATUS
from dictamen.report.wording import name_place, percent, topic_label

CODE, TOPIC = tr("Code"), tr("Topic")
_DIFFERENCE = Column(tr("Difference"), 1.25, "right")
_ELSEWHERE = tr("in case {c}")


class _Answer(NamedTuple):
    """`given` is the project's side, an action or what is provided, and `figure` the code's."""

    code: str
    given: str
    figure: str
    result: Inline
    difference: str


_Rows = list[tuple[Inline, Inline, tuple[_Answer, ...]]]
"""Some elements, their load case, and each code's answer."""


def topic_title(contexts: Sequence[Context], topic: Topic) -> Text:
    label, listed = topic_label(topic.name, topic.label), contexts[0].fields.elements[topic.kind]
    return label if topic.kind == "wall" else Text.join(" · ", (listed.label, label))


def names_of(first: Context, lines: Sequence[ComparedElement]) -> Text:
    """The elements of some lines. `first` is the first code's, which may lack another's piers."""
    kind = lines[0].where.kind
    size = first.data.frame(kind).size
    known = [line.element_row for line in lines if line.element_row < size]
    others = (element_of_line(line) for line in lines if line.element_row >= size)
    return Text.join("; ", (first.names(kind, known) if known else EMPTY, *others))


def element_of_line(line: ComparedElement) -> Text:
    """'Wall M1, storey 2', with no load case."""
    return name_place(replace(line.where, case=None, part=None))


def of_strength(contexts: Sequence[Context], lines: Sequence[ComparedElement]) -> bool:
    """Whether a topic's lines are checks of strength, and not limits."""
    entries = (pair for line in lines for pair in zip(contexts, line.entries, strict=True))
    return any(e and e.row and context.verdicts(e.row.outcome).strength for context, e in entries)


def unit_of_lines(lines: Sequence[ComparedElement]) -> str:
    rows = (entry.row for line in lines for entry in line.entries if entry and entry.row)
    return " / ".join(dict.fromkeys(row.unit for row in rows if row.unit))


def topic_table(
    comparison: Comparison,
    contexts: Sequence[Context],
    topic: Topic,
    lines: Sequence[ComparedElement],
) -> Table:
    """Elements with the same numbers share a row."""
    groups: dict[tuple[str, tuple[_Answer, ...]], list[ComparedElement]] = {}
    for line in lines:
        answers = tuple(_answer(comparison, contexts[p], line, p) for p in topic.codes)
        case = line.where.case or line.where.part or ""
        groups.setdefault((case, answers), []).append(line)
    rows: _Rows = [(names_of(contexts[0], group), *key) for key, group in groups.items()]
    grouped = any(len(group) > 1 for group in groups.values())
    longest = max(len(case) for case, _ in groups)
    columns = [
        Column(contexts[0].fields.elements[topic.kind].singular, 2.6 if grouped else 1.45),
        Column(tr("Case"), min(0.6 + longest / 9, 2)),
    ]
    unit = f" ({unit_of_lines(lines)})" if unit_of_lines(lines) else ""
    titles = (DEMAND, CAPACITY) if of_strength(contexts, lines) else (PROVIDED, REQUIRED)
    sides = [(title, unit) for title in titles]
    return (_stacked if len(topic.codes) > 2 else _side_by_side)(columns, rows, sides)


def _answer(
    comparison: Comparison, context: Context, line: ComparedElement, position: int
) -> _Answer:
    name, entry = comparison.names[position], line.entries[position]
    if entry is None or entry.row is None:
        return _Answer(name, "", "", muted(STATUS[NOT_APPLICABLE]), "")
    verdicts, row = context.verdicts(entry.row.outcome), entry.row.row
    stated = verdicts.stated(row) if verdicts.has_sides else ("", "")
    given, figure = stated if verdicts.strength else stated[::-1]
    worst = entry.worst or entry.row
    result: Inline = context.verdicts(worst.outcome).badge(worst.row)
    if (worst.status, worst.ratio) != (entry.row.status, entry.row.ratio):
        result = (result, " ", muted(_ELSEWHERE.format(c=worst.case or worst.where.part)))
    return _Answer(
        name, given, figure, result, percent(set_by_codes(comparison, line, position)[1])
    )


def _stacked(columns: list[Column], rows: _Rows, sides: Sequence[Inline]) -> Table:
    numbers = (Column(title, 1.3, "right") for title in sides)
    own = [Column(CODE, 1.5), *numbers, Column(RESULT, 1.3, "center"), _DIFFERENCE]
    body = [
        (*(("", "") if position else (names, case)), *answer)
        for names, case, answers in rows
        for position, answer in enumerate(answers)
    ]
    return without_empty_columns([*columns, *own], body)


def _side_by_side(columns: list[Column], rows: _Rows, sides: Sequence[Inline]) -> Table:
    """Codes that take the same from the project share its column."""
    shared = all(len({a.given, b.given} - {"", "—"}) <= 1 for _, _, (a, b) in rows)
    columns = [*columns, Column(sides[0], 1.4, "right")]
    for name in (answer.code for answer in rows[0][2]):
        columns += [Column((name, ": ", title), 1.9, "right") for title in sides]
        columns.append(Column(name, 1.4, "center"))
    body = []
    for names, case, (a, b) in rows:
        own = [cell for x in (a, b) for cell in ("" if shared else x.given, x.figure, x.result)]
        body.append((names, case, (a.given or b.given) if shared else "", *own, b.difference))
    return without_empty_columns([*columns, _DIFFERENCE], body)
