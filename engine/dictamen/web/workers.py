"""Runs long work in other processes, so that no page waits for a report.

A worker has a desk of its own on the same register, and answers a request as the server would.
"""

import asyncio
import os
import threading
from collections.abc import Callable, Mapping
from concurrent.futures import BrokenExecutor, Executor, Future
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import Any

from starlette.concurrency import run_in_threadpool
from starlette.responses import Response

from dictamen.archive.jobs import PackRef, cores, process_pool
from dictamen.base.errors import InputError, Problem
from dictamen.base.text import tr
from dictamen.cases.history import Person
from dictamen.cases.register import Register
from dictamen.project.axes import as_written
from dictamen.project.load import validate
from dictamen.web.codes import RulesChanged, WorkersShelf
from dictamen.web.page_request import Visit
from dictamen.web.routes import VIEWS
from dictamen.web.submissions import Desk

_FEWEST, _MOST = 2, 6
_NICENESS = 10


class WorkersDesk(Desk):
    def _start(self, code: str | None) -> None:
        """The server has already taken in, read and checked what it was started with."""
        self.register = Register(self.folder)
        self.shelf = WorkersShelf(self.register)
        self.code = code


@dataclass(frozen=True, slots=True)
class DeskSettings:
    filed: Path | None
    code: str | None
    folder: Path
    lang: str
    review: Path | None
    office: bool


@dataclass(frozen=True, slots=True)
class Job:
    """A request, with what only the server's memory holds: its rules, and a trial's data."""

    route: str
    settings: DeskSettings
    packs: Mapping[str, PackRef]
    query: Mapping[str, str]
    project: str
    view: str
    body: bytes
    person: Person
    trial: tuple[str, Mapping[str, Any]] | None

    @staticmethod
    def of(route: str, visit: Visit) -> "Job":
        desk, trial = visit.desk, None
        stored = desk.stored(visit.project)
        if stored and stored.address != visit.project:
            trial = stored.address, as_written(visit.submission.project.data)
        request = (visit.query, visit.project, visit.view, visit.body, visit.person)
        return Job(route, _settings(desk), desk.shelf.references(), *request, trial)


def _settings(desk: Desk) -> DeskSettings:
    return DeskSettings(
        desk.filed, desk.code, desk.folder, desk.lang, desk.named_review, desk.office
    )


@cache
def _desk(own: DeskSettings) -> Desk:
    """The worker's one desk. In an office it yields the processor to the other reviewers' pages."""
    if own.office and hasattr(os, "nice"):
        os.nice(_NICENESS)
    return WorkersDesk(own.filed, own.code, own.folder, own.lang, own.review, office=own.office)


def _work(job: Job) -> Response:
    desk = _desk(job.settings)
    if isinstance(desk.shelf, WorkersShelf):
        desk.shelf.shown = job.packs
    visit = Visit(desk, job.query, job.project, job.view, job.body, job.person)
    if job.trial:
        filed = desk.submission(job.trial[0])
        changed = validate(job.trial[1], filed.project.file, fields=filed.project.fields)
        visit = replace(visit, project=desk.trial(filed, changed).id)
    return VIEWS[job.route](visit)


def _warm_up(settings: DeskSettings) -> None:
    _desk(settings)


class Workers:
    """They start with the first long request, and end with the server."""

    def __init__(self, desk: Desk) -> None:
        self._desk = desk
        self._count = min(max(cores() - 1, _FEWEST), _MOST)
        self._pool: Executor | None = None
        self._starting = threading.Lock()

    def warm_up(self) -> None:
        """Starts one now, so that the first report does not wait for it."""
        self._submit(_warm_up, _settings(self._desk))

    async def answer(self, route: str, visit: Visit) -> Response:
        """No thread of the server waits meanwhile."""
        future = await run_in_threadpool(lambda: self._submit(_work, Job.of(route, visit)))
        try:
            response: Response = await asyncio.wrap_future(future)
        except RulesChanged:
            await run_in_threadpool(self._desk.shelf.read_again)
            raise
        except BrokenExecutor:
            cause = tr("The process that was doing this work stopped, perhaps for lack of memory.")
            remedy = tr("Load the page again to see what was saved.")
            raise InputError(Problem(cause, remedy)) from None
        return response

    def _submit(self, work: Callable[[Any], Any], argument: object) -> Future[Any]:
        with self._starting:
            self._pool = self._pool or process_pool(self._count)
            try:
                return self._pool.submit(work, argument)
            except BrokenExecutor:  # A worker was killed, which ends its pool.
                self._pool = process_pool(self._count)
                return self._pool.submit(work, argument)
