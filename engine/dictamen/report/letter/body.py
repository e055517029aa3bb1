"""What a letter says: its key plan, its numbered observations, and what its verdict rests on."""

from collections.abc import Iterator, Sequence

from dictamen.base.text import EMPTY, Text, plural, tr
from dictamen.document.model import NEW_LINE, Block, Inline, PageBreak, Paragraph, joined, strong
from dictamen.evaluate.causes import FAIL, OUT_OF_SCOPE, PASS
from dictamen.evaluate.checks import CODE
from dictamen.evaluate.columns import take
from dictamen.report.context import Context
from dictamen.report.letter.actions import actions_used
from dictamen.report.letter.correspondence import Issue, Stated, is_draft, stated
from dictamen.report.letter.key_plan import key_plans
from dictamen.report.letter.observation import Writer
from dictamen.report.letter.phrases import clause_of, label_of, quoted
from dictamen.report.letter.places import MOST_NAMED, Places, Spot
from dictamen.report.letter.requests import requests
from dictamen.report.observations import observations_of
from dictamen.report.plain_words import listed, lower_first, sentence, spoken, upper_first
from dictamen.report.sections.assumptions import assumed_in_words
from dictamen.report.sections.checklist import requirement_of
from dictamen.report.sections.cover import letter_notices
from dictamen.review.decisive import decisive_assumptions
from dictamen.review.questions import open_questions, permit_conditions

_MOST_WARNINGS = 8
_ASSUMED = tr(
    "This result holds only if the following, which the project leaves out, is as assumed:"
)
_TOGETHER = tr(
    "The sizes proposed were checked together, in one new review of the whole project. They are "
    "one way to comply: the design remains the designer's responsibility."
)
_GONE = {
    "solved": tr("Observations that are met"),
    "unverified": tr("Observations that stay open, as they could not be verified"),
}


def draft_notice(context: Context, issue: Issue) -> Iterator[Block]:
    if is_draft(context.result, issue):
        count = open_questions(context.result)
        left = plural(
            "The reviewer has yet to answer {n} question, which may change it.",
            "The reviewer has yet to answer {n} questions, which may change it.",
            count,
        )
        why = left if count else tr("The review is not finished.")
        yield Paragraph((strong(tr("DRAFT. Not to be signed.")), " ", why), "note")


def body(context: Context, issue: Issue) -> Iterator[Block]:
    places, said = Places(context), {own.key: own for own in stated(context, issue)}
    observations = sorted(observations_of(context), key=lambda found: said[found.key].number)
    writer = Writer(context, places, issue.earlier is not None)
    numbered = [
        block
        for found in observations
        if not found.missing
        for block in writer.blocks(found, said[found.key])
    ]
    assumed, assumed_spots = _assumptions(context, places)
    yield from _gone(list(said.values()))
    yield from key_plans(places, writer.marks, assumed_spots)
    yield from numbered
    missing = [(found, said[found.key]) for found in observations if found.missing]
    yield from requests(context, places, missing, writer.is_follow_up)
    yield from _accepted(context)
    yield from _warnings(context, places)
    yield from assumed
    yield from _basis(context)
    if not is_draft(context.result, issue) and (count := open_questions(context.result)):
        yield Paragraph(
            plural(
                "The review has yet to settle {n} question, which may add an observation.",
                "The review has yet to settle {n} questions, which may add observations.",
                count,
            ),
            "small",
        )


def _gone(said: Sequence[Stated]) -> Iterator[Block]:
    for state, lead in _GONE.items():
        names = [
            (f"{own.number} (", lower_first(own.heading), ")") for own in said if own.state == state
        ]
        if names:
            yield Paragraph((strong(lead, ": "), joined("; ", names), "."))


def _assumptions(context: Context, places: Places) -> tuple[list[Block], list[Spot]]:
    """A letter that passes a project says what could change that. Any other will be followed up."""
    if context.result.verdict != PASS:
        return [], []
    lines, everywhere = [], []
    for assumption, kind, rows in decisive_assumptions(context.result):
        spots = [places.of_row(kind, row).whole for row in rows]
        what = upper_first(quoted(context, spoken(assumption.label)))
        value = lower_first(quoted(context, assumed_in_words(context, assumption)))
        where = places.listed(spots, marked=False)
        is_drawn = all(spot.segment for spot in spots)
        # A door may be the gap between two walls, so "there are none" could be untrue of the house.
        if assumption.field == "openings" and is_drawn:
            value = tr("only those that the key plan shows")
            where = tr("Walls taken as solid: {w}").format(w=lower_first(where))
            if len(set(spots)) > MOST_NAMED:
                where = EMPTY
        if assumption.field == "openings" or len(set(spots)) < len(places.walls):
            everywhere += spots
        lines.append(("– ", strong(what, ": "), joined(" ", (sentence(value), sentence(where)))))
    if not lines:
        return [], []
    return [Paragraph(_ASSUMED, "sticky"), Paragraph(joined(NEW_LINE, lines), "small")], everywhere


