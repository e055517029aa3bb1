"""The analysis against OpenSees, whose results `benchmarks/opensees_reference.py` keeps."""

import json
from pathlib import Path

import numpy as np
import pytest

from dictamen import load_code, load_project
from dictamen.building.lateral import analyse_lateral, springs
from dictamen.building.read import read_building

MODELS = json.loads(Path(__file__).with_name("opensees.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("dense_up_to", [0, 10_000], ids=["sparse", "dense"])
@pytest.mark.parametrize("name", ["asymmetric", "skew", "openings", "setback", "concrete"])
def test_forces_and_movements_are_within_a_thousandth(name, dense_up_to, monkeypatch):
    monkeypatch.setattr(springs, "_DENSE_UP_TO", dense_up_to)
    model = MODELS[name]
    project = load_project(model["project"])
    lateral = analyse_lateral(read_building(project), project, load_code("ntcm-2020"))
    assert list(lateral.forces) == list(model["forces"]) == ["Ex", "Ey", "Tx", "Ty", "Wx", "Wy"]
    x, y = lateral.plan.reference_point
    for case, (action, forces) in enumerate(model["forces"].items()):
        floors = lateral.response.floors[:, :, case]
        at_origin = floors + np.outer(floors[:, 2], (y, -x, 0))
        for ours, theirs in (
            (lateral.forces[action], forces),
            (at_origin, model["floors"][action]),
        ):
            theirs = np.array(theirs)
            # A thousandth of each value, and of a tenth of the greatest for one that is near zero.
            allowed = 1e-3 * np.maximum(np.abs(theirs), np.abs(theirs).max(axis=0) / 10)
            assert (np.abs(ours - theirs) <= allowed).all(), action


@pytest.mark.parametrize("name", ["asymmetric", "skew", "setback"])
def test_ends_that_miss_by_two_centimetres_change_little(name):
    model, random = MODELS[name], np.random.default_rng(1)
    walls = [
        wall | {end: wall[end] + random.uniform(-2, 2) for end in ("x1", "y1", "x2", "y2")}
        for wall in model["project"]["walls"]
    ]
    project = load_project(model["project"] | {"walls": walls})
    lateral = analyse_lateral(read_building(project), project, load_code("ntcm-2020"))
    for action in ("Ex", "Ey"):
        exact = np.array(model["forces"][action])
        assert (np.abs(lateral.forces[action] - exact) <= 0.05 * np.abs(exact).max(axis=0)).all()
