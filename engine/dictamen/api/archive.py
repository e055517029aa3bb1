"""Checking an archive, weighing a new edition against it, and verifying a filed result."""

import os
from collections.abc import Iterable
from concurrent.futures import Executor
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from dictamen.api.check import CodeSource, ReviewSource, check, load_code
from dictamen.archive.batch import Filed, run_batch
from dictamen.archive.impact import Impact, run_impact
from dictamen.archive.jobs import SUMMARY, Paths, Progress
from dictamen.archive.redo import redo_as_filed
from dictamen.archive.verify import Verification, verify_result
from dictamen.base.errors import InputError, Problem
from dictamen.base.files import write_file
from dictamen.base.text import tr
from dictamen.evaluate.rulings import REJECT
from dictamen.packs.sources import bundled_codes
from dictamen.project.companion_files import read_stored
from dictamen.project.load import ProjectSource
from dictamen.review.beside import review_beside


def batch(
    projects: Paths,
    code: CodeSource,
    output: str | os.PathLike[str],
    *,
    stages: Iterable[str] = (),
    strict: bool = False,
    executor: Executor | None = None,
    workers: int | None = None,
    progress: Progress | None = None,
    lang: str = "en",
) -> list[Filed]:
    """Write each project's result, and a summary, into a folder. A current result is kept.

    With no `executor` it spawns a process for each core, so a script needs its `__main__` guard.
    """
    from dictamen.report.archive import batch_summary

    filed = run_batch(
        projects,
        load_code(code),
        Path(output),
        list(stages),
        strict=strict,
        executor=executor,
        workers=workers,
        progress=progress,
    )
    write_file(Path(output) / SUMMARY, batch_summary(filed, lang))
    return filed


def impact(
    before: CodeSource,
    after: CodeSource,
    projects: Paths,
    *,
    stages: Iterable[str] = (),
    executor: Executor | None = None,
    workers: int | None = None,
    progress: Progress | None = None,
) -> list[Impact]:
    """Each project's verdict under two codes, and the checks that turn. It runs as `batch` does."""
    packs = (load_code(before), load_code(after))
    return run_impact(
        projects, packs, list(stages), executor=executor, workers=workers, progress=progress
    )


def verify(
    result: str | os.PathLike[str],
    project: ProjectSource,
    code: CodeSource | None = None,
    *,
    review: ReviewSource | None = None,
) -> Verification:
    """Recompute a filed result, with the release that filed it where that had the same rules.

    `code` is needed only for one that is not bundled.
    """
    filed = read_stored(Path(result), "result")
    if code is None and filed["code"]["id"] not in bundled_codes():
        cause = tr("The code '{c}' is not bundled.")
        remedy = tr("Give its folder with --code.")
        raise InputError(Problem(cause.format(c=filed["code"]["id"]), remedy, os.fspath(result)))
    beside = review_beside(os.fspath(project)) if isinstance(project, str | os.PathLike) else None
    decided = {ruling.get("decision") for ruling in filed.get("review", ())}
    if review is None and decided - ({REJECT} if beside else set()):
        cause = tr("The result has a reviewer's decisions.")
        remedy = tr("Give their file with --review.")
        raise InputError(Problem(cause, remedy, os.fspath(result)))
    stages, strict = filed.get("stages"), filed.get("strict", False)
    code = code or filed["code"]["id"]
    redone = redo_as_filed(filed, project, code, review)
    if redone is None or redone["code"] != filed["code"]:
        computed = check(project, code, stages=stages, strict=strict, review=review)
        return verify_result(filed, computed.to_dict())
    verification = verify_result(filed, redone)
    with suppress(InputError):
        present = check(project, code, stages=stages, strict=strict, review=review)
        return replace(verification, present_verdict=present.verdict)
    return verification
