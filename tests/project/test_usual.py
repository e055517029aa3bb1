"""The office's usual values: their file, what they fill, and how a report prints them."""

import html
import re

import pytest

import dictamen
from dictamen.base.errors import InputError
from dictamen.fields import bundled_fields
from dictamen.project.load import validate
from dictamen.project.usual import load_usual, usual_opening_sizes, with_usual_values
from dictamen.project.usual.store import usual_file
from office_for_tests import USUAL, set_usual

SIDES = ((0, 0, 3, 0), (0, 3, 3, 3), (0, 0, 0, 3), (3, 0, 3, 3))


def bare_plan(metre=100, **more):
    """Two storeys of one room, with no material, height or load."""

    def at(ends):
        return {n: end * metre for n, end in zip(("x1", "y1", "x2", "y2"), ends, strict=True)}

    return {
        "format": 1,
        "name": "Casa",
        "units": "mks" if metre == 100 else "si",
        "storeys": [{"id": "PA", "level": 2}, {"id": "PB", "level": 1}],
        "walls": [
            {"id": f"M{n}", "storey": storey, "tie_column_spacing": 3 * metre, **at(ends)}
            for storey in ("PB", "PA")
            for n, ends in enumerate(SIDES)
        ],
        "slabs": [{"id": "L", "storey": storey, **at((0, 0, 3, 3))} for storey in ("PB", "PA")],
    } | more


def filled(project, zone="Lomas"):
    return with_usual_values(project, bundled_fields().root, load_usual(), zone)


def test_a_bare_plan_gets_a_verdict_and_the_reviewer_is_asked_to_confirm():
    set_usual()
    result = dictamen.check(filled(bare_plan()), "ntcm-2020")
    assert result.verdict == "pass"
    floor, roof = result.project.data["slabs"]
    assert (floor["live"], roof["live"]) == pytest.approx((190e-4, 100e-4))
    assert [row.status for row in result.checks if row.clause == "D.8.5"] == ["manual"]


def test_they_are_converted_for_a_project_in_newtons_and_millimetres():
    set_usual(ties=[*USUAL["ties"][1:], {"id": "K", "stirrups": "#2@15", "width": 15}])
    data = validate(filled(bare_plan(metre=1000))).data
    assert (data["walls"][0]["height"], data["storeys"][0]["height"]) == (2400, 2600)
    assert data["masonry"][0]["fp"] == pytest.approx(9.80665)
    assert data["slabs"][1]["dead"] == pytest.approx(400 * 9.80665e-6)
    column = next(tie for tie in data["ties"] if tie["id"] == "K")
    assert (column["width"], column["stirrups"]) == (150, "#2@150")


def test_nothing_that_was_typed_or_given_by_a_preset_is_replaced():
    set_usual(floor=USUAL["floor"] | {"live": "150 kgf/m2"}, seismic={"Q": 2, "R": 2})
    plan = bare_plan(seismic={"coefficient": 0.3, "preset": "confined_hollow"}, preset="wind_only")
    plan["slabs"][0]["preset"] = "dwelling"
    plan["walls"][0]["height"] = 200
    data = validate(filled(plan)).data
    assert (data["seismic"]["coefficient"], data["seismic"]["Q"]) == (0.3, 1.5)
    assert (data["preset"], data["slabs"][0]["live"]) == ("wind_only", pytest.approx(190e-4))
    assert [wall["height"] for wall in data["walls"][:2]] == [200, 240]


@pytest.mark.parametrize(
    "own", [{"fp": 40}, {"preset": "handmade_brick"}, {"mortar": {"preset": "type_II"}}]
)
def test_a_masonry_that_differs_inherits_no_strength(own):
    set_usual()
    masonry = [{"id": "Block", **own}]
    assert filled(bare_plan(masonry=masonry))["masonry"] == masonry


def test_walls_are_not_given_the_offices_masonry_where_the_project_has_another():
    set_usual()
    project = filled(bare_plan(masonry=[{"id": "Adobe", "fp": 10}]))
    assert not any("masonry" in wall for wall in project["walls"])


def test_another_zone_takes_back_only_what_the_first_gave():
    set_usual()
    coast = filled(bare_plan(), "Costa")
    assert (coast["seismic"]["coefficient"], coast["preset"]) == (0.12, "mexico_city_b_wind")
    coast["seismic"]["R"] = 1.75
    hills = filled(coast, "Lomas")
    assert hills["seismic"] == {"preset": "confined_hollow", "R": 1.75, "coefficient": 0.08}
    assert (hills["preset"], "wind" in hills) == ("mexico_city_b", False)


@pytest.mark.parametrize(
    ("change", "told"),
    [
        ({"storey": {"height": "tall"}}, "storey.height"),
        ({"wall": {"masonry": "Brick"}}, "has no id 'Brick'"),
        ({"zones": [{"id": "A"}, {"id": "A"}]}, "Duplicate id 'A'"),
        ({"wind": USUAL["zones"][1]["wind"]}, "No combination has the wind"),
        ({"format": 2}, "format"),
    ],
)
def test_faulty_values_are_refused_and_the_stored_ones_stay(change, told):
    set_usual()
    before = usual_file().read_bytes()
    with pytest.raises(InputError, match=re.escape(told)):
        set_usual(**change)
    assert usual_file().read_bytes() == before


def test_the_heights_of_openings_are_given_in_metres():
    assert usual_opening_sizes() == {}
    set_usual(openings={"door_height": "2.05 m", "window_sill": 0})
    assert usual_opening_sizes() == {"door_height": 2.05, "window_sill": 0}


def section_of(project, tmp_path, cli):
    dictamen.save_project(project, file := tmp_path / "casa.json")
    cli("report", file, "--code", "ntcm-2020", "-o", page := tmp_path / "casa.html")
    section = page.read_text("utf-8").rpartition("usual values</")[2].partition("<h2")[0]
    rows = [re.findall("<td.*?>(.*?)</td>", row, re.S) for row in section.split("<tr")]
    plain = [[html.unescape(re.sub("<.*?>", "", cell)) for cell in row] for row in rows if row]
    return html.unescape(section), {subject: cells for subject, *cells in plain}


def test_a_report_tells_the_offices_values_from_the_projects_own(tmp_path, cli):
    set_usual()
    project = filled(bare_plan())
    project["seismic"]["coefficient"] = 0.05
    text, rows = section_of(project, tmp_path, cli)
    assert "Zone: Lomas." in text
    of_the_office, own = rows["Earthquake"]
    assert ("0.05 (the office's is 0.08)" in own, "0.05" in of_the_office) == (True, False)
    assert "400\xa0kgf/m²" in rows["Slab L (PA)"][0]
    assert "100\xa0kgf/cm²" in rows["Masonry Block"][0]


def test_a_project_cannot_pass_its_values_off_as_the_offices(tmp_path, cli):
    set_usual()
    project = filled(bare_plan())
    usual_file().unlink()
    text, rows = section_of(project, tmp_path, cli)
    assert ("none are set here" in text, rows) == (True, {})
