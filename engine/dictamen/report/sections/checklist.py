"""The questions that only a person can answer, and the conditions that only the site can show."""

from collections.abc import Iterator
from itertools import groupby

from dictamen.base.text import EMPTY, Text, tr
from dictamen.document.model import (
    NEW_LINE,
    Block,
    Column,
    Heading,
    Inline,
    Paragraph,
    Table,
    code,
    joined,
    muted,
    strong,
)
from dictamen.evaluate.checks import Outcome
from dictamen.evaluate.result import Result
from dictamen.fields import PROJECT
from dictamen.report.context import Context
from dictamen.report.pages import with_page
from dictamen.report.plain_words import sentence, without_keys
from dictamen.report.wording import clause_number
from dictamen.report.working.steps import NOTE
from dictamen.review.authorship import summary_of
from dictamen.review.checklist import BLOCKING, Item
from dictamen.review.questions import CONDITIONS, GROUPS, Question, questions_of

_INTRODUCTION = tr(
    "These cannot be computed, and a person has yet to confirm them. Each is a summary, and not "
    "the code's own text."
)


def checklist(context: Context) -> Iterator[Block]:
    questions = [own for own in questions_of(context.result) if own.group != BLOCKING]
    questions = [own for own in questions if own.pending]
    if questions:
        yield Heading(1, tr("Checklist"), "checklist")
        yield Paragraph(_INTRODUCTION, "small")
    for group, own in groupby(questions, lambda question: question.group):
        box = "" if group == CONDITIONS else code("☐")
        rows = [(box, _question(context, question)) for question in own]
        yield Table([Column("", 0.3), Column(GROUPS[group], 12)], rows)


def requirement_of(result: Result, outcome: Outcome) -> Text:
    """What a manual line asks. One that is labelled with its clause's title takes its summary."""
    clause = result.code.catalogue.get(outcome.citation.key)
    if clause and outcome.label == clause.title:
        return Text.join(": ", (outcome.label, summary_of(result.code, outcome.citation)))
    return outcome.label


def _question(context: Context, question: Question) -> Inline:
    clauses = joined(" ", (_clause(context, item) for item in question.items if item.pending))
    return joined(NEW_LINE, (question.asks and strong(question.asks), clauses))


def _clause(context: Context, item: Item) -> Inline:
    outcome, result = item.line.outcome, context.result
    what = sentence(without_keys(requirement_of(result, outcome), context.fields))
    number = with_page(clause_number(outcome.citation), result.code, outcome.citation)
    elements = EMPTY
    if outcome.frame != PROJECT:
        rows = result.open_rows(outcome)[0].tolist()
        elements = sentence(context.named_kinds({outcome.frame: rows}))
    note = muted(NOTE, outcome.note) if outcome.note else ""
    return joined(" ", (muted("[", number, "]"), what, elements, note))
