"""A submission beside an earlier one of its case."""

from starlette.responses import Response

from dictamen.base.text import tr
from dictamen.cases.history import local_time
from dictamen.review.changes import find_changes
from dictamen.web.page_request import Visit
from dictamen.web.submissions import Submission, found

_VERSION = tr("Submission {n} · {file} · {when}")


def _earlier(visit: Visit) -> Submission | None:
    """The one asked for, or what a trial was made of, or else the submission before this one."""
    desk, new = visit.desk, visit.submission
    if visit.get("old"):
        return desk.submission(visit.get("old"))
    if new.of or "old" in visit.query:
        return new.of
    position = found(new.stored).position
    return next((old for old in desk.earlier(new) if found(old.stored).position < position), None)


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
    return visit.render("changes", versions=versions, old=old, changes=changed)
