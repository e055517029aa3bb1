"""A copied rule follows its parent in all that its author did not change."""

import copy

import pytest
import yaml

import dictamen
from dictamen.authoring.amend.amendment import edited_rule
from dictamen.authoring.amend.saving import save_amendment
from dictamen.authoring.draft import open_draft
from dictamen.authoring.new import copy_rules, start_pack
from packs_for_tests import LABEL, project, write_pack

RULE = {
    "constants": {"least": 100},
    "check": {"long": {"label": LABEL, "require": "L >= least"}, "thick": {"require": "t >= 10"}},
}
HIGH = {"require": "H <= 3 * least"}
WALL = project({"length": 150, "thickness": 12, "height": 250})


def changed(rule, **sections):
    """A rule with some parts replaced, and without those given as None."""
    rule = copy.deepcopy(rule)
    for section, parts in sections.items():
        merged = rule.get(section, {}) | parts
        rule[section] = {name: part for name, part in merged.items() if part is not None}
    return {key: value for key, value in rule.items() if value}


@pytest.fixture
def amended(tmp_path, user_data):
    """An author edits a copy, and then the parent changes. Gives the pack."""

    def amend(by_author, by_parent):
        parent, folder = write_pack(tmp_path / "parent", RULE), user_data / "packs" / "local"
        start_pack(folder, dictamen.load_code(parent), "local", "en")
        (file,) = copy_rules(folder, ["r1"])
        if by_author:
            own = changed(yaml.safe_load(file.read_text("utf-8")), **by_author)
            file.write_text("# Agreed by the council\n" + yaml.safe_dump(own), "utf-8")
        write_pack(parent, changed(RULE, **by_parent))
        return folder

    return amend


def limits(pack):
    """The limit of each check: the side that is not the wall's."""
    rows = dictamen.check(WALL, pack).checks
    return {row.outcome.name: ({row.demand, row.capacity} - {150, 12, 250}).pop() for row in rows}


@pytest.mark.parametrize(
    ("by_author", "by_parent", "expected"),
    [
        ({}, {"check": {"high": HIGH}}, {"long": 100, "thick": 10, "high": 300}),
        (
            {"constants": {"least": 120}},
            {"check": {"high": HIGH, "thick": {"require": "t >= 11"}}},
            {"long": 120, "thick": 11, "high": 360},
        ),
        ({"constants": {"least": 120}}, {"constants": {"least": 90}}, {"long": 120, "thick": 10}),
        (
            {"check": {"long": {"label": {"es": "Otra"}, "require": "L >= least"}}},
            {"check": {"long": {"label": LABEL, "require": "L >= 2 * least"}}},
            {"long": 200, "thick": 10},
        ),
        (
            {"constants": {"least": 120}},
            {"constants": {"least": None}, "check": {"long": {"require": "L >= 90"}}},
            {"long": 120, "thick": 10},
        ),
        (
            {"constants": {"least": None}, "check": {"long": {"require": "L >= 130"}}},
            {"check": {"high": HIGH}},
            {"long": 130, "thick": 10, "high": 300},
        ),
        (
            {"check": {"thick": {"require": "t >= least / 20"}}},
            {"constants": {"least": None}, "check": {"long": None}},
            {"thick": 5},
        ),
    ],
    ids=[
        "unedited",
        "an edit beside gains",
        "both edit one thing",
        "a new label",
        "the parent stops reading the edit",
        "a gain reads what the author dropped",
        "an edit reads what the parent dropped",
    ],
)
def test_the_authors_edits_stand_and_the_rest_follows(amended, by_author, by_parent, expected):
    pack = amended(by_author, by_parent)
    assert limits(pack) == expected
    assert dictamen.load_code(pack).removed == ()


def test_an_author_is_blamed_only_for_what_they_removed(amended):
    pack = amended({"check": {"thick": None}}, {"check": {"high": HIGH}})
    assert limits(pack) == {"long": 100, "high": 300}
    assert [check.name for check in dictamen.load_code(pack).removed] == ["thick"]


def test_the_form_saves_what_was_inherited_and_goes_on_inheriting(amended, tmp_path):
    pack = amended({"constants": {"least": 120}}, {"check": {"high": HIGH}})
    draft = open_draft(pack)
    save_amendment(draft, edited_rule(draft, "r1", {"constants/least": "110"}, "en"), "", "en")
    assert "# Agreed by the council" in (pack / "r1.yaml").read_text("utf-8")
    write_pack(tmp_path / "parent", changed(RULE, check={"high": {"require": "H <= 4 * least"}}))
    assert limits(pack) == {"long": 110, "thick": 10, "high": 440}


def test_a_fault_is_placed_at_its_line_on_disk(amended):
    pack = amended({"check": {"thick": {"require": "tt >= 10"}}}, {"check": {"high": HIGH}})
    with pytest.raises(dictamen.InputError) as refusal:
        dictamen.load_code(pack)
    lines = (pack / "r1.yaml").read_text("utf-8").splitlines()
    assert "tt >= 10" in lines[refusal.value.problems[0].line - 1]
