"""The amending form's labels, its summaries, and the cases and rows that it adds."""

import pytest
import yaml

import dictamen
from dictamen.api.rules import run_examples
from dictamen.authoring.amend.additions import with_additions
from norms_for_tests import garden_pack, written

from .test_amending import THICK, WORKED, bench_of, words


@pytest.fixture
def pack(tmp_path):
    folder = garden_pack(tmp_path / "bardas")
    written(folder / "r1.yaml", THICK)
    return folder


@pytest.fixture
def bench(pack, tmp_path):
    return bench_of(pack, tmp_path / "desk")


def test_a_constant_is_shown_by_what_it_limits(bench):
    assert "Espesor: mínimo" in words(bench.get("amend", rule="r1"))


def test_a_summary_that_states_a_changed_number_is_asked_for_again(pack, tmp_path, user_data):
    rows = pack / "clauses.yaml"
    catalogue = yaml.safe_load(rows.read_text("utf-8"))
    summary = {"es": "De 120 mm o más, y hasta 2.8 m."}
    next(row for row in catalogue["clauses"] if row["clause"] == "2.1")["summary"] = summary
    written(rows, yaml.safe_dump(catalogue))
    bench = bench_of(pack, tmp_path / "desk")
    assert "§2.1 aún dice 120 mm." in words(bench.post("amend", WORKED))
    assert bench.post("save-amendment", WORKED).status_code == 422
    assert bench.post("save-amendment", WORKED | {"holds/2.1": "1", "name": "Otra"}).is_success
    assert bench.post("save-amendment", WORKED | {"summary": "De 140 mm o más."}).is_success
    code = dictamen.load_code(user_data / "packs" / "mi-villa")
    assert code.catalogue["2.1"].summary.es == "De 140 mm o más."


ROW = {"add/top//0": "reinforced", "add/top//1": "3.2 m", "add/top/given": "system = reinforced"}
CASE = {"add/V_R/when": "t < 12 cm", "add/V_R/value": "0.2*f_m*L*t"}
CASE |= {"add/V_R/given": "t = 10 cm; L = 1 m; f_m = 20; P = 0"}


@pytest.mark.parametrize(
    ("rule", "form", "name", "result", "elsewhere"),
    [
        ("r1", ROW, "top", 320, "system = confined"),
        ("r2", CASE, "V_R", 0.2 * 20 * 100 * 10, "t = 15 cm; L = 1 m; f_m = 20; P = 0"),
    ],
)
def test_a_row_or_a_case_is_added_with_an_example_that_takes_it(
    bench, user_data, rule, form, name, result, elsewhere
):
    expected = f"expect/{int(rule == 'r1')}/{name}"
    worked = form | {"name": "Mi villa", expected: str(result)}
    assert f'name="{expected}"' in bench.post("amend", form, rule).text
    for fault, said in [
        ({expected: ""}, "no coinciden"),
        ({f"add/{name}/given": ""}, "datos de un ejemplo"),
        ({f"add/{name}/given": elsewhere}, "no pasan por lo que agregó"),
        ({next(iter(form)): ""}, "nuev"),
    ]:
        assert said in words(bench.post("save-amendment", worked | fault, rule))
    bench.post("save-amendment", worked, rule).raise_for_status()
    tried = run_examples(user_data / "packs" / "mi-villa", rules=[rule])
    assert tried.to_dict()["examples"] == 1 + (rule == "r1")
    assert tried.passed


def test_a_row_of_an_interpolated_table_takes_its_place_in_the_order():
    rule = "define:\n  k:\n    label: {es: K}\n    table:\n      by: [t]\n      interpolate: true\n"
    rule += "      rows:\n        - [10 cm, 1]  # The least.\n        - [30 cm, 3]\n"
    form = {"add/k//0": "200 mm", "add/k//1": "2.5", "add/k/given": "t = 20"}
    rows = yaml.safe_load(with_additions(rule, form))["define"]["k"]["table"]["rows"]
    assert rows == [["10 cm", 1], ["200 mm", 2.5], ["30 cm", 3]]
