"""The project beside something else: under another code, or as it was submitted before."""

from pathlib import PurePath

from starlette.responses import Response

from dictamen.evaluate.compare import Comparison
from dictamen.report.comparison.document import comparison_document
from dictamen.review.changes import find_changes
from dictamen.web.views.home import uploaded_on
from dictamen.web.visit import Visit


def comparison(visit: Visit) -> Comparison:
    other = visit.context_of(visit.submission, visit.get("other"))
    return Comparison((visit.context.result, other.result))


def compare(visit: Visit) -> Response:
    chosen = visit.get("other") not in ("", visit.code)
    document = comparison_document(comparison(visit)) if chosen else None
    return visit.render("compare", document=document)


def changes(visit: Visit) -> Response:
    desk, new = visit.desk, visit.submission
    versions = {one.id: PurePath(one.project.file).name for one in desk.namesakes(new)}
    versions |= {one.id: f"{one.file} · {uploaded_on(one)}" for one in desk.stored(new)}
    versions.pop(new.id, None)
    old = desk.submission(visit.get("old")) if visit.get("old") else new.of
    if old:
        versions.setdefault(old.id, old.project.name)
    changed = find_changes(visit.context_of(old).result, visit.context.result) if old else None
    return visit.render("changes", versions=versions, old=old, changes=changed)
