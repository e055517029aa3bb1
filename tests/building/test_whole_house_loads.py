"""Tanks, stairs, parapets, sloped roofs and tie columns: weights that are model-worked."""

import math

import pytest

from dictamen import InputError, analyse, check, load_code, load_project
from dictamen.building.export import project_with_loads
from dictamen.building.read import read_building
from dictamen.building.takedown import take_down
from plans_for_tests import CODE, WALL_WEIGHT, beam, box, building, slab, wall

FACE = WALL_WEIGHT / 250
"""Per cm² of an ordinary wall."""


def room(spans="x", **more):
    return building(box("1", 0, 0, 600, 400), [slab("L", "1", 0, 0, 600, 400, spans=spans)], **more)


def read(project, **options):
    return read_building(load_project(project), **options)


def totals(project, **options):
    model = read(project, **options)
    done = take_down(model)
    assert not (*model.findings, *done.findings)
    return {own.id: done.total(own) for own in model.walls}


def added_by(project, action=0, **loads):
    before, after = totals(project), totals(project | loads)
    return {name: after[name][action] - before[name][action] for name in before}


def tank(x, y, **more):
    return [{"id": "Tank", "storey": "1", "x": x, "y": y, "dead": 1200} | more]


def test_joists_take_a_tank_to_their_ends_by_the_lever_rule():
    found = added_by(room(), point_loads=tank(150, 30))
    assert found == pytest.approx({"W": 900, "E": 300, "S": 0, "N": 0})


def test_a_two_way_slab_shares_a_tank_between_strips_that_deflect_alike():
    short = 1200 * 6**3 / (6**3 + 4**3)
    found = added_by(room("both"), point_loads=tank(300, 200))
    assert [found[name] for name in "SNW"] == pytest.approx([short / 2] * 2 + [600 - short / 2])


def test_a_load_on_a_beam_goes_to_its_supports():
    project = room(beams=[beam("T", "1", 300, 0, 300, 400)])
    found = added_by(project, point_loads=tank(303, 100))
    assert found == pytest.approx({"S": 900, "N": 300, "W": 0, "E": 0})


def test_a_stair_bears_on_the_edge_of_its_well():
    project = room()
    project["slabs"][0]["y2"] = 300
    stair = {"id": "Stair", "storey": "1", "x1": 0, "y1": 300, "x2": 100, "y2": 300}
    found = added_by(project, 1, line_loads=[stair | {"dead": "600 kgf/m", "live": "360 kgf/m"}])
    assert found == pytest.approx({"W": 330, "E": 30, "S": 0, "N": 0})


def test_a_tank_sways_with_its_floor_and_shows_in_explain():
    bare = 240000 * 0.05 + 1000 * WALL_WEIGHT
    project = room(point_loads=tank(0, 0, live=500, live_instant=300))
    (storey,) = analyse(project, CODE).to_dict()["storeys"]
    assert storey["weight"] == pytest.approx(bare + 1500)
    assert storey["centre_of_mass"][0] == pytest.approx(300 * bare / (bare + 1500))
    done = check(project, CODE).project
    for record, path in (
        (done.data["storeys"][0], "weight"),
        (done.data["walls"][0]["loads"][0], "Pu"),
    ):
        lines = [line.to_dict("mks") for line in done.derived.working(record, path).lines()]
        assert "Point load Tank, at (0, 0)" in str(lines)


def test_a_parapet_weighs_the_same_on_its_slab_as_in_a_storey_of_its_own():
    light = {"system": "non_structural", "parapet": True, "height": 100}
    old = building([*room()["walls"], wall("P", "2", 0, 0, 600, 0, **light)], room()["slabs"])
    new = room()
    new["walls"].append(wall("P", "1", 0, 0, 600, 0, on_slab_above=True, **light))
    for project in (old, new):
        assert totals(project)["S"][0] == pytest.approx(600 * 350 * FACE)
        assert read(project).floors[0].walls_above == pytest.approx(600 * 100 * FACE)


def test_a_railing_on_a_terrace_sways_with_that_floor_alone():
    walls = [*box("1", 0, 0, 600, 400), wall("I", "1", 300, 0, 300, 400), *box("2", 0, 0, 300, 400)]
    walls.append(wall("R", "1", 600, 0, 600, 400, on_slab_above=True, height=90))
    slabs = [slab("L", "1", 0, 0, 600, 400), slab("L", "2", 0, 0, 300, 400)]
    first, roof = read(building(walls, slabs)).floors
    assert first.walls_above == pytest.approx(700 * WALL_WEIGHT + 400 * 90 * FACE)
    assert roof.walls_below == pytest.approx(700 * WALL_WEIGHT)


