"""A letter among the others of its case: its folio, and what became of the earlier observations."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Literal

from dictamen.base.text import Text
from dictamen.evaluate.causes import FAIL, PASS
from dictamen.evaluate.result import Result
from dictamen.evaluate.rulings import STALE
from dictamen.report.audit import is_inconsistent
from dictamen.report.context import Context
from dictamen.report.letter.phrases import heading_of, is_the_offices
from dictamen.report.observations import (
    CHECK,
    DECISION,
    MISSING,
    check_key,
    decision_key,
    observations_of,
)
from dictamen.review.findings import findings_of
from dictamen.review.questions import open_questions

State = Literal["new", "persists", "solved", "unverified"]
"""An `unverified` observation is no longer found, but nothing shows that it was mended."""


@dataclass(frozen=True, slots=True)
class Stated:
    """An observation as a letter gave it. `key` is the same for its cause in any submission."""

    key: str
    number: int
    heading: Text
    state: State = "new"

    def to_dict(self) -> dict[str, Any]:
        heading = {"es": self.heading.es, "en": self.heading.en}
        return {"key": self.key, "number": self.number, "heading": heading, "state": self.state}

    @staticmethod
    def from_dict(stored: Mapping[str, Any]) -> "Stated":
        return Stated(stored["key"], stored["number"], Text.of(stored["heading"]), stored["state"])


@dataclass(frozen=True, slots=True)
class EarlierLetter:
    folio: str
    date: str
    observations: Sequence[Stated] = ()


@dataclass(frozen=True, slots=True)
class Issue:
    """What an office's register knows of a letter. What it leaves blank comes from the project."""

    folio: str = ""
    date: str = ""
    file_number: str = ""
    earlier: EarlierLetter | None = None
    numbers: Mapping[str, int] = field(default_factory=dict)
    states: Mapping[str, State] = field(default_factory=dict)
    permit: Mapping[str, str] = field(default_factory=dict)
    """Any other field of the project's `permit`, such as the owner."""
    next_number: int = 1
    """The least that a new observation takes, as one solved two letters ago keeps its own."""

    def permit_of(self, result: Result) -> dict[str, str]:
        own = {"folio": self.folio, "date": self.date, "file_number": self.file_number}
        given = (*self.permit.items(), *own.items())
        return {**result.project.data.get("permit", {}), **{k: v for k, v in given if v}}


FIRST_LETTER = Issue()


def is_draft(result: Result, issue: Issue = FIRST_LETTER) -> bool:
    """Whether the reviewer still has something to decide or to confirm.

    Observations that the register has given a folio are sent all the same. A pass never is.
    """
    if issue.folio and result.verdict != PASS:
        return False
    return bool(open_questions(result)) or any(map(is_the_offices, findings_of(result)))


def stated(context: Context, issue: Issue = FIRST_LETTER) -> list[Stated]:
    """Every observation of a letter by its number, with those of the earlier one that are gone."""
    before = {own.key: own for own in issue.earlier.observations} if issue.earlier else {}
    numbers = {key: own.number for key, own in before.items()} | dict(issue.numbers)
    free = max(issue.next_number - 1, *numbers.values(), 0) + 1
    said = {}
    for found in observations_of(context):
        if found.key not in numbers:
            numbers[found.key], free = free, free + 1
        was_open = found.key in before and before[found.key].state != "solved"
        state: State = "persists" if was_open else "new"
        said[found.key] = Stated(found.key, numbers[found.key], heading_of(context, found), state)
    for key, own in before.items():
        if key not in said and own.state != "solved":
            state = "solved" if _is_solved(context, key, before) else "unverified"
            said[key] = Stated(key, numbers[key], own.heading, state)
    given = (replace(own, state=issue.states.get(key, own.state)) for key, own in said.items())
    return sorted(given, key=lambda own: own.number)


def _is_solved(context: Context, key: str, before: Mapping[str, Stated]) -> bool:
    """Whether an observation that is no longer found was mended, and not just hidden."""
    result, kind = context.result, key.partition("|")[0]
    if "design" not in result.stages and "existing" not in result.stages:
        return False
    if kind == MISSING:
        return True
    if any(own.state == STALE and decision_key(own) == key for own in result.review):
        return False
    for found in observations_of(context):
        if found.finding is None:
            continue
        is_new, undecided = found.key not in before, found.finding.status != FAIL
        if is_new and is_inconsistent(found.finding.reason):
            return False  # What passes now may rest on the data in doubt.
        if kind != CHECK:
            # What stops a check now may come ahead of what stopped it before.
            hides = is_new and undecided and kind != DECISION
        else:
            checks = {check_key(outcome) for outcome, _ in found.finding.parts}
            same_check = any(f"{key}|".startswith(f"{check}|") for check in checks)
            hides = same_check and (is_new or undecided)
        if hides:
            return False
    return True
