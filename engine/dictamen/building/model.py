"""The building, as the take-down and the lateral analysis read it, in the project's units."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from dictamen.base.errors import Problem

if TYPE_CHECKING:
    from shapely import Geometry

Point = tuple[float, float]
Stretch = tuple[float, float]
"""From one distance to another along a member, from its first end."""
Record = Mapping[str, Any]

STRUCTURAL = ("confined", "reinforced", "unreinforced", "concrete")


@dataclass(frozen=True, slots=True)
class Storey:
    """`elevation` is that of the floor over it. `row` is its place in the project's `storeys`."""

    id: str
    row: int
    height: float
    elevation: float
    record: Record


@dataclass(frozen=True, slots=True, eq=False)
class StructuralMember:
    """Something straight in plan. `storey` is a position in `Building.storeys`."""

    id: str
    storey: int
    start: Point
    end: Point
    thickness: float
    """Across its axis: a beam's width."""
    weight: float
    length: float = field(init=False)
    along: Point = field(init=False)
    """The unit vector from its first end to its second."""

    def __post_init__(self) -> None:
        (x1, y1), (x2, y2), length = self.start, self.end, math.dist(self.start, self.end)
        object.__setattr__(self, "length", length)
        object.__setattr__(self, "along", ((x2 - x1) / length, (y2 - y1) / length))

    def at(self, offset: float) -> Point:
        """The point of its axis at a distance from its first end."""
        dx, dy = self.along
        return self.start[0] + dx * offset, self.start[1] + dy * offset

    def offset_of(self, point: Point) -> float:
        """How far from its first end a point lies, along its axis."""
        dx, dy = self.along
        return (point[0] - self.start[0]) * dx + (point[1] - self.start[1]) * dy


@dataclass(frozen=True, slots=True)
class Opening:
    """`offset` and `sill` are None where the project does not place it."""

    width: float
    height: float
    offset: float | None
    sill: float | None


@dataclass(frozen=True, slots=True, eq=False)
class Wall(StructuralMember):
    """`row` is its place in the project's `walls` and in `Building.walls`.

    One on a roof, such as a parapet, has `storey == len(Building.storeys)` and is not structural.
    """

    row: int
    height: float
    system: str
    structural: bool
    """It carries slabs. Any other only weighs."""
    openings: tuple[Opening, ...]
    record: Record
    resists: bool = False
    """It is part of the lateral model, along the stretches that a slab holds."""


@dataclass(frozen=True, slots=True, eq=False)
class Beam(StructuralMember):
    """At the top of its storey. `row` is its place in the project's `beams`."""

    row: int
    depth: float


@dataclass(frozen=True, slots=True, eq=False)
class Lintel(StructuralMember):
    """What spans the gap between two walls in line where no beam is given. It weighs nothing."""

    walls: tuple[Wall, Wall]
    """At its first end and at its second."""


@dataclass(frozen=True, slots=True, eq=False)
class Post:
    """A placed tie column that is in no wall. It carries beams, and no lateral force."""

    id: str
    storey: int
    point: Point
    row: int


@dataclass(frozen=True, slots=True, eq=False)
class Slab:
    """Over its storey. `shape` is a Shapely polygon without its voids. Loads are per area."""

    id: str
    storey: int
    row: int
    shape: "Geometry"
    thickness: float | None
    spans: str
    dead: float
    live: float
    live_instant: float


@dataclass(frozen=True, slots=True)
class Junction:
    """Two members of one storey that meet, with the distance along each from its first end.

    A distance may lie a little outside its member, whose end then falls short of the other's axis.
    """

    first: StructuralMember
    second: StructuralMember
    first_offset: float
    second_offset: float
    in_line: bool


@dataclass(frozen=True, slots=True)
class Seat:
    """A stretch of a wall, from `start` to `end` along it, and what it stands on."""

    start: float
    end: float
    on: StructuralMember


@dataclass(frozen=True, slots=True)
class Floor:
    """The seismic weight of the floor over a storey, by its parts, and where it acts."""

    slabs: float
    live: float
    beams: float
    walls_below: float
    walls_above: float
    centre_of_mass: Point

    @property
    def weight(self) -> float:
        return self.slabs + self.live + self.beams + self.walls_below + self.walls_above


@dataclass(frozen=True, slots=True, eq=False)
class Building:
    """Storeys and floors run from the ground up."""

    units: str
    centimetre: float
    """1 cm in the project's unit of length."""
    storeys: tuple[Storey, ...]
    floors: tuple[Floor, ...]
    walls: tuple[Wall, ...]
    slabs: tuple[Slab, ...]
    beams: tuple[Beam, ...]
    lintels: tuple[Lintel, ...]
    posts: tuple[Post, ...]
    junctions: tuple[Junction, ...]
    """Among structural walls and beams."""
    seats: tuple[tuple[Seat, ...], ...]
    """For each wall, in order along it. None on the ground, or for a partition on a slab."""
    held: tuple[tuple[Stretch, ...], ...] = ()
    """For each wall, the stretches whose top a floor holds. The rest of it is free-standing."""
    ties: tuple[tuple[float, ...], ...] = ()
    """For each wall, the distance to the centre of each of its tie columns, in order."""
    findings: tuple[Problem, ...] = ()
    """What blocks the verdict, and does not stop the analysis."""
