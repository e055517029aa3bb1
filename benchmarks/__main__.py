"""Runs the benchmarks that are named, or all, and prints a table. Exits 1 if a target is missed."""

import sys
from collections.abc import Callable, Iterable
from importlib import import_module

from benchmarks.measure import Ratio

BENCHMARKS = {
    "records": "shared_job.run_records",
    "columns": "shared_job.run_columns",
    "html": "reports.run_html",
    "start": "whole_norm.run_start",
    "edited": "whole_norm.run_edited",
    "letter": "letters.run",
    "pdf": "reports.run_pdf",
    "growth": "whole_norm.run_growth",
    "batch": "archive.run",
    "etabs": "etabs_import.run",
    "dxf": "drawing_import.run",
    "pdf-plan": "pdf_import.run",
    "workbench": "workbench.run",
    "editor": "editor.run",
    "search": "office.run_search",
    "office": "office.run_load",
    "lab": "laboratory.run",
    "plan": "plans.run_house",
    "plan-growth": "plans.run_growth",
    "lateral": "lateral.run_peer",
    "lateral-growth": "lateral.run_growth",
    "membranes": "membranes.run_peer",
    "membranes-growth": "membranes.run_growth",
}


def main(names: list[str]) -> int:
    if unknown := set(names) - set(BENCHMARKS):
        raise SystemExit(f"Unknown: {', '.join(unknown)}. Choose from: {', '.join(BENCHMARKS)}.")
    print("| measure | ratio | target | met | times |\n|---|---|---|---|---|")
    missed = False
    for name in names or BENCHMARKS:
        module, _, function = BENCHMARKS[name].partition(".")
        run: Callable[[], Iterable[Ratio]] = getattr(
            import_module(f"benchmarks.{module}"), function
        )
        for measurement in run():
            target = f"{'at least' if measurement.speed_up else 'at most'} {measurement.target:g}"
            cells = (
                measurement.name,
                f"{measurement.value:.3g}",
                target,
                "yes" if measurement.met else "no",
                measurement.detail,
            )
            print(f"| {' | '.join(cells)} |", flush=True)
            missed |= not measurement.met
    return int(missed)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
