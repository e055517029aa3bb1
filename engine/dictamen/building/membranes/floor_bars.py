"""The bars that lie in the floors: bond beams, beams and lintels.

Each is a row of stations that rise and tilt. A wall's stations are the nodes along its head.
"""

from collections.abc import Mapping, Sequence

import numpy as np

from dictamen.building.beams import Station
from dictamen.building.junctions import cut_at
from dictamen.building.lateral.frame import Floats, Integers
from dictamen.building.lateral.springs import Terms, bar_springs
from dictamen.building.membranes.blocks import divisions
from dictamen.building.membranes.elements import SpringSet
from dictamen.building.membranes.mesh import Mesh, Numbering
from dictamen.building.membranes.properties import Properties, Section
from dictamen.building.model import Beam, Building, Lintel, StructuralMember, Wall

_LEAST_BAR = 2.0
"""In cm. Supports nearer than this to another, or to an end, get no station of their own."""


class FloorBars:
    """Arrays with a row for each station. The walls are the first `members`."""

    def __init__(
        self,
        building: Building,
        mesh: Mesh,
        supports: Mapping[StructuralMember, Sequence[Station]],
        size: float,
        dofs: Numbering,
    ) -> None:
        self.members: list[StructuralMember] = [*mesh.walls, *supports]
        self.position = {member: position for position, member in enumerate(self.members)}
        offsets: list[float] = []
        firsts, head_nodes, head_stations = [], [], []
        for wall in mesh.walls:
            firsts.append(len(offsets))
            height = building.storeys[wall.storey].height
            for strip in mesh.strips[wall]:
                if strip.blocks and strip.blocks[-1].top == height:
                    last_block = mesh.first_block[strip] + len(strip.blocks) - 1
                    head_nodes.append(mesh.top_row(last_block))
                    head_stations.append(len(offsets) + np.arange(strip.columns + 1))
                offsets += _starts(strip.start, strip.end, strip.columns)
            offsets.append(wall.length)
        for span, stations in supports.items():
            firsts.append(len(offsets))
            rests = [station.offset for station in stations]
            for start, end in cut_at((0.0, span.length), rests, _LEAST_BAR * building.centimetre):
                offsets += _starts(start, end, divisions(end - start, size))
            offsets.append(span.length)
        self.offset = np.array(offsets)
        self.first = np.array([*firsts, len(offsets)])
        self.member = np.repeat(np.arange(len(self.members)), np.diff(self.first))
        self.rise, self.slope = dofs.take(len(offsets)), dofs.take(len(offsets))
        self.head_nodes = np.concatenate(head_nodes)
        self.head_stations = np.concatenate(head_stations)
        """The station that each of the `head_nodes` is."""
        # The members are laid end to end on one scale, so that one search serves them all.
        self._pitch = 2 * self.offset.max()
        self._scale = self.member * self._pitch + self.offset

    def stations_of(self, member: StructuralMember) -> slice:
        position = self.position[member]
        return slice(self.first[position], self.first[position + 1])

    def at(self, movement: Integers, member: Integers, offset: Floats) -> Terms:
        """The `rise` or the `slope` of points, interpolated between the stations beside them."""
        first, last = self.first[member], self.first[member + 1] - 1
        offset = np.clip(offset, 0, self.offset[last])
        after = np.clip(
            np.searchsorted(self._scale, member * self._pitch + offset), first + 1, last
        )
        before = after - 1
        share = (offset - self.offset[before]) / (self.offset[after] - self.offset[before])
        share = share.round(9)
        return Terms(movement[np.array([before, after])], np.array([1 - share, share]))


def _starts(start: float, end: float, count: int) -> list[float]:
    return [start + (end - start) * number / count for number in range(count)]


def section_of(member: StructuralMember, properties: Properties) -> Section:
    """A lintel is the shallower bond beam of its walls, run on over the gap."""
    if isinstance(member, Beam):
        return member.thickness, member.depth
    walls = member.walls if isinstance(member, Lintel) else (member,)
    sections = [properties.bond_beams.get(wall) for wall in walls if isinstance(wall, Wall)]
    square = (member.thickness, member.thickness)
    return min(filter(None, sections), key=lambda section: section[::-1], default=square)


def floor_bar_springs(bars: FloorBars, properties: Properties) -> list[SpringSet]:
    """The bending and shear of each length between two stations. The floor holds its length."""
    left = np.flatnonzero(np.diff(bars.member) == 0)
    sections = np.array([section_of(member, properties) for member in bars.members])
    width, depth = sections[bars.member[left]].T
    modulus = properties.moduli.concrete * properties.cracked_beams
    bending = modulus * width * depth**3 / 12
    shear = (
        modulus * properties.moduli.concrete_shear_ratio * width * depth / properties.form_factor
    )

    def of(movement: Integers, station: Integers) -> Terms:
        return Terms(movement[station][None], np.ones((1, len(station))))

    step = of(bars.rise, left + 1) - of(bars.rise, left)
    slopes = of(bars.slope, left), of(bars.slope, left + 1)
    length = bars.offset[left + 1] - bars.offset[left]
    return [SpringSet(*springs) for springs in bar_springs(step, *slopes, length, bending, shear)]
