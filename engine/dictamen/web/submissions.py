"""The projects on the reviewer's desk, each with the case or the file that holds its decisions.

A request names a submission by its address and a code by its id. Both are looked up among those
that the desk knows, and neither is ever made into a path.
"""

import hashlib
import threading
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from pathlib import Path
from typing import TypeVar

from dictamen.base import data
from dictamen.base.errors import InputError, Problem
from dictamen.base.text import tr
from dictamen.building.check import evaluate_building
from dictamen.cases import submissions as filing
from dictamen.cases.amendments import APPLIED_CODE
from dictamen.cases.case import case_with_id
from dictamen.cases.decisions import decisions_of, record_decisions
from dictamen.cases.earlier_releases import USUAL_CODE as USUAL_CODE
from dictamen.cases.earlier_releases import take_in
from dictamen.cases.history import Person
from dictamen.cases.plans import holder_of_plan
from dictamen.cases.register import Register, data_folder
from dictamen.cases.submissions import ADDRESS_SIZE, Holder, ReceivedFile, StoredSubmission
from dictamen.cases.zips import slug as slug
from dictamen.evaluate.result import Result
from dictamen.evaluate.rulings import Decision
from dictamen.fields import Fields, bundled_fields
from dictamen.packs.model import Pack
from dictamen.project.model import Project
from dictamen.report.context import Context
from dictamen.review.beside import review_beside, review_path, with_rejections
from dictamen.review.decide import apply_review
from dictamen.review.store import add_decisions, read_review
from dictamen.web.codes import CodeShelf

_KEPT_TRIALS = 48
_KEPT_RESULTS, _KEPT_IN_AN_OFFICE = 8, 32

T = TypeVar("T")


class NotFound(InputError):
    def __init__(self) -> None:
        cause = tr("This is not on the workbench.")
        remedy = tr("Open the project again.")
        super().__init__(Problem(cause, remedy))

    def __reduce__(self) -> tuple[type["NotFound"], tuple[()]]:
        """So that a worker process can raise it."""
        return NotFound, ()


def found(thing: T | None) -> T:
    if thing is None:
        raise NotFound
    return thing


@dataclass(frozen=True, eq=False)
class Submission:
    """A project with what holds its decisions. A trial has the submission that it was made `of`."""

    project: Project
    holder: Holder | None
    stored: StoredSubmission | None = None
    of: "Submission | None" = None

    @cached_property
    def id(self) -> str:
        address = found(self.stored).address
        if self.of is None:
            return address
        digest = hashlib.sha256(f"{address}{self.project.sha256}".encode()).hexdigest()
        return "t" + digest[:ADDRESS_SIZE]

    @property
    def review(self) -> Path | None:
        """Its review file, if it was opened from the command line."""
        return self.holder if isinstance(self.holder, Path) else None


def _context_of(
    result: Result, taken: tuple[Decision, ...], beside: tuple[Path, tuple[Decision, ...]] | None
) -> Context:
    """The rejections beside the project count, even where another file takes the decisions."""
    result = apply_review(result, taken)
    return Context(with_rejections(result, *beside) if beside else result)


def _evaluate(project: Project, pack: Pack, stages: tuple[str, ...], strict: bool) -> Result:
    return evaluate_building(project, pack, stages, strict=strict)


