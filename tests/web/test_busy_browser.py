"""The sign that names long work. Each test holds a request back, so nothing rests on its speed."""

import pytest
from playwright.sync_api import expect

from browser_for_tests import hold, upload, view
from dictamen.web import routes, work
from drawings_for_tests import house_dxf
from workbench_for_tests import saved, starter


def sign(page):
    return page.locator("#busy[role=status]")


@pytest.fixture
def opened(page, address, tmp_path):
    upload(page, address, saved(starter(), tmp_path / "casa.json"))
    expect(page.locator("#verdict")).to_be_visible()
    return page


@pytest.mark.parametrize(("lang", "said"), [("en", "Reading"), ("es", "Leyendo")])
def test_an_upload_is_named_until_it_is_refused(page, address, lang, said):
    page.goto(f"{address}open?lang={lang}")
    held = hold(page, "/upload")
    page.set_input_files("[type=file]", {"name": "<b>$&.json", "mimeType": "", "buffer": b"{"})
    expect(sign(page)).to_have_text(f"{said} <b>$&.json…")
    expect(sign(page)).to_be_in_viewport()
    expect(page.locator("[aria-busy] #busy")).to_have_count(0)
    held().continue_()
    expect(page.locator("[data-problems]")).not_to_be_empty()
    expect(sign(page)).to_be_empty()


def test_each_download_is_named_until_it_arrives_or_fails(opened):
    view(opened, "Reports")
    held = hold(opened, r"/report\?")
    for name in ("PDF", "Word"):
        opened.locator("#summary").get_by_role("link", name=name, exact=True).click()
    expect(sign(opened)).to_have_text("Writing the PDF file… Writing the DOCX file…")
    with opened.expect_download():
        held(1).continue_()
    expect(sign(opened)).to_have_text("Writing the PDF file…")
    held().abort()
    expect(opened.locator("#notice")).to_contain_text("did not answer")
    expect(sign(opened)).to_be_empty()


def test_a_comparison_is_named(opened):
    view(opened, "Compare codes")
    held = hold(opened, "other=merida")
    opened.select_option("[name=other]", "merida")
    expect(sign(opened)).to_have_text("Comparing the codes…")
    held().continue_()
    expect(opened.locator("#grid")).to_be_visible()
    expect(sign(opened)).to_be_empty()


def test_a_page_that_is_slow_to_come_is_named_on_the_one_before(opened):
    held = hold(opened, "/changes")
    # Playwright reads nothing from a page that is being left, so the page reports for itself.
    with opened.expect_console_message(lambda line: line.text == "Comparing the submissions…"):
        opened.evaluate("""() => {
          const sign = document.getElementById("busy");
          const tell = () => console.log(sign.textContent);
          new MutationObserver(tell).observe(sign, {childList: true});
          document.querySelector("nav a[href*=changes]").click();
        }""")
    held().continue_()
    expect(opened.locator("nav [aria-current]")).to_have_text("Resubmission")
    expect(sign(opened)).to_be_empty()


def test_the_editor_names_the_search_for_walls_and_its_download_ends(page, address, tmp_path):
    house_dxf(tmp_path / "plan.dxf")
    held = hold(page, r"/walls\?")
    page.goto(address)
    page.set_input_files("[type=file]", tmp_path / "plan.dxf")
    expect(sign(page)).to_have_text("Looking for the walls…")
    held().continue_()
    page.unroute_all()
    page.click("#create")
    warning = page.locator("#sheet").get_by_text("No door or window was recognised")
    expect(warning).to_be_in_viewport()
    with page.expect_download():
        page.click("#download")
    expect(page.locator("body[data-busy]")).to_have_count(0)


def test_every_name_is_of_an_address():
    known = {f"{group.method} {name}" for group in routes.GROUPS for name in group.views}
    assert work.WORK.keys() - known == {""}
