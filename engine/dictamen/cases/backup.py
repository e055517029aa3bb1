"""A backup of all that an office keeps, and putting one back, both while its server runs."""

import datetime
import shutil
import sqlite3
import tempfile
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import closing, suppress
from pathlib import Path

from dictamen.base.errors import InputError, Problem
from dictamen.base.files import replacing, system_says, unwritable
from dictamen.base.text import tr
from dictamen.base.user_folder import user_folder
from dictamen.cases import folios, plans
from dictamen.cases.case import JOINED
from dictamen.cases.history import Person, note
from dictamen.cases.register import FILE, DamagedRegister, Register
from dictamen.cases.zips import stays_inside

_DATA = "data"
_USER_FOLDERS = ("office", "packs", "texts")
_SAFETY_COPIES = "before-restore"
_MOST_ATTEMPTS = 3


def _places(folder: Path) -> dict[str, Path]:
    """The folders that go with the register, by their names in a backup."""
    own = {f"{_DATA}/{name}": user_folder() / name for name in _USER_FOLDERS}
    return {plans.FOLDER: folder / plans.FOLDER, **own}


def _companions(folder: Path) -> Iterator[tuple[str, Path]]:
    for name, place in _places(folder).items():
        for path in sorted(place.rglob("*")):
            within = path.relative_to(place)
            if path.is_file() and not any(part.startswith(".") for part in within.parts):
                yield f"{name}/{within.as_posix()}", path


def back_up(register: Register, output: Path) -> int:
    """Writes a ZIP archive: the register at one instant, the plans, and the office's own data.

    Returns how many cases it holds.
    """
    if output.resolve().name.startswith(FILE) and output.resolve().parent == register.folder:
        cause = tr("This is the register's own file.")
        raise InputError(Problem(cause, tr("Give the output another name."), str(output)))
    with replacing(output) as scratch, tempfile.TemporaryDirectory() as temporary:
        snapshot = Path(temporary, FILE)
        with register.worded_faults(), closing(sqlite3.connect(snapshot)) as copy:
            register.connection.backup(copy)
            _require_sound(copy, register.path)
            (count,) = copy.execute(
                "SELECT count(*) FROM cases WHERE state != ?", (JOINED,)
            ).fetchone()
            copy.execute("PRAGMA secure_delete = ON")
            with copy:
                copy.execute("DELETE FROM sessions")
                copy.execute("DELETE FROM failed_logins")
        with zipfile.ZipFile(scratch, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as backup:
            backup.write(snapshot, FILE)
            for name, path in _companions(register.folder):
                with suppress(FileNotFoundError):  # It was removed meanwhile.
                    backup.write(path, name)
    return int(count)


def _require_sound(connection: sqlite3.Connection, file: Path) -> None:
    if connection.execute("PRAGMA quick_check").fetchone()[0] != "ok":
        raise DamagedRegister(Problem(tr("The register is damaged."), file=str(file)))


def restore(folder: Path, backup: Path, who: Person) -> Path | None:
    """Puts a backup in place of a folder's register. Returns where the replaced one is kept.

    Folios and provisional numbers go on from the highest that either has given, and the present
    accounts keep their passwords and sessions.
    """
    with tempfile.TemporaryDirectory() as temporary:
        unpacked = Path(temporary)
        restored = _unpack(backup, unpacked)
        try:
            return _replace(folder, restored, backup, who)
        finally:
            restored.close()


def _unpack(backup: Path, into: Path) -> Register:
    """Reads all of it, and brings it to the present format, before anything is replaced."""
    cause = tr("This is not a backup of the register, or it is damaged.")
    refusal = InputError(Problem(cause, tr("Nothing was changed."), str(backup)))
    try:
        with zipfile.ZipFile(backup) as archive:
            if FILE not in archive.namelist():
                raise refusal
            archive.extractall(into, [name for name in archive.namelist() if stays_inside(name)])
        with closing(sqlite3.connect(into / FILE)) as copy:
            _require_sound(copy, backup)
            copy.execute("SELECT count(*) FROM cases, counters LIMIT 0")
    except (zipfile.BadZipFile, zlib.error, EOFError, sqlite3.DatabaseError, DamagedRegister):
        raise refusal from None
    except OSError as error:
        cause = tr("The file cannot be read ({e}).").format(e=system_says(error))
        raise InputError(Problem(cause, file=str(backup))) from None
    return Register(into)


def _replace(folder: Path, restored: Register, backup: Path, who: Person) -> Path | None:
    stamp = f"{datetime.datetime.now():%Y-%m-%d-%H%M%S-%f}"
    kept = None
    try:
        with closing(Register(folder)) as present, present.worded_faults():
            _require_sound(present.connection, present.path)
    except DamagedRegister:
        kept = _set_aside(folder, stamp, restored)
    live = Register(folder)
    with closing(live), live.lock(folios.LOCK):
        if kept is None and (live.value("SELECT 1 FROM history") or any(_companions(folder))):
            kept = folder / _SAFETY_COPIES / f"{stamp}.zip"
            _back_up_at_rest(live, kept)
        with restored.writing():
            _carry_over(live, restored)
            note(restored, None, who, "restored", file=backup.name)
        with live.worded_faults():
            restored.connection.backup(live.connection)
        _put_back_files(restored.folder, folder)
    return kept


def _back_up_at_rest(live: Register, output: Path) -> None:
    """Again if anything was saved meanwhile, as that would be in neither register."""
    for _ in range(_MOST_ATTEMPTS):
        last_event = live.value("SELECT max(id) FROM history")
        back_up(live, output)
        if live.value("SELECT max(id) FROM history") == last_event:
            return
    cause = tr("Reviewers are saving their work, so nothing was restored.")
    raise InputError(Problem(cause, tr("Ask them to stop for a minute, and try again.")))


def _set_aside(folder: Path, stamp: str, restored: Register) -> Path:
    """Moves a damaged register out of the way, with any counters that it still gives."""
    with suppress(sqlite3.Error), closing(sqlite3.connect(folder / FILE)) as damaged:
        for name, last in damaged.execute("SELECT name, last FROM counters"):
            restored.advance(name, last)
    aside = folder / _SAFETY_COPIES / stamp
    try:
        aside.mkdir(parents=True)
        for path in folder.glob(f"{FILE}*"):
            path.rename(aside / path.name)
    except OSError as error:
        raise unwritable(folder / FILE, error) from None
    return aside


def _carry_over(live: Register, restored: Register) -> None:
    for row in live.rows("SELECT name, last FROM counters"):
        restored.advance(*row)
    for row in live.rows("SELECT * FROM accounts"):
        restored.rows("INSERT OR REPLACE INTO accounts VALUES (?, ?, ?, ?, ?)", *row)
    for row in live.rows("SELECT * FROM sessions"):
        restored.rows("INSERT OR REPLACE INTO sessions VALUES (?, ?, ?, ?)", *row)


def _put_back_files(unpacked: Path, folder: Path) -> None:
    """Each takes the place of its namesake. Files that the backup lacks stay."""
    for name, place in _places(folder).items():
        for path in sorted((unpacked / name).rglob("*")):
            if path.is_file():
                with replacing(place / path.relative_to(unpacked / name)) as scratch:
                    shutil.copyfile(path, scratch)
