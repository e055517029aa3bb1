"""The engine's mesh again in OpenSees, with that program's own elements and solver.

Only places, sections and loads are taken from the engine. Each wall lies in a plane of its own,
of `enhancedQuad` elements and Timoshenko bars, and constraints join the planes to each other and to
the floors. It serves plans with no posts, whose walls run towards +x and +y.
"""

from collections.abc import Sequence
from itertools import count
from typing import Any

import numpy as np
import openseespy.opensees as ops

from dictamen.building.lateral.frame import SET_ASIDE
from dictamen.building.lateral.springs import Terms
from dictamen.building.membranes.edges import edge_gaps
from dictamen.building.membranes.floor_bars import section_of
from dictamen.building.membranes.model import MembraneModel
from dictamen.building.membranes.supports import kinks

_SLIDE, _RISE, _SLOPE = 1, 2, 3
_PENALTY = 1e12


class PeerMembranes:
    """`commands` build the model, so that running them times OpenSees alone."""

    def __init__(self, model: MembraneModel) -> None:
        assert not model.props and (model.lines.direction >= 0).all()
        self.model, self._tags = model, count(1)
        self.commands: list[tuple[Any, ...]] = [("model", "basic", "-ndm", 2, "-ndf", 3)]
        self.commands.append(("geomTransf", "Linear", 1))
        self.places: dict[int, tuple[float, float]] = {}
        self.dof: dict[int, tuple[int, int]] = {}
        """For each of the engine's degrees of freedom, a node here and its direction."""
        self.in_piers: list[tuple[int, int, bool, list[tuple[float, int]]]] = []
        """An element at a pier's end, the pier, whether it is the head, and its nodes there."""
        self._far = self._node(-1234.5, -2345.6)
        self.commands.append(("fix", self._far, 1, 1, 1))
        self._walls()
        self._floors()
        self._tie_columns()
        self._floor_bars()
        rise, slide = edge_gaps(model.building, model.mesh, model.lines, model.reference)
        own_and_other = [*range(4), *range(7, 11)]  # Without the floors' part in each slide.
        slide = Terms(slide.dofs[own_and_other], slide.weights[own_and_other])
        slopes = kinks(model.building, model.spans, model.bars)
        for gaps in (rise, slide, slopes, model.seats.gap, model.rests.gap):
            self._close(gaps)

    def _node(self, x: float, y: float, dofs: int = 3) -> int:
        tag = next(self._tags)
        self.places[tag] = (x, y)
        self.commands.append(("node", tag, float(x), float(y), "-ndf", dofs))
        return tag

    def _element(self, kind: str, *arguments: Any) -> int:
        self.commands.append(("element", kind, tag := next(self._tags), *arguments))
        return tag

    def _counted(self, pier: int) -> float:
        return SET_ASIDE if pier >= 0 and not self.model.layout.piers[pier].counts else 1.0

    def _walls(self) -> None:
        mesh, moduli = self.model.mesh, self.model.properties.moduli
        self.nodes: dict[int, int] = {}
        materials: dict[tuple[float, float], int] = {}
        self.commands.append(("model", "basic", "-ndm", 2, "-ndf", 2))
        first = np.searchsorted(mesh.element_block, np.arange(len(mesh.wall)))
        for element, block in enumerate(mesh.element_block.tolist()):
            row = (element - first[block]) // mesh.columns[block]
            corners = mesh.corners[[0, 1, 3, 2], element].tolist()
            for corner, above in zip(corners, (0, 0, 1, 1), strict=True):
                if corner not in self.nodes:
                    level = mesh.bottom[block] + (row + above) * mesh.height[block]
                    self.nodes[corner] = tag = self._node(mesh.offset[corner], level, 2)
                    self.dof[mesh.slide[corner]] = tag, _SLIDE
                    self.dof[mesh.rise[corner]] = tag, _RISE
            wall, pier = mesh.wall[block], int(mesh.pier[block])
            e, g = float(moduli.elastic[wall]), float(moduli.shear[wall] * self._counted(pier))
            if (e, g) not in materials:
                solid, materials[e, g] = next(self._tags), next(self._tags)
                constants = (e, e, e, 0.0, 0.0, 0.0, g, g, g)
                self.commands.append(("nDMaterial", "ElasticOrthotropic", solid, *constants))
                self.commands.append(("nDMaterial", "PlaneStress", materials[e, g], solid))
            section = (float(mesh.walls[wall].thickness), "PlaneStress", materials[e, g])
            tag = self._element("enhancedQuad", *map(self.nodes.get, corners), *section)
            ends = [(float(mesh.offset[corner]), 2 * at) for at, corner in enumerate(corners)]
            self._note(tag, block, row, ends[:2], ends[2:])
        self.commands.append(("model", "basic", "-ndm", 2, "-ndf", 3))

    def _note(self, element: int, block: int, row: int, lower: list[Any], upper: list[Any]) -> None:
        mesh = self.model.mesh
        if (pier := int(mesh.pier[block])) >= 0:
            if row == 0:
                self.in_piers.append((element, pier, False, lower))
            if row == mesh.rows[block] - 1:
                self.in_piers.append((element, pier, True, upper))

    def _floors(self) -> None:
        """Each floor is a node in plan, with a rigid arm to every wall that it moves."""
        model, mesh = self.model, self.model.mesh
        masters = [self._node(*model.reference) for _ in model.building.storeys]
        for floor, master in enumerate(masters):
            self.dof |= {3 * floor + way: (master, way + 1) for way in range(3)}
        arms: dict[tuple[int, int], int] = {}
        for nodes, below in ((mesh.base_nodes, 1), (model.bars.head_nodes, 0)):
            for node in nodes.tolist():
                position = mesh.node_wall[node]
                wall = mesh.walls[position]
                floor = wall.storey - below
                if floor < 0:
                    self.commands.append(("fix", self.nodes[node], 1, 1))
                    continue
                if (position, floor) not in arms:
                    arms[position, floor] = self._node(*wall.at(wall.length * 0.4321))
                    self.commands.append(
                        ("rigidLink", "beam", masters[floor], arms[position, floor])
                    )
                way = 1 if wall.along[0] == 1 else 2
                moved = (arms[position, floor], self.nodes[node], 1, way, _SLIDE)
                self.commands.append(("equalDOF_Mixed", *moved))

    def _between(self, first: int, second: int, share: float, dofs: int = 2) -> int:
        """A node on the line between two others, which moves with them."""
        (x1, y1), (x2, y2) = self.places[first], self.places[second]
        node = self._node(x1 + (x2 - x1) * share, y1 + (y2 - y1) * share, dofs)
        x3, y3 = self.places[self._far]
        area = ((x2 - x1) * (y3 - y1) - (x3 - x1) * (y2 - y1)) / 2
        anticlockwise = (first, second, self._far) if area > 0 else (second, first, self._far)
        penalty = float(_PENALTY / abs(area) ** 0.5)
        self._element("ASDEmbeddedNodeElement", node, *anticlockwise, "-K", penalty)
        return node

    def _bar(self, ends: Sequence[int], area: float, inertia: float, counted: float = 1) -> int:
        properties = self.model.properties
        e = properties.moduli.concrete
        g = e * properties.moduli.concrete_shear_ratio
        section = (e, g, area, inertia * counted, area * counted / properties.form_factor)
        return self._element("ElasticTimoshenkoBeam", *ends, *map(float, section), 1)

    def _tie_columns(self) -> None:
        mesh, ties = self.model.mesh, self.model.ties
        joints: dict[int, int] = {}
        for bar, block in enumerate(ties.block.tolist()):
            across = (ties.offset[bar] - mesh.start[block]) / mesh.width[block]
            column = min(int(across), mesh.columns[block] - 1)
            for above, slope in enumerate(ties.slopes[:, bar].tolist()):
                if slope not in joints:
                    row = ties.row[bar] + above
                    left = mesh.first_node[block] + row * (mesh.columns[block] + 1) + column
                    sides = self.nodes[left], self.nodes[left + 1]
                    joints[slope] = self._between(*sides, across - column, dofs=3)
            ends = [joints[slope] for slope in ties.slopes[:, bar].tolist()]
            counted = self._counted(mesh.pier[block])
            tag = self._bar(ends, ties.area[bar], ties.inertia[bar], counted)
            offset = float(ties.offset[bar])
            self._note(tag, block, ties.row[bar], [(offset, 0)], [(offset, 3)])
        for slope in ties.slopes[0, self.model.ties_at_ground].tolist():
            self.commands.append(("fix", joints[slope], 0, 0, 1))

    def _floor_bars(self) -> None:
        bars = self.model.bars
        stations = [self._node(offset, 0.0) for offset in bars.offset.tolist()]
        for station, node in enumerate(stations):
            self.commands.append(("fix", node, 1, 0, 0))
            self.dof |= {bars.rise[station]: (node, _RISE), bars.slope[station]: (node, _SLOPE)}
            if station and bars.member[station] == bars.member[station - 1]:
                width, depth = section_of(bars.members[bars.member[station]], self.model.properties)
                self._bar(stations[station - 1 : station + 1], width * depth, width * depth**3 / 12)
        for node, station in zip(bars.head_nodes, bars.head_stations, strict=True):
            self.commands.append(("equalDOF", stations[station], self.nodes[node], _RISE))

    def _close(self, gaps: Terms) -> None:
        """Each gap is one point's movement less another's."""
        for dofs, weights in zip(gaps.dofs.T.tolist(), gaps.weights.T.tolist(), strict=True):
            way = self.dof[dofs[0]][1]
            sides = (
                [
                    (self.dof[d][0], sign * w)
                    for d, w in zip(dofs, weights, strict=True)
                    if sign * w > 1e-7
                ]
                for sign in (1, -1)
            )
            first, second = (self._point(side, way) for side in sides)
            self.commands.append(("equalDOF", first, second, min(way, _RISE)))

    def _rising_with_slope(self, station: int) -> int:
        """A node whose rise is the station's slope, as only displacements can be interpolated."""
        node = self._node(*self.places[station])
        self.commands.append(("fix", node, 1, 0, 1))
        self.commands.append(("equalDOF_Mixed", station, node, 1, _SLOPE, _RISE))
        return node

    def _point(self, weighted: list[tuple[int, float]], way: int) -> int:
        """The node that moves as a weighted mean of one, two or four others."""
        if len(weighted) == 1:
            return self._rising_with_slope(weighted[0][0]) if way == _SLOPE else weighted[0][0]
        halves = weighted[: len(weighted) // 2], weighted[len(weighted) // 2 :]
        first, second = (sum(weight for _, weight in half) for half in halves)
        return self._between(
            *(self._point(half, way) for half in halves), second / (first + second)
        )

    def run(self, loads: Any) -> Any:
        """P, V and M at each pier, by end, component, pier and case. It is factorised once."""
        ops.wipe()
        for name, *arguments in self.commands:
            getattr(ops, name)(*arguments)
        ops.constraints("Penalty", _PENALTY, _PENALTY)
        ops.numberer("RCM")
        ops.system("UmfPack")
        ops.algorithm("Linear", "-factorOnce")
        ops.integrator("LoadControl", 1.0)
        ops.analysis("Static")
        cases = loads.shape[1]
        for case in range(cases):
            steps = [float(step == case + 1) for step in range(cases + 2)]
            ops.timeSeries("Path", case + 1, "-dt", 1.0, "-values", *steps)
            ops.pattern("Plain", case + 1, case + 1)
            for dof in np.flatnonzero(loads[:, case]).tolist():
                node, way = self.dof[dof]
                forces = [0.0] * ops.getNDF(node)[0]
                forces[way - 1] = float(loads[dof, case])
                ops.load(node, *forces)
        found = np.zeros((2, 3, len(self.model.layout.piers), cases))
        for case in range(cases):
            if ops.analyze(1) != 0:
                raise SystemExit("OpenSees did not solve the membranes.")
            self._add_cuts(found[..., case])
        return found

    def _add_cuts(self, found: Any) -> None:
        for element, pier, at_head, nodes in self.in_piers:
            forces, middle = ops.eleForce(element), self.model.layout.piers[pier].middle
            for offset, first in nodes:
                along, upward = forces[first : first + 2]
                couple = forces[first + 2] if len(forces) == 6 else 0.0
                cut = np.array([upward, -along, upward * (offset - middle) + couple])
                found[int(at_head), :, pier] += -cut if at_head else cut
