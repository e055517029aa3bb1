"""Each pier's forces beside those of a model of shells, by both models and on several meshes.

    python -m benchmarks.shell_piers PIERS.csv

The table has the columns house, wall, storey, start, end, action, V, M and P_dead, and each house
is a project beside it, named as in its first column.
"""

import csv
import json
import sys
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any
from unittest.mock import patch

import numpy as np

import dictamen
from dictamen.building.membranes import analysis

_SIZES = (30, 60, 120, 400)
"""In cm. The last leaves most panels as one element."""


def _ratios(house: Path, shells: list[dict[str, str]], model: str) -> Iterator[list[float]]:
    """For each counted pier, ours over the shells': its share of the shear, V, M and P."""
    project = json.loads(house.read_text(encoding="utf-8"))
    project["analysis"]["model"] = model
    told = dictamen.analyse(project, "ntcm-2020").to_dict()
    if told["model"] != model:
        return
    ours = {(r["storey"], r["element"], round(r["start"]), r["action"]): r for r in told["piers"]}
    pairs = [
        (row, ours[row["storey"], row["wall"], int(row["start"]), row["action"]]) for row in shells
    ]
    theirs_in_all, ours_in_all = Counter[Any](), Counter[Any]()
    for row, pier in pairs:
        theirs_in_all[row["storey"], row["action"]] += float(row["V"])
        ours_in_all[row["storey"], row["action"]] += abs(pier["V"])
    for row, pier in (pair for pair in pairs if pair[1]["counted"]):
        storey = row["storey"], row["action"]
        shear = abs(pier["V"]) / float(row["V"])
        dead = ours[row["storey"], row["wall"], int(row["start"]), "D"]["P"]
        share = shear * theirs_in_all[storey] / ours_in_all[storey]
        yield [share, shear, abs(pier["M"]) / float(row["M"]), dead / float(row["P_dead"])]


def _report(name: str, table: Path, model: str) -> None:
    with table.open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    ratios = []
    for house in dict.fromkeys(row["house"] for row in rows):
        own = [row for row in rows if row["house"] == house]
        ratios += _ratios(table.parent / f"{house}.json", own, model)
    share, shear, moment, dead = np.array(ratios).T
    cells = [f"{own.min():.2f} to {own.max():.2f}" for own in (share, shear, moment)]
    gaps = [f"{100 * np.median(np.abs(own - 1)):.0f} %" for own in (share, dead)]
    print(
        f"| {name} | {len(ratios)} | {cells[0]} | {gaps[0]} | {' | '.join(cells[1:])} | {gaps[1]} |"
    )


def main(table: Path) -> None:
    print("| model | piers | share of the shear | its median gap | V | M | P, median gap |")
    properties = analysis.find_properties
    for size in _SIZES:

        def of_that_size(*arguments: Any, size: float = size) -> Any:
            return replace(properties(*arguments), element_size=size)

        with patch.object(analysis, "find_properties", of_that_size):
            _report(f"membranes of {size} cm", table, "finite_elements")
    _report("wide columns, where B.1 allows them", table, "wide_column")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
