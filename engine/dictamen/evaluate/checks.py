"""Runs one check. Its outcome holds its rows as columns."""

from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

import numpy as np

from dictamen.base.text import EMPTY, Text
from dictamen.evaluate.binding import binder
from dictamen.evaluate.causes import CODE as CODE
from dictamen.evaluate.causes import (
    FAIL,
    INCONSISTENT,
    MANUAL,
    NOT_APPLICABLE,
    PASS,
    Cause,
    Reason,
)
from dictamen.evaluate.columns import (
    EVERY,
    FAILS,
    NONE,
    UNKNOWN,
    Mask,
    Truth,
    ValueColumn,
    choose,
    choose_cause,
    is_clear,
    meet,
    only_on,
    others,
    truth_of,
    uniform,
)
from dictamen.evaluate.definitions import Preconditions
from dictamen.evaluate.evaluator import Evaluator
from dictamen.evaluate.formulas import Formula
from dictamen.evaluate.piers import subject_of
from dictamen.evaluate.store import Store
from dictamen.fields import PROJECT
from dictamen.formula import tree
from dictamen.formula.kernels import compare
from dictamen.formula.plain import to_text
from dictamen.packs.model import AUDIT_PREFIX, Check, Citation, Program, Variable

_NO_SIDE = ValueColumn(UNKNOWN)


@dataclass(frozen=True, slots=True, eq=False)
class Outcome:
    """The rows of one check. Each column is an array over `frame`, or one value for all its rows.

    `check` is None for a line that no formula makes: an untested precondition (of `variable`), a
    manual clause with no rule, a clause that applies to nothing, or an element with no rule.
    """

    label: Text
    citation: Citation
    frame: str
    status: Any
    """Positions in `STATUSES`."""
    shown: Mask = EVERY
    """The rows that the result lists."""
    cause: Cause = 0
    demand: Any = UNKNOWN
    capacity: Any = UNKNOWN
    ratio: Any = UNKNOWN
    rule: str | None = None
    name: str | None = None
    topic: str | None = None
    note: Text = EMPTY
    check: Check | None = None
    variable: Variable | None = None


class _BoundCheck:
    def __init__(self, program: Program, check: Check) -> None:
        self.check, self.bind = check, binder(program, check.spec.element, check.frame)
        self.frame, self.applies = check.frame, self.bind(check.spec.applies)
        self.inapplicable = self._outcome(check.frame, CODE[NOT_APPLICABLE], NONE)

    def _outcome(self, frame: str, status: Any, shown: Mask, *columns: Any) -> Outcome:
        """`columns` are the cause, the demand, the capacity and the ratio, where it has them."""
        check, spec = self.check, self.check.spec
        named = (spec.rule, spec.name, spec.topic, spec.note, check)
        columns = columns or (0, UNKNOWN, UNKNOWN, UNKNOWN)
        return Outcome(check.label, spec.citation, frame, status, shown, *columns, *named)  # type: ignore[call-arg]

    @cached_property
    def valid(self) -> Preconditions:
        spec = self.check.spec
        return Preconditions(spec.valid, spec.name, spec.citation, self.bind)

    @cached_property
    def parts(self) -> list[Formula]:
        """The demand and the capacity, or else the whole requirement."""
        return [self.bind(part) for part in self.check.sides or [self.check.spec.require]]

    def run(self, store: Store) -> Outcome:
        applies = self.applies.truth(store, EVERY) if store.data.frame(self.frame).size else FAILS
        if applies.false is not EVERY and store.data.has_piers(self.frame):
            applies = only_on(applies, store.data.of_subject(self.frame, subject_of(self.check)))
        if applies.false is EVERY:
            return self.inapplicable
        check, spec, shown = self.check, self.check.spec, others(applies.false)
        if spec.manual:
            # A clause that might apply goes to the reviewer too.
            frame = PROJECT if spec.manual == "project" else spec.element
            return self._outcome(frame, CODE[MANUAL], store.gathered(shown, check.frame, frame))
        broken, untested = self.valid.test(store, applies.true)
        within = is_clear(broken)
        holds, demand, capacity = self._judge(store, meet(applies.true, within))
        cause = store.causes.merge(holds.cause, untested)
        if spec.otherwise != FAIL and holds.false is not NONE:
            cause = choose_cause(holds.false, store.causes.one(self._unmet()), cause)
        cause = choose_cause(
            is_clear(applies.cause), choose_cause(within, cause, broken), applies.cause
        )
        decided = compared = meet(shown, is_clear(cause))
        if spec.otherwise == INCONSISTENT:
            compared = meet(applies.true, is_clear(holds.cause))
        passed = meet(decided, holds.true)
        status = choose(passed, CODE[PASS], CODE[FAIL])
        if decided is not EVERY:
            status = choose(decided, status, store.causes.status_index(cause))
        ratio = UNKNOWN if check.sides is None else _ratio(demand.data, capacity.data, passed)
        return self._outcome(
            check.frame,
            choose(shown, status, CODE[NOT_APPLICABLE]),
            shown,
            cause,
            choose(meet(applies.true, demand.known), demand.data, UNKNOWN),
            choose(compared, capacity.data, UNKNOWN),
            choose(decided, ratio, UNKNOWN),
        )

    def _judge(self, store: Store, active: Mask) -> tuple[Truth, ValueColumn, ValueColumn]:
        """Whether the requirement holds, and its demand and capacity if it has them."""
        require = self.check.spec.require
        if self.check.sides is None or not isinstance(require, tree.Compare):
            return self.parts[0].truth(store, active), _NO_SIDE, _NO_SIDE
        demand, capacity = [side.column(store, active) for side in self.parts]
        holds = compare("<=" if "=" in require.ops[0] else "<", demand.data, capacity.data)
        return truth_of(holds, store.causes.merge(demand.cause, capacity.cause)), demand, capacity

    def _unmet(self) -> Reason:
        """For a check that puts a project out of scope where others fail it."""
        spec = self.check.spec
        code = INCONSISTENT if spec.otherwise == INCONSISTENT else "limit"
        formula = to_text(spec.require).replace(AUDIT_PREFIX, "")
        return Reason(code, "", formula, "", spec.citation.clause, self.check.label)


_bound = lru_cache(maxsize=8192)(_BoundCheck)


def run_check(check: Check, evaluator: Evaluator) -> Outcome:
    """One check's status, demand and capacity on every row. Turn NumPy's warnings off first."""
    return _bound(evaluator.program, check).run(evaluator)


def _ratio(demand: Any, capacity: Any, passed: Mask) -> Any:
    """Demand over capacity: never above 1 on a pass, and unknown where there is no capacity."""
    ratio = demand / capacity
    if (positive := uniform(capacity > 0)) is not EVERY:
        ratio = np.where(positive, ratio, np.where(passed & (demand == 0), 0.0, UNKNOWN))
    if (over := meet(passed, ratio > 1)) is not NONE:  # By no more than the tolerance.
        ratio = choose(over, np.float64(1), ratio)
    return np.maximum(ratio, others(passed))  # At least 1 on a failure, and 0 on a pass.
