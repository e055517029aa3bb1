"""The workbench: a change to one wall, beside a cold `check` of the same project."""

import json
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from itertools import count
from pathlib import Path

import httpx

from benchmarks.measure import Ratio, best_times, require_same
from tests.houses_for_tests import house
from tests.workbench_for_tests import saved, serving

CODE = "ntcm-2020"


def run(walls: int = 500, cases: int = 10) -> Iterator[Ratio]:
    """The check is a new process, but finds its pack compiled. No change is sent twice."""
    with tempfile.TemporaryDirectory() as folder:
        filed = saved(house(walls, cases), Path(folder, "house.json"))

        def check(path: Path, *options: str) -> bytes:
            command = [sys.executable, "-m", "dictamen", "check", path, "--code", CODE, *options]
            done = subprocess.run(command, capture_output=True)
            require_same(done.returncode in (0, 1, 3), "the check did not finish")
            return done.stdout

        with (
            serving(folder, filed, "--code", CODE) as address,
            httpx.Client(base_url=address, trust_env=False, timeout=120) as client,
        ):
            client.headers["Origin"] = address.rstrip("/")
            base = client.get("/").headers["location"].partition("findings")[0]
            client.get(base + "try").raise_for_status()
            lengths, answers = count(500), []

            def change() -> None:
                sent = {"length": str(next(lengths))}
                answers.append(client.post(base + "try", json=sent).raise_for_status().text)

            own, cold = best_times(change, lambda: check(filed))
            trial = "/p/" + answers[-1].partition('href="/p/')[2].partition("/")[0]
            changed = saved(
                client.get(trial + "/project?format=json").json(), Path(folder, "b.json")
            )
            counts = client.get(trial + "/report?format=json").json()["counts"]
        require_same(counts == json.loads(check(changed, "--json"))["counts"], "trial and check")
    name = f"A change on {walls} walls × {cases} cases, time over a cold check"
    yield Ratio(name, own / cold, 1, f"{own:.2f} against {cold:.2f} s")
