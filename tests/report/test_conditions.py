"""Named conditions: what a report prints of them, and what lint asks."""

import pytest

import dictamen
from dictamen.authoring.lint.long_conditions import long_conditions
from dictamen.formula.plain import to_text
from packs_for_tests import project, write_pack
from reports_for_tests import report_of

LONG = 'L >= 2 m or t >= 20 cm or system == "infill" or H <= 1 m or L >= 20*t'
NESTED = "count(storeys, count(walls, L > 1 m) > 0) <= 2"
WALL = {"length": 100, "thickness": 12, "height": 250, "system": "confined"}


def named(when):
    return {
        "conditions": {"stout": {"label": {"es": "Es robusto", "en": "It is stout"}, "when": when}}
    }


def rule_of(code):
    (rule,) = dictamen.load_code(code).program("mks").rules.values()
    return rule


@pytest.mark.parametrize(("when", "element"), [(LONG, "wall"), (NESTED, "project")])
def test_lint_flags_a_long_condition_until_it_is_named(when, element, tmp_path):
    on = {"element": element}
    bare = rule_of(write_pack(tmp_path / "a", on | {"check": {"c": {"require": when}}}))
    labelled = rule_of(
        write_pack(tmp_path / "b", on | named(when) | {"check": {"c": {"require": "stout"}}})
    )
    assert [finding.kind for finding in long_conditions(bare)] == ["long_condition"]
    assert not list(long_conditions(labelled))
    # Decisions hold a hash of this text.
    assert to_text(labelled.requirements[0].require) == to_text(bare.requirements[0].require)


def test_documents_print_the_label_and_the_facts_that_decided_it(tmp_path):
    code = write_pack(tmp_path / "code", named(LONG) | {"check": {"c": {"require": "stout"}}})
    letter = report_of(project(WALL), code, "summary")
    assert (
        "Provided: length: 100 cm; thickness: 12 cm; system: confined; clear height: 250 cm; "
        "required: it is stout" in letter
    )
    passing = report_of(project(WALL | {"thickness": 20}), code, "full")
    assert "Required: It is stout" in passing and "It is stout: yes (t=20cm≥20cm)" in passing
    assert "infill" not in letter + passing


def test_a_limit_that_is_met_is_a_row_with_its_clause_formula_and_numbers(tmp_path):
    rule = {
        "define": {"L_min": {"value": "5*t", "unit": "length"}},
        "check": {"c": {"label": {"es": "Largo", "en": "Long"}, "require": "L >= L_min"}},
    }
    text = report_of(project(WALL), write_pack(tmp_path / "code", rule))
    assert "1 | Long (Wall M1, storey 1) | Lmin=5t=5×12=60cmL=100cm≥Lmin=60cm | ✓ 0.60 |" in text
