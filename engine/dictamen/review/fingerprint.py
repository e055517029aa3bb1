"""Hashes of the data and of the rule behind some rows of a result.

They must cover what the reviewer relied on, and little else, or every resubmission would void
every decision.
"""

import hashlib
import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from dictamen.evaluate.audit import PRESETS
from dictamen.evaluate.causes import FAIL, INCONSISTENT, MANUAL
from dictamen.evaluate.checks import CODE, Outcome
from dictamen.evaluate.columns import rows_of
from dictamen.evaluate.evaluation import amount_at
from dictamen.evaluate.result import Result
from dictamen.evaluate.rulings import Decision, Span
from dictamen.fields import PROJECT, element_of
from dictamen.formula.plain import to_text
from dictamen.packs.model import AUDIT, Variable, needed_by
from dictamen.project.presets import claims_of
from dictamen.review.options import in_force
from dictamen.review.readings import ExactReading, FiledReading, agree
from dictamen.review.rewording import first_wording
from dictamen.review.targets import Rows, is_stand_in

__all__ = ["Rows", "filed_hash", "has_data_of", "is_on_design", "rule_hash", "subject_of"]

_PERMIT = "permit"
"""The folio, the date and the names in a letter, which no decision is about."""
_WORDS = ("name", "description", "copy_of", _PERMIT)


def _digest(parts: Iterable[Any]) -> str:
    """A hash of some parts that does not depend on their order, or on that of their walls."""
    lines = sorted({json.dumps(part, sort_keys=True) for part in parts})
    return hashlib.sha256("\n".join(lines).encode()).hexdigest()


def rule_hash(result: Result, clause: str, rows: Rows) -> str:
    """The hash of a clause's summary, its checks' formulas, and those of all that they use."""
    row = result.code.catalogue.get(clause)
    parts: list[Any] = [first_wording(row.summary.es) if row else ""]
    for check in {outcome.check for outcome, _ in rows if outcome.check}:
        read = in_force(result, check)
        parts.append([check.label.es, *map(to_text, read.formulas)])
        for variable, formulas in read.variables.items():
            parts.append([variable.name, *sorted(map(to_text, formulas))])
    return _digest(parts)


def filed_hash(result: Result, rows: Rows) -> tuple[str, dict[str, Span]]:
    """What a new decision holds: the hash of the data filed, and the values worked out."""
    reading = FiledReading(result)
    return _digest(["filed", _lines_hash(reading, rows)]), reading.worked_out


def has_data_of(decision: Decision, result: Result, rows: Rows) -> bool:
    """Whether some rows have the data that a decision judged."""
    filed, worked_out = filed_hash(result, rows)
    if filed == decision.data_sha256:
        judged = decision.basis.worked_out if decision.basis else ()
        return agree(dict(judged), worked_out)
    earlier_forms = (_exact_hash, subject_hash, data_hash)
    return any(hashed(result, rows) == decision.data_sha256 for hashed in earlier_forms)


# Stored decisions hold each of these three, so none of them may change.


def data_hash(result: Result, rows: Rows) -> str:
    """The hash of all that some rows read."""
    return _data_hash(ExactReading(result), rows)


def subject_hash(result: Result, rows: Rows) -> str:
    """The hash of the fields of `subject_of`, or else `data_hash`."""
    return _subject_hash(ExactReading(result), rows)


def _exact_hash(result: Result, rows: Rows) -> str:
    return _lines_hash(ExactReading(result), rows)


def _lines_hash(reading: ExactReading, rows: Rows) -> str:
    """The hash of a decision's subject, of the lines that it answers, and of what they add."""
    outcomes = dict.fromkeys(outcome for outcome, _ in rows)
    parts: list[Any] = [_subject_hash(reading, rows)]
    parts += (["line", outcome.name, outcome.frame] for outcome in outcomes)
    if any(outcome.citation == PRESETS for outcome in outcomes):
        # Slabs of two storeys may share an id.
        for claim in claims_of(reading.result.project):
            parts.append([claim.record.get("id"), claim.record.get("storey"), claim.key])
    if any(map(is_on_design, outcomes)):
        parts += _design(reading)
    return _digest(parts)


def is_on_design(outcome: Outcome) -> bool:
    """Whether a line speaks of the building as a whole, and no formula says what it rests on.

    Such are the audit's questions on the plan and its analysis, a building that cannot be
    analysed, a check that an amendment drops, and a rejection whose check is no longer run.
    """
    if is_stand_in(outcome):
        return True
    if outcome.citation.borrowed_from != AUDIT or outcome.citation == PRESETS:
        return False
    return outcome.check is None or outcome.check.spec.manual == "project"


def _design(reading: ExactReading) -> Iterator[Any]:
    """All that was filed, row by row."""
    for name, value in reading.design.items():
        if name in _WORDS:
            continue
        if isinstance(value, list):
            yield from ([name, row] for row in value)
        else:
            yield [name, value]


def subject_of(result: Result, rows: Rows) -> tuple[str, ...] | None:
    """The fields that a decision is about, if all its clauses name theirs under `about`."""
    if not rows:
        return None
    fields: list[str] = []
    for outcome, _ in rows:
        clause = result.code.catalogue.get(outcome.citation.key)
        is_confirmed_once = outcome.frame == PROJECT and outcome.status is CODE[MANUAL]
        if not is_confirmed_once or clause is None or clause.about is None:
            return None
        fields += clause.about
    return tuple(fields)


def _subject_hash(reading: ExactReading, rows: Rows) -> str:
    subject = subject_of(reading.result, rows)
    if subject is None:
        return _data_hash(reading, rows)
    project = reading.project(subject)
    parts: list[Any] = []
    for path in subject:
        parts += ([path, *found] for found in _at(project, path.split(".")))
    for outcome, _ in rows:
        parts += _beside(reading, outcome)
    return _digest(parts)


