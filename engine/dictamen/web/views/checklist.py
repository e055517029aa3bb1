"""The checklist: everything that is left to the reviewer, on one screen and saved at once."""

import datetime
import json
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from starlette.responses import Response

from dictamen.base.errors import InputError, Problem
from dictamen.base.text import EMPTY, Text, tr
from dictamen.document.model import Inline
from dictamen.evaluate.columns import take
from dictamen.evaluate.rulings import ACCEPT, DISMISS, REJECT, STALE, SUPERSEDED, Decision
from dictamen.fields import PROJECT
from dictamen.report.audit import is_inconsistent
from dictamen.report.sections.checklist import requirement_of
from dictamen.review.changes import InputChange, changes_behind
from dictamen.review.checklist import BLOCKING, EXEMPT, Item, checklist_of
from dictamen.review.decide import decide, signature_problems
from dictamen.review.questions import CONDITIONS, GROUPS, Question, open_questions, questions_of
from dictamen.web.page_request import Visit
from dictamen.web.submissions import NotFound, found
from dictamen.web.views.decisions import read_scope, refuse_trial, saved, scopes_of
from dictamen.web.views.grid import why_open

_MOST_EARLIER = 6
"""How many earlier submissions are searched for the one that a stale decision judged."""
_MOST_NAMES = 8

ANSWERS = {
    ACCEPT: tr("Accept"),
    REJECT: tr("Reject"),
    DISMISS: tr("Not applicable"),
}


@dataclass(frozen=True, slots=True)
class ChecklistQuestion:
    """An item as the page asks it. `scopes` comes back with the answer."""

    item: Item
    title: Text
    detail: Inline
    scopes: str
    changes: tuple[InputChange, ...]


def _question(visit: Visit, item: Item) -> ChecklistQuestion:
    context, line = visit.context, item.line
    title, details = line.label, [line.outcome.note if item.manual else EMPTY]
    if not item.manual:
        title = why_open(visit, line, line.reasons[0])
        labels = dict.fromkeys(outcome.label for outcome, _ in item.rows)
        details.append(
            Text.join(
                "; ",
                (label for label in labels if label != line.reasons[0].label and label != title),
            )
        )
        title = Text.join("; ", dict.fromkeys((title, *_other_reasons(visit, item))))
    else:
        title = requirement_of(context.result, line.outcome)
    if line.where.kind != PROJECT:
        details.append(_elements(visit, item))
    scopes = json.dumps(scopes_of(context.result, item.targets))
    return ChecklistQuestion(item, title, Text.join(" · ", details), scopes, _changes(visit, item))


def _other_reasons(visit: Visit, item: Item) -> Iterator[Text]:
    """One answer settles every row of an item, so it has to name every reason that stops them."""
    result = visit.context.result
    causes = {(outcome, int(take(outcome.cause, row))): row for outcome, row in item.rows}
    for (outcome, _), row in causes.items():
        line = result.check_row(outcome, row)
        for reason in line.reasons:
            if reason.status == line.status and not is_inconsistent(reason):
                yield why_open(visit, line, reason)


def _elements(visit: Visit, item: Item) -> Text:
    context, kind = visit.context, item.line.where.kind
    owners = {
        int(context.data.index(outcome.frame, kind)[row])
        for outcome, row in item.rows
        if kind in context.fields.lineage(outcome.frame)
    }
    if len(owners) <= _MOST_NAMES:
        return context.named_kinds({kind: sorted(owners)})
    return Text.same("{k}: {n}").format(k=context.fields.elements[kind].label, n=len(owners))


def _changes(visit: Visit, item: Item) -> tuple[InputChange, ...]:
    if item.state != STALE or item.ruling is None:
        return ()
    earlier = islice(visit.desk.earlier(visit.submission), _MOST_EARLIER)
    results = (visit.context_of(submission).result for submission in earlier)
    return changes_behind(item.ruling, visit.context.result, results)


def checklist(visit: Visit) -> Response:
    result = visit.context.result
    items = checklist_of(result)
    questions = questions_of(result, items)
    groups: dict[str, list[tuple[Question, list[ChecklistQuestion]]]] = {}
    for question in questions:
        clauses = [_question(visit, item) for item in question.items]
        groups.setdefault(question.group, []).append((question, clauses))
    made = result.review[::-1]
    return visit.render(
        "decisions",
        groups=groups,
        answers=ANSWERS,
        titles=GROUPS,
        unasked=None if result.strict else CONDITIONS,
        pending=open_questions(result),
        blocking=sum(question.pending for question in questions if question.group == BLOCKING),
        exempt=[(item, result.exempt[item.line.outcome]) for item in items if item.state == EXEMPT],
        current=[ruling for ruling in made if ruling.state != SUPERSEDED],
        earlier=[ruling for ruling in made if ruling.state == SUPERSEDED],
        today=datetime.date.today().isoformat(),
    )


def _answers(sent: str) -> Iterator[tuple[str, str, str]]:
    """The scope, the decision and the note of each thing that the page answered."""
    try:
        for answer in json.loads(sent):
            for scope in json.loads(answer["scopes"]):
                parts = scope, answer["decision"], answer["note"]
                whole = all(isinstance(part, str) for part in parts) and parts[1] in ANSWERS
                yield found(parts if whole else None)
    except (ValueError, TypeError, KeyError, RecursionError):
        raise NotFound from None


def record_all(visit: Visit) -> Response:
    """It saves every answer or none, and replies only once they are on disk."""
    refuse_trial(visit)
    sent, result = visit.signed_form(), visit.context.result
    name, date = sent.get("name", ""), sent.get("date", "")
    if problems := signature_problems(name, date):
        raise InputError(problems)
    decisions: list[tuple[Decision, str | None]] = []
    for scope, kind, note in _answers(sent.get("answers", "")):
        replaces, target = read_scope(scope)
        found(True if target.code == result.code.id else None)
        try:
            decisions.append((decide(result, target, kind, note, name, date), replaces))
        except InputError as error:
            problems += error.problems
    if problems or not decisions:
        nothing = Problem(tr("Nothing is marked."))
        raise InputError(list(dict.fromkeys(problems)) or [nothing])
    visit.record(decisions)
    return saved(visit)
