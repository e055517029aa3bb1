"""What an applicant sent: each file as it was received, in the case that it belongs to."""

import hashlib
import os
import sqlite3
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path, PureWindowsPath

from dictamen.base.errors import InputError, Problem
from dictamen.base.files import read_bytes
from dictamen.base.text import tr
from dictamen.base.words import loosely, tidy
from dictamen.cases.case import (
    IN_REVIEW,
    PARTIES,
    Case,
    case_numbered,
    case_with_id,
    open_case,
    permit_of,
    update,
)
from dictamen.cases.codes import keep_rules
from dictamen.cases.history import Person, note, now
from dictamen.cases.register import Register
from dictamen.cases.zips import slug, unzipped, zipped
from dictamen.fields import Fields
from dictamen.packs.model import Pack
from dictamen.project.load import project_in, project_in_files
from dictamen.project.model import Project

ADDRESS_SIZE = 16

Holder = int | Path
"""What keeps a submission's decisions: a case, by its id, or a review file."""


@dataclass(frozen=True, slots=True)
class ReceivedFile:
    """A project's file. A folder of CSV files is held as a ZIP archive."""

    name: str
    content: bytes
    is_folder: bool = False
    attachments: Mapping[str, bytes] = field(default_factory=dict)

    @staticmethod
    def at(path: Path) -> "ReceivedFile":
        if not path.is_dir():
            return ReceivedFile(path.name, read_bytes(path))
        from dictamen.sheets.read import csv_files

        sheets = {sheet.name: read_bytes(sheet) for sheet in csv_files(path)}
        return ReceivedFile(path.resolve().name, zipped(sheets), is_folder=True)

    def project(self, fields: Fields, called: str = "") -> Project:
        """Its problems name the file as `called`, if that is given."""
        name = called or PureWindowsPath(self.name).name
        if self.is_folder:
            return project_in_files(unzipped(self.content), name, fields)
        return project_in(self.content, name, fields)


@dataclass(frozen=True, slots=True)
class StoredSubmission:
    """It belongs to a case or, if it was opened from the command line, to a review file."""

    id: int
    address: str
    case_id: int | None
    review_file: Path | None
    project_sha256: str
    file: str
    content: str
    is_folder: bool
    is_copy: bool
    """Whether it was edited in the office, and not sent by the applicant."""
    received: str
    position: int
    """Its number among those of its case, from 1."""

    @staticmethod
    def from_row(row: sqlite3.Row) -> "StoredSubmission":
        columns = {name: row[name] for name in StoredSubmission.__annotations__}
        if columns["review_file"] is not None:
            columns["review_file"] = Path(os.fsdecode(columns["review_file"]))
        return StoredSubmission(**columns)

    @property
    def holder(self) -> Holder:
        return self.review_file or self.case_id or 0


def holder_columns(holder: Holder) -> dict[str, object]:
    if isinstance(holder, Path):
        return {"review_file": os.fsencode(holder)}
    return {"case_id": holder}


def name_key(name: str) -> str:
    """Equal for two spellings of a project's name. Earlier releases named its folder so."""
    digest = hashlib.sha256(loosely(name).encode(errors="replace")).hexdigest()
    return f"{slug(name)}-{digest[:8]}"


def submission_at(register: Register, address: str) -> StoredSubmission | None:
    row = register.row("SELECT * FROM submissions WHERE address = ?", address)
    return None if row is None else StoredSubmission.from_row(row)


def submissions_of(register: Register, holder: Holder) -> list[StoredSubmission]:
    """Oldest first."""
    ((column, value),) = holder_columns(holder).items()
    rows = register.rows(f"SELECT * FROM submissions WHERE {column} = ? ORDER BY position", value)
    return list(map(StoredSubmission.from_row, rows))


def latest_submission(register: Register, case: Case) -> StoredSubmission:
    stored = submissions_of(register, case.id)
    if not stored:
        cause = tr("Case {n} has no submission.").format(n=case.number)
        raise InputError(Problem(cause, tr("Add its project to it first.")))
    return stored[-1]


def can_be_answered(register: Register, stored: StoredSubmission) -> bool:
    """Whether the applicant has sent nothing since. The office's own copies do not count."""
    later = submissions_of(register, stored.holder)[stored.position :]
    return all(own.is_copy for own in later)


def received_file(register: Register, stored: StoredSubmission) -> ReceivedFile:
    return ReceivedFile(stored.file, register.kept(stored.content), bool(stored.is_folder))


def attachments_of(register: Register, stored: StoredSubmission) -> dict[str, str]:
    """The hash of each one's content, by its name."""
    query = "SELECT file, content FROM attachments WHERE submission_id = ? ORDER BY file"
    return {row["file"]: row["content"] for row in register.rows(query, stored.id)}


