"""First-order elastic analysis of the model, with one factorisation for all its cases."""

from dataclasses import dataclass

import numpy as np
from scipy.sparse import diags_array

from dictamen.building.lateral.frame import Floats
from dictamen.building.membranes.model import MembraneModel
from dictamen.building.membranes.ordering import node_solver


@dataclass(frozen=True, eq=False)
class Solution:
    """The last axis of each array is the load case."""

    floors: Floats
    """Each floor's movement along x and y at the reference point, and its turn."""
    springs: Floats
    """The force in each spring, positive where it is stretched."""
    loads: Floats
    """On each degree of freedom."""


class MembraneSolver:
    """The model, factorised. The nodes are condensed out, which leaves three rows a floor."""

    def __init__(self, model: MembraneModel, stiffness: Floats) -> None:
        """`stiffness` is that of each spring."""
        self.model, self.stiffness = model, stiffness
        self._deformations = model.deformations @ model.restraints
        matrix = (self._deformations.T @ (diags_array(stiffness) @ self._deformations)).tocsc()
        floors = model.dofs.of_floors
        self._solve_nodes = node_solver(model, matrix[floors:, floors:])
        of_floors = matrix[:, :floors].toarray()
        self._coupling = of_floors[floors:]
        self._follow = self._solve_nodes(-self._coupling)
        """How the nodes move for a unit movement of each floor."""
        self._floor_stiffness = of_floors[:floors] + self._coupling.T @ self._follow

    def floor_movements(self, loads: Floats) -> Floats:
        """`loads` has the two forces and the torque on each floor, for each case."""
        flat = loads.reshape(len(self._floor_stiffness), loads.shape[-1])
        return np.asarray(np.linalg.solve(self._floor_stiffness, flat).reshape(loads.shape))

    def solve(self, loads: Floats) -> Solution:
        """`loads` has a row for each of the model's degrees of freedom."""
        on_free = self.model.restraints.T @ loads
        on_floors, on_nodes = np.split(on_free, [self.model.dofs.of_floors])
        with_floors_held = np.zeros_like(on_nodes)
        if (loaded := on_nodes.any(axis=0)).any():
            with_floors_held[:, loaded] = self._solve_nodes(on_nodes[:, loaded])
        floors = self.floor_movements(on_floors - self._coupling.T @ with_floors_held)
        movements = np.vstack([floors, with_floors_held + self._follow @ floors])
        springs = self.stiffness[:, None] * (self._deformations @ movements)
        return Solution(floors.reshape(len(floors) // 3, 3, -1), springs, loads)
