"""`batch` on many houses: beside reading and writing their files, and on one core and two."""

import json
import shutil
import tempfile
from collections.abc import Iterator
from pathlib import Path

from benchmarks.measure import Ratio, best_times, require_same
from benchmarks.whole_norm import CODE, building, python

TIMES_THE_FILES = 4


def run(houses: int = 1000, rounds: int = 3) -> Iterator[Ratio]:
    """Each batch is a whole process that finds its pack compiled."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (archive := folder / "archive").mkdir()
        for number in range(houses):
            (archive / f"{number}.json").write_text(json.dumps(building(14, 4, number)))

        def batch(projects: Path, workers: int) -> None:
            options = ("--code", CODE, "--output", folder / str(workers), "--workers", workers)
            done = python("-m", "dictamen", "batch", projects, *options)
            require_same(done.returncode == 0, "every house should pass")

        batch(archive / "0.json", 1)
        result = json.loads((folder / "1" / "0.result.json").read_bytes())

        def parse_and_dump() -> None:
            """What any checker must do. The results are all of one size, so one stands for each."""
            (output := folder / "dumped").mkdir()
            for project in archive.iterdir():
                json.loads(project.read_bytes())
                (output / project.name).write_text(json.dumps(result))

        times = []
        for _ in range(rounds):
            for output in ("dumped", "2", "1"):  # Or the batch would resume.
                shutil.rmtree(folder / output, ignore_errors=True)
            jobs = (parse_and_dump, lambda: batch(archive, 2), lambda: batch(archive, 1))
            times.append(best_times(*jobs, rounds=1))
        floor, two, one = map(min, zip(*times, strict=True))
        results = [
            [path.read_bytes() for path in sorted((folder / out).glob("*0.result.json"))]
            for out in "12"
        ]
    require_same(bool(results[0]) and results[0] == results[1], "one core and two")
    name = f"Batch of {houses:,} houses on one core, time over parsing them and dumping the results"
    yield Ratio(name, one / floor, TIMES_THE_FILES, f"{one:.0f} s against {floor:.1f} s")
    name = f"Batch of {houses:,} houses on two cores, speed over one core"
    yield Ratio(name, one / two, 1.7, f"{two:.0f} s against {one:.0f} s", True)
