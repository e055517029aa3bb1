"""Piers are what is checked. Strengths are worked here from NTCM 5.3.1 and 5.4.2."""

import json
import re

import jsonschema
import pytest

import dictamen
from dictamen.base.data import SCHEMAS
from dictamen.building.combinations import load_cases
from dictamen.building.piers.design import pier_design
from generated_houses import FOR_MERIDA, Line, bearing_wall, empty_house, slab, tie_columns

CODE = "ntcm-2020"


def house(holes, *, storeys=2, coefficient=0.08, model="finite_elements", upper=None):
    """Two rooms, 7 by 6 m. The front and the back have the holes, or `upper` ones upstairs."""
    project = empty_house("Fachadas", coefficient=coefficient)
    project["analysis"]["model"] = model
    project["seismic"]["across"] = 0.2
    for level in range(1, storeys + 1):
        storey, own = str(level), upper if upper is not None and level > 1 else holes
        lines = {"F": Line("x", 0, 0, 700, own), "P": Line("x", 600, 0, 700, own)}
        lines |= {name: Line("y", x, 0, 600) for name, x in (("A", 0), ("B", 350), ("C", 700))}
        project["storeys"].append({"id": storey, "level": level, "height": 270})
        project["walls"] += [bearing_wall(name, storey, line, 258) for name, line in lines.items()]
        ties = tie_columns(list(lines.values()))
        project["placed_ties"] += [{"storey": storey, "x": x, "y": y} for x, y in ties]
        roof = level == storeys
        project["slabs"].append(slab("L", storey, (0, 0, 700, 600), spans="both", roof=roof))
    del project["beams"]
    return project


WINDOWS = [(60, 230, 150, 60), (410, 230, 150, 60)]


def rows(result, check, element="F", storey="1"):
    return [
        row
        for row in result.checks
        if (row.outcome.name, row.element, row.storey) == (check, element, storey)
    ]


def record(result, pier, element="F", storey="1"):
    walls = result.project.data["walls"]
    own = (w for w in walls if (w["id"], w["storey"]) == (element, storey))
    return next(w for w in own if w.get("derived", {}).get("pier") == pier)


@pytest.mark.parametrize("model", ["finite_elements", "wide_column"])
def test_each_pier_is_checked_with_its_own_section_and_ties(model):
    result = dictamen.check(house(WINDOWS, model=model), CODE)
    assert result.head()["model"] == model
    for check in ("shear", "axial", "flexure", "tie_column_strut"):
        assert {row.where.stretch for row in rows(result, check)} == {
            (0, 60),
            (290, 410),
            (640, 700),
        }
    assert [row.pier for row in rows(result, "tie_column_spacing")] == [None]
    load = record(result, 1)["loads"][0]
    assert rows(result, "shear")[0].capacity == pytest.approx(
        0.7 * (0.5 * 4.5 * 900 + 0.3 * load["P"])
    )
    strengths = {row.pier: row.capacity for row in rows(result, "axial")}
    steel = 4 * 1.27 * 4200
    assert strengths[2] / strengths[1] == pytest.approx(
        (60 * 1800 + 3 * steel) / (60 * 900 + 2 * steel), rel=2e-3
    )


def test_a_weak_pier_fails_where_its_walls_resultant_would_pass():
    # Under a heavy beam the middle pier takes far more than its share of the wall's length.
    project = house([(100, 225, 90, 120), (375, 225, 90, 120)], storeys=3)
    project["walls"] = [own for own in project["walls"] if own["id"] != "B"]
    project["placed_ties"] = [t for t in project["placed_ties"] if t["x"] != 350]
    project["beams"] = [
        {"id": "T", "storey": storey, **Line("y", 350, 0, 600).ends(), "width": 20, "depth": 60}
        for storey in "123"
    ]
    for own in project["slabs"]:
        own |= {"spans": "x", "dead": "900 kgf/m2"}
    result = dictamen.check(project, CODE)
    failing = {row.where.stretch for row in rows(result, "axial") if row.status == "fail"}
    assert failing == {(325, 375)}
    whole = max(load["Pu"] for load in record(result, None)["loads"])
    assert whole < sum({row.pier: row.capacity for row in rows(result, "axial")}.values())


def test_a_house_cannot_pass_by_choosing_wide_columns_that_spare_its_piers():
    project = house(WINDOWS, coefficient=0.1, model="wide_column")
    inner = Line("x", 300, 0, 700)
    project["walls"] += [bearing_wall("I", storey, inner, 258) for storey in "12"]
    project["placed_ties"] = [
        {"x": t["x"], "y": t["y"]} for t in project["placed_ties"] if t["storey"] == "1"
    ]
    project["placed_ties"] += [{"x": x, "y": 300} for x in (175, 525)]
    project["masonry"][0]["vm"] = 1.5
    result = dictamen.check(project, CODE)
    assert {row.status for row in result.checks if row.outcome.name == "shear"} == {"pass"}
    assert result.verdict == "incomplete"
    blocked = {row.element for row in result.checks if row.status == "out_of_scope"}
    assert blocked == {"F", "P"}


