"""The lines of a result: each check's outcome, and those that no formula makes."""

from collections.abc import Collection, Iterator, Mapping
from functools import lru_cache
from typing import Any

import numpy as np

from dictamen.base.text import Text, tr
from dictamen.evaluate.causes import (
    CODE,
    MANUAL,
    NOT_APPLICABLE,
    Cause,
    Reason,
)
from dictamen.evaluate.checks import Outcome, run_check
from dictamen.evaluate.columns import (
    EVERY,
    NONE,
    choose_cause,
    is_clear,
    join,
    rows_of,
    uniform,
    without,
)
from dictamen.evaluate.concrete_walls import concrete_walls, of_masonry
from dictamen.evaluate.evaluator import Evaluator
from dictamen.evaluate.piers import WALL, WHOLE
from dictamen.fields import PROJECT
from dictamen.packs.model import (
    Check,
    Citation,
    Clause,
    Pack,
    Program,
    needed_by,
)

_SCOPE = tr("Scope")
_CONCRETE = tr("The concrete wall resists its forces, by the concrete norm")
_NO_RULE = tr("This clause calls for a calculation, and the pack has no rule for it.")
_UNREVIEWED = tr("Clauses not yet reviewed against the text of this edition ({c})")


def run_checks(pack: Pack, evaluator: Evaluator, stages: Collection[str]) -> list[Outcome]:
    """Every outcome that lists a row, in the norm's order. Idle clauses come last."""
    checks = [check for check in evaluator.program.checks if check.stage in stages]
    with np.errstate(all="ignore"):
        everything = [run_check(check, evaluator) for check in checks]
    outcomes = [outcome for outcome in everything if outcome.shown is not NONE]
    if "design" in stages:
        outcomes += _unchecked(evaluator, outcomes)
    if ("design" in stages) != ("existing" in stages):
        outcomes += _left_out(evaluator, "existing" if "design" in stages else "design")
    outcomes += _unconfirmed(pack, evaluator, checks, stages)
    outcomes += _unruled_manual(pack, evaluator, stages)
    outcomes += _unreviewed(pack, evaluator)
    if (concrete := concrete_walls(evaluator.data)) is not NONE:
        outcomes = list(of_masonry(outcomes, concrete, evaluator.data))
        listed = Outcome(_CONCRETE, Citation(""), "wall", CODE[MANUAL], concrete, name="concrete")
        outcomes += [listed] if "design" in stages else []
    outcomes.sort(key=lambda outcome: outcome.citation.order)
    return outcomes + _idle(pack, checks, outcomes)


def _unchecked(evaluator: Evaluator, outcomes: list[Outcome]) -> Iterator[Outcome]:
    """An element that no check reaches must not pass by default."""
    elements = evaluator.data.fields.elements
    groups = {field.parent for field in elements.values()}
    for kind in (kind for kind in elements if kind not in groups):
        reached = EVERY if not evaluator.data.frame(kind).size else NONE
        for outcome in outcomes:
            spec = outcome.check.spec if outcome.check else None
            if reached is not EVERY and spec and spec.element == kind and not spec.manual:
                reached = join(reached, evaluator.gathered(outcome.shown, outcome.frame, kind))
        if (piers := evaluator.data.piers) and kind == WALL:
            # A wall is reached through its piers, and they through it.
            walls = piers.wall[rows_of(reached, len(piers.wall))]
            reached = uniform(np.isin(piers.wall, walls) | ~piers.subjects[WHOLE])
        if reached is not EVERY:
            cause = evaluator.causes.one(Reason("unchecked"))
            status = evaluator.causes.status_index(cause)
            yield Outcome(_SCOPE, Citation(""), kind, status, ~reached, cause, topic="scope")


def _left_out(evaluator: Evaluator, stage: str) -> Iterator[Outcome]:
    """An existing building has some of its strength checks in each of two stages."""
    staged = any(check.stage == "existing" for check in evaluator.program.checks)
    if staged and is_existing(evaluator.data.frame(PROJECT).records[0]):
        label = tr("The building exists: add --stage {s}").format(s=stage)
        cause = evaluator.causes.one(Reason("limit", label=label))
        status = evaluator.causes.status_index(cause)
        yield Outcome(_SCOPE, Citation(""), PROJECT, status, EVERY, cause, topic="scope")


