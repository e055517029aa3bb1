"""Takes in what earlier releases kept in the data folder. Their files are only read.

They kept everything under a project's name: `NAME/ID-FILE` for each upload, `NAME.review.json` for
the decisions, and `NAME/*.where` for the path of each review file that lay elsewhere.
"""

import hashlib
import os
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime
from functools import cache
from pathlib import Path

from dictamen.base.errors import InputError, Problem
from dictamen.base.files import read_bytes
from dictamen.base.words import fold
from dictamen.building.check import evaluate_building
from dictamen.cases import plans
from dictamen.cases.case import PARTIES, Case, case_numbered, number_key, open_case, permit_of
from dictamen.cases.codes import load_case_code, other_codes
from dictamen.cases.decisions import append_decisions, unreplaced_rejections
from dictamen.cases.history import Person, note
from dictamen.cases.register import Register
from dictamen.cases.submissions import ADDRESS_SIZE, ReceivedFile, store
from dictamen.evaluate.result import Result
from dictamen.evaluate.rulings import REJECT, Decision
from dictamen.fields import Fields, bundled_fields
from dictamen.packs.model import STAGES, Pack
from dictamen.project.model import Project
from dictamen.review.beside import SUFFIX
from dictamen.review.decide import apply_review, is_on_data
from dictamen.review.store import read_review

USUAL_CODE = "ntcm-2020"
NO_DATA = "0" * 64
"""As the hash of what a decision judged, it makes the decision stale on any project."""

_NAME = re.compile("[a-z0-9-]+-[0-9a-f]{8}")
_UPLOADS = "[0-9a-f]" * ADDRESS_SIZE + "-*"
_DICTAMEN = Person("Dictamen")


@dataclass(frozen=True, eq=False)
class _Upload:
    path: Path
    written: float
    project: Project | None
    """None if it can no longer be read."""

    @property
    def key(self) -> str:
        return self.path.parent.name

    @property
    def file(self) -> ReceivedFile:
        return ReceivedFile(self.path.name[ADDRESS_SIZE + 1 :], read_bytes(self.path))

    def stated(self, name: str) -> str:
        return permit_of(self.project)[name] if self.project else ""


@dataclass(eq=False)
class _Filing:
    """What is to become one case."""

    key: str
    uploads: list[_Upload] = field(default_factory=list)
    decisions: list[Decision] = field(default_factory=list)
    unplaced: int = 0

    def stated(self, name: str) -> str:
        """By the last upload that states it."""
        return next(filter(None, (upload.stated(name) for upload in self.uploads[::-1])), "")


def take_in(register: Register, known: Sequence[Pack] = ()) -> list[Problem]:
    """Makes cases of what has not been taken in yet, all at once or not at all.

    Returns the problems of the names that cannot be read, which are tried again next time.
    `known` are codes that the data folder does not hold.
    """
    if not _waiting(register):
        return []
    with register.lock("taking-in"):
        packs = _Packs(register, known)
        by_name: dict[str, list[_Filing]] = {}
        problems: list[Problem] = []
        for key in _waiting(register):
            try:
                by_name[key] = _filings(register.folder, key, packs)
            except InputError as error:
                problems += error.problems
        with register.writing():
            plan_marks = _plan_marks(register.folder)
            for filing in _merged([filing for own in by_name.values() for filing in own]):
                _link_plans(register, _open(register, filing), filing, plan_marks)
            for key, own in by_name.items():
                _keep_review_files(register, key, own)
                register.insert("taken_in", name_key=key)
    return problems


def _waiting(register: Register) -> list[str]:
    names = {entry.name.removesuffix(SUFFIX) for entry in register.folder.iterdir()}
    stored = set(filter(_NAME.fullmatch, names))
    if not stored:
        return []
    return sorted(stored - {row[0] for row in register.rows("SELECT name_key FROM taken_in")})


