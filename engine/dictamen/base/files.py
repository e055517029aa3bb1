"""Reading users' files, and replacing files atomically and one writer at a time."""

import codecs
import errno
import os
import re
import shutil
import stat
import time
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TypeVar

from dictamen.base import limits
from dictamen.base.errors import InputError, Problem
from dictamen.base.text import Text, message, tr

T = TypeVar("T")

OUT_OF_REACH = "out_of_reach"
"""The kind of a problem with a disk or a network, which says nothing of a file's content."""
_LOCK_SECONDS = 10
_OPEN_FILES_ARE_HELD = os.name == "nt"
_PAUSES_IN_SECONDS = (0.02, 0.05, 0.1, 0.2, 0.4, 0.8, 1.5)
_DEVICE = re.compile(r"(con|prn|aux|nul|com[0-9¹²³]|lpt[0-9¹²³])(?= *(\.|$))", re.IGNORECASE)
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_LATIN = re.compile("[\xa0-\xff]")
_STRAY = re.compile("[\udc80-\udcff]")
_SYSTEM_ERRORS = {
    errno.EACCES: tr("Permission denied"),
    errno.EPERM: tr("Operation not permitted"),
    errno.EROFS: tr("Read-only file system"),
    errno.ENOSPC: tr("No space left on device"),
    errno.EISDIR: tr("Is a directory"),
    errno.ENOTDIR: tr("Not a directory"),
    errno.EEXIST: tr("File exists"),
    errno.ENAMETOOLONG: tr("File name too long"),
}


class Conflict(InputError):
    """Someone else has saved the same thing since this person last looked."""


def safe_name(name: str) -> str:
    """A name for a file or a folder that Windows does not take for a device: `con` is `con_`."""
    if device := _DEVICE.match(name):
        return f"{device[0]}_{name[device.end() :]}"
    return name


def _patiently(action: Callable[[], T]) -> T:
    """Try for about 3 s. Windows refuses a file while a virus scanner or a reader has it open."""
    for pause in _PAUSES_IN_SECONDS if _OPEN_FILES_ARE_HELD else ():
        with suppress(PermissionError):
            return action()
        time.sleep(pause)
    return action()


def move(source: Path, target: Path) -> None:
    """Put a file or a folder in the place of another, in one step."""
    _patiently(lambda: source.replace(target))


def make_folder(folder: Path) -> None:
    """Make a folder and its parents. Inside one that several accounts share, they share it too."""
    if folder.is_dir():
        return
    if folder.parent != folder:
        with suppress(FileExistsError):  # A file is in the way, which the next step reports.
            make_folder(folder.parent)
    folder.mkdir(exist_ok=True)
    around = folder.parent.stat().st_mode
    shared = around & (stat.S_IWGRP | stat.S_IWOTH)
    if shared and not around & stat.S_ISVTX and os.name == "posix":
        with suppress(OSError):  # Some network drives have no permissions to set.
            folder.chmod(folder.stat().st_mode | shared)


@contextmanager
def locked(path: Path) -> Iterator[None]:
    """Keep other threads, servers and accounts waiting while `path` is read and then written."""
    from filelock import FileLock, Timeout

    file = path.with_name(f".{path.name}.lock")
    lock = FileLock(file, timeout=_LOCK_SECONDS, mode=0o666)
    try:
        make_folder(path.parent)
        try:
            lock.acquire()
        except PermissionError:
            file.unlink()  # Earlier releases left one that only its owner could open.
            lock.acquire()
    except (Timeout, PermissionError, FileNotFoundError):
        cause = tr("The file is locked or read-only.")
        remedy = tr("Try again, or use another folder.")
        raise InputError(Problem(cause, remedy, str(path))) from None
    except OSError as error:  # A full disk may have no room even for the lock.
        raise unwritable(path, error) from None
    try:
        yield
    finally:
        lock.release()


def system_says(error: OSError) -> Text:
    """An error of the operating system, in both languages."""
    return _SYSTEM_ERRORS.get(error.errno or 0, Text.same(error.strerror or str(error)))


