"""A building checked from its plan: load cases, derived values, and the designer's beside ours."""

import json
import subprocess
import sys

import pytest

import dictamen
from dictamen.base.data import EXAMPLES
from plans_for_tests import CODE, box, building, forces, random_building, slab, two_bays, wall

PLANS, UNDERSTATED = EXAMPLES / "merida-plans.json", EXAMPLES / "merida-understated.json"


def walls_of(project, code=CODE):
    walls = dictamen.check(project, code).project.data["walls"]
    return {own["id"]: own for own in walls if own["storey"] == walls[0]["storey"]}


def rows(result, *statuses, clause=""):
    return {
        (row.outcome.name, row.where.element)
        for row in result.checks
        if row.status in statuses and row.citation.clause.startswith(clause)
    }


def findings(project, code=CODE):
    return rows(dictamen.check(project, code), "out_of_scope", clause="D.7")


def test_load_cases_take_every_sign_and_torsion():
    project = two_bays()
    cases = {load["case"]: load for load in walls_of(project)["Y00"]["loads"]}
    found = {
        action: values for (*at, action), values in forces(project).items() if at == ["1", "Y00"]
    }
    assert list(cases) == ["G", "S x+", "S x-", "S y+", "S y-"]
    assert cases["G"]["Pu"] == pytest.approx(1.3 * 8728 + 1.5 * 888, abs=1)
    # Along x this plan has no real torsion, and its accidental one is half of that along y.
    assert cases["S y+"]["Vu"] == pytest.approx(1.1 * (2934 + 288.7 + 0.3 * 288.7 / 2), abs=1)
    assert cases["S y-"]["P"] == pytest.approx(found["D"][0] + found["Li"][0])


def test_no_signed_combination_is_worse_than_the_cases():
    project = random_building(0)
    found, walls = forces(project), walls_of(project)
    for name, own in walls.items():
        force = {
            action: found["1", name, action]
            for action in ("D", "Li", "U", "Ex", "Tx", "Ey", "Ty", "Wx")
        }
        cases = {load["case"]: load for load in own["loads"]}
        for signs in range(16):
            shares = zip(("Ex", "Tx", "Ey", "Ty"), (1, 1, 0.3, 0.3), f"{signs:04b}", strict=True)
            terms = [[(-1) ** int(s) * by * f for f in force[action]] for action, by, s in shares]
            p, v, m = (1.1 * sum(column) for column in zip(*terms, strict=True))
            axial = 1.1 * (force["D"][0] + force["Li"][0]) + p
            assert cases["S x-"]["Pu"] - 1e-3 <= axial <= cases["S x+"]["Pu"] + 1e-3
            assert abs(v) <= cases["S x-"]["Vu"] + 1e-3 and abs(m) <= cases["S x-"]["Mu"] + 0.1
        lifted = 0.9 * force["D"][0] + 1.1 * (force["U"][0] - abs(force["Wx"][0]))
        assert cases["V x-"]["Pu"] == pytest.approx(lifted)


@pytest.mark.parametrize(
    ("change", "told"),
    [
        (
            {"combinations": [{"name": "G", "D": 1.3, "L": 1.5}]},
            "No combination has the earthquake",
        ),
        ({"combinations": [{"name": "S", "D": 1.1, "E": 1.1}]}, "No combination has the live load"),
        ({"wind": {"pressure": 0.01}}, "No combination has the wind"),
        ({"combinations": []}, "combinations is not given"),
        ({"seismic": {"coefficient": 0.1, "eccentricity": 0.1}}, "seismic.orthogonal is not given"),
        ({"seismic": {"coefficient": 0.1, "orthogonal": 0.3}}, "seismic.eccentricity is not given"),
        (
            {"seismic": {"coefficient": 0, "eccentricity": 0.1, "orthogonal": 0.3}},
            "neither earthquake nor wind",
        ),
    ],
)
def test_an_action_left_out_leaves_the_walls_unchecked(change, told):
    result = dictamen.check(two_bays() | change, CODE)
    assert any(told in reason.text.en for row in result.checks for reason in row.reasons)
    assert not [row for row in result.checks if row.topic == "shear" and row.status == "pass"]


def three_bays(middle):
    inner = [wall("I", "1", 300, 0, 300, 400), wall("J", "1", middle, 0, middle, 400)]
    slabs = [slab("L", "1", -80, -80, 1080, 480)]
    return building([*box("1", 0, 0, 1000, 400), *inner], slabs)


