"""The rows of one check: its status, its two sides and what stands beside it."""

import math
from functools import cached_property, lru_cache

from dictamen.base.text import Text, format_ratio, told_apart, tr
from dictamen.base.units import unit_of
from dictamen.document.model import Badge, Equation, Inline, joined
from dictamen.evaluate.causes import FAIL, MISSING_DATA, OUT_OF_SCOPE, PASS, STATUSES
from dictamen.evaluate.checks import Outcome
from dictamen.evaluate.columns import take
from dictamen.evaluate.derive import Ref
from dictamen.evaluate.result import Result
from dictamen.fields import element_of
from dictamen.formula.layout import RELATIONS
from dictamen.report.audit import INCONSISTENT, is_inconsistent
from dictamen.report.notation import Notation
from dictamen.report.pages import cite_with_page
from dictamen.report.statuses import STATUS
from dictamen.report.wording import IN_TENSION, NO_CAPACITY, say_reason
from dictamen.report.working.cells import reader, shown
from dictamen.report.working.formulas import Formula, Relation
from dictamen.report.working.steps import Limits, Steps, WorkingDraft
from dictamen.review.measures import is_strength, relation_of

_MARKS = {PASS: "✓", FAIL: "✗"}
_SHORT = {OUT_OF_SCOPE: tr("Outside"), MISSING_DATA: tr("No data")}
_REQUIRED = tr("Required: ")
_FOUND = tr("Found — ")
_RATIO = tr(" Ratio of demand to capacity: ")
_SHARE = tr(" Ratio to the limit: ")


@lru_cache(maxsize=4096)
def badge(status: str, words: str | Text = "") -> Badge:
    """A status in words, or a ratio. Its mark tells a failure without the colour."""
    mark = Text.same(_MARKS.get(status, ""))
    said = Text.same(words) if isinstance(words, str) else words
    return Badge(status, Text.join("\xa0", (mark, said or STATUS[status])))


