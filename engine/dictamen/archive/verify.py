"""Recomputes a filed result, and says whether the input, the pack or a number differs."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import zip_longest
from typing import Any

from dictamen.base.records import Record
from dictamen.formula.kernels import TOLERANCE

_PLACE = ("kind", "element", "storey", "case", "part", "pier")
_KEYS = {
    "checks": (*_PLACE, "rule", "check", "clause"),
    "values": (*_PLACE, "name"),
    "assumptions": ("kind", "field"),
    "review": ("id",),
}


@dataclass(frozen=True, slots=True)
class Discrepancy:
    """One field of one row. A row that only one side has is None on the other."""

    section: str
    row: Record
    field: str
    filed: Any
    computed: Any

    @property
    def is_new_row(self) -> bool:
        """Whether it is a row that was not filed, such as that of a later rule."""
        return self.field == "row" and self.filed is None

    def to_dict(self) -> dict[str, Any]:
        sides = {"field": self.field, "filed": self.filed, "computed": self.computed}
        return {"section": self.section, **self.row, **sides}


@dataclass(frozen=True, slots=True)
class Verification:
    """What a filed result has in common with the same check done again."""

    same_input: bool
    same_pack: bool
    differences: tuple[Discrepancy, ...]
    filed_by: str = ""
    """The release that the result names."""
    redone_by: str = ""
    """The release that did the check again."""
    rows_filed: int = 0
    rows_agreed: int = 0
    """How many of the checks and values filed were found again with the same numbers."""
    present_verdict: str | None = None
    """Under this release, where an earlier one redid the check. None if it refuses the project."""

    @property
    def verified(self) -> bool:
        return self.same_input and self.same_pack and not self.differences

    def to_dict(self) -> dict[str, Any]:
        return {
            "verified": self.verified,
            "same_input": self.same_input,
            "same_pack": self.same_pack,
            "same_numbers": not self.differences,
            "filed_by": self.filed_by,
            "redone_by": self.redone_by,
            "rows_filed": self.rows_filed,
            "rows_agreed": self.rows_agreed,
            "present_verdict": self.present_verdict,
            "differences": [difference.to_dict() for difference in self.differences],
        }


def verify_result(filed: Record, computed: Record) -> Verification:
    """What differs between a filed result and one computed again, both in format 1."""
    head = ("verdict", "units", "model", "counts")
    differences = [
        *_fields("result", {}, {key: filed[key] for key in head if key in filed}, computed),
        *_fields("result", {}, {"name": filed["project"]["name"]}, computed["project"]),
    ]
    rows_filed = rows_agreed = 0
    for section in _KEYS:
        for old, new in _paired(section, filed.get(section, []), computed.get(section, [])):
            found = list(_row(section, old, new))
            differences += found
            if old and section in ("checks", "values"):
                rows_filed += 1
                rows_agreed += not found
    same_input = filed["project"]["sha256"] == computed["project"]["sha256"]
    same_pack = all(filed["code"][key] == computed["code"][key] for key in ("id", "sha256"))
    releases = str(filed.get("engine", "")), computed["engine"]
    return Verification(
        same_input, same_pack, tuple(differences), *releases, rows_filed, rows_agreed
    )


def _paired(section: str, filed: list[Record], computed: list[Record]) -> Iterator[tuple[Any, Any]]:
    """Each filed row with the computed one of the same place. None is an absent one."""
    sides: dict[tuple[str, ...], tuple[list[Record], list[Record]]] = defaultdict(lambda: ([], []))
    for side, rows in enumerate((filed, computed)):
        for row in rows:
            sides[tuple(str(row.get(key)) for key in _KEYS[section])][side].append(row)
    for both in sides.values():
        yield from zip_longest(*both)


def _row(section: str, filed: Record | None, computed: Record | None) -> Iterator[Discrepancy]:
    either = filed or computed or {}
    place = {key: either[key] for key in _KEYS[section] if either.get(key)}
    if filed and computed:
        yield from _fields(section, place, filed, computed)
    else:
        yield Discrepancy(section, place, "row", filed, computed)


def _fields(section: str, place: Record, filed: Record, computed: Record) -> Iterator[Discrepancy]:
    """Only what was filed is compared, as a later release may add fields."""
    for key, value in filed.items():
        if not _same(value, computed.get(key)):
            yield Discrepancy(section, place, key, value, computed.get(key))


def _same(a: Any, b: Any) -> bool:
    """Equal but for the last digits, which may differ from one processor to another."""
    if type(a) in (int, float) and type(b) in (int, float):
        return math.isclose(a, b, rel_tol=TOLERANCE)
    if isinstance(a, dict) and isinstance(b, dict):
        return all(_same(value, b.get(key)) for key, value in a.items())
    if isinstance(a, list) and isinstance(b, list):
        return len(a) == len(b) and all(map(_same, a, b))
    return bool(a == b)
