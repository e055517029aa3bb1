"""Which open cases turn under an amended code, and moving them to it."""

from starlette.responses import JSONResponse, Response

from dictamen.base.text import tr
from dictamen.cases.amendments import apply_code, cases_behind, turns_of
from dictamen.web.page_request import Visit

_AT_A_TIME = 8
"""So that the page fills as it goes, and a report can take a turn in between."""


def page(visit: Visit) -> Response:
    pack = visit.desk.pack(visit.code)
    return visit.render("turns", pack=pack, count=len(cases_behind(visit.desk.register, pack)))


def some_cases(visit: Visit) -> Response:
    """The rows of those that turn among the next few cases, after the one numbered `after`."""
    register, pack = visit.desk.register, visit.desk.pack(visit.code)
    after = visit.position("after", 10**9)
    waiting = [case for case in cases_behind(register, pack) if case.id > after]
    cases = waiting[:_AT_A_TIME]
    turns = [turn for turn in turns_of(register, cases, pack) if turn.turns]
    following = f"/turning{visit.again(after=cases[-1].id)}" if waiting[_AT_A_TIME:] else ""
    rows = visit.text("turning.html.j2", turns=turns)
    return JSONResponse({"rows": rows, "checked": len(cases), "next": following})


def apply(visit: Visit) -> Response:
    apply_code(visit.desk.register, visit.desk.pack(visit.code), visit.person)
    return JSONResponse({"saved": tr("Saved.")(visit.lang)})
