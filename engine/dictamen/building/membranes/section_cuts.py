"""Section cuts: the forces across a wall's base, and across a pier's foot and head (B.2.1).

Each is the sum of the forces at the nodes along the cut, which integrates the stresses of the
elements beside it and takes in the tie columns.
"""

import numpy as np

from dictamen.building.lateral.frame import Floats, Integers
from dictamen.building.membranes.model import MembraneModel
from dictamen.building.membranes.solver import Solution


def at_wall_bases(model: MembraneModel, solution: Solution) -> Floats:
    """P, V and M that hold up each of the model's walls, by component, wall and case."""
    mesh, ties = model.mesh, model.ties
    within_storeys = solution.springs.copy()
    within_storeys[model.springs["seats"]] = 0
    nodal = model.deformations.T @ within_storeys - solution.loads
    middles = model.lines.length / 2
    nodes, bars = mesh.base_nodes, model.ties_at_ground
    forces = _summed(model, nodal, nodes, mesh.node_wall[nodes], middles)
    np.subtract.at(forces[2], mesh.wall[ties.block[bars]], nodal[ties.slopes[0, bars]])
    return forces


def at_pier_ends(
    model: MembraneModel, solution: Solution, weights: Floats
) -> tuple[Floats, Floats]:
    """P, V and M at the foot and at the head of each pier, by component, pier and case.

    `weights` has, for each node and case, its part of the weight of the piers' clear heights.
    """
    mesh, ties = model.mesh, model.ties
    nodal = model.deformations.T @ (solution.springs * (model.pier >= 0)[:, None])
    nodal[mesh.rise] += weights
    middles = np.array([pier.middle for pier in model.layout.piers])
    feet = _summed(model, nodal, mesh.foot_nodes, mesh.foot_pier, middles)
    heads = _summed(model, nodal, mesh.head_nodes, mesh.head_pier, middles)
    pier = mesh.pier[ties.block]
    lowest = (pier >= 0) & (ties.row == 0)
    highest = (pier >= 0) & (ties.row == mesh.rows[ties.block] - 1)
    np.subtract.at(feet[2], pier[lowest], nodal[ties.slopes[0, lowest]])
    np.subtract.at(heads[2], pier[highest], nodal[ties.slopes[1, highest]])
    return feet, -heads


def _summed(
    model: MembraneModel, nodal: Floats, nodes: Integers, cut: Integers, middles: Floats
) -> Floats:
    """The resultant of the forces on some nodes from below, for each `cut` that they lie on."""
    upward, along = nodal[model.mesh.rise[nodes]], nodal[model.mesh.slide[nodes]]
    lever = model.mesh.offset[nodes] - middles[cut]
    forces = np.zeros((3, len(middles), nodal.shape[1]))
    np.add.at(forces[0], cut, upward)
    np.add.at(forces[1], cut, -along)
    np.add.at(forces[2], cut, upward * lever[:, None])
    return forces
