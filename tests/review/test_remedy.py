import json
import math

import pytest

import dictamen
from dictamen.base import data
from dictamen.report.remedies import advice_for, caveats, remedy_text
from dictamen.review.findings import findings_of
from dictamen.review.remedy import find_remedies
from dictamen.review.remedy_plan import plan_remedies
from packs_for_tests import project, write_pack
from workbench_for_tests import starter


def example(name):
    return json.loads((data.EXAMPLES / f"{name}.json").read_bytes())


def sizes(remedy):
    return {change.lever.path: change.option.value for change in remedy.changes}


def options(result, topic, element="M1"):
    (found,) = (
        remedies
        for failure, remedies in find_remedies(result).items()
        if (failure.outcome.topic, failure.where.element) == (topic, element)
    )
    return {remedy.changes[0].lever.path: remedy for remedy in found}


def planned(house, code):
    """The plan, and each failing check's part of it."""
    result = dictamen.check(house, code)
    plan = plan_remedies(result, findings_of(result))
    return plan, {
        found.worst.outcome.name: advice_for(plan, found, result) for found in plan.unmended
    }


def sentences(house, code):
    return {
        name: [step.text.en for step in own.steps] for name, own in planned(house, code)[1].items()
    }


def broken(house, code):
    return [caveat.en for caveat in caveats(planned(house, code)[0].breaks)]


def test_each_input_gets_its_least_round_value_for_the_worst_case(tmp_path):
    strength = {
        "define": {"V": {"unit": "force", "value": "f_m*L*t", "valid": [{"when": "t <= 14"}]}}
    }
    checks = {"check": {"shear": {"require": "V_u <= V"}, "short": {"require": "L <= 150"}}}
    wall = {"masonry": "B", "length": 100, "thickness": 10, "loads": [{"Vu": 2500}, {"Vu": 3333}]}
    house = project(wall, wall | {"length": 140}, masonry=[{"id": "B", "fm": 2}])
    result = dictamen.check(house, write_pack(tmp_path / "p", strength, checks))
    found = options(result, "shear")
    # 3333 / (2 × 10) and 3333 / (100 × 10), rounded up. A thickness of 16.7 is out of range.
    assert list(map(sizes, found.values())) == [{"masonry.fm": 3.4}, {"length": 170}]
    assert [move.topic for move in found["length"].breaks] == ["short"]
    assert found["masonry.fm"].breaks == ()
    assert sizes(options(result, "shear", "M2")["thickness"]) == {"thickness": 12}
    assert house["masonry"] == [{"id": "B", "fm": 2}]


def test_two_inputs_change_where_neither_would_do_alone(tmp_path):
    remedies = [{"field": "length", "step": "50 cm"}, {"field": "thickness", "sizes": [12, 15, 20]}]
    check = {"check": {"stout": {"require": "L >= 180 and t >= 14"}}}
    pack = write_pack(tmp_path / "p", check, remedies=remedies)
    result = dictamen.check(project({"length": 100, "thickness": 10}), pack)
    assert list(map(sizes, options(result, "stout").values())) == [{"length": 200, "thickness": 15}]


def test_a_remedy_holds_when_the_project_is_checked_again(b1):
    b1["walls"][0]["loads"][0] |= {"Vu": 4200, "Mu": 2_200_000}
    result = dictamen.check(b1, "merida")
    assert sizes(options(result, "flexure")["tie_column.bars"]) == {"tie_column.bars": "2#3+2#4"}
    found = options(result, "shear")
    assert "thickness" not in found  # The next block, 20 cm, has no tabulated v'm.
    least = sizes(found["length"])["length"]
    for length, status in [(least, "pass"), (least - 10, "fail")]:
        b1["walls"][0]["length"] = length
        rows = dictamen.check(b1, "merida").checks
        assert [row.status for row in rows if row.topic == "shear"] == [status]


def test_a_masonry_gets_its_remedy_once_and_a_thicker_wall_brings_its_ties():
    found = sentences(example("merida-house"), "ntcm-2020")
    # Table 2.1.2 asks a mean of 90 kgf/cm² of a block, and 2.5.3 a mortar of 75 and of six parts.
    assert found["unit_mean_strength"] == [
        "Increase the unit's mean strength from 72 to 90 kgf/cm²."
    ]
    assert found["mortar_strength"] == ["Increase the mortar's strength from 22 to 75 kgf/cm²."]
    assert found["mortar_cement"] == ["Change the mortar's mix from 1:2:7 to 1:0.5:4.5."]
    result = dictamen.check(example("merida-house"), "ntcm-2020")
    thicker = remedy_text(options(result, "shear", "X1")["thickness"]).en
    assert "thickness from 15 to 20 cm" in thicker
    # 0.2 × 200 / 4200 × 20 × 20 = 3.81 cm², which 4#3 (2.85) lacks and 2#3+2#4 (3.96) has.
    assert "tie column: width 20 cm, depth 20 cm, bars 2#3+2#4" in thicker
    assert "fail" not in thicker


