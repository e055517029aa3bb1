"""Runs one job for each project of an archive, on all cores. A bad file stops nothing."""

import atexit
import gc
import glob
import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import BrokenExecutor, Executor, Future, ProcessPoolExecutor, as_completed
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import lru_cache
from pathlib import Path
from typing import Generic, TypeVar

from dictamen.base.errors import InputError, Problem
from dictamen.base.files import OUT_OF_REACH
from dictamen.base.progress import listening
from dictamen.base.text import Text, message, tr
from dictamen.fields import bundled_fields
from dictamen.packs.load import load_pack
from dictamen.packs.model import Pack

T = TypeVar("T")
Progress = Callable[[int, int], None]
"""Told how many projects are done, and how many there are."""
Paths = Iterable[str | os.PathLike[str]] | str | os.PathLike[str]

SUMMARY = "summary.csv"
# Workbooks that cannot be read are taken too, to be reported and not passed over.
PROJECT_SUFFIXES = (".json", ".yaml", ".yml", ".xlsx", ".xlsm", ".xls", ".xlsb", ".ods")
NOT_PROJECTS = (".review.json", ".result.json")
# Starting a process costs as much as checking several houses.
_FEWEST_FOR_PROCESSES = 12
# The rules stay alive. Scanning them after every house, and at exit, would be a tenth of the time.
_OBJECTS_PER_COLLECTION = 100_000
# Where workers cannot even start, each project would otherwise wait for two more pools.
_FRUITLESS_POOLS = 3
_RULES_CHANGED = "rules_changed"
_WORKER_DIED = tr(
    "The process that was checking it ended, perhaps for lack of memory. Run the command again."
)


@dataclass(frozen=True, slots=True)
class Done(Generic[T]):
    """What came of one project: a value, or the problems that it has."""

    file: Path
    value: T | None = None
    problems: tuple[Problem, ...] = ()
    stopped: bool = False
    """The problems are not the project's: its worker died, or a disk or the rules failed it."""


@dataclass(frozen=True, slots=True)
class PackRef:
    """Names a pack to another process, which loads it once."""

    folder: Path
    sha256: str

    @staticmethod
    def to(pack: Pack) -> "PackRef":
        return PackRef(pack.folder.resolve(), pack.sha256)

    def load(self) -> Pack:
        return _load(self)


@lru_cache(maxsize=8)
def _load(ref: PackRef) -> Pack:
    with suppress(InputError):  # They loaded when the run began.
        pack = load_pack(ref.folder)
        if pack.sha256 == ref.sha256:
            return pack
    cause = message(_RULES_CHANGED, tr("The rules changed during the run."))
    raise InputError(Problem(cause, tr("Run it again."), str(ref.folder)))


def find_projects(named: Paths, skip: Path | None = None) -> list[Path]:
    """Files as named, the matches of patterns, and the projects within folders, once each."""
    found: dict[Path, Path] = {}
    for name in map(Path, [named] if isinstance(named, str | os.PathLike) else named):
        # A pattern may be absolute, which Path.glob does not take.
        matches = [] if name.exists() else glob.glob(str(name), recursive=True)  # noqa: PTH207
        for path in [Path(match) for match in sorted(matches)] or [name]:
            for project in _within(path, skip) if path.is_dir() else [path]:
                found.setdefault(project.resolve(), project)
    if not found:
        cause = tr("No project was found.")
        raise InputError(Problem(cause, tr("Check the folder.")))
    return list(found.values())


def _within(folder: Path, skip: Path | None) -> list[Path]:
    """A folder is itself a project if it has a project's CSV sheets, or no other project."""
    found, sheets = [], []
    for path in sorted(folder.iterdir()):
        name = path.name.lower()
        if name.startswith((".", "~$")) or name.endswith(NOT_PROJECTS) or name == SUMMARY:
            continue
        if path.is_dir() and not path.is_symlink():
            found += [] if skip and path.resolve() == skip.resolve() else _within(path, skip)
        elif name.endswith(PROJECT_SUFFIXES):
            found.append(path)
        elif name.endswith((".csv", ".tsv")):
            sheets.append(path.stem)
    return [folder, *found] if sheets and (not found or any(map(_is_list, sheets))) else found


