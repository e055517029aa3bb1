"""What sheets may say once: wall types, materials described on a row, and a repeated storey.

Each is written out while the sheets are read, so the project is an ordinary one.
"""

import json
from collections.abc import Iterator, Mapping
from copy import deepcopy
from dataclasses import dataclass, field
from itertools import chain, count
from typing import Any

from dictamen.base.errors import Problem, suggest
from dictamen.base.limits import past_limit
from dictamen.base.records import MutableRecord
from dictamen.base.text import Text, tr
from dictamen.base.words import as_typed
from dictamen.fields import PRESET, Field
from dictamen.project.tabular.layout import EVERY_WALL, REPEATS, WALL_TYPE, described
from dictamen.project.tabular.origins import Origins

_MOST_REPEATS = 50
# Another kind of unit must not inherit the strength of the usual one.
_IDENTIFYING = (PRESET, "unit")


@dataclass(slots=True)
class Expander:
    document: MutableRecord
    root: Field
    origins: Origins
    problems: list[Problem]
    types: list[MutableRecord] = field(default_factory=list)
    copies: dict[int, MutableRecord] = field(default_factory=dict)
    """For each row of a repeated storey, by its `id()`, the row that it repeats."""
    _repeated: dict[str, str] = field(default_factory=dict)
    _described: dict[tuple[str, str], str] = field(default_factory=dict)

    def refuse(self, record: MutableRecord, name: str, cause: Text, remedy: Text) -> None:
        self.problems.append(self.origins.problem(record, name, cause, remedy))

    def after(self, listed: Field) -> None:
        """Complete a top-level list, before the lists within its rows are read."""
        rows = self.document.get(listed.name, [])
        if listed.element == "storey":
            self._note_repeats(rows)
        if listed.parent == "storey":
            self._place_on_sole_storey(listed, rows)
            self._repeat(rows)
        if listed.element == "wall":
            self._apply_types(rows)
        references = [inner for inner in listed.fields.values() if inner.type == "ref"]
        for row in rows:
            for reference in references:
                if described(reference) in row:
                    self._list_material(row, reference)

    def finish(self) -> None:
        """A repeated row has the lists of its original, unless it has its own. Never its loads."""
        for listed in self.root.fields.values():
            inner = [f.name for f in listed.fields.values() if f.type == "list" and not f.expected]
            for row in self.document.get(listed.name, ()) if listed.parent == "storey" else ():
                original = self.copies.get(id(row), {})
                row.update({n: original[n] for n in inner if n in original and n not in row})

    def _apply_types(self, walls: list[MutableRecord]) -> None:
        named: dict[str, MutableRecord] = {}
        for wall_type in self.types:
            name = str(wall_type.get("id") or wall_type.get(WALL_TYPE.name) or "")
            key = "" if EVERY_WALL.get(name) else as_typed(name)
            if not name or named.setdefault(key, wall_type) is not wall_type:
                cause = tr("The wall type has no name, or repeats one.")
                remedy = tr("Give each its own name.")
                self.refuse(wall_type, "id", cause, remedy)
        for wall in walls:
            name = wall.get(WALL_TYPE.name, "")
            if as_typed(name) not in named and name and not EVERY_WALL.get(name):
                cause = tr("There is no wall type '{t}'.")
                known = [str(row.get("id", "")) for key, row in named.items() if key]
                remedy = suggest(name, known) or tr("Describe it in a sheet 'Wall types'.")
                self.refuse(wall, WALL_TYPE.name, cause.format(t=name), remedy)
            for key in dict.fromkeys((as_typed(name), "")):
                if shared := named.get(key):
                    _inherit(wall, {k: v for k, v in shared.items() if k != "id"})
                    self.origins.inherit(wall, shared)
            wall.pop(WALL_TYPE.name, None)

    def _place_on_sole_storey(self, listed: Field, rows: list[MutableRecord]) -> None:
        storeys = self.document.get("storeys", ())
        needed = listed.element or listed.fields["storey"].required
        unplaced = not any("storey" in row for row in rows)
        if needed and unplaced and len(storeys) == 1 and "id" in storeys[0]:
            for row in rows:
                row["storey"] = storeys[0]["id"]

    def _note_repeats(self, storeys: list[MutableRecord]) -> None:
        """Each storey that repeats another comes after the one that it repeats."""
        by_name = {storey["id"]: storey for storey in storeys if "id" in storey}
        pending = {name: s.pop(REPEATS.name) for name, s in by_name.items() if REPEATS.name in s}
        while ready := [n for n, model in pending.items() if model in by_name.keys() - pending]:
            for name in ready:
                model = self._repeated[name] = pending.pop(name)
                if "height" in by_name[model]:
                    by_name[name].setdefault("height", by_name[model]["height"])
        for name, model in pending.items():
            cause = tr("'{m}' is not a storey with walls of its own.")
            others = [other for other in by_name if other not in pending]
            self.refuse(by_name[name], REPEATS.name, cause.format(m=model), suggest(model, others))
        for storey in storeys:
            storey.pop(REPEATS.name, None)

    def _repeat(self, rows: list[MutableRecord]) -> None:
        """A row that the storey lists under the same name says only what differs."""
        if len(self._repeated) > _MOST_REPEATS:
            what = tr("The number of repeated storeys")
            remedy = tr("List their rows.")
            raise past_limit(
                what, str(_MOST_REPEATS), self.origins.parts[0].sheet.file, remedy=remedy
            )
        for name, model in self._repeated.items():
            own = {row["id"]: row for row in rows if row.get("storey") == name and "id" in row}
            for original in [row for row in rows if row.get("storey") == model]:
                if (copy := own.get(original.get("id"))) is None:
                    rows.append(copy := {"storey": name})
                _inherit(copy, original)
                self.origins.inherit(copy, original)
                self.copies[id(copy)] = original

    def _list_material(self, row: MutableRecord, reference: Field) -> None:
        """Rows that describe the same masonry or tie share one entry of its list."""
        details = row.pop(described(reference))
        listed = self.document.setdefault(reference.to, [])
        name = row.get(reference.name)
        base = next((entry for entry in listed if entry.get("id") == name), None) if name else None
        if name and base is None:
            return  # The reference is refused later, with the ids that there are.
        if base and not _differ(details, base):
            _inherit(details, {k: v for k, v in base.items() if k != "id"})
        key = (reference.name, json.dumps(details, sort_keys=True, default=str))
        if key not in self._described:
            taken = {entry.get("id") for entry in listed}
            initial = name or self.origins.heading_of(row, reference)[0]
            owner = str(self.origins.describer(row, reference).get("id", ""))
            names = _names(f"{initial}-{owner.capitalize() if EVERY_WALL.get(owner) else owner}")
            self._described[key] = next(free for free in names if free not in taken)
            listed.append(entry := {"id": self._described[key], **details})
            self.origins.inherit(entry, row, f"{reference.name}.")
            if base:
                self.origins.inherit(entry, base)
        row[reference.name] = self._described[key]


def _names(name: str) -> Iterator[str]:
    """'C-B' is the castillo of type B, or of wall B. Walls of two storeys may share a name."""
    return chain([name], (f"{name} ({number})" for number in count(2)))


def _inherit(record: MutableRecord, shared: Mapping[str, Any]) -> None:
    """Fill what a record leaves empty. One that names a material takes no other."""
    named = {name for name in record if f"{name}." in shared}
    for name, value in shared.items():
        own = record.get(name)
        if name.endswith(".") and name[:-1] in named:
            continue
        if own is None:
            record[name] = deepcopy(value)
        elif isinstance(own, dict) and isinstance(value, dict) and not _differ(own, value):
            _inherit(own, value)


def _differ(own: MutableRecord, shared: Mapping[str, Any]) -> bool:
    return any(name in own and own[name] != shared.get(name) for name in _IDENTIFYING)
