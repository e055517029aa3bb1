"""Loading someone else's pack runs none of its text, and reads only its folder and its parents'."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

import dictamen
from dictamen.api.rules import diff_codes, lint_code
from dictamen.base import data
from dictamen.base.cache import FOLDER_VARIABLE
from packs_for_tests import cases, write_pack

WATCHER = """
import json, sys, types
from dictamen.api.rules import diff_codes, lint_code, run_examples

def words(code):
    yield from (*code.co_names, *code.co_varnames)
    for constant in code.co_consts:
        yield from words(constant) if isinstance(constant, types.CodeType) else [repr(constant)]

opened, ran = [], []
def watch(event, args):
    if event == "open":
        opened.append(str(args[0]))
    elif event == "exec":
        ran.extend(word for word in words(args[0]) if "MARK" in word and "mark_" in word)
sys.addaudithook(watch)
lint_code(sys.argv[1]), run_examples(sys.argv[1], mutate=True), diff_codes(*sys.argv[1:])
print(json.dumps({"opened": opened, "ran": ran}))
"""


def refusal(folder):
    with pytest.raises(dictamen.InputError) as raised:
        dictamen.load_code(folder)
    return str(raised.value)


def test_no_text_of_a_pack_is_run_and_no_file_beside_it_is_read(tmp_path):
    def rule(formula):
        define = {"mark_MARK": "2*L", "x": cases(('kind == "mark_MARK"', formula), ("", "t"))}
        example = {"given": {"L": 1, "t": 1, "kind": "mark_MARK"}, "expect": {"x": 4}}
        return {"inputs": {"kind": "storey"}, "define": define, "examples": [example]}

    base = write_pack(tmp_path / "base", rule("mark_MARK + mark_MARK"))
    child = write_pack(tmp_path / "child", rule("2*mark_MARK"), extends="../base")
    write_pack(tmp_path / "beside", rule("1"))
    ran = subprocess.run(
        [sys.executable, "-c", WATCHER, child, base],
        capture_output=True,
        check=True,
        env=os.environ | {FOLDER_VARIABLE: str(tmp_path / "cache")},
    )
    seen = json.loads(ran.stdout)
    assert seen["ran"] == []
    paths = [Path(opened).resolve() for opened in seen["opened"] if not opened.isdigit()]
    home = tmp_path.resolve()
    near = {path.relative_to(home).parts[0] for path in paths if path.is_relative_to(home)}
    assert near == {"base", "child", "cache"}
    assert all(
        path.is_relative_to(tmp_path.resolve())
        or path.is_relative_to(data.SCHEMAS)
        or path.parents[2] / path.parent.name == data.RULES / "fields"
        for path in paths
        if path.suffix == ".yaml"
    )


@pytest.mark.parametrize(
    "formula",
    ["open('made', 'w')", "__import__('os').mkdir('made')", "(lambda: 1)()", "[x for x in L]"],
)
def test_python_in_a_formula_is_refused(tmp_path, monkeypatch, formula):
    monkeypatch.chdir(tmp_path)
    assert "r1.yaml:" in refusal(write_pack(tmp_path / "p", {"define": {"x": formula}}))
    assert not (tmp_path / "made").exists()


@pytest.mark.skipif(sys.platform == "win32", reason="A link needs a privilege there.")
def test_a_link_out_of_the_pack_is_not_followed(tmp_path):
    outside = write_pack(tmp_path / "outside", {"define": {"secret": 1}})
    folder = write_pack(tmp_path / "p")
    (folder / "chapter").symlink_to(outside)
    assert not dictamen.load_code(folder).program("mks").rules
    (folder / "r1.yaml").symlink_to(outside / "r1.yaml")
    assert "leads out of the pack" in refusal(folder)
    (folder / "r1.yaml").unlink()
    (folder / "r1.yaml").symlink_to(folder / "r1.yaml")
    assert "not an ordinary file" in refusal(folder)


def test_a_parent_is_a_pack_and_an_id_is_no_path(tmp_path):
    (tmp_path / "papers").mkdir()
    assert "nor a folder with a pack" in refusal(write_pack(tmp_path / "p", extends="../papers"))
    assert "an id of letters" in refusal(write_pack(tmp_path / "p", id="../schemas"))


def test_a_network_path_is_refused_before_it_is_looked_up(tmp_path, monkeypatch):
    from dictamen.packs import sources

    folder = write_pack(tmp_path / "p", extends=r"\\computer\share")
    monkeypatch.setattr(sources, "find_pack", None)
    with pytest.raises(dictamen.InputError, match="cannot name another computer"):
        sources.read_sources(folder)


def test_loans_that_multiply_are_stopped(tmp_path):
    write_pack(tmp_path / "p0", {"define": {"x": 1}})
    for level in range(1, 9):
        loan = {"from": f"../p{level - 1}", "rules": ["r1"]}
        folder = write_pack(tmp_path / f"p{level}", borrow=[loan, dict(loan)])
    assert "past the limit of 64" in refusal(folder)


def test_nested_powers_do_not_reach_the_algebra(tmp_path):
    def rule(term):
        tower = f"((((({term})**99)**99)**99)**99)**99"
        return {"define": {"x": cases((f"{tower} > L/t", tower), ("H > t", 1))}}

    old, new = (write_pack(tmp_path / n, rule(t)) for n, t in (("a", "9 + H/t"), ("b", "9")))
    assert "gap" in [finding.kind for finding in lint_code(new)]
    assert len(diff_codes(old, new).changes) == 1
