"""How many of the code's other limits each trial size breaks, and whether that can be mended."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from dictamen.evaluate.causes import FAIL
from dictamen.evaluate.checks import CODE, Outcome, run_check
from dictamen.evaluate.evaluator import Evaluator
from dictamen.evaluate.result import Result
from dictamen.fields import element_of
from dictamen.formula import tree
from dictamen.packs.model import Check
from dictamen.review.measures import is_strength
from dictamen.review.remedy_inputs import depends_on, reads, remedies_listed
from dictamen.review.remedy_trials import Sweep

WHOLE_ELEMENT = ("length", "thickness")
"""The inputs that make another wall of it, and so never just go with a remedy."""
DEAD_END = 100
"""From this many faults, a size is of no use."""


def count_rows(outcome: Outcome, evaluator: Evaluator, marked: Any) -> Any:
    """For each element, how many of its rows are marked."""
    kind, data = element_of(outcome.frame), evaluator.data
    owners = data.index(outcome.frame, kind)
    counted = owners[np.broadcast_to(marked, owners.shape)]
    return np.bincount(counted, minlength=data.frame(kind).size)


def faults_of(result: Result, evaluator: Evaluator, sweeps: Sequence[Sweep]) -> dict[str, Any]:
    """For each trial, how many limits it fails that its element did not.

    Strengths are left to the check of the whole project, which has the new forces.
    """
    faults = {}
    before = {outcome.check: outcome for outcome in result.outcomes}
    for kind in {sweep.kind for sweep in sweeps}:
        own = [sweep for sweep in sweeps if sweep.kind == kind]
        counts = [len(sweep.options[0]) for sweep in own]
        origins = np.repeat([sweep.row for sweep in own], counts)
        inputs = {sweep.paths: sweep for sweep in own}
        paths = set[str]().union(*inputs)
        faults[kind] = np.zeros(len(origins), int)
        for check in evaluator.program.checks:
            if check.spec.element != kind or check.stage not in result.stages:
                continue
            if check.spec.manual or check.spec.otherwise != FAIL or is_strength(result, check):
                continue
            if not any(reads(check, path) for path in paths):
                continue
            new = _failing(run_check(check, evaluator), evaluator)
            if check in before:
                new &= ~_failing(before[check], result.evaluator)[origins]
            if new.any():
                weight = {tried: _weight(result, check, sweep) for tried, sweep in inputs.items()}
                faults[kind] += new * np.repeat([weight[sweep.paths] for sweep in own], counts)
    return faults


def _weight(result: Result, check: Check, sweep: Sweep) -> int:
    """How many faults a broken limit counts for. What is added has to be within its own limits."""
    if not _is_mendable(result, check, sweep.paths):
        return 100 * DEAD_END
    added = (lever.path for lever in sweep.levers if lever.current is None)
    return DEAD_END if any(reads(check, path) for path in added) else 1


def _is_mendable(result: Result, check: Check, paths: Sequence[str]) -> bool:
    """Whether the side of a limit that some inputs leave alone has a detail that may change."""
    program, tried = (
        result.evaluator.program,
        tuple(f"{path}." for path in (*paths, *WHOLE_ELEMENT)),
    )
    sides = []
    for side in check.sides or (check.spec.require,):
        names = (own.name for own in tree.operands(side) if isinstance(own, tree.Symbol))
        sides.append(tuple(program.variable(check.spec.element, name) for name in names))
    alone = [side for side in sides if not any(depends_on(side, path) for path in paths)]
    details = [own["field"] for own in remedies_listed(result)]
    details = [path for path in details if not f"{path}.".startswith(tried)]
    return any(depends_on(side, path) for side in alone or sides for path in details)


def _failing(outcome: Outcome, evaluator: Evaluator) -> Any:
    return count_rows(outcome, evaluator, outcome.status == CODE[FAIL]) > 0
