"""A case's decisions. They are found by the case alone, so they never reach another."""

import json
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

from dictamen.base.errors import InputError, Problem
from dictamen.base.text import tr
from dictamen.cases.case import JOINED, case_with_id, update
from dictamen.cases.history import Person, note
from dictamen.cases.register import Register
from dictamen.evaluate.result import Result
from dictamen.evaluate.rulings import REJECT, Decision
from dictamen.project.companion_files import require_schema
from dictamen.review.store import refuse_rival, review_text


@lru_cache(maxsize=16384)
def _parsed(record: str) -> Decision:
    return Decision.from_dict(json.loads(record))


def decisions_of(register: Register, case_id: int) -> tuple[Decision, ...]:
    """Oldest first, as in a review file."""
    rows = register.rows("SELECT record FROM decisions WHERE case_id = ? ORDER BY id", case_id)
    return tuple(_parsed(row["record"]) for row in rows)


def accounts_behind(register: Register, case_id: int) -> dict[str, str]:
    """The account that made each decision, by the decision's id, where there was one."""
    query = "SELECT record, account FROM decisions WHERE case_id = ? AND account IS NOT NULL"
    return {_parsed(row["record"]).id: row["account"] for row in register.rows(query, case_id)}


def unreplaced_rejections(decisions: Sequence[Decision]) -> list[Decision]:
    """The rejections on whose targets nobody has decided since."""
    return [
        decision
        for position, decision in enumerate(decisions)
        if decision.decision == REJECT
        and not any(later.supersedes(decision) for later in decisions[position + 1 :])
    ]


def unapplied_rejections(decisions: Sequence[Decision], result: Result) -> list[Decision]:
    """Those made under a code that is unrelated to the result's, which leaves them out."""
    applied = {ruling.decision.id for ruling in result.review}
    return [own for own in unreplaced_rejections(decisions) if own.id not in applied]


def append_decisions(
    register: Register, case_id: int, decisions: Sequence[Decision], account: str | None = None
) -> int:
    """Adds those that the case lacks, and returns how many. The caller writes the history."""
    known = {decision.id for decision in decisions_of(register, case_id)}
    new = [decision for decision in decisions if decision.id not in known]
    for decision in new:
        record = json.dumps(decision.to_dict())
        register.insert("decisions", case_id=case_id, account=account, record=record)
    return len(new)


def record_decisions(
    register: Register, case_id: int, made: Sequence[tuple[Decision, str | None]], who: Person
) -> None:
    """Saves all or none. Beside each is the id of the decision that the reviewer saw, if any.

    Where there is an account, its name signs them.
    """
    decisions = [decision for decision, _ in made]
    if who.account:
        decisions = [replace(decision, name=who.name) for decision in decisions]
    else:
        who = Person(decisions[0].name)
    require_schema(json.loads(review_text(decisions)), "review", register.path)
    with register.writing():
        case = case_with_id(register, case_id)
        if case.state == JOINED:
            cause = tr("This case was changed meanwhile.")
            raise InputError(Problem(cause, tr("Load the page again, and repeat your change.")))
        earlier = decisions_of(register, case_id)
        for decision, replaces in made:
            refuse_rival(decision, replaces, earlier)
        append_decisions(register, case_id, decisions, who.account)
        counts = Counter(decision.decision for decision in decisions)
        ids = [decision.id for decision in decisions]
        note(register, case_id, who, "decided", counts=counts, ids=ids)
        if not case.reviewer:
            update(register, case, reviewer=who.name)


def take_decisions(
    register: Register, case_id: int, decisions: Sequence[Decision], who: Person
) -> None:
    """Adds those of a review file, less any that would replace a rejection which it never saw."""
    with register.writing():
        known = {decision.id for decision in decisions}
        rejections = unreplaced_rejections(decisions_of(register, case_id))
        unseen = [rejection for rejection in rejections if rejection.id not in known]
        kept = [made for made in decisions if not any(map(made.supersedes, unseen))]
        if count := append_decisions(register, case_id, kept):
            note(register, case_id, who, "review_file", count=count)