class Desk:
    """The register, the codes and the projects that one workbench has open."""

    def __init__(
        self,
        filed: Path | None,
        code: str | None,
        folder: Path | None,
        lang: str,
        review: Path | None,
        *,
        office: bool = False,
    ) -> None:
        """`review` stands in for the file beside the `filed` project."""
        self.folder, self.lang, self.office = data_folder(folder), lang, office
        self.filed = filed.resolve() if filed else None
        self.named_review = review.resolve() if review else None
        self.examples = {path.stem: path for path in sorted(data.EXAMPLES.glob("*.json"))}
        self.not_taken_in: list[Problem] = []
        self._trials: dict[str, tuple[str, Project]] = {}
        self._trying = threading.Lock()
        self._read: dict[str, tuple[int, Project]] = {}
        kept = _KEPT_IN_AN_OFFICE if office else _KEPT_RESULTS
        self._project = lru_cache(2 * kept)(self._read_stored)
        self._evaluated = lru_cache(kept)(_evaluate)
        self._context = lru_cache(kept)(_context_of)
        self._start(code)

    def _start(self, code: str | None) -> None:
        if self.named_review and not self.filed:
            raise InputError(Problem(tr("--review needs a project."), tr("Name it too.")))
        if self.named_review:
            # A mistyped name must not start an empty review, which would drop the rejections.
            read_review(self.named_review)
        self.register = Register(self.folder)
        self.shelf = CodeShelf(self.register)
        named = [self.shelf.adopt(code)] if code else []
        self.code = named[0].id if named else None
        self.not_taken_in = take_in(self.register, named)
        if self.filed:
            self.open_filed()

    @property
    def codes(self) -> dict[str, str]:
        """The name of each, by its id."""
        return self.shelf.names

    @property
    def usual_code(self) -> str:
        """For a new case: the server's own, or else the one last applied to the open cases."""
        applied = self.register.setting(APPLIED_CODE)
        return self.code or (applied if applied in self.codes else USUAL_CODE)

    @property
    def fields(self) -> Fields:
        return self.pack(self.code).fields if self.code else bundled_fields()

    def pack(self, code: str) -> Pack:
        return found(self.shelf.pack(code))

    def adopt(self, folder: Path) -> str:
        """Take in a pack that was just saved, or read one again. Returns its id."""
        return self.shelf.adopt(folder).id

    def code_for(self, example: str) -> str:
        """The code that shares a word with an example's name."""
        words = set(example.split("-"))
        own = (code for code in self.codes if words & set(code.split("-")))
        return next(own, USUAL_CODE)

    def open_filed(self) -> Submission:
        """The project of the command line, as it is on disk now."""
        path = found(self.filed)
        written, file = _last_written(path), ReceivedFile.at(path)
        project = file.project(self.fields, str(path))
        review = self.named_review or review_path(path)
        stored = filing.keep_copy(self.register, review, file, project)
        self._read[stored.address] = written, project
        return Submission(project, review, stored)

    def outdated(self, submission: Submission) -> bool:
        """Whether it is the project of the command line, and its file was saved since."""
        read = self._read.get(submission.id)
        return read is not None and read[0] != _last_written(found(self.filed))

    def receive(self, file: ReceivedFile, code: str, who: Person, into: Holder | None) -> str:
        """Files a project, `into` what a person chose for it if they did. Returns its address."""
        pack = self.pack(code)
        project = file.project(self.fields.joined(pack.fields))
        if isinstance(into, Path):
            return filing.keep_copy(self.register, into, file, project).address
        case = None if into is None else case_with_id(self.register, into)
        # The page's choice of code is for a new case. A resubmission must not change it unasked.
        stored = filing.receive(self.register, file, project, pack, who, case, changes_code=False)
        return stored.address

    def record(
        self,
        submission: Submission,
        made: Sequence[tuple[Decision, str | None]],
        who: Person,
    ) -> None:
        """It returns once they are on disk."""
        holder = found(submission.holder)
        if isinstance(holder, Path):
            add_decisions(holder, made)
        else:
            record_decisions(self.register, holder, made, who)

    def decisions(self, submission: Submission) -> tuple[Decision, ...]:
        """They are read each time, as another tab or program may have added to them."""
        holder = submission.holder
        if isinstance(holder, int):
            return decisions_of(self.register, holder)
        return read_review(holder) if holder and holder.exists() else ()

    def other_reviews(self, of: Submission) -> list[Path]:
        """The review files with decisions on a project of this name that this one lacks."""
        paths = [] if self.office else filing.review_files_named(self.register, of.project.name)
        others = []
        for path in paths:
            with suppress(InputError):  # It was never made, or has been moved.
                if path != of.review and set(read_review(path)) - set(self.decisions(of)):
                    others.append(path)
        return others

    def versions(self, of: Submission) -> list[StoredSubmission]:
        """Every submission that shares this one's decisions, oldest first."""
        return filing.submissions_of(self.register, of.holder) if of.holder else []

    def earlier(self, of: Submission) -> Iterator[Submission]:
        """The other submissions of a project that can still be read, newest first."""
        for stored in reversed(self.versions(of)):
            with suppress(InputError):
                if stored.address != of.id:
                    yield self.submission(stored.address)

    def stored(self, address: str) -> StoredSubmission | None:
        """The submission at an address, or the one that a trial there was made of."""
        filed_address, _ = self._trials.get(address, (address, None))
        stored = filing.submission_at(self.register, filed_address)
        # An office's server writes nothing outside its register.
        return None if self.office and stored and stored.review_file else stored

    def submission(self, address: str) -> Submission:
        trial, stored = self._trials.get(address), found(self.stored(address))
        if stored.address in self._read:
            project = self._read[stored.address][1]
        else:
            project = self._project(stored)
        filed = Submission(project, stored.holder, stored)
        return replace(filed, project=trial[1], of=filed) if trial else filed

    def _read_stored(self, stored: StoredSubmission) -> Project:
        fields = self.fields
        code = case_with_id(self.register, stored.case_id).code if stored.case_id else ""
        if code and (pack := self.shelf.pack(code)):
            fields = fields.joined(pack.fields)
        return filing.received_file(self.register, stored).project(fields)

    def trial(self, of: Submission, project: Project) -> Submission:
        trial = replace(of, project=project, of=of.of or of)
        with self._trying:
            # Those in use go to the end of the queue.
            if of.id in self._trials:
                self._trials[of.id] = self._trials.pop(of.id)
            self._trials.pop(trial.id, None)
            self._trials[trial.id] = found(trial.stored).address, project
            for name in list(self._trials)[:-_KEPT_TRIALS]:
                del self._trials[name]
        return trial

    def context(
        self, submission: Submission, code: str, stages: tuple[str, ...], strict: bool
    ) -> Context:
        others, review = None, submission.review
        if review and review == self.named_review:
            beside = review_beside(str(self.filed))
            if beside and not beside.samefile(review):
                others = beside, read_review(beside)
        result = self._evaluated(submission.project, self.pack(code), stages, strict)
        return self._context(result, self.decisions(submission), others)

    def unlisted(self, project: Project, plan: str = "") -> Submission:
        """A project that no address leads to, with the decisions of its plan's case."""
        return Submission(project, holder_of_plan(self.register, plan))

    def project_of_plan(self, plan: str) -> Project | None:
        """The last submission of the case that a plan belongs to."""
        holder = holder_of_plan(self.register, plan)
        for stored in reversed(filing.submissions_of(self.register, holder) if holder else []):
            with suppress(InputError):
                return self.submission(stored.address).project
        return None


def _last_written(path: Path) -> int:
    """Of a file, or of a folder of sheets. It is 0 if that is gone."""
    try:
        return max(entry.stat().st_mtime_ns for entry in (path, *path.glob("*")))
    except OSError:
        return 0
