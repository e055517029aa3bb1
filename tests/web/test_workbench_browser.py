"""The workbench in headless Chromium."""

import json
import re
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

import dictamen
from browser_for_tests import MARKUP, download, upload, view, words_of
from dictamen.project.save import write_project
from workbench_for_tests import saved, serving, starter

WALL = starter()["walls"][0]
OVERLOAD = 20_000


def open_clause(page, text=""):
    """Opens the first undecided clause with that text, unfolding its question if it has several."""
    link = page.locator("#pending a", has_text=text).first
    link.wait_for(state="attached")
    if not link.is_visible():
        link.locator("xpath=ancestor::details[1]/summary").click()
    link.click()


def sign(page, note, decision=None, name="Ana Pech"):
    if decision:
        page.locator("#panel").get_by_label(decision, exact=True).check()
    page.locator("#panel [name=note]").fill(note)
    page.locator("#panel [name=name]").fill(name)
    page.locator("#panel").get_by_role("button", name="Save").click()


def test_from_an_upload_to_a_pdf_with_the_decision_across_a_restart(page, tmp_path):
    filed = saved(starter(shear=OVERLOAD), tmp_path / "casa.json")
    with serving(tmp_path / "desk") as address:
        upload(page, address, filed)
        expect(page.locator("#verdict strong")).to_have_text("✗ Fail")

        page.locator("#findings").get_by_role("link", name="Shear", exact=True).click()
        panel = page.locator("#panel")
        expect(panel).to_contain_text(f"Wall {WALL['id']}")
        expect(panel.locator(".equation").first).to_contain_text("20,000")
        panel.locator("mn.leads").last.click()
        expect(panel.locator(".term[open] .equation")).to_contain_text("eq. 5.4.1")
        panel.locator(".term .term > summary").first.click()
        expect(panel.locator(".term .term[open] .equation")).to_contain_text("eq. 5.4.2")
        given = panel.locator(".term .term .term", has=page.locator(".tag")).first
        given.locator("summary").click()
        expect(given).to_contain_text("Given in the project")
        expect(panel.get_by_role("radio")).to_have_count(0)

        view(page, "Decisions")
        open_clause(page)
        sign(page, "Seen on sheet E-07", "Accept")
        expect(page.locator("#notice")).to_contain_text("Saved")

    with serving(tmp_path / "desk", port=urlsplit(address).port):
        page.reload()
        expect(page.locator("#content .rulings")).to_contain_text("Seen on sheet E-07")
        expect(page.locator("#verdict strong")).to_have_text("✗ Fail")
        view(page, "Reports")
        pdf = download(page, page.locator("#governing").get_by_text("PDF"), tmp_path / "a.pdf")
        review = download(page, page.locator("#review a"), tmp_path / "a.review.json")

    words = words_of(pdf)
    assert all(part in words for part in ("Accepted", "Seen on sheet E-07", "Ana Pech"))
    assert [
        ruling.settles for ruling in dictamen.check(filed, "ntcm-2020", review=review).review
    ] == [True]


def test_the_page_works_by_keyboard(page, address):
    focused = page.locator(":focus")

    def tab_to(selector):
        for _ in range(80):
            page.keyboard.press("Tab")
            if page.evaluate("one => document.activeElement.matches(one)", selector):
                return
        pytest.fail(f"Tab never reaches {selector}")

    def enter(selector, shows):
        tab_to(selector)
        page.keyboard.press("Enter")
        expect(page.locator(shows).first).to_be_visible()
        page.wait_for_load_state()

    page.goto(address)
    tab_to("[type=file]")
    enter("[data-open*=starter]", "#verdict")
    enter(".tabs [href*=grid]", "#grid")
    tab_to("#grid td a")
    for key in ("ArrowDown", "ArrowRight", "Enter"):
        page.keyboard.press(key)
    expect(page.locator("#detail h2")).to_contain_text("Shear")
    expect(page.locator("#detail")).to_contain_text(f"Wall {starter()['walls'][1]['id']}")
    enter(".term > summary", ".term[open] .working")
    page.keyboard.press("Escape")
    expect(page.locator("#grid tbody tr:nth-child(2) td:nth-child(3) a")).to_be_focused()

    enter(".tabs [href*=decisions]", "#pending")
    enter(".question", ".merged details[open] .question")
    for key in ("ArrowDown", "Enter"):
        page.keyboard.press(key)
    expect(page.locator("[data-decide]").first).to_be_visible()
    tab_to("#panel [type=radio]")
    page.keyboard.press("ArrowRight")
    expect(focused).to_have_value("reject")
    for field, words in (("note", "Not on the drawings"), ("name", "Ana")):
        tab_to(f"#panel [name={field}]")
        page.keyboard.type(words)
    expect(page.locator("#verdict strong")).to_have_text("✓ Pass")
    page.keyboard.press("Enter")
    expect(page.locator("#verdict strong")).to_have_text("✗ Fail")


def test_a_dropped_file_shows_its_problems_by_wall_and_field(page, address):
    project = starter()
    project["walls"][0]["thickness"] = -15
    page.goto(address + "?lang=es")
    dropped = page.evaluate_handle(
        """text => { const data = new DataTransfer();
            data.items.add(new File([text], "mala.json")); return data; }""",
        json.dumps(project),
    )
    page.dispatch_event(".drop", "drop", {"dataTransfer": dropped})
    expect(page.get_by_role("alert")).to_contain_text(f"Muro {WALL['id']} (nivel 1), thickness")


