"""The register's SQLite file: opening it, migrating it, and writing to it whole or not at all."""

import hashlib
import sqlite3
import threading
from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager, suppress
from pathlib import Path
from typing import Any

from filelock import FileLock, Timeout

from dictamen.base.errors import InputError, Problem
from dictamen.base.files import unwritable
from dictamen.base.text import tr
from dictamen.base.user_folder import user_folder

FILE = "register.sqlite3"
MIGRATIONS = sorted(Path(__file__).with_name("migrations").glob("*.sql"))
"""The file's `user_version` is how many of these it has had."""

_WAIT_SECONDS = 30
_LOCK_SECONDS = 600

_FULL = (tr("The disk is full, so nothing was saved."), tr("Free some space and try again."))
_DAMAGED = (tr("The register is damaged."), tr("Put a backup back with 'dictamen cases restore'."))
_BUSY = (tr("The register is busy, so nothing was saved."), tr("Try again."))
_UNUSABLE = (
    tr("The register cannot be read or written."),
    tr("Check the free space on its disk, and that you may write in its folder."),
)
_FAULTS = {
    sqlite3.SQLITE_FULL: _FULL,
    sqlite3.SQLITE_CORRUPT: _DAMAGED,
    sqlite3.SQLITE_NOTADB: _DAMAGED,
    sqlite3.SQLITE_BUSY: _BUSY,
    sqlite3.SQLITE_IOERR: _UNUSABLE,
    sqlite3.SQLITE_READONLY: _UNUSABLE,
    sqlite3.SQLITE_CANTOPEN: _UNUSABLE,
    sqlite3.SQLITE_PERM: _UNUSABLE,
}


class DamagedRegister(InputError):
    """The file is not a sound database."""


def data_folder(folder: Path | None) -> Path:
    """The folder that `--folder` names, or else the usual one."""
    return (folder or user_folder() / "reviews").resolve()