class _Packs:
    """The codes at hand, each loaded when it is first needed."""

    def __init__(self, register: Register, known: Sequence[Pack]) -> None:
        self.register = register
        self.loaded: dict[str, Pack | None] = {pack.id: pack for pack in known}

    def get(self, code: str) -> Pack | None:
        if code not in self.loaded:
            self.loaded[code] = None
            with suppress(InputError):
                self.loaded[code] = load_case_code(self.register, code)
        return self.loaded[code]

    def fields(self) -> Iterator[Fields]:
        """Those to try a project with: the bundled ones, and then each code's."""
        yield bundled_fields()
        for code in (*self.loaded, *other_codes(self.register)):
            if pack := self.get(code):
                yield pack.fields


def _read(path: Path, packs: _Packs) -> _Upload:
    upload = _Upload(path, path.stat().st_mtime, None)
    file = upload.file
    for fields in packs.fields():
        with suppress(InputError):
            return replace(upload, project=file.project(fields))
    return upload


def _filings(folder: Path, key: str, packs: _Packs) -> list[_Filing]:
    """The cases that one name hides, each with the decisions that may be its own."""
    review = folder / (key + SUFFIX)
    decisions = read_review(review) if review.exists() else ()
    uploads = [_read(path, packs) for path in sorted((folder / key).glob(_UPLOADS))]
    filings = _told_apart(key, sorted(uploads, key=lambda upload: upload.written))
    if len(filings) > 1:
        _place(decisions, filings, packs)
        return filings
    if not filings and not decisions:
        return []
    return [_Filing(key, filings[0].uploads if filings else [], list(decisions))]


def _told_apart(key: str, uploads: list[_Upload]) -> list[_Filing]:
    """By file number. An upload with none joins the one filing that its parties do not rule out."""
    numbered: dict[str, _Filing] = {}
    for upload in uploads:
        if number := upload.stated("number"):
            numbered.setdefault(number_key(number), _Filing(key)).uploads.append(upload)
    filings, unassigned = list(numbered.values()), _Filing(key)
    for upload in uploads:
        if upload.stated("number"):
            continue
        possible = [filing for filing in filings if _may_be_of(upload, filing)]
        if len(possible) == 1:
            possible[0].uploads.append(upload)
        elif possible:
            unassigned.uploads.append(upload)
        else:
            filings.append(_Filing(key, [upload]))
    return [filing for filing in (*filings, unassigned) if filing.uploads]


def _may_be_of(upload: _Upload, filing: _Filing) -> bool:
    """Whether it has no other owner, or where either names none, no other site."""
    for party in ("owner", "site"):
        ours, theirs = fold(upload.stated(party)), fold(filing.stated(party))
        if ours and theirs:
            return ours == theirs
    return True


def _place(decisions: Sequence[Decision], filings: list[_Filing], packs: _Packs) -> None:
    """Gives each decision to the one filing with the data that it judged.

    Where several have those data, or none, each that it may be of gets it: a rejection with its
    force, and anything else stale.
    """

    @cache
    def result_of(upload: _Upload, code: str, stages: tuple[str, ...]) -> Result | None:
        pack = packs.get(code)
        with suppress(InputError):
            if pack and upload.project:
                return apply_review(evaluate_building(upload.project, pack, stages), decisions)
        return None

    for decision in decisions:
        judged = [filing for filing in filings if _was_judged(filing, decision, result_of)]
        is_placed = len(judged) == 1
        for filing in judged or filings:
            if is_placed or decision.decision == REJECT:
                filing.decisions.append(decision)
            else:
                # It goes first, so that it replaces nothing which is the filing's own.
                filing.decisions.insert(0, replace(decision, data_sha256=NO_DATA))
            filing.unplaced += not is_placed


def _was_judged(
    filing: _Filing,
    decision: Decision,
    result_of: Callable[[_Upload, str, tuple[str, ...]], Result | None],
) -> bool:
    results = (
        result_of(upload, decision.target.code, stages)
        for upload in filing.uploads
        for stages in ((), STAGES)
    )
    return any(result is not None and is_on_data(decision, result) for result in results)


