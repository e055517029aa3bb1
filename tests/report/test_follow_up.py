"""A letter that follows another: the numbers that it keeps, and what it may call solved."""

import json

import dictamen
from dictamen.base import data
from dictamen.document.write import render
from dictamen.report.context import Context
from dictamen.report.letter import EarlierLetter, Issue, Stated, letter, stated


def house():
    return json.loads((data.EXAMPLES / "merida-house.json").read_bytes())


def context_of(project):
    return Context(dictamen.check(project, "ntcm-2020"), "summary")


def following(project):
    first = [
        Stated.from_dict(json.loads(json.dumps(own.to_dict())))
        for own in stated(context_of(project))
    ]
    return first, Issue(folio="7/2026", earlier=EarlierLetter("3/2026", "2026-01-15", first))


def by_check(said):
    return {own.key.split("|")[2]: own for own in said if own.key.startswith("check|")}


def test_numbers_are_kept_and_a_new_observation_takes_the_next():
    project = house()
    first, issue = following(project)
    project["masonry"][0]["mortar"] = {"mix": "1:0.5:4.5", "fj": 75}
    project["ties"][0]["stirrups"] = "#2@25"
    context = context_of(project)
    before, now = by_check(first), by_check(stated(context, issue))
    assert all(now[name].number == own.number for name, own in before.items())
    assert (now["mortar_strength"].state, now["shear"].state) == ("solved", "persists")
    new = [own for own in stated(context, issue) if own.state == "new"]
    assert any("stirrup" in own.key for own in new)
    assert [own.number - len(first) for own in new] == list(range(1, len(new) + 1))
    text = render(letter(context, issue), ".md", "es").decode().replace("\\", "")
    assert "7/2026" in text and "oficio 3/2026, del 15 de enero de 2026" in text
    assert f"solventadas:** {before['mortar_strength'].number} (resistencia del mortero)" in text
    assert "Persiste" in text and "Nueva" in text


def test_a_failure_whose_data_are_withdrawn_is_not_solved():
    project = house()
    _, issue = following(project)
    for wall in project["walls"]:
        del wall["loads"]
    assert by_check(stated(context_of(project), issue))["shear"].state == "unverified"


def test_a_masonry_that_is_only_renamed_solves_nothing():
    project = house()
    first, issue = following(project)
    project = json.loads(json.dumps(project).replace('"B15"', '"B1"'))
    said = {own.key: own.state for own in stated(context_of(project), issue)}
    assert said[by_check(first)["mortar_strength"].key] == "unverified"


def test_given_numbers_and_states_stand():
    context = context_of(house())
    key = stated(context)[0].key
    issue = Issue(numbers={key: 40}, states={key: "persists"})
    said = stated(context, issue)
    assert (said[0].key, said[0].number, said[0].state) == (key, 40, "persists")
    assert said[1].number == 41


def test_nothing_is_solved_on_the_strength_of_new_data_that_disagree():
    project = house()
    _, issue = following(project)
    project["masonry"][0] |= {"mortar": {"mix": "1:0.5:4.5", "fj": 75}, "fm": 400}
    assert by_check(stated(context_of(project), issue))["mortar_strength"].state == "unverified"