def is_existing(project: Mapping[str, Any]) -> bool:
    return bool(project.get("building", {}).get("existing"))


def _unconfirmed(
    pack: Pack, evaluator: Evaluator, checks: list[Check], stages: Collection[str]
) -> Iterator[Outcome]:
    """A line for each value that was computed without the data to test its preconditions."""
    waiting = {variable for variable, stored in evaluator.stored.items() if stored.unconfirmed}
    needed = needed_by(use for check in checks for use in check.uses) if waiting else set()
    data = evaluator.data
    for variable in filter(waiting.__contains__, evaluator.program.variables.values()):
        pending = evaluator.stored[variable].unconfirmed
        for definition in (
            d for d in variable.definitions if any(d is untested for untested, _ in pending)
        ):
            if variable not in needed and stage_of(pack, definition.citation) not in stages:
                continue
            cause: Cause = 0
            for _, untested in (pair for pair in pending if pair[0] is definition):
                cause = data.causes.merge(cause, untested)
            cause = choose_cause(evaluator.listed(variable), cause)
            if is_clear(cause) is EVERY:
                continue
            groups = data.index(variable.frame, variable.element)
            cause = data.causes.gather(cause, groups, data.frame(variable.element).size)
            yield Outcome(
                tr("Conditions of use: {v}").format(v=definition.label),
                definition.citation,
                variable.element,
                data.causes.status_index(cause),
                without(EVERY, is_clear(cause)),
                cause,
                rule=definition.rule,
                name=f"{variable.name}.valid",
                topic="precondition",
                variable=variable,
            )


def stage_of(pack: Pack, citation: Citation) -> str:
    clause = pack.catalogue.get(citation.key)
    return clause.stage if clause else "design"


@lru_cache(maxsize=64)
def _for_a_person(pack: Pack, program: Program) -> list[tuple[Clause, Text]]:
    """The pack's own clauses that are manual or should be computed, and that no check cites."""
    ruled = {check.spec.citation.key for check in program.checks}
    return [
        (clause, _NO_RULE if key in pack.unruled else clause.note)
        for key, clause in pack.catalogue.items()
        if not clause.citation.borrowed_from
        and (key in pack.unruled or (clause.kind == MANUAL and key not in ruled))
    ]


def _unruled_manual(pack: Pack, evaluator: Evaluator, stages: Collection[str]) -> Iterator[Outcome]:
    for clause, note in _for_a_person(pack, evaluator.program):
        if clause.stage in stages:
            yield Outcome(clause.title, clause.citation, PROJECT, CODE[MANUAL], note=note)


def _unreviewed(pack: Pack, evaluator: Evaluator) -> Iterator[Outcome]:
    """In every stage: until someone has read a changed clause, its stage is not known either."""
    marked = {key: clause for key, clause in pack.catalogue.items() if clause.unreviewed}
    label = _UNREVIEWED.format(c=", ".join(list(marked)[:12]) + "…" * (len(marked) > 12))
    for clause in marked.values():
        cause = evaluator.causes.one(Reason("limit", label=label))
        status = evaluator.causes.status_index(cause)
        yield Outcome(
            clause.title, clause.citation, PROJECT, status, EVERY, cause, topic="unreviewed"
        )


def _idle(pack: Pack, checks: list[Check], listed: list[Outcome]) -> list[Outcome]:
    """One line for each clause whose checks apply to nothing in the project."""
    busy = {outcome.citation.key for outcome in listed}
    return [line for key, line in _idle_lines(pack, tuple(checks)).items() if key not in busy]


@lru_cache(maxsize=64)
def _idle_lines(pack: Pack, checks: tuple[Check, ...]) -> dict[str, Outcome]:
    lines: dict[str, Outcome] = {}
    for check in checks:
        cited, rule = check.spec.citation, check.spec.rule
        if (key := cited.key) not in lines:
            title = pack.catalogue[key].title if key in pack.catalogue else check.label
            citation = Citation(cited.clause, borrowed_from=cited.borrowed_from)
            lines[key] = Outcome(title, citation, PROJECT, CODE[NOT_APPLICABLE], rule=rule)
    return lines
