"""A building's response to gravity, earthquake and wind, by membranes and bars (NTCM B.2.1)."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from dictamen.building.faults import stop_at
from dictamen.building.junctions import both_ways
from dictamen.building.lateral.actions import FloorPlan, as_cases, floor_loads
from dictamen.building.lateral.analysis import Lateral, plan_of_stable
from dictamen.building.lateral.balance import (
    Balance,
    applied_by,
    from_above,
    in_walls,
    unbalanced,
    vertical_forces,
)
from dictamen.building.lateral.coupling import is_coupled
from dictamen.building.lateral.frame import Floats
from dictamen.building.lateral.storeys import (
    StoreyResponse,
    pattern_loads,
    periods,
    storey_responses,
)
from dictamen.building.membranes.gravity import NodalLoads, nodal_loads
from dictamen.building.membranes.model import MembraneModel
from dictamen.building.membranes.properties import find_properties
from dictamen.building.membranes.section_cuts import at_pier_ends, at_wall_bases
from dictamen.building.membranes.solver import MembraneSolver, Solution
from dictamen.building.model import Building, Wall
from dictamen.building.piers.cuts import Cuts, axial_forces
from dictamen.building.piers.layout import PierLayout
from dictamen.building.takedown import ACTIONS, TakeDown
from dictamen.packs.model import Pack
from dictamen.project.model import Project


@dataclass(frozen=True, eq=False)
class Cracked:
    """The lateral actions solved again, with some piers cracked in bending."""

    piers: tuple[int, ...]
    """Positions in the layout."""
    cuts: Cuts


@dataclass(frozen=True, eq=False)
class MembraneLateral(Lateral):
    """The response of membranes. Its `forces` and `cuts` have the vertical actions too."""

    model: MembraneModel
    cracked: Cracked | None = None


def analyse_membranes(
    building: Building,
    takedown: TakeDown,
    layout: PierLayout,
    vertical: Sequence[str],
    project: Project,
    pack: Pack,
) -> MembraneLateral:
    """The forces of the `vertical` actions and of the project's earthquake and wind.

    They are zero on walls that are not in the model. A bad model raises `InputError`.
    """
    plan = plan_of_stable(building, layout)
    walls = modelled_walls(building, layout)
    properties = find_properties(walls, project, pack)
    coupled = is_coupled(project)
    model = MembraneModel(
        building, takedown, layout, walls, properties, plan.reference_point, coupled=coupled
    )
    loads = floor_loads(building, plan, project.data)
    gravity = nodal_loads(building, takedown, model.mesh, model.floors)
    solver = MembraneSolver(model, model.stiffness)
    solved = _solve(solver, plan, loads, gravity, vertical)
    pattern = solver.floor_movements(pattern_loads(plan))
    return MembraneLateral(
        forces=solved.forces,
        cuts=solved.cuts,
        storeys=_storeys(plan, pattern, loads, solved, project),
        period=periods(plan, pattern, building.centimetre),
        loads=loads,
        plan=plan,
        balance=solved.balance,
        coupled=coupled,
        moduli=properties.moduli,
        model=model,
    )


def modelled_walls(building: Building, layout: PierLayout) -> list[Wall]:
    """The walls that resist. Any other passes its load on as the take-down does.

    One that is all opening is in the model if other walls hold both its ends.
    """
    met = both_ways(building.junctions)

    def stands(wall: Wall) -> bool:
        holders = (own for own in met.get(wall, ()) if own.second in layout.of_wall)
        halves = {own.first_offset < wall.length / 2 for own in holders}
        return wall in layout.of_wall or len(halves) == 2

    return [wall for wall in building.walls if wall.resists and stands(wall)]


def with_cracked(
    lateral: MembraneLateral, piers: Sequence[int], project: Project
) -> MembraneLateral:
    """Adds the solution with some piers cracked. Each storey keeps the greater of its drifts."""
    model, plan = lateral.model, lateral.plan
    stiffness = model.stiffness.copy()
    stiffness[model.cracks & np.isin(model.pier, piers)] *= model.properties.cracked_in_tension
    solver = MembraneSolver(model, stiffness)
    solved = _solve(solver, plan, lateral.loads, None, ())
    pattern = solver.floor_movements(pattern_loads(plan))
    softer = _storeys(plan, pattern, lateral.loads, solved, project)
    storeys = tuple(map(_with_greater_drifts, lateral.storeys, softer))
    return replace(lateral, storeys=storeys, cracked=Cracked(tuple(piers), solved.cuts))


def _with_greater_drifts(storey: StoreyResponse, other: StoreyResponse) -> StoreyResponse:
    names = ("drift_x", "drift_y", "wind_drift_x", "wind_drift_y")
    return replace(storey, **{n: max(getattr(storey, n), getattr(other, n)) for n in names})


@dataclass(frozen=True, eq=False)
class _Solved:
    forces: dict[str, Floats]
    cuts: Cuts
    movements: dict[str, Floats]
    balance: Balance


def _storeys(
    plan: FloorPlan, pattern: Floats, loads: Mapping[str, Floats], solved: _Solved, project: Project
) -> tuple[StoreyResponse, ...]:
    orthogonal = project.data.get("seismic", {}).get("orthogonal", 0)
    return storey_responses(plan, pattern, loads, solved.movements, orthogonal)


def _solve(
    solver: MembraneSolver,
    plan: FloorPlan,
    lateral: Mapping[str, Floats],
    gravity: NodalLoads | None,
    vertical: Sequence[str],
) -> _Solved:
    """All the cases at once. Raises `InputError` for a storey whose forces do not balance."""
    model, actions = solver.model, [*lateral, *vertical]
    on_floors = np.zeros((len(plan.heights), 3, len(actions)))
    on_floors[:, :, : len(lateral)] = as_cases(lateral, len(plan.heights))
    loads = np.zeros((model.dofs.size, len(actions)))
    loads[: model.dofs.of_floors] = on_floors.reshape(model.dofs.of_floors, -1)
    applied = applied_by(plan, on_floors)
    weights = np.zeros((len(model.mesh.rise), len(actions)))
    if gravity is not None:
        downward = np.zeros((len(gravity.dofs), len(actions)))
        for action, forces in axial_forces(gravity.amounts, vertical).items():
            downward[:, actions.index(action)] = forces[:, 0]
        loads[gravity.dofs] = -downward
        applied += from_above(vertical_forces(plan, gravity.storeys, gravity.points, downward))
        weights[:, actions.index(ACTIONS[0])] = gravity.in_piers

    solution = solver.solve(loads)
    bases = at_wall_bases(model, solution)
    balance = Balance(applied, _resisted(model, plan, solution, bases))
    stop_at(unbalanced(model.building, plan, balance))

    of_walls = np.zeros((3, len(model.building.walls), len(actions)))
    of_walls[:, [wall.row for wall in model.mesh.walls]] = bases
    feet, heads = at_pier_ends(model, solution, weights)
    whole = [at for at, pier in enumerate(model.layout.piers) if pier.is_whole_wall]
    feet[:, whole] = of_walls[:, [model.layout.piers[at].wall.row for at in whole]]

    def by_action(forces: Floats) -> dict[str, Floats]:
        return dict(zip(actions, forces.transpose(2, 1, 0), strict=True))

    movements = dict(zip(actions, solution.floors.transpose(2, 0, 1), strict=True))
    return _Solved(by_action(of_walls), Cuts(by_action(feet), by_action(heads)), movements, balance)


def _resisted(model: MembraneModel, plan: FloorPlan, solution: Solution, bases: Floats) -> Floats:
    """What each storey's walls and posts carry, with what rests above on no part of the model."""
    resisted = in_walls(plan, model.lines, model.lines.middle, bases)
    in_props = -solution.springs[model.springs["props"]]
    storeys = np.array([prop.storey for prop in model.props], np.intp)
    points = np.reshape([prop.point for prop in model.props], (-1, 2))
    resisted += vertical_forces(plan, storeys, points, in_props)
    loose = np.array([not model.floors.has(prop.foot.member) for prop in model.props], bool)
    outside = vertical_forces(plan, storeys[loose] - 1, points[loose], in_props[loose])
    for group, rests in (("seats", model.seats), ("rests", model.rests)):
        rows = rests.on_ground
        reactions = -solution.springs[model.springs[group]][rows]
        outside += vertical_forces(plan, rests.floor[rows], rests.points[rows], reactions)
    return np.asarray(resisted + from_above(outside))
