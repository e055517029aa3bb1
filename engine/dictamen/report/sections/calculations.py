"""The working: strength first and worst first, then the limits in the order of the code."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from dictamen.base.text import tr
from dictamen.document.model import Block, Heading, Paragraph, Table, joined
from dictamen.evaluate.causes import ERROR, FAIL, INCONSISTENT, MISSING_DATA, OUT_OF_SCOPE, PASS
from dictamen.evaluate.checks import CODE, Outcome
from dictamen.evaluate.columns import take
from dictamen.evaluate.evaluation import label_at
from dictamen.evaluate.ranking import owners, severities, worst_first
from dictamen.packs.model import Citation, Variable
from dictamen.report.context import Context
from dictamen.report.sections.assumptions import bearing_on
from dictamen.report.sections.limits import limit_table, subject_at, value_table
from dictamen.report.sections.tables import check_table
from dictamen.report.wording import cite
from dictamen.report.working.chains import Derivations
from dictamen.review.measures import is_strength

_INTRODUCTIONS = {
    "governing": tr(
        "The checks that are not met, and the governing strengths, are worked out for their worst "
        "element and load case. Checks that lack data everywhere are only among the findings."
    ),
    "full": tr("Each check is worked out for every element and load case that has its data."),
}
_SAME = tr("The same result in: ")
_ROUNDING = tr("Numbers are rounded only to be printed.")
_MOST_WORKED, _MOST_PASSING = 3, 6
_REST = tr("The other elements pass with lower ratios.")
_STRENGTH = tr("Calculations: strength")
_LIMITS = tr("Calculations: limits and detailing")
_OTHER = tr("Other computed values")


def calculations(context: Context, *, tabulated: bool = False) -> Iterator[Block]:
    """With `tabulated`, limits that are met and values that no check uses are rows of a table."""
    derivations = Derivations(context.steps, context.tag, every_term=context.detail == "full")
    strength = strength_checks(context)
    limits = [outcome for outcome in _worked(context) if outcome not in strength]
    met = [outcome for outcome in limits if tabulated and _is_met(context, outcome)]
    worked = _worth_working(context, strength) if tabulated else strength
    chapters = {
        _STRENGTH: [b for outcome in worked for b in _check(context, derivations, outcome, 2)],
        _LIMITS: list(_by_clause(context, derivations, [o for o in limits if o not in met])),
    }
    if others := [outcome for outcome in strength if outcome not in worked]:
        title = tr("Other strengths that are met")
        chapters[_STRENGTH] += (Heading(2, title, "strengths"), limit_table(context, others))
    if met:
        title = tr("Limits that are met")
        chapters[_LIMITS] += (Heading(2, title, "limits"), limit_table(context, met))
    chapters[_OTHER] = _other_values(context, derivations, tabulated)
    introduction = [Paragraph((_INTRODUCTIONS[context.detail], " ", _ROUNDING), "small")]
    for title, blocks in chapters.items():
        if blocks:
            yield from (Heading(1, title, "calculations"), *introduction, *blocks)
            introduction = []


def _worked(context: Context) -> list[Outcome]:
    """The checks that have something to show. The audit's say it all in their findings."""
    return [
        outcome
        for outcome in context.result.outcomes
        if (check := outcome.check)
        and not check.spec.manual
        and (check.spec.otherwise != INCONSISTENT or context.detail == "full")
        and np.any(context.result.statuses(outcome)[1] != CODE[MISSING_DATA])
    ]


def strength_checks(context: Context) -> list[Outcome]:
    """Worst first."""
    result = context.result
    outcomes = [outcome for outcome in _worked(context) if is_strength(result, outcome.check)]
    return sorted(outcomes, key=lambda check: -severities(check, result.statuses(check)[0]).max())


def _worth_working(context: Context, strength: Sequence[Outcome]) -> list[Outcome]:
    """Every strength that is not met, and the worst of each topic that is, up to a few in all."""
    worked = [outcome for outcome in strength if not _is_met(context, outcome)]
    for outcome in strength:
        is_new = all(outcome.topic != other.topic for other in worked)
        if is_new and len(worked) < _MOST_WORKED and outcome.frame != "storey":
            worked.append(outcome)
    return [outcome for outcome in strength if outcome in worked]


def _is_met(context: Context, outcome: Outcome) -> bool:
    return bool(
        np.isin(context.result.statuses(outcome)[1], (CODE[PASS], CODE[MISSING_DATA])).all()
    )


def _by_clause(
    context: Context, derivations: Derivations, outcomes: Sequence[Outcome]
) -> Iterator[Block]:
    section = None
    for outcome in outcomes:
        if section != (section := _section(outcome.citation)):
            clause = context.result.code.catalogue.get(section.key)
            yield Heading(2, joined(" · ", (cite(section), clause.title if clause else "")))
        yield from _check(context, derivations, outcome, 3)


