"""`serve --office`: what is closed, to whom, and for how long."""

import socket
import ssl
import time

import httpx
import pytest

from cases_for_tests import (
    ADMIXTURES,
    PASSWORD,
    certificate_in,
    house,
    log_in,
    send_decision,
    two_accounts,
    upload,
)
from dictamen.cases import sessions
from dictamen.cases.decisions import accounts_behind, decisions_of
from dictamen.cases.register import Register
from dictamen.web import routes
from dictamen.web.app import application
from dictamen.web.guard import Exposure
from dictamen.web.submissions import Desk
from workbench_for_tests import client_in_process, serving

OPEN = {
    "GET /login",
    "POST /login",
    "GET /workbench.css",
    "GET /workbench.js",
    "GET /busy.js",
    "GET /cases.js",
    "GET /icon.svg",
}
REVIEWERS_WRITES = {
    *(f"POST /{view}" for view in ("login", "logout", "password", "upload", "example", "plan")),
    *(f"POST /p/{view}" for view in ("decide", "decide-all", "try", "amend", "issue")),
    *(f"POST /case/{view}" for view in ("details", "join", "apart")),
}
"""Beside those on a plan."""


@pytest.fixture
def desk(tmp_path):
    desk = Desk(None, None, tmp_path, "en", None, office=True)
    two_accounts(desk.register)
    return desk


def browser_of(desk, login=None, exposure=None, origin="http://127.0.0.1"):
    client = client_in_process(application(desk, exposure))
    client.follow_redirects, client.headers["Origin"] = False, origin
    if login:
        log_in(client, login).raise_for_status()
    return client


def every_route():
    for group in routes.GROUPS:
        for view in group.views:
            if (view == "") == (group.path == "/"):
                yield (
                    group.route(view),
                    group.method,
                    group.path.format(project="0" * 16, view=view),
                )


def test_every_route_is_closed_unless_it_is_listed_here_as_open(desk):
    stranger = browser_of(desk)
    stranger.cookies["dictamen-session"] = "made-up"
    answered = {
        route
        for route, method, path in every_route()
        if stranger.request(method, path).status_code != 401
    }
    assert answered == OPEN
    assert stranger.get("/a-route-of-tomorrow").status_code == 401
    page = stranger.get("/open?q=pech", headers={"Accept": "text/html"})
    sent = stranger.post(page.headers["location"], json={"login": " ANA", "password": PASSWORD})
    assert sent.json() == {"go": "/open?q=pech"}


def test_only_the_head_manages_accounts_rules_and_letterhead(desk):
    luis, ana = browser_of(desk, "luis"), browser_of(desk, "ana")
    writes = [own for own in every_route() if own[1] == "POST" and own[0] != "POST /logout"]
    allowed = {route for route, _, path in writes if luis.post(path).status_code != 403}
    on_plans = {route for route, _, _ in writes if route.startswith("POST /plan/")}
    assert allowed == (REVIEWERS_WRITES - {"POST /logout"}) | on_plans
    assert (luis.get("/accounts").status_code, ana.get("/accounts").status_code) == (403, 200)
    ana.post("/office", json={"name": "Desarrollo Urbano"}).raise_for_status()
    assert "rules or data (office)" in ana.get("/accounts").text
    assert "no head" in ana.post("/account", json={"login": "ana", "role": "reviewer"}).text
    ana.post("/account", json={"login": "luis", "role": "closed"}).raise_for_status()
    assert (luis.get("/").status_code, log_in(luis, "luis").status_code) == (401, 401)


def test_a_decision_carries_its_account_whatever_name_is_sent(desk):
    luis = browser_of(desk, "luis")
    base = upload(luis, house())
    sent = send_decision(luis, base, ADMIXTURES, "accept", name="Ana Pech", date="2001-01-01")
    assert sent.is_success
    (decision,) = decisions_of(desk.register, 1)
    assert (decision.name, decision.date) == ("Luis Canul", time.strftime("%Y-%m-%d"))
    assert accounts_behind(desk.register, 1) == {decision.id: "luis"}


def test_neither_a_password_nor_a_session_is_kept_in_the_clear(desk):
    answer = log_in(browser_of(desk), "ana")
    assert "httponly" in answer.headers["set-cookie"].lower()
    stored = "\n".join(desk.register.connection.iterdump())
    assert "$argon2id$" in stored
    assert PASSWORD not in stored and answer.cookies["dictamen-session"] not in stored


@pytest.fixture
def wait(monkeypatch):
    """Moves the sessions' clock on by some minutes."""

    class Clock:
        now = time.time()

        def time(self):
            return self.now

    monkeypatch.setattr(sessions, "time", clock := Clock())
    return lambda minutes: setattr(clock, "now", clock.now + 60 * minutes)


