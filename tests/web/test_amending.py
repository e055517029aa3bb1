"""The norm's text in the workbench, amendments to a rule, and saving them when things go wrong."""

import errno
import html
import os
import re
from itertools import count

import httpx
import pytest
from playwright.sync_api import expect

import dictamen
from browser_for_tests import MARKUP, hold
from dictamen.authoring.amend.saved_packs import saved_packs
from dictamen.web.app import application
from dictamen.web.submissions import Desk
from norms_for_tests import NEW, OLD, as_pdf, as_text, garden_pack, written
from packs_for_tests import project
from workbench_for_tests import client_in_process, saved, serving

HOUSE = project({"length": 300, "thickness": 13, "height": 200, "system": "confined"})
THICK = """\
clause: "2.1"
element: wall
# The table of the first edition.
constants: {least: {mks: 12 cm, si: 120 mm}}
define:
  top:
    label: {es: Altura máxima}
    unit: length
    table: {by: [system], rows: [[confined, 2.8 m], [infill, 2 m]]}
check:
  thick: {label: {es: Espesor}, require: t >= least}
  high: {label: {es: Altura}, require: H <= top}
examples:
  - {given: {t: 15, H: 140, system: confined}, expect: {thick: 0.8, high: pass, top: 280}}
"""
THICKER = {"constants/least/mks": "14 cm", "constants/least/si": "140 mm", "name": "Mi villa"}
WORKED = THICKER | {"expect/0/thick": "0.9333"}
LIMIT = {"label": "Largo", "clause": "L.1", "quantity": "wall.L", "comparison": "<="}
LIMIT |= {"limit": "2.5 m", "given": "2.6 m", "outcome": "fail"}


@pytest.fixture
def pack(tmp_path):
    folder = garden_pack(tmp_path / "bardas")
    written(folder / "r1.yaml", THICK)
    return folder


class Bench:
    """A workbench with the house open, as its pages use it."""

    def __init__(self, client):
        self.client = client
        client.headers["Origin"] = str(client.base_url).rstrip("/")
        go = client.post("/upload?file=casa.json", json=HOUSE).json()["go"]
        self.base = go.partition("findings")[0]

    def get(self, view, code="bardas", **query):
        return self.client.get(self.base + view, params={"code": code, "lang": "es", **query})

    def post(self, view, form, rule="r1", code="bardas"):
        version = re.search(r'name="version" value="(\w+)"', self.get("amend", code).text)[1]
        query = {"code": code, "lang": "es", "rule": rule}
        return self.client.post(self.base + view, params=query, json={"version": version} | form)

    def attach(self, content):
        query = {"code": "bardas", "project": self.base.split("/")[2], "file": "norma.pdf"}
        return self.client.post("/attach", params=query, content=content)


def bench_of(pack, folder):
    desk = Desk(None, str(pack), folder, "es", None)
    return Bench(client_in_process(application(desk)))


@pytest.fixture
def bench(pack, tmp_path):
    return bench_of(pack, tmp_path / "desk")


def words(answer):
    return " ".join(html.unescape(re.sub("<[^>]*>", " ", answer.text)).split())


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file() and path.suffix != ".lock")
    return {path: path.read_bytes() for path in files}


def test_attached_text_stays_text_beside_its_check_and_its_page_is_a_picture(bench):
    assert "Texto de la norma" not in bench.get("clause", key="2.1").text
    assert bench.attach(b"nada").status_code == 422
    bench.attach(as_pdf(OLD | {"2.1": [*OLD["2.1"], MARKUP]})).raise_for_status()
    link = re.search(r'href="([^"]*/check\?[^"]*)"', bench.get("clause", key="2.1").text)[1]
    for page in (bench.client.get(html.unescape(link)), bench.get("amend", rule="r1")):
        assert "no será menor que 120 mm" in words(page)
        assert "<img src=x" not in page.text
        assert "&lt;img src=x" in page.text
    assert bench.get("norm-page", key="2.1").content.startswith(b"\x89PNG")
    assert bench.get("norm-page", key="2.1", at=9).status_code == 404
    assert "Se hallaron 15 de los 15" in bench.get("rules").text


def test_an_amendment_is_saved_only_with_results_that_the_person_worked_out(bench, pack, user_data):
    before = contents(pack)
    shown = bench.post("amend", THICKER)
    assert "Ejemplos que se mueven (1)" in words(shown)
    assert "0.93" not in shown.text
    assert re.search(r"revisor: . Cumple → . No cumple", words(shown))
    for form in ({}, THICKER, THICKER | {"expect/0/thick": "0.9"}, WORKED | {"name": ""}):
        assert bench.post("save-amendment", form).status_code == 422
    assert saved_packs() == {}
    assert "code=mi-villa" in bench.post("save-amendment", WORKED).json()["go"]
    folder = user_data / "packs" / "mi-villa"
    expected = THICK.replace("12 cm", "14 cm").replace("120", "140").replace("0.8,", "0.9333,")
    assert (folder / "r1.yaml").read_text("utf-8") == expected
    assert dictamen.check(HOUSE, folder).verdict == "fail"
    assert "modificaciones locales" in dictamen.load_code(folder).notices[0].es
    assert contents(pack) == before
    assert "Ya hay una norma" in bench.post("save-amendment", WORKED).text


