"""Audit checks for values that seem written in another unit, and can help a check to pass.

They cover every field that the code has read, so they are made from the fields' usual ranges and
not written one by one. Only a field with such a value gets a check.
"""

from collections.abc import Iterator
from functools import lru_cache

import numpy as np

from dictamen.base.text import Text, tr
from dictamen.base.units import scale
from dictamen.evaluate.causes import INCONSISTENT
from dictamen.evaluate.columns import EVERY, NONE, per_row, rows_of, take, uniform, without
from dictamen.evaluate.evaluator import Evaluator
from dictamen.formula import tree
from dictamen.packs.model import AUDIT, Check, Citation, Place, Requirement, Variable
from dictamen.project.plausible import Range, by_kind, usual_range

_CITATION = Citation("D.6", borrowed_from=AUDIT)
_FAR = 5
"""So many times past its range, a value is a slip even if a wrong unit was written with it."""
_LABEL = tr("Likely slip of units: {label}")
_TOO_LOW = tr("{field} is {capacity}, and is seldom under {demand}. It may be in another unit.")
_TOO_HIGH = tr("{field} is {demand}, and is seldom over {capacity}. It may be in another unit.")


def slip_checks(evaluator: Evaluator) -> Iterator[Check]:
    """A check for each field and side on which some value is a likely slip that can help."""
    seen = set()
    for variable in evaluator.program.variables.values():
        if (source := variable.source) is None or not (stored := evaluator.stored.get(variable)):
            continue
        given, field = without(stored.column.known, stored.assumed), (variable.element, source.path)
        if given is NONE or field in seen:
            continue
        if not (usual := usual_range(source.field, evaluator.program.system)):
            continue
        seen.add(field)
        sizes = abs(stored.column.data)
        if uniform((usual[0] <= sizes) & (sizes <= usual[1])) is EVERY:
            continue
        size = evaluator.data.frame(variable.frame).size
        sizes = per_row(sizes, size)
        values = take(sizes, rows_of(given, size))
        if _by_peak(variable):
            owners = evaluator.data.index(variable.frame, variable.element)[rows_of(given, size)]
            values = np.zeros(evaluator.data.frame(variable.element).size)
            np.maximum.at(values, owners, take(sizes, rows_of(given, size)))
        low, high = values[(values > 0) & (values < usual[0])], values[values > usual[1]]
        for side, odd, bound in (("low", low, usual[0]), ("high", high, usual[1])):
            if _can_help(variable, side) and _fits(odd, variable, usual, evaluator.program.system):
                yield _check(variable, side, bound)


def _by_peak(variable: Variable) -> bool:
    """A signed force may well be near zero in one case. What tells is the greatest in its list."""
    assert variable.source is not None
    return variable.source.field.range == "any" and variable.frame != variable.element


def _can_help(variable: Variable, side: str) -> bool:
    assert variable.source is not None
    path = f".{variable.source.path}"
    return not any(path.endswith(f".{name}") for name in by_kind()["harmless"][side])


def _fits(odd: np.ndarray, variable: Variable, usual: Range, system: str) -> bool:
    """Whether some value would be usual in a unit that its writer may have had in mind."""
    units = by_kind().get(variable.kind, {}).get("slips", ())
    if units and np.any((odd * _FAR < usual[0]) | (odd > usual[1] * _FAR)):
        return True
    meant = (odd * scale(unit, variable.kind, system) for unit in units)
    return any(np.any((usual[0] <= values) & (values <= usual[1])) for values in meant)


@lru_cache(maxsize=1024)
def _check(variable: Variable, side: str, bound: float) -> Check:
    assert variable.source is not None
    path, symbol = variable.source.path, tree.Symbol(variable.name)
    value: tree.Node = symbol
    there: tree.Node = tree.Call("given", (symbol,))
    frame = variable.frame
    if _by_peak(variable):
        rows = variable.frame.rpartition(".")[2]
        value = tree.Aggregate("greatest", rows, tree.Call("Abs", (symbol,)), there)
        there, frame = tree.TRUE, variable.element
    limit = tree.Number(f"{bound:.10g}")
    sides = (limit, value) if side == "low" else (value, limit)
    says = _TOO_LOW if side == "low" else _TOO_HIGH
    named = tr("The value of “{l}”").format(l=variable.label)
    named = Text.join(" ", (named, Text.same(f"({path})")))
    spec = Requirement(
        name=f"{path}.{side}",
        rule=f"{AUDIT}:D.6-unit-slips",
        element=variable.element,
        citation=_CITATION,
        label=_LABEL.format(label=variable.label),
        topic=AUDIT,
        applies=tree.both(there, tree.Compare(("!=",), (value, tree.Number("0")))),
        place=Place("", 0),
        require=tree.Compare(("<=",), sides),
        otherwise=INCONSISTENT,
        says=says.format(field=named, demand="{demand}", capacity="{capacity}"),
    )
    return Check(spec, frame, variable.kind, "design", spec.label, sides, (variable,))
