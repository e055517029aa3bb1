"""The membranes against OpenSees on the same mesh, and how they grow with the building.

`python -m benchmarks.membranes` prints how far apart the two are on some houses, and keeps the
results of OpenSees as the tests' data.
"""

import json
import subprocess
import sys
from collections.abc import Callable, Iterator
from functools import partial
from itertools import pairwise
from pathlib import Path
from typing import Any

import numpy as np

from benchmarks.measure import Ratio, best_times, require_same
from benchmarks.plans import rooms
from dictamen import load_code, load_project
from dictamen.building.completion import with_ties
from dictamen.building.lateral.actions import as_cases
from dictamen.building.membranes.analysis import MembraneLateral, analyse_membranes
from dictamen.building.membranes.gravity import nodal_loads
from dictamen.building.membranes.section_cuts import at_pier_ends
from dictamen.building.membranes.solver import MembraneSolver
from dictamen.building.solve import take_loads_down
from tests.generated_houses import ordinary_house

DATA = Path(__file__).parents[1] / "tests" / "building" / "membranes" / "opensees.json"
_COMPARED = {"openings": 4, "gaps": 0, "mixed": 9}
"""The seed of the house that is typed in each way."""
_THREE_STOREYS = 3
_PEAK = """
import psutil, sys
from benchmarks.measure import peak_memory
from benchmarks.membranes import analysis_of, block
analysis_of(block(int(sys.argv[1])))[0]()
print(peak_memory(psutil.Process()))
"""


def analysis_of(data: dict[str, Any]) -> tuple[Callable[[], MembraneLateral], Any]:
    """The analysis from a take-down, with its meshing and its cuts; and that take-down."""
    code = load_code("ntcm-2020")
    project = with_ties(load_project(data), code)
    down = take_loads_down(project, code)
    parts = (down.building, down.takedown, down.layout, list(down.forces), project, code)
    return partial(analyse_membranes, *parts), down.takedown


def _loads(lateral: MembraneLateral, takedown: Any) -> Any:
    """On each degree of freedom: the lateral actions, and then the dead and the two live loads."""
    model, cases = lateral.model, len(lateral.loads)
    loads = np.zeros((model.dofs.size, cases + 3))
    on_floors = as_cases(lateral.loads, len(lateral.plan.heights))
    loads[: model.dofs.of_floors, :cases] = on_floors.reshape(-1, cases)
    gravity = nodal_loads(model.building, takedown, model.mesh, model.floors)
    loads[gravity.dofs, cases:] = -gravity.amounts[:, :3]
    return loads


def _gap(lateral: MembraneLateral, loads: Any, theirs: Any) -> float:
    """The worst difference in a pier's P, V or M, over the greatest such force of its case."""
    model = lateral.model
    solution = MembraneSolver(model, model.stiffness).solve(loads)
    ours = np.array(at_pier_ends(model, solution, np.zeros((len(model.mesh.rise), 1))))
    greatest = np.abs(theirs).max(axis=(0, 2), keepdims=True)
    return float((np.abs(ours - theirs) / greatest).max())


def run_peer() -> Iterator[Ratio]:
    """OpenSees is handed the mesh and the nodal loads ready.

    It uses UmfPack: its SparseSYM crashes on this model, and its other solvers are far slower.
    """
    from benchmarks.opensees_membranes import PeerMembranes

    ours, takedown = analysis_of(ordinary_house(_THREE_STOREYS, style="openings"))
    lateral = ours()
    peer, loads = PeerMembranes(lateral.model), _loads(lateral, takedown)
    require_same(_gap(lateral, loads, peer.run(loads)) < 0.01, "the piers' forces")
    own, theirs = best_times(ours, partial(peer.run, loads), rounds=5)
    name = "membranes of a three-storey house, against the same mesh in OpenSeesPy"
    detail = f"{own * 1e3:.0f} and {theirs * 1e3:.0f} ms, {lateral.model.elements:,} elements"
    yield Ratio(name, theirs / own, 10, detail, speed_up=True)


def block(walls: int) -> dict[str, Any]:
    """A block of rooms of about so many walls, of which every other has a window."""
    data = rooms(walls)
    window = {"width": 120, "height": 120, "sill": 90, "framed": True}
    for number, wall in enumerate(data["walls"][::2]):
        wall["openings"] = [window | {"offset": 60 + 10 * (number % 9)}]
    return data | {"analysis": data["analysis"] | {"model": "finite_elements"}}


def run_growth(sizes: tuple[int, ...] = (30, 300, 3000)) -> Iterator[Ratio]:
    blocks = [block(walls) for walls in sizes]
    times = best_times(*(analysis_of(data)[0] for data in blocks), rounds=3)
    peaks = [
        int(subprocess.check_output([sys.executable, "-c", _PEAK, str(walls)])) / 2**20
        for walls in sizes
    ]
    for small, large in pairwise(range(len(sizes))):
        counts = [len(blocks[size]["walls"]) for size in (small, large)]
        step = f"membranes from {counts[0]:,} to {counts[1]:,} walls"
        tenfold = 10 * counts[0] / counts[1]
        seconds = f"{times[small]:.3f} s to {times[large]:.3f} s"
        yield Ratio(f"{step}, time a tenfold", times[large] / times[small] * tenfold, 20, seconds)
        megabytes = f"{peaks[small]:.0f} MB to {peaks[large]:.0f} MB"
        yield Ratio(
            f"{step}, memory a tenfold", peaks[large] / peaks[small] * tenfold, 15, megabytes
        )


def main() -> None:
    from benchmarks.opensees_membranes import PeerMembranes

    kept = {}
    for style, seed in _COMPARED.items():
        data = ordinary_house(seed, style=style)
        ours, takedown = analysis_of(data)
        lateral = ours()
        model, loads = lateral.model, _loads(lateral, takedown)
        theirs = PeerMembranes(model).run(loads)
        print(
            f"{data['description']}: {len(model.layout.piers)} piers, {model.elements} elements, "
            f"within {100 * _gap(lateral, loads, theirs):.3f} %"
        )
        kept[style] = {
            "seed": seed,
            "reference": model.reference.tolist(),
            "loads": loads[: model.dofs.of_floors, :2].round(2).tolist(),
            "forces": theirs[..., :2].round(1).tolist(),
        }
    lines = (f"{json.dumps(name)}: {json.dumps(model)}" for name, model in kept.items())
    DATA.write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")


if __name__ == "__main__":
    main()
