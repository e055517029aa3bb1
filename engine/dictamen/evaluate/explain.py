"""Finds the value that a person asks about, in a result or from loose inputs, and explains it."""

from collections.abc import Iterable, Iterator
from itertools import chain
from typing import NamedTuple

from dictamen.base.errors import InputError, Problem, suggest
from dictamen.base.text import Text, tr
from dictamen.base.units import SYSTEMS
from dictamen.evaluate.columns import take
from dictamen.evaluate.dataset import Where
from dictamen.evaluate.derive import Deriver, Explanation
from dictamen.evaluate.loose_values import Given, evaluate_given
from dictamen.evaluate.piers import WALL, rows_with_value
from dictamen.evaluate.result import Result
from dictamen.fields import PROJECT
from dictamen.formula import tree
from dictamen.packs.model import Pack, Program, Variable


class _Place(NamedTuple):
    kind: str
    row: int
    where: Where


def _unknown(what: Text, word: str, known: Iterable[str | None]) -> InputError:
    remedy = suggest(word, dict.fromkeys(filter(None, known)))
    return InputError(Problem(what.format(w=word), remedy))


def _no_value(program: Program, name: str, kinds: Iterable[str]) -> InputError:
    visible = {outer for kind in kinds for outer in program.fields.lineage(kind)}
    known = (variable_name for kind, variable_name in program.variables if kind in visible)
    return _unknown(tr("The code has no value '{w}'."), name, known)


def explain_value(
    result: Result,
    element: str,
    name: str,
    storey: str | None = None,
    case: str | None = None,
    pier: int | None = None,
) -> list[Explanation]:
    """One tree for each storey, pier and load case that the element has, unless they are picked."""
    data, program = result.evaluator.data, result.evaluator.program
    # As in a project, a whole number stands for its text.
    element, storey = str(element), None if storey is None else str(storey)
    places = [
        _Place(kind, row, data.where(kind, row))
        for kind in program.fields.elements
        for row in range(data.frame(kind).size)
    ]
    named = [place for place in places if (place.where.element or place.kind) == element]
    if not named:
        absent = tr("The project has no element '{w}'.")
        raise _unknown(absent, element, (place.where.element or PROJECT for place in places))
    picked = [place for place in named if storey in (None, place.where.storey)]
    if not picked:
        absent = tr("The element is not on storey '{w}'.")
        raise _unknown(absent, str(storey), (place.where.storey for place in named))
    picked = _of_piers(result, picked, name, pier)
    refs: dict[tuple[Variable, int], Where] = {}
    for kind, row, _ in picked:
        if variable := program.find(kind, name):
            if variable.frame in program.fields.lineage(kind):
                rows = [int(data.index(kind, variable.frame)[row])]
            else:
                rows = (data.index(variable.frame, kind) == row).nonzero()[0].tolist()
            refs |= {(variable, at): data.where(variable.frame, at) for at in rows}
    if not refs:
        raise _no_value(program, name, (kind for kind, _, _ in picked))
    chosen = [ref for ref, where in refs.items() if case is None or where.case in (None, case)]
    if not chosen:
        absent = tr("The element has no load case '{w}'.")
        raise _unknown(absent, str(case), (where.case for where in refs.values()))
    deriver = Deriver(result.evaluator, result.project.units)
    return [deriver.explain(*ref) for ref in chosen]


def _of_piers(result: Result, places: list[_Place], name: str, pier: int | None) -> list[_Place]:
    """The pier asked for, or else the piers or the whole walls whose checks use the value."""
    if pier is not None:
        if picked := [place for place in places if place.where.pier == pier]:
            return picked
        if pier == 1 and all(place.where.pier is None for place in places):
            return places
        known = (str(place.where.pier) for place in places if place.where.pier)
        raise _unknown(tr("The wall has no pier '{w}'."), str(pier), known)
    data, program = result.evaluator.data, result.evaluator.program
    variable = program.find(WALL, name)
    if not data.piers or not variable or not data.has_piers(variable.frame):
        return places
    used = rows_with_value(data.piers, variable, program)
    return [place for place in places if place.kind != WALL or take(used, place.row)] or places


def calculate(
    pack: Pack, name: str, given: Given, units: str | None = None, element: str | None = None
) -> Explanation:
    """A value from loose inputs, on the element kind that best matches them."""
    units = units or next(iter(pack.programs))
    if units not in SYSTEMS:
        raise _unknown(tr("Unknown unit system '{w}'."), units, SYSTEMS)
    program = pack.program(units)
    kinds = [kind for kind in program.fields.elements if (kind, name) in program.variables]
    if not kinds:
        raise _no_value(program, name, program.fields.elements)
    if element not in (None, *kinds):
        absent = tr("The value is not of the kind '{w}'.")
        raise _unknown(absent, str(element), kinds)
    kinds = [kind for kind in kinds if element in (None, kind)]
    kind = max(
        kinds, key=lambda kind: sum(program.find(kind, symbol) is not None for symbol in given)
    )
    variable = program.variables[kind, name]

    def explained(values: Given) -> Explanation:
        return Deriver(evaluate_given(pack, kind, values, units), units).explain(variable, 0)

    # Whoever asks for the efficiency of the steel means a wall with steel. It then lacks its data.
    groups = (group for group in _groups_asked_about(program, variable) if group not in given)
    tries = chain([first := explained(given)], (explained({**given, g: True}) for g in groups))
    return next((found for found in tries if not _is_undefined(found)), first)


def _is_undefined(found: Explanation) -> bool:
    return any(reason.code == "undefined" for reason in found.step.reasons)


def _groups_asked_about(program: Program, variable: Variable) -> Iterator[str]:
    """The optional groups of fields whose presence the definitions of a value test."""
    for definition in variable.definitions:
        for node in tree.walk(definition.applies):
            match node:
                case tree.Call(name="given", args=(tree.Symbol(name),)):
                    tested = program.find(variable.element, name)
                    if tested and tested.source and tested.source.field.type == "object":
                        yield name
