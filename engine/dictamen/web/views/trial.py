"""Trying a change to a wall. The filed project is only ever read."""

from collections.abc import Iterator, Mapping
from copy import deepcopy
from dataclasses import dataclass
from typing import Any

from starlette.responses import Response

from dictamen.evaluate.movement import moves
from dictamen.fields import Field, elements
from dictamen.project.load import validate
from dictamen.project.model import Project
from dictamen.review.changes import changed_inputs
from dictamen.text import EMPTY, Text
from dictamen.units import unit_of
from dictamen.web.desk import found
from dictamen.web.visit import Visit

_TRUTH = {"true": Text("yes", "sí"), "false": Text("no", "no")}

Steps = tuple[str | int, ...]


@dataclass(frozen=True, slots=True)
class Entry:
    """One field of a wall, as a box to type in. `group` names the object or the row around it."""

    steps: Steps
    field: Field
    group: Text
    value: str
    unit: str
    choices: Mapping[str, Text]

    @property
    def name(self) -> str:
        return ".".join(map(str, self.steps))


def _typed(value: Any) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    return "" if value is None else f"{value:.12g}" if isinstance(value, float) else str(value)


def _entries(
    project: Project,
    owner: Field,
    record: Mapping[str, Any],
    steps: Steps = (),
    group: Text = EMPTY,
) -> Iterator[Entry]:
    for name, field in owner.fields.items():
        value, here = record.get(name), (*steps, name)
        if field.type == "object":
            within = Text.join(" · ", (group, field.label))
            yield from _entries(project, field, value or {}, here, within)
        elif field.type == "list":
            for at, row in enumerate(value or ()):
                title = Text.same(str(row.get(field.key, at + 1)))
                within = Text.join(" ", (field.singular or field.label, title))
                yield from _entries(project, field, row, (*here, at), within)
        elif name not in (owner.key, owner.parent):
            choices = _TRUTH if field.type == "boolean" else field.choices
            if field.type == "ref":
                choices = {
                    one["id"]: Text.same(one["id"]) for one in project.data.get(field.to, ())
                }
            yield Entry(
                here, field, group, _typed(value), unit_of(field.kind, project.units), choices
            )


def editor(visit: Visit) -> Response:
    project = visit.submission.project
    walls = project.data.get("walls", ())
    groups: dict[Text, list[Entry]] = {EMPTY: []}
    if walls:
        for entry in _entries(project, elements()["wall"], visit.pick("wall", walls)):
            groups.setdefault(entry.group, []).append(entry)
    return visit.render("try", walls=walls, groups=groups)


def _put(record: Any, steps: Steps, typed: str) -> None:
    """An empty box leaves its field out, and an object that is left empty goes with it."""
    step, rest = steps[0], steps[1:]
    if rest:
        inner = record[step] if isinstance(step, int) else record.setdefault(step, {})
        _put(inner, rest, typed)
        if not inner and isinstance(step, str):
            del record[step]
    elif typed:
        record[step] = typed
    else:
        record.pop(step, None)


def attempt(visit: Visit) -> Response:
    submission, sent = visit.submission, visit.form()
    project, walls = submission.project, list(submission.project.data.get("walls", ()))
    at = visit.position("wall", len(walls))
    entries = {one.name: one for one in _entries(project, elements()["wall"], walls[at])}
    walls[at] = deepcopy(walls[at])
    for name, typed in sent.items():
        if typed.strip() != (entry := found(entries.get(name))).value:
            _put(walls[at], entry.steps, typed.strip())
    trial = visit.desk.trial(submission, validate({**project.data, "walls": walls}))
    before, after = (visit.context_of(one).result for one in (trial.of or submission, trial))
    known = {(one.place, one.cause) for one in before.project.warnings}
    return visit.render(
        "attempt",
        trial=trial,
        before=before,
        after=after,
        inputs=changed_inputs(before.project, after.project),
        warnings=[one for one in after.project.warnings if (one.place, one.cause) not in known],
        moves=moves(before, after),
    )