def _merged(filings: list[_Filing]) -> list[_Filing]:
    """Oldest first. Names that share a file number and an applicant are one case."""
    for filing in filings:
        filing.uploads.sort(key=lambda upload: upload.written)
    filings.sort(key=lambda filing: filing.uploads[0].written if filing.uploads else 0)
    merged: list[_Filing] = []
    numbered: dict[str, _Filing] = {}
    for filing in filings:
        number = number_key(filing.stated("number"))
        first = numbered.get(number)
        if first is None or not _may_be_of(filing.uploads[-1], first):
            merged.append(replace(filing))
            if number and first is None:
                numbered[number] = merged[-1]
            continue
        first.uploads = sorted(first.uploads + filing.uploads, key=lambda upload: upload.written)
        first.decisions = _combined(first.decisions, filing.decisions)
        first.unplaced += filing.unplaced
    return merged


def _combined(earlier: list[Decision], later: list[Decision]) -> list[Decision]:
    """The decisions of two names. A rejection under one is not replaced from under the other."""
    rejections = unreplaced_rejections(earlier)
    rest = [decision for decision in earlier if decision not in rejections]
    return [*rest, *later, *rejections]


def _open(register: Register, filing: _Filing) -> Case:
    permit = {name: filing.stated(name) for name in ("number", "name", *PARTIES)}
    permit["name"] = permit["name"] or filing.key[:-9].replace("-", " ")
    if permit["number"] and case_numbered(register, permit["number"]):
        permit["number"] = ""  # That case is offered as its likely match.
    code = filing.decisions[-1].target.code if filing.decisions else USUAL_CODE
    case = open_case(register, permit, code, _DICTAMEN)
    for upload in filing.uploads:
        _store(register, case.id, upload)
    append_decisions(register, case.id, filing.decisions)
    counts = {"submissions": len(filing.uploads), "decisions": len(filing.decisions)}
    note(register, case.id, _DICTAMEN, "taken_in", **counts, unplaced=filing.unplaced)
    return case


def _store(register: Register, holder: int | Path, upload: _Upload) -> None:
    """Its address stays the one that its file's name starts with."""
    address = upload.path.name[:ADDRESS_SIZE]
    sha256 = upload.project.sha256 if upload.project else address
    received = datetime.fromtimestamp(upload.written, UTC).isoformat(timespec="seconds")
    store(register, holder, upload.file, upload.key, sha256, received)


def _keep_review_files(register: Register, key: str, filings: list[_Filing]) -> None:
    """A review file elsewhere keeps its decisions, and still finds the copies that they judged."""
    for pointer in sorted((register.folder / key).glob("*.where")):
        review = Path(os.fsdecode(read_bytes(pointer)))
        for upload in (upload for filing in filings for upload in filing.uploads):
            _store(register, review, upload)


def _link_plans(
    register: Register, case: Case, filing: _Filing, plan_marks: dict[str, set[str]]
) -> None:
    """A plan is a case's if it is one of its uploads, or a copy of one."""
    projects = [upload.project for upload in filing.uploads if upload.project]
    marks = {project.file_sha256 for project in projects}
    marks |= {project.sha256[:12] for project in projects}
    for plan, own_marks in plan_marks.items():
        if marks & own_marks:
            plans.link_plan(register, plan, case.id, _DICTAMEN)


def _plan_marks(folder: Path) -> dict[str, set[str]]:
    """For each plan, the hash of its file and that of the project which it is a copy of."""
    marks = {}
    for file in folder.glob(f"{plans.FOLDER}/*/{plans.PROJECT}"):
        content = read_bytes(file)
        origins = re.findall(rb'"copy_of":\s*"(\w+)"', content)
        marks[file.parent.name] = {hashlib.sha256(content).hexdigest(), *map(bytes.decode, origins)}
    return marks
