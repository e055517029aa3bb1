"""The short workbook has the office's values, and a row for all that a check will ask."""

import json
from dataclasses import replace

import pytest

import dictamen
from dictamen.api.check import load_code
from dictamen.base import data
from dictamen.fields import bundled_fields
from dictamen.packs.practice import Practice
from dictamen.project.load import validate
from dictamen.project.tabular.house import house_workbook
from dictamen.review.house_form import house_form
from dictamen.review.missing import missing_data
from dictamen.review.stand_ins import dotted, ordinary_house
from office_for_tests import set_usual
from sheets_for_tests import Book

ENDS = ("First x", "First y", "Second x", "Second y")
FIELDS = bundled_fields().root.fields
SPANS = FIELDS["slabs"].fields["spans"].label.en
SPACING = FIELDS["walls"].fields["tie_column_spacing"].label.en


def one_room(path):
    """The plan of a room, and the slab's loads: all that the office cannot fill in."""
    book = Book(path)
    for name, ends in enumerate(((0, 0, 3, 0), (0, 3, 3, 3), (0, 0, 0, 3), (3, 0, 3, 3))):
        book.add("Walls", {"Id": f"M{name}", **dict(zip(ENDS, ends, strict=True))})
    slab = {"Id": "L", "Thickness": 10, "Dead load": 400, "Preset": "flat_roof", SPANS: "both"}
    book.add("Slabs", slab | dict(zip(ENDS, (0, 0, 3, 3), strict=True)))
    book.fill("Wall types", "All", {SPACING: 3})
    return book.save()


def help_of(path, sheet, field):
    return next(row[-1] for row in Book(path).sheets[sheet] if row[0].startswith(field))


def test_with_the_offices_values_only_the_plan_is_typed(cli, tmp_path):
    set_usual()
    cli("init", path := tmp_path / "h.xlsx", "--house", "--zone", "Costa")
    assert not help_of(path, "Project", "Wind").startswith("Only")
    result = dictamen.check(one_room(path), "ntcm-2020")
    project = result.project.data
    assert result.verdict == "pass"
    assert project["office"] == {"usual_values": True, "zone": "Costa"}
    assert (project["seismic"]["coefficient"], project["masonry"][0]["fp"]) == (0.12, 100)
    assert project["wind"]["pressure"] == pytest.approx(60e-4)
    assert (project["storeys"][0]["height"], project["walls"][0]["height"]) == (260, 240)


def test_with_no_zone_what_depends_on_it_is_offered_and_not_filled_in(cli, tmp_path):
    set_usual()
    cli("init", path := tmp_path / "h.xlsx", "--house")
    offered = help_of(path, "Project", "Earthquake · Reduced")
    assert "The office's: Lomas, 0.08; Costa, 0.12." in offered
    gaps = missing_data(dictamen.check(one_room(path), "ntcm-2020")).gaps
    assert {"seismic.coefficient", "combinations"} <= {dotted(gap.path) for gap in gaps}


def test_it_has_the_rows_that_aerated_concrete_needs():
    house = json.loads((data.EXAMPLES / "aac-house.json").read_bytes())
    del house["masonry"][0]["Em"], house["masonry"][0]["ft"]
    asked = {dotted(gap.path) for gap in missing_data(dictamen.check(house, "merida")).gaps}
    rows = {entry.slot.name for entry in house_form(load_code("merida")).wall_types}
    assert len(asked) == 2
    assert asked <= rows


def test_an_unknown_zone_is_refused(cli, tmp_path):
    set_usual()
    refused = cli("init", path := tmp_path / "h.xlsx", "--house", "--zone", "Costas")
    assert (refused.code, "'Costa'" in refused.err, path.exists()) == (2, True, False)


def test_a_pack_gives_its_own_units_and_combinations(tmp_path):
    rows = ({"name": "=G", "D": 1.4, "L": 1.7}, {"name": "S", "D": 0.9, "E": 1.4})
    pack = replace(load_code("ntcm-2020"), practice=Practice("si", rows))
    (path := tmp_path / "h.xlsx").write_bytes(house_workbook(house_form(pack), "en"))
    project = dictamen.load_project(path).data
    assert (project["units"], project["combinations"], "preset" in project) == (
        "si",
        list(rows),
        False,
    )


@pytest.mark.parametrize(
    ("code", "change"),
    [
        ("ntcm-2020", {"preset": "mexico_city_b_wind", "building": {"group": "A"}}),
        ("ntcm-2020", {"preset": "mexico_city_b", "unit": "multiperforated_clay_brick"}),
        ("ntcm-2020", {"preset": "mexico_city_b", "height": 350}),
        ("merida", {"preset": "mexico_city_b_wind", "building": {"use": "multi_family"}}),
    ],
)
def test_whatever_is_chosen_in_it_the_check_asks_for_nothing_that_has_no_row(code, change):
    form, change = house_form(load_code(code)), dict(change)
    plan = ordinary_house()["plan"]
    height = change.pop("height", None)
    walls = [wall | {"masonry": "B", "height": height} for wall in plan["walls"]]
    masonry = [{"id": "B", "unit": change.pop("unit", "handmade_clay_brick")}]
    beam = {"id": "T", "storey": "1", "x1": 300, "y1": 0, "x2": 300, "y2": 300}
    project = validate(plan | change | {"walls": walls, "masonry": masonry, "beams": [beam]})
    rows = {entry.slot.name for entry in (*form.project, *form.wall_types)}
    rows |= {f"{tab.name}.{e.slot.name}" for tab, own in form.tables.items() for e in own}
    gaps = missing_data(dictamen.check(project, code)).gaps
    asked = {dotted((*gap.through, *gap.path[1:]) if gap.through else gap.path) for gap in gaps}
    lacking = {name for name in asked if rows.isdisjoint((name, name.removeprefix("walls.")))}
    assert len(asked) > 20
    # A tie is described in its rows, and so needs no name.
    assert lacking == {"walls.tie_column", "walls.bond_beam"}
