"""The editor's page, and the saving and checking of each edit."""

import json
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from jinja2.utils import htmlsafe_json_dumps
from starlette.responses import JSONResponse, Response

from dictamen.base.errors import InputError
from dictamen.base.files import read_bytes, write_file
from dictamen.base.text import tr
from dictamen.base.units import in_system
from dictamen.building.check import evaluate_building
from dictamen.cases.plans import holder_of_plan
from dictamen.project.load import validate
from dictamen.project.model import Project
from dictamen.project.normalise import system_named
from dictamen.project.save import as_typed
from dictamen.web.editor.drafts import Document, PlanDraft, draft_holding, draft_named, new_draft
from dictamen.web.editor.forms import MAIN, described
from dictamen.web.editor.offers import offers
from dictamen.web.editor.pens import first_pens, floor_live_loads
from dictamen.web.editor.questions import questions
from dictamen.web.editor.starting import blank_house, editable, usual_or_none
from dictamen.web.editor.verdict import checked, unchecked
from dictamen.web.editor.words import WORDS
from dictamen.web.page_request import Visit
from dictamen.web.submissions import NotFound, found, slug

_SCRIPTS = {path.name: path for path in (Path(__file__).parents[1] / "static/editor").glob("*.js")}
_FIRST_STEPS = tr(
    "Draw the walls by their axes, then the openings and the slabs. The verdict follows each edit."
)


def script(visit: Visit) -> Response:
    return Response(found(_SCRIPTS.get(visit.view)).read_bytes(), media_type="text/javascript")


def style(visit: Visit) -> Response:
    return Response(visit.text("editor.css.j2"), media_type="text/css")


FILES = {"editor.css": style} | dict.fromkeys(_SCRIPTS, script)


def draft_of(visit: Visit) -> PlanDraft:
    return draft_named(visit.desk.folder, visit.project)


def go_to(visit: Visit, draft: PlanDraft, view: str = "edit", **more: str) -> Response:
    visit.link_plan(draft.id)
    address = visit.url(view, draft.id, code=visit.code, **more)
    return JSONResponse({"go": address.replace("/p/", "/plan/", 1)})


def page(visit: Visit, template: str, given: Mapping[str, Any], **values: Any) -> Response:
    """`given` is what the page's scripts start from."""
    words = {name: text(visit.lang) for name, text in WORDS.items()}
    settings = visit.carried | {"code": visit.code, "lang": visit.lang}
    shared = {"draft": visit.project, "settings": settings, "words": words}
    return visit.render(template, given=htmlsafe_json_dumps({**shared, **given}), **values)


def sent_json(visit: Visit, **shape: type) -> Document:
    """The object that the page sent, which has these members."""
    try:
        sent = json.loads(visit.body)
    except (ValueError, RecursionError):
        raise NotFound from None
    whole = isinstance(sent, dict) and all(type(sent.get(k)) is kind for k, kind in shape.items())
    return dict(found(sent if whole else None))


def _copy(project: Project) -> Document:
    """It names its origin, so that its letter is never taken for one on the filed project."""
    return {"copy_of": project.sha256[:12]} | editable(as_typed(project))


def start(visit: Visit) -> Response:
    """A draft from nothing, or `of` a project on the workbench, unless that came from one."""
    project = visit.desk.submission(of).project if (of := visit.get("of")) else None
    draft = draft_holding(visit.desk.folder, project) if project else None
    if draft is None or holder_of_plan(visit.desk.register, draft.id) != visit.holder:
        draft = new_draft(visit.desk.folder)
        pack = visit.desk.pack(visit.code)
        draft.save(_copy(project) if project else blank_house(visit.lang, pack), {})
    return go_to(visit, draft)


def _units(project: Document) -> str:
    return system_named(project.get("units")) or "mks"


def editor(visit: Visit) -> Response:
    draft, lang = draft_of(visit), visit.lang
    project, revision = draft.read()
    units = _units(project)
    usual = usual_or_none().typed(units=units)
    given = {
        "project": project,
        "revision": revision,
        "underlays": draft.underlays(),
        "file": str(draft.file),
        "metre": in_system("1", "m", units),
        "fields": described(visit.desk.pack(visit.code).fields.root, units, lang),
        "main": MAIN,
        "first": first_pens(project, usual, units),
        "floor": floor_live_loads(usual),
        "usual": {use: usual.get(use) for use in ("floor", "roof")},
        "notes": [
            {"title": title(lang), "lines": [line(lang) for line in lines]}
            for title, lines in draft.notes()
        ],
    }
    return page(visit, "editor", given)


def save(visit: Visit) -> Response:
    sent = sent_json(visit, project=dict, underlays=dict)
    revision = draft_of(visit).save(sent["project"], sent["underlays"], visit.get("revision"))
    return JSONResponse({"revision": revision})


def save_copy(visit: Visit) -> Response:
    sent, copy = sent_json(visit, project=dict, underlays=dict), new_draft(visit.desk.folder)
    for path in draft_of(visit).attachments():
        write_file(copy.folder / path.name, read_bytes(path))
    copy.save(sent["project"], sent["underlays"])
    return go_to(visit, copy)


def verdict(visit: Visit) -> Response:
    """Of the revision that the page shows, and of no other."""
    document, _ = draft_of(visit).read(visit.get("revision"))
    pack = visit.desk.pack(visit.code)
    listed = (field.name for kind, field in pack.fields.elements.items() if kind != "storey")
    if not any(map(document.get, listed)):
        return JSONResponse(unchecked(visit.lang, advice=_FIRST_STEPS))
    try:
        project = validate(document, fields=pack.fields)
        shown = checked(visit.context_of(visit.desk.unlisted(project, visit.project)), visit.lang)
    except InputError as error:
        return JSONResponse(unchecked(visit.lang, error.problems, units=_units(document)))
    return JSONResponse(shown | offers(document, project, pack, visit.lang))


def missing(visit: Visit) -> Response:
    """Apart from the verdict, since finding all that is missing takes many checks."""
    document, _ = draft_of(visit).read(visit.get("revision"))
    pack, stages = visit.desk.pack(visit.code), filter(None, visit.get("stage").split(","))
    result = evaluate_building(validate(document, fields=pack.fields), pack, stages)
    return JSONResponse(
        [
            {name: getattr(question, name)(visit.lang) for name in ("group", "label", "where")}
            | {"paths": question.paths}
            for question in questions(result, document)
        ]
    )


def _file_name(draft: PlanDraft, lang: str) -> str:
    name = tr("{name}-edited.json")
    return name.format(name=slug(str(draft.read()[0].get("name"))))(lang)


def review(visit: Visit) -> Response:
    """Opens the draft on the workbench, as any other project."""
    draft = draft_of(visit)
    opened = visit.receive_plan(_file_name(draft, visit.lang), draft.content())
    return JSONResponse({"go": visit.url("findings", opened)})


def download(visit: Visit) -> Response:
    draft = draft_of(visit)
    headers = {"Content-Disposition": f'attachment; filename="{_file_name(draft, visit.lang)}"'}
    return Response(draft.content(), headers=headers, media_type="application/octet-stream")
