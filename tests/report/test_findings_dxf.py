"""The findings over a plan. Places are those at which the test draws the house."""

import json
import re

import ezdxf
import pytest

import dictamen
from dictamen.base.data import EXAMPLES
from dictamen.project.axes import as_written
from drawings_for_tests import house_dxf
from sheets_for_tests import refusal


@pytest.fixture
def plan(tmp_path):
    return house_dxf(tmp_path / "plan.dxf", 100, [(0, 0), (20, 1)])


@pytest.fixture
def house(plan):
    """Two storeys of bare walls. The upper one's X4, along y = 6 m, is too thin to confine."""
    imported = dictamen.import_drawing(plan, storeys={"PB": 1, "P/A": 2})
    project = dict(as_written(imported.project.data))
    project["walls"] = [dict(wall) for wall in project["walls"]]
    project["walls"][10] |= {
        "id": "X4 %%u\n^J",
        "system": "confined",
        "thickness": 8,
        "height": 300,
    }
    return project


def written(project, path, lang="es"):
    result = dictamen.write_report(project, "ntcm-2020", path, lang=lang)
    document = ezdxf.readfile(path)
    assert not document.audit().has_errors
    return result, document


def test_a_wall_lies_over_its_drawing_on_the_layer_of_its_result(house, tmp_path):
    result, document = written(house, tmp_path / "findings.dxf")
    space = document.modelspace()
    outline, fill, label = space.query('*[layer=="DICTAMEN-P_A-NO CUMPLE"]')
    assert (result.verdict, document.units, fill.dxftype()) == ("fail", ezdxf.units.CM, "HATCH")
    corners = sorted((round(x), round(y)) for x, y in outline.get_points("xy"))
    assert corners == [(2000, 696), (2000, 704), (2800, 696), (2800, 704)]
    assert len(space.query('LWPOLYLINE[layer=="DICTAMEN-PB-FALTAN DATOS"]')) == 7
    assert label.dxf.text.startswith("X4 %%%%%%u ^ J ")
    first = next(text.dxf.text for text in space.query("TEXT") if text.dxf.text.startswith("1. "))
    assert first.startswith("1. No cumple.")
    assert re.search(r"\[1[],]", label.dxf.text)


def test_storeys_from_no_drawing_stand_side_by_side_in_metres(house, tmp_path):
    house["storeys"] = [{"id": storey["id"]} for storey in house["storeys"]]
    _, document = written(house, tmp_path / "findings.dxf", "en")
    (outline,) = document.modelspace().query('LWPOLYLINE[layer=="DICTAMEN-P_A-FAIL"]')
    assert sorted({round(x, 2) for x, _ in outline.get_points("xy")}) == [11, 19]


def test_it_replaces_earlier_findings_and_never_the_plan(house, plan, tmp_path):
    for _ in range(2):
        written(house, tmp_path / "findings.dxf")
    before = plan.read_bytes()
    assert "is not one of findings" in refusal(written, house, plan)
    assert plan.read_bytes() == before


def test_a_project_with_no_coordinates_is_told_so(b1, tmp_path):
    assert "No wall has coordinates" in refusal(written, b1, tmp_path / "findings.dxf")


def test_a_failing_pier_is_drawn_on_the_failing_layer_at_its_place(tmp_path):
    project = json.loads((EXAMPLES / "two-storey-house.json").read_bytes())
    project["seismic"]["coefficient"] = 0.3
    dictamen.write_report(project, "ntcm-2020", tmp_path / "findings.dxf", lang="en")
    texts = ezdxf.readfile(tmp_path / "findings.dxf").modelspace().query("TEXT")
    label = next(
        text for text in texts if text.dxf.text.replace("\xa0", " ").startswith("M1 (160–220)")
    )
    assert "FAIL" in label.dxf.layer.upper()
    assert label.get_placement()[1].x == pytest.approx(1.9)
