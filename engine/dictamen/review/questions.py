"""The checklist as the few questions that a reviewer is asked, each with its clauses underneath."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache

from dictamen.base import data
from dictamen.base.text import EMPTY, Text, tr
from dictamen.base.yamlfile import parse_yaml
from dictamen.evaluate.causes import MANUAL
from dictamen.evaluate.checks import CODE, Outcome
from dictamen.evaluate.result import Result
from dictamen.evaluate.rulings import ACCEPT, STALE
from dictamen.review.authorship import home_of
from dictamen.review.checklist import BLOCKING, EXEMPT, OPEN, REJECTED, SETTLED, Item, checklist_of
from dictamen.review.checklist import SOURCES as _SOURCES

PARTICULAR, CONDITIONS = "particular", "conditions"
GROUPS = {
    BLOCKING: _SOURCES[BLOCKING],
    PARTICULAR: tr("Particular to this building"),
    **_SOURCES,
    CONDITIONS: tr("Conditions of the permit"),
}
"""The headings of the checklist, in order."""
_MOST_SINGLE = 8
"""With more checks than this in no question, they are asked by chapter."""
_CHAPTER = tr("Does the project meet chapter {n}?")


@dataclass(frozen=True, slots=True)
class Subject:
    """What a question is about. One with no words of its own `asks` its single item."""

    id: object
    group: str
    asks: Text = EMPTY
    rank: int = -1
    spelled_out: bool = False


@dataclass(frozen=True, slots=True)
class Question:
    """Items that one look at one document answers. Each keeps its own decision."""

    asks: Text
    group: str
    items: Sequence[Item]
    spelled_out: bool = False
    """Whether it cannot be answered without reading its items."""

    @property
    def state(self) -> str:
        """That of the item which most needs the reviewer."""
        states = {item.state for item in self.items}
        return next((state for state in (STALE, OPEN, REJECTED) if state in states), SETTLED)

    @property
    def pending(self) -> bool:
        return any(item.pending for item in self.items)


@cache
def bundled_subjects() -> Mapping[str, Subject]:
    """The subject of each check or clause that `clauses/questions.yaml` names."""
    path = data.CLAUSES / "questions.yaml"
    subjects: dict[str, Subject] = {}
    for rank, entry in enumerate(parse_yaml(path.read_text("utf-8"), path.name).data):
        group = entry["look_in"]
        if entry.get("particular"):
            group = PARTICULAR
        if entry.get("condition"):
            group = CONDITIONS
        subject = Subject(entry["id"], group, Text.of(entry["asks"]), rank, "spelled_out" in entry)
        subjects |= dict.fromkeys(entry["checks"], subject)
    return subjects


def _listed_subject(result: Result, outcome: Outcome) -> Subject | None:
    if outcome.name:
        return bundled_subjects().get(outcome.name)
    if clause := result.code.catalogue.get(outcome.citation.key):
        return bundled_subjects().get(f"{home_of(clause.place.file).name}:{clause.citation.clause}")
    return None


def _subjects(result: Result) -> dict[Outcome, Subject]:
    """The subject of each manual line that can apply."""
    manual = (outcome for outcome in result.outcomes if outcome.status is CODE[MANUAL])
    listed = {own: _listed_subject(result, own) for own in manual if own not in result.exempt}
    unlisted = {(own.citation.key, own.name) for own, subject in listed.items() if not subject}
    subjects = {}
    for outcome, subject in listed.items():
        if subject is None and len(unlisted) > _MOST_SINGLE:
            subject = _by_chapter(result, outcome)
        subjects[outcome] = subject or Subject((outcome.citation.key, outcome.name), PARTICULAR)
    return subjects


def _by_chapter(result: Result, outcome: Outcome) -> Subject | None:
    """What a code borrows, the audit's questions among it, is still asked one by one."""
    if outcome.citation.borrowed_from or not outcome.citation.clause:
        return None
    clause = result.code.catalogue.get(outcome.citation.key)
    look_in = clause.look_in if clause else "drawings"
    chapter = outcome.citation.clause.partition(".")[0]
    asks = _CHAPTER.format(n=chapter)
    if heading := result.code.catalogue.get(chapter):
        asks = Text.join(" ", (asks, heading.title))
    return Subject((look_in, chapter), look_in, asks, len(bundled_subjects()), True)


def questions_of(result: Result, items: Sequence[Item] | None = None) -> list[Question]:
    """Every question, decided or not, in the order of `GROUPS`."""
    subjects = _subjects(result)
    merged: dict[Subject, list[Item]] = {}
    for item in checklist_of(result) if items is None else items:
        if item.state != EXEMPT:
            alone = Subject(item, PARTICULAR if item.manual else BLOCKING)
            subject = subjects.get(item.line.outcome, alone) if item.manual else alone
            merged.setdefault(subject, []).append(item)
    ordered = sorted(merged, key=lambda subject: (list(GROUPS).index(subject.group), subject.rank))
    return [Question(own.asks, own.group, merged[own], own.spelled_out) for own in ordered]


def open_questions(result: Result) -> int:
    """How many questions on manual clauses await an answer.

    A condition of the permit needs none, unless the review is strict.
    """
    awaited = set()
    for outcome, subject in _subjects(result).items():
        if subject.group == CONDITIONS and not result.strict:
            continue
        if not result.rejected.get(outcome, set()).issuperset(
            result.open_rows(outcome)[0].tolist()
        ):
            awaited.add(subject)
    return len(awaited)


def permit_conditions(result: Result) -> list[Question]:
    """What only the site can show, less what the reviewer has rejected or found not to apply."""
    found = []
    for question in questions_of(result):
        items = [item for item in question.items if _is_still_owed(item)]
        if question.group == CONDITIONS and items:
            found.append(Question(question.asks, CONDITIONS, items))
    return found


def _is_still_owed(item: Item) -> bool:
    if item.pending or item.ruling is None:
        return True
    return item.ruling.decision.decision == ACCEPT
