"""The analysis against NTCM 3.2 and B.1: what it works out, and what it leaves to the reviewer."""

import json

import pytest

import dictamen
from plans_for_tests import CODE, beam, box, building, forces, slab, turned, wall

WIND = {"pressure": 0.012, "wall_pressure": 0.009, "uplift": 0.008}
BEAM_WEIGHT = 0.0024 * 20 * 40


def room(width=600, depth=400, walls=None, **more):
    outline = [(0, 0), (width, 0), (width, depth), (0, depth)]
    return building(walls or box("1", 0, 0, width, depth), [slab("L", "1", outline)], **more)


def windy(project, **wind):
    light = {"name": "V", "D": 0.9, "W": 1.1}
    return project | {"wind": WIND | wind, "combinations": [*project["combinations"], light]}


def listed(project, status="manual", code=CODE):
    return {
        row.outcome.name for row in dictamen.check(project, code).checks if row.status == status
    }


def walls_of(project):
    return {(w["storey"], w["id"]): w for w in dictamen.check(project, CODE).project.data["walls"]}


def derived(project, name):
    found = {at[1]: own.get("derived", {}).get(name) for at, own in walls_of(project).items()}
    return {wall: value for wall, value in found.items() if value}


def balcony():
    """Two beams span 4 m and run 1.5 m past wall E, with a strip of slab between their tips."""
    beams = [beam(name, "1", 0, y, 550, y) for name, y in (("A", 100), ("B", 300))]
    slabs = [
        slab("L", "1", 0, 0, 400, 400, live=0, live_instant=0),
        slab("V", "1", 450, 100, 550, 300, spans="y"),
    ]
    slabs.append(slab("U", "1", 400, 100, 450, 300, spans="y", live=0, live_instant=0))
    by_areas = {"concrete_modulus": 113000, "model": "wide_column"}
    return building(box("1", 0, 0, 400, 400), slabs, beams=beams, analysis=by_areas)


def test_a_cantilever_levers_on_its_support_and_lifts_the_one_behind():
    found, load = forces(balcony()), 100 * 200 * 0.019
    assert found["1", "E", "L"][0] == pytest.approx(load * 500 / 400)
    assert found["1", "W", "L"][0] == pytest.approx(-load * 100 / 400)


def test_a_load_that_lifts_a_wall_opens_in_explain():
    completed = dictamen.check(balcony(), CODE).project
    west = next(own for own in completed.data["walls"] if own["id"] == "W")
    _, live = completed.derived.working(west["loads"][0], "Pu").parts()
    assert [part.value for part in live.parts()] == pytest.approx([-47.5, -47.5])


def test_a_wall_takes_the_wind_on_half_of_each_gap_beside_it():
    front = [wall("A", "1", 0, 0, 150, 0), wall("B", "1", 250, 0, 400, 0)]
    front.append(wall("C", "1", 760, 0, 900, 0))
    walls = [*front, *box("1", 0, 0, 900, 400)[1:]]
    found = walls_of(windy(room(900, walls=walls, beams=[beam("T", "1", 400, 0, 760, 0)])))
    moments = {name: max(load["Mu_out"] for load in found["1", name]["loads"]) for name in "ABCN"}
    widths = {"A": 150 + 50, "B": 50 + 150 + 180, "C": 180 + 140, "N": 900}
    assert moments == pytest.approx({n: 1.1 * 0.009 * w * 250**2 / 8 for n, w in widths.items()})


def test_a_point_load_on_the_beam_under_a_wall_counts_by_its_deflection():
    walls = [*box("1", 0, 0, 600, 400), *box("2", 0, 0, 600, 400), wall("I", "2", 300, 0, 300, 400)]
    bare = {"dead": 1e-9, "live": 0, "live_instant": 0}
    slabs = [slab("L", n, 0, 0, 600, 400, spans="y", **bare) for n in "12"]
    beams = [beam("T", "1", 300, 0, 300, 400), beam("R", "1", 0, 200, 300, 200)]
    under = walls_of(building(walls, slabs, beams=beams))["2", "I"]["beam"]
    # P L³/48 = 5 w L⁴/384, for half of beam R at midspan.
    even = BEAM_WEIGHT + 150 * BEAM_WEIGHT * 384 / (48 * 5 * 400)
    assert under["load"] == pytest.approx(1.3 * even, rel=1e-3)


