"""One project under several codes, lined up by element and topic."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from dictamen.base.text import Text
from dictamen.comparison.alignment import RowFinder
from dictamen.comparison.storeys import StoreyStrength, storey_strengths
from dictamen.evaluate.causes import FAIL, NOT_APPLICABLE, PASS
from dictamen.evaluate.checks import Outcome
from dictamen.evaluate.columns import take
from dictamen.evaluate.dataset import Where
from dictamen.evaluate.ranking import NO_ROW, Worst, computed, severities, worst_by_element
from dictamen.evaluate.result import FORMAT, Result
from dictamen.evaluate.rows import CheckRow, citation_fields, place_fields
from dictamen.fields import element_of

_SAME = 1e-9


@dataclass(frozen=True, slots=True)
class Entry:
    """One code's answer. `status` is that of its `worst` row, and `row` is in the line's case."""

    status: str
    row: CheckRow | None = None
    worst: CheckRow | None = None

    @property
    def capacity(self) -> float | None:
        return self.row.capacity if self.row else None


@dataclass(frozen=True, slots=True)
class ComparedElement:
    """One element under one topic, in the load case that is worst under any code.

    A code that lacks the topic has None for its entry.
    """

    where: Where
    element_row: int
    """Its position in `Comparison.elements`."""
    topic: str
    entries: tuple[Entry | None, ...]

    @property
    def statuses(self) -> set[str]:
        return {entry.status for entry in self.entries if entry}

    @property
    def differs(self) -> bool:
        """Whether the verdicts differ. A check that does not apply is no objection."""
        return len({PASS if status == NOT_APPLICABLE else status for status in self.statuses}) > 1

    @property
    def base(self) -> int:
        """The first code that has the topic, against which the others are measured."""
        return next(position for position, entry in enumerate(self.entries) if entry)

    def difference(self, position: int) -> tuple[float | None, float | None]:
        """A code's capacity less that of the base, and the same as a share of the base's."""
        base, entry = self.entries[self.base], self.entries[position]
        if position == self.base or not (base and base.row and entry and entry.row):
            return None, None
        if base.capacity is None or entry.capacity is None or base.row.unit != entry.row.unit:
            return None, None
        gap = entry.capacity - base.capacity
        return gap, gap / base.capacity if base.capacity > 0 else None

    @property
    def identical(self) -> bool:
        """Whether the codes have the same status, demand and capacity."""
        rows = [entry.row for entry in self.entries if entry]
        sides = np.array(
            [(row.demand, row.capacity) if row else (None, None) for row in rows], float
        )
        alike = np.allclose(sides, sides[0], rtol=_SAME, atol=0, equal_nan=True)
        return len(self.statuses) == 1 and bool(alike)


@dataclass(frozen=True, slots=True)
class Topic:
    """`outcomes` has, for each code, its checks of the topic, or None if the code has none."""

    name: str
    kind: str
    label: Text
    outcomes: tuple[tuple[Outcome, ...] | None, ...]

    @property
    def codes(self) -> list[int]:
        return [position for position, own in enumerate(self.outcomes) if own is not None]


@dataclass(frozen=True, eq=False)
class Comparison:
    """One project's results under several codes, lined up by element and topic."""

    results: tuple[Result, ...]

    @cached_property
    def names(self) -> tuple[str, ...]:
        """What each code is called. Two editions of one pack are told apart by their hashes."""
        names = [result.code.name for result in self.results]
        return tuple(
            f"{name} ({result.code.sha256[:6]})" if names.count(name) > 1 else name
            for name, result in zip(names, self.results, strict=True)
        )

    @cached_property
    def topics(self) -> tuple[Topic, ...]:
        """Those that some code applies to some element."""
        found = [_by_topic(result) for result in self.results]
        applied = {key: own[0].label for code in found[::-1] for key, own in code.items() if own}
        return tuple(
            Topic(*key, applied[key], tuple(tuple(c[key]) if key in c else None for c in found))
            for key in dict.fromkeys(key for code in found for key in code if key in applied)
        )

    @cached_property
    def lines(self) -> tuple[ComparedElement, ...]:
        """Of the topics that two codes or more have. Those whose verdicts differ come first."""
        shared = (topic for topic in self.topics if len(topic.codes) > 1)
        lines = [line for topic in shared for line in _lines(self, topic)]
        return tuple(
            sorted(
                lines,
                key=lambda compared: (
                    not compared.differs,
                    not (compared.differs and FAIL in compared.statuses),
                ),
            )
        )

    @cached_property
    def finders(self) -> tuple[RowFinder, ...]:
        return tuple(map(RowFinder, self.results))

    def elements(self, kind: str) -> list[Where]:
        """The first code's elements of a kind, and then the piers that only another code has."""
        first, *others = (result.evaluator.data.places(kind) for result in self.results)
        known = set(first)
        added = dict.fromkeys(place for own in others for place in own if place not in known)
        return [*first, *added]

    @cached_property
    def storeys(self) -> tuple[StoreyStrength, ...]:
        """Each storey's strength in shear, by direction. Empty unless two codes check shear."""
        shear = (topic for topic in self.topics if (topic.kind, topic.name) == ("wall", "shear"))
        if (topic := next(shear, None)) is None or len(topic.codes) < 2:
            return ()
        rows = []
        for result, outcomes in zip(self.results, topic.outcomes, strict=True):
            worst = worst_by_element(result, "wall", outcomes or ())
            found = (_row(result, outcomes or (), worst, at) for at in range(len(worst.row)))
            rows.append([row for row in found if row and row.status != NOT_APPLICABLE])
        return tuple(storey_strengths(self.results, rows))

    @property
    def unshared(self) -> list[Topic]:
        return [topic for topic in self.topics if len(topic.codes) == 1]

    def worst_of(self, topic: Topic, position: int) -> CheckRow | None:
        """A topic's worst row under one code."""
        result, outcomes = self.results[position], topic.outcomes[position] or ()
        worst = worst_by_element(result, topic.kind, outcomes)
        element = int(worst.severity.argmax())
        return _row(result, outcomes, worst, element)

    def to_dict(self) -> dict[str, Any]:
        """As `schemas/comparison.schema.json` describes it."""
        project, codes = self.results[0].project, [result.code.id for result in self.results]
        return {
            "format": FORMAT,
            "project": {"name": project.name, "sha256": project.sha256},
            "units": project.units,
            **({"partial": True} if self.results[0].partial else {}),
            "codes": [
                {
                    "id": result.code.id,
                    "sha256": result.code.sha256,
                    "verdict": result.verdict,
                    "counts": result.counts,
                }
                for result in self.results
            ],
            "storeys": [storey.to_dict(codes) for storey in self.storeys],
            "rows": list(map(self._line_dict, self.lines)),
            "unshared": list(map(self._unshared_dict, self.unshared)),
        }

    def _line_dict(self, line: ComparedElement) -> dict[str, Any]:
        entries = []
        for position, entry in enumerate(line.entries):
            if entry:
                row = entry.row.to_dict() if entry.row else {}
                gap, share = line.difference(position)
                named = {"code": self.results[position].code.id, "status": entry.status}
                keys = ("clause", "borrowed_from", "demand", "capacity", "ratio", "unit")
                numbers = {key: row.get(key) for key in keys}
                entries.append(named | numbers | {"difference": gap, "relative_difference": share})
        return place_fields(line.where) | {
            "topic": line.topic,
            "differs": line.differs,
            "results": entries,
        }

    def _unshared_dict(self, topic: Topic) -> dict[str, Any]:
        (position,) = topic.codes
        row = self.worst_of(topic, position)
        assert row is not None
        named = {"topic": topic.name, "kind": topic.kind, "code": self.results[position].code.id}
        return named | citation_fields(row.citation) | {"status": row.status, "ratio": row.ratio}


