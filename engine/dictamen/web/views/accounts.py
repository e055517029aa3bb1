"""Logging in and out of an office's server, and the head's page of accounts."""

import re
from collections.abc import Callable

from starlette.responses import JSONResponse, Response

from dictamen.base.errors import InputError, Problem
from dictamen.base.text import tr
from dictamen.cases import accounts, events, sessions
from dictamen.cases.history import history_of
from dictamen.web.page_request import Visit
from dictamen.web.submissions import found

COOKIE = "dictamen-session"
_OWN_PAGE = re.compile(r"/(?![/\\])[!-~]*")
_MOST_EVENTS = 200


def login_page(visit: Visit) -> Response:
    return visit.render("login", has_accounts=bool(accounts.accounts(visit.desk.register)))


def _with_session(visit: Visit, login: str, answer: dict[str, str]) -> Response:
    response = JSONResponse(answer)
    token = sessions.start_session(visit.desk.register, login)
    response.set_cookie(
        COOKIE, token, secure=visit.browser.is_encrypted, httponly=True, samesite="lax"
    )
    return response


def log_in(visit: Visit) -> Response:
    sent = visit.form()
    login, password = sent.get("login", ""), sent.get("password", "")
    sessions.confirm_password(visit.desk.register, login, password, visit.browser.address)
    wanted = visit.get("next")
    go = wanted if _OWN_PAGE.fullmatch(wanted) else f"/?lang={visit.lang}"
    return _with_session(visit, login, {"go": go})


def log_out(visit: Visit) -> Response:
    sessions.end_session(visit.desk.register, visit.browser.session)
    response = JSONResponse({"go": f"/login?lang={visit.lang}"})
    response.delete_cookie(COOKIE)
    return response


def password_page(visit: Visit) -> Response:
    return visit.render("password", shortest=accounts.SHORTEST_PASSWORD)


def change_password(visit: Visit) -> Response:
    """One's own. Its other sessions end."""
    sent, register, login = visit.form(), visit.desk.register, found(visit.person.account)
    if sent.get("password") != sent.get("again"):
        raise InputError(Problem(tr("The new password was not typed the same both times.")))
    sessions.confirm_password(register, login, sent.get("present", ""), visit.browser.address)
    accounts.set_password(register, login, sent.get("password", ""), visit.person)
    return _with_session(visit, login, {"saved": tr("Saved.")(visit.lang)})


def page(visit: Visit) -> Response:
    register = visit.desk.register
    history = history_of(register, None)[::-1][:_MOST_EVENTS]
    return visit.render(
        "accounts",
        accounts=accounts.accounts(register),
        roles={"reviewer": events.REVIEWER, "head": events.HEAD, "closed": events.CLOSED_ACCOUNT},
        shortest=accounts.SHORTEST_PASSWORD,
        history=[(event, events.worded(event)) for event in history],
    )


def add(visit: Visit) -> Response:
    sent = visit.form()
    login, name, password = (sent.get(key, "") for key in ("login", "name", "password"))
    is_head = sent.get("role") == "head"
    accounts.add_account(visit.desk.register, login, name, password, visit.person, is_head=is_head)
    return _saved(visit)


def change(visit: Visit) -> Response:
    """An account's role, and its password if a new one is given."""
    sent, register = visit.form(), visit.desk.register
    account = accounts.require_account(register, sent.get("login", ""))
    role = found(sent.get("role") if sent.get("role") in ("reviewer", "head", "closed") else None)
    is_head, is_active = role == "head", role != "closed"
    with register.writing():
        if (is_head, is_active) != (account.is_head, account.is_active):
            accounts.set_standing(
                register, account.login, visit.person, is_head=is_head, is_active=is_active
            )
        if password := sent.get("password"):
            accounts.set_password(register, account.login, password, visit.person)
    return _saved(visit)


def _saved(visit: Visit) -> Response:
    return JSONResponse({"saved": tr("Saved.")(visit.lang)})


def _in_an_office(view: Callable[[Visit], Response]) -> Callable[[Visit], Response]:
    """A server with no passwords must not be a way to set those of one that has them."""

    def answer(visit: Visit) -> Response:
        return found(view if visit.desk.office else None)(visit)

    return answer


_PAGES = {"login": login_page, "password": password_page, "accounts": page}
_ACTIONS = {
    "login": log_in,
    "logout": log_out,
    "password": change_password,
    "accounts": add,
    "account": change,
}
PAGES = {name: _in_an_office(view) for name, view in _PAGES.items()}
ACTIONS = {name: _in_an_office(view) for name, view in _ACTIONS.items()}