def test_a_session_ends_when_idle_when_old_on_leaving_and_with_its_password(desk, wait):
    idle, busy = browser_of(desk, "ana"), browser_of(desk, "luis")
    for _ in range(7):
        wait(100)
        assert busy.get("/").status_code == 200
    assert idle.get("/").status_code == 401
    wait(21)
    assert busy.get("/").status_code == 401

    token = log_in(busy, "luis").cookies["dictamen-session"]
    busy.post("/logout")
    assert sessions.account_in_session(desk.register, token) is None
    here, elsewhere = browser_of(desk, "luis"), browser_of(desk, "luis")
    change = {"present": PASSWORD, "password": "otra contraseña", "again": "otra contraseña"}
    assert here.post("/password", json=change | {"present": "no"}).status_code == 401
    here.post("/password", json=change).raise_for_status()
    assert (here.get("/").status_code, elsewhere.get("/").status_code) == (200, 401)


def test_failed_logins_are_limited_for_a_while(desk, wait, monkeypatch):
    client = browser_of(desk)
    assert [log_in(client, "luis", "no").status_code for _ in range(6)] == [401] * 5 + [429]
    assert (log_in(client, "luis").status_code, log_in(client, "ana").status_code) == (429, 200)
    wait(16)
    assert log_in(client, "luis").status_code == 200
    monkeypatch.setattr(sessions, "FAILURES_OF_A_CLIENT", 2)
    assert [log_in(client, name).status_code for name in "abc"] == [401, 401, 429]


def test_a_login_leads_to_no_other_site(desk):
    for wanted in ("//other.test", "https://other.test", "/\\other.test", "/\t/other.test"):
        sent = {"login": "ana", "password": PASSWORD}
        answer = browser_of(desk).post("/login", params={"next": wanted}, json=sent)
        assert answer.json() == {"go": "/?lang=en"}


def test_a_server_with_no_passwords_sets_none(desk):
    client = browser_of(Desk(None, None, desk.folder, "en", None))
    assert client.get("/").status_code == 200
    sent = {"login": "ana", "role": "head", "password": "la de otra persona"}
    assert client.post("/account", json=sent).status_code == 404


@pytest.mark.parametrize(
    ("options", "said"),
    [
        ("--host 0.0.0.0", "needs --office"),
        ("--office --host 0.0.0.0", "Without TLS"),
        ("--office --host ::", "Without TLS"),
        ("--office --host 192.0.2.1", "Without TLS"),
        ("--office --host oficina", "not an IP address"),
        ("--office --host 192.0.2.1 --proxy https://oficina.test", "--proxy-address"),
        ("--office --proxy http://oficina.test", "https://NAME"),
        ("--office --host 192.0.2.1 --certificate none.pem --key none.key", "cannot be used"),
        ("--office casa.json", "cases add"),
    ],
)
def test_an_unsafe_address_is_refused_before_any_socket_is_made(
    cli, tmp_path, monkeypatch, options, said
):
    monkeypatch.setattr(socket, "create_server", lambda *_, **__: pytest.fail("It listened."))
    run = cli("serve", *options.split(), "--folder", tmp_path / "desk")
    assert (run.code, said in run.err, (tmp_path / "desk").exists()) == (2, True, False)


def test_behind_a_proxy_only_that_proxy_and_its_origin_are_admitted(desk):
    origin = "https://oficina.test"
    behind = Exposure(proxy_origin=origin)
    answer = log_in(browser_of(desk, None, behind, origin), "ana")
    assert "secure" in answer.headers["set-cookie"].lower()
    assert log_in(browser_of(desk, None, behind), "ana").status_code == 403
    elsewhere = Exposure(proxy_origin=origin, proxy_address="192.0.2.1")
    assert browser_of(desk, None, elsewhere, origin).get("/login").status_code == 403


def test_it_serves_with_its_own_certificate(tmp_path):
    certificate, key = certificate_in(tmp_path)
    two_accounts(Register(tmp_path))
    trusted = ssl.create_default_context(cafile=certificate)
    with (
        serving(tmp_path, "--office", "--certificate", certificate, "--key", key) as address,
        httpx.Client(base_url=address, verify=trusted, trust_env=False, timeout=120) as client,
    ):
        assert address.startswith("https://127.0.0.1:")
        client.headers["Origin"] = address.rstrip("/")
        assert "secure" in log_in(client, "luis").headers["set-cookie"].lower()
        assert "Luis Canul" in client.get(upload(client, house()) + "findings").text
