"""Logging in to an office's server: sessions that expire, and a limit on failed logins."""

import hashlib
import secrets
import time
from contextlib import suppress

from dictamen.base.errors import InputError, Problem
from dictamen.base.text import tr
from dictamen.base.words import loosely
from dictamen.cases.accounts import Account, is_password
from dictamen.cases.register import Register

IDLE_SECONDS = 2 * 3600
LONGEST_SECONDS = 12 * 3600
LOCKOUT_SECONDS = 15 * 60
FAILURES_OF_A_LOGIN = 5
FAILURES_OF_A_CLIENT = 25

_SEEN_EVERY_SECONDS = 300
"""So that most pages write nothing."""


class WrongPassword(InputError):
    """The login or the password is wrong. It does not say which."""


class TooManyFailures(InputError):
    """The login, or the computer that it comes from, has to wait."""


def _digest(token: str) -> str:
    return hashlib.sha256(token.encode(errors="replace")).hexdigest()


def confirm_password(register: Register, login: str, password: str, client: str) -> None:
    """Raises unless it is right. `client` is the address of the computer that asks."""
    login = loosely(login)[:100]
    # It counts as failed until it proves right, so attempts made at once cannot pass the limit.
    with register.writing():
        register.rows("DELETE FROM failed_logins WHERE time < ?", time.time() - LOCKOUT_SECONDS)
        of_login = register.value("SELECT count(*) FROM failed_logins WHERE login = ?", login)
        of_client = register.value("SELECT count(*) FROM failed_logins WHERE client = ?", client)
        if of_login >= FAILURES_OF_A_LOGIN or of_client >= FAILURES_OF_A_CLIENT:
            remedy = tr("Wait {n} minutes.").format(n=LOCKOUT_SECONDS // 60)
            raise TooManyFailures(Problem(tr("There were too many failed attempts."), remedy))
        register.insert("failed_logins", login=login, client=client, time=time.time())
    if not is_password(register, login, password):
        raise WrongPassword(Problem(tr("The user name or the password is wrong.")))
    register.rows("DELETE FROM failed_logins WHERE login = ?", login)


def start_session(register: Register, login: str) -> str:
    """Returns its token, of which only a hash is kept."""
    token, now = secrets.token_urlsafe(32), time.time()
    with register.writing():
        register.rows("DELETE FROM sessions WHERE started < ?", now - LONGEST_SECONDS)
        register.insert(
            "sessions",
            token_sha256=_digest(token),
            login=loosely(login),
            started=now,
            last_seen=now,
        )
    return token


def end_session(register: Register, token: str) -> None:
    register.rows("DELETE FROM sessions WHERE token_sha256 = ?", _digest(token))


def account_in_session(register: Register, token: str) -> Account | None:
    """Whose session it is, unless that has ended."""
    now = time.time()
    row = register.row(
        "SELECT * FROM sessions JOIN accounts USING (login) "
        "WHERE token_sha256 = ? AND is_active AND started > ? AND last_seen > ?",
        _digest(token),
        now - LONGEST_SECONDS,
        now - IDLE_SECONDS,
    )
    if row is None:
        return None
    if now - row["last_seen"] > _SEEN_EVERY_SECONDS:
        with suppress(InputError):  # A full disk must not keep anyone from reading.
            query = "UPDATE sessions SET last_seen = ? WHERE token_sha256 = ?"
            register.rows(query, now, _digest(token))
    return Account.from_row(row)
