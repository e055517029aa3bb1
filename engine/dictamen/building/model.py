"""The building, as the take-down and the lateral analysis read it, in the project's units."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, TypeVar

from dictamen.base.errors import Problem
from dictamen.base.records import Record

if TYPE_CHECKING:
    from shapely import Geometry

Point = tuple[float, float]
Stretch = tuple[float, float]
"""From one distance to another along a member, from its first end."""

STRUCTURAL = ("confined", "reinforced", "unreinforced", "concrete")


@dataclass(frozen=True, slots=True)
class Storey:
    """`elevation` is that of the floor over it. `row` is its place in the project's `storeys`."""

    id: str
    row: int
    height: float
    elevation: float
    record: Record
    rise: float = 0.0
    """The mean rise of a sloped roof over it, which `height` and `elevation` include."""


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

    def part(self, start: float, end: float) -> "StructuralMember":
        """A stretch of its axis, which weighs nothing."""
        ends = self.at(start), self.at(end)
        return StructuralMember(self.id, self.storey, *ends, self.thickness, 0.0)

    def distance_to(self, point: Point) -> float:
        """How far a point lies from the line of its axis."""
        return math.dist(point, self.at(self.offset_of(point)))


@dataclass(frozen=True, slots=True)
class Opening:
    """`offset` and `sill` are None where the project does not place it."""

    width: float
    height: float
    offset: float | None
    sill: float | None


@dataclass(frozen=True, slots=True)
class Rise:
    """A stretch of a gable, with its height over the rest of the wall at each end."""

    start: float
    end: float
    at_start: float
    at_end: float

    @property
    def area(self) -> float:
        return (self.end - self.start) * (self.at_start + self.at_end) / 2


@dataclass(frozen=True, slots=True, eq=False)
class Wall(StructuralMember):
    """`row` is its place in the project's `walls` and in `Building.walls`.

    One on a roof, such as a parapet, has `storey == len(Building.storeys)` and is not structural.
    """

    row: int
    height: float
    """Its greatest, with any gable."""
    system: str
    structural: bool
    """It carries slabs. Any other only weighs."""
    openings: tuple[Opening, ...]
    record: Record
    resists: bool = False
    """It is part of the lateral model, along the stretches that a slab holds."""
    gable: tuple[Rise, ...] = ()
    face_weight: float = 0.0
    """Of its masonry and finishes, per area of wall."""
    tie_weight: float = 0.0
    """What its tie columns and bond beam weigh over the masonry that they displace."""

    @property
    def eave_height(self) -> float:
        """Its height without its gable."""
        rises = (max(part.at_start, part.at_end) for part in self.gable)
        return self.height - max(rises, default=0.0)


@dataclass(frozen=True, slots=True, eq=False)
class Beam(StructuralMember):
    """At the top of its storey. `row` is its place in the project's `beams`."""

    row: int
    depth: float


@dataclass(frozen=True, slots=True, eq=False)
class Lintel(StructuralMember):
    """What spans a gap in a line of walls where no beam is given."""

    ends: "tuple[Carrier, Carrier]"
    """What it rests on, at its first end and at its second."""
    jambs: tuple[Wall, ...]
    """The walls in line with it: one on each side of the gap, or only one at a corner."""

    @property
    def walls(self) -> tuple[Wall, ...]:
        """Those of its `ends` that are walls."""
        return tuple(end for end in self.ends if isinstance(end, Wall))

    @property
    def in_line(self) -> bool:
        return len(self.jambs) > 1


@dataclass(frozen=True, slots=True, eq=False)
class Post:
    """A placed tie column that is in no wall. It carries beams, and no lateral force."""

    id: str
    storey: int
    point: Point
    row: int


Carrier = StructuralMember | Post


@dataclass(frozen=True, slots=True)
class Station:
    """A point along a beam or lintel at which it rests, and what it rests on there."""

    offset: float
    on: tuple[Carrier, ...]


@dataclass(frozen=True, slots=True, eq=False)
class AppliedLoad:
    """A point load or a line load on the floor over a storey. The amounts are its totals."""

    id: str
    storey: int
    row: int
    start: Point
    end: Point
    """The same as `start`, for a point load."""
    dead: float
    live: float
    live_instant: float

    @property
    def length(self) -> float:
        return math.dist(self.start, self.end)

    @property
    def centre(self) -> Point:
        return (self.start[0] + self.end[0]) / 2, (self.start[1] + self.end[1]) / 2

    @property
    def path(self) -> tuple[str, int]:
        return "line_loads" if self.length else "point_loads", self.row


@dataclass(frozen=True, slots=True)
class Pitch:
    """The plane of a sloped or raised slab."""

    gradient: Point
    """Its rise per length along x and along y."""
    at_origin: float

    def rise_at(self, point: Point) -> float:
        """How far it lies over the storey's given height."""
        return self.at_origin + self.gradient[0] * point[0] + self.gradient[1] * point[1]


@dataclass(frozen=True, slots=True, eq=False)
class Slab:
    """Over its storey. `shape` is a Shapely polygon without its voids.

    Loads are per area in plan.
    """

    id: str
    storey: int
    row: int
    shape: "Geometry"
    thickness: float | None
    spans: str
    dead: float
    live: float
    live_instant: float
    pitch: Pitch | None = None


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
    applied: float = 0.0
    """The dead and instantaneous live load of its point and line loads."""

    @property
    def weight(self) -> float:
        walls = self.walls_below + self.walls_above
        return self.slabs + self.live + self.beams + walls + self.applied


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
    """Among the beams and the walls that could carry them."""
    seats: tuple[tuple[Seat, ...], ...]
    """For each wall, in order along it. None on the ground, or for a wall on a slab."""
    held: tuple[tuple[Stretch, ...], ...] = ()
    """For each wall, the stretches whose top a floor holds. The rest of it is free-standing."""
    touched: tuple[tuple[Stretch, ...], ...] = ()
    """`held` without the stair wells, across which only its bond beam holds a wall."""
    ties: tuple[tuple[float, ...], ...] = ()
    """For each wall, the distance to the centre of each of its tie columns, in order."""
    findings: tuple[Problem, ...] = ()
    """What blocks the verdict, and does not stop the analysis."""
    set_aside: frozenset[Carrier] = frozenset()
    """What is left out of the lateral model. It keeps its weight and the load on it."""
    stations: Mapping[StructuralMember, list[Station]] = field(default_factory=dict)
    """Of each beam and lintel that has two supports. Each comes before those that rest on it."""
    post_seats: Mapping[Post, tuple[Carrier, ...]] = field(default_factory=dict)
    """What each post of an upper storey stands on."""
    applied_loads: tuple[AppliedLoad, ...] = ()
    weight_on_floor: tuple[float, ...] = ()
    """For each wall, the part of its weight that sways with the floor over it."""
    detailed_weights: bool = False
    """Tie columns, bond beams and the masonry over gaps are weighed."""


Placed = TypeVar("Placed", bound=StructuralMember | Slab | Post | AppliedLoad)


def by_storey(parts: Iterable[Placed]) -> dict[int, list[Placed]]:
    found: dict[int, list[Placed]] = defaultdict(list)
    for part in parts:
        found[part.storey].append(part)
    return found
