"""Which rows of walls each rule is about, where piers are listed after their walls.

A check of the forces in a wall's plane is about its piers, and any other about the whole wall.
Flexure across the plane is also checked on each mullion, which takes the wind of two openings.
This holds for any code, so no rule has to know of piers.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

import numpy as np

from dictamen.evaluate.columns import Mask, uniform
from dictamen.fields import element_of
from dictamen.formula import tree
from dictamen.packs.model import AUDIT, AUDIT_PREFIX, Check, Program, Variable, needed_by

WALL = "wall"
WHOLE, EVERY_PIER, COUNTED_PIERS = "whole", "every_pier", "counted_piers"
WHOLE_AND_MULLIONS = "whole_and_mullions"
"""The subjects of a rule. A wall with no large opening is its own one pier."""

_LATERAL = {"loads.Vu", "loads.Mu"}
_FORCES = {"loads.P", "loads.Pu", *_LATERAL}
_FRAMES_OF_A_PIER = (WALL, "wall.loads", "wall.openings")


@dataclass(frozen=True, eq=False)
class PierRows:
    """Arrays with a value for each row of walls."""

    wall: Any
    """The row of the wall that it is, or is a pier of."""
    subjects: Mapping[str, Any]
    """For each subject, whether the row is one."""

    @cached_property
    def of_wall(self) -> dict[int, list[int]]:
        """The rows of the piers of each wall that has any, by the wall's row."""
        found: dict[int, list[int]] = {}
        for row in np.flatnonzero(~self.subjects[WHOLE]).tolist():
            found.setdefault(int(self.wall[row]), []).append(row)
        return found


def pier_rows(walls: Sequence[Mapping[str, Any]]) -> PierRows:
    derived = [wall.get("derived", {}) for wall in walls]
    is_pier, is_split, set_aside = (
        np.array([name in own for own in derived], bool) for name in ("pier", "piers", "set_aside")
    )
    first: dict[tuple[Any, Any], int] = {}
    rows = [
        first.setdefault((wall.get("storey"), wall["id"]), row) for row, wall in enumerate(walls)
    ]
    is_mullion = np.array(
        [
            1 < own.get("pier", 0) < derived[row].get("piers", 0)
            for own, row in zip(derived, rows, strict=True)
        ],
        bool,
    )
    subjects = {
        WHOLE: ~is_pier,
        WHOLE_AND_MULLIONS: ~is_pier | is_mullion,
        EVERY_PIER: ~is_split,
        COUNTED_PIERS: ~is_split & ~set_aside,
    }
    return PierRows(np.where(is_pier, rows, np.arange(len(walls))), subjects)


def _paths(variables: Iterable[Variable]) -> set[str]:
    return {own.source.path for own in variables if own.source and own.element == WALL}


@lru_cache(maxsize=8192)
def subject_of(check: Check) -> str:
    """What lies under a wall is checked on the whole of it, and so is the audit."""
    spec, read = check.spec, needed_by(check.uses)
    paths = _paths(read)
    if spec.citation.borrowed_from == AUDIT or paths.isdisjoint(_FORCES):
        return WHOLE
    on_a_beam = any(path.partition(".")[0] == "beam" for path in paths)
    if on_a_beam or check.frame not in _FRAMES_OF_A_PIER:
        return WHOLE
    if "out_of_plane" in spec.topic:
        return WHOLE_AND_MULLIONS if "loads.Mu_out" in paths else WHOLE
    if "axial" in spec.topic or paths.isdisjoint(_LATERAL):
        return EVERY_PIER
    return COUNTED_PIERS


@lru_cache(maxsize=8192)
def subject_of_aggregate(node: tree.Aggregate, program: Program) -> str:
    """A code's total of strengths or areas or forces is over the piers that count."""
    names = {own.name for own in tree.walk(node) if isinstance(own, tree.Symbol)}
    if any(name.startswith(AUDIT_PREFIX) for name in names):
        return WHOLE
    read = needed_by(filter(None, (program.find(WALL, name) for name in names)))
    paths = _paths(read)
    if paths.isdisjoint(_FORCES):
        return COUNTED_PIERS if node.name == "total" else WHOLE
    return EVERY_PIER if paths.isdisjoint(_LATERAL) else COUNTED_PIERS


@lru_cache(maxsize=64)
def _subjects_of_values(program: Program) -> dict[Variable, set[str]]:
    found: dict[Variable, set[str]] = {}
    uses: dict[str, list[Variable]] = {}
    for check in program.checks:
        subject = subject_of(check) if check.spec.element == WALL else COUNTED_PIERS
        uses.setdefault(subject, []).extend(check.uses)
    for subject, used in uses.items():
        for variable in needed_by(used):
            found.setdefault(variable, set()).add(subject)
    return found


def rows_with_value(piers: PierRows, variable: Variable, program: Program) -> Mask:
    """The rows of walls on which a value is listed: those whose checks may use it."""
    assert element_of(variable.frame) == WALL
    subjects = _subjects_of_values(program).get(variable, {WHOLE})
    return uniform(np.any([piers.subjects[subject] for subject in subjects], axis=0))
