"""Which case a project goes to, what its decisions reach, and finding it again."""

import datetime
import sqlite3
from contextlib import closing

import pytest
from hypothesis import given
from hypothesis import strategies as st

from cases_for_tests import ADMIXTURES, ANA, UNITS, file_in, house, reviewed, rule_on, upload
from dictamen import InputError
from dictamen.base.files import Conflict
from dictamen.cases import register as storage
from dictamen.cases.case import case_numbered, case_with_id, edit_case, open_case, words_in
from dictamen.cases.decisions import decisions_of
from dictamen.cases.events import worded
from dictamen.cases.history import history_of
from dictamen.cases.joining import join
from dictamen.cases.register import Register
from dictamen.cases.search import Filter, find_cases, likely_matches
from dictamen.web.app import application
from dictamen.web.submissions import Desk
from workbench_for_tests import client_in_process


@pytest.fixture
def register(tmp_path):
    return Register(tmp_path)


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ({}, {}),
        ({"owner": "Pech"}, {"owner": "Canul"}),
        ({"file_number": "1/26"}, {"file_number": "12/6"}),
        ({"file_number": "1/26"}, {}),
        ({"file_number": "1", "owner": "Sr. Pech"}, {"file_number": "1", "owner": "Sr. Canul"}),
        ({"file_number": "S/N"}, {"file_number": "S/N"}),
        ({"file_number": "En trámite"}, {"file_number": "En trámite"}),
        (
            {"file_number": "1/26", "owner": "Pech", "site": "Calle 1"},
            {"file_number": "1/26", "owner": "Canul", "site": "Calle 2"},
        ),
    ],
)
def test_decisions_never_reach_another_project_of_the_same_name(register, first, second):
    one = file_in(register, house(**first))
    rule_on(register, one, UNITS, "accept")
    other = file_in(register, house(**second))
    assert other.number != one.number
    assert reviewed(register, other).result.review == ()
    assert [ruling.settles for ruling in reviewed(register, one).result.review] == [True]


@pytest.mark.parametrize("spelling", ["DU-7/26", " du–7 / 26"])
def test_a_rejection_follows_the_file_number_through_a_new_name(register, spelling):
    case = file_in(register, house(file_number="DU-7/26", owner="Ma. Pech"))
    rule_on(register, case, ADMIXTURES, "reject")
    again = file_in(register, house("Casa (corregido)", file_number=spelling, owner="María Pech"))
    assert (again.id, again.submissions) == (case.id, 2)
    assert reviewed(register, again).result.verdict == "fail"


def test_a_project_cannot_be_put_in_one_case_with_anothers_number(register):
    file_in(register, house(file_number="1"))
    file_in(register, house(file_number="2"))
    with pytest.raises(InputError, match="number of case 2"):
        file_in(register, house("Otra", file_number="2"), into="1")


def test_a_file_sent_twice_is_one_submission_but_a_return_to_it_is_another(register):
    versions = ("A", "A", "B", "A")
    counts = [file_in(register, house(name, file_number="1")).submissions for name in versions]
    assert counts == [1, 1, 2, 3]


def test_a_likely_match_is_offered_and_joining_keeps_every_rejection(register):
    first = file_in(register, house("Casa Pech", owner="María Pech"))
    file_in(register, house("Bodega", owner="Luis Canul"))
    rejection = rule_on(register, first, ADMIXTURES, "reject")
    second = file_in(register, house("Casa Pech (corregido)", file_number="9/26"))
    permit = {"number": "9/26", "name": second.name, "owner": "", "site": ""}
    assert [case.id for case in likely_matches(register, permit, second)] == [first.id]
    rule_on(register, second, ADMIXTURES, "accept")
    own = rule_on(register, second, UNITS, "reject")

    joint = join(register, second, first, ANA)
    assert (joint.id, joint.number, joint.submissions) == (first.id, "9/26", 2)
    assert decisions_of(register, joint.id) == (rejection, own)
    assert case_numbered(register, first.number).id == first.id
    received = [event for event in history_of(register, joint.id) if event.kind == "received"]
    assert [event.joined_case for event in received] == ["", "9/26"]
    assert [case.name for case in find_cases(register, Filter())] == ["Bodega", "Casa Pech"]


def test_a_rejection_is_not_hidden_by_another_code(register):
    case = file_in(register, house(file_number="1"))
    rule_on(register, case, ADMIXTURES, "reject")
    client = client_in_process(application(Desk(None, None, register.folder, "en", None)))
    client.headers["Origin"] = "http://127.0.0.1"
    base = upload(client, house("Corregida", file_number="1"), code="merida")
    assert "1 rejected" in client.get(base + "findings").text
    assert "rejections under NTCM 2020" in client.get(base + "findings?code=merida").text


