"""The norm's own words and pages, and attaching the file that they come from."""

from pathlib import PureWindowsPath

from starlette.responses import JSONResponse, Response

from dictamen.texts.passages import passage_for
from dictamen.texts.store import attach_text
from dictamen.web.page_request import Visit
from dictamen.web.submissions import found


def page(visit: Visit) -> Response:
    """The clause is looked up in the catalogue, so that no request names a folder."""
    pack = visit.desk.pack(visit.code)
    passage = found(passage_for(pack, found(pack.catalogue.get(visit.get("key"))).citation))
    return Response(passage.picture(visit.pick("at", passage.pages)), media_type="image/png")


def attach(visit: Visit) -> Response:
    pack, name = visit.desk.pack(visit.code), PureWindowsPath(visit.get("file")).name
    project = visit.desk.submission(visit.get("project")).id
    attach_text(pack, visit.body, name)
    view = "edition" if visit.get("then") == "edition" else "rules"
    return JSONResponse({"go": visit.url(view, project)})
