"""A reviewer's decisions, and a resubmission."""

import copy
import json
from concurrent.futures import ThreadPoolExecutor

import pytest

import dictamen
from dictamen.base.validation import bundled_validator
from dictamen.evaluate.rulings import Target
from dictamen.review.changes import find_changes
from dictamen.review.decide import decide, target_of
from dictamen.review.store import ReviewConflict, add_decisions, read_review
from packs_for_tests import LABEL, project, write_pack


def rules(limit=300):
    return [
        {"check": {"tall": {"require": f"H <= {limit}", "otherwise": "out_of_scope"}}},
        {"check": {"long": {"require": "L >= 100"}}},
        {"check": {"drawn": {"manual": "project"}}},
    ]


def wall(name, clause="1"):
    return Target("p", clause, None, "wall", name, "1")


DRAWN = Target("p", "3")


@pytest.fixture
def desk(tmp_path):
    tall = {"height": 400, "length": 200, "masonry": "B"}

    class Desk:
        pack = write_pack(tmp_path / "p", *rules())
        file = tmp_path / "casa.review.json"
        house = project(tall, tall, masonry=[{"id": "B", "fm": 20}])

        def record(self, target, decision, replaces=None):
            made = decide(
                dictamen.check(self.house, self.pack), target, decision, "Visto", "Revisor"
            )
            add_decisions(self.file, [(made, replaces)])
            return made.id

        def check(self, **options):
            return dictamen.check(self.house, self.pack, review=self.file, **options)

        def states(self):
            return [(ruling.state, *ruling.changed) for ruling in self.check().review]

    return Desk()


def test_accepting_every_open_row_settles_the_verdict(desk):
    desk.record(wall("M1"), "accept")
    assert desk.check().verdict == "incomplete"
    desk.record(wall("M2"), "not_applicable")
    assert (desk.check().verdict, desk.check(strict=True).verdict) == ("pass", "incomplete")
    desk.record(DRAWN, "accept")
    assert desk.check(strict=True).verdict == "pass"
    assert bundled_validator("result").problems(desk.check().to_dict()) == []


def test_a_rejection_fails_until_it_is_superseded(desk):
    desk.record(Target("p", "1"), "accept")
    rejection = desk.record(DRAWN, "reject")
    assert desk.check().verdict == "fail"
    desk.record(DRAWN, "accept", rejection)
    assert desk.check().verdict == "pass"
    assert desk.states() == [("standing",), ("superseded",), ("standing",)]


def test_no_decision_passes_a_computed_failure(desk):
    desk.record(Target("p", "1"), "accept")
    desk.house["walls"][0]["length"] = 50
    with pytest.raises(dictamen.InputError, match="nothing to decide"):
        desk.record(wall("M1", "2"), "accept")
    desk.record(wall("M1", "2"), "observation")
    # An observation has the failing row's own hashes, so this is the best forgery there is.
    desk.file.write_text(desk.file.read_text("utf-8").replace("observation", "accept"), "utf-8")
    assert desk.check().verdict == "fail"
    assert desk.states()[-1] == ("stale", "status")


def test_only_the_decisions_whose_data_changed_go_stale(desk):
    for target in (wall("M1"), wall("M2"), DRAWN):
        desk.record(target, "accept")
    desk.house["walls"].reverse()
    assert desk.states() == [("standing",)] * 3
    desk.house["walls"][0]["height"] = 450
    assert desk.states() == [("standing",), ("stale", "data"), ("standing",)]
    assert desk.check().verdict == "incomplete"
    desk.house["masonry"][0]["fm"] = 15
    assert desk.states()[2] == ("stale", "data")


@pytest.mark.parametrize("element", ["wall", "project"])
def test_accepting_what_a_code_leaves_out_does_not_cover_heavier_loads(desk, element):
    gate = {"covered": {"require": "1 > 2", "otherwise": "out_of_scope"}}
    write_pack(desk.pack, {"element": element, "check": gate}, rules()[1])
    desk.house["walls"][0]["loads"] = [{"case": "C1", "Vu": 1000}]
    desk.record(Target("p", "1"), "accept")
    assert desk.check().verdict == "pass"
    desk.house["walls"][0]["loads"][0]["Vu"] = 90_000
    assert (desk.check().verdict, desk.states()) == ("incomplete", [("stale", "data")])


