"""Takes in what earlier releases kept in the data folder. Their files are only read."""

import hashlib
import os
import re
from collections.abc import Sequence
from datetime import UTC, datetime
from pathlib import Path

from dictamen.base.errors import InputError, Problem
from dictamen.base.files import read_bytes
from dictamen.cases import plans
from dictamen.cases.case import PARTIES, Case, case_numbered, open_case, update
from dictamen.cases.codes import keep_rules
from dictamen.cases.decisions import append_decisions
from dictamen.cases.earlier_filings import Filing, PacksAtHand, Upload, filings_under, merged
from dictamen.cases.history import Person, note
from dictamen.cases.register import Register
from dictamen.cases.submissions import ADDRESS_SIZE, store
from dictamen.packs.model import Pack
from dictamen.review.beside import SUFFIX

USUAL_CODE = "ntcm-2020"
_NAME = re.compile("[a-z0-9-]+-[0-9a-f]{8}")
_DICTAMEN = Person("Dictamen")


def take_in(register: Register, known: Sequence[Pack] = ()) -> list[Problem]:
    """Makes cases of what has not been taken in yet, all at once or not at all.

    Returns the problems of the names that cannot be read, which are tried again next time.
    `known` are codes that the data folder does not hold.
    """
    if not _waiting(register):
        return []
    with register.lock("taking-in"):
        packs = PacksAtHand(register, known)
        usual_code = known[0].id if known else USUAL_CODE
        by_name: dict[str, list[Filing]] = {}
        problems: list[Problem] = []
        for key in _waiting(register):
            try:
                by_name[key] = filings_under(register.folder, key, packs)
            except InputError as error:
                problems += error.problems
        with register.writing():
            plan_marks = _plan_marks(register.folder)
            for filing in merged([filing for own in by_name.values() for filing in own]):
                code = filing.decisions[-1].target.code if filing.decisions else usual_code
                case = _open(register, filing, code)
                if pack := packs.get(code):
                    update(register, case, rules=keep_rules(register, pack))
                _link_plans(register, case, filing, plan_marks)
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


def _open(register: Register, filing: Filing, code: str) -> Case:
    permit = {name: filing.stated(name) for name in ("number", "name", *PARTIES)}
    permit["name"] = permit["name"] or filing.key[:-9].replace("-", " ")
    if permit["number"] and case_numbered(register, permit["number"]):
        permit["number"] = ""  # That case is offered as its likely match.
    case = open_case(register, permit, code, _DICTAMEN)
    for upload in filing.uploads:
        _store(register, case.id, upload)
    append_decisions(register, case.id, filing.decisions)
    counts = {"submissions": len(filing.uploads), "decisions": len(filing.decisions)}
    note(register, case.id, _DICTAMEN, "taken_in", **counts, unplaced=filing.unplaced)
    return case


def _store(register: Register, holder: int | Path, upload: Upload) -> None:
    """Its address stays the one that its file's name starts with."""
    address = upload.path.name[:ADDRESS_SIZE]
    sha256 = upload.project.sha256 if upload.project else address
    received = datetime.fromtimestamp(upload.written, UTC).isoformat(timespec="seconds")
    is_copy = upload.project is not None and "copy_of" in upload.project.data
    store(register, holder, upload.file, upload.key, sha256, received=received, is_copy=is_copy)


def _keep_review_files(register: Register, key: str, filings: list[Filing]) -> None:
    """A review file elsewhere keeps its decisions, and still finds the copies that they judged."""
    for pointer in sorted((register.folder / key).glob("*.where")):
        review = Path(os.fsdecode(read_bytes(pointer)))
        for upload in (upload for filing in filings for upload in filing.uploads):
            _store(register, review, upload)


def _link_plans(
    register: Register, case: Case, filing: Filing, plan_marks: dict[str, set[str]]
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
