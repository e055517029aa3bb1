"""Answers each request: in its turn, or in a worker process."""

import threading
from collections.abc import Awaitable, Callable
from contextlib import ExitStack, suppress
from weakref import WeakValueDictionary

from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import Route
from starlette.types import ASGIApp

from dictamen.base.errors import InputError
from dictamen.base.limits import MEGABYTE, past_limit
from dictamen.base.text import tr
from dictamen.cases.history import note, this_computers_user
from dictamen.cases.sessions import TooManyFailures, WrongPassword
from dictamen.review.store import ReviewConflict
from dictamen.web import routes
from dictamen.web.access import OPEN, Forbidden, Gate, is_for_the_head, require_standing
from dictamen.web.codes import RulesChanged
from dictamen.web.guard import Exposure, Guard
from dictamen.web.page_request import Browser, Visit
from dictamen.web.routes import FORM_MB, Group
from dictamen.web.routes import UPLOAD_MB as UPLOAD_MB
from dictamen.web.submissions import Desk, NotFound, found
from dictamen.web.views import accounts
from dictamen.web.workers import Workers


class _TooLarge(InputError):
    pass


_NOTING_THEMSELVES = ("POST /accounts", "POST /account", "POST /folios", "POST /turns")
_STATUS = {
    WrongPassword: 401,
    Forbidden: 403,
    NotFound: 404,
    ReviewConflict: 409,
    RulesChanged: 409,
    _TooLarge: 413,
    TooManyFailures: 429,
}


async def _body(request: Request, megabytes: int) -> bytes:
    """Counted as it comes, since a request need not state its length."""
    body, size = bytearray(), 0
    async for chunk in request.stream():
        # The rest is read and dropped: a browser shows no answer until it has sent it all.
        if (size := size + len(chunk)) <= megabytes * MEGABYTE:
            body += chunk
    if size > megabytes * MEGABYTE:
        what = tr("The size of the upload")
        raise _TooLarge(past_limit(what, f"{megabytes} MB", "").problems)
    return bytes(body)


class _Turns:
    """Results fill their caches as they are read, so the requests on one case take turns."""

    def __init__(self) -> None:
        self._locks: WeakValueDictionary[object, threading.Lock] = WeakValueDictionary()
        self._finding = threading.Lock()

    def _lock(self, subject: object) -> threading.Lock:
        with self._finding:
            return self._locks.setdefault(subject, threading.Lock())

    def answer(self, route: str, visit: Visit) -> Response:
        view = routes.VIEWS[route]
        is_on_one_result = " /p/" in route or route == "GET /plan/verdict"
        with ExitStack() as turn:
            if is_on_one_result:
                turn.enter_context(self._lock(visit.holder or visit.project))
            if view in routes.SHARING_RULES or not (
                is_on_one_result or view in routes.SHARING_NOTHING
            ):
                turn.enter_context(self._lock(None))
            response = view(visit)
        _note_settings(route, visit)
        return response


def _note_settings(route: str, visit: Visit) -> None:
    """The head's changes to the rules and the letterhead go in the office's history."""
    is_heads_write = route.startswith("POST") and is_for_the_head(route)
    if visit.desk.office and is_heads_write and route not in _NOTING_THEMSELVES:
        with suppress(InputError):  # The change is saved all the same.
            note(visit.desk.register, None, visit.person, "settings", view=visit.view)


def application(
    desk: Desk, exposure: Exposure | None = None, workers: Workers | None = None
) -> ASGIApp:
    """Without `workers`, long work is done in this process."""
    reach, turns, user = exposure or Exposure(), _Turns(), this_computers_user()
    long = routes.LONG_IN_AN_OFFICE if desk.office else routes.LONG

    def endpoint(group: Group) -> Callable[[Request], Awaitable[Response]]:
        async def respond(request: Request) -> Response:
            query, path = dict(request.query_params), request.path_params
            person = request.scope["person"] if desk.office else user
            session = request.cookies.get(accounts.COOKIE, "")
            browser = Browser(reach.client(request.scope), session, reach.is_encrypted)
            try:
                found(group.views.get(path.get("view", "")))
                route = group.route(path.get("view", ""))
                body = await _body(request, FORM_MB if route in OPEN else group.megabytes)
                require_standing(route, person)
                visit = Visit(desk, query, **path, body=body, person=person, browser=browser)
                if workers and route in long:
                    return await workers.answer(route, visit)
                return await run_in_threadpool(turns.answer, route, visit)
            except InputError as error:
                whole = request.headers.get("sec-fetch-dest") == "document"
                status = _STATUS.get(type(error), 422)
                page = "refusal" if whole else "problems"
                return Visit(desk, query, person=person).render(
                    page, status, problems=error.problems
                )

        return respond

    listed = [Route(group.path, endpoint(group), methods=[group.method]) for group in routes.GROUPS]
    app: ASGIApp = Starlette(routes=listed)
    return Guard(Gate(app, desk) if desk.office else app, reach)
