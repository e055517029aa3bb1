"""How each of a review's decisions stands against a result."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cached_property

from dictamen.building.check import evaluate_building
from dictamen.evaluate.checks import Outcome
from dictamen.evaluate.result import Result
from dictamen.evaluate.rulings import (
    OBSERVATION,
    REJECT,
    STALE,
    STANDING,
    SUPERSEDED,
    Decision,
    Ruling,
    Target,
)
from dictamen.packs.model import STAGES, Pack
from dictamen.review.earlier_release import EarlierRuling, earlier_ruling
from dictamen.review.fingerprint import has_data_of, rule_hash
from dictamen.review.left_out import leaves_out, stand_in
from dictamen.review.targets import (
    Rows,
    has_element,
    is_stand_in,
    on_every_element,
    rows_of_target,
    stand_in_name,
)

_CLOSED = ("status",)
_MOVED = ("element",)


def base_of(code: Pack) -> str:
    """The id of the bundled code that a pack amends, or its own."""
    return (code.id, *code.ancestors)[-1]


def apply_review(result: Result, decisions: Sequence[Decision]) -> Result:
    """The same result with its rulings. A code and its amendments share their decisions."""
    checked = tuple(outcome for outcome in result.outcomes if not is_stand_in(outcome))
    if len(checked) < len(result.outcomes):
        result = replace(result, outcomes=checked)
    review = _Review(result, [made for made in decisions if _is_on(made, result.code)])
    if lines := review.stand_ins():
        review.result = replace(result, outcomes=(*lines, *checked))
    rulings = review.rulings()
    live = (ruling for ruling in rulings if ruling.settles or ruling.rejects or ruling.reopens)
    answered = {outcome for ruling in live for outcome, _ in ruling.rows}
    idle = set(lines) - answered
    outcomes = tuple(outcome for outcome in review.result.outcomes if outcome not in idle)
    return replace(result, outcomes=outcomes, review=tuple(_without(own, idle) for own in rulings))


def _is_on(decision: Decision, code: Pack) -> bool:
    if decision.target.code in (code.id, *code.ancestors):
        return True
    return decision.basis is not None and decision.basis.base == base_of(code)


def _without(ruling: Ruling, idle: set[Outcome]) -> Ruling:
    if any(outcome in idle for outcome, _ in ruling.rows):
        return Ruling(ruling.decision, ruling.state, _CLOSED)
    return ruling


class _Review:
    """One result with the decisions on its code, oldest first."""

    def __init__(self, result: Result, decisions: Sequence[Decision]) -> None:
        self.result = result
        self.decisions = decisions
        self.rejections = [made for made in decisions if made.decision == REJECT]
        self._stood_for = {stand_in_name(made.target): made.target for made in self.rejections}

    @cached_property
    def every_stage(self) -> Result:
        """The result with no stage left out, so that a rejection made in any of them stands."""
        if self.result.stages == STAGES:
            return self.result
        return evaluate_building(self.result.project, self.result.code, STAGES)

    def subject(self, made: Decision) -> Target:
        """A decision's target under this code. A stand-in's is the check that was rejected."""
        target = self._stood_for.get(str(made.target.check), made.target)
        return replace(target, code=self.result.code.id)

    def stand_ins(self) -> list[Outcome]:
        """A line for each rejection whose check has gone without having been met."""
        lost = (self.subject(made) for made in self.rejections if self._is_lost(made))
        return [stand_in(target) for target in dict.fromkeys(lost)]

    def _is_lost(self, rejection: Decision) -> bool:
        target = self.subject(rejection)
        if rows_of_target(self.result, target, REJECT):
            return False
        if rows_of_target(self.every_stage, target, REJECT):
            return False
        if _successors(self.every_stage, target, ()):
            return False
        if leaves_out(self.result, rejection):
            return True
        # Its own release may still ask what this one no longer does.
        earlier = earlier_ruling(self.every_stage, rejection, self.decisions)
        return earlier is not None and bool(earlier.rows) and earlier.changed != _MOVED

    def rulings(self) -> list[Ruling]:
        """A ruling on each decision, oldest first."""
        decided = [made for made in self.decisions if made.decision != OBSERVATION]
        latest = {self.subject(made): made for made in decided}
        last_word = {self._design(made): made for made in decided}
        later: list[Ruling] = []
        standing: set[Target] = set()
        for made in reversed(self.decisions):
            target = self.subject(made)
            is_replaced = made.decision != OBSERVATION and latest[target] is not made
            # Accepting a mended design does not accept the rejected one, should that come back.
            may_return = made.decision == REJECT and last_word[self._design(made)] is made
            ruling = Ruling(made, SUPERSEDED)
            if not is_replaced:
                ruling = self._in_any_stage(made, later)
            elif may_return and target not in standing:
                returned = self._in_any_stage(made, later)
                if returned.rejects:
                    ruling = returned
            if ruling.settles or ruling.rejects:
                standing.add(target)
            later.append(ruling)
        for position, ruling in enumerate(later):
            later[position] = self._on_renumbered(ruling, later)
        return later[::-1]

    def _design(self, made: Decision) -> tuple[object, ...]:
        """What tells apart the designs on which one target was decided."""
        worked_out = made.basis.worked_out if made.basis else ()
        return self.subject(made), made.data_sha256, made.rule_sha256, worked_out

    def _in_any_stage(self, made: Decision, later: Sequence[Ruling]) -> Ruling:
        ruling = self._ruling(self.result, made, later)
        if ruling.changed == _CLOSED and self.result.stages != STAGES:
            return self._ruling(self.every_stage, made, later)
        return ruling

    def _ruling(self, result: Result, made: Decision, later: Sequence[Ruling]) -> Ruling:
        target = self.subject(made)
        rows = rows_of_target(result, target, made.decision)
        changed = []
        if not has_data_of(made, result, rows):
            changed.append("data")
        has_no_rule = any(is_stand_in(outcome) for outcome, _ in rows)
        if not has_no_rule and made.rule_sha256 != rule_hash(result, target.clause, rows):
            changed.append("rule")
        if not changed and (rows or made.decision == OBSERVATION):
            return Ruling(made, STANDING, (), rows)
        if rows:
            stale = Ruling(made, STALE, tuple(changed), rows)
            return _carried_over(stale, earlier_ruling(result, made, self.decisions), result)
        if made.decision == REJECT and (others := _successors(result, target, later)):
            return Ruling(made, STALE, _MOVED, others)
        return Ruling(made, STALE, _CLOSED)

    def _on_renumbered(self, ruling: Ruling, rulings: Sequence[Ruling]) -> Ruling:
        """A closed rejection, reopened on the other elements that have its manual check undecided.

        Its element's name may have passed to one of them. What is out of scope blocks without this.
        """
        if ruling.changed != _CLOSED or ruling.decision.decision != REJECT:
            return ruling
        target = self.subject(ruling.decision)
        rows = _manual(self.result, _undecided(self.result, target, rulings))
        rows = rows or _manual(self.every_stage, _undecided(self.every_stage, target, rulings))
        if rows:
            return Ruling(ruling.decision, STALE, _MOVED, rows)
        return ruling


def _carried_over(stale: Ruling, earlier: EarlierRuling | None, result: Result) -> Ruling:
    """A decision that stands under its own release stands still, on what it answered there."""
    if earlier is None or earlier.changed in (_CLOSED, _MOVED):
        return stale
    if earlier.changed:
        return replace(stale, changed=earlier.changed)
    rows = stale.rows
    if stale.decision.decision not in (REJECT, OBSERVATION):
        rows = earlier.answered(result, rows)
    if rows:
        return Ruling(stale.decision, STANDING, (), rows)
    return replace(stale, changed=("rule",))


def _successors(result: Result, target: Target, later: Iterable[Ruling]) -> Rows:
    """Where a rejected element is gone: the same check on the others, until it is decided anew.

    Any of them may be that element under another name.
    """
    if has_element(result, target):
        return ()
    return _undecided(result, target, later)


def _undecided(result: Result, target: Target, rulings: Iterable[Ruling]) -> Rows:
    """A target's check on every element, less the rows on which one of some rulings stands."""
    decided = {
        (outcome.check, row)
        for ruling in rulings
        if ruling.settles or ruling.rejects
        for outcome, row in ruling.rows
    }
    rows = rows_of_target(result, on_every_element(target), REJECT)
    return tuple((outcome, row) for outcome, row in rows if (outcome.check, row) not in decided)


def _manual(result: Result, rows: Rows) -> Rows:
    """The rows that are of manual checks which can apply."""
    return tuple(
        (outcome, row)
        for outcome, row in rows
        if outcome.check and outcome.check.spec.manual and outcome not in result.exempt
    )