def test_the_json_names_the_model_and_each_pier():
    project = house(WINDOWS)
    told = dictamen.analyse(project, CODE).to_dict()
    front = [
        r for r in told["piers"] if (r["element"], r["storey"], r["action"]) == ("F", "1", "Ex")
    ]
    assert [(r["pier"], r["start"], r["end"]) for r in front] == [
        (1, 0, 60),
        (2, 290, 410),
        (3, 640, 700),
    ]
    assert sum(r["V"] for r in front) == pytest.approx(told["storeys"][0]["shear_x"] / 2)
    result = dictamen.check(project, CODE).to_dict()
    jsonschema.validate(result, json.loads((SCHEMAS / "result.schema.json").read_bytes()))
    shears = [r for r in result["checks"] if (r["check"], r["storey"]) == ("shear", "1")]
    assert {(r["element"], r.get("pier")) for r in shears if r["element"] in "FA"} == {
        ("F", 1), ("F", 2), ("F", 3), ("A", None)
    }  # fmt: skip


@pytest.mark.parametrize(
    ("holes", "model"),
    [([], "wide_column"), ([(100, 30, 100, 30)], "wide_column"), (WINDOWS, "finite_elements")],
)
def test_a_blank_model_is_of_wide_columns_only_with_no_large_opening(holes, model):
    project = house(holes)
    del project["analysis"]["model"]
    assert dictamen.analyse(project, CODE).model == model


@pytest.mark.parametrize("model", ["finite_elements", "wide_column"])
def test_a_short_pier_takes_no_shear_and_is_checked_for_axial_load_alone(model):
    result = dictamen.check(house([(20, 100, 0, 210)], model=model), CODE)
    assert result.verdict == "pass"
    checked = {row.outcome.name for row in result.checks if row.pier == 1}
    assert "axial" in checked and checked <= {"axial", "tension"}
    assert {load["Vu"] for load in record(result, 1)["loads"]} == {0}
    steel = [row.value for row in result.values if row.name == "A_s_total" and row.where.pier == 1]
    assert steel == pytest.approx([4 * 1.27] * 4, rel=3e-3)
    analysis = result.project.derived.analysis.to_dict()
    counted = [
        r for r in analysis["piers"] if (r["storey"], r["action"], r["pier"]) == ("1", "Ex", 2)
    ]
    assert sum(r["V"] for r in counted) == pytest.approx(
        analysis["storeys"][0]["shear_x"], rel=1e-4
    )


def test_a_storeys_strength_sums_the_piers_that_count():
    result = dictamen.check(house([(20, 100, 0, 210)]), CODE)
    areas = [row.value for row in result.values if row.name == "A_walls_x"]
    assert areas == pytest.approx([2 * 580 * 15] * 2)


def test_a_stub_between_two_doors_does_not_make_the_plan_invalid():
    project = house([])
    front = project["walls"].pop(0)
    project["walls"] += [
        front | {"id": name, "x1": start, "x2": end}
        for name, start, end in (("F1", 0, 100), ("F2", 190, 215), ("F3", 300, 700))
    ]
    ties = [
        t
        for t in project["placed_ties"]
        if (t["storey"], t["y"]) != ("1", 0) or t["x"] in (0, 350, 700)
    ]
    project["placed_ties"] = ties + [{"storey": "1", "x": x, "y": 0} for x in (92, 202, 308, 525)]
    result = dictamen.check(project, CODE)
    assert result.verdict == "pass"
    assert rows(result, "axial", "F2") and not rows(result, "shear", "F2")


def test_gravity_does_not_hang_a_pier_in_tension():
    """The pier stands over the middle of a wide door, and the load arches round it."""
    upper = [(50, 95, 90, 120), (205, 95, 90, 120)]
    project = house([(30, 290, 0, 250)], upper=upper, coefficient=0.01)
    for own in project["slabs"]:
        own["spans"] = "y" if own["storey"] == "1" else "x"
    analysis = dictamen.analyse(project, CODE)
    at = next(
        n for n, p in enumerate(analysis.layout.piers) if (p.wall.storey, p.start) == (1, 145)
    )
    assert analysis.cuts.foot["D"][at, 0] < 0
    assert {pier_design(analysis, case).forces[at, 0] for case in load_cases(analysis)} == {0}
    shears = [
        row for row in rows(dictamen.check(project, CODE), "shear", storey="2") if row.pier == 2
    ]
    assert [row.capacity for row in shears] == pytest.approx([0.7 * 0.5 * 4.5 * 900] * len(shears))


