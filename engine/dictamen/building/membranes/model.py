"""The whole model: every spring, and how the floors and the ground hold the nodes."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from scipy.sparse import coo_array

from dictamen.base import limits
from dictamen.base.text import format_number, tr
from dictamen.building.lateral.frame import SET_ASIDE, Floats, Integers
from dictamen.building.lateral.piers import segments_of
from dictamen.building.lateral.springs import Terms, deformation_matrix
from dictamen.building.membranes.blocks import MOST_ELEMENTS, element_sides, strips_of
from dictamen.building.membranes.edges import edge_gaps, floor_slide
from dictamen.building.membranes.elements import SpringSet, membrane_springs
from dictamen.building.membranes.floor_bars import FloorBars, floor_bar_springs
from dictamen.building.membranes.mesh import Mesh, Numbering
from dictamen.building.membranes.properties import Properties
from dictamen.building.membranes.supports import Floors, kinks, props_of, span_rests, wall_rests
from dictamen.building.membranes.tie_columns import tie_bars, tie_springs
from dictamen.building.model import Building, Wall
from dictamen.building.piers.layout import PierLayout
from dictamen.building.takedown import TakeDown

JOINT_STIFFNESS = 1e4
"""A joint is a spring this many times as stiff as a square element of the stiffest wall."""


class MembraneModel:
    """`deformations` gives each spring's deformation from the movements of all the nodes.

    `restraints` gives those movements from the free ones, of which the floors' come first.
    """

    def __init__(
        self,
        building: Building,
        takedown: TakeDown,
        layout: PierLayout,
        walls: Sequence[Wall],
        properties: Properties,
        reference: Floats,
        *,
        coupled: bool,
    ) -> None:
        """`reference` is the point of the plan about which the floors turn."""
        self.building, self.layout, self.properties = building, layout, properties
        self.lines, self.reference = segments_of(walls), reference
        size, aspect = properties.element_size, properties.greatest_aspect
        strips = [own for wall in walls for own in strips_of(wall, building, layout, size, aspect)]
        sides = list(element_sides(strips))
        self.elements = sum(count for count, _, _ in sides)
        if self.elements > MOST_ELEMENTS:
            remedy = tr("Check the unit of the coordinates, or give each building its own project.")
            what = tr("The number of finite elements")
            raise limits.past_limit(what, format_number(MOST_ELEMENTS), "", remedy=remedy)
        self.aspect = round(max(max(a / b, b / a) for _, a, b in sides), 5)
        """The greatest ratio of an element's sides."""

        self.spans = spans = {
            span: stations
            for span, stations in takedown.stations.items()
            if span not in building.set_aside
        }
        """The supports of each beam and lintel."""
        self.dofs = Numbering(len(building.storeys))
        self.mesh = Mesh(walls, strips, self.dofs)
        self.ties = tie_bars(building, self.mesh, properties, self.dofs)
        self.bars = FloorBars(building, self.mesh, spans, size, self.dofs)
        self.floors = Floors(building, self.bars, self.dofs)
        self.seats = wall_rests(building, self.mesh, self.floors)
        self.rests = span_rests(spans, self.floors)
        self.props = props_of(building, takedown, self.ties.in_voids)
        self.joint = JOINT_STIFFNESS * (properties.moduli.elastic * self.lines.thickness).max()
        continuous = kinks(building, spans if coupled else {}, self.bars)
        self._assemble(
            seats=[self._joints(self.seats.gap)],
            rests=[self._joints(self.rests.gap)],
            props=[self._prop_springs()],
            walls=membrane_springs(self.mesh, properties),
            ties=tie_springs(self.ties, self.mesh, properties),
            bars=floor_bar_springs(self.bars, properties),
            edges=list(map(self._joints, edge_gaps(building, self.mesh, self.lines, reference))),
            kinks=[self._joints(continuous * size)],
        )
        self.restraints = self._restraints()

    def _joints(self, gaps: Terms) -> SpringSet:
        return SpringSet(gaps, np.full(gaps.dofs.shape[1], self.joint))

    def _prop_springs(self) -> SpringSet:
        """A post has no section of its own, and is given that of the largest tie column."""
        sections = self.properties.tie_columns.values() or self.properties.bond_beams.values()
        area = max(width * depth for width, depth in sections)
        heights = np.array([self.building.storeys[prop.storey].height for prop in self.props])
        top = self.floors.rise([prop.top for prop in self.props])
        foot = self.floors.rise([prop.foot for prop in self.props])
        return SpringSet(top - foot, self.properties.moduli.concrete * area / heights)

    def _assemble(self, **groups: list[SpringSet]) -> None:
        sets = [own for group in groups.values() for own in group]
        counts = [len(own.stiffness) for own in sets]
        ends = np.cumsum([sum(len(own.stiffness) for own in group) for group in groups.values()])
        self.springs = dict(zip(groups, map(slice, [0, *ends[:-1]], ends), strict=True))
        """Where each group is among all the springs."""
        self.deformations = deformation_matrix([own.deformation for own in sets], self.dofs.size)
        self.deformations.sum_duplicates()
        self.deformations.eliminate_zeros()
        self.pier = np.concatenate([np.broadcast_to(own.pier, len(own.stiffness)) for own in sets])
        self.cracks = np.repeat([own.cracks for own in sets], counts)
        sways = np.repeat([own.sways for own in sets], counts)
        set_aside = [at for at, pier in enumerate(self.layout.piers) if not pier.counts]
        self.stiffness = np.concatenate([own.stiffness for own in sets])
        self.stiffness[sways & np.isin(self.pier, set_aside)] *= SET_ASIDE

    def _restraints(self) -> Any:
        """Nodes in a floor slide with it, those on the ground are fixed, and heads are stations."""
        mesh, bars = self.mesh, self.bars
        in_floors = np.concatenate([mesh.base_nodes, bars.head_nodes])
        wall = mesh.node_wall[in_floors]
        is_base = np.arange(len(in_floors)) < len(mesh.base_nodes)
        floor = self.lines.level[wall] - is_base
        slide = floor_slide(self.lines, wall, floor, self.reference)
        fixed = [mesh.rise[in_floors[floor < 0]], self.ties.slopes[0, self.ties_at_ground]]
        free = np.ones(self.dofs.size, bool)
        free[np.concatenate([*fixed, mesh.slide[in_floors], mesh.rise[bars.head_nodes]])] = False
        number = free.cumsum() - 1
        moved = np.concatenate([np.flatnonzero(free), mesh.rise[bars.head_nodes]])
        movers = number[np.concatenate([np.flatnonzero(free), bars.rise[bars.head_stations]])]
        rows = np.concatenate([moved, np.tile(mesh.slide[in_floors], 3)])
        columns = np.concatenate([movers, slide.dofs.ravel()])
        weights = np.concatenate([np.ones(len(moved)), slide.weights.ravel()])
        return coo_array((weights, (rows, columns)), shape=(len(free), free.sum())).tocsr()

    @property
    def ties_at_ground(self) -> Integers:
        """The bars of tie columns that are fixed in the foundation."""
        block = self.ties.block
        lowest = (self.ties.row == 0) & (self.mesh.bottom[block] == 0)
        return np.flatnonzero(lowest & (self.lines.level[self.mesh.wall[block]] == 0))
