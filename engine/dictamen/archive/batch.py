"""Checks an archive into a folder of results. A second run does what is left or has changed."""

import hashlib
import json
import os
from collections import Counter
from collections.abc import Sequence
from concurrent.futures import Executor
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from dictamen.archive.jobs import PackRef, Paths, Progress, find_projects, run_jobs
from dictamen.base.errors import Problem
from dictamen.base.files import replacing
from dictamen.building.check import evaluate_building
from dictamen.evaluate.result import choose_stages, identity
from dictamen.packs.model import Pack
from dictamen.project.load import load_project
from dictamen.review.beside import review_beside, reviewed

RESULT_SUFFIX = ".result.json"
BAD_INPUT = "bad_input"
_BUFFER = 1 << 16


@dataclass(frozen=True, slots=True)
class Filed:
    """One project of a batch. `verdict` is `bad_input` where it has `problems`."""

    file: Path
    verdict: str
    name: str = ""
    result: Path | None = None
    counts: dict[str, int] | None = None
    resumed: bool = False
    problems: tuple[Problem, ...] = ()
    warnings: tuple[Problem, ...] = ()
    partial: bool = False
    stopped: bool = False
    """Its problems are not its own, and its earlier result was left alone."""

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        return {
            "file": str(self.file),
            "name": self.name,
            "verdict": self.verdict,
            "partial": self.partial,
            "result": str(self.result) if self.result else None,
            "counts": self.counts,
            "resumed": self.resumed,
            "stopped": self.stopped,
            "problems": [problem.describe(lang) for problem in self.problems],
            "warnings": [warning.describe(lang) for warning in self.warnings],
        }


def run_batch(
    projects: Paths,
    pack: Pack,
    folder: Path,
    stages: Sequence[str],
    *,
    strict: bool,
    executor: Executor | None,
    workers: int | None,
    progress: Progress | None,
) -> list[Filed]:
    """Check each project, and write its result and a summary in a folder."""
    choose_stages({}, stages)
    files = find_projects(projects, skip=folder)
    for scratch in folder.glob(".*.result.*.tmp"):  # Left by a run that was killed.
        scratch.unlink(missing_ok=True)
    outputs = [folder / f"{name}{RESULT_SUFFIX}" for name in _result_names(files)]
    # A namesake that comes or goes renames a project's result. Its earlier pass must not stay.
    possible = {folder / f"{name}{RESULT_SUFFIX}" for file in files for name in _names_of(file)}
    for former in possible.difference(outputs):
        former.unlink(missing_ok=True)
    job = partial(_check_one, PackRef.to(pack), tuple(stages), strict)
    jobs = [(file, partial(job, file, out)) for file, out in zip(files, outputs, strict=True)]
    filed = []
    for done, output in zip(run_jobs(jobs, executor, progress, workers), outputs, strict=True):
        unchecked = Filed(done.file, BAD_INPUT, problems=done.problems, stopped=done.stopped)
        filed.append(done.value or unchecked)
        if done.problems and not done.stopped and output.is_file():
            output.unlink()  # An earlier pass must not stand for a file that no longer reads.
    return filed


def _names_of(file: Path) -> tuple[str, str]:
    """A file's own name, and the same with a mark of its path."""
    path = file.resolve()
    return path.stem, f"{path.stem}-{hashlib.sha256(os.fsencode(path)).hexdigest()[:8]}"


def _result_names(files: Sequence[Path]) -> list[str]:
    """Each file's own name, with a mark of its path where another has the same."""
    names = list(map(_names_of, files))
    repeats = Counter(name.casefold() for name, _ in names)
    return [name if repeats[name.casefold()] == 1 else marked for name, marked in names]


def _check_one(code: PackRef, stages: Sequence[str], strict: bool, file: Path, out: Path) -> Filed:
    pack = code.load()
    project = load_project(file, pack.fields)
    head = _filed_head(out)
    wanted = identity(project, pack, choose_stages(project.data, stages), strict)
    undecided = not review_beside(project.file) and not {"review", "unused_acceptances"} & set(head)
    resumed = undecided and all(head.get(key) == value for key, value in wanted.items())
    if head and head.get("project") != wanted["project"]:
        # It is of another design, and must not stand for this one should the check now stop.
        with suppress(OSError):
            out.unlink()
    if not resumed:
        result = reviewed(evaluate_building(project, pack, stages, strict=strict))
        with replacing(out) as scratch, scratch.open("w", _BUFFER, "utf-8", newline="\n") as stream:
            result.write_json(stream)
        head = result.head()
    return Filed(
        file,
        head["verdict"],
        project.name,
        out,
        head["counts"],
        resumed,
        warnings=project.warnings,
        partial="partial" in head,
    )


def _filed_head(path: Path) -> dict[str, Any]:
    """The first line of a result that is whole, which holds everything but its rows."""
    try:
        with path.open("rb") as stream:
            head = dict(json.loads(stream.readline().rstrip(b",\n") + b"}"))
            stream.seek(-4, os.SEEK_END)
            return head if stream.read() == b"\n]}\n" and {"verdict", "counts"} <= set(head) else {}
    except (OSError, ValueError):
        return {}