class Register:
    """One folder's register, for any number of threads and processes. It is made on first use."""

    def __init__(self, folder: Path) -> None:
        self.folder, self.path = folder, folder / FILE
        self._local = threading.local()
        try:
            folder.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise unwritable(folder, error) from None
        with self.worded_faults():
            self._migrate()

    @property
    def connection(self) -> sqlite3.Connection:
        """This thread's own."""
        if not hasattr(self._local, "connection"):
            opened = sqlite3.connect(self.path, _WAIT_SECONDS, isolation_level=None)
            opened.row_factory = sqlite3.Row
            opened.execute("PRAGMA foreign_keys = ON")
            self._local.connection = opened
            # A commit returns only once it is on the disk.
            opened.execute("PRAGMA synchronous = FULL")
        connection: sqlite3.Connection = self._local.connection
        return connection

    def close(self) -> None:
        """Closes this thread's connection. The next use opens another."""
        if hasattr(self._local, "connection"):
            self._local.connection.close()
            del self._local.connection

    @contextmanager
    def worded_faults(self) -> Iterator[None]:
        """Turns a fault of the disk or of the file into an `InputError`."""
        try:
            yield
        except sqlite3.Error as error:
            primary_code = getattr(error, "sqlite_errorcode", 0) & 0xFF
            if primary_code not in _FAULTS:
                raise
            words = _FAULTS[primary_code]
            problem = Problem(*words, str(self.path))
            if words is _DAMAGED:
                self.close()
                raise DamagedRegister(problem) from error
            raise InputError(problem) from error

    def writing(self) -> AbstractContextManager[None]:
        """A transaction that other writers wait for. Within another, it is part of that one."""
        return self._transaction("BEGIN IMMEDIATE")

    def reading(self) -> AbstractContextManager[None]:
        """A transaction in which every query sees the register as it was at the first."""
        return self._transaction("BEGIN")

    @contextmanager
    def _transaction(self, begin: str) -> Iterator[None]:
        with self.worded_faults():
            connection = self.connection
            if connection.in_transaction:
                yield
                return
            connection.execute(begin)
            try:
                yield
                connection.execute("COMMIT")
            finally:
                if connection.in_transaction:
                    with suppress(sqlite3.Error):
                        connection.execute("ROLLBACK")

    @contextmanager
    def lock(self, name: str) -> Iterator[None]:
        """Keeps other processes from the same long work. One that is killed lets go of it."""
        lock = FileLock(self.folder / f".{name}.lock", timeout=_LOCK_SECONDS)
        try:
            lock.acquire()
        except Timeout:
            raise InputError(Problem(*_BUSY, str(self.path))) from None
        except OSError as error:
            raise unwritable(self.path, error) from None
        try:
            yield
        finally:
            lock.release()

    def rows(self, query: str, *values: object) -> list[sqlite3.Row]:
        with self.worded_faults():
            return self.connection.execute(query, _storable(values)).fetchall()

    def row(self, query: str, *values: object) -> sqlite3.Row | None:
        return next(iter(self.rows(query, *values)), None)

    def value(self, query: str, *values: object) -> Any:
        """The first column of the first row, or None."""
        row = self.row(query, *values)
        return None if row is None else row[0]

    def insert(self, table: str, **columns: object) -> int:
        """Adds a row, and returns its id."""
        marks = ", ".join("?" * len(columns))
        query = f"INSERT INTO {table} ({', '.join(columns)}) VALUES ({marks})"
        with self.worded_faults():
            cursor = self.connection.execute(query, _storable(tuple(columns.values())))
        return cursor.lastrowid or 0

    def keep(self, content: bytes) -> str:
        """Stores a file's content once, and returns the hash that finds it."""
        sha256 = hashlib.sha256(content).hexdigest()
        self.rows("INSERT OR IGNORE INTO files VALUES (?, ?)", sha256, content)
        return sha256

    def kept(self, sha256: str) -> bytes:
        content: bytes | None = self.value("SELECT content FROM files WHERE sha256 = ?", sha256)
        if content is None or hashlib.sha256(content).hexdigest() != sha256:
            raise DamagedRegister(Problem(*_DAMAGED, str(self.path)))
        return content

    def setting(self, name: str) -> str:
        return str(self.value("SELECT value FROM settings WHERE name = ?", name) or "")

    def keep_setting(self, name: str, value: str) -> None:
        self.rows("INSERT OR REPLACE INTO settings VALUES (?, ?)", name, value)

    def counter(self, name: str) -> int:
        """The last number that a counter gave, or 0."""
        return int(self.value("SELECT last FROM counters WHERE name = ?", name) or 0)

    def advance(self, name: str, last: int) -> None:
        """Moves a counter up to `last`. It never goes back."""
        self.rows(
            "INSERT INTO counters VALUES (?, ?) "
            "ON CONFLICT (name) DO UPDATE SET last = max(last, excluded.last)",
            name,
            last,
        )

    def _migrate(self) -> None:
        if self._version() == len(MIGRATIONS):
            return
        with self.lock("migration"):
            # In this mode readers and the writer do not wait for each other.
            self.connection.execute("PRAGMA journal_mode = WAL")
            applied = self._version()
            for version, migration in enumerate(MIGRATIONS[applied:], applied + 1):
                script = migration.read_text("utf-8")
                self.connection.executescript(
                    f"BEGIN IMMEDIATE; {script}\nPRAGMA user_version = {version}; COMMIT;"
                )

    def _version(self) -> int:
        version = int(self.value("PRAGMA user_version"))
        if version > len(MIGRATIONS):
            cause = tr("The register was written by a later version of Dictamen.")
            raise InputError(Problem(cause, tr("Install that version."), str(self.path)))
        return version


def _storable(values: Sequence[object]) -> list[object]:
    """A file's name, or a command's argument, may hold half a character, which SQLite refuses."""
    return [
        value.encode(errors="replace").decode() if isinstance(value, str) else value
        for value in values
    ]
