"""A new edition in the workbench, from its file to a pack with every clause reviewed."""

import html
import re

import pytest
from playwright.sync_api import expect

import dictamen
from browser_for_tests import MARKUP
from dictamen.api.rules import lint_code
from dictamen.authoring.amend.saved_packs import saved_packs
from dictamen.web.app import application
from dictamen.web.submissions import Desk
from norms_for_tests import FILLER, OLD, as_text, garden_pack, quoted, typeset, written
from packs_for_tests import project, write_catalogue, write_pack
from workbench_for_tests import client_in_process, saved, serving

HOUSE = project({"length": 300, "thickness": 13, "height": 200, "system": "confined"})
CLAUSES = {
    "Alcance": quoted(FILLER),
    "Espesor": "El espesor no será menor que 120 mm.",
    "Altura": "La altura no excederá de:\n\n$ H = (40 t)/2 + t $",
    "Largo": "Ningún tramo excederá de 2 m entre pilastras.",
}
AMENDED = CLAUSES | {
    "Espesor": "El espesor no será menor que 125 mm.",
    "Altura": "La altura no excederá de:\n\n$ H = (40 t)/(2 + t) $",
    "Drenes": "Se dejarán lloraderos al pie del paramento.",
}
del AMENDED["Largo"]


def pdf(clauses):
    numbered = enumerate(clauses.items(), 1)
    return typeset("\n\n".join(f"*1.{n} {title}*\n\n{body}" for n, (title, body) in numbered), 1)


def fence_pack(folder):
    def rule(clause, name, label, require, given, ratio, **more):
        check = {name: {"label": {"es": label}, "unit": "length", "require": require}}
        examples = [{"given": given, "expect": {name: ratio}}]
        return {"clause": clause, **more, "check": check, "examples": examples}

    write_pack(
        folder,
        rule(
            "1.2", "thick", "Espesor", "t >= least", {"t": 25}, 0.48, constants={"least": "12 cm"}
        ),
        rule("1.3", "high", "Altura", "H <= 40*t/2 + t", {"t": 10, "H": 105}, 0.5),
        rule("1.4", "long", "Largo", "L <= 2 m", {"L": 100}, 0.5),
    )
    summaries = ("Rige las bardas.", "De 120 mm o más.", "Según su espesor.", "Hasta 2 m.")
    rows = [
        {"clause": f"1.{n}", "title": {"es": title}, "summary": {"es": summary}}
        for n, (title, summary) in enumerate(zip(CLAUSES, summaries, strict=True), 1)
    ]
    return write_catalogue(folder, rows[0] | {"kind": "informative"}, *rows[1:])


def test_an_engineer_takes_an_edition_from_its_pdf_to_a_cleared_pack(page, tmp_path, user_data):
    pack, house = fence_pack(tmp_path / "bardas"), saved(HOUSE, tmp_path / "casa.json")
    reviewed = page.get_by_role("button", name="Ya lo cotejé")
    with serving(tmp_path / "desk", house, "-c", pack) as address:
        page.goto(f"{address}?lang=es")
        expect(page.locator("#verdict")).to_contain_text("No cumple")
        page.locator(".tabs").get_by_text("Norma", exact=True).click()
        page.get_by_role("link", name="Nueva edición").click()
        page.wait_for_load_state()
        expect(page.get_by_text("Primero suelte aquí")).to_be_visible()
        page.set_input_files("[type=file]", written(tmp_path / "2020.pdf", pdf(CLAUSES)))
        page.get_by_label("Nombre de la nueva edición").fill("Bardas 2026")
        page.set_input_files("[type=file]", written(tmp_path / "2026.pdf", pdf(AMENDED)))
        expect(page.get_by_role("heading", name="Por cotejar (4)")).to_be_visible()

        page.get_by_role("link", name="Espesor").click()
        expect(page.locator(".editions img")).to_have_count(2)
        for picture in page.locator(".editions img").all():
            expect(picture).not_to_have_js_property("naturalWidth", 0)
        reviewed.click()
        expect(page.locator(".saving")).to_contain_text("Una regla conserva un número")
        page.get_by_role("link", name="Modificar esta regla").click()
        page.wait_for_load_state()
        page.get_by_label("Espesor: mínimo").fill("12.5 cm")
        page.fill(".examples input", "0.5")
        expect(page.locator("#amended")).to_contain_text("§1.2 aún dice 120 mm")
        page.fill("[name=summary]", "De 125 mm o más.")
        page.get_by_role("button", name="Guardar").click()
        reviewed.click()

        expect(page.get_by_text("Cambia el trazo de una fórmula")).to_be_visible()
        page.get_by_role("link", name="Modificar esta regla").click()
        page.wait_for_load_state()
        page.fill('[name="check/high/require"]', "H <= 40*t/(2 cm + t)*(1 cm)")
        page.fill(".examples input", "3.15")
        expect(page.locator(".examples .badge.pass")).to_be_visible()
        page.get_by_role("button", name="Guardar").click()
        reviewed.click()

        expect(page.get_by_text("El inciso es nuevo.")).to_be_visible()
        page.get_by_label("Resumen").fill("Lleva lloraderos al pie.")
        reviewed.click()
        page.get_by_role("button", name="Quitar sus reglas").click()
        expect(page.get_by_role("status").filter(has_text="✓")).to_be_visible()

    folder = user_data / "packs" / "bardas-2026"
    result = dictamen.check(HOUSE, folder)
    ratios = {row.topic: row.ratio for row in result.checks if row.ratio}
    assert ratios == pytest.approx({"thick": 12.5 / 13, "high": 200 / (40 * 13 / 15)})
    assert not any(clause.unreviewed for clause in result.code.catalogue.values())
    assert result.code.catalogue["1.4"].summary.es == "Lleva lloraderos al pie."
    assert [found.kind for found in lint_code(folder) if found.kind != "translation"] == []


