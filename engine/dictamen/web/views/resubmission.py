"""A submission beside an earlier one of its case, finding by finding."""

from dataclasses import dataclass

from starlette.responses import Response

from dictamen.base.text import tr
from dictamen.cases.history import local_time
from dictamen.cases.letters import next_issue
from dictamen.report.letter import EarlierLetter, Issue, Stated, stated
from dictamen.report.observations import Observation, observations_of
from dictamen.review.changes import find_changes
from dictamen.web.page_request import Visit
from dictamen.web.submissions import Submission, found

_VERSION = tr("Submission {n} · {file} · {when}")


@dataclass(frozen=True, slots=True)
class FindingsFate:
    """A finding of either submission. `number` is the one that it has in the case's letters."""

    said: Stated
    number: int | None
    observation: Observation
    url: str
    """Of its working, if it is still found."""


def _earlier(visit: Visit) -> Submission | None:
    """The one asked for, or what a trial was made of, or else the submission before this one."""
    desk, new = visit.desk, visit.submission
    if visit.get("old"):
        return desk.submission(visit.get("old"))
    if new.of or "old" in visit.query:
        return new.of
    position = found(new.stored).position
    return next((old for old in desk.earlier(new) if found(old.stored).position < position), None)


def _fates(visit: Visit, old: Submission) -> dict[str, list[FindingsFate]]:
    """By state, judged as the follow-up letter judges them."""
    before, now = visit.context_of(old), visit.context
    numbers = next_issue(visit.desk.register, visit.case).numbers if visit.case else {}
    were, are = ({own.key: own for own in observations_of(side)} for side in (before, now))
    fates: dict[str, list[FindingsFate]] = {}
    for said in stated(now, Issue(earlier=EarlierLetter("", "", stated(before)))):
        observation, url = are.get(said.key) or were[said.key], ""
        if said.key in are and observation.finding:
            url = visit.check_url(observation.finding.worst.outcome, observation.finding.worst.row)
        fate = FindingsFate(said, numbers.get(said.key), observation, url)
        fates.setdefault(said.state, []).append(fate)
    return fates


def changes(visit: Visit) -> Response:
    new, old = visit.submission, _earlier(visit)
    versions = {
        other.address: _VERSION.format(
            n=other.position, file=other.file, when=local_time(other.received)
        )(visit.lang)
        for other in reversed(visit.desk.versions(new))
        if other.address != new.id
    }
    if old is None:
        return visit.render("changes", versions=versions, old=None, changes=None)
    versions.setdefault(old.id, old.project.name)
    changed = find_changes(visit.context_of(old).result, visit.context.result)
    return visit.render(
        "changes", versions=versions, old=old, changes=changed, fates=_fates(visit, old)
    )
