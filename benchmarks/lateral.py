"""The lateral analysis against OpenSees, and how it grows with the building."""

import subprocess
import sys
from collections.abc import Callable, Iterator
from functools import partial
from itertools import pairwise

import numpy as np

from benchmarks.buildings import block
from benchmarks.measure import Ratio, best_times, require_same
from benchmarks.opensees_frame import PeerFrame
from benchmarks.opensees_reference import floor_loads, gap
from dictamen import load_code, load_project
from dictamen.building.lateral import Lateral, analyse_lateral
from dictamen.building.lateral.solver import Solver
from dictamen.building.read import read_building

_STOREYS = 4
_SYSTEMS = ("UmfPack", "SparseSYM", "ProfileSPD")
_PEAK = """
import psutil, sys
from benchmarks.lateral import analysis_of
from benchmarks.measure import peak_memory
analysis_of(int(sys.argv[1]))()
print(peak_memory(psutil.Process()))
"""


def analysis_of(walls: int) -> Callable[[], Lateral]:
    """The analysis of four storeys of `walls` walls each, from a building that has been read."""
    project = load_project(block(walls, _STOREYS))
    return partial(analyse_lateral, read_building(project), project, load_code("ntcm-2020"))


def run_peer(walls: int = 60) -> Iterator[Ratio]:
    """OpenSees is handed its members and sections ready, and counts with its fastest solver."""
    ours, peer = analysis_of(walls), PeerFrame(block(walls, _STOREYS))
    lateral = ours()
    loads = floor_loads(lateral)
    for case, result in peer.run(loads).items():
        require_same(gap(lateral.forces[case], peer.wall_forces(result["forces"])) < 1e-3, case)
    cases = np.stack(list(lateral.loads.values()), axis=-1)
    own, whole, *theirs = best_times(
        lambda: Solver(lateral.frame, lateral.plan.reference_point).solve(cases),
        ours,
        *(partial(peer.run, loads, system) for system in _SYSTEMS),
        rounds=15,
    )
    name = f"lateral analysis of {_STOREYS} storeys of {walls} walls"
    for start, seconds in (("ready members", own), ("the plan", whole)):
        detail = f"{seconds * 1e3:.1f} and {min(theirs) * 1e3:.0f} ms"
        label = f"{name} from {start}, against OpenSeesPy"
        yield Ratio(label, min(theirs) / seconds, 5, detail, speed_up=True)


def run_growth(sizes: tuple[int, ...] = (60, 600, 6000)) -> Iterator[Ratio]:
    times = best_times(*(analysis_of(walls // _STOREYS) for walls in sizes), rounds=3)
    peaks = [
        int(subprocess.check_output([sys.executable, "-c", _PEAK, str(walls // _STOREYS)])) / 2**20
        for walls in sizes
    ]
    for small, large in pairwise(range(len(sizes))):
        step = f"lateral analysis from {sizes[small]:,} to {sizes[large]:,} walls"
        seconds = f"{times[small]:.3f} s to {times[large]:.3f} s"
        yield Ratio(f"{step}, time", times[large] / times[small], 15, seconds)
        megabytes = f"{peaks[small]:.0f} MB to {peaks[large]:.0f} MB"
        yield Ratio(f"{step}, memory", peaks[large] / peaks[small], 15, megabytes)
