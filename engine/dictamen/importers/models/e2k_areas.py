"""The area objects of an ETABS model, placed in space, in metres."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from dictamen.base.text import format_number, tr
from dictamen.importers.models.e2k_text import E2kStatement
from dictamen.importers.models.parts import SMALLEST
from dictamen.importers.outcome import Account, tell

Vertex = tuple[float, float, float]

_MODIFIER = re.compile(r"PROPMOD(\w+)|(\w+)MOD")
_NO_STIFFNESS = 0.0101
_MODIFIED = tr("The model's stiffness modifiers, which Dictamen's analysis does not apply")


@dataclass(frozen=True, slots=True)
class ModelUnits:
    metres: float
    kgf: float

    def pressure(self, value: float) -> float:
        """In kgf/cm², from the model's force over its length squared."""
        return value * self.kgf / (self.metres * 100) ** 2


@dataclass(frozen=True)
class Levels:
    """The floor that each storey is named for, from the base up."""

    elevations: dict[str, float]

    @cached_property
    def _bases(self) -> dict[str, float]:
        return dict(zip(list(self.elevations)[1:], self.elevations.values(), strict=False))

    @property
    def storeys(self) -> list[str]:
        return list(self._bases)

    def base(self, storey: str) -> float:
        return self._bases[storey]

    def top(self, storey: str) -> float:
        return self.elevations[storey]


@dataclass(frozen=True)
class Area:
    """`section` is its wall or slab property, which an opening lacks."""

    label: str
    storey: str
    vertices: list[Vertex]
    assigned: E2kStatement
    section: E2kStatement | None

    @property
    def opening(self) -> bool:
        return self.assigned.says_yes("OPENING")

    @property
    def resists_shear(self) -> bool:
        """A partition is modelled for its weight alone, with next to no stiffness in its plane."""
        return modifiers((self.section, self.assigned)).get("F12", 1) > _NO_STIFFNESS

    @cached_property
    def trace(self) -> tuple[complex, complex]:
        """Its two vertices that lie farthest apart in plan, if it stands upright."""
        points = [complex(x, y) for x, y, _ in self.vertices]
        first = max(points, key=lambda point: abs(point - points[0]))
        return max(points, key=lambda point: abs(point - first)), first

    @cached_property
    def upright(self) -> bool:
        start, end = self.trace
        along = (end - start) / abs(end - start) if end != start else 1
        return all(
            abs(((complex(x, y) - start) / along).imag) < SMALLEST for x, y, _ in self.vertices
        )

    @cached_property
    def normal(self) -> Vertex:
        """Of unit length, to either side."""
        pairs = list(zip(self.vertices, [*self.vertices[1:], self.vertices[0]], strict=True))
        x, y, z = (
            sum((first[i] - second[i]) * (first[j] + second[j]) for first, second in pairs)
            for i, j in ((1, 2), (2, 0), (0, 1))
        )
        size = math.hypot(x, y, z)
        return (x / size, y / size, z / size) if abs(z) > 1e-9 else (0, 0, 1)

    @property
    def slope_factor(self) -> float:
        """Its area over its area in plan."""
        return 1 / abs(self.normal[2])

    def off_plane(self, vertex: Vertex) -> float:
        axes = zip(self.normal, vertex, self.vertices[0], strict=True)
        return abs(sum(share * (there - here) for share, there, here in axes))

    def thickness(self, units: ModelUnits) -> float | None:
        keys = ("WALLTHICKNESS", "SLABTHICKNESS", "TM", "DECKSLABDEPTH", "SLABDEPTH")
        metres = ((self.section and self.section.number(*keys)) or 0) * units.metres
        return metres if metres >= 0.001 else None


def modifiers(statements: Iterable[E2kStatement | None]) -> dict[str, float]:
    """The factors on stiffness that are not 1. A section's and an object's multiply."""
    factors: dict[str, float] = {}
    for statement in filter(None, statements):
        for key in statement.keys:
            found = _MODIFIER.fullmatch(key)
            if found and (name := found[1] or found[2]) not in ("M", "W"):
                factors[name] = factors.get(name, 1) * (statement.number(key) or 0)
    return {name: factor for name, factor in factors.items() if factor != 1}


def tell_of_modifiers(
    section: E2kStatement | None, assigned: E2kStatement, account: Account
) -> None:
    if section and (factors := modifiers((section, assigned))):
        listed = "; ".join(f"{key} × {format_number(factor)}" for key, factor in factors.items())
        tell(account.warnings, _MODIFIED, f"{section.word(0)} ({listed})")
