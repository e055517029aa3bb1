"""Each kind of write to a register, to be run in a process that is killed or has no room."""

import os
import sqlite3
from contextlib import suppress

import dictamen
from cases_for_tests import ADMIXTURES, ANA, CODE, PASSWORD, file_in, house, rule_on
from dictamen.api.cases import issue
from dictamen.cases import accounts, backup, folios, sessions
from dictamen.cases.amendments import move_to_code
from dictamen.cases.case import edit_case, require_case
from dictamen.cases.earlier_releases import take_in
from dictamen.cases.joining import join, keep_apart
from dictamen.cases.plans import keep_source, link_plan
from dictamen.cases.register import Register

KILLED, REFUSED = 9, 2
"""Exit codes."""
_ROOM = 6000
"""In bytes: one page of the register's log fits, and the second is cut short."""


def first(register):
    return require_case(register, "1")


def take_in_an_upload(register):
    (folder := register.folder / "casa-0123abcd").mkdir(exist_ok=True)
    (folder / "0123456789abcdef-casa.json").write_text("{}")
    take_in(register)


WRITES = {
    "new case": lambda register: file_in(register, house("Nueva")),
    "resubmission": lambda register: file_in(register, house("Corregida", file_number="1")),
    "decision": lambda register: rule_on(register, first(register), ADMIXTURES, "reject"),
    "letter": lambda register: issue(register, "1", (), "es"),
    "details": lambda register: edit_case(register, first(register), {"owner": "Pech"}, ANA),
    "join": lambda register: join(register, require_case(register, "2"), first(register), ANA),
    "plan": lambda register: link_plan(register, "ab" * 8, first(register).id, ANA),
    "code": lambda register: move_to_code(
        register, [require_case(register, "2")], dictamen.load_code(CODE), ANA
    ),
    "folios": lambda register: folios.set_series(register, "DDU/", "5", ANA),
    "account": lambda register: accounts.add_account(
        register, "eva", "Eva", PASSWORD, ANA, is_head=False
    ),
    "password": lambda register: accounts.set_password(register, "luis", "otra contraseña", ANA),
    "closing an account": lambda register: accounts.set_standing(
        register, "luis", ANA, is_head=False, is_active=False
    ),
    "keeping apart": lambda register: keep_apart(register, first(register), ANA),
    "drawing": lambda register: keep_source(register, "ab" * 8, "plano.dxf", b"0 EOF"),
    "session": lambda register: sessions.start_session(register, "ana"),
    "taking in": take_in_an_upload,
    "backup": lambda register: backup.back_up(register, register.folder / "backup.zip"),
    "restore": lambda register: backup.restore(
        register.folder, register.folder / "backup.zip", ANA
    ),
}


def write_with_a_fault(folder, kind, fault):
    """`fault` is a kill `before` the last commit of the write or `after` it, or a `full` disk."""
    connect = sqlite3.connect
    is_writing = False

    def watch(statement):
        nonlocal is_writing
        if statement.startswith(("INSERT", "DELETE", "UPDATE")) and not is_writing:
            is_writing = True
            if fault == "full":
                _leave_no_room()
        if statement == "COMMIT" and is_writing and fault == "before":
            os._exit(KILLED)

    def watched(*arguments, **options):
        connection = connect(*arguments, **options)
        connection.set_trace_callback(watch)
        return connection

    sqlite3.connect = watched
    with suppress(dictamen.InputError):
        WRITES[kind](Register(folder))
        os._exit(KILLED)
    os._exit(REFUSED)


def _leave_no_room():
    import resource

    resource.setrlimit(resource.RLIMIT_FSIZE, (_ROOM, _ROOM))
