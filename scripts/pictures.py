"""Makes the pictures of the manual. Run `make pictures`, with Chromium and Poppler installed."""

import base64
import json
import os
import shutil
import subprocess
import tempfile
from pathlib import Path

from playwright.sync_api import Page, expect, sync_playwright

import dictamen
from tests.editor_for_tests import Hand, checked, click
from tests.workbench_for_tests import serving

ROOT = Path(__file__).parents[1]
EXAMPLES = ROOT / "examples"
HOUSE = EXAMPLES / "two-storey-house.json"
IMAGES = ROOT / "docs" / "images"


def editor(page: Page, address: str) -> None:
    page.goto(address + "open?lang=es")
    page.select_option("#code", "ntcm-2020")
    page.set_input_files("[type=file]", HOUSE)
    page.click("#edit-plan")
    checked(page)
    click(page, (0.6, 6.8))
    page.screenshot(path=IMAGES / "editor.png", animations="disabled")


def drawing(page: Page, address: str) -> None:
    page.goto(address + "open?lang=es")
    hand = Hand(page)
    hand.drop(HOUSE.with_suffix(".dxf"))
    expect(page.locator(".offered")).to_have_count(2)
    hand.click_inside(".offered")
    expect(page.locator("#chosen")).to_contain_text("muros")
    page.screenshot(path=IMAGES / "editor-drawing.png")


def review(page: Page, address: str) -> None:
    page.goto(address + "open?lang=es")
    page.select_option("#code", "ntcm-2020")
    page.set_input_files("[type=file]", EXAMPLES / "merida-house.json")
    page.click(".tabs [href*=grid]")
    page.locator("#grid a.fail").first.click()
    expect(page.locator("#panel .equation").first).to_be_visible()
    page.screenshot(path=IMAGES / "workbench.png")
    page.click(".tabs [href*=decisions]")
    page.wait_for_load_state()
    page.locator(".question").first.focus()
    for key in "1122":
        page.keyboard.press(key)
    page.keyboard.type("Los planos no indican el grado del acero.")
    page.screenshot(path=IMAGES / "checklist.png")


def documents(page: Page, folder: Path) -> None:
    """The letter beside two pages of the report, for the README's house in a weaker block."""
    house = json.loads(HOUSE.read_text("utf-8"))
    house["masonry"][0]["vm"] = 2.5
    letter, report = folder / "letter.pdf", folder / "report.pdf"
    for pdf, detail in ((letter, "summary"), (report, "governing")):
        dictamen.write_report(house, "ntcm-2020", pdf, detail=detail, lang="es")
    texts = subprocess.check_output(["pdftotext", report, "-"], text=True).split("\f")
    analysis = next(number for number, text in enumerate(texts, 1) if "De – a" in text)
    sheets = ""
    for pdf, number in ((letter, 1), (report, 1), (report, analysis)):
        command = ["pdftoppm", "-png", "-r", "70", "-f", str(number), "-l", str(number), pdf]
        drawn = base64.b64encode(subprocess.check_output(command)).decode()
        sheets += f'<img style="margin: 6px" src="data:image/png;base64,{drawn}">'
    page.set_content(f'<div style="display: flex; width: max-content; background: #ddd">{sheets}')
    page.locator("div").screenshot(path=IMAGES / "report.png")


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        os.environ["DICTAMEN_DATA"] = str(folder / "data")
        with (
            serving(folder, HOUSE, "--code", "ntcm-2020") as address,
            sync_playwright() as playwright,
        ):
            expect.set_options(timeout=60_000)
            browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
            page = browser.new_page(viewport={"width": 1366, "height": 768})
            editor(page, address)
            drawing(page, address)
            review(page, address)
            documents(browser.new_page(viewport={"width": 1900, "height": 800}), folder)


if __name__ == "__main__":
    main()
