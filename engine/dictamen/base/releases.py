"""Earlier releases, kept so that what they stored can still be judged as they judged it.

Each archive holds a release's rules and the part of its engine that checks a project.
`scripts/archive_release.py` makes it from the release's commit.
"""

import hashlib
import json
import os
import shutil
import subprocess
import sys
import tarfile
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path
from typing import Any

from dictamen.base.cache import FOLDER_VARIABLE, cache_folder
from dictamen.base.files import move

FOLDER = Path(__file__).with_name("released")
SUFFIX = ".tar.xz"
_QUESTIONS = FOLDER / "answer.py"
_LONGEST_SECONDS = 1800


@cache
def releases() -> tuple[str, ...]:
    """The versions that are archived, oldest first."""
    versions = (path.name.removesuffix(SUFFIX) for path in FOLDER.glob(f"*{SUFFIX}"))
    return tuple(sorted(versions, key=lambda version: list(map(int, version.split(".")))))


@cache
def released_files(version: str) -> Mapping[str, bytes]:
    """The content of each file of a release, by its path, such as `rules/merida/pack.yaml`."""
    with tarfile.open(FOLDER / f"{version}{SUFFIX}") as archive:
        opened = ((member.name, archive.extractfile(member)) for member in archive)
        return {name: file.read() for name, file in opened if file}


def ask_release(version: str, question: Mapping[str, Any]) -> Any:
    """A release's own answer to one of the questions of `released/answer.py`.

    It is None if the release is not archived, or cannot read what it is given.
    """
    if version not in releases():
        return None
    with suppress(OSError, ValueError, subprocess.SubprocessError), _unpacked(version) as root:
        run = subprocess.run(
            [sys.executable, "-P", _QUESTIONS, root / "engine"],
            input=json.dumps(question).encode(),
            capture_output=True,
            check=True,
            timeout=_LONGEST_SECONDS,
            env=os.environ | {FOLDER_VARIABLE: str(root.parent / f"{root.name}-packs")},
        )
        return json.loads(run.stdout)
    return None


@contextmanager
def _unpacked(version: str) -> Iterator[Path]:
    """A folder with a release's files: in the cache, or for this once if that cannot be written."""
    mark = hashlib.sha256((FOLDER / f"{version}{SUFFIX}").read_bytes()).hexdigest()[:12]
    root = cache_folder().absolute() / f"release-{version}-{mark}"
    with suppress(OSError):
        root.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
        _unpack(version, root)
    if _is_whole(version, root):
        yield root
        return
    with tempfile.TemporaryDirectory() as scratch:
        _unpack(version, Path(scratch, "release"))
        yield Path(scratch, "release")


def _is_whole(version: str, root: Path) -> bool:
    """A cleaner of caches may have taken some of the files."""
    try:
        return all(
            (root / name).read_bytes() == own for name, own in released_files(version).items()
        )
    except OSError:
        return False


def _unpack(version: str, root: Path) -> None:
    if _is_whole(version, root):
        return
    scratch = root.with_name(f".{root.name}.{os.urandom(4).hex()}.tmp")
    try:
        for name, content in released_files(version).items():
            (scratch / name).parent.mkdir(parents=True, exist_ok=True)
            (scratch / name).write_bytes(content)
        if not _is_whole(version, root):  # Another process may have been quicker.
            shutil.rmtree(root, ignore_errors=True)
            move(scratch, root)
    finally:
        shutil.rmtree(scratch, ignore_errors=True)
