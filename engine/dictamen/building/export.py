"""An analysis for its own sake, and the project with its results written in."""

from typing import Any

from dictamen.base.errors import InputError
from dictamen.building.analysis import Analysis
from dictamen.building.completion import DERIVED, complete, with_ties
from dictamen.building.faults import placed, stop_at
from dictamen.building.solve import take_loads_down, with_lateral
from dictamen.packs.model import Pack
from dictamen.project.load import validate
from dictamen.project.model import Project


def analyse_building(project: Project, pack: Pack) -> Analysis:
    """Raises `InputError` with each fault of the model and its place."""
    try:
        tied = with_ties(project.filed, pack)
        return with_lateral(take_loads_down(tied, pack))
    except InputError as error:
        raise InputError(placed(project, error.problems)) from None


def project_with_loads(project: Project, pack: Pack) -> Project:
    """The project with every derived value written as typed. Typed values stay as they are."""
    done = complete(project.filed, pack)
    stop_at(done.faults)
    # A wall keeps the height that it was given, as its gable will be added to that again.
    walls = [
        own | {name: filed[name] for name in filed.keys() & {"height"}}
        for own, filed in zip(done.data["walls"], project.filed.data["walls"], strict=False)
    ]
    return validate(_typeable(done.data | {"walls": walls}), project.file, fields=project.fields)


def _typeable(value: Any) -> Any:
    if isinstance(value, dict):
        return {name: _typeable(inner) for name, inner in value.items() if name != DERIVED}
    return list(map(_typeable, value)) if isinstance(value, list) else value
