"""The plan editor: an edit of the README's house, saved and checked, beside a `check` of it."""

import json
import subprocess
import sys
import tempfile
from collections.abc import Iterator

from benchmarks.measure import Ratio, best_times, require_same
from dictamen.base import data
from tests.editor_for_tests import OpenDraft
from tests.workbench_for_tests import client_of, serving

CODE = "ntcm-2020"
HOUSE = data.EXAMPLES / "two-storey-house.json"


def run() -> Iterator[Ratio]:
    """Each edit changes a wall's stiffness, so the whole house is analysed and checked again."""
    with tempfile.TemporaryDirectory() as folder, serving(folder) as address:
        with client_of(address) as client:
            draft = OpenDraft.of(client, json.loads(HOUSE.read_bytes()))
            verdicts, results = [draft.verdict(code=CODE)], []

            def edit() -> None:
                draft.project["walls"][0]["height"] -= 0.1
                draft.save().raise_for_status()
                verdicts.append(draft.verdict(code=CODE))

            def check(*options: str) -> None:
                words = ["check", draft.given["file"], "--code", CODE, *options]
                done = subprocess.run(
                    [sys.executable, "-m", "dictamen", *words], capture_output=True
                )
                require_same(done.returncode == 0, f"the check ended in {done.stderr.decode()}")
                results.append(done.stdout)

            own, whole = best_times(edit, check)
            check("--json")
        result = json.loads(results[-1])
    require_same(verdicts[-1]["tone"] == result["verdict"] == "pass", "editor and check")
    name = "An edit of the README's house to its verdict, time over a warm check"
    yield Ratio(name, own / whole, 0.5, f"{own:.2f} against {whole:.2f} s")
