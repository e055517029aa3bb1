"""One wall check, by Dictamen and by its peers."""

import random
from collections.abc import Iterator
from pathlib import Path

import numpy as np

import dictamen
from benchmarks import peers
from benchmarks.measure import Ratio, best_times, require_same
from dictamen.evaluate.causes import PASS
from dictamen.evaluate.checks import CODE, Outcome
from dictamen.evaluate.columns import Mask, ValueColumn, uniform
from dictamen.evaluate.evaluator import Evaluator
from dictamen.evaluate.listing import run_checks
from dictamen.evaluate.project_data import ProjectData
from dictamen.packs.model import Variable
from dictamen.project.model import Project

PACK = Path(__file__).with_name("shared-job")


def shared_project(walls: int, load: float = 1) -> Project:
    """Many walls fail under the whole load, and none under a twentieth."""
    draw = random.Random(1).uniform
    masonry = [{"id": f"B{n}", "fm": draw(15, 60), "vm": draw(2, 4)} for n in range(5)]
    listed = [
        {"id": f"M{n}", "masonry": f"B{n % 5}", "length": draw(100, 600), "height": draw(230, 300)}
        | {"thickness": (12, 15, 20)[n % 3]}
        | {"loads": [{"P": draw(0, 3e4), "Pu": draw(0, 6e4 * load), "Vu": draw(0, 1e4 * load)}]}
        for n in range(walls)
    ]
    document = {"format": 1, "name": "Shared job", "units": "mks", "masonry": masonry}
    return dictamen.load_project(document | {"walls": listed})


def _answers(evaluator: Evaluator, outcomes: tuple[Outcome, ...] | list[Outcome]) -> peers.Columns:
    values = {variable.name: stored.column.data for variable, stored in evaluator.stored.items()}
    return values | {str(outcome.name): outcome.status == CODE[PASS] for outcome in outcomes}


def _agree(ours: peers.Columns, theirs: peers.Columns, peer: str) -> None:
    """Within the precision of float32, which OpenFisca uses."""
    for name in peers.OUTPUTS:
        require_same(np.allclose(ours[name], theirs[name], rtol=1e-5, atol=0), f"{name}, {peer}")


class _ReadyColumns(ProjectData):
    columns: peers.Columns

    def read(self, variable: Variable) -> ValueColumn:
        return ValueColumn(self.columns[variable.name])

    def rows_with(self, frame: str, name: str, word: str) -> Mask:
        return uniform(self.columns.get(name) == word)


def run_records(walls: int = 100_000) -> Iterator[Ratio]:
    project, pack = shared_project(walls), dictamen.load_code(PACK)
    result = dictamen.check(project, pack)
    ours, openfisca, zen = (
        _answers(result.evaluator, result.outcomes),
        peers.openfisca(),
        peers.zen(),
    )
    _agree(ours, openfisca(project.data), "openfisca-core")
    own, theirs = best_times(
        lambda: dictamen.check(project, pack).verdict, lambda: openfisca(project.data), rounds=45
    )
    # It takes one wall at a time, so a tenth of them tells its speed.
    tenth = {name: ours[name][: walls // 10] for name in peers.OUTPUTS}
    fewer = {**project.data, "walls": project.data["walls"][: walls // 10]}
    slow = 10 * best_times(lambda: _agree(tenth, zen(fewer), "zen-engine"), rounds=1)[0]
    # Both mostly wait for memory, so the ratio follows how much of the project the cache holds.
    small = shared_project(walls // 20)
    own_small, theirs_small = best_times(
        lambda: dictamen.check(small, pack).verdict, lambda: openfisca(small.data), rounds=45
    )
    in_cache = f"; {theirs_small / own_small:.2f}× on {walls // 20:,} walls, which fit in the cache"
    measured = (("openfisca-core", theirs, 1.5, in_cache), ("zen-engine", slow, 100, ""))
    for peer, time, target, more in measured:
        detail = f"{own / walls * 1e6:.2f} against {time / walls * 1e6:.2f} µs a wall{more}"
        yield Ratio(f"Shared job from records, speed over {peer}", time / own, target, detail, True)


def run_columns(walls: int = 100_000) -> Iterator[Ratio]:
    project, pack = shared_project(walls), dictamen.load_code(PACK)
    data, program = _ReadyColumns(project, "mks"), pack.program("mks")
    data.columns = columns = peers.columns_of(project.data)

    def run() -> tuple[Evaluator, list[Outcome]]:
        evaluator = Evaluator(program, data)
        return evaluator, run_checks(pack, evaluator, ["design"])

    _agree(_answers(*run()), peers.by_numpy(columns), "NumPy")
    own, floor = best_times(run, lambda: peers.by_numpy(columns), rounds=25)
    detail = f"{own / walls * 1e6:.3f} against {floor / walls * 1e6:.3f} µs a wall"
    yield Ratio("Shared job from ready columns, time over NumPy", own / floor, 5, detail)
