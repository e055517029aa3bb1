"""A kill or a full disk during any write loses nothing that was saved, and repeats no folio."""

import multiprocessing
import shutil
import zipfile

import pytest

from cases_for_tests import ANA, UNITS, file_in, house, reviewed, rule_on, two_accounts
from dictamen.cases.backup import back_up
from dictamen.cases.letters import formats_of, issue_letter, letters_of
from dictamen.cases.register import Register
from register_writes_for_tests import KILLED, REFUSED, WRITES, first, write_with_a_fault

pytest.importorskip("resource", reason="A full disk is made with a limit on the size of files.")
PROCESSES = multiprocessing.get_context("forkserver")
PROCESSES.set_forkserver_preload(["pytest", "httpx", "dictamen.api.cases"])


@pytest.fixture(scope="module")
def office(tmp_path_factory):
    """Two cases and two accounts, a backup of them, and then a decision and a letter."""
    register = Register(tmp_path_factory.mktemp("office"))
    case = file_in(register, house(file_number="1"))
    file_in(register, house(file_number="2"), code="merida")
    two_accounts(register)
    back_up(register, register.folder / "backup.zip")
    rule_on(register, case, UNITS, "accept")
    issue_letter(register, reviewed(register, case), (), "es", ANA)
    register.close()
    return register.folder


@pytest.fixture
def folder(office, tmp_path):
    return shutil.copytree(office, tmp_path / "office")


def contents(folder):
    """Every row of a sound register, and the size of its backup."""
    register = Register(folder)
    assert register.value("PRAGMA integrity_check") == "ok"
    assert register.rows("PRAGMA foreign_key_check") == []
    tables = register.rows("SELECT name FROM sqlite_master WHERE type = 'table'")
    rows = {name: list(map(tuple, register.rows(f"SELECT * FROM {name}"))) for (name,) in tables}
    register.close()
    with zipfile.ZipFile(folder / "backup.zip") as backup:
        assert backup.testzip() is None
    return rows, (folder / "backup.zip").stat().st_size


def started(folder, kind, fault):
    process = PROCESSES.Process(target=write_with_a_fault, args=(folder, kind, fault))
    process.start()
    return process


def exit_code(process):
    process.join(300)
    return process.exitcode


@pytest.mark.parametrize("kind", WRITES)
def test_a_write_is_whole_or_leaves_no_trace(folder, kind):
    before = contents(folder)
    for fault, code in (("before", KILLED), ("full", REFUSED)):
        assert exit_code(started(folder, kind, fault)) == code
        assert contents(folder) == before
    # The dead processes' locks stand in nobody's way, and what was committed outlives a kill.
    assert exit_code(started(folder, kind, "after")) == KILLED
    assert contents(folder) != before


def test_no_folio_is_skipped_or_repeated_by_letters_that_race_and_die(folder):
    register = Register(folder)
    faults = ("after", "before", "after", "full")
    codes = list(map(exit_code, [started(folder, "letter", fault) for fault in faults]))
    assert codes == [KILLED, KILLED, KILLED, REFUSED]
    WRITES["letter"](register)
    letters = letters_of(register, first(register))
    assert len(letters) == 4
    assert [int(own.folio[:4]) for own in letters] == list(range(1, len(letters) + 1))
    assert all(formats_of(register, own) == ["pdf"] for own in letters)
