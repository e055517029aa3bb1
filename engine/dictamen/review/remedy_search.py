"""Which sizes of which inputs would pass a failing check, under the loads that it has now.

The rules themselves are the model. Copies of the element, each with one trial size, are evaluated
as the rows of one project, so that a search costs one evaluation of each check that fails.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import combinations, product
from typing import Any

import numpy as np

from dictamen.evaluate.causes import NOT_APPLICABLE, PASS
from dictamen.evaluate.checks import CODE, Outcome, run_check
from dictamen.evaluate.columns import take
from dictamen.evaluate.dataset import Where
from dictamen.evaluate.defaults import doubt_defaults
from dictamen.evaluate.evaluator import Evaluator
from dictamen.evaluate.project_data import ProjectData
from dictamen.evaluate.ranking import owners, worst_first
from dictamen.evaluate.result import Result
from dictamen.fields import PROJECT, element_of
from dictamen.packs.model import Check
from dictamen.review.remedy_faults import DEAD_END, count_rows, faults_of
from dictamen.review.remedy_inputs import (
    KnownSizes,
    Lever,
    Option,
    levers_of,
)
from dictamen.review.remedy_trials import RemedyTrial, Sweep, filed_row, trial_project

MOST_CHECKS = 6
"""How often the project is checked again for one way of mending one finding."""
_PAIRED_LEVERS, _PAIRED_SIZES = 4, 8
"""Where two inputs have to change, this many inputs and this many sizes of each are tried."""
_SIZES_WEIGHED = 24
"""Of the sizes that pass, this many are held against the code's other limits."""
_CASES = 2


@dataclass(frozen=True, slots=True)
class Failure:
    """A check that fails on one element, under any of its load cases."""

    outcome: Outcome
    row: int
    """The element's row."""
    where: Where
    sharers: tuple[int, ...] = ()
    """Where the cause is a masonry or a tie: every element that fails for it."""
    reference: str = ""
    """The field that names that masonry or tie."""

    @property
    def check(self) -> Check:
        assert self.outcome.check is not None
        return self.outcome.check


Candidates = dict[tuple[str, ...], list[RemedyTrial]]
"""For each input, or pair of inputs, the first trials that pass, by how little they break."""
Offered = Callable[[Failure, Lever], Lever | None]
"""Narrows the sizes of a lever for a failure, or rules the lever out."""
_Tried = tuple[tuple[Lever, ...], tuple[Sequence[Option], ...]]
"""One input or two, and for each its size in each trial."""


def passing(outcome: Outcome, evaluator: Evaluator) -> Any:
    """For each element, whether the check is made on it and every row passes."""
    passed = count_rows(outcome, evaluator, outcome.status == CODE[PASS])
    return (passed > 0) & (
        passed == count_rows(outcome, evaluator, outcome.status != CODE[NOT_APPLICABLE])
    )


def _unless_it_replaces(failure: Failure, lever: Lever) -> Lever | None:
    return None if lever.replaces else lever


def search(
    result: Result, failures: Sequence[Failure], offered: Offered = _unless_it_replaces
) -> dict[Failure, Candidates]:
    """Changes of one input, or of two where no single one will do."""
    known: KnownSizes = {}
    levers = {}
    for failure in failures:
        own = (offered(failure, lever) for lever in _levers(result, failure, known))
        levers[failure] = [lever for lever in own if lever]
    singles: dict[Failure, list[_Tried]] = {
        failure: [((lever,), (lever.options,)) for lever in own] for failure, own in levers.items()
    }
    found, least_ratios = _screen(result, singles)
    pairs = {
        failure: list(_pairs_to_try(own, found[failure], least_ratios[failure]))
        for failure, own in levers.items()
    }
    for failure, paired in _screen(result, pairs)[0].items():
        for paths, trials in paired.items():
            if not trials[0].dead_end or not found[failure]:
                found[failure][paths] = trials
    return found


def _pairs_to_try(
    levers: Sequence[Lever], alone: Candidates, least_ratios: Sequence[float]
) -> Iterator[_Tried]:
    """The most helpful inputs two by two, if none will do alone.

    Steel that passes, but is more than this wall may take, is tried with each other input.
    """
    for trials in alone.values():
        (change,) = trials[0].changes
        if trials[0].dead_end and change.lever.current is None:
            steel = replace(change.lever, options=[trial.changes[0].option for trial in trials])
            yield from (_pair(steel, other) for other in levers if other.current is not None)
    if all(trials[0].dead_end for trials in alone.values()):
        helpful = _most_helpful(levers, least_ratios)
        yield from (_pair(first, second) for first, second in combinations(helpful, 2))


def _most_helpful(levers: Sequence[Lever], least_ratios: Sequence[float]) -> list[Lever]:
    """The few levers that came nearest to passing, in the pack's order."""
    nearest = np.argsort(least_ratios, kind="stable")[:_PAIRED_LEVERS]
    return [levers[at] for at in sorted(nearest.tolist())]


def _levers(result: Result, failure: Failure, known: KnownSizes) -> list[Lever]:
    """What one masonry or tie causes is mended in that masonry or tie."""
    groups = {field.parent for field in result.fields.elements.values()}
    if failure.where.kind in (PROJECT, *groups):
        return []
    return [
        lever
        for lever in levers_of(result, failure.check, failure.row, known)
        if failure.reference in ("", lever.located.steps[0].name)
    ]


