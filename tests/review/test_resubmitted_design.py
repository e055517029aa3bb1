"""A decision must not settle what its reviewer never saw."""

import json
from dataclasses import replace

import pytest

import dictamen
from dictamen.base import data
from dictamen.evaluate.rulings import Target
from dictamen.review.checklist import checklist_of
from dictamen.review.decide import apply_review, decide
from dictamen.review.fingerprint import subject_hash
from packs_for_tests import project, write_pack

LONG = {"check": {"long": {"require": "L >= 100"}}}


@pytest.fixture
def plans():
    return json.loads((data.EXAMPLES / "merida-plans.json").read_bytes())


def accept(result, target):
    return decide(result, target, "accept", "Visto", "Revisor")


def accept_all(result):
    return [accept(result, target) for item in checklist_of(result) for target in item.targets]


def states(house, made):
    result = apply_review(dictamen.check(house, "merida"), made)
    return {item.line.outcome.name: item.state for item in checklist_of(result)}


def with_overlap(plans, x):
    """Typed forces, and a slab that lies over the others, which is a fault of the model."""
    done = dictamen.check(plans, "merida").project.data
    typed = ("loads", "support", "outdoors", "wind_pressure", "live_to_dead", "total_height")
    walls = [
        wall | {name: own[name] for name in typed if name in own}
        for wall, own in zip(plans["walls"], done["walls"], strict=True)
    ]
    storeys = [{key: own[key] for key in own.keys() - {"derived"}} for own in done["storeys"]]
    slabs = [*plans["slabs"], plans["slabs"][0] | {"id": "X", "x1": x, "x2": x + 300}]
    return (
        plans
        | {"building": done["building"], "storeys": storeys}
        | {
            "walls": walls,
            "slabs": slabs,
        }
    )


@pytest.mark.parametrize(
    ("listing", "change", "name"),
    [
        ("slabs", {"dead": "300 kgf/m2"}, "model_as_drawn"),
        ("combinations", {"D": 1.2}, "model_as_drawn"),
        ("walls", {"finish": "30 kgf/m2"}, "model_as_drawn"),
        ("beams", {"depth": 20}, "concrete_members"),
        ("walls", {"thickness": 20}, "earthquake_across"),
    ],
)
def test_what_was_confirmed_of_a_plan_lapses_with_it(plans, listing, change, name):
    made = accept_all(dictamen.check(plans, "merida"))
    plans[listing][0] |= change
    after = states(plans, made)
    assert (after[name], after["bar_details"]) == ("stale", "settled")


def test_a_plan_is_the_same_in_another_order_and_with_other_words(plans):
    made = accept_all(dictamen.check(plans, "merida"))
    plans["slabs"].reverse()
    plans |= {"name": "Reingreso", "description": "Segunda entrega"}
    assert states(plans, made)["model_as_drawn"] == "settled"


def test_a_stored_confirmation_of_a_plan_stays_in_force(plans):
    result = dictamen.check(plans, "merida")
    (item,) = (i for i in checklist_of(result) if i.line.outcome.name == "model_as_drawn")
    stored = replace(accept(result, *item.targets), data_sha256=subject_hash(result, item.rows))
    assert states(plans, [stored])["model_as_drawn"] == "settled"


def test_accepting_a_building_that_cannot_be_analysed_does_not_cover_other_forces(plans):
    house = with_overlap(plans, 50)
    made = accept_all(dictamen.check(house, "merida"))
    assert apply_review(dictamen.check(house, "merida"), made).verdict == "pass"
    for load in house["walls"][0]["loads"]:
        load["Vu"] *= 0.9
    assert apply_review(dictamen.check(house, "merida"), made).verdict == "incomplete"


def test_accepting_one_fault_by_its_clause_does_not_cover_the_next(plans):
    first = dictamen.check(with_overlap(plans, 50), "merida")
    made = [accept(first, Target("merida", "audit:D.7.1"))]
    others = [own for own in accept_all(first) if own.target.clause != "audit:D.7.1"]
    assert apply_review(first, made + others).verdict == "pass"
    second = dictamen.check(with_overlap(plans, 100), "merida")
    others = [own for own in accept_all(second) if own.target.clause != "audit:D.7.1"]
    assert apply_review(second, made + others).verdict == "incomplete"


def test_a_preset_is_confirmed_on_its_own_storey(plans):
    def laid(*presets):
        loads = ("dead", "live", "live_instant")
        slabs = [
            {name: value for name, value in slab.items() if name not in loads}
            | {"id": slab["id"][1], "preset": preset, "dead": "400 kgf/m2"}
            for slab, preset in zip(plans["slabs"], presets, strict=True)
        ]
        return dictamen.check(plans | {"slabs": slabs}, "merida")

    first = laid("dwelling", "dwelling", "flat_roof", "flat_roof")
    made = [accept(first, Target("merida", "audit:D.8"))]
    swapped = laid("flat_roof", "flat_roof", "dwelling", "dwelling")
    assert [ruling.state for ruling in apply_review(swapped, made).review] == ["stale"]


def test_renumbering_the_walls_does_not_lift_a_rejection(tmp_path):
    tall = {"check": {"drawn": {"manual": "element", "applies": "H > 300"}}}
    pack = write_pack(tmp_path / "p", tall, LONG)
    low, high = {"height": 250, "length": 200}, {"height": 400, "length": 200}

    def on(name):
        return Target("p", "1", "drawn", "wall", name, "1")

    first = dictamen.check(project(high, low, high), pack)
    made = [accept(first, on("M3")), decide(first, on("M1"), "reject", "Sin dala", "Revisor")]
    assert apply_review(dictamen.check(project(low, low, high), pack), made).verdict == "pass"
    renumbered = dictamen.check(project(low, high, high), pack)
    assert apply_review(renumbered, made).verdict == "incomplete"
    assert apply_review(renumbered, [*made, accept(renumbered, on("M2"))]).verdict == "pass"


def test_accepting_a_wall_with_no_rule_does_not_confirm_the_concrete_ones(tmp_path):
    confined = {"check": {"long": {"require": "L >= 100", "applies": 'system == "confined"'}}}
    systems = ("confined", "unreinforced", "concrete")
    house = project(*({"system": system, "length": 200} for system in systems))
    result = dictamen.check(house, write_pack(tmp_path / "p", confined), strict=True)
    uncovered, _ = checklist_of(result)
    after = apply_review(result, [accept(result, target) for target in uncovered.targets])
    assert [item.state for item in checklist_of(after)] == ["settled", "open"]
    assert after.verdict == "incomplete"
    stored = [decide(result, Target("p", ""), "reject", "Sin regla", "Revisor")]
    rejected, _ = checklist_of(apply_review(result, stored))
    stored += (accept(result, target) for target in rejected.targets)
    assert not apply_review(result, stored).rejected
