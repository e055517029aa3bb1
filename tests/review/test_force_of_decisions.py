"""What keeps a decision in force, and what cannot lift a rejection."""

import json
from dataclasses import replace

import pytest

import dictamen
from dictamen.base import data
from dictamen.building.completion import DERIVED
from dictamen.evaluate.result import evaluate
from dictamen.evaluate.rulings import Target
from dictamen.review.checklist import checklist_of
from dictamen.review.decide import apply_review, decide, target_of
from dictamen.review.store import add_decisions, read_review
from packs_for_tests import project, write_pack

MESH = {
    "inputs": {"mesh": "horizontal_steel"},
    "check": {
        "long": {"require": "L >= 100"},
        "anchored": {"manual": "element", "applies": "given(mesh) and L > 150"},
    },
}
STEEL = {"horizontal_steel": {"area": 0.25, "spacing": 40}}


@pytest.fixture
def plans():
    return json.loads((data.EXAMPLES / "merida-plans.json").read_bytes())


def made(result, target, decision):
    return decide(result, target, decision, "Visto", "Revisor")


def on(result, check, decision):
    row = next(row for row in result.checks if row.outcome.name == check)
    return made(result, target_of(result, row), decision)


def with_loads_times(result, factor):
    """The same filed project, as another solver would have completed it."""
    walls = [
        wall | {"loads": [load | {"Vu": load["Vu"] * factor + 1e-9} for load in wall["loads"]]}
        if "loads" in wall
        else wall
        for wall in result.project.data["walls"]
    ]
    completed = replace(result.project, data=result.project.data | {"walls": walls})
    return evaluate(completed, result.code)


def test_a_decision_outlasts_another_solver_but_not_other_loads_or_data(plans, tmp_path):
    result = dictamen.check(plans, "merida")
    add_decisions(tmp_path / "review.json", [(on(result, "sheltered", "accept"), None)])
    (decision,) = read_review(tmp_path / "review.json")

    def changed(later):
        return apply_review(later, [decision]).review[0].changed

    assert changed(with_loads_times(result, 1 + 1e-4)) == ()
    assert changed(with_loads_times(result, 1.02)) == ("data",)
    name = (decision.target.element, decision.target.storey)
    wall = next(wall for wall in plans["walls"] if (wall["id"], wall["storey"]) == name)
    wall["finish"] = "60.01 kgf/m2"
    assert changed(dictamen.check(plans, "merida")) == ("data",)


def typed(result):
    """The same house with the analysis's values typed in, and with no slabs."""
    whole = result.project.data
    ends = ("x1", "y1", "x2", "y2", DERIVED)
    lists = {
        name: [{key: own[key] for key in own if key not in ends} for own in whole[name]]
        for name in ("walls", "storeys")
    }
    kept = ("format", "name", "units", "building", "masonry", "ties")
    return {name: whole[name] for name in kept if name in whole} | lists


@pytest.mark.parametrize("has_basis", [True, False])
def test_leaving_out_the_slabs_does_not_lift_a_rejection_of_the_model(plans, has_basis):
    first = dictamen.check(plans, "merida")
    rejection = on(first, "model_as_drawn", "reject")
    rejection = rejection if has_basis else replace(rejection, basis=None)
    second = dictamen.check(typed(first), "merida")
    assert "model_as_drawn" not in {outcome.name for outcome in second.outcomes}
    (ruling,) = apply_review(second, [rejection]).review
    assert ruling.reopens


@pytest.fixture
def rejected(tmp_path):
    """A wall's anchorage is rejected. Gives the verdict on another wall, after more decisions."""
    pack = write_pack(tmp_path / "pack", MESH)
    rejection = on(dictamen.check(project({"length": 200} | STEEL), pack), "anchored", "reject")
    return lambda wall, *later: apply_review(
        dictamen.check(project(wall), pack), [rejection, *later]
    )


def test_mending_lifts_a_rejection_and_leaving_data_out_does_not(rejected):
    assert rejected({"length": 200} | STEEL).verdict == "fail"
    assert rejected({"length": 140} | STEEL).verdict == "pass"
    assert rejected({"length": 200}).verdict == "incomplete"


@pytest.mark.parametrize(("answer", "verdict"), [("accept", "pass"), ("reject", "fail")])
def test_the_reviewer_decides_again_what_was_left_out(rejected, answer, verdict):
    without = rejected({"length": 200})
    (item,) = (item for item in checklist_of(without) if item.pending)
    answers = [made(without, target, answer) for target in item.targets]
    assert rejected({"length": 200}, *answers).verdict == verdict
    assert rejected({"length": 200}, answers[0]).verdict == verdict
    assert rejected({"length": 200} | STEEL, *answers).verdict == "fail"


def test_the_rejections_beside_a_project_hold_when_its_data_are_left_out(rejected, tmp_path, cli):
    (ruling,) = rejected({"length": 200} | STEEL).review
    add_decisions(tmp_path / "casa.review.json", [(ruling.decision, None)])
    (house := tmp_path / "casa.json").write_text(json.dumps(project({"length": 200})), "utf-8")
    assert cli("check", house, "--code", tmp_path / "pack").code == 3
    for detail in ("summary", "governing"):
        dictamen.write_report(house, tmp_path / "pack", tmp_path / "r.md", detail=detail, lang="en")
        assert "Visto" in (tmp_path / "r.md").read_text("utf-8")


def test_a_code_and_its_amendments_share_their_decisions(tmp_path):
    base = write_pack(tmp_path / "base", MESH)
    local = write_pack(tmp_path / "local", extends="../base")
    other = write_pack(tmp_path / "other", MESH)
    house = project({"length": 200} | STEEL)
    results = {pack.name: dictamen.check(house, pack) for pack in (base, local, other)}
    for code in ("base", "local"):
        rejection = made(results[code], Target(code, "1", "anchored"), "reject")
        verdicts = [apply_review(result, [rejection]).verdict for result in results.values()]
        assert verdicts == ["fail", "fail", "pass"]
