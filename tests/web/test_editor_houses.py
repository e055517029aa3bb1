"""From an empty plan to a verdict, and from a drawing to a letter, in headless Chromium."""

import pytest
from playwright.sync_api import expect

import dictamen
from browser_for_tests import download, view, words_of
from drawings_for_tests import WALLS, house_dxf
from editor_for_tests import ANSWERS, answer, box_of, checked, click, drag, on_disk
from workbench_for_tests import serving


@pytest.fixture(scope="module")
def desk(tmp_path_factory):
    return tmp_path_factory.mktemp("desk")


@pytest.fixture(scope="module")
def address(browser, desk):
    with serving(desk) as address:
        yield address


def test_a_house_is_drawn_to_a_verdict(page, address, tmp_path):
    page.goto(address)
    page.click("#draw")
    checked(page)
    click(page, (0, 0), (7, 0), (7, 3.5), (0, 3.5), (0, 0), (3.5, 0), (3.5, 3.5))
    page.click("#tool-door")
    click(page, (1.45, 0))
    page.click("#tool-slab")
    click(page, (0, 0), (7, 3.5))
    page.click("#tool-tie")
    page.click("#propose-ties")
    expect(page.locator("#plan .placed_ties")).to_have_count(8)
    answer(page, ANSWERS)
    page.click("#confirm-placed_ties")
    expect(page.locator("#verdict strong")).to_have_text("✓ Pass")
    expect(page.locator("#plan .walls.pass")).to_have_count(5)

    # 5.1.1.a allows 1.5 × 2.5 m between tie columns, and the east room becomes 4.5 m long.
    page.click("#tool-select")
    drag(page, (7, 1), (8, 1))
    expect(page.locator("#verdict strong")).to_have_text("✗ Fail")
    expect(page.locator("#plan .walls.fail")).to_have_count(2)
    page.click("#tab-verdict")
    expect(page.locator("#findings")).to_contain_text("§5.1.1.a")

    page.click("#undo")
    expect(page.locator("#verdict strong")).to_have_text("✓ Pass")
    house = download(page, page.locator("#download"), tmp_path / "house.json")
    assert dictamen.check(house, "ntcm-2020").verdict == "pass"


def middle(locator):
    box = box_of(locator)
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def ends(walls):
    """In metres, whichever end comes first."""
    pairs = (sorted([(wall["x1"], wall["y1"]), (wall["x2"], wall["y2"])]) for wall in walls)
    return sorted(tuple(at / 100 for end in pair for at in end) for pair in pairs)


def test_a_dxf_goes_to_a_letter(page, address, desk, tmp_path):
    page.goto(address + "?lang=es")
    page.set_input_files("[type=file]", house_dxf(tmp_path / "casa.dxf", 1000, [(30, 40)]))
    expect(page.locator("#chosen li")).to_contain_text("7 muros, 38 m")
    expect(page.locator("#units select")).to_contain_text("mm, según el espesor")
    expect(page.locator("#layers :checked")).to_have_value("MUROS")
    page.click("#create")
    page.wait_for_url("**/edit?*")
    assert ends(on_disk(page, desk)["walls"]) == sorted(WALLS)
    expect(page.locator("#underlay .traced")).to_be_visible()

    page.click("#confirm-all")
    answer(page, ANSWERS | {"masonry.0.fp": "40", "masonry.0.fp_mean": "50"})
    expect(page.locator("#verdict strong")).to_have_text("✗ No cumple")
    page.click("#review")
    view(page, "Informes")
    letter = download(page, page.locator("#summary").get_by_text("PDF"), tmp_path / "oficio.pdf")
    words = words_of(letter)
    # 2.1.2 asks 60 kgf/cm² of a hollow concrete block.
    for expected in ("casa", "En todos los muros", "2.1.2", "60 kgf/cm²", "40 kgf/cm²"):
        assert expected in words


def test_layers_and_regions_are_picked_and_storeys_aligned(page, address, desk, tmp_path):
    page.goto(address)
    page.set_input_files("[type=file]", house_dxf(tmp_path / "two.dxf", 1, [(0, 0), (14, 1)]))
    expect(page.locator(".offered")).to_have_count(2)
    expect(page.locator("#units")).to_contain_text("14 walls, 76 m. Unpaired: 0 m")
    page.get_by_label("MUEBLES").check()
    expect(page.locator("#units")).not_to_contain_text("14 walls, 76 m. Unpaired: 0 m")
    page.get_by_label("MUEBLES").uncheck()
    expect(page.locator("#units")).to_contain_text("14 walls, 76 m. Unpaired: 0 m")

    page.mouse.click(*middle(page.locator(".offered").first))
    expect(page.locator("#chosen li")).to_contain_text("7 walls")
    box = box_of(page.locator(".offered"))
    page.mouse.move(box["x"] - 5, box["y"] - 5)
    page.mouse.down()
    page.mouse.move(box["x"] + box["width"] + 5, box["y"] + box["height"] + 5, steps=3)
    page.mouse.up()
    page.get_by_role("button", name="Align").click()
    lower, upper = page.locator(".found.lower"), page.locator(".found.upper")
    page.wait_for_function("() => new Promise((drawn) => requestAnimationFrame(() => drawn(1)))")
    assert middle(upper) == pytest.approx(middle(lower), abs=1)

    # From the lower left corner of the upper storey to the foot of the cross wall, at x = 5 m.
    box = box_of(lower)
    metre, foot = box["width"] / 8.15, box["y"] + box["height"] - 5
    page.mouse.move(box["x"] + 5, foot)
    page.mouse.down()
    page.mouse.move(box["x"] + 7 + 5 * metre, foot - 2, steps=3)
    page.mouse.up()
    page.click("#create")
    page.wait_for_url("**/edit?*")
    walls = on_disk(page, desk)["walls"]
    assert ends(walls[:7]) == sorted(WALLS)
    assert ends(walls[7:]) == sorted((x1 + 5, y1, x2 + 5, y2) for x1, y1, x2, y2 in WALLS)
