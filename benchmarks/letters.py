"""The letter of a building that fails everywhere, with its remedies, against its check."""

import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import psutil

from benchmarks.measure import Ratio, peak_memory, require_same
from dictamen.base import data

# An installed package has its bytecode, so a checkout must be allowed to write its own.
_ENVIRONMENT = {k: v for k, v in os.environ.items() if k != "PYTHONDONTWRITEBYTECODE"}
_WIDTH, _MIDDLE, _DEPTH = 350, 350, 670


def weak_tower(storeys: int = 5) -> dict[str, Any]:
    """Two rooms of weak block, seven walls a storey, under an earthquake that they cannot take."""
    house: dict[str, Any] = json.loads((data.EXAMPLES / "merida-plans.json").read_bytes())
    house["seismic"]["coefficient"] = 0.25
    levels = [str(level) for level in range(1, storeys + 1)]
    rooms = ((0, _MIDDLE), (_MIDDLE, _DEPTH))
    lines = [(0, y, _WIDTH, y) for y in (0, _MIDDLE, _DEPTH)]
    lines += [(x, south, x, north) for x in (0, _WIDTH) for south, north in rooms]
    wall = {"system": "confined", "masonry": "B15", "tie_column": "K1", "bond_beam": "D1"}
    wall |= {"finish": "60 kgf/m2"}
    sizes = {"thickness": 15, "height": 260, "slab_bearing": 15}
    loads = {"dead": "380 kgf/m2", "live": "190 kgf/m2", "live_instant": "100 kgf/m2"}

    def placed(name: int, level: str, ends: tuple[int, ...]) -> dict[str, Any]:
        corners = dict(zip(("x1", "y1", "x2", "y2"), ends, strict=True))
        return {"id": str(name), "storey": level} | corners

    return house | {
        "storeys": [{"id": level, "level": int(level), "height": 280} for level in levels],
        "walls": [
            placed(name, level, ends) | wall | sizes
            for level in levels
            for name, ends in enumerate(lines)
        ],
        "slabs": [
            placed(name, level, (0, south, _WIDTH, north))
            | loads
            | {"thickness": 20, "spans": "both"}
            for level in levels
            for name, (south, north) in enumerate(rooms)
        ],
        "beams": [],
        "placed_ties": [{"x": x, "y": y} for x in (0, _WIDTH) for y in (0, _MIDDLE, _DEPTH)],
    }


def _process(*words: str | Path) -> tuple[float, int]:
    """The seconds that a command takes, and its most memory in bytes."""
    command = [sys.executable, "-m", "dictamen", *map(str, words), "--code", "ntcm-2020"]
    start, peak = time.perf_counter(), 0
    with psutil.Popen(command, env=_ENVIRONMENT, stdout=subprocess.DEVNULL) as process:
        while process.poll() is None:
            peak = max(peak, peak_memory(process))
            time.sleep(0.01)
    require_same(process.returncode in (0, 1), "the command should end with its verdict")
    return time.perf_counter() - start, peak


def run(rounds: int = 3) -> Iterator[Ratio]:
    with tempfile.TemporaryDirectory() as folder:
        file, letter = Path(folder, "tower.json"), Path(folder, "letter.pdf")
        file.write_text(json.dumps(weak_tower()), "utf-8")
        writing = ("report", file, "--detail", "summary", "--lang", "en", "-o")
        _process(*writing, text := letter.with_suffix(".md"))
        require_same("checked together" in text.read_text("utf-8"), "the letter has remedies")
        runs = [(_process(*writing, letter), _process("check", file)) for _ in range(rounds)]
    (own, own_memory), (check, check_memory) = (min(side) for side in zip(*runs, strict=True))
    name = "Letter with remedies for 35 failing walls"
    yield Ratio(f"{name}, time over its check", own / check, 5, f"{own:.2f} against {check:.2f} s")
    detail = f"{own_memory / 2**20:.0f} against {check_memory / 2**20:.0f} MB"
    yield Ratio(f"{name}, memory over its check", own_memory / check_memory, 2.5, detail)
