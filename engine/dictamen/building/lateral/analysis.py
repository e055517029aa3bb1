"""A building's response to earthquake and wind, by wide columns (NTCM 3.2.3 and B.1)."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from dictamen.base.errors import InputError
from dictamen.building import sizes
from dictamen.building.faults import placed, stop_at
from dictamen.building.lateral.actions import FloorPlan, as_cases, floor_loads, floor_plan
from dictamen.building.lateral.balance import Balance, balance_of, unbalanced
from dictamen.building.lateral.counted import lay_out_piers
from dictamen.building.lateral.coupling import coupling_beams, is_coupled
from dictamen.building.lateral.frame import Floats, StructuralFrame, dot
from dictamen.building.lateral.joints import join, uncoupled
from dictamen.building.lateral.moduli import Moduli, find_moduli
from dictamen.building.lateral.piers import Piers, lines_of, segments_of, with_tie_columns
from dictamen.building.lateral.sections import Sections, find_sections
from dictamen.building.lateral.solver import Response, Solver
from dictamen.building.lateral.stability import loose_storeys
from dictamen.building.lateral.storeys import (
    StoreyResponse,
    pattern_loads,
    periods,
    storey_responses,
)
from dictamen.building.model import Building, Point
from dictamen.building.piers.cuts import Cuts
from dictamen.building.piers.layout import PierLayout
from dictamen.packs.model import Pack
from dictamen.project.model import Project


@dataclass(frozen=True, eq=False)
class Lateral:
    """What either model gives. Everything is unfactored, and in the project's units."""

    forces: Mapping[str, Floats]
    """For each action, P, V and M at the base of each of the building's walls.

    Compression is positive, V runs from the first end to the second, and M is about the middle.
    """
    cuts: Cuts
    """The same at the foot and the head of each pier."""
    storeys: tuple[StoreyResponse, ...]
    period: Point
    loads: Mapping[str, Floats]
    """For each lateral action, each floor's two forces and its torque about the reference point."""
    plan: FloorPlan
    balance: Balance
    """Its first cases are in the order of `loads`."""
    coupled: bool
    moduli: Moduli


@dataclass(frozen=True, eq=False)
class WideColumnLateral(Lateral):
    """The response of wide columns, with the frame that gave it."""

    piers: Piers
    sections: Sections
    frame: StructuralFrame
    response: Response
    """Its cases are in the order of `loads`."""


def plan_of_stable(building: Building, layout: PierLayout) -> FloorPlan:
    """The floors' plan. Raises `InputError` for a storey that its piers let sway or spin."""
    counted = lines_of([pier for pier in layout.piers if pier.counts])
    stop_at(loose_storeys(building, counted))
    held = [pier for pier in layout.piers if pier.wall.resists]
    return floor_plan(building, segments_of([pier.wall for pier in held]))


def analyse_lateral(
    building: Building, project: Project, pack: Pack, layout: PierLayout | None = None
) -> WideColumnLateral:
    """The forces of the project's earthquake and wind. A bad model raises `InputError`."""
    try:
        return _analyse(building, project, pack, layout or lay_out_piers(building, project, pack))
    except InputError as error:
        raise InputError(placed(project, error.problems)) from None


def _analyse(
    building: Building, project: Project, pack: Pack, layout: PierLayout
) -> WideColumnLateral:
    tolerance = sizes.MISS * building.centimetre
    plan = plan_of_stable(building, layout)
    modelled = [at for at, pier in enumerate(layout.piers) if pier.wall.resists]
    large = {wall: openings for wall, openings in layout.large.items() if wall.resists}
    piers = with_tie_columns([layout.piers[at] for at in modelled], large, tolerance)
    moduli = find_moduli(piers.walls, project, pack)
    sections = find_sections(piers, moduli, project, pack)
    beams = coupling_beams(building, project, piers, sections, large, tolerance)
    posts = (
        np.array([post.storey for post in building.posts], np.intp),
        np.reshape([post.point for post in building.posts], (-1, 2)),
    )
    frame = join(plan.heights, sections.columns(piers), beams, posts, building.centimetre)
    if not is_coupled(project):
        frame = uncoupled(frame)

    loads = floor_loads(building, plan, project.data)
    cases = as_cases(loads, len(plan.heights))
    solver = Solver(frame, plan.reference_point)
    response = solver.solve(cases)
    balance = balance_of(frame, plan, cases, response)
    stop_at(unbalanced(building, plan, balance))

    of_walls = np.zeros((len(loads), len(building.walls), 3))
    rows = [wall.row for wall in piers.walls]
    about_wall_middles = _about(piers.whole.middle, frame, response)
    np.add.at(of_walls.swapaxes(0, 1), rows, about_wall_middles.swapaxes(0, 1))
    feet = np.zeros((len(loads), len(layout.piers), 3))
    feet[:, modelled] = _about(piers.lines.middle, frame, response)
    heads = feet.copy()
    shears, heights = feet[..., 1], [pier.wall.height for pier in layout.piers]
    heads[..., 2] -= shears * heights

    movements = dict(zip(loads, response.floors.transpose(2, 0, 1), strict=True))
    pattern = solver.floor_movements(pattern_loads(plan))
    orthogonal = project.data.get("seismic", {}).get("orthogonal", 0)
    return WideColumnLateral(
        forces=dict(zip(loads, of_walls, strict=True)),
        cuts=Cuts(dict(zip(loads, feet, strict=True)), dict(zip(loads, heads, strict=True))),
        storeys=storey_responses(plan, pattern, loads, movements, orthogonal),
        period=periods(plan, pattern, building.centimetre),
        loads=loads,
        plan=plan,
        balance=balance,
        coupled=is_coupled(project),
        moduli=moduli,
        piers=piers,
        sections=sections,
        frame=frame,
        response=response,
    )


def _about(points: Floats, frame: StructuralFrame, response: Response) -> Floats:
    """P, V and M at the base of each column, by case, with M about a point of the column's line."""
    columns = frame.columns
    lever = dot(columns.centroid - points, columns.lines.direction)[:, None]
    moment = response.moment + response.axial * lever
    return np.stack([response.axial, response.shear, moment]).transpose(2, 1, 0)
