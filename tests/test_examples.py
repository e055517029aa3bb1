"""The example projects, and the properties that hold on any project made from them."""

import copy
import json
import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import dictamen
from dictamen import data
from dictamen.evaluate.derive import Deriver
from dictamen.fields import elements
from dictamen.formula import tree
from dictamen.formula.parse import parse
from dictamen.formula.plain import to_text
from dictamen.formula.symbolic import to_sympy


def example(name):
    return json.loads((data.EXAMPLES / f"{name}.json").read_bytes())


@pytest.mark.parametrize("name", ["starter", "mexico-city-building", "every-element"])
def test_the_examples_that_pass_the_ntcm(name):
    assert dictamen.check(example(name), "ntcm-2020").verdict == "pass"


def test_one_example_has_every_element_that_the_ntcm_checks():
    project, pack = example("every-element"), dictamen.load_code("ntcm-2020")
    kinds = {check.spec.element for check in pack.program("mks").checks}
    assert {row.where.kind for row in dictamen.check(project, pack).checks} == kinds
    assert {wall["system"] for wall in project["walls"]} == set(elements()["wall"].fields["system"].choices)


def test_the_codes_disagree_on_the_merida_house():
    def statuses(code, topic):
        return {row.status for row in dictamen.check(example("merida-house"), code).checks if row.topic == topic}

    assert len(example("merida-house")["walls"]) >= 20
    assert statuses("ntcm-2020", "mortar_strength") == {"fail"}
    assert statuses("merida", "mortar_strength") == {"pass"}
    assert statuses("ntcm-2020", "shear") == {"pass", "fail"}
    assert statuses("merida", "shear") == {"pass", "out_of_scope"}


@pytest.mark.parametrize(("name", "code"), [("every-element", "ntcm-2020"), ("merida-wind", "merida")])
def test_every_printed_substitution_reads_back_as_its_value(name, code):
    result = dictamen.check(example(name), code)
    deriver, read = Deriver(result.evaluator, "mks"), 0
    for variable in result.listed_variables():
        for row in result.computed_rows(variable)[:2].tolist():
            step = deriver.step(variable, row)
            if isinstance(step.native.value, float) and not isinstance(step.formula, tree.MethodCall):
                back = float(to_sympy(parse(to_text(step.substituted)), "mks"))
                assert math.isclose(back, step.native.value, rel_tol=1e-3, abs_tol=1e-9), variable.name
                read += 1
    assert read > 50


@settings(max_examples=10)
@given(st.randoms(use_true_random=False), st.sampled_from(["ntcm-2020", "merida"]))
def test_the_order_of_walls_changes_nothing(random, code):
    def rows(project):
        result = dictamen.check(project, code).to_dict()
        return result["verdict"], sorted(map(json.dumps, result["checks"] + result["values"]))

    house = example("merida-house")
    house["walls"] = random.sample(house["walls"], 8)
    del house["storeys"][1:], house["storeys"][: all(w["storey"] != "1" for w in house["walls"])]
    assert rows(house) == rows(house | {"walls": random.sample(house["walls"], 8)})


def paths(value, path=()):
    steps = value.items() if isinstance(value, dict) else enumerate(value) if isinstance(value, list) else ()
    for step, inner in steps:
        if isinstance(step, str) and step not in ("format", "name", "units", "id"):
            yield (*path, step)
        yield from paths(inner, (*path, step))


def holder(project, path):
    for step in path[:-1]:
        project = project[step]
    return project


@pytest.mark.parametrize(("name", "code"), [("starter", "ntcm-2020"), ("merida-wind", "merida")])
@settings(max_examples=150)
@given(st.data())
def test_removing_an_input_never_turns_a_failure_into_a_pass(name, code, draws):
    """Unless the contract gives the input a default, and then the result says what it assumed."""
    project, pack = example(name), PACKS[code]
    every = list(paths(project))
    numbers = [path for path in every if type(holder(project, path)[path[-1]]) in (int, float)]
    spoilt = draws.draw(st.sampled_from(numbers))
    holder(project, spoilt)[spoilt[-1]] *= draws.draw(st.sampled_from([0.2, 0.6, 2, 6]))
    removed = draws.draw(st.sampled_from([spoilt, draws.draw(st.sampled_from(every))]))
    lesser = copy.deepcopy(project)
    del holder(lesser, removed)[removed[-1]]
    try:
        before, after = dictamen.check(project, pack), dictamen.check(lesser, pack)
    except dictamen.InputError:
        return
    if (before.verdict, after.verdict) == ("fail", "pass"):
        assumed = {one.field.rpartition(".")[2] for one in after.assumptions}
        assert removed[-1] in assumed, removed


PACKS = {code: dictamen.load_code(code) for code in ("ntcm-2020", "merida")}
