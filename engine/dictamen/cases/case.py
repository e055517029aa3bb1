"""A case: its file number, its parties, its state and its deadline."""

import datetime
import os
import re
import sqlite3
import unicodedata
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, fields

from dictamen.base.errors import InputError, Problem
from dictamen.base.files import Conflict
from dictamen.base.limits import past_limit
from dictamen.base.text import tr
from dictamen.base.words import fold, loosely, tidy
from dictamen.cases.history import Person, note
from dictamen.cases.register import Register
from dictamen.project.model import Project

IN_REVIEW, AWAITING, APPROVED, CLOSED = "in_review", "awaiting", "approved", "closed"
JOINED = "joined"
"""Of a case whose submissions were moved to another. It stays for its history alone."""
STATES = {
    IN_REVIEW: tr("In review"),
    AWAITING: tr("Awaiting resubmission"),
    APPROVED: tr("Approved"),
    CLOSED: tr("Closed"),
}
OPEN_STATES = (IN_REVIEW, AWAITING)
LABELS = {
    "number": tr("File number"),
    "name": tr("Project", context="the building works"),
    "owner": tr("Owner"),
    "site": tr("Site"),
    "designer": tr("Structural designer"),
    "reviewer": tr("Reviewer"),
    "state": tr("State", context="of a case"),
    "deadline": tr("Deadline"),
}
"""What a person may edit."""
PARTIES = ("owner", "site", "designer")
PROVISIONAL = "SN-"
"""Starts the number of a case that came with none: sin número."""

LONGEST = 300
_SEARCHED = ("number", "name", *PARTIES, "reviewer")
_NO_NUMBER = re.compile(
    "|0+|x+|sn|na|nd|tbd|none|pending|ninguno|pendiente|noaplica|entramite|nuevo"
    "|sin(numero|expediente|asignar)|por(asignar|definir)"
)
"""What applicants write where they have no file number yet, once folded."""
_PARTICLES = {
    "de",
    "del",
    "la",
    "los",
    "y",
    "sr",
    "sra",
    "ing",
    "arq",
    "s",
    "a",
    "c",
    "v",
    "sa",
    "cv",
}
"""Words that say nothing of who an owner is."""
_DASH = re.compile("[\u2010-\u2015\u2212]")


@dataclass(frozen=True, slots=True)
class Case:
    id: int
    address: str
    number: str
    name: str
    owner: str
    site: str
    designer: str
    reviewer: str
    state: str
    deadline: str
    """An ISO date, or empty."""
    code: str
    rules: str | None
    distinct_from_others: bool
    """Whether a person has said that it is none of its likely matches."""
    revision: int
    submissions: int
    letters: int

    @staticmethod
    def from_row(row: sqlite3.Row) -> "Case":
        return Case(*(row[field.name] for field in fields(Case)))

    def differs_in(self, party: str, permit: Mapping[str, str]) -> bool:
        """Whether both name this party, and not the same one."""
        ours, theirs = fold(getattr(self, party)), fold(permit[party])
        return bool(ours and theirs) and ours != theirs

    def is_plainly_not(self, permit: Mapping[str, str]) -> bool:
        """Whether a project has another owner and another site.

        Where either names no site, it is whether the owners' names share no word.
        """
        if not self.differs_in("owner", permit):
            return False
        if self.site and permit["site"]:
            return self.differs_in("site", permit)
        shared = set(words_in(self.owner)) & set(words_in(permit["owner"]))
        return not shared - _PARTICLES

    @property
    def is_provisional(self) -> bool:
        return bool(re.fullmatch(rf"{PROVISIONAL}\d{{4,}}", self.number))

    @property
    def is_overdue(self) -> bool:
        today = datetime.date.today().isoformat()
        return self.state in OPEN_STATES and "" < self.deadline < today


SELECT = (
    "SELECT cases.*, "
    "(SELECT count(*) FROM submissions WHERE case_id = cases.id) AS submissions, "
    "(SELECT count(*) FROM letters WHERE case_id = cases.id) AS letters"
)


def number_key(number: str) -> str:
    """Equal for two spellings of one file number."""
    return _DASH.sub("-", loosely(number))


def permit_of(project: Project) -> dict[str, str]:
    """The project's name, its parties and its file `number`, each empty where it has none."""
    permit = project.data.get("permit", {})
    number = tidy(permit.get("file_number", ""))
    if _NO_NUMBER.fullmatch(fold(number)):
        number = ""
    parties = {party: tidy(permit.get(party, "")) for party in PARTIES}
    return {"number": number, "name": project.name, **parties}


def words_in(text: str) -> list[str]:
    """Its runs of letters and of digits, without letter case or accents."""
    decomposed = unicodedata.normalize("NFKD", tidy(text)).casefold()
    plain = "".join(letter for letter in decomposed if not unicodedata.combining(letter))
    return re.findall(r"[^\W\d_]+|\d+", plain)


