"""The rows of an audit's check that would object to a number that Dictamen itself derived."""

from functools import lru_cache

import numpy as np

from dictamen.evaluate.columns import NONE, Mask, rows_of, uniform, without
from dictamen.evaluate.dataset import NOTHING
from dictamen.evaluate.evaluator import Evaluator
from dictamen.evaluate.project_data import ProjectData
from dictamen.fields import element_of
from dictamen.packs.model import Check, Variable, needed_by

_UNIT_SLIPS = "D.6"


def of_typed_numbers(check: Check, evaluator: Evaluator, found: Mask) -> Mask:
    """The rows of `found`, less those that rest on our own forces or on a derived value alone."""
    data = evaluator.data
    if found is NONE or not isinstance(data, ProjectData) or not data.project.derived:
        return found
    size = data.frame(check.frame).size
    ours = np.zeros(size, bool)
    for row in rows_of(found, size).tolist():
        if _reads_forces(check.uses):
            ours[row] = _has_own_forces(data, check.frame, row)
        elif check.spec.citation.clause == _UNIT_SLIPS:
            ours[row] = _is_derived(data, check.uses[0], check.frame, row)
    return without(found, uniform(ours))


@lru_cache(maxsize=1024)
def _reads_forces(uses: tuple[Variable, ...]) -> bool:
    sources = (variable.source for variable in needed_by(uses))
    return any(source and source.path.startswith("loads.") for source in sources)


def _has_own_forces(data: ProjectData, frame: str, row: int) -> bool:
    """Whether a wall's forces are ours. For a storey or the project, whether all walls' are."""
    if element_of(frame) != "wall":
        return bool(data.project.data.get("derived", NOTHING).get("own_forces"))
    wall = data.frame("wall").records[data.index(frame, "wall")[row]]
    return bool(wall.get("derived", NOTHING).get("own_loads"))


def _is_derived(data: ProjectData, variable: Variable, frame: str, row: int) -> bool:
    source, derived = variable.source, data.project.derived
    assert source is not None and derived is not None
    if source.path.startswith("derived."):
        return True
    if source.frame not in data.fields.lineage(frame):
        return False
    record = data.frame(source.frame).records[data.index(frame, source.frame)[row]]
    if source.path == "length" and "x1" in record and derived.analysis is not None:
        return True  # It follows from the wall's ends, in a plan that fits together.
    return derived.working(record, ".".join(step.name for step in source.steps)) is not None