def test_detailing_limits_have_remedies_in_sizes_that_are_built():
    house = starter()
    house["ties"][0] |= {"stirrups": "#2@25"}
    house["walls"][1] |= {"length": 465, "tie_column_spacing": 450}
    ways = [way for own in sentences(house, "ntcm-2020").values() for way in own]
    assert "Change the tie column's stirrups from #2@25 to #2@20." in ways
    # 1.5 H is 375 cm.
    assert "Reduce the spacing of the tie columns from 450 to 370 cm." in ways


def test_horizontal_steel_is_added_in_whole_courses_within_its_limits():
    house = example("mexico-city-building")
    wall = next(wall for wall in house["walls"] if "horizontal_steel" in wall)
    del wall["horizontal_steel"]
    for case in wall["loads"]:
        case["Vu"] *= 1.5
    masonry = next(masonry for masonry in house["masonry"] if masonry["id"] == wall["masonry"])
    result = dictamen.check(house, "ntcm-2020")
    (remedy,) = (
        remedy
        for failure, remedies in find_remedies(result).items()
        for remedy in remedies
        if failure.outcome.topic == "shear" and "horizontal_steel" in sizes(remedy)
    )
    steel = sizes(remedy)["horizontal_steel"]
    courses = steel["spacing"] / (masonry["unit_height"] + masonry["joint"])
    assert courses == pytest.approx(round(courses)) and courses <= 6
    assert steel["area"] * steel["fy"] / (steel["spacing"] * wall["thickness"]) >= 3
    wall["horizontal_steel"] = steel
    assert dictamen.check(house, "ntcm-2020").counts["fail"] == 0


def test_a_reinforced_wall_in_flexure_is_offered_larger_end_bars():
    house = example("every-element")
    wall = next(wall for wall in house["walls"] if wall["id"] == "R1")
    # M_R is 0.8 × 2 × 4200 × 260 A + 0.3 × 12600 × 280: 3.54e6 with 2#3, and 4.52e6 with 1#5.
    wall["loads"][0]["Mu"] = 4_000_000
    found = options(dictamen.check(house, "ntcm-2020"), "flexure", "R1")
    # The laps that the project declares are too short for a No. 5, so the next size is offered.
    assert sizes(found["end_steel.bars"]) == {"end_steel.bars": "2#4"}


def test_explain_gives_the_remedy_and_never_says_that_there_is_none(cli, b1, tmp_path):
    words = ["--code", "merida", "M1", "V_R"]
    assert (
        "length from 200 to 210 cm" in cli("explain", data.EXAMPLES / "merida-b2.json", *words).out
    )
    b1["walls"][0]["loads"][0]["Vu"] = 900_000
    (tmp_path / "p.json").write_text(json.dumps(b1), "utf-8")
    assert "provides what is required" in cli("explain", tmp_path / "p.json", *words).out
    assert (
        cli("explain", tmp_path / "p.json", *words, "--json").json["remedies"][0]["options"] == []
    )


@pytest.mark.parametrize(("wall", "least"), [("M1", 49.4), ("M2", 45.4), ("C2", 111.2)])
def test_the_least_thicknesses_of_the_uruguayan_example(wall, least):
    house = example("uy-worked-example")
    for record in house["lateral_walls"]:
        record["thickness"] = 30 if record["type"] == "freestanding" else record["thickness"]
    needed = [
        sizes(remedy)["thickness"]
        for failure, remedies in find_remedies(dictamen.check(house, "uy-lateral")).items()
        for remedy in remedies
        if failure.where.element == wall and "thickness" in sizes(remedy)
    ]
    assert max(needed) == math.ceil(least)


def test_the_report_gives_the_remedy(cli, tmp_path):
    cli("report", data.EXAMPLES / "merida-b2.json", "--code", "merida", "-o", tmp_path / "r.md")
    assert "length from 200 to 210 cm" in (tmp_path / "r.md").read_text("utf-8")


def test_a_remedy_that_mends_only_some_walls_says_so(tmp_path):
    remedies = [{"field": "thickness", "sizes": [12, 15]}]
    pack = write_pack(
        tmp_path / "p", {"check": {"slim": {"require": "L <= 10*t"}}}, remedies=remedies
    )
    house = project({"length": 110, "thickness": 10}, {"length": 400, "thickness": 10})
    advice = planned(house, pack)[1]["slim"]
    ((text, places),) = advice.steps
    assert (text.en, places) == ("Increase thickness from 10 to 12 cm.", (("wall", "M1", "1"),))
    assert not advice.mended


LONGER = [{"field": "length", "step": "50 cm"}]


def test_a_new_failure_is_told_though_it_shares_the_topic_of_the_one_that_is_mended(tmp_path):
    checks = {
        "least": {"require": "L >= 200", "topic": "size"},
        "most": {"require": "L <= 15*t", "topic": "size"},
    }
    pack = write_pack(tmp_path / "p", {"check": checks}, remedies=LONGER)
    house = project({"length": 100, "thickness": 10})
    assert sentences(house, pack)["least"] == ["Increase length from 100 to 200 cm."]
    assert broken(house, pack) == ["It would then fail §1."]