def test_support_and_outdoors_come_from_the_slabs():
    walls = walls_of(three_bays(750))
    assert [walls[name]["support"] for name in "WIJ"] == [
        "exterior",
        "interior",
        "interior_unequal",
    ]
    assert [name for name, own in walls.items() if own["outdoors"]] == ["S", "N", "W", "E"]
    assert walls_of(three_bays(760))["I"]["support"] == "interior_unequal"


def test_a_patio_is_outdoors():
    project = three_bays(750)
    project["slabs"][0]["voids"] = [{"x1": 300, "y1": 0, "x2": 750, "y2": 400}]
    assert [walls_of(project)["I"][name] for name in ("support", "outdoors")] == ["exterior", True]


def test_the_building_and_its_storeys_are_derived():
    data = dictamen.check(two_bays(), CODE).project.data
    assert data["building"] == {"storeys": 2, "floor_area": 49, "length": 700}
    assert data["floors"] == {"one_way": False}
    assert [storey["first"] for storey in data["storeys"]] == [True, False]
    assert data["storeys"][0]["Vu_x"] == pytest.approx(1.1 * 7686)


def test_a_typed_value_wins_and_is_a_finding_if_it_disagrees():
    project = two_bays() | {"building": {"floor_area": 30, "length": 715}}
    project["walls"][0] |= {"support": "interior", "outdoors": True}
    project["storeys"][0] |= {"weight": 45000, "Vu_x": 7700, "Vu_y": 7500}
    assert walls_of(project)["X00"]["support"] == "interior"
    assert findings(project) == {
        ("area_as_drawn", None),
        ("support_as_drawn", "X00"),
        ("weight_as_drawn", "1"),
        ("storey_shear_y", "1"),
    }


def test_no_project_may_give_what_the_engine_works_out():
    project = two_bays()
    project["walls"][0]["derived"] = {"bare_ends": 0}
    with pytest.raises(dictamen.InputError, match="derived"):
        dictamen.load_project(project)


def test_the_project_with_its_loads_checks_alike(cli, tmp_path):
    assert cli("analyse", PLANS, "-c", "merida", "-o", tmp_path / "loads.json").code == 0
    written = json.loads((tmp_path / "loads.json").read_text("utf-8"))
    assert all(own["loads"] for own in written["walls"])
    results = [dictamen.check(project, "merida") for project in (PLANS, written)]
    ratios = [[row.ratio for row in result.checks if row.topic == "shear"] for result in results]
    assert results[1].verdict == "pass" and ratios[0] == pytest.approx(ratios[1]) and ratios[0]
    assert (
        "would replace the project"
        in cli(
            "analyse", tmp_path / "loads.json", "-c", "merida", "-o", tmp_path / "loads.json"
        ).err
    )


def test_the_example_house_gets_a_verdict_under_both_codes():
    assert [dictamen.check(PLANS, code).verdict for code in ("merida", CODE)] == ["pass", "fail"]
    assert not rows(dictamen.check(PLANS, CODE), "missing_data", "out_of_scope", "error")


def test_understated_forces_are_caught():
    result = dictamen.check(UNDERSTATED, "merida")
    assert result.verdict == "incomplete" and not result.counts["fail"]
    found = rows(result, "out_of_scope", clause="D.7")
    assert {("shear_total_x", "PB"), ("wall_shear", "X3")} <= found
    assert {element for name, element in found if name.startswith("wall_")} == {"X3"}


def test_typed_forces_are_checked_where_the_analysis_lacks_an_input():
    project = json.loads(UNDERSTATED.read_text("utf-8"))
    del project["combinations"]
    result = dictamen.check(project, "merida")
    assert ("not_analysed", None) in rows(result, "manual")
    assert not rows(result, "missing_data", clause="D.7")


def test_placed_tie_columns_settle_5_1_1_a():
    project = three_bays(750)
    assert ("tie_column_places", None) in rows(dictamen.check(project, CODE), "manual")
    places = [(x, y) for x in (0, 300, 750, 1000) for y in (0, 400)]
    project["placed_ties"] = [{"x": x + 3, "y": y} for x, y in places if (x, y) != (300, 400)]
    project["walls"][0]["openings"] = [{"offset": 307, "sill": 100, "width": 120, "height": 100}]
    result = dictamen.check(project, CODE)
    failed = {row for row in rows(result, "fail") if row[0].startswith("ties_at")}
    assert failed == {("ties_at_ends", "I"), ("ties_at_junctions", "N"), ("ties_at_openings", "S")}
    assert ("tie_column_places", None) not in rows(result, "manual")
    north = walls_of(project)["N"]
    assert (north["inner_tie_columns"], north["tie_column_spacing"]) == (1, 750)


