"""A data folder as releases up to 0.2.0 laid it out, with everything under a project's name."""

import hashlib
import json
import os
from itertools import count

import pytest

import dictamen
from cases_for_tests import ADMIXTURES, CODE, OVERLOAD, UNITS, house, reviewed
from dictamen.cases.earlier_releases import take_in
from dictamen.cases.plans import plans_of
from dictamen.cases.register import Register
from dictamen.cases.search import Filter, find_cases
from dictamen.evaluate.rulings import Target
from dictamen.review.decide import decide
from dictamen.review.store import add_decisions
from dictamen.web.app import application
from dictamen.web.submissions import Desk
from workbench_for_tests import client_in_process, saved

SHEAR = Target(CODE, "5.4.1")
_CLOCK = count(1_700_000_000, 60)


def name_of(project):
    name = project["name"].lower()
    digest = hashlib.sha256(name.replace(" ", "").encode()).hexdigest()
    return f"{name.replace(' ', '-')}-{digest[:8]}"


def uploaded(folder, project, *decided):
    """Returns its address. Each of `decided` is a target and an answer."""
    result = dictamen.check(project, CODE)
    address = result.project.sha256[:16]
    (folder / name_of(project)).mkdir(exist_ok=True)
    path = saved(project, folder / name_of(project) / f"{address}-casa.json")
    os.utime(path, (moment := next(_CLOCK), moment))
    made = [(decide(result, target, answer, "Nota", "Ana"), None) for target, answer in decided]
    if made:
        add_decisions(folder / f"{name_of(project)}.review.json", made)
    return address


def taken(folder):
    register = Register(folder)
    assert take_in(register) == []
    return register, find_cases(register, Filter())[::-1]


def states(register, case):
    rulings = reviewed(register, case).result.review
    return {(ruling.decision.decision, ruling.state) for ruling in rulings}


def test_it_is_taken_in_once_and_whole_and_its_files_stay_as_they_are(tmp_path):
    first = uploaded(tmp_path, house(shear=OVERLOAD), (UNITS, "accept"), (ADMIXTURES, "reject"))
    second = uploaded(tmp_path, house(file_number="7/25", owner="Pech"))
    plan = tmp_path / "plans" / ("ab" * 8)
    plan.mkdir(parents=True)
    saved({"copy_of": first[:12]} | house(), plan / "project.json")
    files = [path for path in tmp_path.rglob("*") if path.is_file()]
    before = [(path.read_bytes(), path.stat().st_mtime_ns) for path in files]

    taken(tmp_path)
    register, (case,) = taken(tmp_path)
    assert (case.number, case.owner, case.submissions) == ("7/25", "Pech", 2)
    assert states(register, case) == {("accept", "standing"), ("reject", "standing")}
    assert plans_of(register, case.id) == [plan]
    assert [(path.read_bytes(), path.stat().st_mtime_ns) for path in files] == before
    client = client_in_process(application(Desk(None, None, tmp_path, "en", None)))
    for address in (first, second):
        assert "1 rejected" in client.get(f"/p/{address}/findings").text


@pytest.mark.parametrize("field", ["file_number", "owner"])
def test_a_name_that_hides_two_applicants_becomes_two_cases(tmp_path, field):
    # The note on shear is placed by its load. The other two judged data that both houses share.
    decided = (SHEAR, "observation"), (UNITS, "accept"), (ADMIXTURES, "reject")
    uploaded(tmp_path, house(shear=OVERLOAD, **{field: "A"}), *decided)
    uploaded(tmp_path, house(**{field: "B"}))
    register, (one, other) = taken(tmp_path)
    unplaced = {("accept", "stale"), ("reject", "standing")}
    assert states(register, one) == unplaced | {("observation", "standing")}
    assert states(register, other) == unplaced


def test_two_names_with_one_file_number_become_one_case_that_keeps_its_rejection(tmp_path):
    uploaded(tmp_path, house(file_number="1"), (ADMIXTURES, "reject"))
    uploaded(tmp_path, house("Casa corregida", file_number="1"), (ADMIXTURES, "accept"))
    register, (case,) = taken(tmp_path)
    assert (case.name, case.submissions) == ("Casa corregida", 2)
    assert reviewed(register, case).result.verdict == "fail"


def test_decisions_whose_uploads_were_deleted_and_an_unreadable_upload_are_kept(tmp_path):
    address = uploaded(tmp_path, house("Sin archivos"), (ADMIXTURES, "reject"))
    next(tmp_path.glob(f"*/{address}-*")).unlink()
    address = uploaded(tmp_path, house("Rota"))
    next(tmp_path.glob(f"*/{address}-*")).write_text("{")
    _, cases = taken(tmp_path)
    assert [(case.name, case.submissions) for case in cases] == [("sin archivos", 0), ("rota", 1)]


def test_a_damaged_review_is_named_and_its_project_waits_until_it_is_mended(tmp_path, cli):
    uploaded(tmp_path, house(), (ADMIXTURES, "reject"))
    (review,) = tmp_path.glob("*.review.json")
    content = review.read_bytes()
    review.write_bytes(content[:40])
    run = cli("cases", "list", "--json", "--folder", tmp_path)
    assert (run.json, review.name in run.err) == ({"cases": []}, True)
    review.write_bytes(content)
    register, (case,) = taken(tmp_path)
    assert reviewed(register, case).result.verdict == "fail"


def test_a_review_file_elsewhere_is_still_pointed_out(tmp_path):
    folder, review = tmp_path / "desk", tmp_path / "casa.review.json"
    folder.mkdir()
    address = uploaded(folder, house())
    rejection = decide(dictamen.check(house(), CODE), ADMIXTURES, "reject", "No", "Ana")
    add_decisions(review, [(rejection, None)])
    (folder / name_of(house()) / f"{'0' * 16}.where").write_bytes(os.fsencode(review))
    client = client_in_process(application(Desk(None, None, folder, "en", None)))
    assert f'--review "{review}"' in client.get(f"/p/{address}/findings").text
    assert len(json.loads(review.read_bytes())["decisions"]) == 1
