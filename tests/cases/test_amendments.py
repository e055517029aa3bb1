"""Which open cases turn when a rule is amended, and what becomes of their decisions."""

import re
import shutil

import pytest

from cases_for_tests import ADMIXTURES, ANA, CODE, UNITS, file_in, house, reviewed, rule_on
from dictamen import load_code
from dictamen.authoring.amend.saved_packs import packs_folder
from dictamen.cases.case import edit_case, require_case
from dictamen.web.app import application
from dictamen.web.submissions import Desk
from workbench_for_tests import client_in_process

# The starter's walls are 15 cm thick.
LIMIT = {"label": "Espesor local", "quantity": "wall.t", "comparison": ">=", "limit": "18 cm"}
LIMIT |= {"clause": "L.1", "given": "20 cm", "outcome": "pass", "name": "Villa"}


def thick(**permit):
    project = house(**permit)
    for wall in project["walls"]:
        wall["thickness"] = 20
    for tie in project["ties"]:
        tie["width"] = tie["depth"] = 20
    return project


@pytest.fixture
def desk(tmp_path):
    desk = Desk(None, None, tmp_path / "desk", "en", None)
    register = desk.register
    file_in(register, house(file_number="thin"))
    rejected = file_in(register, thick(file_number="rejected"))
    rule_on(register, rejected, ADMIXTURES, "reject")
    rule_on(register, rejected, UNITS, "accept")
    edit_case(register, file_in(register, house(file_number="closed")), {"state": "closed"}, ANA)
    file_in(register, house(file_number="other"), code="merida")
    return desk


@pytest.fixture
def client(desk):
    client = client_in_process(application(desk))
    client.headers["Origin"] = "http://127.0.0.1"
    address = desk.register.value("SELECT address FROM submissions")
    form = LIMIT | {"version": load_code(CODE).sha256}
    saved = client.post(f"/p/{address}/save-amendment", json=form).raise_for_status()
    assert "/turns?code=villa" in client.get(saved.json()["go"]).text
    return client


def turning(client):
    answer = client.get("/turning?code=villa").json()
    return answer["checked"], re.findall(r"<b>(.*?)</b>", answer["rows"]), answer["rows"]


def test_the_open_cases_that_turn_are_listed_and_moved_with_their_decisions(desk, client):
    checked, numbers, rows = turning(client)
    assert (checked, numbers) == (2, ["thin"])
    assert re.search("Pass.*Fail.*L.1 Espesor local", rows, re.S)
    client.post("/turns?code=villa").raise_for_status()
    assert "No open case" in client.get("/turns?code=villa").text
    assert '<option value="villa" selected>' in client.get("/").text
    cases = [require_case(desk.register, number) for number in ("thin", "rejected", "closed")]
    assert [case.code for case in cases] == ["villa", "villa", CODE]
    result = reviewed(desk.register, cases[1], packs_folder() / "villa").result
    assert [ruling.state for ruling in result.review] == ["standing"] * 2


def test_a_code_amended_in_place_is_set_against_the_version_that_each_case_had(desk, client, cli):
    client.post("/turns?code=villa").raise_for_status()
    (rule,) = (
        own
        for own in packs_folder().rglob("*.yaml")
        if "18 cm" in own.read_text("utf-8") and "require" in own.read_text("utf-8")
    )
    rule.write_text(rule.read_text("utf-8").replace("18 cm", "14 cm"), "utf-8")
    run = cli("cases", "impact", "--code", packs_folder() / "villa", "--folder", desk.folder)
    assert re.search(r"thin · Casa\s+Fail → Pass.*checked: 2. They turn: 1", run.out, re.S)


def test_a_case_outlives_the_folder_of_its_code(desk, client, cli, tmp_path):
    client.post("/turns?code=villa").raise_for_status()
    shutil.rmtree(packs_folder())
    cli("cases", "letter", "thin", "-o", tmp_path / "a.md", "--folder", desk.folder)
    assert "Espesor local" in (tmp_path / "a.md").read_text("utf-8")