def test_real_uplift_still_loses_the_masonrys_shear():
    project = house(WINDOWS, storeys=3, coefficient=0.6)
    result = dictamen.check(project, CODE)
    assert min(load["P"] for load in record(result, 1)["loads"]) < 0
    assert ("fail", 0) in {
        (row.status, row.capacity) for row in rows(result, "shear") if row.pier == 1
    }


def test_the_finding_says_that_the_pier_is_in_tension(cli, tmp_path):
    path = tmp_path / "house.json"
    path.write_text(json.dumps(house(WINDOWS, storeys=3, coefficient=0.6)), encoding="utf-8")
    rows = cli("check", path, "--code", CODE, "--json").json["checks"]
    assert {(row["check"], row["capacity"]) for row in rows if row.get("in_tension")} == {
        ("shear", 0)
    }
    assert "no capacity, in tension, Wall F" in " ".join(
        cli("check", path, "--code", CODE).out.split()
    )


def test_a_flange_that_the_earthquake_across_it_lifts_keeps_its_shear_strength():
    project = house(WINDOWS, storeys=3, coefficient=0.33)
    result = dictamen.check(project, CODE)
    feet = result.project.derived.analysis.cuts.foot
    assert feet["D"][0, 0] < abs(feet["Ey"][0, 0])
    across = next(load for load in record(result, 1)["loads"] if load["case"] == "0.9CM+1.1S y-")
    assert across["P"] == 0 > across["Pu"]


def test_a_large_opening_with_no_place_blocks_and_leaves_the_forces():
    project = house(WINDOWS)
    del project["walls"][0]["openings"][0]["offset"]
    result = dictamen.check(project, CODE)
    assert result.verdict == "incomplete"
    assert "openings.offset" in {reason.field for row in result.checks for reason in row.reasons}
    assert {row.status for row in rows(result, "shear", "A")} == {"pass"}


def test_under_merida_the_piers_are_the_panels():
    project = house([(120, 150, 90, 120), (430, 150, 90, 120)])
    project["masonry"][0] |= FOR_MERIDA
    shears = rows(dictamen.check(project, "merida"), "shear")
    assert {(row.pier, row.status) for row in shears} == {(1, "pass"), (2, "pass"), (3, "pass")}


def test_explain_reaches_the_cut(cli, tmp_path):
    path = tmp_path / "house.json"
    path.write_text(json.dumps(house(WINDOWS)), encoding="utf-8")
    words = ("--code", CODE, "F", "V_u", "--storey", "1", "--case", "0.9CM+1.1S x+")
    run = cli("explain", path, *words, "--pier", "3")
    said = " ".join(run.out.split())
    assert "640–700" in said and "290–410" not in said
    assert "Across the cut of wall F from 640 to 700, at a height of" in said
    assert "Shear of storey 1, earthquake along x" in said
    found = cli("explain", path, *words, "--json").json["explanations"]
    assert {own.get("pier") for own in found} >= {1, 2, 3}
    assert "no pier '7'" in cli("explain", path, *words, "--pier", "7").err


def test_the_report_draws_each_wall_that_has_piers(tmp_path):
    dictamen.write_report(house(WINDOWS), CODE, tmp_path / "report.html", lang="en")
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "finite elements (NTCM B.2.1)" in page
    assert page.count("2.90 – 4.10") == 4
    assert "F·2" in page


def test_the_forces_that_analyse_writes_give_the_same_ratios(tmp_path):
    project = house(WINDOWS)
    dictamen.analyse(project, CODE, tmp_path / "loaded.json")
    direct, again = (
        rows(dictamen.check(own, CODE), "shear") for own in (project, tmp_path / "loaded.json")
    )
    assert [row.ratio for row in again] == pytest.approx([row.ratio for row in direct])


TYPED = {"case": "S", "P": 9000, "Pu": 10000, "Vu": 3000, "Mu": 3000 * 150}


def typed_wall(**loads):
    """No plan: one wall of 4 m, with piers of 1 and 2 m beside a window from 1 to 2 m high."""
    project = empty_house("Muro")
    front = bearing_wall("F", "1", Line("x", 0, 0, 400, [(100, 100, 100, 100)]), 250)
    front = {name: value for name, value in front.items() if name not in ("x1", "y1", "x2", "y2")}
    front |= {"length": 400, "support": "exterior", "loads": [TYPED | loads]}
    kept = {name: project[name] for name in ("format", "name", "units", "masonry", "ties")}
    return kept | {
        "building": project["building"] | {"storeys": 1, "floor_area": 40},
        "walls": [front],
    }


