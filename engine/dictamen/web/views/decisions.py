"""The form that records one decision, beside a check or a clause."""

import datetime
import json
from collections.abc import Iterable, Sequence
from dataclasses import astuple, dataclass, fields, replace

import numpy as np
from starlette.responses import JSONResponse, Response

from dictamen.base.errors import InputError, Problem
from dictamen.base.text import Text, tr
from dictamen.evaluate.checks import CODE, Outcome
from dictamen.evaluate.result import Result
from dictamen.evaluate.rows import CheckRow
from dictamen.evaluate.rulings import OBSERVATION, Ruling, Target
from dictamen.fields import PROJECT
from dictamen.report.wording import DECISION, name_place
from dictamen.review.decide import DECIDABLE, decide, is_stage_left_out, target_of
from dictamen.web.page_request import Visit
from dictamen.web.submissions import NotFound, found

_DECIDABLE = [CODE[decidable] for decidable in DECIDABLE]


@dataclass(frozen=True, slots=True)
class DecisionForm:
    """`scopes` maps each thing that may be decided, as the page sends it back, to its name."""

    scopes: dict[str, Text]
    decidable: bool
    rulings: Sequence[Ruling]
    today: str


def scopes_of(result: Result, targets: Iterable[Target]) -> list[str]:
    """Each carries the decision that the reviewer saw on it, to catch one made meanwhile."""
    made = (ruling.decision for ruling in result.review if ruling.decision.decision != OBSERVATION)
    seen = {_under(result, decision.target): decision.id for decision in made}
    return [json.dumps([seen.get(target), *astuple(target)]) for target in targets]


def _under(result: Result, target: Target) -> Target:
    """A decision holds under the amendments of its code, so its target is theirs too."""
    return replace(target, code=result.code.id)


def _form(
    result: Result, targets: dict[Target, Text], decidable: bool, rulings: Sequence[Ruling]
) -> DecisionForm:
    scopes = dict(zip(scopes_of(result, targets), targets.values(), strict=True))
    return DecisionForm(scopes, decidable, rulings, datetime.date.today().isoformat())


def _open_to_decision(result: Result, outcome: Outcome) -> int:
    return int(np.isin(result.statuses(outcome)[1], _DECIDABLE).sum())


def row_form(visit: Visit, line: CheckRow) -> DecisionForm:
    result = visit.context.result
    own = target_of(result, line)
    targets = {own: name_place(replace(line.where, case=None, part=None))}
    every = Target(own.code, own.clause, own.check)
    if own.kind != PROJECT and own.check:
        targets[every] = tr("This check, on every element")
    about = (own, every, Target(own.code, own.clause))
    rulings = [
        ruling for ruling in result.review if _under(result, ruling.decision.target) in about
    ]
    decidable = line.status in DECIDABLE and not is_stage_left_out(line.outcome)
    return _form(result, targets, decidable, rulings)


def clause_form(visit: Visit, key: str) -> DecisionForm:
    result = visit.context.result
    count = sum(_open_to_decision(result, o) for o in result.outcomes if o.citation.key == key)
    name = tr("The whole clause")
    if count > 1:
        name = tr("The whole clause ({n} manual or out-of-scope checks)").format(n=count)
    rulings = [ruling for ruling in result.review if ruling.decision.target.clause == key]
    return _form(result, {Target(result.code.id, key): name}, bool(count), rulings)


def read_scope(sent: str) -> tuple[str | None, Target]:
    try:
        parts = json.loads(sent)
    except (ValueError, RecursionError):
        raise NotFound from None
    whole = isinstance(parts, list) and len(parts) == 1 + len(fields(Target))
    found(True if whole and all(isinstance(part, str | None) for part in parts) else None)
    return parts[0], Target(*parts[1:])


def refuse_trial(visit: Visit) -> None:
    if visit.submission.of:
        cause = tr("A trial takes no decisions.")
        raise InputError(Problem(cause))


def saved(visit: Visit) -> Response:
    if visit.case:
        said = tr("Saved in case {n}").format(n=visit.case.number)
    else:
        said = tr("Saved in {f}").format(f=found(visit.submission.review).name)
    return JSONResponse({"saved": said(visit.lang)})


def record(visit: Visit) -> Response:
    """It answers only once the decision is on disk."""
    refuse_trial(visit)
    sent = visit.signed_form()
    replaces, target = read_scope(sent.get("scope", ""))
    result, kind = visit.context.result, sent.get("decision", "")
    found(DECISION.get(kind) if target.code == result.code.id else None)
    signed = (sent.get(key, "") for key in ("note", "name", "date"))
    visit.record([(decide(result, target, kind, *signed), replaces)])
    return saved(visit)
