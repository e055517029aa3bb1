"""Two ways to read a project for a decision's hash: to the last digit, or as it was filed."""

import math
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any

from dictamen.base.records import Record
from dictamen.evaluate.dataset import Where
from dictamen.evaluate.result import Result
from dictamen.evaluate.rulings import Span
from dictamen.fields import PROJECT
from dictamen.packs.model import Variable

TOLERANCE = 0.005
"""How far a worked-out value may move under a decision, as a share of its greatest size."""
_NOISE = 1e-6
"""What a solver may give in place of zero, in the project's units."""
_DERIVED = "derived"


class ExactReading:
    """Takes the completed project as it is. Releases before 0.3.0 hashed this."""

    def __init__(self, result: Result) -> None:
        self.result = result

    @property
    def design(self) -> Record:
        """All that was filed."""
        return self.result.project.filed.data

    def project(self, paths: Sequence[str]) -> Record:
        """The project, of which the fields at some dotted paths are to be hashed."""
        return self.result.project.data

    def element(self, kind: str, row: int) -> Record:
        """An element's record."""
        return self.result.evaluator.data.frame(kind).records[row]

    def value(self, variable: Variable, row: int, value: Any) -> Any:
        """What to hash for a variable's value on a row of its frame. None is nothing."""
        return _rounded(value)

    def number(self, where: Where, name: str, value: Any) -> Any:
        """What to hash for a number that a check has computed."""
        return _rounded(value)


class FiledReading(ExactReading):
    """Takes what was filed. What the analysis gave is noted in `worked_out`, and is not hashed.

    Another processor or solver gives other last digits, which a hash would take for a change.
    """

    def __init__(self, result: Result) -> None:
        super().__init__(result)
        self.worked_out: dict[str, Span] = {}
        self._is_analysed = result.project.derived is not None

    def project(self, paths: Sequence[str]) -> Record:
        for path in paths if self._is_analysed else ():
            name = path.partition(".")[0]
            completed = self.result.project.data.get(name)
            if isinstance(completed, list):
                self._note_elements(name, path.partition(".")[2])
            else:
                self._note_added(Where(), {name: completed}, self.design, path)
        return self.design

    def element(self, kind: str, row: int) -> Record:
        filed = self._filed(kind, row)
        if self._is_analysed:
            self._note_added(self._where(kind, row), super().element(kind, row), filed)
        return filed

    def value(self, variable: Variable, row: int, value: Any) -> Any:
        if not self._is_analysed or self.is_filed(variable, row):
            return _rounded(value)
        self._note(self._where(variable.frame, row), variable.name, value)
        return None

    def number(self, where: Where, name: str, value: Any) -> Any:
        if not self._is_analysed:
            return _rounded(value)
        self._note(where, name, value)
        return None

    def is_filed(self, variable: Variable, row: int) -> bool:
        """Whether an input's value on a row of its frame was typed."""
        steps = variable.source.path.split(".") if variable.source else [_DERIVED]
        if _DERIVED in steps:
            return False
        owner = self.result.evaluator.data.index(variable.frame, variable.element)[row]
        held: Any = self._filed(variable.element, owner)
        for step in steps:
            if not isinstance(held, Mapping):
                break  # A list or a reference, all of which was typed.
            if step not in held:
                return False
            held = held[step]
        return True

    def _where(self, frame: str, row: int) -> Where:
        return self.result.evaluator.data.places(frame)[row]

    @cached_property
    def _records(self) -> dict[tuple[str, Any, Any], Record]:
        return {
            (kind, record.get("id"), record.get("storey")): record
            for kind, listing in self.result.fields.elements.items()
            if kind != PROJECT
            for record in self.design.get(listing.name, ())
        }

    def _filed(self, kind: str, row: int) -> Record:
        """An element's record as it was filed. That of a pier is its wall's."""
        if kind == PROJECT:
            return self.design
        completed = super().element(kind, row)
        name = completed.get("id")
        return self._records.get((kind, name, completed.get("storey")), {"id": name})

    def _note_elements(self, listing: str, path: str) -> None:
        for kind, field in self.result.fields.elements.items():
            if field.name == listing:
                for row, completed in enumerate(self.result.evaluator.data.frame(kind).records):
                    self._note_added(
                        self._where(kind, row), completed, self._filed(kind, row), path
                    )

    def _note_added(self, where: Where, completed: Record, filed: Record, within: str = "") -> None:
        """Note the fields that the analysis has added to a record, at or under a dotted path."""
        names = [within.partition(".")[0]] if within else completed.keys()
        for name in names:
            if completed.get(name) in (None, filed.get(name)):
                continue
            typed = {path for path, _ in _leaves(filed[name], name)} if name in filed else ()
            for path, value in _leaves(completed[name], name):
                if path not in typed and (not within or f"{path}.".startswith(f"{within}.")):
                    self._note(where, path, value)

    def _note(self, where: Where, name: str, value: Any) -> None:
        """Load cases and piers are taken together, by their envelope. A word counts as 1."""
        if value is None:
            return
        if isinstance(value, str) or not math.isfinite(value):
            name, value = f"{name}={value}", 1
        key = "/".join(filter(None, (where.kind, where.storey, where.element, name)))
        number = float(f"{value:.6g}")
        low, high = self.worked_out.get(key, (number, number))
        self.worked_out[key] = min(low, number), max(high, number)


def _leaves(value: Any, path: str) -> Iterator[tuple[str, Any]]:
    """Each number and word within a record, but for load cases' names, after its dotted path."""
    if isinstance(value, Mapping):
        for name in value.keys() - {"case"}:
            yield from _leaves(value[name], f"{path}.{name}")
    elif isinstance(value, list | tuple):
        for row in value:
            yield from _leaves(row, path)
    else:
        yield path, value


def _rounded(value: Any) -> Any:
    if isinstance(value, float):
        return f"{value:.10g}"
    return value


def agree(judged: Mapping[str, Span], present: Mapping[str, Span]) -> bool:
    """Whether the same values were worked out, each within `TOLERANCE`."""
    return judged.keys() == present.keys() and all(_is_near(judged[k], present[k]) for k in judged)


def _is_near(judged: Span, present: Span) -> bool:
    allowed = TOLERANCE * max(map(abs, judged)) + _NOISE
    return all(abs(then - now) <= allowed for then, now in zip(judged, present, strict=True))