def _basis(context: Context) -> Iterator[Block]:
    result = context.result
    if context.remedy_plan.changes:
        weak = any(left for found, left in context.remedy_plan.unmended.items() if found.strength)
        short = tr("Some walls still need a change that no size here gives.") if weak else EMPTY
        yield Paragraph(Text.join(" ", (_TOGETHER, short, *_still_to_see_to(context))), "small")
    if actions := actions_used(result):
        yield Paragraph((strong(tr("Actions considered. ")), actions), "small")
    if limits := Text.join(" ", (quoted(context, notice) for notice in letter_notices(result))):
        yield Paragraph(limits, "small")


def _still_to_see_to(context: Context) -> Iterator[Text]:
    """The clauses that the changes bring into play."""
    failing: dict[Text, None] = {}
    to_detail: dict[Text, None] = {}
    for move in context.remedy_plan.breaks:
        clauses = failing if move.statuses[1] == FAIL else to_detail
        clauses[Text.same(move.citation.clause)] = None
    failing.pop(EMPTY, None)
    to_detail.pop(EMPTY, None)
    if failing:
        said = tr("With them, the design has yet to be adjusted to meet {c}.")
        yield said.format(c=_clauses(list(failing)))
    if to_detail:
        yield tr("They must be detailed to meet {c}.").format(c=_clauses(list(to_detail)))


def _clauses(numbers: Sequence[Text]) -> Text:
    return plural("clause {c}", "clauses {c}", len(numbers), c=listed(numbers))


def _accepted(context: Context) -> Iterator[Paragraph]:
    """What the rules could not decide passes on a person's word, so the letter gives that word."""
    said: dict[tuple[Text, str], None] = {}
    for ruling in (ruling for ruling in context.result.review if ruling.settles):
        for outcome, row in ruling.rows:
            if take(outcome.status, row) == CODE[OUT_OF_SCOPE]:
                label = lower_first(label_of(context, outcome))
                about = Text.join(", ", (label, clause_of(context, outcome.citation)))
                said[about, f"{ruling.decision.note} ({ruling.decision.name})"] = None
    if said:
        lead = tr("Accepted on the reviewer's judgement")
        lines = (joined(": ", (upper_first(about), note)) for about, note in said)
        yield Paragraph(joined(NEW_LINE, (strong(lead), *lines)), "numbered")


def _warnings(context: Context, places: Places) -> Iterator[Paragraph]:
    """Only those that have words for a designer. The others are about the file, not the design."""
    lines: list[Inline] = []
    for problem in context.result.project.warnings:
        if words := problem.cause.for_designer:
            spot = places.of_path(problem.path)
            where = places.listed([spot]) if spot else EMPTY
            what = Text.join(", ", (where, lower_first(_field_at(context, problem.path))))
            lines.append(Text.join(": ", (upper_first(what), words)))
    if lines:
        lead = strong(tr("Data to be confirmed"))
        more = tr("The review report lists {n} more.").format(n=len(lines) - _MOST_WARNINGS)
        rest = more if lines[_MOST_WARNINGS:] else ""
        yield Paragraph(joined(NEW_LINE, (lead, *lines[:_MOST_WARNINGS], rest)), "numbered")


def _field_at(context: Context, path: Sequence[str | int]) -> Text:
    """The label of the field that a path into the project ends at."""
    field = context.fields.root
    for step in path:
        if isinstance(step, str):
            field = field.fields.get(step, field)
    return field.label


def annex(context: Context) -> Iterator[Block]:
    """The conditions of the permit, after the signature of a letter that passes."""
    result = context.result
    if result.verdict != PASS or not (conditions := permit_conditions(result)):
        return
    yield PageBreak()
    yield Paragraph(strong(tr("Annex. Conditions of the permit")), "sticky")
    yield Paragraph(tr("These can be verified only on site. The result holds if they are met."))
    for number, condition in enumerate(conditions, 1):
        lines: list[Inline] = [strong(f"{number}. ", condition.asks)]
        for item in condition.items:
            what = quoted(context, requirement_of(result, item.line.outcome))
            cited = clause_of(context, item.line.citation)
            lines.append(("– ", what.map(lambda words: words.rstrip(".")), " (", cited, ")."))
        yield Paragraph(joined(NEW_LINE, lines), "numbered")
    if sections := _site_sections(context):
        lead = tr("The work is built and inspected as the code prescribes")
        yield Paragraph((strong(f"{len(conditions) + 1}. ", lead), NEW_LINE, sections), "numbered")


def _site_sections(context: Context) -> Text:
    """The chapters of the code that are mostly checked on site, by title and number."""
    catalogue = context.result.code.catalogue
    stages: dict[str, list[str]] = {}
    for clause in catalogue.values():
        stages.setdefault(clause.citation.key.partition(".")[0], []).append(clause.stage)
    names = (
        tr("{t} (chapter {n})").format(t=lower_first(catalogue[chapter].title), n=chapter)
        for chapter, own in stages.items()
        if chapter in catalogue and own.count("site") > len(own) / 2
    )
    return sentence(upper_first(Text.join("; ", names)))
