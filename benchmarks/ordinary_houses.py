"""The share of generated ordinary houses that get a verdict, and why the others fail or do not.

    python -m benchmarks.ordinary_houses [COUNT] [FIRST_SEED]

A house is decided if no row of its result is missing data, out of scope or in error. Every failing
row is worked again by `benchmarks.separate_checks`. Exits 1 if a code decides under 95 % of the
houses, or if a failure is not confirmed.
"""

import sys
from collections import Counter, defaultdict
from importlib import import_module
from pathlib import Path
from typing import Any

import dictamen
from benchmarks.separate_checks import confirms

CODES = ("ntcm-2020", "merida")
UNDECIDED = ("missing_data", "out_of_scope", "error")
TARGET = 0.95


def generated_house(seed: int, code: str) -> dict[str, Any]:
    """The tests' generator, with materials that the code covers."""
    tests = str(Path(__file__).parents[1] / "tests")
    if tests not in sys.path:
        sys.path.append(tests)
    house = import_module("generated_houses").ordinary_house(seed)
    return dict(import_module("materials_for_tests").for_code(house, code))


def measure(code: str, seeds: range) -> bool:
    """Prints a tally. Returns whether the code meets the target, with every failure confirmed."""
    verdicts: Counter[str] = Counter()
    houses: dict[tuple[str, str, str], set[int]] = defaultdict(set)
    worked: dict[tuple[str, str, str], Counter[bool | None]] = defaultdict(Counter)
    for seed in seeds:
        result = dictamen.check(generated_house(seed, code), code)
        open_rows = [row for row in result.checks if row.status in ("fail", *UNDECIDED)]
        is_decided = all(row.status == "fail" for row in open_rows)
        verdicts[result.verdict if is_decided else "undecided"] += 1
        for row in open_rows:
            kind = (row.status, row.clause or "", row.outcome.name)
            houses[kind].add(seed)
            if row.status == "fail":
                worked[kind][confirms(result, row)] += 1
    share = 1 - verdicts["undecided"] / len(seeds)
    print(f"\n{code}: {share:.1%} of {len(seeds)} decided; {verdicts['pass']} pass\n")
    print(
        "| status | clause | check | houses | rows confirmed | seeds |\n|---|---|---|---|---|---|"
    )
    for kind, own in sorted(houses.items()):
        confirmed = f"{worked[kind][True]} of {worked[kind].total()}" if kind in worked else ""
        first = " ".join(map(str, sorted(own)[:6]))
        print(f"| {' | '.join(kind)} | {len(own)} | {confirmed} | {first} |", flush=True)
    return share >= TARGET and all(own[True] == own.total() for own in worked.values())


def main(count: int = 200, first: int = 0) -> int:
    met = [measure(code, range(first, first + count)) for code in CODES]
    return int(not all(met))


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