def test_a_small_two_way_slab_leaves_the_floor_one_way():
    walls = [*box("1", 0, 0, 600, 400), wall("I", "1", 450, 0, 450, 400)]
    slabs = [slab("A", "1", 0, 0, 450, 400, spans="x"), slab("B", "1", 450, 0, 600, 400)]
    assert dictamen.check(building(walls, slabs), CODE).project.data["floors"]["one_way"]


def test_the_sections_that_a_check_lists_are_those_of_the_model(cli, tmp_path):

    (tmp_path / "p.json").write_text(json.dumps(room()))
    shown = cli("explain", tmp_path / "p.json", "-c", CODE, "S", "I_strong", "--json").json
    # Half of each corner's tie column, 292.5 cm from the middle.
    added = (113000 / 24000 - 1) * 15 * 15
    inertia = 15 * 600**3 / 12 + added * (15**2 / 12 + 292.5**2)
    assert shown["explanations"][0]["value"] == pytest.approx(inertia)
    assert dictamen.analyse(room(), CODE).lateral.sections.inertia[0] == pytest.approx(inertia)


@pytest.mark.parametrize(("degrees", "held"), [(9, False), (11, True), (45, True), (90, False)])
def test_a_skew_plan_with_some_typed_forces_gets_no_verdict(degrees, held):
    # At 45° a 16 by 5 m house would put 21/32 of the wind on its end walls.
    project = turned(windy(room(1600, 500)), degrees)
    project["walls"][0]["loads"] = [{"P": 9000, "Pu": 12000, "Vu": 3000, "Mu": 800000}]
    assert ("axes_along_walls" in listed(project, "out_of_scope")) == held


@pytest.mark.parametrize(("uplift", "held"), [(0.0327, False), (0.0328, True)])
def test_a_roof_that_the_wind_lifts_gets_no_verdict(uplift, held):
    # 0.9 × 0.04/1.1 = 0.03273
    project = windy(room(), uplift=uplift)
    assert ("roof_outweighs_uplift" in listed(project, "out_of_scope")) == held


def test_walls_in_tension_stand_on_the_checklist_until_they_are_cracked():
    project = room()
    project["analysis"]["coupling"] = "none"
    # Wall W has P/A = 1.1 × 4750/6834 = 0.76, and M/S = 1.1 × 1.07 × 9437 c × 270/554,600 = 5.4 c.
    for coefficient, expected in ((0.13, {}), (0.15, {"W": True, "E": True})):
        project["seismic"]["coefficient"] = coefficient
        assert derived(project, "in_tension") == expected
    assert {"uncracked_accepted", "cantilevers_accepted"} <= listed(project, code="merida")
    project["analysis"]["cracking"] = {"bending": 0.3}
    assert listed(project) & {"uncracked_accepted", "cracked_stiffness"} == {"cracked_stiffness"}


def test_the_walls_that_hold_an_overhang_are_named():
    project = building(box("1", 0, 0, 600, 400), [slab("L", "1", -30, 0, 720, 400, spans="x")])
    assert derived(project, "overhang") == {"E": 120}
    assert "overhang_moment" in listed(project)
    assert derived(balcony(), "overhang") == {"E": 150}
    assert not derived(room(), "overhang")


def test_a_wall_over_a_gap_is_named():
    front = [wall("A", "1", 0, 0, 200, 0), wall("B", "1", 380, 0, 600, 0)]
    walls = [*front, *box("1", 0, 0, 600, 400)[1:], *box("2", 0, 0, 600, 400)]
    project = building(walls, [slab("L", storey, 0, 0, 600, 400) for storey in "12"])
    assert derived(project, "lintel_span") == {"S": 180}
    assert {"wall_on_lintel", "coupling_holds"} <= listed(project)


def test_the_checklist_asks_what_the_analysis_assumes_and_not_what_it_does():
    project = room()
    asked = listed(project)
    assert {"static_method", "rigid_box", "earthquake_across", "weight_counted_on"} <= asked
    project["combinations"].append({"name": "M", "D": 0.9, "E": 1.1})
    assert not listed(project) & {"weight_counted_on", "load_counted_on", "shear_area_modelled"}


def test_writing_our_loads_into_the_project_does_not_lift_what_holds_the_verdict(tmp_path):
    dictamen.analyse(windy(room(), uplift=0.05), CODE, tmp_path / "loaded.json")
    assert "roof_outweighs_uplift" in listed(tmp_path / "loaded.json", "out_of_scope")