def test_a_workbook_opens_and_users_text_stays_text(page, address, tmp_path):
    project = starter(MARKUP, OVERLOAD)
    project["walls"][0]["id"] = MARKUP
    write_project(dictamen.load_project(project), tmp_path / "casa.xlsx", "es")
    upload(page, address, tmp_path / "casa.xlsx")
    expect(page.locator("h1")).to_have_text(MARKUP)
    view(page, "Grid and plans")
    expect(page.locator("#grid tbody th").first).to_contain_text(MARKUP)
    page.locator(".plans a", has_text=MARKUP).focus()
    page.keyboard.press("Enter")
    sign(page, MARKUP, name=MARKUP)
    expect(page.locator("#panel .said")).to_have_text(MARKUP)
    expect(page.locator("img[src=x]")).to_have_count(0)


def test_clauses_are_filtered_and_the_language_keeps_the_filter(page, address, tmp_path):
    upload(page, address, saved(starter("Incisos", OVERLOAD), tmp_path / "casa.json"))
    view(page, "Clauses")
    page.get_by_label("Status").select_option("fail")
    page.get_by_label("Search").fill("5.4")
    expect(page.locator("#clauses tbody td:first-child")).to_have_text(["5.4.1"])
    page.locator("#language").click()
    expect(page.locator("#clauses tbody tr")).to_have_text([re.compile("No cumple")])
    page.locator("#clauses a").click()
    page.locator("#panel .chips .fail").click()
    expect(page.locator("#detail h2")).to_contain_text("Cortante")
    page.get_by_role("button", name="Atrás").click()
    expect(page.locator("#detail h3").first).to_have_text("Cortante")


def test_a_trial_moves_checks_and_leaves_the_filed_project_alone(page, tmp_path):
    filed = saved(starter(), tmp_path / "casa.json")
    before = filed.read_bytes()
    with serving(tmp_path / "desk", filed) as address:
        page.goto(address)
        view(page, "Try a change")
        page.locator("[name=thickness]").fill("thin")
        expect(page.locator("#attempt .problems b")).to_have_text("Thickness")
        page.locator("[name=thickness]").fill("90 mm")
        # The least thickness is 10 cm, and 10 / 9 = 1.11.
        expect(page.locator(".moves tr", has_text="Thickness §5.1.4")).to_contain_text("Fail 1.11")
        expect(page.locator(".changed")).to_have_count(1)
        expect(page.locator("#verdict strong")).to_have_text("✓ Pass")
        got = download(page, page.get_by_text("Download the changed project"), tmp_path / "b.json")
        page.get_by_text("Keep it and go on").click()
        expect(page.locator("#top")).to_contain_text("this is not the filed project")
    wanted = starter()
    wanted["walls"][0]["thickness"] = 9
    assert dictamen.load_project(got).data == dictamen.load_project(wanted).data
    assert filed.read_bytes() == before


def test_a_second_tab_cannot_overwrite_a_decision_unseen(page, address, tmp_path):
    upload(page, address, saved(starter("Dos pestañas"), tmp_path / "casa.json"))
    view(page, "Decisions")
    other = page.context.new_page()
    other.goto(page.url)
    for tab in (page, other):
        open_clause(tab)
        expect(tab.locator("[data-decide]")).to_be_visible()
    sign(page, "Missing from the drawings", "Reject")
    expect(page.locator("#notice")).to_contain_text("Saved")
    sign(other, "It is on sheet 2", "Accept", "Luis")
    expect(other.locator("#panel").get_by_role("alert")).to_contain_text(
        "Ana Pech has decided this meanwhile"
    )
    expect(other.locator("#panel .rulings")).to_contain_text("Missing from the drawings")
    expect(other.locator("#verdict strong")).to_have_text("✗ Fail")
    expect(other.locator("#panel [name=note]")).to_have_value("It is on sheet 2")
    other.locator("#panel").get_by_role("button", name="Save").click()
    expect(other.locator("#verdict strong")).to_have_text("✓ Pass")
    expect(other.locator("#panel .rulings li")).to_have_count(2)


def test_a_decision_is_not_shown_as_saved_when_the_server_is_gone(page, tmp_path):
    with serving(tmp_path / "desk", saved(starter(), tmp_path / "casa.json")) as address:
        page.goto(address)
        view(page, "Decisions")
        open_clause(page)
        expect(page.locator("[data-decide]")).to_be_visible()
    sign(page, "A long note", "Accept")
    expect(page.locator("#panel").get_by_role("alert")).to_contain_text("nothing is confirmed")
    expect(page.locator("#notice")).to_be_empty()
    expect(page.locator("#panel [name=note]")).to_have_value("A long note")


def test_a_resubmission_shows_what_changed_and_which_decisions_stand(page, address, tmp_path):
    upload(page, address, saved(starter("Reingreso", OVERLOAD), tmp_path / "a.json"))
    page.locator("#findings").get_by_role("link", name="Shear", exact=True).click()
    sign(page, "Check this load")
    expect(page.locator("#notice")).to_contain_text("Saved")
    view(page, "Decisions")
    open_clause(page, "Admixtures")
    sign(page, "Seen", "Accept")
    expect(page.locator("#notice")).to_contain_text("Saved")

    view(page, "Resubmission")
    page.set_input_files("[type=file]", saved(starter("Reingreso"), tmp_path / "b.json"))
    expect(page.locator(".inputs tbody tr")).to_have_text([re.compile("20,000 kgf")])
    expect(page.locator("#resolved")).to_contain_text("§5.4.1")
    expect(page.locator("#arisen h2")).to_have_text("New findings (0)")
    expect(page.locator(".rulings li")).to_have_text([re.compile("Stale.*Check this load", re.S)])
    expect(page.locator("#verdict")).to_contain_text("1 settled by the reviewer")

    view(page, "Compare codes")
    page.locator("[name=other]").select_option("merida")
    expect(page.locator(".document table").first).to_contain_text("Mérida")