def _case_where(register: Register, column: str, value: object) -> Case | None:
    row = register.row(f"{SELECT} FROM cases WHERE {column} = ?", value)
    return None if row is None else Case.from_row(row)


def case_with_id(register: Register, case_id: int) -> Case:
    case = _case_where(register, "id", case_id)
    if case is None:
        raise InputError(Problem(tr("This case is no longer in the register.")))
    return case


def case_at(register: Register, address: str) -> Case | None:
    return _case_where(register, "address", address)


def case_numbered(register: Register, number: str) -> Case | None:
    """The case of that number, or the one that it was joined to."""
    case = _case_where(register, "number_key", number_key(number))
    while case and case.state == JOINED:
        query = (
            "SELECT json_extract(details, '$.address') FROM history WHERE case_id = ? AND kind = ?"
        )
        case = case_at(register, register.value(query, case.id, "joined_to"))
    return case


def require_case(register: Register, number: str) -> Case:
    case = case_numbered(register, number)
    if case is None:
        cause = tr("No case has the number '{n}'.").format(n=number)
        raise InputError(Problem(cause, tr("Find it with 'dictamen cases list --search'.")))
    return case


def open_case(register: Register, permit: Mapping[str, str], code: str, who: Person) -> Case:
    """A new case. It gets a provisional number if `permit` has none."""
    with register.writing():
        number = permit.get("number") or _provisional_number(register)
        case_id = register.insert(
            "cases",
            address=os.urandom(8).hex(),
            number=number,
            number_key=number_key(number),
            name=permit["name"],
            **{party: permit.get(party, "") for party in PARTIES},
            reviewer=who.name if who.account else "",
            state=IN_REVIEW,
            code=code,
        )
        note(register, case_id, who, "opened", number=number)
        return _indexed(register, case_id)


def _provisional_number(register: Register) -> str:
    count = register.counter("cases") + 1
    while case_numbered(register, number := f"{PROVISIONAL}{count:04}"):
        count += 1
    register.advance("cases", count)
    return number


def _indexed(register: Register, case_id: int) -> Case:
    case = case_with_id(register, case_id)
    words = words_in(" ".join(getattr(case, name) for name in _SEARCHED))
    # So that 42 finds 2026/0042.
    words += [word.lstrip("0") for word in words if word.startswith("0")]
    query = "INSERT OR REPLACE INTO case_words (rowid, words) VALUES (?, ?)"
    register.rows(query, case_id, " ".join(words))
    return case


def update(register: Register, case: Case, **columns: object) -> Case:
    """Sets some columns. The caller holds the transaction, and writes the history."""
    if "number" in columns:
        columns["number_key"] = number_key(str(columns["number"]))
    if all(getattr(case, name, None) == value for name, value in columns.items()):
        return case
    assignments = ", ".join(f"{name} = ?" for name in columns)
    query = f"UPDATE cases SET {assignments}, revision = revision + 1 WHERE id = ?"
    register.rows(query, *columns.values(), case.id)
    return _indexed(register, case.id)


def edit_case(register: Register, seen: Case, typed: Mapping[str, str], who: Person) -> Case:
    """Saves what a person changed, unless the case has changed since they saw it."""
    with register.writing():
        case = case_with_id(register, seen.id)
        if case.revision != seen.revision or case.state == JOINED:
            cause = tr("This case was changed meanwhile.")
            raise Conflict(Problem(cause, tr("Load the page again, and repeat your change.")))
        given = {name: tidy(typed[name]) for name in LABELS if name in typed}
        changed = {name: value for name, value in given.items() if value != getattr(case, name)}
        if problems := list(_problems(register, case, changed)):
            raise InputError(problems)
        for name, value in changed.items():
            note(register, case.id, who, "edited", field=name, old=getattr(case, name), new=value)
        return update(register, case, **changed)


def _problems(register: Register, case: Case, changed: Mapping[str, str]) -> Iterator[Problem]:
    for name, value in changed.items():
        label = LABELS[name]
        if len(value) > LONGEST:
            what = tr("The length of “{f}”").format(f=label)
            yield from past_limit(what, str(LONGEST), "", remedy=tr("Shorten it.")).problems
        elif name in ("number", "name") and not value:
            yield Problem(tr("It is empty.", context="a box of a form"), place=label)
        elif name == "state" and value not in STATES:
            yield Problem(tr("Choose one from the list."), place=label)
        elif name == "deadline" and value and not is_date(value):
            yield Problem(tr("Write it as 2026-01-31."), place=label)
        elif name == "number" and _is_taken(register, value, case):
            cause = tr("Another case has this number.")
            remedy = tr("If both are the same project, join this one to it.")
            yield Problem(cause, remedy, place=label)


def _is_taken(register: Register, number: str, case: Case) -> bool:
    other = _case_where(register, "number_key", number_key(number))
    return other is not None and other.id != case.id


def is_date(written: str) -> bool:
    try:
        return datetime.date.fromisoformat(written).isoformat() == written
    except ValueError:
        return False
