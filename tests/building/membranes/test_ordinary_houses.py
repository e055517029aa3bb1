"""What must hold of any house as it is built, tried on seeded ones."""

import copy
import math
import random

import numpy as np
import pytest

import dictamen
from generated_houses import ordinary_house

CODE = "ntcm-2020"
SEEDS = (0, 3, 4, 9)
NEWTONS = 9.80665


def piers(project, actions=("D", "L", "Ex", "Ey")):
    """P, V and M by action and pier."""
    feet = dictamen.analyse(project, CODE).cuts.foot
    return np.array([feet[action] for action in actions])


def assert_close(first, second, within=1e-4):
    greatest = np.abs(first).max(axis=1, keepdims=True)
    assert (np.abs(first - second) <= within * greatest).all()


def moved(project, move):
    """With every point of the plan moved, and its slabs as outlines."""
    project = copy.deepcopy(project)
    slabs = [own for whole in project["slabs"] for own in (whole, *whole.get("voids", ()))]
    for own in slabs:
        x1, y1, x2, y2 = (own.pop(name) for name in ("x1", "y1", "x2", "y2"))
        own["outline"] = [move(*at) for at in ((x1, y1), (x2, y1), (x2, y2), (x1, y2))]
    for own in (*project["walls"], *project.get("beams", ())):
        for n in "12":
            own[f"x{n}"], own[f"y{n}"] = move(own[f"x{n}"], own[f"y{n}"])
    for own in (*project["placed_ties"], *project.get("point_loads", ())):
        own["x"], own["y"] = move(own["x"], own["y"])
    return project


@pytest.mark.parametrize("seed", range(24))
def test_every_house_gets_forces_that_add_up_to_its_storeys_shears(seed):
    project = ordinary_house(seed)
    told = dictamen.analyse(project, CODE).to_dict()
    assert (told["model"], told["findings"]) == ("finite_elements", [])
    along_x = {(w["storey"], w["id"]) for w in project["walls"] if w["y1"] == w["y2"]}
    for storey in told["storeys"]:
        rows = (r for r in told["piers"] if (r["storey"], r["action"]) == (storey["id"], "Ex"))
        shear = sum(r["V"] for r in rows if r["counted"] and (r["storey"], r["element"]) in along_x)
        assert shear == pytest.approx(storey["shear_x"], rel=1e-3)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_quarter_turn_changes_no_force(seed):
    project = ordinary_house(seed)
    turned = moved(project, lambda x, y: (500 - y, x - 2000))
    for own in turned["slabs"]:
        own["spans"] = {"x": "y"}.get(own["spans"], own["spans"])
    again = piers(turned, ("D", "L", "Ey", "Ex"))
    again[3] *= -1
    assert_close(piers(project), again)


@pytest.mark.parametrize("seed", SEEDS[:2])
def test_any_turn_changes_no_force(seed):
    project, angle = ordinary_house(seed), random.Random(seed).uniform(0.2, 1.3)
    for own in project["slabs"]:
        own["spans"] = "both"
    cos, sin = math.cos(angle), math.sin(angle)
    dead, live, along_x, along_y = piers(
        moved(project, lambda x, y: (x * cos - y * sin, x * sin + y * cos))
    )
    again = np.array([dead, live, cos * along_x + sin * along_y, cos * along_y - sin * along_x])
    assert_close(piers(project), again, 2e-3)


@pytest.mark.parametrize("seed", SEEDS[:3])
def test_a_turned_house_is_checked_along_its_own_axes(seed):
    def ratios(project):
        result = dictamen.check(project, CODE)
        rows = (row for row in result.checks if row.ratio is not None)
        return result, {(row.outcome.name, row.where): row.ratio for row in rows}

    project, angle = ordinary_house(seed), math.radians(random.Random(seed).uniform(12, 40))
    cos, sin = math.cos(angle), math.sin(angle)
    turned = moved(project, lambda x, y: (x * cos - y * sin, x * sin + y * cos))
    (square, expected), (skew, found) = ratios(project), ratios(turned)
    assert skew.verdict == square.verdict
    assert found == pytest.approx(expected, abs=2e-3)
    assert skew.project.data["walls"][0]["y2"] == turned["walls"][0]["y2"]


@pytest.mark.parametrize("seed", SEEDS)
def test_mirroring_changes_no_force(seed):
    project = ordinary_house(seed)
    again = piers(moved(project, lambda x, y: (-x, y)))
    again[2] *= -1
    assert_close(piers(project), again)