def _by_topic(result: Result) -> Mapping[tuple[str, str], list[Outcome]]:
    """Every topic that a code has in the stages checked, with the outcomes that list rows."""
    checks = (check for check in result.evaluator.program.checks if check.stage in result.stages)
    found: dict[tuple[str, str], list[Outcome]] = {
        (check.spec.topic, check.spec.element): [] for check in checks if not check.spec.manual
    }
    for outcome in filter(computed, result.outcomes):
        found.setdefault((outcome.topic or "", element_of(outcome.frame)), []).append(outcome)
    return found


def _row(
    result: Result, outcomes: Sequence[Outcome], worst: Worst, element: int
) -> CheckRow | None:
    if element == NO_ROW:
        return None
    row = int(worst.row[element])
    return None if row == NO_ROW else result.check_row(outcomes[worst.outcome[element]], row)


def _in_case(
    result: Result, finder: RowFinder, outcomes: Sequence[Outcome], place: Where
) -> CheckRow | None:
    """A code's worst row at a place, which names a load case."""
    rows = {outcome: finder.row(outcome.frame, place) for outcome in outcomes}
    listed = [o for o, row in rows.items() if row != NO_ROW and take(o.shown, row)]
    worst = max(listed, key=lambda o: severities(o, np.array([rows[o]]))[0], default=None)
    return result.check_row(worst, rows[worst]) if worst else None


def _lines(comparison: Comparison, topic: Topic) -> Iterator[ComparedElement]:
    results, finders = comparison.results, comparison.finders
    own = {position: topic.outcomes[position] or () for position in topic.codes}
    worst = {p: worst_by_element(results[p], topic.kind, outcomes) for p, outcomes in own.items()}
    places = comparison.elements(topic.kind)
    elements = {p: finders[p].rows(topic.kind, places) for p in own}
    severity = {p: np.append(worst[p].severity, 0.0)[elements[p]] for p in own}
    listed = np.flatnonzero(sum(severity.values())).tolist()
    # A wall that one code checks whole is set beside each pier that another code makes of it.
    divided = {replace(places[at], pier=None) for at in listed if places[at].pier is not None}
    for at in (at for at in listed if places[at] not in divided):
        rows = {p: _row(results[p], own[p], worst[p], elements[p][at]) for p in own}
        governing = rows[max(own, key=lambda p: severity[p][at])]
        assert governing is not None
        place = replace(places[at], case=governing.where.case, part=governing.where.part)
        entries: list[Entry | None] = [None] * len(results)
        for position, row in rows.items():
            if row is None:
                entries[position] = Entry(NOT_APPLICABLE)
            else:
                same_case = _in_case(results[position], finders[position], own[position], place)
                entries[position] = Entry(row.status, same_case or row, row)
        yield ComparedElement(place, at, topic.name, tuple(entries))
