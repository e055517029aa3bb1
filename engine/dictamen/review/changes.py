"""A resubmission: which inputs changed, and which findings were resolved, remain or are new."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from dictamen.base.records import Record
from dictamen.base.text import EMPTY, Text, tr
from dictamen.base.units import factor, unit_of
from dictamen.comparison.movement import FINDINGS, Move, moves
from dictamen.evaluate.causes import STATUSES
from dictamen.evaluate.dataset import Where
from dictamen.evaluate.result import Result
from dictamen.evaluate.rulings import Ruling
from dictamen.fields import PROJECT, Field
from dictamen.formula.kernels import close
from dictamen.formula.layout import TRUTH
from dictamen.project.model import Project
from dictamen.review.decide import is_on_data
from dictamen.review.fingerprint import subject_of


@dataclass(frozen=True, slots=True)
class InputChange:
    """One field, in the new project's units, or a whole row that was added or removed."""

    path: str
    place: Text
    label: Text
    before: Any
    after: Any
    unit: str = ""
    words: tuple[Text | None, Text | None] = (None, None)
    """Before and after as a person reads them, where they are choices or truth values."""

    @property
    def change(self) -> str:
        if self.before is None:
            return "added"
        if self.after is None:
            return "removed"
        return "changed"

    def to_dict(self) -> dict[str, Any]:
        sides = {"before": self.before, "after": self.after, "unit": self.unit}
        return {"path": self.path, "change": self.change} | sides


@dataclass(frozen=True, slots=True)
class Changes:
    """A finding that only changed kind, such as a failure that now lacks data, remains."""

    old: Result
    new: Result
    inputs: tuple[InputChange, ...]
    resolved: tuple[Move, ...]
    remaining: tuple[Move, ...]
    arisen: tuple[Move, ...]

    def to_dict(self) -> dict[str, Any]:
        findings = {"resolved": self.resolved, "remaining": self.remaining, "new": self.arisen}
        return {
            "code": self.new.head()["code"],
            "before": _side(self.old),
            "after": _side(self.new),
            "inputs": [change.to_dict() for change in self.inputs],
            **{name: [move.to_dict() for move in listed] for name, listed in findings.items()},
        }


def _side(result: Result) -> dict[str, Any]:
    head = result.head()
    return dict(head["project"]) | {key: head[key] for key in ("verdict", "partial") if key in head}


def find_changes(old: Result, new: Result) -> Changes:
    """What a resubmission changed, and what became of the findings."""
    settled_before, settled_after = _settled(old), _settled(new)
    resolved, remaining, arisen = [], [], []
    for move in moves(old, new, standing=True):
        before, after = move.statuses
        place = (move.topic, move.where)
        was_finding = before in FINDINGS and place not in settled_before
        is_finding = after in FINDINGS and place not in settled_after
        if was_finding and is_finding:
            remaining.append(move)
        elif was_finding:
            resolved.append(move)
        elif is_finding:
            arisen.append(move)
    inputs = changed_inputs(old.project, new.project)
    return Changes(old, new, inputs, tuple(resolved), tuple(remaining), tuple(arisen))


def _settled(result: Result) -> set[tuple[str | None, Where]]:
    """The topics and places where a reviewer's decisions leave no finding."""
    topics = {outcome.topic for outcome in result.settled}
    settled, pending = set(), set()
    for outcome in result.outcomes:
        if outcome.topic not in topics:
            continue
        places = result.evaluator.data.places(outcome.frame)
        for row in result.settled.get(outcome, ()):
            settled.add((outcome.topic, places[row]))
        for row, status in zip(*result.open_rows(outcome), strict=True):
            if STATUSES[status] in FINDINGS:
                pending.add((outcome.topic, places[row]))
    return settled - pending


def changes_behind(
    ruling: Ruling, result: Result, earlier: Iterable[Result]
) -> tuple[InputChange, ...]:
    """What made a decision stale, if one of the earlier submissions is the one that it judged."""
    if "data" not in ruling.changed:
        return ()
    judged = next((old for old in earlier if is_on_data(ruling.decision, old)), None)
    if judged is None:
        return ()
    changes = changed_inputs(judged.project, result.project)
    subject = subject_of(result, ruling.rows) or ()

    def concerns(change: InputChange) -> bool:
        path = re.sub(r"\[.*?\](?=\.|$)", "", change.path) + "."
        return any(path.startswith(f"{field}.") or field.startswith(path) for field in subject)

    return tuple(filter(concerns, changes)) or changes


def changed_inputs(old: Project, new: Project) -> tuple[InputChange, ...]:
    """Each field and row that differs between two projects as they were filed."""
    old, new = old.filed, new.filed
    root = old.fields.joined(new.fields).root
    walker = _Walker(old.units, new.units)
    return tuple(walker.group(root, old.data, new.data, "", EMPTY, EMPTY))


@dataclass(frozen=True, slots=True)
class _Walker:
    old_units: str
    new_units: str

    def group(
        self, owner: Field, old: Record, new: Record, path: str, place: Text, within: Text
    ) -> Iterator[InputChange]:
        for name in dict.fromkeys((*new, *old)):
            field = owner.fields[name]
            before, after = old.get(name), new.get(name)
            here = f"{path}.{name}".lstrip(".")
            label = Text.join(" · ", (within, field.label))
            if before == after and self.old_units == self.new_units:
                continue
            if field.type == "object":
                yield from self.group(field, before or {}, after or {}, here, place, label)
            elif field.type == "list":
                yield from self.rows(field, before or [], after or [], here, place)
            else:
                if isinstance(before, float):
                    before *= factor(field.kind, self.old_units, self.new_units)
                if not _is_same(before, after):
                    unit = unit_of(field.kind, self.new_units)
                    words = _word(field, before), _word(field, after)
                    yield InputChange(here, place, label, before, after, unit, words)

    def rows(
        self, field: Field, old: Sequence[Record], new: Sequence[Record], path: str, place: Text
    ) -> Iterator[InputChange]:
        before, after = _by_name(field, old), _by_name(field, new)
        for name, storey in dict.fromkeys((*after, *before)):
            form, here = Text.same("{w} {n}"), f"{path}[{name}]"
            if storey:
                form, here = tr("{w} {n} (storey {s})"), f"{path}[{storey}/{name}]"
            named = form.format(w=field.singular or field.label, n=name, s=storey)
            row_place = Text.join(", ", (place, named))
            old_row, new_row = before.get((name, storey)), after.get((name, storey))
            if old_row is None or new_row is None:
                yield InputChange(here, row_place, EMPTY, old_row, new_row)
            else:
                yield from self.group(field, old_row, new_row, here, row_place, EMPTY)


def _is_same(before: Any, after: Any) -> bool:
    if isinstance(before, float) and isinstance(after, float):
        return bool(close(before, after))
    return bool(before == after)


def _word(field: Field, value: Any) -> Text | None:
    """A choice or a truth value as a person reads it."""
    if field.type == "boolean":
        return TRUTH.get(value)
    return field.choices.get(value)


def _by_name(field: Field, rows: Sequence[Record]) -> dict[tuple[str, str | None], Record]:
    """A list's rows by their name and their storey. One with no name goes by its number."""
    named = {}
    for number, row in enumerate(rows, 1):
        storey = None
        if field.parent != PROJECT:
            storey = row.get(field.parent)
        named[row.get(field.key) or f"#{number}", storey] = row
    return named
