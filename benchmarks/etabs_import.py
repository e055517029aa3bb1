"""Importing an ETABS workbook of 100,000 rows, beside python-calamine reading it and no more."""

import json
import random
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import xlsxwriter
from python_calamine import CalamineWorkbook

from benchmarks.measure import Ratio, best_times, require_same
from dictamen.api.intake import import_etabs, save_project

_FORCES = ["P", "V2", "V3", "T", "M2", "M3"]
_HEADER = ["Story", "Pier", "Output Case", "Case Type", "Step Type", "Location", *_FORCES]
_UNITS = [*[""] * 6, *["tonf"] * 3, *["tonf-m"] * 3]
_CASES = [("Service", ""), ("U0", ""), *((f"U{n}", b) for n in range(1, 5) for b in ("Max", "Min"))]
_ROWS_PER_PIER = 2 * len(_CASES)


def _write_inputs(tables: Path, project: Path, rows: int) -> None:
    draw = random.Random(1).uniform
    piers = [(f"Story{n // 500 + 1}", f"P{n % 500}") for n in range(rows // _ROWS_PER_PIER)]
    lines: list[list[Any]] = [["TABLE:  Pier Forces"], _HEADER, _UNITS]
    lines += [
        [*pier, case, "Combination", bound, location, round(draw(-40, -1), 4)]
        + [round(draw(-9, 9), 4) for _ in range(5)]
        for pier in piers
        for case, bound in _CASES
        for location in ("Top", "Bottom")
    ]
    with xlsxwriter.Workbook(tables) as book:
        sheet = book.add_worksheet("Pier Forces")
        for number, line in enumerate(lines):
            sheet.write_row(number, 0, line)
    size = {"length": 300, "thickness": 15, "height": 250}
    walls = [{"id": pier, "storey": storey, **size} for storey, pier in piers]
    project.write_text(json.dumps({"format": 1, "name": "Tower", "units": "mks", "walls": walls}))


def run(rows: int = 100_000) -> Iterator[Ratio]:
    """From the workbook and the project on disk to the new project on disk."""
    with tempfile.TemporaryDirectory() as folder:
        tables, project, out = (Path(folder, name) for name in ("e.xlsx", "p.json", "out.json"))
        _write_inputs(tables, project, rows)

        def read() -> list[list[Any]]:
            with CalamineWorkbook.from_path(tables) as book:
                return book.get_sheet_by_index(0).to_python()

        def imported() -> None:
            save_project(import_etabs(tables, project, design="U*", service="Service").project, out)

        theirs, ours = best_times(read, imported, rounds=3)
        expected = sorted(round(-1000 * row[6], 1) for row in read()[3:] if row[2] != "Service")
        walls = json.loads(out.read_bytes())["walls"]
    require_same(sorted(load["Pu"] for wall in walls for load in wall["loads"]) == expected, "Pu")
    detail = f"{ours:.2f} s against {theirs:.2f} s"
    yield Ratio(f"ETABS import of {rows:,} rows over python-calamine", ours / theirs, 5, detail)
