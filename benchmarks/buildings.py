"""Invented buildings, in kgf and cm, for comparing the lateral analysis with OpenSees."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import Any

from dictamen.base.records import MutableRecord

Point = tuple[float, float]

_DOOR = {"offset": 140, "width": 100, "height": 210, "sill": 0, "framed": True}
_WINDOW = {"offset": 200, "width": 150, "height": 110, "sill": 100, "framed": True}
_CONCRETE = {"system": "concrete", "thickness": 20}


def _wall(name: str, start: Point, end: Point, **more: Any) -> MutableRecord:
    ends = dict(zip(("x1", "y1", "x2", "y2"), (*start, *end), strict=True))
    confined = {"system": "confined", "masonry": "B", "tie_column": "K", "bond_beam": "D"}
    kind = {} if more.get("system") == "concrete" else confined
    return {"id": name, **ends, "thickness": 15, "height": 250, "finish": 0.005, **kind, **more}


def _beam(name: str, start: Point, end: Point, depth: float = 35) -> MutableRecord:
    ends = dict(zip(("x1", "y1", "x2", "y2"), (*start, *end), strict=True))
    return {"id": name, **ends, "width": 15, "depth": depth}


def _storey(
    walls: Iterable[MutableRecord], beams: Iterable[MutableRecord], outline: Sequence[Point]
) -> MutableRecord:
    loads = {"dead": 0.04, "live": 0.019, "live_instant": 0.01}
    corners = [{"x": x, "y": y} for x, y in outline]
    slab = {"id": "L", "thickness": 12, "spans": "both", "outline": corners, **loads}
    return {"walls": list(walls), "beams": list(beams), "slabs": [slab]}


def _project(name: str, storeys: Sequence[MutableRecord]) -> MutableRecord:
    def listed(kind: str) -> list[MutableRecord]:
        return [
            {
                **row,
                "id": row["id"] + (f"-{level}" if kind != "walls" else ""),
                "storey": str(level),
            }
            for level, storey in enumerate(storeys, 1)
            for row in storey[kind]
        ]

    masonry = {"id": "B", "unit": "hollow_concrete_block", "Em": 24000, "Gm": 4800}
    levels = range(1, len(storeys) + 1)
    return {
        "format": 1,
        "name": name,
        "units": "mks",
        "seismic": {"coefficient": 0.15, "eccentricity": 0.05, "orthogonal": 0.3},
        "wind": {"pressure": 0.012},
        "analysis": {"concrete_modulus": 113000},
        "masonry": [{**masonry, "unit_weight": 0.0015}],
        "ties": [{"id": "K", "width": 15, "depth": 15}, {"id": "D", "width": 15, "depth": 20}],
        "storeys": [{"id": str(level), "level": level, "height": 270} for level in levels],
        **{kind: rows for kind in ("slabs", "beams", "walls") if (rows := listed(kind))},
    }


def _rectangle(width: float, depth: float) -> list[Point]:
    return [(0, 0), (width, 0), (width, depth), (0, depth)]


def asymmetric(**core: Any) -> MutableRecord:
    """Three storeys, stiff on one side. A beam and a strip of slab each bridge a gap."""
    walls = [
        _wall("X1", (0, 0), (300, 0)),
        _wall("X2", (500, 0), (800, 0)),
        _wall("X3", (0, 600), (400, 600)),
        _wall("X4", (400, 600), (800, 600)),
        _wall("X5", (0, 300), (240, 300)),
        _wall("Y1", (0, 0), (0, 600), thickness=20),
        _wall("Y2", (400, 300), (400, 600), **core),
        _wall("Y3", (800, 0), (800, 250)),
        _wall("Y4", (800, 600), (800, 350)),
    ]
    storey = _storey(walls, [_beam("T", (300, 0), (500, 0))], _rectangle(800, 600))
    return _project("Asymmetric", [storey] * 3)


def concrete() -> MutableRecord:
    """The same, with a concrete wall."""
    return {**asymmetric(**_CONCRETE), "name": "Concrete wall"}


def skew() -> MutableRecord:
    """Two storeys on a lot with a slanting side."""
    walls = [
        _wall("X1", (0, 0), (400, 0)),
        _wall("X2", (400, 0), (900, 0)),
        _wall("X3", (0, 600), (450, 600)),
        _wall("Y1", (0, 0), (0, 600)),
        _wall("Y2", (400, 0), (400, 280)),
        _wall("S1", (900, 0), (720, 240)),
        _wall("S2", (630, 360), (450, 600)),
    ]
    outline = [(0, 0), (900, 0), (450, 600), (0, 600)]
    return _project("Skew", [_storey(walls, [_beam("T", (720, 240), (630, 360))], outline)] * 2)


def openings() -> MutableRecord:
    """Three storeys, with a stack of doors and two of windows."""
    walls = [
        _wall("X1", (0, 0), (700, 0), openings=[_DOOR, {**_WINDOW, "offset": 400}]),
        _wall("X2", (0, 500), (700, 500)),
        _wall("Y1", (0, 0), (0, 500)),
        _wall("Y2", (700, 0), (700, 500), openings=[_WINDOW]),
    ]
    return _project("Openings", [_storey(walls, [], _rectangle(700, 500))] * 3)


def setback() -> MutableRecord:
    """The top storey covers half the plan. One of its walls is shorter, and one is on a beam."""
    left = [
        _wall("X1", (0, 0), (400, 0)),
        _wall("X3", (0, 500), (400, 500)),
        _wall("Y1", (0, 0), (0, 500)),
    ]
    right = [
        _wall("X2", (400, 0), (800, 0)),
        _wall("X4", (400, 500), (800, 500)),
        _wall("Y2", (400, 0), (400, 500)),
        _wall("Y3", (800, 0), (800, 500)),
    ]
    upper = [_wall("Y2", (400, 0), (400, 320)), _wall("X5", (100, 250), (300, 250))]
    return _project(
        "Setback",
        [
            _storey(left + right, [], _rectangle(800, 500)),
            _storey(left + right, [_beam("T", (0, 250), (400, 250), 45)], _rectangle(800, 500)),
            _storey(left + upper, [], _rectangle(400, 500)),
        ],
    )


def block(walls: int, storeys: int = 4) -> MutableRecord:
    """A grid of rooms with `walls` walls in each storey, and a lintel over each doorway."""
    across = max(2, round((walls / 2) ** 0.5))
    lines = across + 1
    found: list[MutableRecord] = []
    beams: list[MutableRecord] = []
    row = 0
    while len(found) < walls:
        y = 400 * row
        if row:
            found += [_wall(f"Y{i}.{row}", (400 * i, y - 400), (400 * i, y)) for i in range(lines)]
        for left, right in pairwise(range(0, 400 * lines, 400)):
            found.append(_wall(f"X{left}.{row}", (left, y), (right - 100, y)))
            beams.append(_beam(f"T{left}.{row}", (right - 100, y), (right, y)))
        row += 1
    inner = [
        wall["id"] for wall in found if wall["x1"] == wall["x2"] and 0 < wall["x1"] < 400 * across
    ]
    spare = set(inner[:: max(1, len(inner) // max(1, len(found) - walls))][: len(found) - walls])
    kept = [wall for wall in found if wall["id"] not in spare]
    storey = _storey(kept, beams, _rectangle(400 * across, 400 * (row - 1)))
    return _project("Block", [storey] * storeys)


VALIDATED = {build.__name__: build for build in (asymmetric, skew, openings, setback, concrete)}
