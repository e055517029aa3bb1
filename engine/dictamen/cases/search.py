"""Finding cases: by their words, by state, reviewer and deadline, and as likely matches."""

import datetime
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from dictamen.base.errors import InputError, Problem, suggest
from dictamen.base.text import tr
from dictamen.base.words import fold
from dictamen.cases.case import JOINED, OPEN_STATES, SELECT, STATES, Case, case_numbered, words_in
from dictamen.cases.register import Register

OPEN = "open"
"""As a state to filter by: any in which the case still awaits something."""
DEADLINES = {"overdue": -1, "today": 0, "week": 7, "month": 30}
"""The last deadline that each filter admits, in days from today."""

_MOST_WORDS = 12
_CANDIDATES = 15
_MOST_MATCHES = 3
_SHARE_OF_WORDS = 0.6


@dataclass(frozen=True, slots=True)
class Filter:
    """What is left empty admits every case."""

    text: str = ""
    state: str = ""
    reviewer: str = ""
    deadline: str = ""

    def checked(self) -> "Filter":
        """Raises for a state or a deadline that is none of the known ones."""
        for word, known in ((self.state, (OPEN, *STATES)), (self.deadline, DEADLINES)):
            if word and word not in known:
                cause = tr("Cannot use '{w}'.").format(w=word)
                raise InputError(Problem(cause, suggest(word, known)))
        return self


def find_cases(register: Register, asked: Filter, most: int = -1, skip: int = 0) -> list[Case]:
    """The cases with a word that starts with each word of the text.

    They come newest first, or by deadline if that is filtered with no text. Nothing counts or
    sorts all the matches, so a page of them takes about as long in a register of any size.
    """
    source, order = "cases", "cases.id DESC"
    conditions = ["state != ?"]
    values: list[object] = [JOINED]
    if words := words_in(asked.text)[:_MOST_WORDS]:
        source = "case_words CROSS JOIN cases ON cases.id = case_words.rowid"
        order = "case_words.rowid DESC"
        conditions.append("case_words MATCH ?")
        values.append(" ".join(f'"{word}"*' for word in words))
    elif asked.text.strip():
        return []
    if asked.state == OPEN or (asked.deadline in DEADLINES and not asked.state):
        # The plus sign keeps SQLite from an index that would make it sort.
        conditions.append("+state IN (?, ?)")
        values += OPEN_STATES
    elif asked.state:
        conditions.append("state = ?")
        values.append(asked.state)
    if asked.reviewer:
        conditions.append("reviewer = ?")
        values.append(asked.reviewer)
    if asked.deadline in DEADLINES:
        last = datetime.date.today() + datetime.timedelta(DEADLINES[asked.deadline])
        conditions.append("deadline > '' AND deadline <= ?")
        values.append(last.isoformat())
        if not words:
            order = "deadline, cases.id"
    query = (
        f"{SELECT} FROM {source} WHERE {' AND '.join(conditions)} ORDER BY {order} LIMIT ? OFFSET ?"
    )
    return [Case.from_row(row) for row in register.rows(query, *values, most, skip)]


def reviewers(register: Register) -> list[str]:
    """Everyone who has a case or an active account."""
    names = {row["name"] for row in register.rows("SELECT name FROM accounts WHERE is_active")}
    name = ""
    while name := register.value("SELECT min(reviewer) FROM cases WHERE reviewer > ?", name):
        names.add(name)
    return sorted(names, key=fold)


def likely_matches(register: Register, permit: Mapping[str, str], own: Case | None) -> list[Case]:
    """The earlier cases that may be of the same project as `permit`, the likeliest first.

    Two cases that each have a file number of their own are different projects.
    """
    numbered = case_numbered(register, permit["number"]) if permit["number"] else None
    likeness = {case: _likeness(case, permit) for case in _candidates(register, permit)}
    ranked = sorted(filter(likeness.__getitem__, likeness), key=likeness.__getitem__, reverse=True)
    matches = list(dict.fromkeys(filter(None, (numbered, *ranked))))
    if own:
        matches = [case for case in matches if case.id < own.id]
        matches = [case for case in matches if case.is_provisional or own.is_provisional]
    return matches[:_MOST_MATCHES]


def _candidates(register: Register, permit: Mapping[str, str]) -> Iterator[Case]:
    name = words_in(permit["name"])
    # A designer adds words at the end of a name, as in "(corregido)" or "rev 2".
    shortened = (" ".join(name[:length]) for length in range(max(len(name) - 3, 1), len(name) + 1))
    for text in filter(None, (permit["site"], permit["owner"], *shortened)):
        yield from find_cases(register, Filter(text), _CANDIDATES)


def _likeness(case: Case, permit: Mapping[str, str]) -> float:
    """One point each for the same site, owner and name, and part of one for a like name."""
    points = 0.0
    if case.is_plainly_not(permit):
        return points
    for party in ("site", "owner"):
        if permit[party] and fold(permit[party]) == fold(getattr(case, party)):
            points += 1
    ours, theirs = set(words_in(permit["name"])), set(words_in(case.name))
    shared = len(ours & theirs) / max(len(ours | theirs), 1)
    if shared >= _SHARE_OF_WORDS or ours <= theirs or theirs <= ours:
        points += shared
    return points
