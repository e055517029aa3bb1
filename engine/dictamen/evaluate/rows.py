"""The rows of a result: checks, values and assumptions, in the project's units."""

from dataclasses import dataclass, field
from typing import Any

from dictamen.base.text import Text, format_number, tr
from dictamen.evaluate.causes import Reason
from dictamen.evaluate.checks import Outcome
from dictamen.evaluate.dataset import Where
from dictamen.packs.model import Citation, Variable

Plain = float | str | bool


@dataclass(frozen=True, slots=True)
class Amount:
    """A named value with its unit. `value` is None where it is unknown."""

    variable: Variable = field(compare=False, repr=False)
    value: Plain | None
    unit: str

    @property
    def text(self) -> Text:
        """The value as a reader sees it."""
        if self.value is None:
            return Text.same("—")
        if isinstance(self.value, bool):
            return tr("yes") if self.value else tr("no")
        if isinstance(self.value, str):
            return self.variable.choices.get(self.value) or Text.same(self.value)
        return Text.same(f"{format_number(self.value)} {self.unit}".strip())

    @property
    def brief(self) -> Text:
        """`text`, with as few digits as a sentence needs."""
        if isinstance(self.value, float):
            return Text.same(f"{format_number(self.value, 3)} {self.unit}".strip())
        return self.text

    def to_dict(self) -> dict[str, Any]:
        return {"name": self.variable.name, "value": self.value, "unit": self.unit}


@dataclass(frozen=True, slots=True)
class _Placed:
    where: Where
    citation: Citation
    row: int = field(compare=False)
    """The position in the frame, for a derivation."""

    @property
    def element(self) -> str | None:
        return self.where.element

    @property
    def storey(self) -> str | None:
        return self.where.storey

    @property
    def pier(self) -> int | None:
        return self.where.pier

    @property
    def case(self) -> str | None:
        return self.where.case

    @property
    def clause(self) -> str | None:
        return self.citation.clause or None

    def _place(self) -> dict[str, Any]:
        return place_fields(self.where) | citation_fields(self.citation)


def place_fields(where: Where) -> dict[str, Any]:
    fields: dict[str, Any] = {"kind": where.kind, "element": where.element, "storey": where.storey}
    fields["case"] = where.case
    if where.part:
        fields["part"] = where.part
    if where.stretch:
        fields |= {"pier": where.pier, "start": where.stretch[0], "end": where.stretch[1]}
    return fields


def citation_fields(citation: Citation) -> dict[str, Any]:
    lender = {"borrowed_from": citation.borrowed_from} if citation.borrowed_from else {}
    return {"clause": citation.clause or None} | lender


@dataclass(frozen=True, slots=True)
class CheckRow(_Placed):
    """One check of one element, under one load case if it depends on the load."""

    outcome: Outcome = field(compare=False, repr=False)
    status: str
    demand: float | None
    capacity: float | None
    ratio: float | None
    unit: str
    reasons: tuple[Reason, ...]
    beside: tuple[Amount, ...]
    in_tension: bool = False
    """It fails in shear under an axial tension, with which masonry carries none."""

    @property
    def topic(self) -> str | None:
        return self.outcome.topic

    @property
    def label(self) -> Text:
        return self.outcome.label

    def to_dict(self) -> dict[str, Any]:
        return {
            "rule": self.outcome.rule,
            "check": self.outcome.name,
            "topic": self.topic,
            **self._place(),
            "status": self.status,
            "demand": self.demand,
            "capacity": self.capacity,
            "ratio": self.ratio,
            "unit": self.unit,
            **({"reasons": [reason.to_dict() for reason in self.reasons]} if self.reasons else {}),
            **({"beside": [beside.to_dict() for beside in self.beside]} if self.beside else {}),
            **({"in_tension": True} if self.in_tension else {}),
        }


@dataclass(frozen=True, slots=True)
class ValueRow(_Placed):
    """One computed value."""

    amount: Amount

    @property
    def name(self) -> str:
        return self.amount.variable.name

    @property
    def value(self) -> Plain | None:
        return self.amount.value

    @property
    def unit(self) -> str:
        return self.amount.unit

    def to_dict(self) -> dict[str, Any]:
        equation = self.citation.equation or None
        return self._place() | self.amount.to_dict() | {"equation": equation}


@dataclass(frozen=True, slots=True)
class Assumption:
    """A field that was left out, what stood in for it, and where."""

    field: str
    label: Text
    assumed: str
    """The default's formula, or `none` for a list taken to be empty."""
    places: tuple[Where, ...]
    variable: Variable | None = None

    def to_dict(self) -> dict[str, Any]:
        places = dict.fromkeys((place.element, place.storey) for place in self.places)
        return {
            "field": self.field,
            "assumed": self.assumed,
            "kind": self.places[0].kind,
            "elements": [{"element": element, "storey": storey} for element, storey in places],
        }
