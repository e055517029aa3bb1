"""Membranes on small buildings whose answers come from statics or beam theory, and OpenSees."""

import json
from pathlib import Path

import numpy as np
import pytest

import dictamen
from dictamen.building.membranes import analysis as membranes
from dictamen.building.membranes import model
from dictamen.building.membranes.section_cuts import at_pier_ends
from dictamen.building.membranes.solver import MembraneSolver
from generated_houses import ordinary_house
from plans_for_tests import CODE, beam, box, building, forces, slab, wall

E, G, HEIGHT = 24000, 4800, 270
WINDOW = {"offset": 100, "width": 120, "height": 100, "sill": 100, "framed": True}
KEPT = json.loads(Path(__file__).with_name("opensees.json").read_text(encoding="utf-8"))


def by_membranes(walls, slabs, **more):
    project = building(walls, slabs, **more)
    project["analysis"] |= {"model": "finite_elements"}
    return project


def apart(length, **more):
    """Four walls that do not touch, in the middle of the sides of a square of 4 m."""
    low, high = 200 - length / 2, 200 + length / 2
    ends = {"S": (low, 0, high, 0), "N": (low, 400, high, 400)}
    ends |= {"W": (0, low, 0, high), "E": (400, low, 400, high)}
    walls = [wall(name, "1", *own, **more) for name, own in ends.items()]
    return by_membranes(walls, [slab("L", "1", 0, 0, 400, 400)])


def plain(length):
    project = apart(length, system="reinforced")
    for own in project["walls"]:
        del own["tie_column"], own["bond_beam"]
    project["seismic"]["eccentricity"] = 0
    project["analysis"]["cracking"] = {"bending": 1}
    return project


@pytest.mark.parametrize("length", [60, 120, 240])
def test_a_plain_wall_sways_as_a_timoshenko_cantilever(length):
    storey = dictamen.analyse(plain(length), CODE).to_dict()["storeys"][0]
    bending = HEIGHT**3 / (3 * E * 15 * length**3 / 12)
    shear = 1.2 * HEIGHT / (G * 15 * length)
    sway = storey["shear_x"] / 2 * (bending + shear)
    assert storey["drift_x"] * HEIGHT == pytest.approx(sway, rel=0.05)


def test_tie_columns_stiffen_a_wall_as_its_transformed_section_does():
    project = apart(120)
    project["seismic"]["eccentricity"] = 0
    project["analysis"]["cracking"] = {"bending": 1}
    storey = dictamen.analyse(project, CODE).to_dict()["storeys"][0]
    rigidity = E * 15 * 120**3 / 12 + 2 * 113000 * (15**4 / 12 + 15**2 * 52.5**2)
    sway = storey["shear_x"] / 2 * (HEIGHT**3 / (3 * rigidity) + HEIGHT / (G * 15 * 120))
    assert storey["drift_x"] * HEIGHT == pytest.approx(sway, rel=0.08)


def test_the_projects_cracking_softens_bending_and_shear():
    project = plain(120)
    whole = dictamen.analyse(project, CODE).lateral.storeys[0].drift_x
    project["analysis"]["cracking"] = {"bending": 0.5, "shear": 0.5, "beams": 0.5}
    cracked = dictamen.analyse(project, CODE)
    assert cracked.lateral.storeys[0].drift_x == pytest.approx(2 * whole, rel=0.05)
    assert cracked.cracked_cuts is None


def test_piers_in_tension_are_also_solved_cracked_and_the_worse_drift_stands():
    project = plain(60)
    whole = dictamen.analyse(project, CODE).lateral.storeys[0].drift_x
    del project["analysis"]["cracking"]
    both = dictamen.analyse(project, CODE).lateral
    bending, shear = HEIGHT**3 / (3 * E * 15 * 60**3 / 12), 1.2 * HEIGHT / (G * 15 * 60)
    assert len(both.cracked.piers) == 4
    softer = (bending / 0.5 + shear) / (bending + shear)
    assert both.storeys[0].drift_x == pytest.approx(whole * softer, rel=0.02)


def test_a_cantilever_beam_bends_its_wall():
    project = apart(200)
    project["beams"] = [beam("T", "1", 100, 0, 400, 0)]
    project["point_loads"] = [{"id": "Q", "storey": "1", "x": 395, "y": 0, "dead": 1, "live": 3000}]
    project["slabs"][0] |= {"live": 0, "live_instant": 0}
    axial, shear, moment = forces(project)["1", "S", "L"]
    assert axial == pytest.approx(3000)
    # The floor holds the top of the wall back, and so puts a shear in it.
    assert moment - shear * HEIGHT == pytest.approx(3000 * 195, rel=1e-3)
    assert shear < 0


def test_a_post_and_a_wall_share_a_beams_load():
    walls = [*box("1", 0, 0, 400, 400)]
    project = by_membranes(walls, [slab("L", "1", 0, 0, 400, 400, live=0, live_instant=0)])
    project["beams"] = [beam("T", "1", 400, 200, 700, 200)]
    corners = [{"x": x, "y": y} for x in (0, 400) for y in (0, 400)]
    project["placed_ties"] = [*corners, {"x": 700, "y": 200}]
    project["point_loads"] = [
        {"id": "Q", "storey": "1", "x": 600, "y": 200, "dead": 1, "live": 900}
    ]
    found = forces(project)
    assert sum(found["1", name, "L"][0] for name in "SNWE") == pytest.approx(300)


