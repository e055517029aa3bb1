"""The code, clause by clause."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from starlette.responses import Response

from dictamen.base.text import tr
from dictamen.base.words import loosely
from dictamen.evaluate.causes import NOT_APPLICABLE, STATUSES
from dictamen.evaluate.checks import CODE, Outcome
from dictamen.evaluate.columns import take
from dictamen.evaluate.rulings import SUPERSEDED, Ruling
from dictamen.packs.model import Clause
from dictamen.report.context import Context
from dictamen.report.statuses import STATUS
from dictamen.web.page_request import Visit
from dictamen.web.submissions import found
from dictamen.web.views.decisions import clause_form
from dictamen.web.views.working import MOST_LINKS, term, worst_cells

_SETTLED, _VALUES, _OTHER_STAGE, _NO_CHECK = "settled", "values", "other_stage", "no_check"
_STATES = {status: STATUS[status] for status in STATUSES} | {
    _SETTLED: tr("Decided"),
    _VALUES: tr("Gives values"),
    _OTHER_STAGE: tr("Another stage"),
    _NO_CHECK: tr("No check here"),
}


@dataclass(frozen=True, slots=True)
class ClauseEntry:
    """`counts` has the clause's rows by state, worst first."""

    clause: Clause
    counts: dict[str, int]
    depth: int


def _counts(context: Context, outcome: Outcome, storey: str) -> Counter[str]:
    result, data = context.result, context.data
    (rows, _), (kept, statuses) = result.statuses(outcome), result.open_rows(outcome)
    if storey and "storey" in context.fields.lineage(outcome.frame):
        named = np.array([place.element == storey for place in data.places("storey")])
        inside = named[data.index(outcome.frame, "storey")]
        rows, statuses = rows[inside[rows]], statuses[inside[kept]]
    totals = np.bincount(statuses, minlength=len(STATUSES)).tolist()
    counts = Counter(dict(zip(STATUSES, totals, strict=True)))
    counts[_SETTLED] = len(rows) - len(statuses)
    return +counts


def _lines(context: Context, storey: str) -> list[ClauseEntry]:
    result = context.result
    counted: dict[str, Counter[str]] = {}
    for outcome in result.outcomes:
        own = counted.setdefault(outcome.citation.key, Counter())
        own.update(_counts(context, outcome, storey))
    valued = {case.citation.key for _, case, known in context.cases_taken if known}
    lines = []
    for key, clause in result.code.catalogue.items():
        of_clause: Mapping[str, int] = counted.get(key, {})
        counts = {state: of_clause[state] for state in _STATES if state in of_clause}
        idle = _NO_CHECK if clause.stage in result.stages else _OTHER_STAGE
        counts = counts or {_VALUES if key in valued else idle: 0}
        lines.append(ClauseEntry(clause, counts, min(clause.citation.clause.count("."), 3)))
    return lines


def clauses(visit: Visit) -> Response:
    context, status = visit.context, visit.get("status")
    lines, wanted = _lines(context, visit.get("storey")), map(loosely, visit.get("text").split())
    labels: dict[str, list[str]] = {}
    for outcome in context.result.outcomes:
        labels.setdefault(outcome.citation.key, []).append(outcome.label(visit.lang))

    def words(clause: Clause) -> str:
        key, lang = clause.citation.key, visit.lang
        return loosely(
            "|".join((key, clause.title(lang), clause.summary(lang), *labels.get(key, ())))
        )

    for word in wanted:
        lines = [line for line in lines if word in words(line.clause)]
    totals = Counter(state for line in lines for state in line.counts)
    rulings: dict[str, list[Ruling]] = {}
    for ruling in context.result.review:
        if ruling.state != SUPERSEDED:
            rulings.setdefault(ruling.decision.target.clause, []).append(ruling)
    shown = [line for line in lines if not status or status in line.counts]
    return visit.render("clauses", lines=shown, states=_STATES, totals=totals, rulings=rulings)


def clause(visit: Visit) -> Response:
    context, key, storey = visit.context, visit.get("key"), visit.get("storey")
    result = context.result
    row = found(result.code.catalogue.get(key))
    own = [outcome for outcome in result.outcomes if outcome.citation.key == key]
    applied = [row for row in own if row.status is not CODE[NOT_APPLICABLE]]
    values = []
    for variable in result.listed_variables():
        cited = [at for at, (_, case) in enumerate(variable.branches) if case.citation.key == key]
        rows = result.computed_rows(variable) if cited else np.zeros(0, int)
        branch = np.broadcast_to(take(result.evaluator.store(variable).branch, rows), rows.shape)
        listed = [
            at
            for at in rows[np.isin(branch, cited)].tolist()
            if not storey or context.where(variable.frame, at).storey in (storey, None)
        ]
        if listed:
            terms = [term(visit, (variable, at), placed=True) for at in listed[:MOST_LINKS]]
            values.append((variable, terms, len(listed)))
    return visit.render(
        "clause",
        clause=row,
        checks=[(rule, worst_cells(visit, rule, storey)) for rule in applied],
        idle=bool(own) and not applied,
        values=values,
        most=MOST_LINKS,
        form=clause_form(visit, key),
    )