def test_with_no_analysis_a_designers_forces_are_shared_by_stiffness():
    result = dictamen.check(typed_wall(), CODE)
    # (h/L)³ + 1.2 h/(0.2 L), with G = 0.2 E: 7 for the short pier, and 3.125 for the long one.
    short = (1 / 7) / (1 / 7 + 1 / 3.125)
    first, second = (record(result, pier)["loads"][0] for pier in (1, 2))
    assert (first["Vu"], second["Vu"]) == pytest.approx((3000 * short, 3000 * (1 - short)))
    assert first["Mu"] == pytest.approx(first["Vu"] * 50)
    assert (first["Pu"], second["Pu"]) == pytest.approx((10000 * 150 / 400, 10000 * 250 / 400))
    assert not rows(result, "segments")


def test_a_designers_overturning_lifts_each_pier_and_presses_on_it():
    loads = record(dictamen.check(typed_wall(Mu=3000 * 150 + 500_000), CODE), 1)["loads"]
    # The centroid is 216.67 from the first end, and the piers' middles are at 50 and 300.
    inertia = (100**3 + 200**3) / 12 + 100 * 166.667**2 + 200 * 83.333**2
    couple = 500_000 * 100 * 166.667 / inertia
    assert [load["Pu"] for load in loads] == pytest.approx([3750 - couple, 3750 + couple], rel=1e-4)
    assert loads[0]["P"] == pytest.approx(3375 - couple, rel=1e-4)


def test_with_an_analysis_a_designers_forces_are_shared_as_it_shares_them():
    project = house(WINDOWS)
    for own in project["walls"]:
        own["loads"] = [TYPED]
    result = dictamen.check(project, CODE)
    told = dictamen.analyse(project, CODE).to_dict()["piers"]
    ours = [r["V"] for r in told if (r["element"], r["storey"], r["action"]) == ("F", "1", "Ex")]
    shared = [record(result, pier)["loads"][0]["Vu"] for pier in (1, 2, 3)]
    assert shared == pytest.approx([3000 * shear / sum(ours) for shear in ours])
    working = result.project.derived.working(record(result, 2)["loads"][0], "Vu")
    assert "shared as Dictamen's analysis shares it" in working.how.en


def test_a_mullion_takes_the_wind_of_the_openings_beside_it():
    project = house([(60, 270, 0, 210), (370, 270, 0, 210)], storeys=1)
    project["wind"] = {"pressure": "220 kgf/m2", "wall_pressure": "170 kgf/m2", "uplift": 0}
    project["combinations"] = [*project["combinations"], {"name": "V", "D": 0.9, "W": 1.1}]
    result = dictamen.check(project, CODE)
    by_pier = {row.pier: row.status for row in rows(result, "out_of_plane")}
    assert by_pier.keys() == {None, 2}
    assert "fail" in {row.status for row in rows(result, "out_of_plane") if row.pier == 2}
    moment = max(load["Mu_out"] for load in record(result, 2)["loads"])
    assert moment == pytest.approx(1.1 * 0.017 * (40 + 270) * 258**2 / 8)


@pytest.mark.parametrize(("apart", "is_large"), [(0, True), (8, True), (10, False)])
def test_small_openings_side_by_side_are_one_large_one(apart, is_large):
    project = house([], storeys=1)
    project["walls"][0]["openings"] = [
        {"id": f"V{n}", "offset": 60 + n * (40 + apart), "width": 40, "height": 40, "framed": False}
        for n in range(3)
    ]
    statuses = {row.status for row in rows(dictamen.check(project, CODE), "opening_frame")}
    assert statuses == ({"fail"} if is_large else set())


def test_the_full_report_lists_what_was_derived_beside_the_piers(tmp_path):
    dictamen.write_report(
        house(WINDOWS, storeys=1), CODE, path := tmp_path / "a.html", detail="full", lang="en"
    )
    assert "Derived from the building" in path.read_text("utf-8")


def test_a_finding_counts_walls_and_not_their_piers(cli, tmp_path):
    project = house(WINDOWS, storeys=1)
    del project["masonry"][0]["fm"], project["masonry"][0]["fp"]
    project["masonry"][0] |= {"Em": 48000, "Gm": 9600}
    (path := tmp_path / "house.json").write_text(json.dumps(project), encoding="utf-8")
    counts = re.findall(r"(\d+) walls", cli("check", path, "--code", CODE).out)
    assert max(map(int, counts)) == 5