def _section(citation: Citation) -> Citation:
    return Citation(".".join(citation.clause.split(".")[:2]), borrowed_from=citation.borrowed_from)


def _check(context: Context, derivations: Derivations, outcome: Outcome, level: int) -> list[Block]:
    verdicts, anchor = context.verdicts(outcome), context.anchor(outcome)
    rows, status = context.result.statuses(outcome)
    lacking = status == CODE[MISSING_DATA]
    title = (outcome.label, " ", verdicts.in_words(int(worst_first(outcome, rows)[0])))
    blocks: list[Block] = [Heading(level, title, anchor, verdicts.source)]
    if full := context.detail == "full":
        derived, tabulated = rows[~lacking].tolist(), rows[lacking]
    else:
        derived, tabulated = _governing(outcome, rows, status), rows if len(rows) > 1 else rows[:0]
    for row in derived:
        place = context.place(outcome.frame, row) if full else subject_at(context, outcome, row)
        blocks.append(Heading(4, place))
        blocks += derivations.of_check(verdicts, row, anchor)
    if len(tabulated):
        table, inner = (
            check_table(context, outcome, tabulated),
            context.fields.list_of(outcome.frame),
        )
        alike = len(table.rows) == 1 and len(tabulated) == len(rows) and not inner
        same = (_SAME, context.named_kinds({outcome.frame: rows.tolist()}), ".") if alike else ""
        if same:
            blocks.append(Paragraph(same, "small"))
        else:
            blocks += [table] if full else _worst_lines(context, outcome, table)
        blocks += bearing_on(context, outcome, tabulated)
    return blocks


def _worst_lines(context: Context, outcome: Outcome, table: Table) -> list[Block]:
    """A table down to the last element that does not pass, and a few more."""
    rows, status = context.result.statuses(outcome)
    unmet = len(np.unique(owners(context.result, outcome)[rows[status != CODE[PASS]]]))
    if len(table.rows) <= unmet + _MOST_PASSING + 2:
        return [table]
    return [Table(table.columns, table.rows[: unmet + _MOST_PASSING]), Paragraph(_REST, "small")]


def _governing(outcome: Outcome, rows: Any, status: Any) -> list[int]:
    """The worst row that was decided, and one that a limit or an error left undecided.

    A row with no demand or no capacity would be worked as a string of zeros, so another stands in.
    """
    groups = ([CODE[FAIL], CODE[PASS]], [CODE[ERROR], CODE[OUT_OF_SCOPE]])
    ranked = (worst_first(outcome, rows[np.isin(status, group)]) for group in groups)
    chosen = []
    for ordered in filter(len, ranked):
        numbers = np.nan_to_num(take(outcome.demand, ordered) * take(outcome.capacity, ordered))
        alike = take(outcome.status, ordered) == take(outcome.status, ordered[0])
        telling = ordered[np.broadcast_to((numbers != 0) & alike, ordered.shape)]
        chosen.append(int(telling[0] if len(telling) else ordered[0]))
    return chosen


def _other_values(context: Context, derivations: Derivations, tabulated: bool) -> list[Block]:
    """What the code defines and no check uses, such as a modulus for the analysis."""
    result, full, blocks = context.result, context.detail == "full", list[Block]()
    variables = [
        variable
        for variable in result.listed_variables()
        if variable.kind != "boolean" and variable.uses and len(result.computed_rows(variable))
    ]
    shown: set[Variable] = set(filter(derivations.derived, variables))
    # A value that another uses is derived with that one, so those that none uses come first.
    used = {inner for variable in variables for inner in variable.uses}
    last = [variable for variable in variables if variable not in used]
    last.sort(key=lambda variable: variable.definitions[0].citation.order)
    if tabulated:
        shown.update(read for check in _worked(context) if check.check for read in check.check.uses)
        left = [variable for variable in last if variable not in shown]
        return [value_table(context, left)] if left else []
    for variable in (*last, *(inner for inner in reversed(variables) if full and inner in used)):
        rows = result.computed_rows(variable).tolist()
        derived = derivations.derived(variable)
        pending = [row for row in rows if row not in derived]
        if not pending or (variable in shown and not full):
            continue
        anchor = f"value-{variable.element}-{variable.name}"
        blocks.append(Heading(3, label_at(result.evaluator, variable, pending[0]), anchor))
        for row in pending if full else pending[:1]:
            blocks.append(Heading(4, context.place(variable.frame, row)))
            blocks += derivations.of_value(variable, row, anchor)
    return blocks