def test_a_concrete_wall_weighs_and_is_left_to_a_person():
    project = two_bays()
    for own in (project["walls"][5], project["walls"][12]):
        own |= {"system": "concrete", "masonry": None, "tie_column": None, "bond_beam": None}
    listed = {
        row.status for row in dictamen.check(project, CODE).checks if row.where.element == "Y10"
    }
    assert listed == {"manual"}
    heavier = forces(project)["2", "Y10", "D"][0] - forces(two_bays())["2", "Y10", "D"][0]
    assert heavier == pytest.approx((0.0024 - 0.0015) * 15 * 350 * 250)


def test_explain_goes_from_the_shear_down_to_the_slabs(cli, tmp_path):
    (tmp_path / "p.json").write_text(json.dumps(two_bays()))
    asked = (
        "explain",
        tmp_path / "p.json",
        "-c",
        CODE,
        "X00",
        "V_u",
        "--storey",
        "1",
        "--case",
        "S x+",
    )
    shown = cli(*asked).out
    assert "derived" in shown and "7,686 kgf" in shown and "14 m² × 500 kgf/m²" in shown
    (tree,) = cli(*asked, "--json").json["explanations"]
    assert tree["origin"] == "derived"
    assert tree["working"]["parts"][0]["value"] == pytest.approx(2301, abs=1)


@pytest.mark.parametrize("project", [PLANS, UNDERSTATED, random_building(0)])
def test_every_derived_value_opens_and_its_sums_hold(project):
    completed = dictamen.check(project, CODE).project
    opened = 0
    for record in (completed.data, *completed.data["storeys"], *completed.data["walls"][:9]):
        for holder in (record, *record.get("loads", ())):
            for name, value in holder.items():
                for path in (
                    [f"{name}.{inner}" for inner in value] if isinstance(value, dict) else [name]
                ):
                    if working := completed.derived.working(holder, path):
                        opened += 1
                        assert_sums(working.lines())
    assert opened > 50


def assert_sums(lines):
    for line in lines:
        if line.lines and not line.working.how:
            assert sum(part.working.value for part in line.lines) == pytest.approx(
                line.working.value, abs=0.01
            )
        assert_sums(line.lines)


def test_a_remedy_is_confirmed_on_a_new_analysis():
    from dictamen.review.remedy import failures, find_remedies

    project = json.loads(UNDERSTATED.read_text("utf-8"))
    for own in project["walls"]:
        del own["loads"]
    result = dictamen.check(project, "merida")
    (shear,) = (failure for failure in failures(result) if failure.outcome.topic == "shear")
    remedies = find_remedies(result, [shear])[shear]
    assert remedies and all(remedy.ratio <= 1 for remedy in remedies)
    assert result.project.sha256 == dictamen.load_project(project).sha256


def test_typed_loads_import_no_geometry():
    script = (
        "import sys, dictamen; dictamen.check(sys.argv[1], 'merida');"
        "print(sorted({'shapely', 'scipy', 'dictamen.building.model'} & sys.modules.keys()))"
    )
    ran = subprocess.run(
        [sys.executable, "-c", script, EXAMPLES / "merida-house.json"],
        capture_output=True,
        text=True,
    )
    assert ran.stdout.strip() == "[]"


def test_the_report_sets_the_designers_forces_beside_ours(tmp_path):
    dictamen.write_report(UNDERSTATED, "merida", tmp_path / "r.html", lang="en", detail="full")
    page = (tmp_path / "r.html").read_text("utf-8")
    declared = json.loads(UNDERSTATED.read_text("utf-8"))["walls"]
    shear = max(load["Vu"] for own in declared if own["id"] == "X3" for load in own["loads"])
    assert f"{shear:,}" in page.rpartition("forces beside these")[2].partition("</table>")[0]
    assert "Derived from the building" in page


def test_batch_and_verify_work_from_the_plan(cli, tmp_path):
    assert cli("batch", PLANS, "-c", "merida", "-o", tmp_path, "--workers", 1).code == 0
    (filed,) = tmp_path.glob("merida-plans*.json")
    assert json.loads(filed.read_text("utf-8"))["verdict"] == "pass"
    assert cli("verify", filed, PLANS).code == 0