def test_a_formula_out_of_range_is_tied_only_to_what_it_reads(desk):
    ranged = {"require": "H <= 500", "valid": [{"when": "H <= 300", "label": LABEL}]}
    write_pack(desk.pack, {"check": {"tall": ranged}}, rules()[1])
    desk.record(wall("M1"), "accept")
    desk.house["walls"][0]["length"] = 250
    assert desk.states() == [("standing",)]
    desk.house["walls"][0]["height"] = 450
    assert desk.states() == [("stale", "data")]


def test_a_manual_clause_is_tied_to_the_values_that_it_names(desk):
    write_pack(desk.pack, {"check": {"analysed": {"manual": "project", "beside": ["V_u"]}}})
    desk.house["walls"][0]["loads"] = [{"case": "C1", "Vu": 9000}]
    desk.record(Target("p", "1"), "accept")
    desk.house["walls"][0]["height"] = 300
    assert desk.states() == [("standing",)]
    desk.house["walls"][0]["loads"][0]["Vu"] = 3000
    assert desk.states() == [("stale", "data")]


def test_a_manual_clause_is_listed_even_if_what_it_names_is_absent(tmp_path):
    listed = {"listed": {"manual": "project", "beside": ["w"]}}
    code = write_pack(tmp_path / "p", {"inputs": {"w": "openings.width"}, "check": listed})
    assert dictamen.check(project({"openings": []}), code).counts["manual"] == 1


def test_a_changed_rule_makes_its_decisions_stale(desk):
    desk.record(wall("M1"), "accept")
    desk.record(DRAWN, "accept")
    write_pack(desk.pack, *rules(limit=250))
    assert desk.states() == [("stale", "rule"), ("standing",)]


def test_changing_the_data_does_not_lift_a_rejection(desk):
    desk.record(Target("p", "1"), "accept")
    desk.record(DRAWN, "reject")
    desk.house["masonry"][0]["fm"] = 21
    assert desk.check().verdict == "incomplete"


def test_a_rejected_design_that_comes_back_is_still_rejected(desk):
    write_pack(desk.pack, {"check": {"drawn": {"manual": "element"}}}, rules()[1])
    rejection = desk.record(wall("M1"), "reject")
    desk.house["walls"][0]["length"] = 300
    acceptance = desk.record(wall("M1"), "accept", rejection)
    assert (desk.check().verdict, desk.states()) == ("pass", [("superseded",), ("standing",)])
    desk.house["walls"][0]["length"] = 200
    assert (desk.check().verdict, desk.states()) == ("fail", [("standing",), ("stale", "data")])
    desk.record(wall("M1"), "accept", acceptance)
    assert desk.check().verdict == "pass"


def test_renaming_a_wall_does_not_lift_its_rejection(desk):
    write_pack(desk.pack, {"check": {"drawn": {"manual": "element"}}}, rules()[1])
    desk.record(Target("p", "1"), "accept")
    desk.record(wall("M1"), "reject")
    desk.house["walls"][0]["id"] = "M9"
    assert (desk.check().verdict, desk.states()[1]) == ("incomplete", ("stale", "element"))
    assert bundled_validator("result").problems(desk.check().to_dict()) == []
    desk.record(wall("M2"), "accept")
    assert desk.check().verdict == "incomplete"
    desk.record(wall("M9"), "accept")
    assert (desk.check().verdict, desk.states()[1]) == ("pass", ("stale", "status"))


def test_bringing_a_rejected_wall_into_scope_lifts_its_rejection(desk):
    desk.record(wall("M2"), "accept")
    desk.record(wall("M1"), "reject")
    desk.house["walls"][0]["height"] = 250
    assert desk.check().verdict == "pass"


@pytest.mark.parametrize(("decision", "verdict"), [("reject", "fail"), ("accept", "pass")])
def test_a_decision_stands_while_another_stage_is_checked(desk, decision, verdict):
    on_site = {"check": {"built": {"manual": "element", "stage": "site"}}}
    write_pack(desk.pack, on_site, rules()[1])
    site = dictamen.check(desk.house, desk.pack, stages=["site"])
    add_decisions(desk.file, [(decide(site, wall("M1"), decision, "Visto", "Revisor"), None)])
    design = desk.check()
    assert (design.verdict, desk.states()) == (verdict, [("standing",)])
    assert design.open_counts == design.counts


