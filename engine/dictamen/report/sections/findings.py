"""The findings, numbered as in the letter, and the warnings about the input."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from dictamen.base.text import EMPTY, Text, tr
from dictamen.document.model import (
    NEW_LINE,
    Block,
    Column,
    Heading,
    Inline,
    Items,
    Link,
    Paragraph,
    Table,
    code,
    joined,
    muted,
    strong,
)
from dictamen.evaluate.causes import FAIL, MISSING_DATA
from dictamen.evaluate.checks import Outcome
from dictamen.evaluate.columns import take
from dictamen.evaluate.defaults import blanks_behind
from dictamen.evaluate.rulings import REJECT
from dictamen.project.model import Project
from dictamen.report.audit import is_inconsistent
from dictamen.report.context import Context
from dictamen.report.observations import Observation, observations_of, stopped_checks
from dictamen.report.pages import cite_with_page
from dictamen.report.plain_words import lower_first, sentence, spoken, upper_first
from dictamen.report.remedies import caveats
from dictamen.report.sections.assumptions import bearing_on
from dictamen.report.sections.remedies import BY_OTHERS, LEAD, OTHER_WAYS, REMEDIES
from dictamen.report.sections.tables import (
    PROVIDED,
    REQUIRED,
    check_table,
    without_empty_columns,
)
from dictamen.report.shortfalls import Shortfall
from dictamen.report.wording import clause_number, say_problem
from dictamen.report.working.steps import NOTE
from dictamen.report.working.verdicts import badge
from dictamen.review.findings import Finding
from dictamen.review.remedy_effects import Place

SUMMARY = tr("Summary of the clause: ")
AFFECTS = tr("Affects")
_STOPS = tr("Clauses left unchecked")
_RESUBMIT = tr("Correct what is noted, and submit it for a new review.")
_RECONCILE = tr("Correct the data, or explain the difference.")
_WITHOUT = tr("It was checked without what the project does not give: {d}.")
_MOST_CLAUSES, _MOST_INSTANCES = 12, 60


def findings(context: Context) -> Iterator[Block]:
    if observations := observations_of(context):
        yield Heading(1, tr("Findings"), "findings")
    for found in (found for found in observations if not found.missing):
        yield from _observation(context, found)
    yield from _missing(context, [found for found in observations if found.missing])
    if context.remedy_plan.changes:
        together = tr("The remedies were checked all together, and a part of them may not do.")
        yield Paragraph(Text.join(" ", (together, *caveats(context.remedy_plan.breaks))), "small")


def anchor_of(found: Observation) -> str:
    return "missing" if found.missing else f"finding-{found.number}"


def remedy_of(context: Context, found: Observation) -> Inline:
    """What would clear an observation. It is empty where the requirement already says it all."""
    finding = found.finding
    if finding is None:
        rejected = found.ruling and found.ruling.decision.decision == REJECT
        said = [_RESUBMIT] if rejected else []
    elif finding.worst.topic == "unreviewed":
        said = []
    elif finding.status == FAIL:
        said = list(_planned(context, finding))
    else:
        said = [_RECONCILE if is_inconsistent(finding.reason) else REMEDIES[finding.status]]
    return (LEAD, joined(NEW_LINE, said)) if said else ""


def _planned(context: Context, finding: Finding) -> Iterator[Text]:
    """The finding's part of the changes that were confirmed together, and then other ways."""
    advice = context.advice(finding)
    for step in advice.steps:
        if step.places and (advice.steps[1:] or not advice.mended):
            names = Text.join(", ", map(_short_name, step.places))
            yield Text.join(": ", (names, lower_first(step.text)))
        else:
            yield step.text
    if advice.mended and not advice.steps:
        yield BY_OTHERS
    if advice.steps and not advice.mended:
        yield tr("The other elements need a change of their own.")
    if advice.alternatives:
        yield OTHER_WAYS.format(ways=Text.join("; ", map(lower_first, advice.alternatives)))


def _short_name(place: Place) -> Text:
    _, element, storey = place
    return (
        tr("{e} (storey {s})").format(e=element, s=storey) if storey else Text.same(element or "")
    )


def blanks_of(context: Context, found: Observation) -> Text:
    """A failure may be no more than something that the project forgot to give."""
    if found.finding is None or found.finding.status != FAIL:
        return EMPTY
    row = found.finding.worst
    blank = (
        lower_first(spoken(variable.label))
        for variable, rows in blanks_behind(row.outcome, context.result.evaluator)
        if take(rows, row.row)
    )
    return _WITHOUT.format(d=said) if (said := Text.join("; ", blank)) else EMPTY


