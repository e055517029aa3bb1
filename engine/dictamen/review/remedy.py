"""What would pass a failing check, in sizes that exist, confirmed by checking the project again.

A change brings with it the changes that it calls for: a thicker wall needs wider tie columns.
"""

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from dictamen.base.errors import InputError
from dictamen.base.progress import counted, listening
from dictamen.base.text import tr
from dictamen.building.check import evaluate_building
from dictamen.comparison.movement import Move
from dictamen.evaluate.causes import FAIL
from dictamen.evaluate.checks import CODE, Outcome
from dictamen.evaluate.columns import NONE, uniform
from dictamen.evaluate.derive import Step
from dictamen.evaluate.ranking import owners, worst_first
from dictamen.evaluate.result import Result
from dictamen.evaluate.rows import citation_fields, place_fields
from dictamen.fields import element_of
from dictamen.packs.model import needed_by
from dictamen.review.remedy_effects import breaks_of, place_of
from dictamen.review.remedy_faults import WHOLE_ELEMENT
from dictamen.review.remedy_search import MOST_CHECKS, Failure, passing, search
from dictamen.review.remedy_trials import Change, RemedyTrial, changed_project, filed_row
from dictamen.review.subjects import record_ids, shared_reference


@dataclass(frozen=True, slots=True)
class Remedy:
    """`ratio` is the check's worst after the changes, and `breaks` the findings that they bring."""

    changes: tuple[Change, ...]
    """The first is the remedy. Any others have to go with it."""
    ratio: float | None
    breaks: tuple[Move, ...]

    @property
    def fails(self) -> int:
        """How many checks it would make fail."""
        return sum(move.statuses[1] == FAIL for move in self.breaks)

    def to_dict(self) -> dict[str, Any]:
        first, *others = (
            {
                "field": change.lever.path,
                "from": change.lever.current,
                "to": change.option.value,
                "unit": change.lever.unit,
            }
            for change in self.changes
        )
        breaks = [move.to_dict() for move in self.breaks]
        return first | {"with": others, "ratio": self.ratio, "breaks": breaks}


Remedies = dict[Failure, list[Remedy]]
"""An empty list says that the search found nothing, and not that nothing would do."""


def failures_of(result: Result, outcome: Outcome, rows: Any) -> list[Failure]:
    """One for each cause among some failing rows, worst first."""
    kind, data = element_of(outcome.frame), result.evaluator.data
    rows = worst_first(outcome, rows)
    elements = owners(result, outcome)[rows].tolist()
    reference = shared_reference(result, outcome)
    if reference is None:
        return [Failure(outcome, row, data.where(kind, row)) for row in dict.fromkeys(elements)]
    sharers: dict[str | None, list[int]] = {}
    for name, row in zip(record_ids(result, outcome, reference, rows), elements, strict=True):
        sharers.setdefault(name, []).append(row)
    return [
        Failure(outcome, own[0], data.where(kind, own[0]), tuple(own), reference.name)
        for own in sharers.values()
    ]


def failures(result: Result) -> Iterator[Failure]:
    """Every failing check, once for each element, masonry or tie that causes it."""
    for outcome in result.outcomes:
        if outcome.check and uniform(outcome.status == CODE[FAIL]) is not NONE:
            rows, statuses = result.statuses(outcome)
            if len(failing := rows[statuses == CODE[FAIL]]):
                yield from failures_of(result, outcome, failing)


def failures_through(result: Result, steps: Iterable[Step]) -> list[Failure]:
    """The failures, on the elements of some steps, whose checks depend on those steps' values."""
    asked = {(step.variable, step.where.element, step.where.storey) for step in steps}

    def places(failure: Failure) -> set[tuple[str | None, str | None]]:
        rows, data = failure.sharers or (failure.row,), result.evaluator.data
        found = (data.where(failure.where.kind, row) for row in rows)
        return {(where.element, where.storey) for where in found}

    return [
        failure
        for failure in failures(result)
        if any(
            variable in needed_by(failure.check.uses) and (element, storey) in places(failure)
            for variable, element, storey in asked
        )
    ]