def _at(value: Any, path: Sequence[str]) -> Iterator[list[Any]]:
    """What a path leads to, after the names of the rows on the way."""
    if isinstance(value, list):
        for record in value:
            name = [record.get("id"), record.get("storey")]
            yield from ([name, *found] for found in _at(record, path))
    elif not path:
        yield [value]
    elif path[0] in value:
        yield from _at(value[path[0]], path[1:])


def _data_hash(reading: ExactReading, rows: Rows) -> str:
    return _digest(part for outcome, row in rows for part in _data(reading, outcome, row))


def _data(reading: ExactReading, outcome: Outcome, row: int) -> Iterator[Any]:
    """What one row rests on."""
    result, check = reading.result, outcome.check
    if outcome.citation == PRESETS:
        for claim in claims_of(result.project):
            yield [claim.record.get("id"), claim.key, claim.kept]
    elif check and not check.spec.manual:
        for variable in in_force(result, check).variables:
            yield from _values(reading, variable, outcome.frame, row)
        if check.spec.otherwise == INCONSISTENT:
            yield _disagreement(reading, outcome, row)
        elif check.spec.otherwise != FAIL:
            # Whoever accepts what a code leaves out vouches for all of it, loads included.
            yield _element(reading, outcome.frame, row)
    elif outcome.frame != PROJECT or outcome.variable:
        yield _element(reading, outcome.frame, row)
    elif np.all(outcome.status == CODE[MANUAL]):
        yield from _drawings(reading, outcome)


def _disagreement(reading: ExactReading, outcome: Outcome, row: int) -> list[Any]:
    """The numbers that disagree, which may come from other elements."""
    found = reading.result.check_row(outcome, row)
    numbers = (found.demand, found.capacity, *(amount.value for amount in found.beside))
    parts: list[Any] = [found.where.names]
    for position, number in enumerate(numbers):
        parts.append(reading.number(found.where, f"{outcome.name}.{position}", number))
    return parts


def _element(reading: ExactReading, frame: str, row: int) -> list[Any]:
    kind = element_of(frame)
    record = reading.element(kind, reading.result.evaluator.data.index(frame, kind)[row])
    return [record, *_details(reading.result, kind, record)]


def _details(result: Result, kind: str, record: Mapping[str, Any]) -> list[Any]:
    """The masonry and the ties that an element names."""
    details: list[Any] = []
    for member in result.fields.elements[kind].fields.values():
        if member.type == "ref":
            listed = result.project.data.get(member.to, ())
            details += (row for row in listed if row["id"] == record.get(member.name))
    return details


def _values(reading: ExactReading, variable: Variable, frame: str, row: int) -> Iterator[Any]:
    """An input on the rows that a check read, or a value that sums over other elements."""
    evaluator = reading.result.evaluator
    for own_row in _rows_read(reading.result, variable, frame, row):
        value = amount_at(evaluator, variable, own_row, evaluator.program.system).value
        if value is not None and (shown := reading.value(variable, own_row, value)) is not None:
            yield [variable.name, evaluator.data.where(variable.frame, own_row).names, shown]


def _rows_read(result: Result, variable: Variable, frame: str, row: int) -> list[int]:
    """The rows of a variable's own frame that go into the hash for one row of a check."""
    data, lineage, kind = result.evaluator.data, result.fields.lineage, element_of(frame)
    kinds_around = lineage(kind)[1:]
    if not variable.source and variable.element not in kinds_around:
        return []  # It follows from inputs that are hashed themselves.
    if variable.frame in lineage(frame):
        return [data.index(frame, variable.frame)[row]]
    shared = next(outer for outer in lineage(frame) if outer in lineage(variable.frame))
    if shared not in (kind, variable.element):
        return []  # Another element's input, which reaches this one only through a sum.
    owner = data.index(frame, shared)[row]
    rows: list[int] = np.flatnonzero(data.index(variable.frame, shared) == owner).tolist()
    return rows


def _drawings(reading: ExactReading, outcome: Outcome) -> Iterator[Any]:
    """For a clause confirmed once from the drawings: the building, and the details that it covers.

    The sizes and loads of single walls are part of it only where the check names them in `beside`.
    """
    result = reading.result
    members = result.fields.root.fields.items()
    groups = [name for name, member in members if member.type == "object" and name != _PERMIT]
    project = reading.project(groups)
    yield {name: project[name] for name in groups if name in project}
    yield from _beside(reading, outcome)
    for kind, rows in _covered(result, outcome).items():
        records = result.evaluator.data.frame(kind).records
        for row in rows:
            yield [kind, records[row].get("system"), *_details(result, kind, records[row])]


def _covered(result: Result, outcome: Outcome) -> dict[str, Iterable[int]]:
    """The rows of the elements, by kind, to which a clause that is confirmed once applies."""
    evaluator, check = result.evaluator, outcome.check
    if check is None or check.spec.element == PROJECT:
        kinds = (kind for kind in result.fields.elements if kind != PROJECT)
        return {kind: range(evaluator.data.frame(kind).size) for kind in kinds}
    kind = check.spec.element
    applies = ~evaluator.column(check.spec.applies, kind, check.frame).false
    covered = evaluator.gathered(applies, check.frame, kind)
    return {kind: rows_of(covered, evaluator.data.frame(kind).size)}


def _beside(reading: ExactReading, outcome: Outcome) -> Iterator[Any]:
    """The inputs behind the values that a manual check shows beside it."""
    if check := outcome.check:
        program = reading.result.evaluator.program
        named = (program.variable(check.spec.element, name) for name in check.spec.beside)
        for variable in needed_by(named):
            yield from _values(reading, variable, PROJECT, 0)