def read_bytes(path: Path, megabytes: int = limits.FILE_MB) -> bytes:
    """A file's content. One that cannot be read, or is past the limit, is bad input."""
    most = megabytes * limits.MEGABYTE
    try:
        with _patiently(lambda: path.open("rb")) as file:
            # A pipe has no size, and is read only as far as the limit.
            size = os.fstat(file.fileno()).st_size
            if size <= most and len(content := file.read(size or most + 1)) <= most:
                return content
        what = tr("The size of the file")
        raise limits.past_limit(what, f"{megabytes} MB", str(path))
    except FileNotFoundError:
        cause = message(OUT_OF_REACH, tr("The file does not exist."))
    except OSError as error:
        cause = message(OUT_OF_REACH, tr("The file cannot be read ({e})."))
        cause = cause.format(e=system_says(error))
    remedy = tr("Check its name and its folder.")
    raise InputError(Problem(cause, remedy, str(path)))


def decode(content: bytes, file: str) -> str:
    """Decode a text file as editors and Windows save it: UTF-8, UTF-16 or Windows-1252."""
    encodings = [name for mark, name in _MARKS if content.startswith(mark)][:1]
    if not encodings and 0 in content[:2]:
        encodings = ["utf-16-be" if content[0] == 0 else "utf-16-le"]
    for encoding in encodings or ["utf-8", "cp1252"]:
        try:
            text = _windows(content) if encoding == "cp1252" else content.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            # Tools that join files repeat the mark, and DOS ends a file with Ctrl-Z.
            return text.lstrip("\ufeff").removesuffix("\x1a")
    cause = tr("This is not a text file in a known encoding.")
    raise InputError(Problem(cause, tr("Save it as UTF-8."), file))


def _windows(content: bytes) -> str:
    """Windows-1252, unless it is mostly UTF-8 with a few such characters pasted in."""
    mixed = content.decode("utf-8", "surrogateescape")
    if len(_LATIN.findall(mixed)) < len(_STRAY.findall(mixed)):
        return content.decode("cp1252")
    return _STRAY.sub(lambda byte: bytes([ord(byte[0]) - 0xDC00]).decode("cp1252"), mixed)


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yield a scratch file beside `path`, which takes its place only once it is complete."""
    scratch = path.with_name(f".{path.stem}.{os.urandom(4).hex()}.tmp")
    try:
        make_folder(path.parent)
        try:
            yield scratch
            with _patiently(lambda: scratch.open("rb+")) as written:
                os.fsync(written.fileno())
            move(scratch, path)
        finally:
            scratch.unlink(missing_ok=True)
    except OSError as error:
        raise unwritable(path, error) from error


def unwritable(path: Path, error: OSError) -> InputError:
    """A failure to write, in words."""
    cause = message(OUT_OF_REACH, tr("The file cannot be written ({e})."))
    remedy = tr("Close it if another program has it open, or choose another name or folder.")
    return InputError(Problem(cause.format(e=system_says(error)), remedy, str(path)))


def write_file(path: Path, content: str | bytes) -> None:
    """Replace a file only once its successor is complete."""
    with replacing(path) as scratch:
        scratch.write_bytes(content.encode() if isinstance(content, str) else content)


def write_folder(path: Path, files: Mapping[str, bytes]) -> None:
    """Put a folder with just these files in place of `path`, once all of them are written."""
    target = path.resolve()
    scratch = target.parent / f".{target.name}.{os.urandom(4).hex()}.tmp"
    old = scratch.with_suffix(".old")
    try:
        if target.is_file() or target == Path.cwd():
            raise OSError(errno.EEXIST, os.strerror(errno.EEXIST))
        for name, content in files.items():
            write_file(scratch / name, content)
        if target.exists():
            move(target, old)
        try:
            move(scratch, target)
        except OSError:
            if old.exists():
                move(old, target)
            raise
        shutil.rmtree(old, ignore_errors=True)
    except OSError as error:
        raise unwritable(path, error) from error
    finally:
        shutil.rmtree(scratch, ignore_errors=True)


def is_workbook(content: bytes) -> bool:
    """Whether a file starts as a ZIP archive or an OLE document does."""
    return content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0"))
