"""Where two codes' capacities part: in a material's value, in a factor, or in the equation.

The first code is run again with the second's materials, and then with its factors too. What is left
of the gap is the equation's. The shares add up, and depend a little on that order.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

import numpy as np

from dictamen.base.units import factor
from dictamen.comparison.alignment import RowFinder
from dictamen.evaluate.checks import run_check
from dictamen.evaluate.columns import ValueColumn, choose, choose_cause, meet, take, uniform
from dictamen.evaluate.evaluation import amount_at
from dictamen.evaluate.evaluator import Evaluator
from dictamen.evaluate.ranking import NO_ROW
from dictamen.evaluate.result import Result
from dictamen.evaluate.rows import Amount, CheckRow
from dictamen.evaluate.store import Stored
from dictamen.packs.model import Check, Variable, needed_by

ROLES = ("material", "factor")
_SAME = 1e-9


@dataclass(frozen=True, slots=True)
class Shares:
    """Parts of the gap, each as a share of the first code's capacity."""

    material: float
    factor: float
    equation: float


class Attribution:
    def __init__(self, base: Result, other: Result) -> None:
        self.base, self.other = base, other
        self._finder = RowFinder(other)
        self._capacities = cache(self._run_again)

    def shares(self, first: CheckRow, second: CheckRow) -> Shares | None:
        """None where a capacity is unknown, at either end or on the way."""
        check = first.outcome.check
        if not (check and first.capacity and second.capacity is not None):
            return None
        if first.unit != second.unit or first.capacity < 0:
            return None
        own = float(take(first.outcome.capacity, first.row))
        materials, factors = (
            float(take(self._capacities(check, ROLES[:count]).data, first.row)) / own
            for count in (1, 2)
        )
        if not np.isfinite([materials, factors]).all():
            return None
        parts = (materials - 1, factors - materials, second.capacity / first.capacity - factors)
        return Shares(*(0.0 if abs(part) < _SAME else part for part in parts))

    def unlike(self, first: CheckRow, role: str) -> Iterator[tuple[Amount, Amount]]:
        """The values of a role that a check reads, and that the two codes do not agree on."""
        assert first.outcome.check is not None
        data, units = self.base.evaluator.data, self.base.project.units
        for own, theirs in self._pairs(first.outcome.check, role):
            row = int(data.index(first.outcome.frame, own.frame)[first.row])
            their_row = self._finder.row(own.frame, data.where(own.frame, row))
            if their_row == NO_ROW:
                continue
            a = amount_at(self.base.evaluator, own, row, units)
            b = amount_at(self.other.evaluator, theirs, their_row, units)
            pair = [entry.value for entry in (a, b) if isinstance(entry.value, float)]
            if len(pair) == 2 and not np.isclose(pair[0], pair[1], rtol=_SAME, atol=0):
                yield a, b

    def _pairs(self, check: Check, role: str) -> Iterator[tuple[Variable, Variable]]:
        names = {name for side in (self.base, self.other) for name in side.code.roles.get(role, ())}
        for own in sorted(needed_by(check.uses), key=lambda variable: variable.name):
            theirs = self.other.evaluator.program.find(own.element, own.name)
            alike = theirs and (theirs.frame, theirs.kind) == (own.frame, own.kind)
            if theirs and alike and own.name in names:
                yield own, theirs

    def _run_again(self, check: Check, roles: tuple[str, ...]) -> ValueColumn:
        base, other = self.base.evaluator, self.other.evaluator
        evaluator = Evaluator(base.program, base.data)
        for own, theirs in (pair for role in roles for pair in self._pairs(check, role)):
            rows = self._finder.rows(own.frame, base.data.places(own.frame))
            if not other.data.frame(own.frame).size:
                continue
            kept, lent = base.store(own).column, other.store(theirs).column.take(rows)
            usable = meet(lent.known, uniform(rows != NO_ROW))
            scale = factor(own.kind, other.program.system, base.program.system)
            numbers = choose(usable, lent.data * scale, kept.data)
            evaluator.stored[own] = Stored(
                ValueColumn(numbers, choose_cause(usable, 0, kept.cause))
            )
        with np.errstate(all="ignore"):
            return ValueColumn(run_check(check, evaluator).capacity)
