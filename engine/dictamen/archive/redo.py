"""Has the release that filed a result do the same check again, with its rules and its analysis."""

import os
import shutil
import tempfile
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from dictamen.base.files import write_file
from dictamen.base.releases import ask_release, releases
from dictamen.packs.model import Pack
from dictamen.packs.sources import bundled_codes, code_argument
from dictamen.project.axes import as_written
from dictamen.project.load import ProjectSource
from dictamen.project.model import Project
from dictamen.review.beside import review_beside, review_path
from dictamen.review.store import read_review, review_text

File = str | os.PathLike[str]


def redo_as_filed(
    filed: Mapping[str, Any], project: ProjectSource, code: File | Pack, review: File | None
) -> Any:
    """The result in format 1, or None unless an earlier release filed it and reads the files."""
    release = filed.get("engine")
    if release not in releases():
        return None
    with tempfile.TemporaryDirectory() as scratch, suppress(OSError):
        question = {
            "ask": "result",
            "project": _project(project, Path(scratch, "project"), release),
            "code": _code(code),
            "stages": filed.get("stages"),
            "strict": filed.get("strict", False),
        }
        if review:
            question["review"] = _copy_review(Path(review), Path(scratch, "review.json"), release)
        return ask_release(release, question)
    return None


def _code(code: File | Pack) -> str:
    if isinstance(code, Pack):
        return code_argument(code)
    if isinstance(code, str) and code in bundled_codes():
        return code
    return str(Path(code).resolve())


def _project(project: ProjectSource, folder: Path, release: str) -> Any:
    """Its data, or the path of a copy beside which lies its review as the release knew it."""
    if isinstance(project, Project):
        return as_written(project.filed.data)
    if isinstance(project, Mapping):
        return dict(project)
    source = Path(project).resolve()
    beside = review_beside(os.fspath(project))
    if beside is None:
        return str(source)
    folder.mkdir()
    if source.is_dir():
        shutil.copytree(source, folder / source.name)
    else:
        shutil.copyfile(source, folder / source.name)
    _copy_review(beside, review_path(folder / source.name), release)
    return str(folder / source.name)


def _copy_review(review: Path, copy: Path, release: str) -> str:
    """Write a review without the decisions of later releases, and return its path."""
    until_then = releases()[: releases().index(release) + 1]
    known = [
        made for made in read_review(review) if not made.basis or made.basis.release in until_then
    ]
    write_file(copy, review_text(known))
    return str(copy)