def test_a_decision_made_meanwhile_is_not_replaced_unseen(register):
    case = file_in(register, house())
    rejection = rule_on(register, case, ADMIXTURES, "reject")
    with pytest.raises(Conflict):
        rule_on(register, case, ADMIXTURES, "accept")
    rule_on(register, case, ADMIXTURES, "accept", replaces=rejection.id)
    assert reviewed(register, case).result.verdict == "pass"


def in_days(days):
    return (datetime.date.today() + datetime.timedelta(days)).isoformat()


@pytest.mark.parametrize(
    ("asked", "numbers"),
    [
        (Filter(), "C B A/0042"),
        (Filter("nunez"), "A/0042"),
        (Filter("PÉREZ"), "C B"),
        (Filter("per casa"), "B"),
        (Filter("42"), "A/0042"),
        (Filter("a/0042"), "A/0042"),
        (Filter("fraccionamientos"), "C"),
        (Filter('" OR * NEAR('), ""),
        (Filter("%"), ""),
        (Filter(state="open"), "B A/0042"),
        (Filter("perez", state="closed"), "C"),
        (Filter(reviewer="Luis"), "B"),
        (Filter(deadline="overdue"), "A/0042"),
        (Filter(deadline="week"), "A/0042 B"),
    ],
)
def test_cases_are_found_without_regard_to_accents_and_filtered(register, asked, numbers):
    for number, name, owner, typed in (
        ("A/0042", "Casa", "José Núñez", {"deadline": in_days(-1)}),
        ("B", "Casa", "Ana Perez", {"deadline": in_days(7), "reviewer": "Luis"}),
        ("C", "Fraccionamientos", "Eva Pérez", {"deadline": in_days(-9), "state": "closed"}),
    ):
        case = open_case(register, {"number": number, "name": name, "owner": owner}, "x", ANA)
        edit_case(register, case, typed, ANA)
    assert [case.number for case in find_cases(register, asked)] == numbers.split()


def test_any_text_is_searched_and_finds_its_own_case(register):
    @given(st.text(min_size=1, max_size=30))
    def finds(name):
        case = open_case(register, {"name": name}, "x", ANA)
        found = find_cases(register, Filter(name), 1)
        assert found == [case] or not words_in(name)

    with register.writing():
        finds()


def test_an_edit_is_checked_and_recorded_and_overwrites_no_other(register):
    open_case(register, {"number": "2", "name": "Otra"}, "x", ANA)
    case = open_case(register, {"number": "1", "name": "Casa"}, "x", ANA)
    with pytest.raises(InputError) as refusal:
        edit_case(register, case, {"number": "2", "deadline": "31/01", "state": "joined"}, ANA)
    assert len(refusal.value.problems) == 3
    edit_case(register, case, {"owner": "Pech", "name": "Casa"}, ANA)
    with pytest.raises(Conflict):
        edit_case(register, case, {"owner": "Canul"}, ANA)
    assert case_with_id(register, case.id).owner == "Pech"
    said = [(event.person, worded(event).en) for event in history_of(register, case.id)]
    assert said == [("Ana Pech", "Opened the case as 1."), ("Ana Pech", "Owner: — → Pech")]


@pytest.mark.parametrize("table", ["history", "decisions", "files"])
def test_the_record_only_grows(register, table):
    rule_on(register, file_in(register, house()), UNITS, "accept")
    for statement in (f"DELETE FROM {table}", f"UPDATE {table} SET rowid = rowid + 100"):
        with pytest.raises(sqlite3.IntegrityError, match="only grows"):
            register.rows(statement)


def test_a_register_of_an_earlier_format_is_migrated_and_a_later_one_refused(tmp_path, monkeypatch):
    with monkeypatch.context() as earlier:
        earlier.setattr(storage, "MIGRATIONS", storage.MIGRATIONS[:1])
        open_case(Register(tmp_path), {"number": "1", "name": "Casa"}, "x", ANA)
    register = Register(tmp_path)
    assert case_numbered(register, "1").name == "Casa"
    assert register.rows("SELECT * FROM accounts") == []
    with closing(sqlite3.connect(register.path)) as later:
        later.execute("PRAGMA user_version = 99")
    with pytest.raises(InputError, match="later version"):
        Register(tmp_path)
