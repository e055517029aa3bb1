"""How the time of the laboratory commands grows with the length of a record."""

import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import numpy as np

from benchmarks.measure import Ratio, best_times, require_same
from dictamen.api.lab import lab_cyclic, lab_hysteresis
from dictamen.lab.ca7 import respond
from dictamen.lab.calibrated import choose_model

_WALL, _CYCLES = "M-1.94-3.0-53", 20


def _write(path: Path, points: int) -> Path:
    turns = [0, *(sign * 0.12 * cycle for cycle in range(1, _CYCLES + 1) for sign in (1, -1)), 0]
    displacement = np.interp(np.linspace(0, len(turns) - 1, points), range(len(turns)), turns)
    force = respond(choose_model(_WALL, {}, degrading=False).model, displacement)
    rows = np.column_stack((displacement, force)) + np.random.default_rng(1).normal(
        0, (0.002, 20), (points, 2)
    )
    np.savetxt(path, rows, "%.4f", ",", header="displacement (cm),force (kgf)", comments="")
    return path


def run(sizes: tuple[int, int] = (100_000, 1_000_000)) -> Iterator[Ratio]:
    jobs = {
        "cyclic": partial(lab_cyclic, height="240"),
        "hysteresis": partial(lab_hysteresis, wall=_WALL),
    }
    with tempfile.TemporaryDirectory() as folder:
        files = [_write(Path(folder, f"{points}.csv"), points) for points in sizes]
        require_same(len(lab_cyclic(files[1], height="240").cycles) == _CYCLES, "the cycles")
        for name, job in jobs.items():
            short, long = best_times(*(partial(job, file) for file in files), rounds=2)
            step = f"lab {name} from {sizes[0]:,} to {sizes[1]:,} points, time"
            yield Ratio(step, long / short, 12, f"{short:.2f} s to {long:.2f} s")
