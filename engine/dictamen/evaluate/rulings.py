"""A reviewer's decisions, and how each stands against a result."""

from dataclasses import asdict, dataclass, field, replace
from pathlib import Path
from typing import Any

from dictamen.evaluate.checks import Outcome

ACCEPT, REJECT, DISMISS, OBSERVATION = "accept", "reject", "not_applicable", "observation"
STANDING, STALE, SUPERSEDED = "standing", "stale", "superseded"


@dataclass(frozen=True, slots=True)
class Target:
    """A clause of a code, narrowed to one check or one element where those are given."""

    code: str
    clause: str
    """The catalogue's key: `5.1.1.f`, or `ntcm-2020:5.1.1.f` if borrowed."""
    check: str | None = None
    kind: str | None = None
    element: str | None = None
    storey: str | None = None


Span = tuple[float, float]


@dataclass(frozen=True, slots=True)
class Basis:
    """What a decision rests on, beside its hashes. Releases before 0.3.0 did not record it."""

    release: str
    base: str
    """The bundled code that the target's code amends, or that code itself."""
    worked_out: tuple[tuple[str, Span], ...] = ()
    """The least and the greatest of each value that the analysis gave, by its place and name."""
    given: tuple[tuple[str, int], ...] = ()
    """For a rejection, how many elements gave each field that it rests on."""

    def to_dict(self) -> dict[str, Any]:
        spans = {name: list(span) for name, span in self.worked_out}
        return asdict(self) | {"worked_out": spans, "given": dict(self.given)}

    @staticmethod
    def from_dict(record: dict[str, Any]) -> "Basis":
        spans = tuple((name, (low, high)) for name, (low, high) in record["worked_out"].items())
        return Basis(record["release"], record["base"], spans, tuple(record["given"].items()))


@dataclass(frozen=True, slots=True)
class Decision:
    """The two hashes tie it to the data filed and to the rule that it judged."""

    id: str
    target: Target
    decision: str
    note: str
    name: str
    date: str
    data_sha256: str
    rule_sha256: str
    basis: Basis | None = None

    def supersedes(self, earlier: "Decision") -> bool:
        """Whether both settle one target, under one code or under amendments of it."""
        if OBSERVATION in (self.decision, earlier.decision):
            return False
        related = self._codes() & earlier._codes()
        return bool(related) and self.target == replace(earlier.target, code=self.target.code)

    def _codes(self) -> set[str]:
        return {self.target.code, self.basis.base} if self.basis else {self.target.code}

    def to_dict(self) -> dict[str, Any]:
        """As the review file has it."""
        record = asdict(replace(self, basis=None))
        del record["basis"]
        if self.basis:
            record["basis"] = self.basis.to_dict()
        return record

    @staticmethod
    def from_dict(record: dict[str, Any]) -> "Decision":
        values: dict[str, Any] = record | {"target": Target(**record["target"])}
        if "basis" in record:
            values["basis"] = Basis.from_dict(record["basis"])
        return Decision(**values)


@dataclass(frozen=True, slots=True)
class Ruling:
    """A decision against one result.

    `changed` says why it is stale: `data`, `rule`, `status` or `element`.
    """

    decision: Decision
    state: str
    changed: tuple[str, ...] = ()
    rows: tuple[tuple[Outcome, int], ...] = field(default=(), compare=False, repr=False)
    """The rows that it is about. Only an observation is about rows that were computed."""

    @property
    def settles(self) -> bool:
        return self.state == STANDING and self.decision.decision in (ACCEPT, DISMISS)

    @property
    def rejects(self) -> bool:
        return self.state == STANDING and self.decision.decision == REJECT

    @property
    def reopens(self) -> bool:
        """A rejection is not lifted by changing the data: someone has to look again."""
        return self.state == STALE and self.decision.decision == REJECT and bool(self.rows)

    def to_dict(self) -> dict[str, Any]:
        decision = replace(self.decision, basis=None).to_dict()
        return decision | {"state": self.state, "changed": list(self.changed)}


@dataclass(frozen=True, slots=True)
class UnusedAcceptances:
    """Standing acceptances in the review file beside a project, which nobody asked to apply."""

    file: Path
    count: int