def test_a_concrete_wall_takes_shear_by_its_own_modulus():
    project = plain(120)
    project["walls"][0] |= {"system": "concrete"}
    project["walls"][1] |= {"system": "concrete"}
    for own in project["walls"][:2]:
        del own["masonry"]
    storey = dictamen.analyse(project, CODE).to_dict()["storeys"][0]
    flexibility = HEIGHT**3 / (3 * 113000 * 15 * 120**3 / 12) + 1.2 * HEIGHT / (45200 * 15 * 120)
    assert storey["drift_x"] * HEIGHT == pytest.approx(
        storey["shear_x"] / 2 * flexibility, rel=0.05
    )


@pytest.mark.parametrize(
    "openings",
    [
        [WINDOW | {"offset": 0}],
        [WINDOW | {"offset": 280, "sill": 0, "height": 250}],
        [WINDOW, WINDOW | {"sill": 20, "height": 60, "offset": 130}],
        [WINDOW | {"sill": 0, "height": 80}, WINDOW | {"offset": 270, "width": 80, "sill": 150}],
        [WINDOW, WINDOW | {"offset": 223}],
        [{"offset": 100, "width": 120, "height": 100}],
        [WINDOW | {"sill": 12, "height": 226}],
        [WINDOW | {"offset": 0, "width": 400, "sill": 0, "height": 210}],
    ],
    ids=[
        "corner",
        "to the floor above",
        "stacked",
        "high and low",
        "touching",
        "no sill",
        "thin",
        "all",
    ],
)
def test_any_pattern_of_openings_balances_within_the_aspect_limit(openings):
    walls = [*box("1", 0, 0, 400, 400), *box("2", 0, 0, 400, 400)]
    walls[0]["openings"] = openings
    project = by_membranes(walls, [slab("L", storey, 0, 0, 400, 400) for storey in "12"])
    analysis = dictamen.analyse(project, CODE)
    found = forces(project)
    assert analysis.lateral.model.aspect <= 2
    assert sum(found["1", name, "L"][0] for name in "SNWE") == pytest.approx(2 * 0.019 * 400**2)
    shear = analysis.to_dict()["storeys"][0]["shear_x"]
    assert sum(found["1", name, "Ex"][1] for name in "SN") == pytest.approx(shear)


def test_a_skew_wall_takes_its_part_of_both_shears():
    walls = [
        *box("1", 0, 0, 400, 400)[:1],
        wall("W", "1", 0, 0, 0, 400),
        wall("D", "1", 400, 0, 0, 400),
    ]
    project = by_membranes(walls, [slab("L", "1", [[0, 0], [400, 0], [0, 400]])])
    found = forces(project)
    shear = dictamen.analyse(project, CODE).to_dict()["storeys"][0]["shear_x"]
    along, across, skew = (found["1", name, "Ex"][1] for name in "SWD")
    assert along - skew / 2**0.5 == pytest.approx(shear)
    assert across + skew / 2**0.5 == pytest.approx(0, abs=1e-3)
    assert abs(skew) > shear / 4


@pytest.mark.parametrize("component", range(3))
def test_forces_that_do_not_balance_are_caught(component, monkeypatch):
    honest = membranes.at_wall_bases

    def spoiled(*arguments):
        found = honest(*arguments)
        found[component, 0] *= 2
        return found

    monkeypatch.setattr(membranes, "at_wall_bases", spoiled)
    with pytest.raises(dictamen.InputError, match="do not balance"):
        dictamen.analyse(apart(200), CODE)


def test_a_mesh_past_the_limit_is_refused(monkeypatch):
    monkeypatch.setattr(model, "MOST_ELEMENTS", 50)
    with pytest.raises(dictamen.InputError, match="finite elements is past the limit of 50"):
        dictamen.analyse(apart(200), CODE)


@pytest.mark.parametrize("style", KEPT)
def test_the_same_mesh_in_opensees_agrees_within_one_percent(style):
    """`python -m benchmarks.membranes` keeps the results, and must be run if the mesh changes."""
    kept = KEPT[style]
    built = dictamen.analyse(ordinary_house(kept["seed"], style=style), CODE).lateral.model
    on_floors = np.reshape(kept["loads"], (-1, 3, 2))
    dx, dy = np.array(kept["reference"]) - built.reference
    on_floors[:, 2] += dx * on_floors[:, 1] - dy * on_floors[:, 0]
    loads = np.zeros((built.dofs.size, 2))
    loads[: built.dofs.of_floors] = on_floors.reshape(-1, 2)
    solution = MembraneSolver(built, built.stiffness).solve(loads)
    ours = np.array(at_pier_ends(built, solution, np.zeros((len(built.mesh.rise), 1))))
    theirs = np.array(kept["forces"])
    # A hundredth of each value, and of a tenth of the greatest for one that is near zero.
    least = np.abs(theirs).max(axis=(0, 2), keepdims=True) / 10
    assert (np.abs(ours - theirs) <= 0.01 * np.maximum(np.abs(theirs), least)).all()
