import json

import pytest

import dictamen
from dictamen.base import data
from dictamen.review.checklist import checklist_of
from dictamen.review.decide import apply_review, decide
from dictamen.review.fingerprint import data_hash
from dictamen.review.questions import (
    bundled_subjects,
    open_questions,
    permit_conditions,
    questions_of,
)
from packs_for_tests import project, write_pack
from workbench_for_tests import starter


def house():
    return json.loads((data.EXAMPLES / "merida-house.json").read_bytes())


def items(result):
    return {(item.line.citation.key, item.line.outcome.name): item for item in checklist_of(result)}


def answer(result, item, decision="accept", note=""):
    return [decide(result, target, decision, note, "Revisor") for target in item.targets]


def test_items_are_grouped_by_where_the_reviewer_looks():
    found = items(dictamen.check(house(), "ntcm-2020"))
    asked = [("9.1.j", None), ("5.2", "design_forces"), ("2.8.1.1", "prism_record")]
    assert [found[key].source for key in asked] == ["drawings", "calculation", "tests"]


def test_what_cannot_apply_is_left_out_and_can_still_be_rejected():
    project = house()
    result = dictamen.check(project, "ntcm-2020")
    frames = items(result)["3.1.11", None]
    assert frames.state == "exempt"
    rejected = apply_review(result, answer(result, frames, "reject", "Sheet 3 shows a frame"))
    assert items(rejected)["3.1.11", None].state == "rejected"
    project["storeys"][0]["column_load"] = 5000
    assert items(dictamen.check(project, "ntcm-2020"))["3.1.11", None].state == "open"


def test_a_decision_goes_stale_only_with_the_data_that_it_is_about():
    project = house()
    before = dictamen.check(project, "ntcm-2020")
    made = [made for item in checklist_of(before) if item.manual for made in answer(before, item)]
    project["masonry"][0] |= {"fp": 72, "fp_mean": 90, "mortar": {"mix": "1:0:3", "fj": 125}}
    after = items(apply_review(dictamen.check(project, "ntcm-2020"), made))
    stale = {clause for (clause, _), item in after.items() if item.state == "stale"}
    assert {"2.1.2", "2.5.1", "2.8.1.1", "9.1.d"} <= stale
    assert stale.isdisjoint({"2.6", "2.7", "5.1.3", "5.2", "9.1.j"})


def test_a_rejection_on_the_whole_building_is_lifted_by_a_new_acceptance():
    result = dictamen.check(starter(), "ntcm-2020")
    item = items(result)["2.6", None]
    (rejection,) = answer(result, item, "reject", "Accelerator")
    stored = type(rejection).from_dict(
        rejection.to_dict() | {"data_sha256": data_hash(result, item.rows)}
    )
    assert apply_review(result, [stored]).verdict == "fail"
    assert apply_review(result, [stored, *answer(result, item)]).verdict == "pass"


@pytest.mark.parametrize("decision", ["accept", "not_applicable"])
def test_what_blocks_the_verdict_is_one_item_and_needs_a_note(b1, decision):
    b1["walls"][0]["length"] = 600
    result = dictamen.check(b1, "merida")
    (item,) = (item for item in checklist_of(result) if item.line.where.kind == "wall")
    assert not item.manual
    with pytest.raises(dictamen.InputError, match="needs a note"):
        answer(result, item, decision)
    decided = apply_review(result, answer(result, item, decision, "Two panels"))
    assert [own.state for own in checklist_of(decided) if own.rows == item.rows] == ["settled"]


@pytest.mark.parametrize("name", ["merida-house", "merida-plans", "starter"])
def test_a_small_house_is_asked_twenty_questions_at_most_and_no_clause_is_lost(name):
    result = dictamen.check(data.EXAMPLES / f"{name}.json", "ntcm-2020")
    every = checklist_of(result)
    questions = questions_of(result, every)
    assert 0 < open_questions(result) <= 20
    under = [item for question in questions for item in question.items]
    assert sorted(map(id, under)) == sorted(id(item) for item in every if item.state != "exempt")
    asked = [own for own in questions if own.group not in ("blocking", "conditions")]
    assert len(asked) == open_questions(result)
    assert [own.group == "particular" for own in asked] == sorted(
        (own.group == "particular" for own in asked), reverse=True
    )


def test_a_question_stays_open_until_its_last_clause_is_decided():
    result = dictamen.check(house(), "ntcm-2020")
    (notes,) = (own for own in questions_of(result) if "notes" in own.asks.en)
    made = [made for item in notes.items for made in answer(result, item)]
    assert open_questions(apply_review(result, made[:-1])) == open_questions(result)
    assert open_questions(apply_review(result, made)) == open_questions(result) - 1


def test_a_condition_of_the_permit_is_asked_only_in_a_strict_review():
    usual, strict = (dictamen.check(house(), "ntcm-2020", strict=on) for on in (False, True))
    conditions = permit_conditions(usual)
    assert "2.6" in {item.line.citation.key for own in conditions for item in own.items}
    assert open_questions(strict) == open_questions(usual) + len(conditions)


def test_every_check_that_a_question_names_exists():
    known = {"concrete"}
    for code in ("ntcm-2020", "merida", "uady-aac"):
        pack = dictamen.load_code(code)
        program = pack.program("mks")
        known |= {check.spec.name for check in (*program.checks, *program.audit.checks)}
        known |= {f"{code}:{key}" for key in pack.catalogue}
    assert bundled_subjects().keys() - known == set()


def test_the_many_manual_checks_of_another_code_are_asked_by_chapter(tmp_path):
    checks = {f"look_{n}": {"manual": "project"} for n in range(12)}
    sound = {"check": {"thick": {"require": "t > 1"}}}
    pack = write_pack(tmp_path / "p", {"check": checks}, sound)
    result = dictamen.check(project({"thickness": 10}), pack)
    (question,) = questions_of(result)
    assert len(question.items) == 12 and "chapter 1" in question.asks.en


def test_nobody_is_asked_how_forces_were_found_that_dictamen_found_itself():
    typed = items(dictamen.check(house(), "ntcm-2020"))
    analysed = items(dictamen.check(data.EXAMPLES / "merida-plans.json", "ntcm-2020"))
    for key in (("3.2.1", None), ("5.2", "design_forces")):
        assert (typed[key].state, analysed[key].state) == ("open", "exempt")
