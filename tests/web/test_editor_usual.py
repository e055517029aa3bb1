"""The office's usual values on the workbench, and what else a draft is offered."""

import json

import pytest
from playwright.sync_api import expect

from dictamen.base import data
from dictamen.project.usual.store import usual_file
from drawn_house import house_dxf
from editor_for_tests import OpenDraft, checked, click, on_disk
from office_for_tests import USUAL, set_usual
from workbench_for_tests import client_of, serving


@pytest.fixture
def address(user_data, tmp_path):
    with serving(tmp_path / "desk") as address:
        yield address


def stored():
    return json.loads(usual_file().read_bytes())


def test_they_are_set_on_their_page_and_a_fault_saves_nothing(page, address):
    page.goto(address + "editor/usual")
    page.get_by_role("button", name="+ Zone").click()
    for name, typed in (
        ("zones.0.id", "<b>Lago"),
        ("zones.0.seismic.coefficient", "0.16"),
        ("openings.door_height", "2,05"),
        ("roof.dead", "heavy"),
    ):
        page.fill(f'[name="{name}"]', typed)
        page.keyboard.press("Tab")
    page.click("#save")
    expect(page.locator('[name="roof.dead"]')).to_have_attribute("aria-invalid", "true")
    expect(page.locator("#saved")).to_have_text("Not saved")
    assert not usual_file().exists()

    page.fill('[name="roof.dead"]', "450")
    page.click("#save")
    expect(page.locator("#saved")).to_have_text("Saved")
    assert stored() == {
        "format": 1,
        "zones": [{"id": "<b>Lago", "seismic": {"coefficient": 0.16}}],
        "openings": {"door_height": 205},
        "roof": {"dead": 0.045},
    }
    expect(page.locator("a[download]")).to_have_text("<b>Lago")

    set_usual()
    page.fill('[name="roof.dead"]', "500")
    page.click("#save")
    expect(page.locator("#notice")).to_contain_text("changed in another tab")
    assert stored() == USUAL


def test_a_roof_with_the_offices_loads_gets_its_floors_under_a_new_storey(page, address, tmp_path):
    set_usual()
    page.goto(address)
    page.click("#draw")
    checked(page)
    click(page, (0, 0), (3, 0), (3, 3), (0, 3), (0, 0))
    page.click("#tab-verdict")
    page.click("#propose-slabs")
    expect(page.locator("#plan .slabs")).to_have_count(1)
    page.select_option("#zone", "Costa")
    expect(page.locator("#sheet")).to_contain_text("It takes the office's usual values")
    page.click("#copy-storey")
    project = on_disk(page, tmp_path / "desk")
    loads = [(slab["preset"], slab["dead"]) for slab in project["slabs"]]
    assert loads == [("dwelling", 0.038), ("flat_roof", 0.04)]
    assert (project["walls"][0]["masonry"], project["masonry"][0]["fp"]) == ("Block", 100)

    # The coast needs wind, so combinations with none have it asked for.
    page.click("#tab-actions")
    page.select_option('[name="preset"]', "mexico_city_b")
    page.click("#tab-verdict")
    expect(page.locator("#wind")).to_contain_text("The office asks for wind here")
    page.select_option('#wind [name="preset"]', "mexico_city_b_wind")
    assert on_disk(page, tmp_path / "desk")["preset"] == "mexico_city_b_wind"


def plans():
    return json.loads((data.EXAMPLES / "merida-plans.json").read_bytes())


def test_wind_is_asked_for_under_a_code_that_needs_it_and_no_other(address):
    with client_of(address) as client:
        draft = OpenDraft.of(client, plans())
        assert draft.verdict(code="merida")["wind"] == ""
        draft.project["combinations"] = [{"name": "G", "D": 1.3, "L": 1.5}]
        draft.save()
        assert "This code is for wind" in draft.verdict(code="merida")["wind"]
        assert draft.verdict(code="ntcm-2020")["wind"] == ""


def test_a_damaged_file_stops_no_editing_and_is_pointed_out(address):
    usual_file().parent.mkdir(parents=True)
    usual_file().write_text('{"format": 1, "wall": ')
    with client_of(address) as client:
        assert "cannot be read" in OpenDraft.of(client, plans()).verdict()["usual"]["trouble"]
        assert client.get("/editor/usual").is_success


def test_a_file_that_was_edited_by_hand_can_be_mended_on_the_page(page, address):
    usual_file().parent.mkdir(parents=True)
    usual_file().write_text('{"format": 1, "ties": 5, "mud": 1, "storey": {"height": 260}}')
    page.goto(address + "editor/usual")
    expect(page.locator("#problems")).to_contain_text("Unknown key 'mud'")
    page.click("#save")
    expect(page.locator("#problems li")).to_have_count(0)
    assert stored() == {"format": 1, "storey": {"height": 260}}


def test_the_drawing_of_a_resubmission_starts_from_the_cases_last_project(address, tmp_path):
    last = plans()
    last["walls"][0]["finish"] = "70 kgf/m2"
    with client_of(address) as client:
        old = client.post("/upload?file=casa.json", json=last).json()["go"].split("/")[2]
        content = house_dxf(tmp_path / "casa.dxf").read_bytes()
        opened = client.post(f"/upload?file=casa.dxf&old={old}", content=content).json()["go"]
        regions = [[-1, -1, 9, 8], [13, -1, 23, 8]]
        storeys = [{"name": f"N{n}", "region": region} for n, region in enumerate(regions)]
        choice = {"layers": ["MUROS"], "units": "", "storeys": storeys}
        created = client.post(opened.replace("/drawing?", "/import?"), json=choice)
        project = OpenDraft(client, created.json()["go"]).project
    assert (project["name"], project["masonry"][0]["id"]) == (
        last["name"],
        last["masonry"][0]["id"],
    )
    assert {wall["system"] for wall in project["walls"]} == {"confined"}
    assert {wall["guess"] for wall in project["walls"]} == {"pending"}
    # The walls of the ground storey differed in their finish, so that is asked for again.
    assert not any("finish" in wall for wall in project["walls"] if wall["storey"] == "N0")