def review_files_named(register: Register, name: str) -> list[Path]:
    """The review files of the projects of this name that were opened from the command line."""
    query = "SELECT DISTINCT review_file FROM submissions WHERE name_key = ? AND case_id IS NULL"
    return [Path(os.fsdecode(row[0])) for row in register.rows(query, name_key(name))]


def store(
    register: Register,
    holder: Holder,
    file: ReceivedFile,
    key: str,
    project_sha256: str,
    *,
    received: str = "",
    is_copy: bool = False,
) -> StoredSubmission:
    """Adds a submission after the others. Its address is its project's hash, if that is free."""
    with register.writing():
        address = project_sha256[:ADDRESS_SIZE]
        if submission_at(register, address):
            address = os.urandom(ADDRESS_SIZE // 2).hex()
        submission_id = register.insert(
            "submissions",
            **holder_columns(holder),
            address=address,
            name_key=key,
            project_sha256=project_sha256,
            file=PureWindowsPath(file.name).name,
            content=register.keep(file.content),
            is_folder=file.is_folder,
            is_copy=is_copy,
            received=received or now(),
            position=len(submissions_of(register, holder)) + 1,
        )
        for name, content in file.attachments.items():
            kept = register.keep(content)
            register.insert("attachments", submission_id=submission_id, file=name, content=kept)
        return submissions_of(register, holder)[-1]


def keep_copy(
    register: Register, review: Path, file: ReceivedFile, project: Project
) -> StoredSubmission:
    """Of a project whose decisions are in a review file, to set later ones beside it."""
    content = hashlib.sha256(file.content).hexdigest()
    with register.writing():
        for stored in submissions_of(register, review):
            if stored.content == content:
                return stored
        return store(register, review, file, name_key(project.name), project.sha256)


def receive(
    register: Register,
    file: ReceivedFile,
    project: Project,
    pack: Pack,
    who: Person,
    into: Case | str | None = None,
    *,
    changes_code: bool = True,
) -> StoredSubmission:
    """Files a project in its case, which is opened if there is none.

    `into` is the case that a person chose, or its number. Otherwise the project's own file number
    decides, and its name never does. Without `changes_code`, a case keeps the code that it has.
    """
    permit = permit_of(project)
    rules: str | None = keep_rules(register, pack)
    with register.writing():
        case = _case_for(register, permit, into, pack.id, who)
        code = pack.id if changes_code else case.code
        if code != pack.id:
            rules = case.rules
        if repeated := _sent_twice(register, case, file, code):
            return repeated
        key, is_copy = name_key(project.name), "copy_of" in project.data
        stored = store(register, case.id, file, key, project.sha256, is_copy=is_copy)
        note(register, case.id, who, "received", position=stored.position, file=stored.file)
        if case.code != code:
            note(register, case.id, who, "code", old=case.code, new=code)
        learnt = {party: permit[party] for party in PARTIES if not getattr(case, party)}
        if _takes_number(register, case, permit["number"]):
            learnt["number"] = permit["number"]
            details = {"field": "number", "old": case.number, "new": permit["number"]}
            note(register, case.id, who, "edited", **details)
        update(register, case, **learnt, state=IN_REVIEW, code=code, rules=rules)
        return stored


def _case_for(
    register: Register, permit: dict[str, str], into: Case | str | None, code: str, who: Person
) -> Case:
    numbered = case_numbered(register, permit["number"]) if permit["number"] else None
    if into is None:
        if numbered is None:
            return open_case(register, permit, code, who)
        if numbered.is_plainly_not(permit):
            # A designer has reused another house's workbook, and left its number in.
            return open_case(register, permit | {"number": ""}, code, who)
        return numbered
    if isinstance(into, Case):
        into = case_with_id(register, into.id).number
    if not tidy(into):
        raise InputError(Problem(tr("The file number is empty.")))
    chosen = case_numbered(register, into)
    if chosen is None:
        return open_case(register, permit | {"number": tidy(into)}, code, who)
    if numbered and numbered.id != chosen.id and not numbered.is_plainly_not(permit):
        cause = tr("This project has the file number of case {n}, and not that of case {m}.")
        remedy = tr("Check that it is the right file.")
        raise InputError(Problem(cause.format(n=numbered.number, m=chosen.number), remedy))
    return chosen


def _takes_number(register: Register, case: Case, number: str) -> bool:
    """Whether a case that had no number of its own now gets its project's."""
    return bool(number) and case.is_provisional and case_numbered(register, number) is None


def _sent_twice(
    register: Register, case: Case, file: ReceivedFile, code: str
) -> StoredSubmission | None:
    """The last submission, if this is its very file again and no letter has answered it."""
    last = next(reversed(submissions_of(register, case.id)), None)
    if last is None or last.content != hashlib.sha256(file.content).hexdigest():
        return None
    answered = register.value("SELECT 1 FROM letters WHERE submission_id = ?", last.id)
    if answered or case.code != code or case.state != IN_REVIEW:
        return None
    return last
