"""A completed project's result: its checks, our forces beside the designer's, and its faults."""

import hashlib
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from dictamen.base.errors import Problem
from dictamen.base.records import Record
from dictamen.base.text import Text, message, tr
from dictamen.building.analysis import FINITE_ELEMENTS, WIDE_COLUMN
from dictamen.building.completed import Completion
from dictamen.building.completion import DERIVED, complete
from dictamen.building.faults import placed
from dictamen.building.members import is_structural
from dictamen.building.piers.design import FORCES
from dictamen.building.piers.listing import with_own_loads
from dictamen.building.solve import is_plain
from dictamen.building.workings import Workings
from dictamen.evaluate.causes import FAIL, MANUAL, Reason
from dictamen.evaluate.checks import CODE, Outcome
from dictamen.evaluate.columns import EVERY
from dictamen.evaluate.result import Result, evaluate
from dictamen.fields import PROJECT, element_of
from dictamen.packs.model import AUDIT, Citation, Pack, needed_by
from dictamen.project.model import Derived, Project

_CLAUSE = Citation("D.7.1", borrowed_from=AUDIT)
_LABEL = tr("The building cannot be analysed")
_LEFT_OUT = tr("Part of the building could not be modelled")
_BY_MEMBRANES = tr("A finer model does not confirm the wide columns")
_STOREY_FORCES = ("Vu_x", "Vu_y", "drift_x", "drift_y")
_SHOWN = 40


def completed_project(done: Completion) -> Project:
    analysis = None if done.faults else done.analysis
    derived = Derived(done.filed, Workings(done).of, tuple(done.faults), analysis)
    return replace(done.filed, data=done.data, derived=derived)


def evaluate_completed(
    project: Project, pack: Pack, stages: Iterable[str] | None, strict: bool
) -> Result:
    done = complete(project, pack)
    _mark_failures(done)
    result = evaluate(completed_project(done), pack, stages, strict=strict)
    if "design" not in result.stages:
        return result
    findings = done.analysis.findings if done.analysis else ()
    rows = [*_fault_rows(result, done), *_problem_rows(result, done, findings, _LEFT_OUT)]
    if result.verdict != FAIL:
        rows += _problem_rows(result, done, list(_fail_by_membranes(done)), _BY_MEMBRANES)
    return replace(result, outcomes=(*rows, *result.outcomes)) if rows else result


def _fail_by_membranes(done: Completion) -> Iterator[Problem]:
    """The walls that fail by membranes, where the project chose wide columns that suit it ill.

    They give piers too little shear, and do not let gravity bend a wall.
    """
    analysis = done.analysis
    if done.faults or not analysis or analysis.model != WIDE_COLUMN or is_plain(analysis):
        return
    data = done.filed.data
    finer = replace(
        done.filed, data={**data, "analysis": data["analysis"] | {"model": FINITE_ELEMENTS}}
    )
    again = complete(finer, done.code)
    failing = _failing_walls(again, evaluate(completed_project(again), done.code, ["design"]))
    cause = message(
        "fails_by_membranes",
        tr("It passes by wide columns, and fails by finite elements (NTCM B.2.1)."),
        designer=tr("It does not resist the forces that a model of finite elements gives it."),
    )
    yield from placed(done.filed, (Problem(cause, path=("walls", row)) for row in sorted(failing)))


def _failing_walls(done: Completion, result: Result) -> set[int]:
    """The rows of the walls that fail under their forces, as a whole or in a pier."""
    failing = _failing(result, "wall", {f"loads.{name}" for name in FORCES})
    return {done.piers[row].pier.wall.row if row in done.piers else row for row in failing}


def _mark_failures(done: Completion) -> None:
    """Note which walls and storeys with typed forces would fail under the building's own."""
    walls, storeys = done.data.get("walls", ()), done.data.get("storeys", ())
    typed_walls = [row for row in done.own_loads if "Vu" in walls[row].get(DERIVED, ())]
    typed_storeys = [own for own in storeys if own.get(DERIVED, {}).keys() & set(_STOREY_FORCES)]
    if not typed_walls and not typed_storeys:
        return
    ours = {"walls": list(walls), "storeys": list(map(_with_own_forces, storeys))}
    for row in typed_walls:
        ours["walls"][row] = walls[row] | with_own_loads(walls[row], done.own_loads[row])
    for row, listed in done.piers.items():
        if listed.share and listed.own_loads:
            ours["walls"][row] = walls[row] | with_own_loads(walls[row], listed.own_loads)
    result = evaluate(replace(done.filed, data=done.data | ours), done.code, ["design"])
    failing = _failing_walls(done, result)
    for row in typed_walls:
        walls[row][DERIVED]["fails"] = row in failing
    rows = _failing(result, "storey", set(_STOREY_FORCES))
    failed = {result.evaluator.data.frame("storey").records[row]["id"] for row in rows}
    for storey in typed_storeys:
        storey[DERIVED]["fails"] = storey["id"] in failed


