"""The first page, which tells the whole story: verdict, findings, plan and governing ratios."""

from collections.abc import Iterator
from dataclasses import replace

from dictamen.base.text import EMPTY, Text, tr
from dictamen.document.model import (
    Badge,
    Block,
    Column,
    Cover,
    Figure,
    Gallery,
    Inline,
    Link,
    Paragraph,
    Table,
    joined,
    muted,
    strong,
)
from dictamen.document.style import PAGE_WIDTH
from dictamen.evaluate.causes import FAIL, PASS
from dictamen.evaluate.checks import CODE
from dictamen.evaluate.ranking import worst_first
from dictamen.report.audit import notices as audit_notices
from dictamen.report.audit import verdict_text
from dictamen.report.context import Context
from dictamen.report.observations import Observation, observations_of
from dictamen.report.office import load_office
from dictamen.report.plain_words import lower_first
from dictamen.report.plan import SHORT_LEGEND, plans
from dictamen.report.plan_drawing import Plan
from dictamen.report.sections.assumptions import CLAUSE
from dictamen.report.sections.calculations import strength_checks
from dictamen.report.sections.cover import standing_notices
from dictamen.report.sections.findings import anchor_of
from dictamen.report.sections.tables import (
    CAPACITY,
    DEMAND,
    PROVIDED,
    REQUIRED,
    RESULT,
    without_empty_columns,
)
from dictamen.report.wording import STAGE, clause_number, tally
from dictamen.report.working.verdicts import badge

MOST_PLANS = 2
_MOST_FINDINGS, _MOST_RATIOS, _MOST_NAMES, _LONGEST = 7, 5, 40, 100
_FREE_ROOM, _TALLEST_PLAN, _LOWEST_PLAN, _LINE = 630, 390, 170, 22
_NONE = tr("No check fails, lacks data or is left out of scope.")
_MORE = tr("And {n} more, on the next pages.")


