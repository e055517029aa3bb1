"""Checking a building from its plan: against typed loads, as it grows, and after an edit."""

import json
import math
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from functools import partial
from itertools import count, pairwise
from pathlib import Path
from typing import Any

import dictamen
from benchmarks.measure import Ratio, best_times, require_same
from dictamen.base.data import EXAMPLES

CODE = "ntcm-2020"
_HOUSE = EXAMPLES / "merida-plans.json"
_README_HOUSE = EXAMPLES / "two-storey-house.json"
_STOREYS = 3
_CHECK = """
import json, sys, time
import psutil
import dictamen
from benchmarks.measure import peak_memory
from benchmarks.plans import CODE, rooms
dictamen.check(rooms(12), CODE)
project, start = rooms(int(sys.argv[1])), time.process_time()
result = dictamen.check(project, CODE)
seconds, peak = time.process_time() - start, peak_memory(psutil.Process())
print(json.dumps([seconds, peak / 2**20, len(result.project.derived.faults)]))
"""


def rooms(walls: int, *, whole_floors: bool = False) -> dict[str, Any]:
    """A block of rooms, no two alike, with slabs of each kind. It has about so many walls."""
    house: dict[str, Any] = json.loads(_HOUSE.read_text("utf-8"))
    bays = max(round(math.sqrt(walls / _STOREYS / 2 + 0.25) - 0.5), 1)
    xs, ys = ([330 * n + 7 * (n * step % 5) for n in range(bays + 1)] for step in (2, 3))
    ends = [(a, y, b, y) for y in ys for a, b in pairwise(xs)]
    ends += [(x, a, x, b) for x in xs for a, b in pairwise(ys)]
    panels = [(x1, y1, x2, y2) for x1, x2 in pairwise(xs) for y1, y2 in pairwise(ys)]
    panels = [(0, 0, xs[-1], ys[-1])] if whole_floors else panels

    def placed(model: dict[str, Any], shapes: list[tuple[int, ...]]) -> list[dict[str, Any]]:
        return [
            {**model, "id": str(number), "storey": str(level)}
            | dict(zip(("x1", "y1", "x2", "y2"), shape, strict=True))
            for level in range(1, _STOREYS + 1)
            for number, shape in enumerate(shapes)
        ]

    slabs = placed(house["slabs"][0], list(panels))
    for number, slab in enumerate(slabs):
        slab["spans"] = ("both", "x", "y")[number % 3]
    return house | {
        "storeys": [{"id": str(n), "level": n, "height": 280} for n in range(1, _STOREYS + 1)],
        "walls": placed(house["walls"][0], list(ends)),
        "slabs": slabs,
        "beams": [],
        "placed_ties": [{"x": x, "y": y} for x in xs for y in ys],
    }


def _check(file: Path) -> int:
    command = [sys.executable, "-m", "dictamen", "check", str(file), "--code", CODE]
    return subprocess.run(command, capture_output=True, check=False).returncode


def run_house() -> Iterator[Ratio]:
    house, pack = json.loads(_README_HOUSE.read_text("utf-8")), dictamen.load_code(CODE)
    shifts = count(1)

    def edit() -> None:
        """A window moves, so that the mesh is not as it was."""
        house["walls"][3]["openings"][0]["offset"] = 110 + next(shifts) / 10
        require_same(bool(dictamen.check(house, pack).counts["pass"]), "it should be checked")

    with tempfile.TemporaryDirectory() as folder:
        dictamen.analyse(_README_HOUSE, pack, typed := Path(folder, "typed.json"))
        project = json.loads(typed.read_text("utf-8"))
        plan = ("slabs", "beams", "placed_ties", "point_loads", "line_loads")
        typed.write_text(json.dumps({k: v for k, v in project.items() if k not in plan}))
        require_same(_check(_README_HOUSE) == 0 and _check(typed) != 2, "both should be checked")
        own, given, again = best_times(partial(_check, _README_HOUSE), partial(_check, typed), edit)
    name = "Whole process on a house from its plan, over one with typed loads"
    yield Ratio(name, own / given, 2.5, f"{own:.2f} s against {given:.2f} s")
    name = "The house checked again after an edit, over that whole process"
    yield Ratio(name, again / own, 0.5, f"{again:.2f} s against {own:.2f} s")


def run_growth(sizes: tuple[int, ...] = (60, 600, 6000)) -> Iterator[Ratio]:
    runs = [
        json.loads(subprocess.check_output([sys.executable, "-c", _CHECK, str(n)])) for n in sizes
    ]
    require_same(not any(faults for *_, faults in runs), "each block should be analysed")
    for (small, (a, low, _)), (large, (b, high, _)) in pairwise(zip(sizes, runs, strict=True)):
        step = f"Checking a plan, from {small:,} to {large:,} walls"
        yield Ratio(f"{step}, time", b / a, 15, f"{a:.2f} s to {b:.2f} s")
        yield Ratio(f"{step}, memory", high / low, 15, f"{low:.0f} MB to {high:.0f} MB")
