"""The accounts of an office's server. Passwords are kept only as argon2 hashes."""

import re
import sqlite3
import threading
import unicodedata
from dataclasses import dataclass
from functools import cache

from argon2 import PasswordHasher
from argon2.exceptions import InvalidHashError, VerificationError

from dictamen.base.errors import InputError, Problem
from dictamen.base.text import tr
from dictamen.base.words import fold, loosely, tidy
from dictamen.cases.history import Person, note
from dictamen.cases.register import Register

SHORTEST_PASSWORD = 10
_LONGEST_NAME = 200
_LOGIN = re.compile(r"[a-z0-9][a-z0-9._@-]{0,63}")
_HASHER = PasswordHasher()
_HASHING = threading.Semaphore(2)
"""Each hash takes 64 MB."""


@dataclass(frozen=True, slots=True)
class Account:
    login: str
    name: str
    is_head: bool
    is_active: bool

    @staticmethod
    def from_row(row: sqlite3.Row) -> "Account":
        return Account(row["login"], row["name"], bool(row["is_head"]), bool(row["is_active"]))

    @property
    def person(self) -> Person:
        return Person(self.name, self.login, self.is_head)


def accounts(register: Register) -> list[Account]:
    return list(map(Account.from_row, register.rows("SELECT * FROM accounts ORDER BY login")))


def require_account(register: Register, login: str) -> Account:
    row = register.row("SELECT * FROM accounts WHERE login = ?", loosely(login))
    if row is None:
        raise InputError(Problem(tr("There is no account '{n}'.").format(n=login)))
    return Account.from_row(row)


def _encoded(password: str) -> bytes:
    """The same for an accent however a keyboard composes it."""
    return unicodedata.normalize("NFKC", password).encode(errors="replace")


def _hashed(password: str) -> str:
    if len(password) < SHORTEST_PASSWORD:
        cause = tr("A password needs at least {n} characters.").format(n=SHORTEST_PASSWORD)
        raise InputError(Problem(cause))
    with _HASHING:
        return _HASHER.hash(_encoded(password))


@cache
def _nobodys_hash() -> str:
    return _HASHER.hash("")


def is_password(register: Register, login: str, password: str) -> bool:
    """Whether it is that of an active account. It takes as long for a login that nobody has."""
    query = "SELECT password_hash FROM accounts WHERE login = ? AND is_active"
    stored = register.value(query, loosely(login))
    try:
        with _HASHING:
            _HASHER.verify(stored or _nobodys_hash(), _encoded(password))
    except (VerificationError, InvalidHashError):
        return False
    return stored is not None


def add_account(
    register: Register, login: str, name: str, password: str, who: Person, *, is_head: bool
) -> Account:
    """The first account is the head's, as somebody has to manage the others."""
    login, name = loosely(login), " ".join(tidy(name).split())
    if not _LOGIN.fullmatch(login):
        cause = tr("A user name has only letters, digits, points and hyphens.")
        raise InputError(Problem(cause))
    if not 0 < len(name) <= _LONGEST_NAME:
        raise InputError(Problem(tr("Give the person's name, as it should sign their decisions.")))
    password_hash = _hashed(password)
    with register.writing():
        others = accounts(register)
        if any(other.login == login or fold(other.name) == fold(name) for other in others):
            raise InputError(Problem(tr("Another account has this user name, or this name.")))
        is_head = is_head or not others
        register.insert(
            "accounts",
            login=login,
            name=name,
            is_head=is_head,
            is_active=True,
            password_hash=password_hash,
        )
        note(register, None, who, "account_added", login=login, is_head=is_head)
    return Account(login, name, is_head, is_active=True)


def set_password(register: Register, login: str, password: str, who: Person) -> None:
    """It ends the account's sessions, and lifts its limit on failed logins."""
    account, password_hash = require_account(register, login), _hashed(password)
    with register.writing():
        query = "UPDATE accounts SET password_hash = ? WHERE login = ?"
        register.rows(query, password_hash, account.login)
        register.rows("DELETE FROM sessions WHERE login = ?", account.login)
        register.rows("DELETE FROM failed_logins WHERE login = ?", account.login)
        note(register, None, who, "password", login=account.login)


def set_standing(
    register: Register, login: str, who: Person, *, is_head: bool, is_active: bool
) -> None:
    """An account is closed, and never removed, since the history names it."""
    with register.writing():
        account = require_account(register, login)
        query = "UPDATE accounts SET is_head = ?, is_active = ? WHERE login = ?"
        register.rows(query, is_head, is_active, account.login)
        if not any(other.is_head and other.is_active for other in accounts(register)):
            cause = tr("The office would be left with no head.")
            raise InputError(Problem(cause, tr("Name another first.")))
        if not is_active:
            register.rows("DELETE FROM sessions WHERE login = ?", account.login)
        standing = {"is_head": is_head, "is_active": is_active}
        note(register, None, who, "account_changed", login=account.login, **standing)
