"""What is found in one storey's plan. Lengths are in metres, from the drawing's origin."""

import math
from dataclasses import dataclass, field
from typing import Any, Literal

import numpy as np

from dictamen.importers.drawing.model import Label, Lines, no_lines

Point = tuple[float, float]
Ends = tuple[float, float, float, float]
Kind = Literal["door", "window"]


@dataclass(slots=True)
class Opening:
    """Its jambs are measured as its wall's ends are. Only a tag gives its height and its sill."""

    start: float
    end: float
    kind: Kind
    height: float | None = None
    sill: float | None = None


@dataclass(slots=True, eq=False)
class Wall:
    """A wall in axes turned by `angle`: it runs from `start` to `end`, at `offset` across."""

    angle: float
    offset: float
    thickness: float
    start: float
    end: float
    openings: list[Opening] = field(default_factory=list)

    @property
    def length(self) -> float:
        return self.end - self.start

    @property
    def solid_length(self) -> float:
        return self.length - sum(opening.end - opening.start for opening in self.openings)

    @property
    def ends(self) -> Ends:
        return (*self.point(self.start), *self.point(self.end))

    def point(self, along: float) -> Point:
        """The x and y of a place on its axis."""
        cos, sin = round(math.cos(self.angle), 15), round(math.sin(self.angle), 15)
        return along * cos - self.offset * sin, along * sin + self.offset * cos

    def place(self, x: float, y: float) -> Point:
        """How far along the wall a point is, and how far to the left of its axis."""
        cos, sin = math.cos(self.angle), math.sin(self.angle)
        return x * cos + y * sin, y * cos - x * sin - self.offset


@dataclass(frozen=True, slots=True)
class Beam:
    ends: Ends
    width: float | None = None
    depth: float | None = None
    is_lintel: bool = False
    """It was not drawn, and is supposed over a doorway."""


@dataclass(frozen=True, slots=True)
class GridAxis:
    name: str
    ends: Ends


@dataclass(slots=True)
class StoreyPlan:
    walls: list[Wall] = field(default_factory=list)
    tie_columns: list[Point] = field(default_factory=list)
    posts: list[Point] = field(default_factory=list)
    beams: list[Beam] = field(default_factory=list)
    grid: list[GridAxis] = field(default_factory=list)
    flights: list[Any] = field(default_factory=list)
    """A Shapely polygon round the treads of each flight of stairs."""
    unexplained_marks: list[str] = field(default_factory=list)
    """Marks of doors and windows, such as V-2, beside which no opening was found."""
    treads_among_walls: int = 0
    glazing: Lines = field(default_factory=no_lines)
    labels: list[Label] = field(default_factory=list)


def axes_of(walls: list[Wall]) -> Lines:
    return np.array([wall.ends for wall in walls], float).reshape(-1, 4)
