"""Makes a decision on a result, and applies earlier ones to a later result."""

import datetime
import uuid
from collections.abc import Sequence
from dataclasses import replace

from dictamen.errors import InputError, Problem
from dictamen.evaluate.causes import MANUAL, OUT_OF_SCOPE, STATUSES
from dictamen.evaluate.result import Result
from dictamen.evaluate.rows import CheckRow
from dictamen.evaluate.rulings import (
    OBSERVATION,
    STALE,
    STANDING,
    SUPERSEDED,
    Decision,
    Ruling,
    Target,
)
from dictamen.review.fingerprint import Rows, data_hash, rule_hash
from dictamen.text import Text

DECIDABLE = (MANUAL, OUT_OF_SCOPE)


def target_of(result: Result, row: CheckRow) -> Target:
    """One check on one element, under all its load cases."""
    where = row.where
    key = row.citation.key
    return Target(result.code.id, key, row.outcome.name, where.kind, where.element, where.storey)


def _rows(result: Result, target: Target, decision: str) -> Rows:
    """The rows that a decision is about. Only an observation can reach a computed status."""
    found, place = [], (target.kind, target.element, target.storey)
    for outcome in result.outcomes:
        if outcome.citation.key != target.clause or target.check not in (None, outcome.name):
            continue
        places = result.evaluator.data.places(outcome.frame)
        for row, status in zip(*(one.tolist() for one in result.statuses(outcome)), strict=True):
            where = places[row]
            named = target.kind is None or place == (where.kind, where.element, where.storey)
            if named and (decision == OBSERVATION or STATUSES[status] in DECIDABLE):
                found.append((outcome, row))
    return tuple(found)


def decide(
    result: Result, target: Target, decision: str, note: str, name: str, date: str | None = None
) -> Decision:
    rows, problems = _rows(result, target, decision), []
    if not rows and (decision != OBSERVATION or target.clause not in result.code.catalogue):
        cause = Text("There is nothing to decide here.", "Aquí no hay nada que decidir.")
        remedy = Text(
            "Only a manual or out-of-scope clause takes a decision. Any takes an observation.",
            "Solo un inciso manual o fuera de alcance admite decisión. Los demás, observaciones.",
        )
        problems.append(Problem(cause, remedy, place=Text.same(target.clause)))
    for given, what in ((name, Text("name", "nombre")), (note, Text("note", "nota"))):
        if not given.strip():
            problems.append(Problem(Text("It is empty.", "Está en blanco."), place=what))
    try:
        day = datetime.date.fromisoformat(date) if date else datetime.date.today()
    except ValueError:
        cause = Text("Write it as 2026-01-31.", "Escríbala como 2026-01-31.")
        problems.append(Problem(cause, place=Text("date", "fecha")))
    if problems:
        raise InputError(problems)
    hashes = data_hash(result, rows), rule_hash(result, target.clause, rows)
    signed = note.strip(), name.strip(), day.isoformat()
    return Decision(uuid.uuid4().hex, target, decision, *signed, *hashes)


def apply_review(result: Result, decisions: Sequence[Decision]) -> Result:
    """The same result with its rulings. Decisions on other codes are left out."""
    own = [one for one in decisions if one.target.code == result.code.id]
    latest = {one.target: one for one in own if one.decision != OBSERVATION}
    rulings = []
    for one in own:
        if (last := latest.get(one.target, one)) is not one and last.supersedes(one):
            rulings.append(Ruling(one, SUPERSEDED))
            continue
        rows = _rows(result, one.target, one.decision)
        same = {
            "data": one.data_sha256 == data_hash(result, rows),
            "rule": one.rule_sha256 == rule_hash(result, one.target.clause, rows),
        }
        changed = tuple(name for name, holds in same.items() if not holds)
        changed = ("status",) if not rows and (changed or one.decision != OBSERVATION) else changed
        rulings.append(Ruling(one, STALE if changed else STANDING, changed, rows))
    return replace(result, review=tuple(rulings))
