"""What a pack for another country sets: thresholds, roles, a storey's sizes, units and words."""

import json

import pytest
import yaml

import dictamen
from dictamen.api.rules import lint_code
from dictamen.authoring.run_example import pack_examples, run_example
from dictamen.base import data
from dictamen.base.text import Text
from dictamen.report.audit import notices
from packs_for_tests import project, values, write_pack
from sheets_for_tests import refusal

WALL = {"system": "confined", "length": 300, "thickness": 15, "height": 250, "direction": "x"}


def q_findings(code, q):
    result = dictamen.check(project(WALL, seismic={"Q": q}), code)
    return [row for row in result.checks if row.outcome.name == "behaviour_factor"], result


def test_a_pack_sets_a_threshold_of_the_audit_and_its_results_say_so(tmp_path):
    usual = write_pack(tmp_path / "usual", audit=True)
    own = write_pack(tmp_path / "own", audit=True, thresholds={"greatest_Q": 3})
    child = write_pack(tmp_path / "child", extends="../own", thresholds={"few_walls": 3})
    assert q_findings(usual, 3)[0]
    for code in (own, child):
        found, result = q_findings(code, 3)
        assert not found
        (said,) = (note.en for note in notices(result) if "thresholds" in note.en)
        assert said.endswith("3 in place of 2, in “A factor Q too high for masonry” (§D.5.2).")
        assert q_findings(code, 3.1)[0]


@pytest.mark.parametrize(
    ("manifest", "told"),
    [
        ({"audit": True, "thresholds": {"greatest_q": 3}}, "greatest_Q"),
        ({"audit": True, "thresholds": {"least_wall_height": 2}}, "such as 180 cm"),
        ({"audit": True, "thresholds": {"greatest_Q": "Q_x"}}, "such as 2"),
        ({"thresholds": {"greatest_Q": 3}}, "audit: true"),
    ],
)
def test_a_threshold_that_cannot_hold_is_refused(tmp_path, manifest, told):
    assert told in refusal(dictamen.load_code, write_pack(tmp_path / "p", **manifest))


def test_every_threshold_has_one_value_and_can_be_set(tmp_path):
    usual = {}
    for file in (data.RULES / "audit").glob("D*.yaml"):
        text = file.read_text("utf-8")
        for name, value in yaml.safe_load(text).get("constants", {}).items():
            assert usual.setdefault(name, value) == value, name
            assert f"\n  {name}: " in text, name
    longer = {name: f"1{value}" for name, value in usual.items()}
    pack = dictamen.load_code(write_pack(tmp_path / "p", audit=True, thresholds=longer))
    assert {threshold.name for threshold in pack.practice.thresholds} == set(usual)


def box(**more):
    """A room of 6 by 3 m, with a window of 1.2 m in one long wall."""
    ends = [(0, 0, 600, 0), (0, 300, 600, 300), (0, 0, 0, 300), (600, 0, 600, 300)]
    shared = {"system": "reinforced", "thickness": 15, "height": 250, "masonry": "B"}
    walls = [dict(zip(("x1", "y1", "x2", "y2"), own, strict=True)) | shared for own in ends]
    walls[0]["openings"] = [{"width": 120, "height": 100, "offset": 200, "sill": 100}]
    slab = {"id": "L", "storey": "1", "x1": 0, "y1": 0, "x2": 600, "y2": 300, "spans": "both"}
    return project(
        *walls,
        storeys=[{"id": "1", "level": 1, "height": 260}],
        slabs=[slab | {"dead": 0.04, "live": 0.01, "live_instant": 0.007, "thickness": 10}],
        masonry=[{"id": "B", "unit": "hollow_concrete_block", "fm": 40, "unit_weight": 0.0015}],
        seismic={"coefficient": 0.2, "eccentricity": 0.1, "orthogonal": 0.3},
        analysis={"concrete_modulus": 113000, "coupling": "none", "model": "wide_column"},
        combinations=[{"name": "G", "D": 1.3, "L": 1.5}, {"name": "S", "D": 1.1, "E": 1.1}],
        **more,
    )


def test_a_storeys_rule_reads_its_slab_area_and_its_lengths_of_wall(tmp_path):
    inputs = {"A": "slab_area", "L_x": "derived.wall_length_x", "L_y": "derived.wall_length_y"}
    define = {"area": "A", "along_x": "L_x/(1 cm)", "along_y": "L_y/(1 cm)"}
    code = write_pack(tmp_path / "p", {"element": "storey", "inputs": inputs, "define": define})
    drawn = dictamen.check(box(), code)
    assert [values(drawn, name) for name in define] == [[18], [1080], [600]]
    skew, parapet = WALL | {"direction": "y", "angle": 60}, WALL | {"parapet": True}
    typed = project(WALL, skew, parapet, storeys=[{"id": "1", "slab_area": 40}])
    found = [values(dictamen.check(typed, code), name)[0] for name in define]
    assert found == pytest.approx([40, 300, 300 * 3**0.5 / 2])


def test_roles_for_cracking_count_without_those_of_the_section(tmp_path):
    def drift(name, share):
        define = {"k": str(share)}
        reads = {"element": "storey", "inputs": {"d": "drift_y"}, "define": {"drift": "d"}}
        roles = {"cracked_bending": "k", "cracked_shear": "k"}
        code = write_pack(tmp_path / name, {"define": define}, reads, roles=roles)
        return values(dictamen.check(box(), code), "drift")[0]

    assert drift("cracked", 0.5) == pytest.approx(2 * drift("whole", 1), rel=0.02)


@pytest.mark.parametrize(
    ("roles", "told"),
    [({"section_area": "k"}, "without the role"), ({"cracked_shear": "kk"}, "no value 'kk'")],
)
def test_a_role_with_no_effect_stops_the_analysis_and_fails_lint(tmp_path, roles, told):
    code = write_pack(tmp_path / "p", {"define": {"k": "0.5"}}, roles=roles, audit=True)
    assert told in json.dumps(dictamen.check(box(), code).to_dict())
    assert told in json.dumps([finding.to_dict() for finding in lint_code(code)])


def test_an_example_names_the_symbols_that_it_lacks(tmp_path):
    rule = {"define": {"A": "L*t/(1 cm2)"}, "check": {"slender": {"require": "H <= 20*t"}}}
    rule["examples"] = [{"given": {"t": 10}, "expect": {"A": 1000, "slender": "pass"}}]
    pack = dictamen.load_code(write_pack(tmp_path / "p", rule))
    problems = run_example(pack, *next(pack_examples(pack)))
    told = [problem.remedy.en for problem in problems]
    assert told == ["The example does not give: L.", "The example does not give: H."]


def test_practice_is_inherited_word_by_word(tmp_path):
    words = {"dro": {"es": "Residente"}, "owner": {"es": "Titular"}}
    combinations = [{"name": "U", "D": 1.4, "L": 1.7}]
    write_pack(tmp_path / "a", practice={"units": "si", "words": words})
    own = {"combinations": combinations, "words": {"owner": {"es": "Dueño"}}}
    practice = dictamen.load_code(write_pack(tmp_path / "b", extends="../a", practice=own)).practice
    assert (practice.units, list(practice.combinations)) == ("si", combinations)
    said = [practice.word(name, Text.same("usual")).es for name in ("dro", "owner", "site")]
    assert said == ["Residente", "Dueño", "usual"]