def _sizes_in_a_pair(lever: Lever) -> int:
    if lever.current is None:
        return len(lever.options)
    return min(len(lever.options), _PAIRED_SIZES)


def _pair(first: Lever, second: Lever) -> _Tried:
    """Two inputs' sizes, from the least that both change."""
    counts = map(_sizes_in_a_pair, (first, second))
    ranks = sorted(product(*map(range, counts)), key=sum)
    options = [first.options[at] for at, _ in ranks], [second.options[at] for _, at in ranks]
    return (first, second), options


def _worst_cases(result: Result, failure: Failure) -> dict[str, list[Any]]:
    """An element's load cases with the worst ratios and the greatest demands, to try sizes on."""
    outcome, data = failure.outcome, result.evaluator.data
    listed = result.fields.list_of(outcome.frame)
    if listed is None or listed.field.key != "case":
        return {}
    rows = worst_first(outcome, np.flatnonzero(owners(result, outcome) == failure.row))
    demands = np.broadcast_to(np.nan_to_num(take(outcome.demand, rows)), rows.shape)
    greatest = rows[np.argsort(-np.abs(demands), kind="stable")]
    kept = {*rows[:_CASES].tolist(), *greatest[:_CASES].tolist()}
    return {listed.field.name: [data.frame(outcome.frame).records[row] for row in sorted(kept)]}


def _evaluator(result: Result, sweeps: Iterable[Sweep]) -> tuple[Evaluator, list[slice]]:
    """Of a project whose elements are the trials, with each sweep's rows."""
    project, rows = trial_project(result, sweeps)
    program = result.evaluator.program
    return Evaluator(program, ProjectData(project, program.system)), rows


@np.errstate(all="ignore")
def _screen(
    result: Result,
    asked: Mapping[Failure, Sequence[_Tried]],
) -> tuple[dict[Failure, Candidates], dict[Failure, list[float]]]:
    """The trials that pass for each failure, and the least ratio that each of its sweeps gives."""
    by_check: dict[Check, list[tuple[Failure, Sweep]]] = {}
    for failure, own in asked.items():
        kind, shared = failure.where.kind, bool(failure.sharers)
        cases = _worst_cases(result, failure) if own else {}
        for levers, options in own:
            sweep = Sweep(kind, failure.row, levers, options, shared, cases)
            by_check.setdefault(failure.check, []).append((failure, sweep))
    least_ratios: dict[Failure, list[float]] = {failure: [] for failure in asked}
    useful = []
    for check, sweeps in by_check.items():
        evaluator, rows = _evaluator(result, (sweep for _, sweep in sweeps))
        (outcome,) = doubt_defaults([run_check(check, evaluator)], evaluator)
        passed, ratios = passing(outcome, evaluator), _ratios(outcome, evaluator)
        for (failure, sweep), trials in zip(sweeps, rows, strict=True):
            least_ratios[failure].append(float(ratios[trials].min()))
            if able := np.flatnonzero(passed[trials]).tolist():
                useful.append((failure, sweep.only(able if sweep.adds else able[:_SIZES_WEIGHED])))
    return {failure: {} for failure in asked} | _ranked(result, useful), least_ratios


def _ratios(outcome: Outcome, evaluator: Evaluator) -> Any:
    """Each element's worst ratio. It is infinite where a row has none."""
    kind, data = element_of(outcome.frame), evaluator.data
    worst = np.zeros(data.frame(kind).size)
    np.maximum.at(worst, data.index(outcome.frame, kind), np.nan_to_num(outcome.ratio, nan=np.inf))
    return worst


def _ranked(result: Result, useful: Sequence[tuple[Failure, Sweep]]) -> dict[Failure, Candidates]:
    """Sweeps whose trials all pass, and their trials, by how few limits they break."""
    if not useful:
        return {}
    sweeps = [_on_the_whole_wall(result, sweep) for _, sweep in useful]
    evaluator, rows = _evaluator(result, sweeps)
    faults = faults_of(result, evaluator, sweeps)
    ways = []
    for (failure, sweep), own in zip(useful, rows, strict=True):
        broken = faults[sweep.kind][own]
        # Steel that passes the shear and is under the code's least amount is not the size to offer.
        best = np.argsort(broken, kind="stable")[:MOST_CHECKS].tolist()
        trials = [replace(sweep.trial(at), dead_end=broken[at] >= DEAD_END) for at in best]
        ways.append((broken[best[0]], failure, sweep, trials))
    found: dict[Failure, Candidates] = {}
    for _, failure, sweep, trials in sorted(ways, key=lambda way: way[0]):
        found.setdefault(failure, {})[sweep.paths] = trials
    return found


def _on_the_whole_wall(result: Result, sweep: Sweep) -> Sweep:
    """A pier is checked for its strength, and the wall that it is in for the limits."""
    row = filed_row(result, sweep.kind, sweep.row)
    if row == sweep.row or "length" in sweep.paths:
        return sweep
    return replace(sweep, row=row, lists={})
