"""The data that a letter asks for: all at once, and those of one place on one line."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from dictamen.base.text import EMPTY, Text, plural, tr
from dictamen.document.model import NEW_LINE, Inline, Paragraph, joined, muted, strong
from dictamen.packs.model import AUDIT
from dictamen.report.context import Context
from dictamen.report.letter.correspondence import Stated
from dictamen.report.letter.places import Places
from dictamen.report.observations import Observation, stopped_checks
from dictamen.report.plain_words import lower_first, spoken, upper_first

_MOST_CLAUSES = 3
_THEN = tr("With those, these will be needed too: {d}.")

Request = tuple[Observation, Stated]


def requests(
    context: Context, places: Places, missing: Sequence[Request], is_follow_up: bool
) -> Iterator[Paragraph]:
    if missing:
        lines = (
            (upper_first(where), ": " if where else "", _data(list(own), is_follow_up), ".")
            for where, own in groupby(missing, lambda request: _where(places, request[0]))
        )
        later = _later(context, [found for found, _ in missing])
        lead = strong(tr("Data to be supplied"))
        yield Paragraph(joined(NEW_LINE, (lead, *lines, later)), "numbered")


def _where(places: Places, found: Observation) -> Text:
    """The elements that lack a datum, or the masonry, the tie or the part of the project."""
    finding = found.finding
    if finding is None or finding.records or found.of_the_project:
        return found.subject
    return places.listed(places.of_finding(finding), marked=False)


def _data(own: Sequence[Request], is_follow_up: bool) -> Inline:
    items = []
    for found, said in own:
        again = tr("asked for again") if is_follow_up and said.state == "persists" else EMPTY
        notes = Text.join("; ", (_clauses(found), again))
        number = strong(f"{said.number}.\xa0")
        items.append((number, lower_first(said.heading), muted(" (", notes, ")") if notes else ""))
    return joined("; ", items)


def _clauses(found: Observation) -> Text:
    outcomes = stopped_checks(found.finding) if found.finding else []
    numbers = [own.citation.clause for own in outcomes if own.citation.borrowed_from != AUDIT]
    said = ", ".join(numbers[:_MOST_CLAUSES]) + ("…" if numbers[_MOST_CLAUSES:] else "")
    return plural("clause {c}", "clauses {c}", len(numbers), c=said) if numbers else EMPTY


def _later(context: Context, missing: Sequence[Observation]) -> Text:
    """What the rules will ask for only once they have those, so that one resubmission is enough."""
    from dictamen.review.requests import requests_by_sheet

    asked = [
        f".{found.finding.reason.field}"
        for found in missing
        if found.finding and found.finding.reason
    ]
    labels = dict.fromkeys(
        lower_first(spoken(Text.join(" · ", (request.group, request.label))))
        for own in requests_by_sheet(context.result).values()
        for request in own
        if request.name and not any(field.endswith(f".{request.name}") for field in asked)
    )
    return _THEN.format(d=Text.join("; ", labels)) if labels else EMPTY