def remedies_to_dicts(remedies: Remedies) -> list[dict[str, Any]]:
    return [
        place_fields(failure.where)
        | citation_fields(failure.outcome.citation)
        | {"topic": failure.outcome.topic, "options": [option.to_dict() for option in options]}
        for failure, options in remedies.items()
    ]


def find_remedies(result: Result, wanted: Iterable[Failure] | None = None) -> Remedies:
    """The ways to mend each failure by itself. Each holds with nothing else changed."""
    candidates = search(result, list(failures(result) if wanted is None else wanted))
    found: Remedies = {failure: [] for failure in candidates}
    ways = [(failure, trials) for failure, own in candidates.items() for trials in own.values()]
    for failure, trials in counted(tr("Trying remedies"), ways):
        if remedy := _confirmed(result, failure, trials):
            found[failure].append(remedy)
    return found


def checked_with(result: Result, trials: Collection[RemedyTrial]) -> Result | None:
    """The result of the project with some changes made, or None if they are bad input."""
    try:
        with listening(None):
            return evaluate_building(changed_project(result, trials), result.code, result.stages)
    except InputError:
        return None


def _confirmed(result: Result, failure: Failure, sizes: Sequence[RemedyTrial]) -> Remedy | None:
    """Check the project with the change made, and adjust it until it holds.

    A stiffer wall draws more shear, so a size that passed under the old loads may not do.
    """
    row = filed_row(result, failure.where.kind, failure.row)
    larger = (replace(size, row=row) for size in sizes)
    trial = next(larger, None)
    best: Remedy | None = None
    for _ in range(MOST_CHECKS):
        if trial is None or (again := checked_with(result, [trial])) is None:
            break
        ratio = _ratio(result, failure, again)
        if ratio is None:
            trial = next(larger, None)
            continue
        remedy = Remedy(trial.changes, ratio or None, breaks_of(result, again))
        if best is None or remedy.fails < best.fails:
            best = remedy
        completed = _with_consequences(again, failure, trial, remedy)
        if completed == trial:
            break
        trial = completed
    return best


def _ratio(result: Result, failure: Failure, again: Result) -> float | None:
    """A check's worst ratio on the mended elements, 0 if it has none, or None unless they pass."""
    outcome = next((own for own in again.outcomes if own.check is failure.check), None)
    if outcome is None:
        return None
    kind = failure.where.kind
    mended = {result.evaluator.data.where(kind, row) for row in failure.sharers or (failure.row,)}
    rows = [row for row, where in enumerate(again.evaluator.data.places(kind)) if where in mended]
    passed = passing(outcome, again.evaluator)
    if not rows or not passed[rows].all():
        return None
    worst = np.zeros(len(passed))
    np.fmax.at(worst, owners(again, outcome), outcome.ratio)
    return float(worst[rows].max())


def _with_consequences(
    again: Result, failure: Failure, trial: RemedyTrial, remedy: Remedy
) -> RemedyTrial:
    """A trial, with a change for each check that it made its own element fail."""
    broken = {(move.topic, move.label) for move in remedy.breaks if move.statuses[1] == FAIL}
    consequences = []
    for new in failures(again) if broken else ():
        if (new.outcome.topic, new.outcome.label) not in broken:
            continue
        for row in new.sharers or (new.row,):
            where = again.evaluator.data.where(new.where.kind, row)
            if place_of(where) == place_of(failure.where):
                consequences.append(replace(new, row=row, where=where))
    chosen = {change.lever.path: change for change in trial.changes}
    for ways in search(again, consequences).values():
        details = (own[0] for paths, own in ways.items() if _are_details(paths, trial))
        if way := next(details, None):
            for change in way.changes:
                # An input that changes twice is still told from the value that was filed.
                earlier = chosen.get(change.lever.path, change)
                chosen[change.lever.path] = Change(earlier.lever, change.option)
    return replace(trial, changes=tuple(chosen.values()))


def _are_details(paths: Iterable[str], remedy: RemedyTrial) -> bool:
    """What goes with a remedy neither undoes it nor makes another wall of it."""
    own = f"{remedy.changes[0].lever.path}."
    return not any(f"{path}.".startswith(own) or path in WHOLE_ELEMENT for path in paths)
