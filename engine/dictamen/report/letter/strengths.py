"""A failure of strength as one small table, in tonnes or kilonewtons."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from dictamen.base.text import EMPTY, Text, format_number, plural, tr
from dictamen.base.units import scale
from dictamen.document.model import Column, Inline, Table, joined, muted
from dictamen.evaluate.columns import take
from dictamen.evaluate.ranking import owners
from dictamen.evaluate.rows import CheckRow
from dictamen.formula import tree
from dictamen.formula.plain import to_text
from dictamen.packs.model import Variable
from dictamen.report.context import Context
from dictamen.report.letter.phrases import phrasebook
from dictamen.report.letter.places import Places, Spot
from dictamen.report.plain_words import upper_first
from dictamen.report.remedies import Advice
from dictamen.report.sections.tables import without_empty_columns
from dictamen.review.findings import Finding
from dictamen.review.remedy_effects import Place, place_of

_MOST_LINES, _MOST_NAMES = 8, 40
_LARGE_UNITS = {
    "mks": {"force": "t", "moment": "t·m"},
    "si": {"force": "kN", "moment": "kN·m"},
}
_NO_STRENGTH = tr("the code gives it none under these loads")


@dataclass(frozen=True, slots=True)
class WeakElement:
    """An element with the worst row of each of its piers that fail, from the worst down."""

    place: Place
    rows: list[CheckRow]
    spots: list[Spot]


def weak_elements(context: Context, places: Places, finding: Finding) -> list[WeakElement]:
    """From the worst down."""
    ((outcome, rows),) = finding.parts
    # By what is lacking, since a ratio is the same for any demand on no strength at all.
    lacking = np.abs(take(outcome.demand, rows)) - take(outcome.capacity, rows)
    rows = rows[np.argsort(-np.broadcast_to(lacking, rows.shape), kind="stable")]
    first_of_each = np.unique(owners(context.result, outcome)[rows], return_index=True)[1]
    found: dict[Place, WeakElement] = {}
    for row in rows[np.sort(first_of_each)].tolist():
        line = context.result.check_row(outcome, row)
        element = found.setdefault(place_of(line.where), WeakElement(place_of(line.where), [], []))
        element.rows.append(line)
        element.spots.append(places.of_row(outcome.frame, row))
    return list(found.values())


def strength_table(
    context: Context,
    places: Places,
    elements: list[WeakElement],
    advice: Advice,
    letters: Mapping[Place, str],
) -> Table:
    """A line for each element, or for each floor and remedy if they are many.

    `letters` name the remedy of each element.
    """
    alike: dict[object, list[WeakElement]] = {}
    for element in elements:
        why = _why_nil(context, element.rows[0])
        group = element.spots[0].floor, letters.get(element.place), why
        alike.setdefault(group if elements[_MOST_LINES:] else element.place, []).append(element)
    unit, size = _large_unit(context, elements[0].rows[0])
    columns = [
        Column(tr("Floor"), 1.3),
        Column(
            tr("Where (the figures are the first's)") if elements[_MOST_LINES:] else tr("Where"),
            6.6,
        ),
        Column(tr("Acting ({u})").format(u=unit), 1.3, "right"),
        Column(tr("Resisting ({u})").format(u=unit), 1.45, "right"),
        Column(tr("Remedy"), 1, "center"),
        Column(tr("Or a length of"), 1.3, "right"),
    ]
    rows: list[tuple[Inline, ...]] = []
    for own in sorted(alike.values(), key=lambda own: places.order(own[0].spots[0].floor)):
        worst = own[0].rows[0]
        acting, resisting = _figures(abs(worst.demand or 0) / size, (worst.capacity or 0) / size)
        length = None if elements[_MOST_LINES:] else advice.lengths.get(worst.where)
        rows.append(
            (
                upper_first(places.floor_name(own[0].spots[0].floor)),
                joined(". ", (upper_first(_where(own)), _nil(_why_nil(context, worst)))),
                acting,
                resisting,
                letters.get(own[0].place, ""),
                places.grid.metres(length) if length else "",
            )
        )
    return without_empty_columns(columns, rows)


def strengths_in_words(
    context: Context,
    places: Places,
    elements: list[WeakElement],
    advice: Advice,
    letters: Mapping[Place, str],
) -> Inline:
    """What `strength_table` says, as a sentence for each of a few elements."""
    unit, size = _large_unit(context, elements[0].rows[0])
    sentences = []
    for element in sorted(elements, key=lambda own: places.order(own.spots[0].floor)):
        worst = element.rows[0]
        acting, resisting = _figures(abs(worst.demand or 0) / size, (worst.capacity or 0) / size)
        where = Text.join(", ", (places.floor_name(element.spots[0].floor), _where([element])))
        said = tr("{w}: {a} {u} acting against {r} {u} resisting")
        parts = [said.format(w=upper_first(where), a=acting, r=resisting, u=unit)]
        if why := _why_nil(context, worst):
            parts.append(tr("as {why}").format(why=why))
        if len(elements) > 1 and (length := advice.lengths.get(worst.where)):
            parts.append(tr("which calls for a length of {l}").format(l=places.grid.metres(length)))
        letter = f" [{letters[element.place]}]" if element.place in letters else ""
        sentences.append((Text.join(", ", parts), letter, "."))
    return joined(" ", sentences)


def _large_unit(context: Context, row: CheckRow) -> tuple[str, float]:
    """The unit to print a check in, and its size in the project's own."""
    system = context.result.project.units
    kind = row.outcome.check.kind if row.outcome.check else ""
    if unit := _LARGE_UNITS[system].get(kind):
        return unit, float(scale(unit, kind, system))
    return row.unit, 1


