"""Solves the validation buildings in OpenSees, and keeps its results as the tests' data.

    python -m benchmarks.opensees_reference

It prints how far the engine is from them, and from a shell model of two of the buildings.
"""

import json
from pathlib import Path
from typing import Any

import numpy as np

from benchmarks.buildings import VALIDATED
from benchmarks.opensees_frame import FloorLoads, PeerFrame
from benchmarks.opensees_shell import PeerShell
from dictamen import load_code, load_project
from dictamen.base.records import MutableRecord
from dictamen.building.lateral import Lateral, analyse_lateral
from dictamen.building.read import read_building

DATA = Path(__file__).parents[1] / "tests" / "building" / "lateral" / "opensees.json"
AS_SHELLS = ("asymmetric", "openings")


def floor_loads(lateral: Lateral) -> dict[str, FloorLoads]:
    """The engine's forces on the floors, with their torques about the origin."""
    x, y = lateral.plan.reference_point
    return {
        case: [[fx, fy, torque + x * fy - y * fx] for fx, fy, torque in loads.tolist()]
        for case, loads in lateral.loads.items()
    }


def gap(ours: Any, theirs: Any) -> float:
    """The worst difference in P, V or M, as a share of the greatest such force."""
    return float((np.abs(ours - np.array(theirs)) / np.abs(theirs).max(axis=0)).max())


def _analysed(data: MutableRecord) -> Lateral:
    project = load_project(data)
    return analyse_lateral(read_building(project), project, load_code("ntcm-2020"))


def _at_centres(lateral: Lateral, floors: Any) -> Any:
    """Movements at the origin, carried to each floor's centre of mass."""
    floors = np.array(floors)
    return floors[:, :2] + floors[:, [2]] * lateral.plan.centres[:, ::-1] * (-1, 1)


def _against_shells(name: str, data: MutableRecord, lateral: Lateral) -> None:
    """Ours over the shell's, in the ground storey's walls along the force and at the roof."""
    shell, loads, walls = PeerShell(data), floor_loads(lateral), data["walls"]
    for axis, case in enumerate(("Ex", "Ey")):
        frame, shells = (peer.run({case: loads[case]})[case] for peer in (PeerFrame(data), shell))
        ours, theirs = lateral.forces[case], np.array(shell.wall_forces(shells["forces"]))
        loaded = [wall["storey"] == "1" and wall["id"][0] == "XY"[axis] for wall in walls]
        _, shear, moment = (ours[loaded] / theirs[loaded]).T
        roof = [_at_centres(lateral, run["floors"])[-1, axis] for run in (frame, shells)]
        ranges = (f"{ratio.min():.2f} to {ratio.max():.2f}" for ratio in (shear, moment))
        print(f"| {name} | {case} | {' | '.join(ranges)} | {roof[0] / roof[1]:.2f} |")


def _rounded(values: Any) -> Any:
    return np.vectorize(lambda value: float(f"{value:.7g}"))(values).tolist()


def main() -> None:
    kept = {}
    for name, build in VALIDATED.items():
        data = build()
        lateral, peer = _analysed(data), PeerFrame(data)
        results = peer.run(floor_loads(lateral))
        forces = {case: peer.wall_forces(result["forces"]) for case, result in results.items()}
        kept[name] = {
            "project": data,
            "forces": {case: _rounded(np.round(rows, 4)) for case, rows in forces.items()},
            "floors": {case: _rounded(result["floors"]) for case, result in results.items()},
        }
        worst = max(gap(lateral.forces[case], rows) for case, rows in forces.items())
        print(f"{name}: {len(data['walls'])} walls, within {100 * worst:.4f} %")
        if name in AS_SHELLS:
            _against_shells(name, data, lateral)
    lines = (f"{json.dumps(name)}: {json.dumps(model)}" for name, model in kept.items())
    DATA.write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")


if __name__ == "__main__":
    main()
