"""Checking a project whose forces and other values may have to come from its building.

Only one with slabs, placed tie columns or placed openings loads the analysis and its libraries.
"""

from collections.abc import Iterable

from dictamen.building.storey_sizes import reads_storey_sizes
from dictamen.evaluate.dataset import field_of
from dictamen.evaluate.result import Result, evaluate
from dictamen.packs.model import Pack
from dictamen.project.load import load_project
from dictamen.project.model import Project


def has_building(project: Project) -> bool:
    """Whether the project has a plan, placed tie columns or placed openings to work from."""
    return bool(project.data.get("slabs") or project.data.get("placed_ties"))


def _has_placed_openings(project: Project) -> bool:
    """Whether some wall may have piers."""
    listed = filter(None, field_of(project.data.get("walls", ()), "openings"))
    return any("offset" in opening for openings in listed for opening in openings)


def evaluate_building(
    project: Project, pack: Pack, stages: Iterable[str] | None = None, *, strict: bool = False
) -> Result:
    """`evaluate`, with the building analysed under this code. `result.project` is completed."""
    project = load_project(project.filed, pack.fields)
    to_work_out = has_building(project) or _has_placed_openings(project)
    if not to_work_out and not reads_storey_sizes(pack, project.units):
        return evaluate(project, pack, stages, strict=strict)
    from dictamen.building.findings import evaluate_completed

    return evaluate_completed(project, pack, stages, strict)
