"""The workbench's addresses, and where the work of each is done.

A route is named by its method, the first part of its path and its view, as in `GET /p/report`.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from starlette.responses import Response

from dictamen.web.editor import routes as editor
from dictamen.web.page_request import Visit
from dictamen.web.rules import routes as rules
from dictamen.web.views import (
    accounts,
    amendments,
    case_file,
    checklist,
    clauses,
    comparisons,
    decisions,
    downloads,
    grid,
    home,
    letters,
    office,
    resubmission,
    template,
    trial,
    working,
)

UPLOAD_MB = 64
FORM_MB = 1

View = Callable[[Visit], Response]

_FILES: dict[str, View] = {
    "workbench.css": home.style,
    "workbench.js": home.script,
    "busy.js": home.script,
    "cases.js": home.script,
    "checklist.js": home.script,
    "office.js": home.script,
    "icon.svg": home.icon,
    **rules.FILES,
}
_HOME: dict[str, View] = {
    "": home.start,
    "open": home.choose,
    "cases.xlsx": home.workbook,
    "template.xlsx": template.template,
    "folios": letters.series,
    "turns": amendments.page,
    "turning": amendments.some_cases,
    **_FILES,
    **office.PAGES,
    **accounts.PAGES,
}
_OPENING: dict[str, View] = {
    **rules.OPENING,
    "example": home.example,
    "folios": letters.save_series,
    "turns": amendments.apply,
    **editor.OPENING,
    **office.ACTIONS,
    **accounts.ACTIONS,
}
_PAGES: dict[str, View] = {
    "findings": grid.findings,
    "grid": grid.grid,
    "clauses": clauses.clauses,
    "decisions": checklist.checklist,
    "try": trial.editor,
    "compare": comparisons.compare,
    "changes": resubmission.changes,
    "reports": downloads.reports,
    "check": working.check,
    "value": working.value,
    "remedy": working.remedy,
    "clause": clauses.clause,
    "report": downloads.report,
    "project": downloads.project,
    "review": downloads.review,
    **rules.PAGES,
}
_ACTIONS: dict[str, View] = {
    "decide": decisions.record,
    "decide-all": checklist.record_all,
    "try": trial.attempt,
    "issue": letters.issue,
    "register": case_file.register_filed,
    **rules.ACTIONS,
}


@dataclass(frozen=True, slots=True)
class Group:
    """The views under one pattern of path, and the most that a request to them may hold."""

    method: str
    path: str
    views: Mapping[str, View]
    megabytes: int = FORM_MB

    def route(self, view: str) -> str:
        return f"{self.method} {self.path.partition('{')[0]}{view}"


GROUPS = (
    Group("GET", "/", _HOME),
    Group("GET", "/{view}", _HOME),
    Group("POST", "/{view}", _OPENING, UPLOAD_MB),
    Group("GET", "/editor/{view}", editor.FILES),
    Group("GET", "/plan/{project}/{view}", editor.PAGES),
    Group("POST", "/plan/{project}/{view}", editor.ACTIONS, UPLOAD_MB),
    Group("GET", "/p/{project}/{view}", _PAGES),
    Group("POST", "/p/{project}/{view}", _ACTIONS),
    Group("GET", "/case/{project}/{view}", case_file.PAGES),
    Group("POST", "/case/{project}/{view}", case_file.ACTIONS),
)
VIEWS = {group.route(name): view for group in GROUPS for name, view in group.views.items()}

LONG = {
    "GET /p/report",
    "GET /p/project",
    "GET /p/remedy",
    "POST /p/issue",
    "GET /case/export",
    "GET /cases.xlsx",
    "GET /turning",
}
"""These run in a worker process."""
LONG_IN_AN_OFFICE = LONG | {
    "GET /p/compare",
    "GET /template.xlsx",
    "GET /office-template",
    "POST /upload",
    "GET /plan/drawing",
    "GET /plan/sheet",
    "GET /plan/missing",
    "POST /plan/walls",
    "POST /plan/import",
}
"""One person would only wait longer for these in another process, but they would slow others."""

SHARING_NOTHING = {
    *editor.OUT_OF_TURN,
    *_FILES.values(),
    *editor.FILES.values(),
    *accounts.PAGES.values(),
    *accounts.ACTIONS.values(),
    *case_file.PAGES.values(),
    *case_file.ACTIONS.values(),
    home.start,
    home.choose,
    amendments.page,
    letters.series,
    letters.save_series,
}
"""These read no result, so they wait for no other request."""
SHARING_RULES = {*rules.PAGES.values(), *rules.ACTIONS.values()}
"""These also take turns with those of other cases."""
