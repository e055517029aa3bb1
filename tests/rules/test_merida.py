"""The Mérida proposal, end to end."""

import json
from statistics import mean, stdev

import pytest

import dictamen
from dictamen.base import data


@pytest.fixture
def house():
    return json.loads((data.EXAMPLES / "merida-wind.json").read_bytes())


def values(project, wall="M1"):
    rows = dictamen.check(project, "merida").to_dict()["values"]
    return {row["name"]: row["value"] for row in rows if row["element"] == wall}


def open_rows(project):
    """Each check of the code that stands in the way of a pass."""
    rows = dictamen.check(project, "merida").to_dict()["checks"]
    rows = [row for row in rows if row["topic"] != "audit"]
    settled = ("pass", "manual", "not_applicable")
    return {(r["element"], r["topic"], r["status"]) for r in rows if r["status"] not in settled}


@pytest.mark.parametrize(
    ("example", "expected"),
    [
        ("b1", {"V_agrR": 3851, "V_fc_masonry": 8837, "V_fcR": 5918, "V_fR": 6625}),
        ("b2", {"V_agrR": 3807, "V_fc_masonry": 2099, "V_fcR": 1406, "V_fR": 2135}),
    ],
)
def test_appendix_b_with_its_slips_mended(example, expected):
    found = values(data.EXAMPLES / f"merida-{example}.json")
    expected = expected | {"c": 10.117, "F_R_flexure": 0.6, "A_T": 3000, "f_tpe": 5.7}
    assert {name: found[name] for name in expected} == pytest.approx(expected, rel=5e-4)


# Table 4.14. The block walls' heights, and the 2.55, are worked back from its analytical columns.
# unit, L, H, t, strength, P, measured, published
TESTED = [
    ("hollow_concrete_block", 110, 290, 15, 2.65, 7770, 2762, 3000),
    ("hollow_concrete_block", 152, 290, 15, 2.65, 15295, 5627, 5717),
    ("hollow_concrete_block", 234, 290, 15, 2.65, 10200, 6850, 7967),
    ("hollow_concrete_block", 234, 290, 15, 2.65, 15295, 9613, 8944),
    ("hollow_concrete_block", 146, 291, 12, 2.55, 6530, 3402, 3440),
    ("hollow_concrete_block", 146, 291, 12, 2.55, 9790, 4093, 3917),
    ("hollow_concrete_block", 228, 291, 12, 2.55, 10200, 6192, 6393),
    ("hollow_concrete_block", 228, 291, 12, 2.55, 15300, 7090, 7280),
    ("aac_block", 336, 240, 15, 3.88, 16733, 18868, 17503),
    ("aac_block", 185, 240, 15, 3.88, 9352, 8356, 8558),
    ("aac_block", 124, 240, 15, 3.88, 6231, 5073, 4910),
    ("aac_block", 91, 240, 15, 3.88, 5105, 3173, 3021),
]


def test_the_twelve_tested_walls(b1):
    ratios = []
    for unit, L, H, t, strength, P, measured, published in TESTED:
        b1["masonry"] = [{"id": "B15", "unit": unit, "ft" if "aac" in unit else "vm": strength}]
        b1["walls"][0] |= {"length": L, "height": H, "thickness": t, "loads": [{"P": P}]}
        found = values(b1)["V_agr"]
        assert found == pytest.approx(published, rel=0.011 if L == 110 else 0.005)
        ratios.append(found / measured)
    assert (round(mean(ratios), 2), round(stdev(ratios) / mean(ratios), 2)) == (1.01, 0.07)


def test_a_complete_house_passes(cli):
    run = cli("check", data.EXAMPLES / "merida-wind.json", "--code", "merida", "--json")
    assert (run.code, run.json["verdict"]) == (0, "pass")


def test_the_cracking_pressure_of_a_panel(house):
    # Johansen's plate on four simple edges, with the height stretched to make it isotropic.
    ratio = 185 / (260 * 2.4**0.5)
    alpha = ((3 + ratio**2) ** 0.5 - ratio) ** 2 / 24
    assert values(house)["W_agr"] == pytest.approx(2.4 * 15**2 / 6 / (alpha * 185**2))