def overview(context: Context) -> Cover:
    result = context.result
    stages = Text.join(", ", map(STAGE.__getitem__, result.stages))
    basis = tr("{t}. Stage: {s}.").format(t=result.code.title, s=stages)
    notes = Text.join(" ", (*audit_notices(result), *standing_notices(result)))
    observations = observations_of(context)
    # The page is shared between the findings and the plans.
    lines = sum(1 + len(found.heading.es) // 55 for found in observations[:_MOST_FINDINGS])
    ratios = list(_ratios(context))
    lines += len(notes.es) // 130 + sum(len(table.rows) + 1 for table in ratios)
    lines += 2 * len(list(_case(context)))
    height = min(max(_FREE_ROOM - _LINE * lines, _LOWEST_PLAN), _TALLEST_PLAN)
    blocks = [
        *_case(context),
        Paragraph((strong(result.code.name, ". "), basis, " ", muted(notes)), "small"),
        *_findings(context, observations),
        *_plans(context, height),
        *ratios,
    ]
    return Cover(Badge(result.verdict, verdict_text(result)), tally(result), blocks)


def _case(context: Context) -> Iterator[Paragraph]:
    """The office, the file number, the owner and the site, as far as they are known."""
    office, word = load_office(), context.result.code.practice.word
    permit = {**context.result.project.data.get("permit", {}), **context.permit}
    labels = {
        "file_number": tr("File", context="case file"),
        "owner": tr("Owner"),
        "site": tr("Site"),
    }
    facts = (
        (strong(word(name, label), ": "), permit[name])
        for name, label in labels.items()
        if permit.get(name)
    )
    if said := joined(" · ", (office.name and strong(office.name), office.department, *facts)):
        yield Paragraph(said)


def _short(text: Text, longest: int = _LONGEST) -> Text:
    def cut(side: str) -> str:
        return side if len(side) <= longest else side[:longest].rpartition(" ")[0] + "…"

    return text.map(cut)


def _findings(context: Context, observations: list[Observation]) -> Iterator[Block]:
    if not observations:
        checked = context.result.counts[PASS]
        yield Paragraph(_NONE if checked else tr("Nothing was checked."))
        return
    columns = [
        Column("", 0.35),
        Column(tr("Finding"), 5.4),
        Column(CLAUSE, 1.2),
        Column(REQUIRED, 2.3),
        Column(PROVIDED, 1.6),
        Column(RESULT, 1.8, "center"),
    ]
    rows = [_finding(context, found) for found in observations[:_MOST_FINDINGS]]
    yield without_empty_columns(columns, rows)
    if rest := len(observations) - len(rows):
        yield Paragraph(Link("findings", _MORE.format(n=rest)), "small")


def _finding(context: Context, found: Observation) -> tuple[Inline, ...]:
    subject, finding = found.subject, found.finding
    if finding and not found.reach and len(subject.es) > _MOST_NAMES:
        subject = context.counted(finding.elements)
    what, required, provided = (
        found.worst[0][:3] if len(found.worst) == 1 else (EMPTY, EMPTY, EMPTY)
    )
    figures = Text.join(" ", (what, required)) if len(what.es) < 8 else required, provided
    mark: Inline = found.badge
    if finding and finding.status == FAIL:
        mark = context.verdicts(finding.worst.outcome).badge(finding.worst.row)
    title = Text.join(": ", (_short(subject, _MOST_NAMES + 10), _short(lower_first(found.title))))
    return (
        strong(str(found.number)),
        Link(anchor_of(found), title if subject else _short(found.title)),
        clause_number(found.citation),
        *(figures if max(len(figure.es) for figure in figures) <= _MOST_NAMES else ("", "")),
        mark,
    )


def on_first_page(drawn: list[Plan]) -> list[Plan]:
    """The storeys with the worst walls, in the project's order."""
    worst = sorted(drawn, key=lambda plan: -max(wall.severity for wall in plan.walls))
    return [plan for plan in drawn if any(plan is kept for kept in worst[:MOST_PLANS])]


def _plans(context: Context, height: int) -> Iterator[Block]:
    if drawn := on_first_page(plans(context)):
        room = (PAGE_WIDTH // len(drawn) - 5, height)
        figures = [Figure(replace(plan, room=room, fills=True), plan.caption) for plan in drawn]
        yield Gallery(figures, len(figures))
        yield Paragraph(muted(SHORT_LEGEND), "small")


def _ratios(context: Context) -> Iterator[Table]:
    """The worst element of each strength check."""
    rows: list[tuple[Inline, ...]] = []
    for outcome in strength_checks(context):
        listed, status = context.result.statuses(outcome)
        decided = listed[(status == CODE[PASS]) | (status == CODE[FAIL])]
        for row in worst_first(outcome, decided)[:1].tolist():
            verdicts = context.verdicts(outcome)
            others = verdicts.status(int(worst_first(outcome, listed)[0]))
            rows.append(
                (
                    Link(context.anchor(outcome), _short(outcome.label)),
                    clause_number(outcome.citation),
                    context.place(outcome.frame, row),
                    *(f"{side} {verdicts.unit}" for side in verdicts.sides(row)),
                    joined(" ", (verdicts.badge(row), _unchecked(verdicts.status(row), others))),
                )
            )
    if rows:
        columns = [
            Column(tr("Governing strength"), 3.2),
            Column(CLAUSE, 1.1),
            Column(tr("Where"), 3.9),
            Column(DEMAND, 2, "right"),
            Column(CAPACITY, 2, "right"),
            Column(tr("Ratio"), 1.4, "center"),
        ]
        yield Table(columns, rows[:_MOST_RATIOS])


def _unchecked(decided: str, worst: str) -> Inline:
    """A passing ratio must not hide that some elements could not be checked."""
    return "" if decided == worst else badge(worst, tr("in part"))
