"""What is wrong with a plan, from its geometry alone."""

from dictamen.base.errors import InputError, Problem
from dictamen.building import members
from dictamen.building.faults import placed, stop_at
from dictamen.building.read import centimetre_in, plan_faults
from dictamen.building.sketch import has_its_geometry
from dictamen.project.model import Project


def geometry_faults(project: Project) -> tuple[Problem, ...]:
    """Every fault of the plan, with its place. It needs no material, load or height.

    There are none until each wall has a place, in a storey that is listed.
    """
    data = project.filed.data
    try:
        stop_at(members.past_limits(data, centimetre_in(project.units)))
        faults = plan_faults(data) if has_its_geometry(data) else []
    except InputError as error:
        faults = list(error.problems)
    return placed(project, dict.fromkeys(faults))