@pytest.mark.parametrize("seed", SEEDS)
def test_walls_typed_from_their_other_ends_and_in_another_order_get_the_same_shears(seed):
    project = ordinary_house(seed)
    other = copy.deepcopy(project)
    other["walls"].reverse()
    for own in other["walls"]:
        length = math.dist((own["x1"], own["y1"]), (own["x2"], own["y2"]))
        own |= {"x1": own["x2"], "y1": own["y2"], "x2": own["x1"], "y2": own["y1"]}
        for opening in own.get("openings", ()):
            opening["offset"] = length - opening["offset"] - opening["width"]
    assert_close(piers(project), piers(other)[:, ::-1] * (1, -1, -1))


@pytest.mark.parametrize("seed", SEEDS)
def test_writing_it_in_si_changes_no_force(seed):
    project = ordinary_house(seed)
    # The two systems of the norm round their moduli differently.
    project["masonry"][0] |= {"Em": 48000, "Gm": 9600}
    lengths = ["x", "y", "x1", "y1", "x2", "y2", "height", "thickness", "width", "depth", "offset"]
    lengths += ["sill", "slab_bearing", "shell", "web", "joint", "unit_height", "unit_length"]
    lengths += ["cover", "hook_tail", "end_length", "block_bearing", "side", "top"]
    lengths += ["beam_deflection", "tie_column_spacing"]
    stresses = ["fp", "fp_mean", "fm", "vm", "fj", "fc", "fy", "fy_stirrups", "Em", "Gm"]
    stresses += ["concrete_modulus"]
    units = dict.fromkeys(lengths, "cm") | dict.fromkeys(stresses, "kgf/cm2") | {"dead": "kgf"}

    def written(value, name=""):
        if isinstance(value, dict):
            return {key: written(inner, key) for key, inner in value.items()}
        if isinstance(value, list):
            return list(map(written, value))
        if name.endswith("stirrups") and "@" in str(value):
            return f"{value}cm"
        return f"{value} {units[name]}" if name in units and not isinstance(value, str) else value

    in_si = piers(written(project) | {"units": "si"})
    assert_close(piers(project), in_si / (NEWTONS, NEWTONS, 10 * NEWTONS))


@pytest.mark.parametrize("seed", SEEDS)
def test_a_wall_typed_whole_or_in_two_halves_gets_the_same_shear(seed):
    project = ordinary_house(seed, style="openings")
    ground = [own for own in project["walls"] if own["storey"] == "N1" and own["x1"] == own["x2"]]
    whole = min(ground, key=lambda own: len(own.get("openings", ())))
    holes = [(o["offset"], o["offset"] + o["width"]) for o in whole.get("openings", ())]
    middle = whole["y2"] / 2
    places = sorted(range(60, whole["y2"] - 60, 5), key=lambda at: abs(at - middle))
    cut = next(at for at in places if all(at < low - 20 or at > high + 20 for low, high in holes))
    first = whole | {"id": "a", "y2": cut}
    second = whole | {"id": "b", "y1": cut}
    first["openings"] = [o for o in whole.get("openings", ()) if o["offset"] < cut]
    after = (o for o in whole.get("openings", ()) if o["offset"] > cut)
    second["openings"] = [o | {"offset": o["offset"] - cut} for o in after]
    halves = project | {"walls": [first, second, *(w for w in project["walls"] if w is not whole)]}

    def shear(data, names):
        rows = dictamen.analyse(data, CODE).to_dict()["forces"]
        own = (r for r in rows if (r["storey"], r["action"]) == ("N1", "Ey"))
        return sum(r["V"] for r in own if r["element"] in names)

    assert shear(halves, ("a", "b")) == pytest.approx(shear(project, (whole["id"],)), rel=0.01)


@pytest.mark.parametrize("seed", SEEDS)
def test_moving_a_window_by_a_centimetre_moves_no_force_by_much(seed):
    project, draw = ordinary_house(seed, style="openings"), random.Random(seed)
    before = piers(project)
    windows = [o for own in project["walls"] for o in own.get("openings", ()) if o["sill"]]
    for window in draw.sample(windows, 2):
        window["offset"] += draw.choice((-1, 1))
        after = piers(project)
        # Gravity gives a pier little shear and moment, so they are held against the earthquake's.
        greatest = np.abs(before).max(axis=(0, 1))
        assert (np.abs(after - before) <= 0.05 * np.abs(before) + 0.01 * greatest).all()
        before = after


def test_the_order_that_large_buildings_are_solved_in_changes_no_force(monkeypatch):
    project = ordinary_house(3)
    as_a_house = piers(project)
    monkeypatch.setattr("dictamen.building.membranes.ordering._LARGE", 0)
    assert_close(piers(project), as_a_house)
