"""What a storey can be traced over: an image, a page of a PDF, or a drawing's lines."""

from contextlib import closing
from pathlib import PureWindowsPath
from typing import Any

from starlette.responses import JSONResponse, Response

from dictamen.base.errors import InputError, Problem
from dictamen.base.files import read_bytes
from dictamen.base.pdfium import opened_pdf
from dictamen.base.png import SIGNATURE as PNG_SIGNATURE
from dictamen.base.png import encode_png
from dictamen.base.text import tr
from dictamen.importers.drawing.model import UNITS
from dictamen.importers.drawing.read import SUFFIXES as DRAWINGS
from dictamen.importers.drawing.read import drawing_in, is_pdf
from dictamen.importers.drawing.survey import infer_units, suggested_layers
from dictamen.web.editor.drafts import PlanDraft, draft_named
from dictamen.web.editor.drawn_lines import keep_lines
from dictamen.web.page_request import Visit
from dictamen.web.submissions import found

PAGE_PIXELS = 4000
"""Along a page's longer side."""

_SIGNATURES = {
    ".png": PNG_SIGNATURE,
    ".jpeg": b"\xff\xd8\xff",
    ".gif": b"GIF8",
    ".webp": b"RIFF",
    ".bmp": b"BM",
}
_MEDIA = {suffix: f"image/{suffix[1:]}" for suffix in _SIGNATURES} | {".json": "application/json"}


def upload(visit: Visit) -> Response:
    """A file is known by its content, and none is served as anything that a browser would run."""
    draft, content = draft_named(visit.desk.folder, visit.project), visit.body
    name = PureWindowsPath(visit.get("name")).name
    if suffix := next((own for own, mark in _SIGNATURES.items() if content.startswith(mark)), ""):
        sheet: dict[str, Any] = {"kind": "image", "file": draft.attach(content, suffix)}
    elif is_pdf(content):
        sheet = page_picture(draft, content, 1, name) | {"source": draft.attach(content, ".pdf")}
    elif PureWindowsPath(name).suffix.lower() in DRAWINGS:
        drawing = drawing_in(content, name)
        units = infer_units(drawing, suggested_layers(drawing))
        sheet = keep_lines(draft, drawing) | {"metres": UNITS.get(units or "")}
    else:
        cause = tr("This file cannot be traced over.")
        remedy = tr("Choose a PDF, a PNG or JPEG image, a DXF or a DWG.")
        raise InputError(Problem(cause, remedy, name))
    return JSONResponse(sheet | {"name": name})


def turn_page(visit: Visit) -> Response:
    draft, source = draft_named(visit.desk.folder, visit.project), visit.get("source")
    content, asked = read_bytes(draft.attached(source)), visit.get("page")
    number = int(asked) if asked.isascii() and asked.isdigit() and len(asked) < 9 else 0
    return JSONResponse(
        page_picture(draft, content, number, visit.get("name")) | {"source": source}
    )


def serve(visit: Visit) -> Response:
    path = draft_named(visit.desk.folder, visit.project).attached(visit.get("file"))
    return Response(read_bytes(path), media_type=found(_MEDIA.get(path.suffix)))


def page_picture(draft: PlanDraft, content: bytes, number: int, name: str) -> dict[str, Any]:
    """A page of a PDF as an underlay, whose picture is kept with the draft."""
    with opened_pdf(content, name) as document:
        if not 1 <= number <= (pages := len(document)):
            cause = tr("Its pages go from 1 to {n}.")
            raise InputError(Problem(cause.format(n=pages), file=name))
        page = document[number - 1]
        scale = PAGE_PIXELS / max(page.get_size())
        with closing(page.render(scale=scale, grayscale=True)) as bitmap:
            image = encode_png(bitmap.to_numpy().reshape(bitmap.height, bitmap.width))
    return {"kind": "image", "file": draft.attach(image, ".png"), "page": number, "pages": pages}