def _figures(acting: float, resisting: float) -> tuple[str, str]:
    """With two decimals, or as many as tell them apart."""
    if 0 < acting < 0.1:
        return format_number(acting, 3), format_number(resisting, 3)
    decimals = 2
    while decimals < 6 and round(acting, decimals) == round(resisting, decimals):
        decimals += 1
    return f"{acting:,.{decimals}f}", f"{resisting:,.{decimals}f}"


def _where(elements: Sequence[WeakElement]) -> Text:
    """One wall with its worst pier, or several walls, whose piers the key plan shows."""
    first = elements[0]
    if len(elements) == 1:
        others = len(first.spots) - 1
        more = plural("and {n} more pier", "and {n} more piers", others) if others else EMPTY
        return Text.join(", ", (first.spots[0].words, first.spots[0].part, more))
    names = Text.join("; ", (element.spots[0].words for element in elements[:_MOST_NAMES]))
    if rest := len(elements[_MOST_NAMES:]):
        return Text.join("; ", (names, plural("and {n} more wall", "and {n} more walls", rest)))
    return names


def _nil(why: Text) -> Inline:
    return muted(tr("Nil, as {why}.").format(why=why)) if why else ""


def _why_nil(context: Context, row: CheckRow) -> Text:
    """The case of the code that leaves a row with no strength, if it has none."""
    if row.capacity:
        return EMPTY
    check = row.outcome.check
    capacity = check.sides[1] if check and check.sides else None
    if check and isinstance(capacity, tree.Symbol):
        variable = context.program.variable(check.spec.element, capacity.name)
        for condition in _conditions_of_zero(context, variable, row):
            if words := phrasebook()["nil"].get(condition):
                return Text.of(words)
    return _NO_STRENGTH


def _conditions_of_zero(context: Context, variable: Variable, row: CheckRow) -> Iterator[str]:
    """Those of the cases that a row took, in a value that is zero and in the zeros that it uses."""
    stored = context.result.evaluator.stored.get(variable)
    frame = row.outcome.frame
    if (
        not stored
        or not variable.definitions
        or variable.frame not in context.fields.lineage(frame)
    ):
        return
    at = context.data.index(frame, variable.frame)[row.row]
    branch = int(take(stored.branch, at))
    if branch >= 0 and math.isclose(float(take(stored.column.data, at)), 0, abs_tol=1e-9):
        yield to_text(variable.branches[branch][1].when)
        for used in variable.uses:
            yield from _conditions_of_zero(context, used, row)
