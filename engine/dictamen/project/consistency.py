"""What a schema cannot say: ids are unique, references lead somewhere, and sizes agree.

These run beside the schema's checks, on a document that may still have faults of its own.
"""

from collections.abc import Iterator, Mapping
from functools import cache

from dictamen.base.errors import Problem, suggest
from dictamen.base.lengths import Lengths
from dictamen.base.records import Record
from dictamen.base.text import Text, format_number, message, tr
from dictamen.base.yamlfile import Path
from dictamen.fields import PROJECT, Field, Fields

_SLACK = 1 + 1e-9


def consistency_problems(document: Record, fields: Fields) -> list[Problem]:
    return [
        *field_problems(document, fields),
        *_tie_columns(document, _by_id(document, "ties")),
        *_wall_contents(document),
        *_empty_storeys(document),
    ]


def field_problems(document: Record, fields: Fields) -> list[Problem]:
    """What the fields themselves declare: keys, references, and values that bound others."""
    lists = (name for name, field in fields.root.fields.items() if field.key == "id")
    index = {name: _by_id(document, name) for name in lists}
    return list(_group(fields.root, (document,), (), index, fields))


def _by_id(document: Record, name: str) -> dict[str, Record]:
    return {row["id"]: row for _, row in rows(document, name) if isinstance(row.get("id"), str)}


def rows(owner: Record, name: str) -> Iterator[tuple[int, Record]]:
    listed = owner.get(name)
    if isinstance(listed, list):
        yield from ((i, row) for i, row in enumerate(listed) if isinstance(row, dict))


def size(row: Record | None, name: str) -> float | None:
    """A field that is there and is a positive number."""
    value = (row or {}).get(name)
    return value if isinstance(value, int | float) and value > 0 else None


@cache
def _watched(owner: Field) -> dict[str, Field]:
    kinds = ("ref", "object", "list")
    return {
        name: member
        for name, member in owner.fields.items()
        if member.at_most or member.type in kinds
    }


def _group(
    owner: Field,
    around: tuple[Record, ...],
    path: Path,
    index: Mapping[str, Mapping[str, Record]],
    fields: Fields,
) -> Iterator[Problem]:
    """`around` is the row itself and then those that hold it."""
    watched = _watched(owner)
    for name, value in around[0].items():
        if not (field := watched.get(name)):
            continue
        here = (*path, name)
        if field.type == "list":
            yield from _repeated(field, around[0], here)
            for position, row in rows(around[0], name) if _watched(field) else ():
                yield from _group(field, (row, *around), (*here, position), index, fields)
        elif field.type == "object" and isinstance(value, dict):
            yield from _group(field, (value, *around), here, index, fields)
        elif field.type == "ref" and isinstance(value, str) and value not in index[field.to]:
            cause = tr("'{to}' has no id '{v}'.")
            remedy = suggest(value, index[field.to]) or tr("Add it there.")
            label = fields.root.fields[field.to].label
            yield Problem(cause.format(to=Text(field.to, label.es), v=value), remedy, path=here)
        elif field.at_most:
            yield from _exceeds(field, around, here)


def _repeated(field: Field, owner: Record, path: Path) -> Iterator[Problem]:
    seen = set()
    for position, row in rows(owner, field.name):
        name = row.get(field.key)
        key = (name, str(row.get(field.parent)) if field.parent != PROJECT else "")
        if not isinstance(name, str):
            continue
        if key in seen:
            cause = tr("Duplicate {k} '{v}'.").format(k=field.key, v=name)
            remedy = tr("Give each its own name.")
            yield Problem(cause, remedy, path=(*path, position, field.key))
        seen.add(key)


def _exceeds(field: Field, around: tuple[Record, ...], path: Path) -> Iterator[Problem]:
    holders = around[1:] if field.at_most == field.name else around
    value = size(around[0], field.name)
    limit = size(next((row for row in holders if field.at_most in row), None), field.at_most)
    if value and limit and value > limit * _SLACK:
        cause = message("exceeds", tr("{v} is more than '{other}', {limit}."))
        printed = Lengths if field.type == "length" else format_number
        shown = cause.format(v=printed(value), other=field.at_most, limit=printed(limit))
        yield Problem(shown, tr("Correct one of the two."), path=path)


def _tie_columns(document: Record, ties: Mapping[str, Record]) -> Iterator[Problem]:
    for position, wall in rows(document, "walls"):
        length, depth = size(wall, "length"), size(ties.get(str(wall.get("tie_column"))), "depth")
        count = 2 + (size(wall, "inner_tie_columns") or 0)
        if count == 2 and document.get("slabs") and not wall.get("loads"):
            count = 1  # In a plan, a stub between two doors may be one tie column, and no more.
        if length and depth and count * depth > length * _SLACK:
            words = tr("Its {n} tie columns take {total}, more than the wall's length of {length}.")
            cause = message("tie_columns_do_not_fit", words).format(
                n=count, total=Lengths(count * depth), length=Lengths(length)
            )
            remedy = tr(
                "Check the length and its unit, inner_tie_columns and the tie_column's depth."
            )
            yield Problem(cause, remedy, path=("walls", position, "length"))


def _wall_contents(document: Record) -> Iterator[Problem]:
    remedy = tr("Correct one of the two.")
    for position, wall in rows(document, "walls"):
        if not wall.keys().isdisjoint(("reinforcement", "end_steel", "openings")):
            for place, cause in _contradictions(wall):
                yield Problem(cause, remedy, path=("walls", position, *place))


def _contradictions(wall: Record) -> Iterator[tuple[Path, Text]]:
    system, kind = wall.get("system"), wall.get("reinforcement")
    if system in ("confined", "reinforced", "unreinforced") and kind not in (None, system):
        cause = tr("It differs from 'system', {s}.")
        yield ("reinforcement",), cause.format(s=system)
    length, height, steel = size(wall, "length"), size(wall, "height"), wall.get("end_steel")
    offset = size(steel, "offset") if isinstance(steel, dict) else None
    # Past the whole length, `at_most` has already said so.
    if length and offset and offset <= length <= 2 * offset:
        cause = tr("{v} reaches the middle of a wall of length {length}.")
        shown = cause.format(v=format_number(offset), length=format_number(length))
        yield ("end_steel", "offset"), shown
    areas = [(size(o, "width") or 0) * (size(o, "height") or 0) for _, o in rows(wall, "openings")]
    if length and height and len(areas) > 1 and sum(areas) > length * height * _SLACK:
        cause = tr("Together the openings are larger than the wall.")
        yield ("openings",), cause


def _empty_storeys(document: Record) -> Iterator[Problem]:
    named = {str(wall.get("storey")) for _, wall in rows(document, "walls")}
    for position, storey in rows(document, "storeys"):
        if named and isinstance(storey.get("id"), str) and storey["id"] not in named:
            cause = tr("No wall stands on storey '{s}'.")
            remedy = suggest(storey["id"], sorted(named - {"None"}))
            yield Problem(cause.format(s=storey["id"]), remedy, path=("storeys", position, "id"))