def _with_own_forces(storey: Record) -> Record:
    own = storey.get(DERIVED, {})
    return {**storey, **{name: own[name] for name in _STOREY_FORCES if name in own}}


def _failing(result: Result, element: str, fields: set[str]) -> set[int]:
    """The rows of the elements that fail a check which depends on any of some fields."""
    found: set[int] = set()
    for outcome in result.outcomes:
        if outcome.check and element_of(outcome.frame) == element:
            rows, statuses = result.statuses(outcome)
            rows = rows[statuses == CODE[FAIL]]
            read = needed_by(outcome.check.uses) if len(rows) else ()
            if any(used.source and used.source.path in fields for used in read):
                found.update(result.evaluator.data.index(outcome.frame, element)[rows].tolist())
    return found


def _lacked_field(done: Completion, fault: Problem) -> Reason | None:
    """The field that a fault asks for, where its path leads to nothing in the project."""
    value: Any = done.filed.data
    for step in fault.path:
        value = value[step] if isinstance(step, int) else (value or {}).get(step)
    names = [step for step in fault.path if isinstance(step, str)]
    if value not in (None, []) or not names:
        return None
    field, labels = done.filed.fields.root, []
    for name in names:
        field = field.fields[name]
        labels.append(field.label)
    skip = int(names[0] in ("walls", "storeys") and len(names) > 1)
    return Reason("missing", field=".".join(names[skip:]), label=Text.join(" · ", labels[skip:]))


def _fault_rows(result: Result, done: Completion) -> Iterator[Outcome]:
    lacked = {fault: _lacked_field(done, fault) for fault in done.faults}
    walls = done.filed.data.get("walls", ())
    if lacked and all(lacked.values()) and all(w.get("loads") for w in walls if is_structural(w)):
        # The designer's forces can be checked without ours.
        fields = dict.fromkeys(reason.field for reason in lacked.values() if reason)
        label = tr(
            "The designer's forces were not set beside Dictamen's, whose analysis lacks: {fields}"
        ).format(fields=", ".join(fields))
        yield Outcome(label, _CLAUSE, PROJECT, CODE[MANUAL], name="not_analysed")
        return
    yield from _problem_rows(result, done, done.faults, _LABEL)


def _problem_rows(
    result: Result, done: Completion, faults: Sequence[Problem], label: Text
) -> Iterator[Outcome]:
    """A row that blocks the verdict for each reason, on the walls that it is about."""
    by_reason: dict[Reason, list[Problem]] = {}
    for fault in faults:
        reason = _lacked_field(done, fault)
        by_reason.setdefault(reason or Reason("limit", label=fault.as_reason), []).append(fault)
    listed = list(by_reason.items())
    if len(listed) > _SHOWN:
        rest = tr("{n} more faults, which 'dictamen analyse' lists")
        listed[_SHOWN:] = [(Reason("limit", label=rest.format(n=len(listed) - _SHOWN)), [])]
    for reason, own in listed:
        # A reviewer's decision on one fault must not settle another.
        digest = hashlib.sha256(reason.text.en.encode()).hexdigest()[:8]
        yield _row(result, label, reason, own, f"model_{digest}")


def _on_a_wall(fault: Problem) -> bool:
    return fault.path[:1] == ("walls",) and len(fault.path) > 1


def _row(
    result: Result, label: Text, reason: Reason, faults: Sequence[Problem], name: str
) -> Outcome:
    causes = result.evaluator.causes
    cause = causes.one(reason)
    frame, shown = PROJECT, EVERY
    if faults and all(map(_on_a_wall, faults)):
        rows = np.arange(result.evaluator.data.frame("wall").size)
        frame, shown = "wall", np.isin(rows, [fault.path[1] for fault in faults])
    status = causes.status_index(cause)
    return Outcome(label, _CLAUSE, frame, status, shown, cause, name=name, topic="scope")