def ridged():
    """Two pitches of 0.25 with eaves of 50 cm, whose ridge runs along y, 75 cm over the walls."""
    pitches = [
        slab("A", "1", -50, 0, 300, 400, spans="y", slope=0.25, rises_towards=0),
        slab("B", "1", 300, 0, 650, 400, spans="y", slope=0.25, rises_towards=180),
    ]
    return building(box("1", 0, 0, 600, 400), pitches)


def test_a_ridged_roof_gives_its_gables_their_height_and_weight():
    model = read(ridged())
    assert [own.height for own in model.walls] == pytest.approx([325, 325, 250, 250])
    assert model.walls[0].weight == pytest.approx(FACE * 600 * (250 + 75 / 2))
    assert model.floors[0].slabs == pytest.approx(0.04 * 700 * 400 * math.hypot(1, 0.25))
    assert model.floors[0].live == pytest.approx(0.01 * 700 * 400)
    assert model.storeys[0].elevation == pytest.approx(270 + 0.25 * 125)
    heights = [own["height"] for own in check(ridged(), CODE).project.data["walls"][:4]]
    assert heights == pytest.approx([325, 325, 250, 250])


def test_the_wind_meets_a_roof_up_to_its_ridge():
    wind = {"pressure": 0.01, "wall_pressure": 0.01}
    (storey,) = analyse(ridged() | {"wind": wind}, CODE).to_dict()["storeys"]
    assert storey["wind_shear_x"] == pytest.approx(0.01 * 400 * (270 / 2 + 75))


@pytest.mark.parametrize("typed", [250, 370])
def test_slabs_of_one_slope_lie_in_one_plane_whichever_height_the_high_wall_gives(typed):
    slope = {"spans": "x", "slope": 0.2, "rises_towards": 0}
    slabs = [slab("A", "1", 0, 0, 300, 400, **slope), slab("B", "1", 300, 0, 600, 400, **slope)]
    walls = [*box("1", 0, 0, 600, 400), wall("I", "1", 300, 0, 300, 400)]
    walls[3]["height"] = typed
    model = read(building(walls, slabs))
    assert [own.height for own in model.walls[2:]] == pytest.approx([250, 370, 310])
    assert model.walls[3].weight == pytest.approx(FACE * 400 * 370)
    assert not model.findings


def test_a_stated_gable_loads_its_wall_at_its_centroid():
    project = room()
    project["walls"][0] |= {"gable_height": 90, "gable_offset": 600}
    model = read(project)
    *_, gable = (
        own for own in take_down(model).loads[model.walls[0]] if own.source is model.walls[0]
    )
    assert (gable.amounts[0], (gable.start + gable.end) / 2) == pytest.approx((FACE * 27000, 400))


@pytest.mark.parametrize(
    ("beams", "kinds"), [([], ["ridge_lacks_support"]), ([beam("T", "1", 300, 0, 300, 400)], [])]
)
def test_joists_that_climb_to_a_ridge_need_a_support_there(beams, kinds):
    project = ridged() | {"beams": beams}
    for own in project["slabs"]:
        own["spans"] = "x"
    assert [finding.kind for finding in take_down(read(project)).findings] == kinds


def test_a_lean_to_that_falls_from_a_floor_raises_no_wall():
    project = room()
    lean_to = {"spans": "x", "slope": 0.2, "rises_towards": 180, "raised": -40}
    project["slabs"].append(slab("P", "1", 600, 0, 800, 400, **lean_to))
    project["walls"].append(wall("O", "1", 800, 0, 800, 400, height=210))
    assert [own.height for own in read(project).walls] == [250] * 4 + [210]


def test_exported_loads_do_not_add_a_gable_twice():
    project = ridged()
    for own in project["slabs"]:
        own["slope"] = 0.05
    again = check(project_with_loads(load_project(project), load_code(CODE)), CODE).project.data[
        "walls"
    ]
    assert again[0]["height"] == pytest.approx(265)


def test_a_slope_needs_its_direction():
    project = room()
    project["slabs"][0]["slope"] = 0.2
    with pytest.raises(InputError, match="no direction in which it rises"):
        load_project(project)


def test_detailed_weights_count_a_shared_tie_column_once_and_the_masonry_over_a_gap():
    front = [wall("A", "1", 0, 0, 200, 0), wall("B", "1", 300, 0, 600, 0)]
    project = building([*front, *room()["walls"][1:]], room()["slabs"])
    excess = 15 * 15 * (0.0024 - 0.0015)
    expected = excess * (6 * 250 + 2000) + 100 * 40 * FACE
    plain, detailed = totals(project), totals(project, detailed_weights=True)
    assert sum(detailed.values())[0] - sum(plain.values())[0] == pytest.approx(expected)
