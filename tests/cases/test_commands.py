"""`dictamen cases`, from a first submission to a backup."""

import datetime
import json
import re
import zipfile
from dataclasses import replace

import pytest
from python_calamine import CalamineWorkbook

import dictamen
from cases_for_tests import (
    ADMIXTURES,
    ANA,
    CODE,
    OVERLOAD,
    UNITS,
    file_in,
    house,
    reviewed,
    rule_on,
)
from dictamen.base import data
from dictamen.base.files import Conflict
from dictamen.cases.case import require_case
from dictamen.cases.decisions import record_decisions
from dictamen.cases.folios import set_series
from dictamen.cases.letters import issue_letter, letters_of
from dictamen.cases.register import Register
from dictamen.project.save import write_project
from dictamen.report.office import load_office, save_office
from dictamen.review.checklist import checklist_of
from dictamen.review.decide import decide
from dictamen.review.store import add_decisions
from workbench_for_tests import saved

YEAR = datetime.date.today().year


@pytest.fixture
def register(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return Register(tmp_path / "desk")


@pytest.fixture
def cases(cli, register):
    def run(*words, code=0):
        done = cli("cases", *words, "--folder", register.folder)
        assert done.code == code, done.err
        return done

    return run


def letter_of(cases, tmp_path, number="1"):
    cases("letter", number, "-o", "oficio.md", "--lang", "es")
    return (tmp_path / "oficio.md").read_text("utf-8").replace("\\", "")


def test_projects_are_added_listed_and_joined(cases, tmp_path):
    first = saved(house("=Casa", file_number="7/26", owner="José Núñez"), tmp_path / "a.json")
    second = saved(house("=Casa (corregido)"), tmp_path / "b.json")
    assert "New case 7/26" in cases("add", first, "--code", CODE).out
    assert 'cases join "SN-0001" "7/26"' in cases("add", second, "--code", CODE).out
    cases("join", "sn-0001", "7/26")
    write_project(dictamen.load_project(second), tmp_path / "hojas", "es")
    assert "submission 3" in cases("add", "hojas", "--code", CODE, "--case", "7/26").out
    listed = {"number": "7/26", "name": "=Casa", "owner": "José Núñez", "state": "in_review"}
    assert cases("list", "--search", "nunez", "--json").json == {
        "cases": [listed | {"submissions": 3}]
    }
    assert cases("list", "--search", "canul", "--json").json == {"cases": []}
    assert "José Núñez" in cases("list").out
    cases("list", "-o", "lista.xlsx")
    rows = CalamineWorkbook.from_path(tmp_path / "lista.xlsx").get_sheet_by_index(0).to_python()
    assert rows[1][:3] == ["7/26", "=Casa", "José Núñez"]
    assert "closed" in cases("list", "--state", "closd", code=2).err
    assert "No case has" in cases("letter", "8/26", "-o", "a.pdf", code=2).err


def test_only_the_rejections_beside_a_project_are_filed_unless_its_review_is_named(
    cases, register, tmp_path
):
    filed, review = saved(house(), tmp_path / "a.json"), tmp_path / "a.review.json"
    result = dictamen.check(filed, CODE)
    answers = {ADMIXTURES: "reject", UNITS: "accept"}
    add_decisions(review, [(decide(result, *own, "Nota", "Ana"), None) for own in answers.items()])
    cases("add", filed, "--code", CODE, "--case", "1")
    cases("add", filed, "--code", CODE, "--case", "2", "--review", review)
    kept = [len(reviewed(register, require_case(register, n)).decisions) for n in "12"]
    assert kept == [1, 2]


def test_a_follow_up_keeps_each_number_and_says_what_became_of_it(cases, register, tmp_path):
    def observations():
        """The number and the state of each of the last letter's, by its heading."""
        last = letters_of(register, case)[-1]
        return {own.heading.en: (own.number, own.state) for own in last.observations}

    case = file_in(register, house(shear=OVERLOAD, file_number="1", owner="María Pech"))
    rule_on(register, case, ADMIXTURES, "reject", "Lleva acelerante")
    first = letter_of(cases, tmp_path)
    rejection, *failures = numbered = observations()
    assert list(numbered.values()) == [(n, "new") for n in range(1, len(numbered) + 1)]
    assert f"0001/{YEAR}" in first and failures
    assert require_case(register, "1").state == "awaiting"

    thin = house("Casa (corregido)", file_number="1")
    thin["ties"][0]["stirrups"] = "#2@60"
    file_in(register, thin)
    second = letter_of(cases, tmp_path)
    followed = observations()
    assert followed.pop(rejection) == (1, "persists")
    for heading in failures:
        assert followed.pop(heading) == (numbered[heading][0], "solved")
    assert min(followed.values()) == (len(numbered) + 1, "new")
    assert all(words in second for words in (f"0002/{YEAR}", f"0001/{YEAR}", "María Pech"))
    assert re.search("persiste", second, re.I) and re.search("solventada", second, re.I)

    file_in(register, house(file_number="1"))
    letter_of(cases, tmp_path)
    file_in(register, house(shear=OVERLOAD, file_number="1"))
    letter_of(cases, tmp_path)
    assert observations() == numbered | {rejection: (1, "persists")}

    save_office({"name": "Otra oficina"})
    cases("letter", "1", "--folio", f"0001/{YEAR}", "-o", "copia.md")
    assert (tmp_path / "copia.md").read_text("utf-8").replace("\\", "") == first
    assert len(letters_of(register, case)) == 4


def test_a_passing_letter_approves_no_case_with_undecided_items(cases, register, tmp_path):
    file_in(register, house(file_number="1"))
    assert "undecided" in cases("letter", "1", "-o", "a.md").out
    assert require_case(register, "1").state == "in_review"


def test_only_a_final_letter_on_the_applicants_own_design_approves_a_case(register):
    def state_after_a_letter(seen):
        issue_letter(register, replace(seen, case=require_case(register, "1")), (), "es", ANA)
        return require_case(register, "1").state

    case = file_in(register, house(file_number="1"))
    result = reviewed(register, case).result
    targets = {target for item in checklist_of(result) if item.pending for target in item.targets}
    made = [(decide(result, target, "accept", "Visto", "Ana"), None) for target in targets]
    record_decisions(register, case.id, made, ANA)
    own = reviewed(register, case)
    copy = reviewed(register, file_in(register, house(file_number="1") | {"copy_of": "0" * 12}))
    assert (copy.result.verdict, state_after_a_letter(copy)) == ("pass", "in_review")
    assert state_after_a_letter(own) == "approved"
    file_in(register, house("Otra vez", file_number="1"))
    with pytest.raises(dictamen.InputError, match="later submission"):
        state_after_a_letter(own)


def test_no_folio_is_spent_on_a_letter_that_is_refused(cases, register, tmp_path):
    case = file_in(register, house(file_number="1"))
    (tmp_path / "file").touch()
    cases("letter", "1", "-o", "a.txt", code=2)
    cases("letter", "1", "-o", "file/a.pdf", code=2)
    seen = reviewed(register, case)
    rule_on(register, case, ADMIXTURES, "reject")
    with pytest.raises(Conflict):
        issue_letter(register, seen, (), "es", ANA)
    set_series(register, "DDU/", "1", ANA)
    assert f"DDU/0001/{YEAR}" in letter_of(cases, tmp_path)
    with pytest.raises(dictamen.InputError, match="at least 2"):
        set_series(register, "", "1", ANA)


@pytest.mark.parametrize("example", ["starter", "merida-plans"])
def test_an_export_is_read_by_check_and_verify(cases, cli, register, tmp_path, example):
    write_project(
        dictamen.load_project(data.EXAMPLES / f"{example}.json"), tmp_path / "a.xlsx", "es"
    )
    cases("add", "a.xlsx", "--code", CODE, "--case", "1")
    case = require_case(register, "1")
    rule_on(register, case, UNITS, "accept")
    if example == "starter":
        letter_of(cases, tmp_path)
    rule_on(register, case, ADMIXTURES, "reject")
    cases("export", "1", "-o", "caso.zip")
    with zipfile.ZipFile(tmp_path / "caso.zip") as archive:
        archive.extractall(out := tmp_path / "caso")

    assert (out / "submissions/1/a.xlsx").read_bytes() == (tmp_path / "a.xlsx").read_bytes()
    checked = dictamen.check(out / "project.json", CODE, review=out / "project.review.json")
    assert [ruling.state for ruling in checked.review] == ["standing"] * 2
    letters = json.loads((out / "case.json").read_bytes())["letters"]
    for folder in (out, *(out / letter["folder"] for letter in letters)):
        files = folder / "result.json", folder / "project.json"
        assert cli("verify", *files, "--review", folder / "project.review.json").code == 0
    for letter in letters:
        assert (letter["verdict"], letter["version"]) == ("pass", dictamen.__version__)
        assert dictamen.load_code(out / letter["rules"] / CODE).sha256 == checked.code.sha256
    cases("export", "1", "-o", "caso", code=2)


def test_a_restore_brings_back_a_backup_and_repeats_no_number(cases, register, tmp_path):
    save_office({"name": "Desarrollo Urbano"})
    file_in(register, house(file_number="1"))
    (plan := register.folder / "plans/ab/project.json").parent.mkdir(parents=True)
    plan.write_text("{}")
    cases("backup", "respaldo.zip")
    letter_of(cases, tmp_path)
    assert file_in(register, house("Posterior")).number == "SN-0001"
    plan.unlink()
    save_office({})

    replaced = cases("restore", "respaldo.zip").out.split()[-1]
    assert [case["number"] for case in cases("list", "--json").json["cases"]] == ["1"]
    assert (plan.read_text(), load_office().name) == ("{}", "Desarrollo Urbano")
    assert f"0002/{YEAR}" in letter_of(cases, tmp_path)
    assert file_in(register, house("Otra")).number == "SN-0002"
    cases("restore", replaced)
    assert "Posterior" in cases("list").out


def test_a_damaged_backup_changes_nothing_and_a_sound_one_mends_a_register(
    cases, register, tmp_path
):
    file_in(register, house(file_number="1"))
    cases("backup", "respaldo.zip")
    cases("export", "1", "-o", "caso.zip")
    content = (tmp_path / "respaldo.zip").read_bytes()
    (tmp_path / "cut.zip").write_bytes(content[:-200])
    (tmp_path / "holed.zip").write_bytes(content[:999] + bytes(999) + content[1998:])
    for wrong in ("cut.zip", "holed.zip", "caso.zip", "missing.zip"):
        assert wrong in cases("restore", wrong, code=2).err
    cases("backup", register.path, code=2)
    assert len(cases("list", "--json").json["cases"]) == 1

    other = tmp_path / "other"
    other.mkdir()
    (other / register.path.name).write_bytes(b"not a database" * 999)
    register.folder = other
    assert "cases restore" in cases("list", code=2).err
    cases("restore", "respaldo.zip")
    assert len(cases("list", "--json").json["cases"]) == 1
