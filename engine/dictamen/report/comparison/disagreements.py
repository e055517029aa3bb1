"""Where codes disagree, by cause, and the difference that accounts for it."""

import math
from dataclasses import dataclass

from dictamen.comparison.codes import ComparedElement, Comparison, Topic
from dictamen.evaluate.causes import FAIL
from dictamen.evaluate.rows import CheckRow
from dictamen.review.measures import is_strength, measure_of
from dictamen.review.subjects import SharedRecord, record_ids, shared_reference


@dataclass(frozen=True, slots=True)
class Disagreement:
    """The elements of one topic that have the same statuses, or the masonry or tie behind them."""

    topic: Topic
    lines: list[ComparedElement]
    record: SharedRecord | None

    @property
    def worst(self) -> ComparedElement:
        return max(self.lines, key=gravity)

    @property
    def element_count(self) -> int:
        """A wall counts once, however many of its piers there are."""
        return len({(line.where.element, line.where.storey) for line in self.lines})


def gravity(line: ComparedElement) -> float:
    """The greatest ratio of a line under any code. A failure with no strength is the gravest."""
    failed = (row for row in _rows(line) if row.status == FAIL)
    if any(row.ratio is None and row.capacity is not None for row in failed):
        return math.inf
    return max(row.ratio or 0 for row in _rows(line))


def disagreements(comparison: Comparison) -> list[Disagreement]:
    """In the order of the comparison's lines, so those with a failure come first."""
    topics = {(topic.name, topic.kind): topic for topic in comparison.topics}
    references = {}
    found: dict[tuple[object, ...], Disagreement] = {}
    for line in (line for line in comparison.lines if line.differs):
        position, row = next((p, e.row) for p, e in enumerate(line.entries) if e and e.row)
        result, outcome, record = comparison.results[position], row.outcome, None
        if outcome not in references:
            references[outcome] = shared_reference(result, outcome)
        if reference := references[outcome]:
            (name,) = record_ids(result, outcome, reference, [row.row])
            record = SharedRecord(reference, name) if name else None
        topic = topics[line.topic, line.where.kind]
        key = (topic.name, topic.kind, record, *(e and e.status for e in line.entries))
        found.setdefault(key, Disagreement(topic, [], record)).lines.append(line)
    return list(found.values())


def set_by_codes(
    comparison: Comparison, line: ComparedElement, position: int
) -> tuple[float | None, float | None]:
    """A code's figure less the base's, and the same as a share: a strength, or a required limit.

    Where the verdicts differ for another reason, there is no difference to show.
    """
    base, own = (_figure(comparison, line, code) for code in (line.base, position))
    if position == line.base or base is None or own is None or base[1:] != own[1:]:
        return None, None
    entries = line.entries[line.base], line.entries[position]
    if math.isclose(base[0], own[0]):
        return (
            (0.0, 0.0) if len({entry and entry.status for entry in entries}) == 1 else (None, None)
        )
    return own[0] - base[0], own[0] / base[0] - 1 if base[0] > 0 else None


def _figure(
    comparison: Comparison, line: ComparedElement, position: int
) -> tuple[float, str, bool] | None:
    result, entry = comparison.results[position], line.entries[position]
    if not (entry and entry.row and (measure := measure_of(result, entry.row))):
        return None
    strength = is_strength(result, entry.row.outcome.check)
    figure = measure.provided if strength else measure.required
    return None if figure is None else (figure, measure.unit, strength)


def _rows(line: ComparedElement) -> list[CheckRow]:
    return [entry.worst for entry in line.entries if entry and entry.worst]