class Verdicts:
    def __init__(self, result: Result, steps: Steps, outcome: Outcome) -> None:
        self.steps, self.cells, self.outcome = steps, steps.cells, outcome
        self.kind = element_of(outcome.frame)
        self.names = Notation(self.cells.program, self.kind)
        self.check = outcome.check if outcome.check and not outcome.check.spec.manual else None
        self.has_sides = bool(self.check and self.check.sides)
        self.strength = is_strength(result, self.check)
        self.relation = relation_of(result, self.check) if self.check and self.has_sides else ""
        quantity = self.check.kind if self.check else ""
        self.scale, self.unit = self.cells.scale(quantity), unit_of(quantity, self.cells.units)
        columns = (outcome.status, outcome.cause, outcome.demand, outcome.capacity, outcome.ratio)
        self._status, self._cause, self._demand, self._capacity, self._ratio = map(reader, columns)
        self._beside = [
            (v, self.cells.lift(outcome.frame, v.frame)) for v in result.beside(outcome)
        ]
        self._in_tension = result.in_tension(outcome)
        self.source = cite_with_page(result.code, outcome.citation)

    def status(self, at: int) -> str:
        return STATUSES[int(self._status(at))]

    def ratio(self, at: int) -> str | Text:
        """Empty where there is none."""
        if not math.isnan(ratio := self._ratio(at)):
            # A strict limit fails where it is just reached.
            reached = ratio <= 1 and self.status(at) == FAIL
            return tr("at the limit") if reached else format_ratio(ratio)
        if take(self._in_tension, at):
            return IN_TENSION
        return NO_CAPACITY if self.has_sides and self.status(at) == FAIL else ""

    def is_inconsistent(self, at: int) -> bool:
        reasons = self.cells.evaluator.causes.reasons[self._cause(at)]
        return any(map(is_inconsistent, reasons))

    def in_words(self, at: int) -> Badge:
        """The status alone."""
        return badge(self.status(at), INCONSISTENT if self.is_inconsistent(at) else "")

    def badge(self, at: int) -> Badge:
        """For a cell of a table."""
        status = self.status(at)
        if self.is_inconsistent(at):
            return self.in_words(at)
        return badge(status, self.ratio(at) or _SHORT.get(status, ""))

    def sides(self, at: int) -> tuple[str, str]:
        """The demand and the capacity, in the project's units."""
        demand, capacity = self._demand(at) * self.scale, self._capacity(at) * self.scale
        if math.isnan(demand) or math.isnan(capacity):
            return "—" if math.isnan(demand) else shown(demand), "—"
        failed = self.status(at) == FAIL
        return told_apart(demand, capacity) if failed else (shown(demand), shown(capacity))

    def stated(self, at: int) -> tuple[str, str]:
        """The demand and the capacity of a strength; what a limit requires and what is provided."""
        demand, capacity = self.sides(at)
        if self.strength:
            return demand, capacity
        required, provided = (demand, capacity) if self.relation[0] == ">" else (capacity, demand)
        return (
            f"{RELATIONS[self.relation]}\xa0{required}" if required != "—" else required,
            provided,
        )

    def in_a_line(self, at: int, room: float) -> tuple[Inline, list[Ref]]:
        """A decided row for a cell of a table, and the values that its formula reads."""
        assert self.check is not None
        require, where = self.check.spec.require, (self.kind, self.outcome.frame)
        if not self.has_sides:
            return self.found(at) or self.condition, []
        relation = Relation(self.cells, require, *where, self.check.kind, worked=True, room=room)
        return relation.math(at), [ref for side in relation.sides for ref in side.uses(at)]

    def beside(self, at: int) -> list[Ref]:
        if not self._beside:
            return []
        refs = ((variable, lift(at)) for variable, lift in self._beside)
        return [ref for ref in refs if not self.cells.stored(ref[0]).cause(ref[1])]

    def remarks(self, at: int) -> Inline:
        """Why a row has no result, and the values that stand beside its status."""
        if not self._beside and not self._cause(at):
            return ""
        reasons = self.cells.evaluator.causes.reasons[self._cause(at)]
        deciding = (reason for reason in reasons if reason.status == reasons[0].status)
        said = dict.fromkeys(say_reason(limit, self.cells.program, self.kind) for limit in deciding)
        beside = (
            (beside.label, ": ", self.cells.said(beside, row)) for beside, row in self.beside(at)
        )
        return joined("; ", (*said, *beside))

    def found(self, at: int) -> Inline:
        """The facts that decided a check that has no ratio."""
        if self.check is None or self.has_sides or self._cause(at):
            return ""
        facts = self.steps.facts(self.kind, self.outcome.frame).teller(self.check.spec.require)
        return joined("; ", dict.fromkeys(said for said, _ in facts(at)))

    @cached_property
    def condition(self) -> Inline:
        return self.names.condition(self.check.spec.require) if self.check else ""

    @cached_property
    def requirement(self) -> Inline:
        return (_REQUIRED, self.condition) if self.check else ""

    @cached_property
    def _parts(self) -> tuple[Limits, Formula, Relation | None]:
        assert self.check is not None
        spec, where = self.check.spec, (self.kind, self.outcome.frame)
        limits = Limits(
            self.steps.facts(*where), [(limit.when, limit.label) for limit in spec.valid]
        )
        relation = None
        if self.has_sides:
            relation = Relation(self.cells, spec.require, *where, self.check.kind, worked=True)
        return limits, Formula(self.cells, spec.require, *where), relation

    def block(self, at: int, draft: WorkingDraft, notes: list[Inline]) -> Equation:
        """How a row was decided."""
        assert self.check is not None
        (limits, whole, relation), status, math = self._parts, self.status(at), None
        violated = bool(limits.limits) and limits.add(draft, at)
        if relation and status in _MARKS:
            math = relation.math(at)
            draft.needs.append(whole)
        elif not violated:
            facts = self.steps.facts(self.kind, self.outcome.frame)
            if not relation:
                draft.state(_FOUND, facts.teller(self.check.spec.require)(at))
            draft.stopped_by += [] if status in _MARKS else [whole]
        ratio, remarks, words = self.ratio(at), self.remarks(at), self.in_words(at)
        lead = _RATIO if self.strength else _SHARE
        ending = (words, lead, ratio, ".", " ", remarks) if ratio else (words, " ", remarks)
        return Equation(math, self.requirement, self.source, (*draft.remarks, ending, *notes))
