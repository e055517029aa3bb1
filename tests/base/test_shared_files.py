"""Files that another tab, server, account or program is using at the same time."""

import json
import os
import stat
import threading
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from dictamen.authoring.amend.amendment import new_limit
from dictamen.authoring.amend.saving import save_amendment
from dictamen.authoring.draft import open_draft
from dictamen.base import files
from dictamen.base.errors import InputError
from dictamen.base.files import Conflict, locked, read_bytes, safe_name, write_file
from dictamen.report.office import load_office, save_office
from dictamen.web.editor import drafts
from dictamen.web.editor.drafts import new_draft
from norms_for_tests import garden_pack

TRACED = {"PB": {"kind": "image", "file": "0123456789abcdef.png", "size": 1.0}}
posix = pytest.mark.skipif(os.name != "posix", reason="about POSIX permissions")


def test_a_second_tab_does_not_drop_the_underlay_of_the_first(tmp_path):
    draft = new_draft(tmp_path)
    opened = draft.save({"name": "Casa"}, {})
    traced = draft.save({"name": "Casa"}, TRACED, opened)
    with pytest.raises(Conflict):
        draft.save({"name": "Otra"}, {}, opened)
    assert (draft.read(), draft.underlays()) == (({"name": "Casa"}, traced), TRACED)


def test_an_edit_that_was_half_saved_can_be_sent_again(tmp_path):
    draft = new_draft(tmp_path)
    opened = draft.save({"name": "Casa"}, {})
    draft.save({"name": "Casa"}, TRACED, opened)
    saved = draft.save({"name": "Otra"}, TRACED, opened)
    assert draft.save({"name": "Otra"}, TRACED, opened) == saved == draft.read()[1]


def test_of_two_servers_that_save_one_plan_one_is_refused(tmp_path, monkeypatch):
    draft = new_draft(tmp_path)
    opened = draft.save({"name": "Casa"}, {})
    # Servers share no memory, and each here waits for the other just before it writes.
    monkeypatch.setattr(drafts, "_SAVING", threading.Semaphore(100))
    both = threading.Barrier(2)

    def write_together(path, content):
        try:
            both.wait(0.3)
        except threading.BrokenBarrierError:
            assert both.broken
        write_file(path, content)

    monkeypatch.setattr(drafts, "write_file", write_together)
    with ThreadPoolExecutor(2) as servers:
        saves = {name: servers.submit(draft.save, {"name": name}, {}, opened) for name in "AB"}
    (saved,) = (name for name, save in saves.items() if not save.exception())
    assert sum(isinstance(save.exception(), Conflict) for save in saves.values()) == 1
    assert draft.read()[0] == {"name": saved}


def limit(draft, clause):
    form = {"label": "Espesor", "quantity": "wall.t", "comparison": ">=", "limit": "12 cm"}
    return new_limit(draft, form | {"clause": clause}, "es")


def test_of_two_servers_that_amend_one_code_the_second_is_refused(tmp_path):
    parent = open_draft(garden_pack(tmp_path / "garden"))
    folder = save_amendment(parent, limit(parent, "L.1"), "Local", "es")
    first, second = open_draft(folder), open_draft(folder)
    save_amendment(first, limit(first, "L.2"), "", "es")
    with pytest.raises(Conflict):
        save_amendment(second, limit(second, "L.3"), "", "es")
    assert {"L.1", "L.2", "L.3"} & set(open_draft(folder).pack.catalogue) == {"L.1", "L.2"}


def test_a_code_named_as_a_device_gets_a_folder_that_windows_can_make(tmp_path):
    parent = open_draft(garden_pack(tmp_path / "garden"))
    folder = save_amendment(parent, limit(parent, "L.1"), "Con", "es")
    assert (folder.name, open_draft(folder).pack.id) == ("con_", "con")
    names = ["NUL.text", "com1", "aux .a", "concreto", "com10"]
    assert list(map(safe_name, names)) == ["NUL_.text", "com1_", "aux_ .a", "concreto", "com10"]


@pytest.fixture
def held(monkeypatch):
    """As on Windows, where a scanner holds a file for some attempts at one of its methods."""
    monkeypatch.setattr(files, "_OPEN_FILES_ARE_HELD", True)
    monkeypatch.setattr(files.time, "sleep", lambda seconds: None)

    def hold(method, attempts):
        act, refusals = getattr(Path, method), [PermissionError(13, "held")] * attempts

        def refuse_or_act(*arguments, **named):
            if refusals:
                raise refusals.pop()
            return act(*arguments, **named)

        monkeypatch.setattr(Path, method, refuse_or_act)

    return hold


def test_a_file_that_is_held_for_a_moment_is_replaced_and_read(tmp_path, held):
    held("replace", 3)
    write_file(tmp_path / "a.json", "new")
    held("open", 3)
    assert read_bytes(tmp_path / "a.json") == b"new"


def test_a_file_that_stays_held_is_reported_and_kept(tmp_path, held):
    (file := tmp_path / "a.json").write_text("old")
    held("replace", 100)
    with pytest.raises(InputError, match="another program"):
        write_file(file, "new")
    assert [(path, path.read_text()) for path in tmp_path.iterdir()] == [(file, "old")]


@posix
def test_locks_and_folders_in_a_shared_folder_are_open_to_its_accounts(tmp_path):
    (shared := tmp_path / "shared").mkdir()
    shared.chmod(0o775)
    umask = os.umask(0o022)
    try:
        with locked(shared / "casa" / "review.json"):
            modes = [stat.S_IMODE(path.stat().st_mode) for path in sorted(shared.rglob("*"))]
        write_file(tmp_path / "own" / "a.json", "")
    finally:
        os.umask(umask)
    assert modes == [0o775, 0o666]
    assert stat.S_IMODE((tmp_path / "own").stat().st_mode) == 0o755


def test_a_lock_that_another_account_left_is_replaced(tmp_path, monkeypatch):
    (left := tmp_path / ".review.json.lock").write_text("theirs")
    open_file = os.open

    def refuse_theirs(path, *arguments, **named):
        if Path(path) == left and left.exists() and left.stat().st_size:
            raise PermissionError(13, "Permission denied")
        return open_file(path, *arguments, **named)

    monkeypatch.setattr(os, "open", refuse_theirs)
    with locked(tmp_path / "review.json"):
        assert left.stat().st_size == 0


def test_a_second_tab_does_not_undo_the_offices_data():
    seen = json.dumps({"name": "", "signer": ""})
    save_office({"name": "Desarrollo Urbano", "seen": seen})
    save_office({"name": "Desarrollo Urbano", "seen": seen})
    with pytest.raises(Conflict):
        save_office({"signer": "Titular", "seen": seen})
    assert (load_office().name, load_office().signer) == ("Desarrollo Urbano", "")
