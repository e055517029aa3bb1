"""What a letter says: the numbered observations, and then what its verdict rests on."""

from collections.abc import Iterator
from dataclasses import replace

from dictamen.base.text import EMPTY, Text, tr
from dictamen.document.model import NEW_LINE, Inline, Paragraph, joined, muted, strong
from dictamen.evaluate.causes import OUT_OF_SCOPE, PASS
from dictamen.evaluate.checks import CODE
from dictamen.evaluate.columns import take
from dictamen.packs.model import AUDIT, Citation
from dictamen.report.context import Context
from dictamen.report.instances import Instance
from dictamen.report.letter_requests import requests
from dictamen.report.observations import Observation, observations_of
from dictamen.report.pages import with_page
from dictamen.report.plain_words import lower_first, sentence, upper_first, without_keys
from dictamen.report.sections.assumptions import assumed_in_words
from dictamen.report.sections.cover import letter_notices
from dictamen.report.sections.findings import SUMMARY, blanks_of, remedy_of, say_shortfall
from dictamen.report.wording import clause_number, say_problem, to_confirm

_MOST_INSTANCES, _MOST_CLAUSES, _MOST_WARNINGS = 6, 6, 8
_OTHERS = tr("The review report has the figures of the rest.")
_PENDING = (
    tr("One item that cannot be computed is still to be confirmed, and may add an observation."),
    tr("{n} items that cannot be computed are still to be confirmed, and may add observations."),
)
_ASSUMED = tr(
    "This result holds only if the following, which the project leaves out, is as assumed:"
)
_SEE_ASSUMED = tr(
    "Some data that the project leaves out were assumed; the review report lists them."
)


def body(context: Context) -> Iterator[Paragraph]:
    observations, summarised = observations_of(context), set[Text]()
    for found in (found for found in observations if not found.missing):
        lines = _lines(
            context, replace(found, summary=EMPTY) if found.summary in summarised else found
        )
        summarised.add(found.summary)
        yield Paragraph(joined(NEW_LINE, lines), "numbered")
    yield from requests(context, [found for found in observations if found.missing])
    yield from _accepted(context)
    yield from _warnings(context)
    yield from _reservations(context)


def _reservations(context: Context) -> Iterator[Paragraph]:
    """A letter that passes a project spells out what it assumed. Any other will be followed up."""
    result, pending = context.result, to_confirm(context.result)
    spelled = assumed_in_words(context) if result.verdict == PASS else []
    said = (
        _PENDING[pending > 1].format(n=pending) if pending else EMPTY,
        _SEE_ASSUMED if result.assumptions and not spelled else EMPTY,
    )
    if spelled:
        yield Paragraph(_ASSUMED, "sticky")
        lines = (("– ", sentence(upper_first(line))) for line in spelled)
        yield Paragraph(joined(NEW_LINE, lines), "small")
    if limits := Text.join(" ", letter_notices(result)):
        yield Paragraph(limits, "small")
    if any(said):
        yield Paragraph(Text.join(" ", said), "sticky")


def _clause(citation: Citation) -> Text:
    if citation.borrowed_from == AUDIT:
        return tr("consistency check {n}").format(n=citation.clause)
    own = tr("clause {n}")
    borrowed = tr("clause {n} of {c}")
    form = borrowed if citation.borrowed_from else own
    return form.format(n=citation.clause, c=citation.borrowed_from) if citation.clause else EMPTY


def _lines(context: Context, found: Observation) -> Iterator[Inline]:
    cited = with_page(_clause(found.citation), context.result.code, found.citation)
    clause = (" (", cited, ")") if found.citation.clause else ""
    yield strong(f"{found.number}. ", found.heading), clause, ". ", found.badge
    shown = found.instances[:_MOST_INSTANCES]
    finding, reach = found.finding, tr("Affects {n}.").format(n=found.reach)
    concerned = sum(map(len, finding.elements.values())) if finding else 0
    listed = bool(shown) and sum(instance.size for instance in shown) >= concerned
    if len(shown) == 1 and not shown[0].shortfalls[1:] and (found.reach or not shown[0].place):
        subject = EMPTY if found.reach else sentence(upper_first(found.subject))
        yield joined(" ", (subject, _instance(found, shown[0]), reach if found.reach else ""))
    elif len(found.remarks) == 1:
        yield joined(" ", (sentence(upper_first(found.subject)), found.remarks[0]))
    else:
        named = (listed and len(shown) > 1) or 1 < len(found.remarks) <= _MOST_INSTANCES
        yield reach if found.reach else EMPTY if named else sentence(upper_first(found.subject))
        yield from (_instance(found, instance) for instance in shown)
        yield _OTHERS if found.instances[_MOST_INSTANCES:] else ""
        yield from found.remarks[:_MOST_INSTANCES]
        yield _OTHERS if found.remarks[_MOST_INSTANCES:] else ""
    yield blanks_of(context, found)
    if not found.remarks and (clauses := _stopped(context, found)):
        yield tr("This could not be checked: {c}.").format(c=clauses)
    if found.summary:
        yield muted(SUMMARY, found.summary)
    yield remedy_of(context, found)


def _instance(found: Observation, instance: Instance) -> Inline:
    shortfalls = instance.shortfalls
    if found.finding and found.finding.strength:
        of = tr("a strength of {n}")
        shortfalls = tuple(own._replace(required=of.format(n=own.required)) for own in shortfalls)
    said = [say_shortfall(missed) for missed in shortfalls]
    place = sentence(upper_first(instance.place))
    return joined(NEW_LINE if said[1:] else " ", (place, *said))


def _stopped(context: Context, found: Observation) -> Text:
    """The checks that a finding leaves undecided, unless it is itself that check."""
    finding = found.finding
    outcomes = dict.fromkeys(outcome for outcome, _ in finding.parts) if finding else {}
    said = [
        Text.same("{l} ({n})").format(
            l=lower_first(without_keys(outcome.label, context.fields)),
            n=clause_number(outcome.citation),
        )
        for outcome in outcomes
        if finding
        and finding.reason
        and outcome.citation.clause
        and outcome.label != finding.reason.label
    ]
    return Text.join("; ", (*said[:_MOST_CLAUSES], Text.same("…" if said[_MOST_CLAUSES:] else "")))


def _accepted(context: Context) -> Iterator[Paragraph]:
    """What the rules could not decide passes on a person's word, so the letter gives that word."""
    said: dict[tuple[Text, str], None] = {}
    for ruling in (ruling for ruling in context.result.review if ruling.settles):
        for outcome, row in ruling.rows:
            if take(outcome.status, row) == CODE[OUT_OF_SCOPE]:
                label = lower_first(without_keys(outcome.label, context.fields))
                about = Text.join(", ", (label, _clause(outcome.citation)))
                said[about, f"{ruling.decision.note} ({ruling.decision.name})"] = None
    if said:
        lead = tr("Accepted on the reviewer's judgement")
        lines = ((upper_first(about), ": ", note) for about, note in said)
        yield Paragraph(joined(NEW_LINE, (strong(lead), *lines)), "numbered")


def _warnings(context: Context) -> Iterator[Paragraph]:
    if warnings := context.result.project.warnings:
        lead = strong(tr("Data to be confirmed"))
        lines = [
            without_keys(say_problem(problem), context.fields)
            for problem in warnings[:_MOST_WARNINGS]
        ]
        more = tr("The review report lists {n} more.")
        rest = more.format(n=len(warnings) - len(lines)) if warnings[_MOST_WARNINGS:] else ""
        yield Paragraph(joined(NEW_LINE, (lead, *lines, rest)), "numbered")
