"""Who may ask what of an office's server. A route that is not listed here is the most closed."""

from urllib.parse import urlencode

from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import RedirectResponse, Response
from starlette.types import ASGIApp, Receive, Scope, Send

from dictamen.base.errors import InputError, Problem
from dictamen.base.text import tr
from dictamen.cases.history import Person
from dictamen.cases.sessions import account_in_session
from dictamen.web.page_request import Visit
from dictamen.web.submissions import Desk
from dictamen.web.views.accounts import COOKIE

NOBODY = Person("", is_head=False)

OPEN = {
    "GET /login",
    "POST /login",
    "GET /workbench.css",
    "GET /workbench.js",
    "GET /busy.js",
    "GET /cases.js",
    "GET /icon.svg",
}
"""The page to log in, and its files. All else needs a session."""
_REVIEWERS_WRITES = {
    "POST /logout",
    "POST /password",
    "POST /upload",
    "POST /example",
    "POST /plan",
    "POST /p/decide",
    "POST /p/decide-all",
    "POST /p/try",
    "POST /p/amend",  # It tries an amendment, and saves nothing.
    "POST /p/issue",
    "POST /case/details",
    "POST /case/join",
    "POST /case/apart",
}
_HEADS_PAGES = {"GET /accounts", "GET /folios"}


class Forbidden(InputError):
    """It is for the head of the office."""


def is_for_the_head(route: str) -> bool:
    """Any write is, except those of a reviewer's own work, as on a plan."""
    if route.startswith("GET "):
        return route in _HEADS_PAGES
    return not (route in OPEN or route in _REVIEWERS_WRITES or route.startswith("POST /plan/"))


def require_standing(route: str, person: Person) -> None:
    if is_for_the_head(route) and not person.is_head:
        raise Forbidden(Problem(tr("Only the head of the office may do this.")))


class Gate:
    """Lets no request without a session reach the routes, whichever they are."""

    def __init__(self, app: ASGIApp, desk: Desk) -> None:
        self.app, self.desk = app, desk

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        request = Request(scope)
        answer: ASGIApp = self.app
        visit = Visit(self.desk, dict(request.query_params), person=NOBODY)
        try:
            scope["person"] = await run_in_threadpool(self._person, request.cookies.get(COOKIE))
        except InputError as error:
            answer = visit.render("problems", 503, problems=error.problems)
        else:
            if scope["person"] is NOBODY and f"{request.method} {scope['path']}" not in OPEN:
                answer = _asked_to_log_in(request, visit)
        await answer(scope, receive, send)

    def _person(self, token: str | None) -> Person:
        account = account_in_session(self.desk.register, token) if token else None
        return account.person if account else NOBODY


def _asked_to_log_in(request: Request, visit: Visit) -> Response:
    """A page leads to the login. A script is told why, so that what was typed stays in view."""
    if request.method == "GET" and "text/html" in request.headers.get("accept", ""):
        wanted = f"{request.scope['path']}?{request.scope['query_string'].decode('latin-1')}"
        return RedirectResponse("/login?" + urlencode({"lang": visit.lang, "next": wanted}), 303)
    cause = tr("Your session has ended.")
    remedy = tr("Log in again in another tab, and then repeat this here.")
    return visit.render("problems", 401, problems=[Problem(cause, remedy)])