def say_shortfall(missed: Shortfall) -> Inline:
    """'Required: at least 75 kgf/cm². Provided: 22 kgf/cm².'"""
    required = (REQUIRED, ": ", sentence(missed.required)) if missed.required else ""
    provided = (PROVIDED, ": ", sentence(missed.provided))
    return joined(" ", (sentence(missed.what), required, provided))


def _observation(context: Context, found: Observation) -> Iterator[Block]:
    finding, source = found.finding, cite_with_page(context.result.code, found.citation)
    aside = Link(context.anchor(finding.worst.outcome), source) if finding else source
    title = (f"{found.number}. ", found.heading, " ", found.badge)
    yield Heading(3, title, anchor_of(found), aside)
    if finding and finding.status == FAIL:
        yield from _failure(context, found, finding)
    else:
        yield from _undecided(context, found)
    if found.summary:
        yield Paragraph(muted(SUMMARY, found.summary), "small")
    if remedy := remedy_of(context, found):
        yield Paragraph(remedy)


def _affects(found: Observation) -> Inline:
    return (AFFECTS, " ", found.reach, ".") if found.reach else sentence(upper_first(found.subject))


def _failure(context: Context, found: Observation, finding: Finding) -> Iterator[Block]:
    ((outcome, rows),) = finding.parts
    if finding.measure and (finding.strength or found.instances[1:]):
        yield check_table(context, outcome, rows)
    else:
        yield from _shortfalls(found)
    if blanks := blanks_of(context, found):
        yield Paragraph(blanks, "small")
    yield from bearing_on(context, outcome, rows)
    if outcome.note:
        yield Paragraph((NOTE, outcome.note), "small")


def _shortfalls(found: Observation) -> Iterator[Block]:
    lines = [(case.place, missed) for case in found.instances for missed in case.shortfalls]
    if len(lines) == 1:
        place, missed = lines[0]
        said = joined(" ", (sentence(upper_first(place)), say_shortfall(missed)))
        ordered = (said, _affects(found)) if found.reach else (_affects(found), said)
        yield Paragraph(joined(" ", ordered))
        return
    if found.subject:
        yield Paragraph(_affects(found))
    columns = [
        Column(tr("Where"), 2.4),
        Column(tr("What"), 3),
        Column(REQUIRED, 2.4),
        Column(PROVIDED, 2.4),
    ]
    rows = [
        ("" if number else case.place, *missed[:3])
        for case in found.instances[:_MOST_INSTANCES]
        for number, missed in enumerate(case.shortfalls)
    ]
    if rows:
        yield without_empty_columns(columns, rows)


def _undecided(context: Context, found: Observation) -> Iterator[Block]:
    yield from _shortfalls(found) if found.subject or found.instances else ()
    if found.remarks:
        yield Paragraph(joined(NEW_LINE, found.remarks[:_MOST_INSTANCES]))
    if (finding := found.finding) is None or is_inconsistent(finding.reason):
        return
    own = finding.reason and finding.reason.label == finding.worst.label
    if not own and (stopped := _links(context, finding)):
        yield Paragraph((_STOPS, ": ", stopped, "."))
    by_outcome: dict[Outcome, list[Any]] = {}
    for outcome, rows in finding.parts:
        by_outcome.setdefault(outcome, []).append(rows)
    for outcome, parts in by_outcome.items():
        if context.result.beside(outcome):
            rows = np.sort(np.concatenate(parts))
            if any(map(context.verdicts(outcome).beside, rows.tolist())):
                yield check_table(context, outcome, rows)


def _links(context: Context, finding: Finding) -> Inline:
    stopped = stopped_checks(finding)
    links = (Link(context.anchor(check), clause_number(check.citation)) for check in stopped)
    more = f"… (+{len(stopped) - _MOST_CLAUSES})" if stopped[_MOST_CLAUSES:] else ""
    return joined(", ", (*list(links)[:_MOST_CLAUSES], more))


def _missing(context: Context, observations: Sequence[Observation]) -> Iterator[Block]:
    rows = [
        (
            strong(f"{found.number}."),
            (found.title, " ", code(found.finding.reason.field)),
            found.subject,
            _links(context, found.finding),
        )
        for found in observations
        if found.finding and found.finding.reason
    ]
    if rows:
        title = tr("Data to be supplied")
        yield Heading(3, (title, " ", badge(MISSING_DATA)), "missing")
        columns = [
            Column("", 0.5),
            Column(tr("What is missing, and its field"), 4.5),
            Column(tr("In"), 3),
            Column(_STOPS, 3),
        ]
        yield Table(columns, rows)


def warnings(project: Project) -> Iterator[Block]:
    if project.warnings:
        yield Heading(1, tr("Warnings about the data"), "warnings")
        yield Items([say_problem(problem) for problem in project.warnings])
