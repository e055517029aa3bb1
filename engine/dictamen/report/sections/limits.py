"""Limits that are met, and values that no check uses, each as one row with formula and numbers."""

from collections.abc import Iterator, Sequence
from typing import Any

from dictamen.base.text import Text, tr
from dictamen.document.model import NEW_LINE, Column, Inline, Table, joined, muted
from dictamen.evaluate.causes import MISSING_DATA, PASS
from dictamen.evaluate.checks import CODE, Outcome
from dictamen.evaluate.derive import Ref
from dictamen.evaluate.evaluation import label_at
from dictamen.evaluate.ranking import owners, worst_first
from dictamen.fields import PROJECT
from dictamen.formula.boxes import Form, Math, Row, Stack
from dictamen.packs.model import Variable
from dictamen.report.context import Context
from dictamen.report.sections.assumptions import CLAUSE, assumed_behind
from dictamen.report.wording import cite, clause_number, how_many
from dictamen.report.working.facts import ASSUMED
from dictamen.report.working.verdicts import badge
from dictamen.review.subjects import SharedRecord, record_ids, shared_reference

_ROOM = 41.0
"""The width of the column of formulas, in the generous ems of `breaking.width`."""
_MOST_VALUES = 3
_WORKING = Column(tr("Formula and numbers"), 7)
_WORST_OF = tr("{e}, the worst of {n}")


def limit_table(context: Context, outcomes: Sequence[Outcome]) -> Table:
    """Each check on the element that comes closest to it."""
    columns = [
        Column(CLAUSE, 1.25),
        Column(tr("Requirement"), 3.9),
        _WORKING,
        Column(tr("Ratio"), 1.35, "center"),
    ]
    return Table(columns, [_limit(context, outcome) for outcome in outcomes])


def _limit(context: Context, outcome: Outcome) -> tuple[Inline, ...]:
    verdicts, (rows, status) = context.verdicts(outcome), context.result.statuses(outcome)
    passing = worst_first(outcome, rows[status == CODE[PASS]])
    row = int(passing[0])
    relation, uses = verdicts.in_a_line(row, _ROOM)
    assumed = assumed_behind(context, outcome, passing[:1], brief=True)
    working = (
        *_values(context, uses),
        _unstacked(relation),
        verdicts.remarks(row),
        (ASSUMED, " ", muted(joined("; ", assumed))) if assumed else "",
    )
    mark = verdicts.badge(row) if verdicts.ratio(row) else badge(PASS, " ")
    lacking = badge(MISSING_DATA, tr("in part")) if len(passing) < len(rows) else ""
    return (
        clause_number(outcome.citation),
        joined(" ", (outcome.label, _where(context, outcome, passing))),
        joined(NEW_LINE, working),
        joined(" ", (mark, lacking)),
    )


def _where(context: Context, outcome: Outcome, rows: Any) -> Inline:
    """The masonry, the tie or the element whose numbers the row shows."""
    result, verdicts = context.result, context.verdicts(outcome)
    if outcome.frame == PROJECT:
        return ""
    if reference := shared_reference(result, outcome):
        count = len(set(record_ids(result, outcome, reference, rows)))
    else:
        count = context.data.count_among(verdicts.kind, owners(result, outcome)[rows])
        if count > 1 and verdicts.sides(int(rows[0])) == verdicts.sides(int(rows[-1])):
            return muted("(", how_many(context.fields.elements[verdicts.kind], count), ")")
    place = subject_at(context, outcome, int(rows[0]))
    return muted("(", _WORST_OF.format(e=place, n=count) if count > 1 else place, ")")


def subject_at(context: Context, outcome: Outcome, row: int) -> Text:
    """What a row is about: its masonry or its tie, or else its element and load case."""
    if reference := shared_reference(context.result, outcome):
        (name,) = record_ids(context.result, outcome, reference, [row])
        return SharedRecord(reference, name or "").name
    return context.place(outcome.frame, row)


def _unstacked(content: Inline) -> Inline:
    """Each line of a formula as a line of text, which every format spaces evenly in a cell."""
    if not isinstance(content, Math) or not isinstance(stack := content.form.box, Stack):
        return content
    first, *rest = stack.lines
    boxes = [Row((stack.lead, first)) if stack.lead else first, *rest]
    return joined(NEW_LINE, (Math(Form(box), content.numbers) for box in boxes))


def _values(context: Context, uses: Sequence[Ref]) -> list[Inline]:
    """The formulas of the nearest computed values, each ahead of those that use it."""
    lines: list[Inline] = []
    pending = list(uses)
    for variable, row in pending:
        computed = variable.definitions and not context.cells.stored(variable).cause(row)
        if computed and len(lines) < _MOST_VALUES:
            line, used = context.steps.way(variable)(row).in_a_line(row, _ROOM)
            lines += [_unstacked(line)] if line else []
            pending += [ref for ref in used if ref not in pending]
    return lines[::-1]


def value_table(context: Context, variables: Sequence[Variable]) -> Table:
    """Each value on its first element."""
    columns = [Column(CLAUSE, 1.6), Column(tr("Value"), 4.4), _WORKING]
    return Table(columns, list(_value_rows(context, variables)))


def _value_rows(context: Context, variables: Sequence[Variable]) -> Iterator[tuple[Inline, ...]]:
    for variable in variables:
        row = int(context.result.computed_rows(variable)[0])
        way, label = (
            context.steps.way(variable)(row),
            label_at(context.result.evaluator, variable, row),
        )
        line, uses = way.in_a_line(row, _ROOM)
        place = muted("(", context.place(variable.frame, row), ")")
        yield (
            cite(way.step.citation) if way.step.citation else "",
            joined(" ", (label, place if variable.frame != PROJECT else "")),
            joined(
                NEW_LINE,
                (
                    *_values(context, uses),
                    _unstacked(line) if line else context.cells.said(variable, row),
                ),
            ),
        )
