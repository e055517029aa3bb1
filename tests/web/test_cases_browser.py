"""An office's case in headless Chromium: two accounts, two submissions and two letters."""

import datetime
import io
import re
import sys

from playwright.sync_api import expect

from browser_for_tests import MARKUP, download, view, words_of
from cases_for_tests import OVERLOAD, PASSWORD, house
from workbench_for_tests import saved, serving

YEAR = datetime.date.today().year


def log_in(page, login):
    page.locator("[name=login]").fill(login)
    page.locator("[name=password]").fill(PASSWORD)
    page.keyboard.press("Enter")
    expect(page.locator("#account")).to_be_visible()
    page.wait_for_load_state()


def issue(page, count, path):
    view(page, "Informes")
    page.locator("#issue button").click()
    expect(page.locator("#letters tr")).to_have_count(count)
    page.wait_for_load_state()
    return words_of(download(page, page.locator("#letters .issued").get_by_text("PDF"), path))


def test_a_case_goes_through_two_submissions_and_two_letters(page, tmp_path, cli, monkeypatch):
    monkeypatch.setattr(sys, "stdin", io.StringIO(f"{PASSWORD}\n"))
    assert cli("accounts", "add", "ana", "--name", "Ana Pech", "--folder", tmp_path).code == 0
    first = house(MARKUP, OVERLOAD, file_number="DU-7/26", owner="José Núñez")
    first["ties"][0]["stirrups"] = "#2@60"
    second = house("Casa (corregido)")
    second["ties"][0]["stirrups"] = "#2@60"
    page.on("dialog", lambda question: question.accept())

    with serving(tmp_path, "--office") as address:
        page.goto(address + "?lang=es")
        log_in(page, "ana")
        page.get_by_role("link", name="Cuentas").click()
        page.wait_for_load_state()
        for name, typed in {"name": "Luis Canul", "login": "luis", "password": PASSWORD}.items():
            page.locator(f"#new-account [name={name}]").fill(typed)
        page.locator("#new-account button").click()
        expect(page.locator("form.account")).to_have_count(2)

        page.goto(address + "?lang=es")
        page.set_input_files("[type=file]", saved(first, tmp_path / "casa.json"))
        expect(page.locator("#case")).to_have_text("DU-7/26")
        letter = issue(page, 1, tmp_path / "1.pdf")
        assert all(words in letter for words in (f"0001/{YEAR}", "DU-7/26", "José Núñez"))
        page.locator("#details [name=reviewer]").fill("Luis Canul")
        page.locator("#details [name=deadline]").fill("2020-01-31")
        page.locator("#details button").click()
        expect(page.locator("#history")).to_contain_text("Ana Pech → Luis Canul")
        page.get_by_text("Salir").click()

        log_in(page, "luis")
        expect(page.get_by_role("link", name="Cuentas")).to_have_count(0)
        page.locator("[name=q]").fill("canche")
        expect(page.locator("#content")).to_contain_text("Ningún expediente coincide")
        page.locator("[name=deadline]").select_option("overdue")
        page.locator("[name=q]").fill("nunez")
        expect(page.locator("#cases tbody tr")).to_contain_text([MARKUP])
        expect(page.locator("#cases tbody tr")).to_contain_text(["En espera de reingreso"])
        listed = download(page, page.locator("#list-workbook"), tmp_path / "lista.xlsx")
        assert listed.read_bytes().startswith(b"PK")
        page.locator("#cases a").click()
        expect(page.locator("#submissions")).to_be_visible()
        page.wait_for_load_state()
        page.set_input_files("[type=file]", saved(second, tmp_path / "corregida.json"))
        expect(page.locator("#resolved tr", has_text="§5.4.1")).to_contain_text("Obs. 1")
        # The stirrups' spacing and their area: two findings, though every wall has that tie.
        expect(page.locator("#remaining tr")).to_have_count(2)

        view(page, "Decisiones")
        page.locator("[data-accept-rest]").first.click()
        page.locator(".signing .primary").click()
        expect(page.locator("#notice")).to_contain_text("Guardado en el expediente DU-7/26")
        letter = issue(page, 2, tmp_path / "2.pdf")
        assert f"0002/{YEAR}" in letter and f"0001/{YEAR}" in letter
        assert re.search("solventada", letter, re.I) and re.search("persiste", letter, re.I)
        expect(page.locator("#history tr").nth(0)).to_contain_text("Luis Canul (luis)")
        expect(page.locator("#history tr").nth(1)).to_contain_text(re.compile("luis.*Acept"))
        expect(page.locator("#history tr").last).to_contain_text("Ana Pech (ana)")
        expect(page.locator("img[src=x]")).to_have_count(0)