def _is_list(sheet: str) -> bool:
    """Whether it is named as one of a project's lists, such as 'Walls' or 'house - Walls'."""
    from dictamen.project.tabular.layout import tab_names

    tab = tab_names(bundled_fields().root).get(sheet.rpartition("-")[2])
    return bool(tab and tab.holder)


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def process_pool(workers: int) -> Executor:
    """Spawned, as on Windows, so that every platform runs the same way."""
    return ProcessPoolExecutor(workers, multiprocessing.get_context("spawn"), _start_worker)


def _start_worker() -> None:
    """A worker leaves Ctrl+C to its parent, and does not outlive it."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    gc.set_threshold(_OBJECTS_PER_COLLECTION)
    atexit.register(gc.freeze)

    def follow_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=follow_parent, daemon=True).start()


def is_projects_fault(error: InputError) -> bool:
    """Whether an error is in what a project's files hold, and not in the disk or the rules."""
    return any(problem.kind not in (OUT_OF_REACH, _RULES_CHANGED) for problem in error.problems)


def _attempt(job: Callable[[], T], file: Path) -> Done[T]:
    try:
        return Done(file, job())
    except InputError as error:
        problems = tuple(replace(own, file=own.file or str(file)) for own in error.problems)
        return Done(file, problems=problems, stopped=not is_projects_fault(error))
    except Exception as error:
        return _stopped(file, tr("The check stopped: {e}.").format(e=repr(error)))


def _stopped(file: Path, cause: Text) -> Done[T]:
    return Done(file, problems=(Problem(cause, file=str(file)),), stopped=True)


@dataclass(slots=True)
class _Run(Generic[T]):
    """Some jobs, and what has come of each so far, by its position."""

    jobs: Sequence[tuple[Path, Callable[[], T]]]
    progress: Progress | None
    done: dict[int, Done[T]] = field(default_factory=dict)

    @property
    def pending(self) -> list[int]:
        return [position for position in range(len(self.jobs)) if position not in self.done]

    def report(self) -> None:
        if self.progress:
            self.progress(len(self.done), len(self.jobs))

    def finish(self, position: int, done: Done[T]) -> None:
        self.done[position] = done
        self.report()

    def give_up(self, positions: Iterable[int]) -> None:
        for position in positions:
            self.finish(position, _stopped(self.jobs[position][0], _WORKER_DIED))

    def here(self) -> None:
        for position, (file, job) in enumerate(self.jobs):
            with listening(None):
                done = _attempt(job, file)
            self.finish(position, done)

    def on(self, pool: Executor, positions: Iterable[int]) -> None:
        """If a worker dies, the jobs that were waiting for the pool stay pending."""
        futures: dict[Future[Done[T]], int] = {}
        try:
            with suppress(BrokenExecutor):
                for position in positions:
                    file, job = self.jobs[position]
                    futures[pool.submit(_attempt, job, file)] = position
            for future in as_completed(futures):
                if not isinstance(future.exception(), BrokenExecutor):
                    sent = _attempt(future.result, self.jobs[futures[future]][0])
                    self.finish(futures[future], sent.value or _stopped_as(sent))
        finally:
            for future in futures:
                future.cancel()

    def on_processes(self, workers: int) -> None:
        """After a death the next job runs alone, in case it is what kills its worker."""
        fruitless = 0
        while (waiting := self.pending) and fruitless < _FRUITLESS_POOLS:
            with process_pool(workers) as pool:
                self.on(pool, waiting)
            if suspect := self.pending[:1]:
                with process_pool(1) as pool:
                    self.on(pool, suspect)
            fruitless = fruitless + 1 if self.pending == waiting else 0
            self.give_up(position for position in suspect if position not in self.done)


def _stopped_as(sent: Done[Done[T]]) -> Done[T]:
    """For a job that could not be sent to its worker, or its answer back."""
    return Done(sent.file, problems=sent.problems, stopped=True)


def run_jobs(
    jobs: Sequence[tuple[Path, Callable[[], T]]],
    executor: Executor | None,
    progress: Progress | None,
    workers: int | None = None,
) -> list[Done[T]]:
    """The outcome of each job, in the order given. A caller's executor is left open."""
    run = _Run(jobs, progress)
    workers = min(workers or cores(), len(jobs), 61)  # Windows allows no more.
    run.report()
    if executor:
        run.on(executor, run.pending)
    elif workers == 1 or len(jobs) < _FEWEST_FOR_PROCESSES:
        run.here()
    else:
        run.on_processes(workers)
    run.give_up(run.pending)
    return [run.done[position] for position in range(len(jobs))]
