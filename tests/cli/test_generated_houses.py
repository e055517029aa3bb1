"""Every command that reads a project, over generated houses, under every code and pair."""

import json
from itertools import combinations

import pytest

from dictamen.base import data
from generated_houses import ordinary_house
from materials_for_tests import for_code

CODES = sorted(path.parent.name for path in data.RULES.glob("*/pack.yaml"))
CODES.remove("audit")
WITH_A_VERDICT = ("ntcm-2020", "ntcm-2017", "merida", "uady-aac")
SMALL = [seed for seed in range(50) if "3_storeys" not in ordinary_house(seed)["description"]]


def written(folder, seed, code):
    path = folder / f"house-{seed}.json"
    path.write_text(json.dumps(for_code(ordinary_house(seed), code)), "utf-8")
    return path


def runs(cli, *words, exits=(0,)):
    run = cli(*words)
    assert "error of its own" not in run.err
    assert run.code in exits, run.err
    return run


@pytest.mark.parametrize(("seed", "code"), list(zip(SMALL, CODES, strict=False)))
def test_each_command_under_each_code(cli, tmp_path, seed, code):
    house, filed = written(tmp_path, seed, code), tmp_path / "result.json"
    checked = runs(cli, "check", house, "--code", code, "--json", exits=(0, 1, 3))
    filed.write_text(checked.out, "utf-8")
    runs(cli, "verify", filed, house)
    runs(cli, "report", house, "--code", code, "--detail", "summary", "-o", tmp_path / "r.html")
    runs(cli, "changes", house, house, "--code", code, exits=(0, 1, 3))
    runs(
        cli, "batch", house, "--code", code, "-o", tmp_path / "all", "--workers", 1, exits=(0, 1, 3)
    )
    if code not in WITH_A_VERDICT:
        runs(cli, "analyse", house, "--code", code, exits=(0, 2))
        return
    statuses = {row["status"] for row in checked.json["checks"]}
    assert not statuses & {"missing_data", "out_of_scope", "error"}
    runs(cli, "analyse", house, "--code", code, "-o", tmp_path / "loaded.json")
    runs(cli, "check", tmp_path / "loaded.json", "--code", code, exits=(0, 1, 3))
    sheared = next(row for row in checked.json["checks"] if row["topic"] == "shear")
    wall = (sheared["element"], "V_R", "--storey", sheared["storey"])
    assert "V_R" in runs(cli, "explain", house, "--code", code, *wall).out


PAIRS = list(zip(SMALL[len(CODES) :], combinations(CODES, 2), strict=False))


@pytest.mark.parametrize(("seed", "pair"), PAIRS, ids=str)
def test_each_pair_of_codes_is_compared(cli, tmp_path, seed, pair):
    first, second = pair[::-1] if seed % 2 else pair
    house, page = written(tmp_path, seed, first), tmp_path / "c.md"
    run = runs(cli, "compare", house, "-c", first, "-c", second, "-o", page, "--json")
    assert [code["id"] for code in run.json["codes"]] == [first, second]
    assert f"Casa {seed}" in page.read_text("utf-8")
