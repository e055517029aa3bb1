"""Opening a drawing, a PDF or a model from the home page."""

import shutil
from pathlib import PureWindowsPath

from starlette.responses import Response

from dictamen.base.errors import InputError
from dictamen.base.files import read_bytes
from dictamen.base.text import Text, tr
from dictamen.base.units import in_system
from dictamen.importers.drawing.choose import IS_A_SCAN
from dictamen.importers.drawing.read import SUFFIXES as DRAWINGS
from dictamen.importers.models.read import SUFFIXES as MODELS
from dictamen.importers.models.read import model_in
from dictamen.web.editor.drafts import PlanDraft, new_draft
from dictamen.web.editor.drawings import drawing_at, page_number, unused_draft
from dictamen.web.editor.starting import blank_house, keep_import
from dictamen.web.editor.underlays import PAGE_PIXELS, page_picture
from dictamen.web.editor.views import draft_of, go_to
from dictamen.web.page_request import Visit
from dictamen.web.views import home

_PDF = ".pdf"
_FIRST_WIDTH = "20"
"""In metres: a page is shown this wide until it is scaled."""


def upload(visit: Visit) -> Response:
    """A drawing or a model goes to the editor, and a project to its review."""
    name = PureWindowsPath(visit.get("file"))
    suffix = name.suffix.lower()
    draft = new_draft(visit.desk.folder)
    if suffix in (*DRAWINGS, _PDF):
        try:
            return _open_drawing(visit, draft, name.name, suffix)
        except InputError:
            shutil.rmtree(draft.folder, ignore_errors=True)
            raise
    if suffix in MODELS:
        keep_import(visit, draft, model_in(visit.body, name.name), {})
        visit.keep_source(draft.id)
        return go_to(visit, draft)
    return home.upload(visit)


def _open_drawing(visit: Visit, draft: PlanDraft, name: str, suffix: str) -> Response:
    """A PDF opens on its first page with lines. One that has none opens for tracing."""
    from dictamen.importers.drawing.pdf import pdf_pages

    number = 1
    if suffix == _PDF:
        drawn = [page.number for page in pdf_pages(visit.body, name) if not page.is_scan]
        if not drawn:
            opened = _open_for_tracing(visit, draft, visit.body, name, number, IS_A_SCAN)
            visit.keep_source(draft.id)
            return opened
        number = drawn[0]
    source = draft.attach(visit.body, suffix)
    drawing_at(draft.attached(source), name, number)
    visit.keep_source(draft.id)
    page = {"page": str(number)} if suffix == _PDF else {}
    return go_to(visit, draft, "drawing", source=source, name=name, **page)


def trace(visit: Visit) -> Response:
    """The page in view, to draw over."""
    content = read_bytes(draft_of(visit).attached(visit.get("source")))
    number = page_number(visit.get("page"))
    return _open_for_tracing(visit, unused_draft(visit), content, visit.get("name"), number)


def _open_for_tracing(
    visit: Visit, draft: PlanDraft, content: bytes, name: str, number: int, why: Text | None = None
) -> Response:
    """A blank house over a page of a PDF, which has yet to be scaled."""
    house = blank_house(visit.lang, visit.desk.pack(visit.code))
    house["name"] = PureWindowsPath(name).stem
    size = in_system(_FIRST_WIDTH, "m", house["units"]) / PAGE_PIXELS
    sheet = page_picture(draft, content, number, name)
    sheet |= {"source": draft.attach(content, _PDF), "name": name, "x": 0, "y": 0, "size": size}
    if why:
        draft.keep_notes({why: [tr("Scale it by a length that you know, and trace its walls.")]})
    draft.save(house, {house["storeys"][0]["id"]: sheet})
    return go_to(visit, draft)
