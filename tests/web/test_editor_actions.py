"""A house of two storeys with doors and windows goes to its verdict in few actions.

`Hand` says how they are counted. The drawings are read by an office whose usual values are set,
which is done once and is not counted. The house that is drawn from nothing has no such help.
"""

import pytest
from playwright.sync_api import expect

import dictamen
from drawn_house import OPENINGS, house_dxf, house_pdf
from editor_for_tests import ANSWERS, Hand, checked, on_disk
from office_for_tests import set_usual
from workbench_for_tests import serving


@pytest.fixture
def address(browser, user_data, tmp_path):
    with serving(tmp_path / "desk") as address:
        yield address


def passes(page, tmp_path):
    """The saved project, once the page and a check apart from it both say that it passes."""
    expect(page.locator("#verdict strong")).to_have_text("✓ Pass")
    project = on_disk(page, tmp_path / "desk")
    result = dictamen.check(project, "ntcm-2020")
    assert (result.verdict, result.to_dict()["model"]) == ("pass", "finite_elements")
    return project


def openings_of(project):
    return [opening for wall in project["walls"] for opening in wall.get("openings", ())]


@pytest.mark.parametrize(("file", "write"), [("casa.dxf", house_dxf), ("casa.pdf", house_pdf)])
def test_a_drawing_reaches_its_verdict_in_40_actions(page, address, tmp_path, file, write):
    set_usual()
    page.goto(address)
    hand = Hand(page)
    hand.drop(write(tmp_path / file))
    for left in (2, 1):
        expect(page.locator(".offered")).to_have_count(left)
        hand.click_inside(".offered")
    if file.endswith(".pdf"):
        expect(page.locator("#chosen")).to_contain_text("Confirm the scale of page 1 first")
        expect(page.locator("#create")).to_be_disabled()
        expect(page.locator("#scale")).to_have_value("1:50")
        hand.click("#confirm-scale")
    hand.click("#create")
    hand.choose("#zone", "Lomas")
    expect(page.locator("#sheet")).to_contain_text("It takes the office's usual values")
    hand.answer({})

    # Nothing is missing now, and only the guesses keep it from passing.
    expect(page.locator("#plan .walls.guessed")).to_have_count(6)
    hand.click("#storeys [data-key='2']")
    for kind in ("walls", "openings", "slabs", "placed_ties"):
        checked(page)
        expect(page.locator("#verdict strong")).to_have_text("Incomplete")
        hand.click(f"#confirm-{kind}")
    project = passes(page, tmp_path)

    expect(page.locator("#plan .guessed")).to_have_count(0)
    assert len(openings_of(project)) == len(OPENINGS["PB"]) + len(OPENINGS["PA"])
    assert {(row["sill"], row["height"]) for row in openings_of(project)} == {(0, 205), (95, 110)}
    assert hand.actions <= 40


def test_it_is_drawn_from_nothing_in_150_actions_with_a_parapet_and_a_tank(page, address, tmp_path):
    page.goto(address)
    hand = Hand(page)
    hand.click("#draw")
    checked(page)
    hand.point((0, 0), (7, 0), (7, 7), (0, 7), (0, 0))
    for wall in (((0, 3.5), (7, 3.5)), ((3.5, 0), (3.5, 7))):
        hand.point(*wall)
        hand.press("Escape")
    hand.click("#tool-door")
    hand.point((1.95, 0), (1.95, 3.5), (5.25, 3.5), (3.5, 1.75))
    hand.click("#tool-window")
    hand.point((5.25, 0), (1.75, 7), (5.25, 7))
    hand.click("#tool-tie")
    hand.click("#propose-ties")
    expect(page.locator("#plan .placed_ties.guessed")).to_have_count(9 + 2 * 7)
    hand.click("#tool-slab")
    hand.click("#propose-slabs")
    expect(page.locator("#plan .slabs.guessed")).not_to_have_count(0)
    hand.click("#copy-storey")
    hand.click("#storeys [data-key='1']")
    hand.click("#tool-void")
    hand.point((0, 4.2), (1, 7))
    hand.click("#tool-parapet")
    hand.fill("pen.tie_column_spacing", "3")
    hand.click("#propose-parapets")
    expect(page.locator("#plan .walls")).to_have_count(4)
    hand.click("#tool-tank")
    hand.point((3.5, 3.5))
    hand.answer(
        ANSWERS
        | {"masonry.0.fp": "100", "masonry.0.fp_mean": "130", "seismic.coefficient": "0.06"}
        | {"storeys.1.height": "2.7", "slabs.0.preset": "dwelling", "slabs.1.preset": "flat_roof"}
        | {"slabs.1.spans": "both", "slabs.1.thickness": "10", "slabs.1.dead": "400"}
    )
    hand.click("#confirm-all")
    project = passes(page, tmp_path)

    assert (len(project["storeys"]), len(openings_of(project))) == (2, 14)
    assert [wall["storey"] for wall in project["walls"] if wall.get("parapet")] == ["2"] * 4
    assert [(tank["storey"], tank["dead"]) for tank in project["point_loads"]] == [("2", 1200)]
    assert hand.actions <= 150
