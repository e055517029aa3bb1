"""Each storey's strength in shear under each code: the sum over its walls and piers."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from dictamen.evaluate.result import Result
from dictamen.evaluate.rows import CheckRow


@dataclass(frozen=True, slots=True)
class ShearSum:
    """Over some walls and piers, each in its own worst case, in the project's unit of force."""

    demand: float
    strength: float
    counted: int
    unknown: int
    """How many more have no strength under this code."""


@dataclass(frozen=True, slots=True)
class StoreyStrength:
    """`sums` has an entry for each code, which is None if it checks none of these walls."""

    storey: str | None
    direction: str | None
    unit: str
    sums: tuple[ShearSum | None, ...]

    def difference(self, position: int) -> float | None:
        """A code's strength over the first code's, less 1. None where either lacks a wall."""
        base, own = self.sums[0], self.sums[position]
        if not (position and base and own and base.strength) or base.unknown or own.unknown:
            return None
        return own.strength / base.strength - 1

    def to_dict(self, codes: Sequence[str]) -> dict[str, Any]:
        """As `schemas/comparison.schema.json` describes it."""
        results = [
            {"code": code, "demand": own.demand, "capacity": own.strength, "unknown": own.unknown}
            for code, own in zip(codes, self.sums, strict=True)
            if own
        ]
        place = {"storey": self.storey, "direction": self.direction}
        return place | {"unit": self.unit, "results": results}


def storey_strengths(
    results: Sequence[Result], worst_rows: Sequence[Iterable[CheckRow]]
) -> list[StoreyStrength]:
    """`worst_rows` has, for each code, the worst row in shear of each wall and pier."""
    groups: dict[tuple[str | None, str | None], list[list[CheckRow]]] = defaultdict(
        lambda: [[] for _ in results]
    )
    for position, (result, rows) in enumerate(zip(results, worst_rows, strict=True)):
        data = result.evaluator.data
        for row in rows:
            wall = data.frame("wall").records[data.index(row.outcome.frame, "wall")[row.row]]
            groups[row.storey, wall.get("direction")][position].append(row)
    storeys = list(dict.fromkeys(storey for storey, _ in groups))
    found = []
    for storey, direction in sorted(groups, key=lambda key: (storeys.index(key[0]), key[1] or "")):
        by_code = groups[storey, direction]
        units = [row.unit for rows in by_code for row in rows if row.capacity is not None]
        if units:
            found.append(StoreyStrength(storey, direction, units[0], tuple(map(_sum, by_code))))
    return found


def _sum(rows: Sequence[CheckRow]) -> ShearSum | None:
    if not rows:
        return None
    known = [row.capacity for row in rows if row.capacity is not None]
    demand = sum(row.demand or 0.0 for row in rows)
    return ShearSum(demand, sum(known), len(known), len(rows) - len(known))