def test_a_remedy_tells_what_it_makes_another_wall_fail(tmp_path):
    total = {"element": "storey", "define": {"L_all": "total(walls, L)"}}
    rules = ({"check": {"long": {"require": "L >= 200"}}}, total)
    share = {"check": {"share": {"require": "L >= 0.2*L_all or t < 15"}}}
    pack = write_pack(tmp_path / "p", *rules, share, remedies=LONGER)
    # M2 has 200 of 950 cm, and would have 200 of 1,050.
    walls = ((100, 10), (200, 15), (650, 15))
    house = project(*({"length": length, "thickness": thick} for length, thick in walls))
    assert sentences(house, pack)["long"] == ["Increase length from 100 to 200 cm."]
    assert broken(house, pack) == ["It would then fail §3."]


def sharing_pack(folder, *checks, remedies):
    """Each wall sees the length and the thickness of all the walls together."""
    sums = {"L_all": "total(walls, L)", "t_all": "total(walls, t)"}
    return write_pack(folder, {"element": "storey", "define": sums}, *checks, remedies=remedies)


def test_one_walls_remedy_does_not_count_on_a_change_to_another(tmp_path):
    check = {"check": {"enough": {"require": "L >= 200 and L_all >= 400"}}}
    pack = sharing_pack(tmp_path / "p", check, remedies=LONGER)
    result = dictamen.check(project({"length": 100}, {"length": 100}), pack)
    # Both at 200 cm would do. Alone, M1 has to make up 400 cm with the 100 of M2.
    assert sizes(options(result, "enough")["length"]) == {"length": 300}


def test_sizes_that_are_stated_together_were_checked_together(tmp_path):
    remedies = [*LONGER, {"field": "thickness", "sizes": [15]}]
    stout = {"check": {"stout": {"require": "L >= 200 and t >= 15"}}}
    most = {"element": "storey", "check": {"most": {"require": "L_all <= 350"}}}
    pack = sharing_pack(tmp_path / "p", stout, most, remedies=remedies)
    house = project({"length": 100, "thickness": 15}, {"length": 100, "thickness": 10})
    # M1 needs one change and M2 two. Either leaves 300 cm of wall, and both 400.
    assert sentences(house, pack)["stout"] == [
        "Increase length from 100 to 200 cm.",
        "Increase thickness from 10 to 15 cm, and with it take length to 200 cm.",
    ]
    assert broken(house, pack) == ["It would then fail §3."]


@pytest.mark.parametrize(("length", "others"), [(130, ["height from 200 to 300"]), (900, [])])
def test_another_way_is_offered_only_if_it_mends_every_wall(tmp_path, length, others):
    remedies = [{"field": "thickness", "sizes": [15]}, {"field": "height", "sizes": [300]}]
    check = {"check": {"slim": {"require": "L <= t*H/20"}}}
    pack = write_pack(tmp_path / "p", check, remedies=remedies)
    wall = {"thickness": 10, "height": 200}
    house = project(wall | {"length": 110}, wall | {"length": length})
    offered = planned(house, pack)[1]["slim"].alternatives
    assert len(offered) == len(others)
    assert all(words in way.en for words, way in zip(others, offered, strict=True))


def test_two_findings_never_ask_two_sizes_of_one_input():
    # A design strength of 60 needs a mean of 75, and table 2.1.2 asks a mean of 90.
    said = " ".join(
        way for own in sentences(example("merida-house"), "ntcm-2020").values() for way in own
    )
    assert "mean strength from 72 to 90" in said and "mean strength to 75" not in said


def test_a_house_passes_once_all_the_changes_of_its_plan_are_typed_in():
    house = example("merida-house")
    plan, advice = planned(house, "ntcm-2020")
    assert all(own.mended for own in advice.values()) and len(plan.changes) > 4
    for slot, own in plan.changes.items():
        *holders, name = slot.path.split(".")
        if slot.record:
            record, holders = house["masonry"][0], holders[1:]
        else:
            (record,) = (w for w in house["walls"] if (w["id"], w["storey"]) == slot.place[1:])
        for holder in holders:
            record = record[holder]
        record[name] = own.change.option.value
    assert dictamen.check(house, "ntcm-2020").counts["fail"] == 0


def test_a_wall_weak_in_shear_gets_steel_before_a_stronger_masonry():
    house = example("mexico-city-building")
    wall = next(wall for wall in house["walls"] if "horizontal_steel" in wall)
    del wall["horizontal_steel"]
    for case in wall["loads"]:
        case["Vu"] *= 1.5
    plan, advice = planned(house, "ntcm-2020")
    assert [slot.path for slot in plan.changes] == ["horizontal_steel"] and advice["shear"].mended
    assert any("welded wire mesh" in way.en for way in advice["shear"].alternatives)
