"""Issuing a case's letter: it takes the next folio, and is frozen with all that it rests on."""

import datetime
import io
import json
import sqlite3
from collections.abc import Iterable
from dataclasses import dataclass, replace

from dictamen.base.errors import InputError, Problem
from dictamen.base.files import Conflict
from dictamen.base.text import tr
from dictamen.base.version import VERSION
from dictamen.cases import folios
from dictamen.cases.case import APPROVED, AWAITING, IN_REVIEW, PARTIES, Case, case_with_id, update
from dictamen.cases.codes import keep_rules
from dictamen.cases.decisions import decisions_of, unapplied_rejections
from dictamen.cases.history import Person, note
from dictamen.cases.register import Register
from dictamen.cases.reviewed import ReviewedCase
from dictamen.cases.submissions import can_be_answered
from dictamen.document.write import render
from dictamen.evaluate.causes import PASS
from dictamen.evaluate.result import choose_stages
from dictamen.project.axes import as_written
from dictamen.project.jsonfile import dump_json
from dictamen.report.context import Context
from dictamen.report.letter import EarlierLetter, Issue, Stated, is_draft, letter, stated
from dictamen.report.letter_template import filled_letter, load_template
from dictamen.review.store import review_text

DOCUMENT = "letter"
"""The name of a frozen letter's documents, before their endings."""
PROJECT, REVIEW, RESULT = "project.json", "project.review.json", "result.json"


@dataclass(frozen=True, slots=True)
class IssuedLetter:
    id: int
    folio: str
    position: int
    """The number of the submission that it answers."""
    date: str
    issuer: str
    verdict: str
    rules: str
    version: str
    observations: tuple[Stated, ...]

    @staticmethod
    def from_row(row: sqlite3.Row) -> "IssuedLetter":
        columns = {name: row[name] for name in IssuedLetter.__annotations__}
        columns["observations"] = tuple(map(Stated.from_dict, json.loads(row["observations"])))
        return IssuedLetter(**columns)


def letters_of(register: Register, case: Case) -> list[IssuedLetter]:
    """Oldest first."""
    rows = register.rows(
        "SELECT letters.*, position FROM letters "
        "JOIN submissions ON submissions.id = submission_id "
        "WHERE letters.case_id = ? ORDER BY letters.id",
        case.id,
    )
    return list(map(IssuedLetter.from_row, rows))


def frozen_files(register: Register, issued: IssuedLetter) -> dict[str, str]:
    """The hash of each one's content, by its name."""
    query = "SELECT file, content FROM letter_files WHERE letter_id = ? ORDER BY rowid"
    return {row["file"]: row["content"] for row in register.rows(query, issued.id)}


def formats_of(register: Register, issued: IssuedLetter) -> list[str]:
    """Those that it was issued in, such as `pdf`."""
    names = frozen_files(register, issued)
    return [name.partition(".")[2] for name in names if name.startswith(DOCUMENT)]


def next_issue(register: Register, case: Case, position: int | None = None) -> Issue:
    """What the case gives its next letter, but for the folio.

    With the `position` of a submission, the letters on later ones are left out.
    """
    sent = [own for own in letters_of(register, case) if own.position <= (position or own.position)]
    issue = Issue(
        file_number=case.number, permit={party: getattr(case, party) for party in PARTIES}
    )
    if not sent:
        return issue
    last = sent[-1]
    # An observation that was solved, and comes back, has its old number.
    numbers = {own.key: own.number for issued in sent for own in issued.observations}
    return replace(
        issue, earlier=EarlierLetter(last.folio, last.date, last.observations), numbers=numbers
    )


def written_letter(context: Context, issue: Issue, suffix: str, lang: str) -> bytes:
    """In the office's own template, if it is for Word and there is one."""
    if suffix == ".docx" and (template := load_template()):
        return filled_letter(context, template, lang, issue)
    return render(letter(context, issue), suffix, lang)


def issue_letter(
    register: Register, reviewed: ReviewedCase, suffixes: Iterable[str], lang: str, who: Person
) -> IssuedLetter:
    """Issues the letter on a submission, as a PDF and in the other formats asked for.

    The folio is taken in the transaction that stores the documents, so none is skipped or given
    twice, whenever the work stops.
    """
    case, result = reviewed.case, reviewed.result
    context, rules = Context(result, "summary"), keep_rules(register, result.code)
    _require_unchanged(register, reviewed)
    # The search for remedies is the long part. The context keeps it, so it goes before the lock.
    letter(context, next_issue(register, case))
    files = evidence_of(reviewed)
    with register.lock(folios.LOCK):
        today = datetime.date.today()
        number = folios.next_number(register, today.year)
        folio = folios.folio_of(register, number, today.year)
        issue = replace(next_issue(register, case), folio=folio, date=today.isoformat())
        for suffix in dict.fromkeys((".pdf", *suffixes)):
            files[DOCUMENT + suffix] = written_letter(context, issue, suffix, lang)
        observations = [own.to_dict() for own in stated(context, issue)]
        with register.writing():
            _require_unchanged(register, reviewed)
            folios.take(register, number, today.year)
            letter_id = register.insert(
                "letters",
                folio=folio,
                case_id=case.id,
                submission_id=reviewed.submission.id,
                date=issue.date,
                issuer=who.name,
                verdict=result.verdict,
                rules=rules,
                version=VERSION,
                observations=json.dumps(observations),
            )
            for name, content in files.items():
                kept = register.keep(content)
                register.insert("letter_files", letter_id=letter_id, file=name, content=kept)
            if case.code != result.code.id:
                note(register, case.id, who, "code", old=case.code, new=result.code.id)
            note(
                register, case.id, who, "issued", folio=folio, position=reviewed.submission.position
            )
            update(register, case, state=_state_after(reviewed), code=result.code.id, rules=rules)
            return letters_of(register, case)[-1]


def _require_unchanged(register: Register, reviewed: ReviewedCase) -> None:
    """A letter must not leave out what a colleague did while it was being written."""
    case = reviewed.case
    if not can_be_answered(register, reviewed.submission):
        cause = tr("The case has a later submission.")
        raise InputError(Problem(cause, tr("A letter answers the last one.")))
    is_same_case = case_with_id(register, case.id) == case
    if not is_same_case or decisions_of(register, case.id) != reviewed.decisions:
        cause = tr("This case was changed meanwhile.")
        raise Conflict(Problem(cause, tr("No letter was issued. Look at it again.")))


def evidence_of(reviewed: ReviewedCase) -> dict[str, bytes]:
    """The data, the decisions and the result, as `check --review` and `verify` read them."""
    result = reviewed.result
    result.write_json(stream := io.StringIO())
    texts = {
        PROJECT: dump_json(as_written(result.project.filed.data)) + "\n",
        REVIEW: review_text(reviewed.decisions),
        RESULT: stream.getvalue(),
    }
    return {name: text.encode(errors="replace") for name, text in texts.items()}


def _state_after(reviewed: ReviewedCase) -> str:
    """Only a final, passing letter on the applicant's whole design approves a case."""
    result = reviewed.result
    if result.verdict != PASS:
        return AWAITING
    if unapplied_rejections(reviewed.decisions, result):
        return IN_REVIEW
    usual_stages = choose_stages(result.project.filed.data, None)
    is_whole = set(usual_stages) <= set(result.stages) and not result.partial
    if is_whole and not is_draft(result) and not reviewed.submission.is_copy:
        return APPROVED
    return IN_REVIEW