@pytest.fixture
def client(tmp_path):
    desk = Desk(None, str(garden_pack(tmp_path / "bardas")), tmp_path / "desk", "es", None)
    client = client_in_process(application(desk))
    client.headers["Origin"] = str(client.base_url).rstrip("/")
    go = client.post("/upload?file=casa.json", json=HOUSE).json()["go"]
    client.params = {"project": go.split("/")[2], "file": "nueva.txt"}
    return client


def begun(client, edition):
    client.post("/attach", content=as_text(OLD)).raise_for_status()
    return client.post("/new-edition", content=edition)


def clause_page(client, key):
    base = f"/p/{client.params['project']}/"
    page = client.get(base + "edition-clause", params={"code": "nueva", "key": key}).text
    version = re.search(r'name="version" value="(\w+)"', page)[1]

    def settle(**form):
        query = {"code": "nueva", "key": key}
        return client.post(base + "settle-clause", params=query, json={"version": version} | form)

    return page, settle


@pytest.mark.parametrize(
    ("content", "said"),
    [(b"nada", "numerado"), ("1.1 Tarifas\nSe cobra por adelantado.", "Menos de la mitad")],
)
def test_a_file_that_is_no_edition_starts_nothing(client, content, said):
    assert said in begun(client, content).text
    assert saved_packs() == {}


def test_a_new_clause_stays_text_and_is_not_cleared_with_no_summary(client):
    begun(client, as_text(OLD | {"3.5": ["Rótulos", MARKUP]})).raise_for_status()
    page, settle = clause_page(client, "3.5")
    assert "<img src=x" not in page
    assert "&lt;img src=x" in page
    assert "Escriba el resumen" in settle().text
    assert settle(**{"summary/3.5": "Sin rótulos."}).is_success
    assert settle(**{"summary/3.5": "Otro."}).status_code == 409


def test_a_number_that_a_rule_keeps_is_cleared_only_once_confirmed(client):
    begun(client, as_text(OLD).replace("120 mm", "140 mm")).raise_for_status()
    page, settle = clause_page(client, "2.1")
    assert "aún tiene 12 cm, y el texto pasa de 120 a 140" in page
    assert settle().status_code == 422
    assert settle(confirmed="1").is_success


def test_rules_that_others_read_are_not_removed(client, user_data):
    without = {number: clause for number, clause in OLD.items() if number != "2.1"}
    begun(client, as_text(without)).raise_for_status()
    _, settle = clause_page(client, "ex-2.1")
    assert "Otras reglas leen" in html.unescape(settle(repeal="1").text)
    assert "r1" in dictamen.load_code(user_data / "packs" / "nueva").program("mks").rules
