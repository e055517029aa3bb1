"""What a reviewer has to decide, as one item for each question, by where the answer is found."""

from collections.abc import Container, Iterable
from dataclasses import dataclass

import numpy as np

from dictamen.base.text import tr
from dictamen.evaluate.causes import MANUAL
from dictamen.evaluate.checks import CODE, Outcome
from dictamen.evaluate.columns import take
from dictamen.evaluate.result import Result
from dictamen.evaluate.rows import CheckRow
from dictamen.evaluate.rulings import OBSERVATION, STALE, SUPERSEDED, Ruling, Target
from dictamen.fields import PROJECT
from dictamen.review.decide import DECIDABLE, is_stage_left_out, target_of
from dictamen.review.fingerprint import Rows

OPEN, SETTLED, REJECTED, EXEMPT = "open", "settled", "rejected", "exempt"
BLOCKING = "blocking"

SOURCES = {
    BLOCKING: tr("Awaiting your judgement"),
    "drawings": tr("In the drawings"),
    "calculation": tr("In the calculation report"),
    "tests": tr("In the test reports"),
    "site": tr("On site"),
}
"""Where the reviewer looks. What is `BLOCKING` keeps the verdict incomplete until it is decided."""


@dataclass(frozen=True, slots=True, eq=False)
class Item:
    """A manual check on all its elements, or every check that one reason puts out of scope."""

    line: CheckRow
    """Its first row, which speaks for the rest."""
    rows: Rows
    source: str
    state: str
    """`OPEN`, `STALE`, `SETTLED`, `REJECTED`, or `EXEMPT` where it cannot apply."""
    targets: tuple[Target, ...]
    """What one answer decides."""
    ruling: Ruling | None
    """The decision that explains its state."""

    @property
    def manual(self) -> bool:
        return self.source != BLOCKING

    @property
    def pending(self) -> bool:
        return self.state in (OPEN, STALE)


def checklist_of(result: Result) -> list[Item]:
    """Every item, decided or not, in the order of `SOURCES` and then of the code."""
    questions: dict[object, list[tuple[Outcome, int]]] = {}
    decidable = [CODE[status] for status in DECIDABLE]
    for outcome in result.outcomes:
        rows, statuses = result.statuses(outcome)
        rows = rows[np.isin(statuses, decidable)]
        if len(rows) and not is_stage_left_out(outcome):
            own = questions.setdefault(_question(result, outcome, rows), [])
            own += ((outcome, row) for row in rows.tolist())
    rulings: dict[Outcome, list[Ruling]] = {}
    for ruling in result.review:
        if ruling.state != SUPERSEDED and ruling.decision.decision != OBSERVATION:
            for outcome in dict.fromkeys(outcome for outcome, _ in ruling.rows):
                rulings.setdefault(outcome, []).append(ruling)
    items = [_item(result, tuple(rows), rulings) for rows in questions.values()]
    return sorted(items, key=lambda item: list(SOURCES).index(item.source))


def _question(result: Result, outcome: Outcome, rows: Iterable[int]) -> object:
    """What the outcomes that take one answer have in common."""
    if outcome.status is CODE[MANUAL]:
        return outcome.citation.key, outcome.name
    causes = np.unique(take(outcome.cause, rows)).tolist()
    reasons = (result.evaluator.causes.reasons[cause][0] for cause in causes)
    return frozenset(
        (reason.code, reason.clause, reason.label or reason.name) for reason in reasons
    )


def _item(result: Result, rows: Rows, rulings: dict[Outcome, list[Ruling]]) -> Item:
    first: dict[Outcome, int] = {}
    for outcome, row in rows:
        first.setdefault(outcome, row)
    outcomes = list(first)
    made = [ruling for outcome in outcomes for ruling in rulings.get(outcome, ())]
    state, ruling = _state(result, rows, made)
    targets = [_widest(result, result.check_row(outcome, first[outcome])) for outcome in outcomes]
    if any(_reaches_others(result, target, first) for target in targets):
        # A rejection that was stored on the wide target can only be replaced there.
        rejected = {wide.decision.target for wide in made if wide.rejects or wide.reopens}
        targets = [target for target in targets if target in rejected]
        targets += (target_of(result, result.check_row(*row)) for row in rows)
    # A rejection of one element outlives a wider acceptance, so a new answer replaces it too.
    targets += (
        against.decision.target
        for against in made
        if (against.rejects or against.reopens)
        and "element" not in against.changed
        and all(outcome in first for outcome, _ in against.rows)
    )
    line = result.check_row(*rows[0])
    clause = result.code.catalogue.get(line.citation.key)
    source = clause.look_in if clause else "drawings"
    if line.status != MANUAL:
        source = BLOCKING
    return Item(line, rows, source, state, tuple(dict.fromkeys(targets)), ruling)


def _widest(result: Result, line: CheckRow) -> Target:
    own = target_of(result, line)
    return own if own.kind == PROJECT else Target(own.code, own.clause, own.check)


def _reaches_others(result: Result, target: Target, own: Container[Outcome]) -> bool:
    """A line with no name is decided by its clause, which another item may share."""
    return target.check is None and any(
        outcome.citation.key == target.clause and not is_stage_left_out(outcome)
        for outcome in result.outcomes
        if outcome not in own
    )


def _state(result: Result, rows: Rows, made: list[Ruling]) -> tuple[str, Ruling | None]:
    def last(kept: Iterable[Ruling]) -> Ruling | None:
        return next(reversed(list(kept)), None)

    if rejection := last(ruling for ruling in made if ruling.rejects):
        return REJECTED, rejection
    if reopened := last(ruling for ruling in made if ruling.reopens):
        return STALE, reopened
    if all(row in result.settled.get(outcome, ()) for outcome, row in rows):
        acceptance = last(ruling for ruling in made if ruling.settles)
        if acceptance is None:
            return EXEMPT, None
        return SETTLED, acceptance
    if lapsed := last(ruling for ruling in made if ruling.state == STALE):
        return STALE, lapsed
    return OPEN, None
