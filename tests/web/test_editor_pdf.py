"""A PDF dropped on the workbench: its pages, their scales, and a scan."""

import pytest
import typst
from playwright.sync_api import expect

from drawn_house import LAYERS, house_pdf, page_content, pdf_bytes
from editor_for_tests import Hand, box_of, checked, on_disk
from workbench_for_tests import client_of, serving


@pytest.fixture(scope="module")
def desk(tmp_path_factory):
    return tmp_path_factory.mktemp("desk")


@pytest.fixture(scope="module")
def address(browser, desk):
    with serving(desk) as address:
        yield address


def extents(project, storey):
    walls = [wall for wall in project["walls"] if wall["storey"] == storey]
    xs, ys = ([wall[axis + end] for wall in walls for end in "12"] for axis in "xy")
    return [min(xs), min(ys), max(xs), max(ys)]


def test_storeys_on_two_pages_are_each_read_at_their_own_scale(page, address, desk, tmp_path):
    pages = (page_content(["PB"]), page_content(["PA"], scale=75))
    (file := tmp_path / "casa.pdf").write_bytes(pdf_bytes(*pages, layers=LAYERS))
    page.goto(address)
    Hand(page).drop(file)
    expect(page.locator("#chosen")).to_contain_text("Page 1. 6 walls")
    page.select_option("#page", "2")
    expect(page.locator("#scale")).to_have_value("1:75")
    page.click("#confirm-scale")
    expect(page.locator("#scale-confirmed")).to_be_visible()
    Hand(page).click_inside(".offered")
    expect(page.locator("#chosen")).to_contain_text("Page 2. 6 walls")
    expect(page.locator("#chosen")).to_contain_text("Confirm the scale of page 1")
    expect(page.locator("#create")).to_be_disabled()

    page.select_option("#page", "1")
    page.click("#confirm-scale")
    page.click("#create")
    project = on_disk(page, desk)
    for storey in "12":
        assert extents(project, storey) == pytest.approx([0, 0, 750, 700], abs=1)


def test_a_typed_scale_takes_the_place_of_the_proposed_one(page, address, desk, tmp_path):
    (file := tmp_path / "casa.pdf").write_bytes(pdf_bytes(page_content(["PB"]), layers=LAYERS))
    page.goto(address)
    Hand(page).drop(file)
    page.fill("#scale", "wide")
    page.click("#confirm-scale")
    expect(page.locator("#notice")).to_contain_text("'wide' is not the scale of a plan")
    page.fill("#scale", "1:60")
    page.keyboard.press("Enter")
    expect(page.locator("#plan")).to_contain_text("Storey 1 · 9.00 × 8.40 m")
    page.click("#create")
    assert extents(on_disk(page, desk), "1") == pytest.approx([0, 0, 900, 840], abs=1)
    expect(page.locator("#sheet")).to_contain_text("Page 1 seems to be at 1:50")


def test_the_server_imports_no_page_whose_scale_is_not_confirmed(address, tmp_path):
    with client_of(address) as client:
        content = house_pdf(tmp_path / "casa.pdf").read_bytes()
        opened = client.post("/upload?file=casa.pdf", content=content).json()["go"]
        region = {"name": "PB", "region": [0, 0, 12, 12]}
        unconfirmed = region | {"name": "PA", "page": 1, "layers": ["MUROS"]}
        choice = {"layers": ["MUROS"], "units": "", "scale": 50, "storeys": [region]}
        for change, status in (({"storeys": [region, unconfirmed]}, 422), ({}, 200)):
            answer = client.post(opened.replace("/drawing?", "/import?"), json=choice | change)
            assert answer.status_code == status
            assert ("has not been confirmed" in answer.text) == (status == 422)


def test_a_scan_says_so_and_opens_for_tracing(page, address, desk, tmp_path):
    page.goto(address)
    page.screenshot(path=tmp_path / "scan.png")
    source = tmp_path / "scan.typ"
    source.write_text('#set page(width: 20cm, height: auto, margin: 0pt)\n#image("scan.png")')
    (tmp_path / "scan.pdf").write_bytes(typst.compile(source))
    Hand(page).drop(tmp_path / "scan.pdf")
    expect(page.locator("#sheet")).to_contain_text("The page is a scan")
    expect(page.locator("#take-scale")).to_have_attribute("aria-pressed", "true")
    checked(page)

    def across(*shares):
        box = box_of(page.locator("#underlay image"))
        for share in shares:
            page.mouse.click(box["x"] + share * box["width"], box["y"] + box["height"] / 2)

    across(0.25, 0.75)
    page.keyboard.type("6\n")
    across(0.1, 0.85)
    (wall,) = on_disk(page, desk)["walls"]
    assert wall["x2"] - wall["x1"] == pytest.approx(900, abs=6)