def test_later_amendments_go_into_the_same_pack_which_outlives_the_workbench(bench, pack, tmp_path):
    bench.post("save-amendment", WORKED)
    cell = {"define/top/table/rows/0/1": "2.5 m", "expect/0/top": "250", "summary": "Hasta 2.5 m."}
    bench.post("save-amendment", cell, code="mi-villa").raise_for_status()
    bench.post("save-amendment", LIMIT, rule="", code="mi-villa").raise_for_status()
    ((_, folder),) = saved_packs().values()
    result = dictamen.check(HOUSE, folder)
    ratios = {row.topic: row.ratio for row in result.checks if row.ratio}
    assert ratios == pytest.approx({"thick": 14 / 13, "high": 0.8, "limit_L_1": 1.2})
    assert result.code.catalogue["2.1"].summary.en == "Hasta 2.5 m."
    assert "Largo" in bench_of(pack, tmp_path / "desk").get("rules", "mi-villa").text


@pytest.mark.parametrize(
    ("rule", "form", "said"),
    [
        ("r1", {"check/thick/require": "tt >= least"}, "Símbolo desconocido 'tt'"),
        ("r1", {"check/thick/require": "t >= Min(0,5*H, least)"}, "lleva una coma"),
        ("r1", {"check/thick/require": ""}, "fórmula"),
        ("r1", {"constants/least/si": "150 mm"}, "un solo sistema de unidades"),
        ("r1", WORKED | {"version": "0"}, "La norma cambió"),
        ("", LIMIT | {"limit": "2.5"}, "unidad"),
        ("", LIMIT | {"outcome": ""}, "Agregue un ejemplo"),
        ("", LIMIT | {"outcome": "pass"}, "Su ejemplo no coincide"),
        ("", LIMIT | {"clause": "2.3"}, "un número que la norma aún no tenga"),
    ],
)
def test_a_fault_is_explained_and_nothing_is_saved(bench, rule, form, said):
    assert said in words(bench.post("amend", form, rule))
    assert bench.post("save-amendment", form | {"name": "Otra"}, rule).status_code == 422
    assert saved_packs() == {}


def test_a_clause_of_a_new_edition_is_cleared_from_its_page(cli, pack, tmp_path):
    texts = (written(tmp_path / f"{n}.txt", as_text(norm)) for n, norm in enumerate((OLD, NEW)))
    cli("rules", "revise", pack, *texts, "--into", tmp_path / "nueva")
    bench = bench_of(tmp_path / "nueva", tmp_path / "desk")
    assert "Por cotejar (5)" in words(bench.get("rules", "nueva"))
    bench.client.post(bench.base + "clear?code=nueva&key=3.1").raise_for_status()
    assert "Por cotejar (4)" in words(bench.get("rules", "nueva"))


@pytest.mark.parametrize("code", ["bardas", "mi-villa"])
def test_a_full_disk_at_any_write_leaves_what_was_saved(bench, user_data, monkeypatch, code):
    bench.post("save-amendment", WORKED)
    before, real = contents(user_data), os.fsync
    for room in count():
        writes = count()

        def fsync(descriptor, writes=writes, room=room):
            if next(writes) >= room:
                raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))
            real(descriptor)

        monkeypatch.setattr(os, "fsync", fsync)
        answer = bench.post("save-amendment", LIMIT | {"name": "Otra"}, "", code)
        if answer.is_success:
            break
        assert "no queda espacio" in answer.text
        assert contents(user_data) == before
    assert room >= 2


KILLED = """
import os
replace, calls = os.replace, iter(range({}))
def dying(source, target):
    if os.environ["DICTAMEN_DATA"] in str(target) and next(calls, None) is None:
        os._exit(9)
    replace(source, target)
os.replace = dying
"""


@pytest.mark.parametrize(("code", "step"), [("bardas", 5), ("mi-villa", 1), ("mi-villa", 3)])
def test_a_workbench_killed_while_it_saves_loses_nothing(bench, pack, tmp_path, code, step):
    bench.post("save-amendment", WORKED)
    with (
        serving(tmp_path / "desk", "--code", pack, prelude=KILLED.format(step)) as address,
        httpx.Client(base_url=address, timeout=120, trust_env=False) as client,
        pytest.raises(httpx.RemoteProtocolError),
    ):
        Bench(client).post("save-amendment", LIMIT | {"name": "Otra"}, "", code)
    ((_, folder),) = saved_packs().values()
    thick = next(row for row in dictamen.check(HOUSE, folder).checks if row.topic == "thick")
    assert thick.ratio == pytest.approx(14 / 13)
    again = bench_of(pack, tmp_path / "desk")
    assert again.post("save-amendment", LIMIT | {"name": "Otra"}, "", code).is_success


def test_an_engineer_attaches_the_norm_and_amends_a_constant(page, pack, tmp_path):
    with serving(tmp_path / "desk", saved(HOUSE, tmp_path / "casa.json"), "-c", pack) as address:
        page.goto(f"{address}?lang=es")
        page.locator(".tabs").get_by_text("Norma", exact=True).click()
        page.set_input_files("[type=file]", written(tmp_path / "n.txt", as_text(OLD)))
        expect(page.get_by_text("Se hallaron")).to_be_visible()
        page.get_by_role("link", name="Dimensiones").click()
        expect(page.locator(".norm")).to_contain_text("120 mm")
        for name, value in THICKER.items():
            page.fill(f'[name="{name}"]', value)
        expect(page.locator(".examples input")).to_have_value("")
        held = hold(page, r"/amend\?")
        page.fill(".examples input", "0.9333")
        expect(page.locator("#busy")).to_have_text("Probando la modificación…")
        held().continue_()
        page.unroute_all()
        expect(page.locator(".examples .badge.pass")).to_be_visible()
        page.get_by_role("button", name="Guardar").click()
        expect(page.locator("#verdict")).to_contain_text("No cumple")
        expect(page.locator("#code")).to_have_value("mi-villa")
