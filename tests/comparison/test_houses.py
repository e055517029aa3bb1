"""The comparison of houses whose forces are Dictamen's own."""

import json
import re

import jsonschema
import pytest

import dictamen
from dictamen.base import data
from dictamen.comparison.terms import governing_term
from dictamen.formula.plain import to_text
from packs_for_tests import project, write_pack
from plans_for_tests import box, building, slab
from reports_for_tests import section, words

PAIR = ["ntcm-2020", "merida"]


def house(coefficient=0.15):
    """Wall S has a door, which leaves piers of 60 and 200 cm."""
    walls = box("1", 0, 0, 350, 300)
    walls[0]["openings"] = [{"offset": 60, "width": 90, "sill": 0, "height": 210, "framed": True}]
    made = building(walls, [slab("L", "1", 0, 0, 350, 300)])
    made["seismic"]["coefficient"] = coefficient
    made["building"] = {"use": "single_family", "group": "B", "dwellings": 1}
    made["masonry"][0]["mortar"] = {"mix": "1:2:5", "fj": 50}
    return made


def worst_shears(result):
    found = {}
    for row in result.checks:
        if row.topic == "shear" and row.ratio is not None:
            key = row.element, row.where.pier
            found[key] = max(found.get(key, row), row, key=lambda own: own.ratio)
    return found


def test_a_storeys_strength_is_that_of_the_piers_that_count():
    compared = dictamen.compare(house(), PAIR)
    found = compared.to_dict()
    jsonschema.validate(found, json.loads((data.SCHEMAS / "comparison.schema.json").read_bytes()))
    along_x = next(storey for storey in found["storeys"] if storey["direction"] == "x")
    for result, own in zip(compared.results, along_x["results"], strict=True):
        rows = [row for (wall, _), row in worst_shears(result).items() if wall in "SN"]
        assert own["capacity"] == pytest.approx(sum(row.capacity for row in rows))
    assert ("S", 1) not in worst_shears(compared.results[1])
    assert ("S", 2) in worst_shears(compared.results[1])


def test_codes_are_lined_up_where_only_one_can_analyse_the_building(tmp_path):
    """The proposal gives no modulus to a block stronger than those that it tested."""
    given = house()
    given["masonry"][0] = {"id": "B", "unit": "hollow_concrete_block", "unit_weight": 0.0015}
    given["masonry"][0] |= {"fp": 150, "fan": 0.55, "mortar": {"type": "I", "fj": 125}}
    for codes in (PAIR, PAIR[::-1]):
        compared = dictamen.compare(given, codes, [tmp_path / "c.html", tmp_path / "c.xlsx"])
        ours, theirs = (compared.results[codes.index(code)] for code in PAIR)
        assert len(ours.project.data["walls"]) > len(theirs.project.data["walls"])
        rows = [row for row in compared.to_dict()["rows"] if row["topic"] == "shear"]
        pier = next(row for row in rows if (row["element"], row.get("pier")) == ("S", 2))
        statuses = {own["code"]: own["status"] for own in pier["results"]}
        assert statuses["ntcm-2020"] == "pass" != statuses["merida"]


def test_the_term_that_governs_is_the_one_that_the_thesis_names():
    for example, name, equation in (("b1", "V_agr", "4.16"), ("b2", "V_fc_concrete", "4.20")):
        result = dictamen.check(data.EXAMPLES / f"merida-{example}.json", "merida")
        found = governing_term(result, next(row for row in result.checks if row.topic == "shear"))
        assert (found.step.variable.name, found.step.citation.equation) == (name, equation)


def test_the_term_is_the_branch_of_a_minimum(b1):
    for load, term in ((10000, "0.3"), (90000, "1.5")):
        b1["walls"][0]["loads"][0] |= {"P": load, "Pu": load}
        b1["masonry"][0]["vm"] = 2
        result = dictamen.check(b1, "ntcm-2020")
        found = governing_term(result, next(row for row in result.checks if row.topic == "shear"))
        assert term in to_text(found.term) and "Min" not in to_text(found.term)


def test_the_first_page_names_the_term_and_the_cause(b1, tmp_path):
    b1["masonry"][0] |= {"vm": 2, "fm": 25}
    b1["walls"][0]["loads"][0]["Vu"] = 4000
    # NTCM: 0.7 (0.5 × 2 × 3000 + 3000) = 4200. Mérida: 0.7 × 0.5615 × 6000 √(8/3) = 3851.
    dictamen.compare(b1, PAIR, tmp_path / "c.html", lang="en")
    text = words((tmp_path / "c.html").read_text("utf-8"))
    first = section(text, "Shear strength of each storey", "Topic by topic")
    assert "4,000 | 4,200 | 4,000 | 3,851 | −8.3 %" in first
    assert "Nominal cracking shear" in first and "4.16" in first and "Equation −8.3 %" in first


def test_one_check_shows_one_ratio(tmp_path):
    def code(name, capacity):
        check = {"shear": {"require": f"V_u <= {capacity}", "unit": "force"}}
        return write_pack(tmp_path / name, {"check": check})

    # a has 90/100 and 190/200. b has 90/80 and 190/280, so its case A is the one lined up.
    loads = [{"case": "A", "Vu": 90, "P": 0}, {"case": "B", "Vu": 190, "P": 100}]
    codes = [code("a", "L + P"), code("b", "0.8*L + 2*P")]
    dictamen.compare(
        project({"length": 100, "loads": loads}), codes, tmp_path / "c.html", lang="en"
    )
    text = words((tmp_path / "c.html").read_text("utf-8"))
    assert set(re.findall(r"[✓✗] (\d\.\d\d)", text)) == {"0.95", "1.12"}
    assert "✓ 0.95 in case B" in text
