"""From a project to its forces: which model runs, and what it adds to the take-down."""

from dataclasses import replace

import numpy as np

from dictamen.base.records import Record
from dictamen.building import sizes
from dictamen.building.analysis import (
    FINITE_ELEMENTS,
    WIDE_COLUMN,
    Analysis,
    has_earthquake,
    has_wind,
    vertical_analysis,
)
from dictamen.building.combinations import combination_faults, load_cases
from dictamen.building.lateral import analyse_lateral
from dictamen.building.lateral.openings import is_regular
from dictamen.building.model import Beam, Wall
from dictamen.building.piers.cuts import Cuts
from dictamen.building.piers.design import in_tension
from dictamen.building.read import read_building
from dictamen.packs.model import Pack
from dictamen.project.model import Project


def asked_model(data: Record) -> str | None:
    """The model that the project asks of Dictamen. With typed forces, it names the designer's."""
    if any(wall.get("loads") for wall in data.get("walls", ())):
        return None
    model = data.get("analysis", {}).get("model")
    return model if model in (FINITE_ELEMENTS, WIDE_COLUMN) else None


def take_loads_down(project: Project, pack: Pack) -> Analysis:
    """The take-down, with the weights of the model that is to run. Raises `InputError`."""
    asked = asked_model(project.data)
    if asked != FINITE_ELEMENTS:
        vertical = vertical_analysis(read_building(project), project, pack, WIDE_COLUMN)
        if asked == WIDE_COLUMN and is_regular(vertical.building, vertical.layout):
            return vertical
        if is_plain(vertical):
            return vertical
    building = read_building(project, detailed_weights=True)
    return vertical_analysis(building, project, pack, FINITE_ELEMENTS)


def is_plain(vertical: Analysis) -> bool:
    """Whether no wall has a large opening or stands on a beam or a gap, and no beam overhangs."""
    building = vertical.building
    seats = (seat for wall in building.walls if wall.resists for seat in building.seats[wall.row])
    if vertical.layout.large or not all(isinstance(seat.on, Wall) for seat in seats):
        return False
    short = (sizes.SHORT_OVERHANG + sizes.ROUNDING) * building.centimetre
    return all(
        max(stations[0].offset, beam.length - stations[-1].offset) <= short
        for beam, stations in vertical.takedown.stations.items()
        if isinstance(beam, Beam)
    )


def with_lateral(vertical: Analysis) -> Analysis:
    """Adds earthquake and wind. Raises `InputError` for a model that cannot resist them."""
    project = vertical.project
    if not has_earthquake(project.data) and not has_wind(project.data):
        return vertical
    if vertical.model == FINITE_ELEMENTS:
        return _by_membranes(vertical)
    lateral = analyse_lateral(vertical.building, project, vertical.code, vertical.layout)
    forces = {**vertical.forces, **lateral.forces}
    return replace(vertical, lateral=lateral, forces=forces, cuts=vertical.cuts | lateral.cuts)


def _by_membranes(vertical: Analysis) -> Analysis:
    """The analysis with all its forces from the membranes, gravity included.

    A wall outside the model keeps the take-down's load.
    """
    from dictamen.building.membranes.analysis import analyse_membranes, with_cracked

    building, layout, project = vertical.building, vertical.layout, vertical.project
    actions = list(vertical.forces)
    lateral = analyse_membranes(
        building, vertical.takedown, layout, actions, project, vertical.code
    )
    modelled = lateral.model.mesh.position
    walls = np.array([wall in modelled for wall in building.walls])[:, None]
    piers = np.array([pier.wall in modelled for pier in layout.piers])[:, None]
    forces = {a: np.where(walls, lateral.forces[a], vertical.forces[a]) for a in actions}
    feet = {a: np.where(piers, lateral.cuts.foot[a], vertical.cuts.foot[a]) for a in actions}
    heads = {a: np.where(piers, lateral.cuts.head[a], vertical.cuts.head[a]) for a in actions}
    forces |= {action: lateral.forces[action] for action in lateral.loads}
    cuts = lateral.cuts | Cuts(feet, heads)
    analysis = replace(vertical, lateral=lateral, forces=forces, cuts=cuts)

    sets_cracking = "bending" in project.data.get("analysis", {}).get("cracking", {})
    if sets_cracking or any(combination_faults(project.data)):
        return analysis
    whole = lateral.model.properties.cracked_bending == 1
    cracking = [
        at
        for at in in_tension(analysis, load_cases(analysis))
        if whole[modelled[layout.piers[at].wall]]
    ]
    if not cracking:
        return analysis
    lateral = with_cracked(lateral, cracking, project)
    assert lateral.cracked is not None
    return replace(analysis, lateral=lateral, cracked_cuts=cuts | lateral.cracked.cuts)
