"""Filing a project in the office's register, and issuing its letter, from files."""

import os
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from dictamen.api.check import CodeSource, load_code
from dictamen.base.errors import InputError, Problem, suggest
from dictamen.base.files import Conflict, write_file
from dictamen.base.text import Text, tr
from dictamen.cases.case import Case, case_with_id, permit_of, require_case
from dictamen.cases.codes import load_case_code
from dictamen.cases.decisions import take_decisions, unapplied_rejections, unreplaced_rejections
from dictamen.cases.history import this_computers_user
from dictamen.cases.letters import (
    DOCUMENT,
    IssuedLetter,
    formats_of,
    frozen_files,
    issue_letter,
    letters_of,
)
from dictamen.cases.register import Register
from dictamen.cases.reviewed import review_case
from dictamen.cases.search import likely_matches
from dictamen.cases.submissions import ReceivedFile, receive
from dictamen.cases.zips import slug
from dictamen.document.write import format_of
from dictamen.fields import bundled_fields
from dictamen.report.letter import is_draft
from dictamen.review.beside import review_beside
from dictamen.review.store import read_review

_MOST_ATTEMPTS = 20


@dataclass(frozen=True, slots=True)
class Filed:
    case: Case
    position: int
    matches: list[Case]
    """The earlier cases that a new one may be a resubmission of."""
    warnings: tuple[Problem, ...]


def add_project(
    register: Register, path: Path, code: CodeSource, number: str | None, review: Path | None
) -> Filed:
    """Files a project, with the decisions of `review` and the rejections in the file beside it."""
    pack, file, who = load_code(code), ReceivedFile.at(path), this_computers_user()
    project = file.project(bundled_fields().joined(pack.fields), str(path))
    decisions = list(read_review(review)) if review else []
    if beside := review_beside(str(path)):
        decisions += [
            own for own in unreplaced_rejections(read_review(beside)) if own not in decisions
        ]
    with register.writing():
        stored = receive(register, file, project, pack, who, number)
        case = case_with_id(register, stored.case_id or 0)
        take_decisions(register, case.id, decisions, who)
    permit, warnings = permit_of(project), project.warnings
    if case.differs_in("owner", permit):
        cause = tr("This submission names {a} as the owner, and its case names {b}.")
        warnings = (Problem(cause.format(a=permit["owner"], b=case.owner)), *warnings)
    matches = likely_matches(register, permit, case) if stored.position == 1 else []
    return Filed(case, stored.position, matches, warnings)


def issue(
    register: Register, number: str, outputs: Sequence[Path], lang: str
) -> tuple[IssuedLetter, list[Text]]:
    """Issues the letter on a case's last submission, in the formats of `outputs`.

    Returns it with what whoever signs it should know.
    """
    suffixes = [format_of(path) for path in outputs]
    require_case(register, number)
    for path in outputs:
        _require_writable(path)
    for _ in range(_MOST_ATTEMPTS - 1):
        with suppress(Conflict):  # The case changed meanwhile: it is read again.
            return _issue(register, number, suffixes, lang)
    return _issue(register, number, suffixes, lang)


def _issue(
    register: Register, number: str, suffixes: Sequence[str], lang: str
) -> tuple[IssuedLetter, list[Text]]:
    case = require_case(register, number)
    reviewed = review_case(register, case, load_case_code(register, case.code, case.rules))
    issued = issue_letter(register, reviewed, suffixes, lang, this_computers_user())
    cautions = []
    if is_draft(reviewed.result):
        cautions.append(tr("The checklist still has undecided items."))
    unapplied = unapplied_rejections(reviewed.decisions, reviewed.result)
    for code in sorted({decision.target.code for decision in unapplied}):
        caution = tr("There are rejections under {c}, which are not applied under this code.")
        cautions.append(caution.format(c=code))
    return issued, cautions


def _require_writable(path: Path) -> None:
    """So that no folio is spent on a letter with nowhere to go."""
    trial = path.with_name(f".{os.urandom(4).hex()}.tmp")
    write_file(trial, b"")
    trial.unlink()
    if path.is_dir():
        cause = tr("The file cannot be written ({e}).").format(e=tr("Is a directory"))
        raise InputError(Problem(cause, tr("Give the output another name."), str(path)))


def letter_with_folio(register: Register, number: str, folio: str) -> IssuedLetter:
    letters = letters_of(register, require_case(register, number))
    for issued in letters:
        if slug(issued.folio) == slug(folio):
            return issued
    cause = tr("Case {n} has no letter {f}.").format(n=number, f=folio)
    raise InputError(Problem(cause, suggest("", (issued.folio for issued in letters))))


def write_letter(register: Register, issued: IssuedLetter, path: Path) -> None:
    """Writes a letter exactly as it was issued."""
    files = frozen_files(register, issued)
    formats = [f".{name}" for name in formats_of(register, issued)]
    content = register.kept(files[DOCUMENT + format_of(path, formats)])
    try:
        write_file(path, content)
    except InputError as error:
        cause = tr("Letter {f} is issued, and is in the register.").format(f=issued.folio)
        remedy = tr("Write it out with --folio {f}.").format(f=issued.folio)
        raise InputError((*error.problems, Problem(cause, remedy))) from None