def test_no_decision_stands_in_for_a_stage_that_was_not_checked(desk):
    write_pack(desk.pack, rules()[1], {"check": {"old": {"require": "H < 1", "stage": "existing"}}})
    desk.house["building"] = {"existing": True}
    assert dictamen.check(desk.house, desk.pack).verdict == "fail"
    design = dictamen.check(desk.house, desk.pack, stages=["design"])
    (line,) = (row for row in design.checks if row.status == "out_of_scope")
    with pytest.raises(dictamen.InputError, match="nothing to decide"):
        decide(design, target_of(design, line), "accept", "Visto", "Revisor")


def test_writers_do_not_overwrite_each_other(desk):
    with ThreadPoolExecutor(4) as pool:
        made = list(pool.map(lambda _: desk.record(DRAWN, "observation"), range(8)))
    assert {decision.id for decision in read_review(desk.file)} == set(made)
    desk.record(DRAWN, "reject")
    with pytest.raises(ReviewConflict):
        desk.record(DRAWN, "accept")


def test_a_rejection_needs_a_name_a_note_and_a_real_date(desk):
    with pytest.raises(dictamen.InputError) as raised:
        decide(dictamen.check(desk.house, desk.pack), DRAWN, "reject", " ", "", "2026-02-30")
    assert [problem.place.en for problem in raised.value.problems] == ["name", "date", DRAWN.clause]


def test_a_resubmission_lists_its_inputs_and_its_findings(cli, desk, tmp_path):
    old = project(
        {"height": 250, "length": 50}, {"height": 250, "length": 60}, {"height": 250, "length": 200}
    )
    new = copy.deepcopy(old)
    new["walls"][0]["length"] = "1.5 m"
    del new["walls"][1]["length"]
    new["walls"][2]["height"] = 400
    new["walls"].append({"id": "M4", "storey": "1", "height": 250, "length": 200})
    for name, document in (("old", old), ("new", new)):
        (tmp_path / f"{name}.json").write_text(json.dumps(document), "utf-8")
    words = ["changes", tmp_path / "old.json", tmp_path / "new.json", "--code", desk.pack]
    found = cli(*words, "--json").json
    assert [(change["path"], change["change"]) for change in found["inputs"]] == [
        ("walls[1/M1].length", "changed"),
        ("walls[1/M2].length", "removed"),
        ("walls[1/M3].height", "changed"),
        ("walls[1/M4]", "added"),
    ]
    groups = [[move["element"] for move in found[key]] for key in ("resolved", "remaining", "new")]
    assert groups == [["M1"], ["M2"], ["M3"]]
    assert "Hallazgos resueltos: 1" in cli(*words, "--lang", "es").out


def test_what_was_accepted_is_a_finding_again_only_once_it_is_stale(desk):
    desk.record(wall("M1"), "accept")
    desk.record(wall("M2"), "accept")
    old = desk.check()
    desk.house["walls"][1]["height"] = 450
    found = find_changes(old, desk.check())
    assert (found.resolved, found.remaining) == ((), ())
    assert [move.where.element for move in found.arisen] == ["M2"]


def test_the_letter_numbers_rejections_and_leaves_out_what_is_settled(cli, desk, tmp_path):
    desk.house["walls"][1]["length"] = 50
    desk.record(Target("p", "1"), "accept")
    desk.record(DRAWN, "reject")
    (tmp_path / "casa.json").write_text(json.dumps(desk.house), "utf-8")
    words = [tmp_path / "casa.json", "--code", desk.pack, "--review", desk.file]
    said = " ".join(cli("check", *words).out.split())
    assert "1 rejected" in said and "to answer" not in said
    assert cli("report", *words, "--detail", "summary", "-o", tmp_path / "letter.md").code == 0
    letter = " ".join((tmp_path / "letter.md").read_text("utf-8").replace("\\", "").split())
    findings, _, accepted = letter.partition("Accepted on the reviewer's judgement")
    rejection, failure = findings.partition("**1.")[2].split("**2. Long**")
    assert all(part in rejection for part in ("Requirement not met", "Visto", "Revisor", "Remedy."))
    assert "Provided: 50 cm; required: at least 100 cm." in failure
    assert "Increase length from 50 to 100 cm." in failure
    assert "Tall" in accepted and "Tall" not in findings
    assert "Out of scope" not in findings
