"""Warnings for values that are legal but unlikely in their unit, such as a wall 2.9 cm high.

The work goes by field and not by value: the least and the greatest of a column clear most of them.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cache
from itertools import islice
from typing import Any

from dictamen.base import data
from dictamen.base.errors import Problem
from dictamen.base.numerals import read_numeral
from dictamen.base.records import Record
from dictamen.base.text import Text, format_number, message, tr
from dictamen.base.units import KINDS, read_quantity, scale, unit_of
from dictamen.base.yamlfile import Path, parse_yaml
from dictamen.fields import Field, Fields, notations
from dictamen.project.notation import read_notation

Range = tuple[float, float]

SHOWN = 5
_MEANT = message("unit_slip", tr("Did you mean {meant}? If so, write the unit with the number."))
_UNUSUAL = message(
    "unusual",
    tr("{v} is unusual: it is mostly between {low} and {high}."),
    designer=tr("{v} is unusual: it is mostly between {low} and {high}."),
)


@cache
def by_kind() -> dict[str, Any]:
    path = data.SCHEMAS / "plausible.yaml"
    return dict(parse_yaml(path.read_text("utf-8"), path.name).data)


@cache
def usual_range(field: Field, system: str) -> Range | None:
    general = by_kind().get(field.type, {})
    ends = field.plausible
    if not ends and field.range != "any":
        ends = general.get("named", {}).get(field.name) or general.get("any")
    if not ends:
        return None
    low, high = (read_quantity(end, field.kind, system) for end in ends)
    return low, high


def implausible(project: Record, fields: Fields) -> list[Problem]:
    """The warnings of a valid project: a few for each field, and a count of the rest."""
    return list(_within(fields.root, [[project]], lambda group, row: (), project["units"]))


def the_rest(count: int, path: Path) -> Problem:
    cause = tr("This and others like it, {n} in all, are also unusual.")
    return Problem(cause.format(n=count), path=path)


def _within(
    owner: Field, groups: Sequence[Sequence[Record]], path: Callable[[int, int], Path], system: str
) -> Iterator[Problem]:
    """`groups` are all the lists of one kind, or all the objects of one kind, each by itself."""
    rows = [row for group in groups for row in group]
    present = set().union(*rows)
    for name, field in owner.fields.items():
        if name not in present:
            continue
        if field.type in ("list", "object"):
            yield from _descend(field, groups, path, system)
        elif found := _outliers(field, groups, rows, system):
            for g, r, leaf, value in islice(found, SHOWN):
                yield Problem(*_wording(leaf, value, system), path=(*path(g, r), name))
            if rest := found[SHOWN:]:
                yield the_rest(len(rest), (*path(*rest[0][:2]), name))


def _descend(
    field: Field, groups: Sequence[Sequence[Record]], path: Callable[[int, int], Path], system: str
) -> Iterator[Problem]:
    name, listed = field.name, field.type == "list"
    at = [(g, r) for g, group in enumerate(groups) for r, row in enumerate(group) if name in row]
    inner = [groups[g][r][name] if listed else [groups[g][r][name]] for g, r in at]

    def inner_path(group: int, row: int) -> Path:
        return (*path(*at[group]), name, row) if listed else (*path(*at[group]), name)

    return _within(field, inner, inner_path, system)


def _outliers(
    field: Field, groups: Sequence[Sequence[Record]], rows: Sequence[Record], system: str
) -> list[tuple[int, int, Field, float]]:
    """Each with its group, its row, the field of the number and the number."""
    name = field.name
    if field.type in notations()["types"]:
        odd = {
            text: (part, value)
            for text in {row[name] for row in rows if name in row}
            for part in field.fields.values()
            if part.plausible
            and _outside(value := read_notation(field.type, text, system)[part.name], part, system)
        }
        return [
            (g, r, *odd[row[name]])
            for g, group in enumerate(groups if odd else ())
            for r, row in enumerate(group)
            if row.get(name) in odd
        ]
    if not (usual := usual_range(field, system)):
        return []
    values = [row[name] for row in rows if name in row]
    if field.range == "any":
        return _odd_peaks(field, groups, max(max(values), -min(values)), system)
    if usual[0] <= min(values) and max(values) <= usual[1]:
        return []
    unusual = {value for value in set(values) if _outside(value, field, system)}
    return [
        (g, r, field, row[name])
        for g, group in enumerate(groups if unusual else ())
        for r, row in enumerate(group)
        if row.get(name) in unusual
    ]


def _odd_peaks(
    field: Field, groups: Sequence[Sequence[Record]], greatest: float, system: str
) -> list[tuple[int, int, Field, float]]:
    """A signed force may well be near zero in one case. What tells is the greatest in its list."""
    name, (low, high) = field.name, usual_range(field, system) or (0, math.inf)
    found = []
    for g, group in enumerate(groups):
        if not group or (greatest <= high and abs(group[0].get(name, 0)) >= low):
            continue
        sizes = [abs(row.get(name, 0)) for row in group]
        if _outside(peak := max(sizes), field, system):
            r = sizes.index(peak)
            found.append((g, r, field, group[r][name]))
    return found


def _outside(value: float, field: Field, system: str) -> bool:
    low, high = usual_range(field, system) or (0, math.inf)
    return value != 0 and not low <= abs(value) <= high


def _wording(field: Field, value: float, system: str) -> tuple[Text, Text]:
    low, high = usual_range(field, system) or (0, math.inf)
    unit, number = unit_of(field.type, system), format_number(value, grouped=False)
    cause = _UNUSUAL.format(
        v=f"{number} {unit}".strip(),
        low=format_number(low),
        high=f"{format_number(high)} {unit}".strip(),
    )
    return cause, likely_slip(field.type, value, (low, high), system)


def likely_slip(kind: str, value: float, usual: Range, system: str) -> Text:
    slips = by_kind().get(kind, {}).get("slips", ()) if kind in KINDS else ()
    fitting = [
        slip for slip in slips if usual[0] <= abs(value) * scale(slip, kind, system) <= usual[1]
    ]
    if not fitting:
        return tr("Check the value and its unit.")
    meant = [f"'{format_number(value, grouped=False)} {unit}'" for unit in fitting[:2]]
    return _MEANT.format(meant=Text.join(tr(" or "), map(Text.same, meant)))


def without_slip(warning: Problem) -> Problem:
    """For a value that was written with its unit, where no other unit can have been meant."""
    if warning.remedy.kind != _MEANT.kind:
        return warning
    return replace(warning, remedy=tr("Check the value."))


def written_with_unit(document: Any, path: Path) -> bool:
    for step in path:
        try:
            document = document[step]
        except (LookupError, TypeError):
            return False
    numeral = read_numeral(document) if isinstance(document, str) else None
    return bool(numeral and numeral.unit)