@pytest.mark.parametrize(
    ("wall", "changes", "expected"),
    [
        (0, {"wind_pressure": "250 kgf/m2"}, {("out_of_plane_cracking", "fail")}),
        (0, {"wind_pressure": None}, {("out_of_plane_cracking", "missing_data")}),
        (1, {"out_of_plane_strength": None}, {("out_of_plane_cracking", "fail")}),
        (1, {"wind_pressure": "401 kgf/m2"}, {("out_of_plane", "fail")}),
        (
            1,
            {"out_of_plane_strength": 400},
            {("out_of_plane", "out_of_scope"), ("out_of_plane_cracking", "fail")},
        ),
        (
            0,
            {"wind_pressure": "250 kgf/m2", "out_of_plane_strength": "400 kgf/m2"},
            {("out_of_plane", "out_of_scope"), ("out_of_plane_cracking", "fail")},
        ),
        (2, {"wind_pressure": "250 kgf/m2"}, {("out_of_plane_cracking", "fail")}),
        (2, {"openings": [{"width": 30, "height": 30}]}, set()),
        (
            2,
            {"openings": [{"width": 100, "height": 100, "framed": False}]},
            {("opening_frame", "fail"), ("scope", "out_of_scope")},
        ),
        (2, {"loads": [{"P": 6000, "Pu": 8400, "Vu": 5500, "Mu": 0}]}, {("shear", "fail")}),
    ],
)
def test_a_change_is_caught_by_its_check(house, wall, changes, expected):
    changed = house["walls"][wall] | changes
    house["walls"][wall] = {key: value for key, value in changed.items() if value is not None}
    assert open_rows(house) == {(changed["id"], *row) for row in expected}


def test_a_declared_strength_is_not_accepted_without_the_data_for_its_limits(house):
    del house["masonry"][0]["fan"]
    assert open_rows(house) == {("M2", "precondition", "missing_data")}


def test_a_thickness_that_was_not_tested_needs_test_values(house):
    house["walls"] = [house["walls"][0] | {"thickness": 20}]
    for tie in house["ties"]:
        tie |= {"width": 20, "depth": 20, "bars": "4#4"}
    untested = {("M1", topic, "out_of_scope") for topic in ("shear", "out_of_plane_cracking")}
    assert open_rows(house) == untested
    house["masonry"][0] |= {"vm": 2, "ft_vertical": 1, "ft_horizontal": 2.4}
    assert open_rows(house) == set()


def test_walls_of_aerated_concrete_pass():
    assert open_rows(data.EXAMPLES / "aac-house.json") == set()


def specimens(name, **lots):
    return [
        {"property": name, "value": specimen, "lot": lot} for lot in lots for specimen in lots[lot]
    ]


def test_specimens_stand_in_place_of_a_declared_strength(house):
    plants = {"A": [55, 58, 61, 57], "B": [70, 62, 66]}
    del house["masonry"][0]["fp"]
    house["masonry"][0]["specimens"] = specimens("fp", **plants)
    expected = mean(mean(lot) - 1.645 * stdev(lot) for lot in plants.values())
    assert values(house)["f_m"] == pytest.approx(3 * expected**0.5)
    assert open_rows(house) == set()


def test_weak_specimens_are_not_hidden_by_a_declared_strength(house):
    house["masonry"][0]["specimens"] = specimens("fp", A=[44, 50, 47])
    assert ("M1", "unit_strength", "fail") in open_rows(house)


def test_a_plant_with_one_specimen_gives_no_strength(house):
    house["masonry"][0]["specimens"] = specimens("vm", A=[2.6, 2.8], B=[1.1])
    assert open_rows(house) == {(wall, "shear", "out_of_scope") for wall in ("M1", "M2", "M3")}


@pytest.mark.parametrize(
    ("declared", "topic", "status"),
    [
        ({"damage": "severe"}, "scope", "out_of_scope"),
        ({"point_loads": [{"id": "V", "Pu": 30000, "length": 10, "width": 10}]}, "bearing", "fail"),
        ({"beam": {"span": 400}}, "beam_end_stress", "missing_data"),
    ],
)
def test_what_the_proposal_does_not_treat_never_passes_unchecked(house, declared, topic, status):
    house["walls"][0] |= declared
    found = open_rows(house)
    assert ("M1", topic, status) in found
    assert {(wall, own) for wall, _, own in found} == {("M1", status)}


def test_example_b2_does_not_pass_by_leaving_out_its_total_height():
    project = json.loads((data.EXAMPLES / "merida-b2.json").read_bytes())
    assert ("M1", "scope", "out_of_scope") not in open_rows(project)
    del project["walls"][0]["total_height"]
    assert ("M1", "scope", "out_of_scope") in open_rows(project)
