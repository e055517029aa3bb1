"""The first page: the list of cases, opening a project, and the files that every page shares."""

import json
from functools import cache
from pathlib import Path

from starlette.responses import JSONResponse, RedirectResponse, Response

from dictamen.base.text import tr
from dictamen.cases.case import LABELS, STATES, case_with_id
from dictamen.cases.listing import write_list
from dictamen.cases.search import OPEN, Filter, find_cases, reviewers
from dictamen.cases.submissions import ReceivedFile
from dictamen.web.editor.drafts import recent_drafts
from dictamen.web.page_request import Visit
from dictamen.web.submissions import USUAL_CODE, found
from dictamen.web.views.downloads import attachment, written

_CASES_IN_A_PAGE = 25
_MOST_PLANS = 6
_MOST_CASES = 10**8
HOUSE_CODES = (USUAL_CODE, "merida")
"""The bundled codes whose blank workbook is offered, beside the one that the desk was given."""

_STATE_FILTERS = {OPEN: tr("Open", context="cases"), **STATES}
_DEADLINE_FILTERS = {
    "overdue": tr("Overdue"),
    "today": tr("By today"),
    "week": tr("Within 7 days"),
    "month": tr("Within 30 days"),
}
_STATIC = Path(__file__).parents[1] / "static"


def start(visit: Visit) -> Response:
    if visit.desk.filed is None:
        return choose(visit)
    return RedirectResponse(visit.url("findings", visit.desk.open_filed().id, code=visit.code))


def _filter(visit: Visit) -> Filter:
    return Filter(*map(visit.get, ("q", "state", "reviewer", "deadline")))


@cache
def _name_of(example: Path) -> str:
    return str(json.loads(example.read_bytes())["name"])


def choose(visit: Visit) -> Response:
    desk, asked = visit.desk, _filter(visit)
    first = visit.position("start", _MOST_CASES)
    cases = find_cases(desk.register, asked, _CASES_IN_A_PAGE + 1, first)
    return visit.render(
        "home",
        cases=cases[:_CASES_IN_A_PAGE],
        previous=max(first - _CASES_IN_A_PAGE, 0) if first else None,
        following=first + _CASES_IN_A_PAGE if cases[_CASES_IN_A_PAGE:] else None,
        is_filtered=asked != Filter(),
        labels=LABELS,
        states=_STATE_FILTERS,
        deadlines=_DEADLINE_FILTERS,
        reviewers=reviewers(desk.register),
        examples={name: _name_of(path) for name, path in desk.examples.items()},
        drafts=recent_drafts(desk.folder, _MOST_PLANS),
        house_codes=[code for code in desk.codes if code in (*HOUSE_CODES, desk.code)],
    )


def workbook(visit: Visit) -> Response:
    """Every case that the page's filters admit."""
    cases = find_cases(visit.desk.register, _filter(visit))
    content = written(".xlsx", lambda path: write_list(cases, path, visit.lang))
    return attachment(content, tr("cases.xlsx")(visit.lang))


def upload(visit: Visit) -> Response:
    """With `old` or `case`, a person has said whose resubmission it is."""
    opened = visit.receive(ReceivedFile(visit.get("file"), visit.body))
    if visit.holder:
        go = visit.url("changes", opened, code=visit.code, old=visit.get("old"))
    else:
        case = case_with_id(visit.desk.register, found(found(visit.desk.stored(opened)).case_id))
        go = visit.url("findings", opened, code=case.code)
    return JSONResponse({"go": go})


def example(visit: Visit) -> Response:
    """Each has one case, however often it is opened."""
    desk, name = visit.desk, visit.get("name")
    path, code = found(desk.examples.get(name)), desk.code_for(name)
    file = ReceivedFile.at(path)
    setting = f"example {name}"
    address = desk.register.setting(setting)
    stored = desk.stored(address)
    if stored is None or desk.register.kept(stored.content) != file.content:
        address = desk.receive(file, code, visit.person, None)
        desk.register.keep_setting(setting, address)
    return JSONResponse({"go": visit.url("findings", address, code=code)})


def style(visit: Visit) -> Response:
    return Response(visit.text("workbench.css.j2"), media_type="text/css")


def script(visit: Visit) -> Response:
    return Response((_STATIC / visit.view).read_bytes(), media_type="text/javascript")


def icon(visit: Visit) -> Response:
    return Response((_STATIC / "icon.svg").read_bytes(), media_type="image/svg+xml")
