"""Where in a project a missing field belongs."""

from collections.abc import Iterable, Iterator
from typing import Any

from dictamen.base.records import MutableRecord
from dictamen.base.yamlfile import Path
from dictamen.evaluate.result import Result
from dictamen.fields import PROJECT, Field
from dictamen.review.findings import Finding
from dictamen.review.stand_ins import (
    fields_along,
)


def empty_places(result: Result, project: MutableRecord, finding: Finding) -> Iterator[Path]:
    """Where the field of a finding is empty, in the elements that it stops."""
    assert finding.reason is not None
    fields, data, name = result.fields, result.evaluator.data, finding.reason.field
    for kind, rows in finding.elements.items():
        for owner in fields.lineage(kind):
            located = fields.locate(owner, name)
            if located and located.label == finding.reason.label:
                owners = dict.fromkeys(data.index(kind, owner)[rows].tolist())
                for start in _starts(result, project, owner, owners):
                    yield from _gaps(fields.root, project, start, name.split("."))
                break


def _starts(
    result: Result, project: MutableRecord, kind: str, rows: Iterable[int]
) -> Iterator[Path]:
    """A storey that only its walls name gets a row, for what it lacks to go in."""
    if kind == PROJECT:
        yield ()
        return
    listed, records = result.fields.elements[kind], result.evaluator.data.frame(kind).records
    if kind == "wall" and (piers := result.evaluator.data.piers):
        # What a pier lacks is given on its wall.
        rows = dict.fromkeys(piers.wall[list(rows)].tolist())
    if kind != "storey":
        yield from ((listed.name, row) for row in rows)
        return
    storeys = project.setdefault(listed.name, [])
    for name in (records[row]["id"] for row in rows):
        if name is not None and all(storey["id"] != name for storey in storeys):
            storeys.append({"id": name})
        yield from ((listed.name, n) for n, storey in enumerate(storeys) if storey["id"] == name)


def _gaps(root: Field, project: MutableRecord, start: Path, names: list[str]) -> Iterator[Path]:
    if (field := fields_along(root, start)[-1].fields.get(names[0])) is None:
        return
    here, rest = (*start, field.name), names[1:]
    value = value_at(project, here)
    if rest and field.type == "object":
        yield from _gaps(root, project, here, rest)
    elif value in (None, []):
        yield here
    elif rest and field.type == "list":
        for row in range(len(value)):
            yield from _gaps(root, project, (*here, row), rest)
    elif rest and field.type == "ref":
        row = next(n for n, entry in enumerate(project[field.to]) if entry["id"] == value)
        yield from _gaps(root, project, (field.to, row), rest)


def value_at(value: Any, path: Path) -> Any:
    """What a path leads to in a project, or None."""
    for step in path:
        try:
            value = value[step]
        except LookupError:
            return None
    return value


def holder_of(project: MutableRecord, path: Path) -> Any:
    """The record that takes the last step of a path. Groups on the way are made."""
    value: Any = project
    for step in path[:-1]:
        value = value[step] if isinstance(step, int) else value.setdefault(step, {})
    return value
