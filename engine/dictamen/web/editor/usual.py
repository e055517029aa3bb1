"""The page where the office sets its usual values, and their offer to a draft."""

from dataclasses import replace
from typing import Any

from starlette.responses import JSONResponse, Response

from dictamen.base.errors import InputError, Problem
from dictamen.base.files import locked
from dictamen.base.text import tr
from dictamen.base.units import in_system
from dictamen.fields import Field
from dictamen.project.load import validate
from dictamen.project.usual import load_usual, store, with_usual_values
from dictamen.project.usual.fields import usual_fields
from dictamen.project.usual.places import UNITS
from dictamen.review.store import ReviewConflict
from dictamen.web.editor.forms import described
from dictamen.web.editor.verdict import shown_problems
from dictamen.web.editor.views import draft_of, page, sent_json
from dictamen.web.page_request import Visit
from dictamen.web.submissions import NotFound


def _showable(field: Field, value: Any) -> Any:
    """A value less what the page has no box for, which only an edit by hand can have put there."""
    if field.type == "list" and isinstance(value, list):
        return [_showable(replace(field, type="object"), row) or {} for row in value]
    if field.type == "object" and isinstance(value, dict):
        known = (name for name in value if name in field.fields)
        shown = {name: _showable(field.fields[name], value[name]) for name in known}
        return {name: inner for name, inner in shown.items() if inner is not None}
    is_group = field.type in ("list", "object") or isinstance(value, list | dict)
    return None if is_group else value


def settings(visit: Visit) -> Response:
    """Values with faults are shown as they are, since this is where they are mended."""
    document: dict[str, Any] = {"format": store.FORMAT}
    revision = store.stored_revision()
    try:
        document = store.stored_document()
        problems = store.usual_warnings(document)
    except InputError as error:
        problems = list(error.problems)
    given = {
        "project": _showable(usual_fields().root, document),
        "revision": revision,
        "metre": in_system("1", "m", UNITS),
        "fields": described(usual_fields().root, UNITS, visit.lang),
        "main": {},
        "problems": shown_problems(problems, visit.lang),
    }
    return page(visit, "usual", given, file=store.usual_file())


def save(visit: Visit) -> Response:
    """Answers with the new `revision` and the warnings, or with no revision and the faults."""
    document = sent_json(visit, values=dict)["values"]
    try:
        warnings = store.usual_warnings(document)
    except InputError as error:
        return JSONResponse({"problems": shown_problems(error.problems, visit.lang)})
    with locked(store.usual_file()):
        if store.stored_revision() != visit.get("revision"):
            cause = tr("The usual values were changed in another tab or by someone else.")
            raise ReviewConflict(Problem(cause, tr("Reload the page to see them.")))
        store.save_usual(document)
        revision = store.stored_revision()
    return JSONResponse({"revision": revision, "problems": shown_problems(warnings, visit.lang)})


def take(visit: Visit) -> Response:
    """The draft with the office's values for a zone. The page keeps it as one edit."""
    document, _ = draft_of(visit).read(visit.get("revision"))
    usual, zone = load_usual(), visit.get("zone")
    if not usual or zone not in (usual.zones or [""]):
        raise NotFound
    fields = visit.desk.pack(visit.code).fields
    validate(document, fields=fields)
    return JSONResponse(with_usual_values(document, fields.root, usual, zone))
