"""Checking a project whose forces and other values may have to come from its building.

Only a project with slabs or placed tie columns loads the analysis and its libraries.
"""

from collections.abc import Iterable

from dictamen.building.storey_sizes import reads_storey_sizes
from dictamen.evaluate.result import Result, evaluate
from dictamen.packs.model import Pack
from dictamen.project.load import load_project
from dictamen.project.model import Project


def has_building(project: Project) -> bool:
    """Whether there is anything to work out."""
    return bool(project.data.get("slabs") or project.data.get("placed_ties"))


def evaluate_building(
    project: Project, pack: Pack, stages: Iterable[str] | None = None, *, strict: bool = False
) -> Result:
    """`evaluate`, with the building analysed under this code. `result.project` is completed."""
    project = load_project(project.filed, pack.fields)
    if not has_building(project) and not reads_storey_sizes(pack, project.units):
        return evaluate(project, pack, stages, strict=strict)
    from dictamen.building.findings import evaluate_completed

    return evaluate_completed(project, pack, stages, strict)
