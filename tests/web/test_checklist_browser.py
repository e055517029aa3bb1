"""A whole review on the checklist's one screen."""

import json

from playwright.sync_api import expect

import dictamen
from browser_for_tests import MARKUP, download, upload, view, words_of
from dictamen.base import data
from dictamen.review.checklist import checklist_of
from dictamen.review.questions import open_questions
from workbench_for_tests import saved, serving, starter


def house():
    return json.loads((data.EXAMPLES / "merida-house.json").read_bytes())


def save(page, name="Ana Pech"):
    page.locator(".signing [name=name]").fill(name)
    page.keyboard.press("Control+Enter")
    expect(page.locator("#notice")).to_contain_text("Saved")


def test_from_opening_to_a_letter_with_everything_decided_in_fifteen_actions(page, tmp_path):
    filed = saved(house(), tmp_path / "casa.json")
    groups = page.locator("[data-accept-rest]")
    conditions = page.locator(".merged", has_text="The materials delivered")
    admixtures = page.locator(".question", has_text="Admixtures")
    with serving(tmp_path / "desk") as address:
        page.goto(address)
        actions = [
            lambda: page.set_input_files("[type=file]", filed),
            lambda: view(page, "Decisions"),
            lambda: conditions.get_by_role("button", name="Reject").click(),
            lambda: admixtures.get_by_text("Reject", exact=True).click(),
            lambda: page.keyboard.type("The drawings call for an accelerator"),
            *(lambda group=group: groups.nth(group).click() for group in range(4)),
            lambda: page.locator(".signing [name=name]").fill(MARKUP),
            lambda: page.locator(".signing").get_by_role("button", name="Save").click(),
            lambda: download(page, page.locator("#letter").get_by_text("PDF"), tmp_path / "a.pdf"),
        ]
        for action in actions:
            action()
        expect(page.locator("#pending h2")).to_have_text("To decide (0)")
        expect(page.locator("img[src=x]")).to_have_count(0)
        view(page, "Reports")
        review = download(page, page.locator("#review a"), tmp_path / "a.review.json")
    assert len(actions) <= 15
    decided = dictamen.check(filed, "ntcm-2020", review=review)
    items = checklist_of(decided)
    assert len(items) > 40 and open_questions(decided) == 0
    assert sum(item.state == "settled" for item in items) > 35, "each clause has its decision"
    assert [item.line.citation.key for item in items if item.state == "rejected"] == ["2.6"]
    assert "The drawings call for an accelerator" in words_of(tmp_path / "a.pdf")


def test_keys_mark_and_move_and_a_rejection_needs_its_note(page, address, tmp_path):
    upload(page, address, saved(starter("Teclas"), tmp_path / "casa.json"))
    view(page, "Decisions")
    drawings = page.locator(".group", has_text="In the drawings")
    leads, third = drawings.locator(".lead"), drawings.locator(".merged").nth(3).locator("li")
    leads.first.focus()
    for key in ("1", "3", "ArrowDown", "2", "2"):
        page.keyboard.press(key)
    page.locator(".signing [name=name]").fill("Ana")
    page.keyboard.press("Control+Enter")
    expect(third.first.locator("[name=note]")).to_be_focused()
    page.keyboard.type("1 sheet is missing")
    save(page)
    for at, state in enumerate(["settled", "settled", "open", "open"]):
        assert leads.nth(at).get_attribute("class").endswith(state)
    expect(drawings.locator("li.is-rejected")).to_contain_text("1 sheet is missing")
    leads.first.focus()
    page.keyboard.press("Enter")
    drawings.locator("li.question a").first.click()
    expect(page.locator("#detail h2 .badge")).to_contain_text("Accepted")


def test_a_stale_decision_shows_what_changed_and_is_confirmed_again(page, address, tmp_path):
    project = house() | {"name": "Reingreso con otro mortero"}
    upload(page, address, saved(project, tmp_path / "casa.json"))
    view(page, "Decisions")
    for group in page.locator("[data-accept-rest]").all():
        group.click()
    save(page)
    project["masonry"][0]["mortar"] = {"mix": "1:0.5:4.5", "fj": 75}
    view(page, "Resubmission")
    with page.expect_navigation():
        page.set_input_files("[type=file]", saved(project, tmp_path / "casa.json"))
    view(page, "Decisions")
    expect(page.locator(".is-settled", has_text="Tolerances: The")).to_have_count(1)
    expect(page.locator(".is-stale", has_text="9.1.d")).to_contain_text("22 kgf/cm² → 75 kgf/cm²")
    page.locator("[data-confirm-again]").click()
    save(page)
    expect(page.locator(".is-stale")).to_have_count(0)
