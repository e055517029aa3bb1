"""All the data that a project lacks, found at once.

A result names only what stops the rules first: until a wall's system is given, nothing asks for its
tie columns. So the gaps are filled with stand-ins and the rules run again, until they ask no more.
"""

from collections.abc import Mapping
from copy import deepcopy
from dataclasses import dataclass, replace
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np

from dictamen.base.errors import InputError
from dictamen.base.records import MutableRecord
from dictamen.base.text import Text
from dictamen.base.yamlfile import Path
from dictamen.building.check import evaluate_building
from dictamen.evaluate.causes import MISSING_DATA, OUT_OF_SCOPE, Reason
from dictamen.evaluate.columns import take
from dictamen.evaluate.result import Result
from dictamen.fields import PRESET, Field
from dictamen.review.empty_places import empty_places, holder_of, value_at
from dictamen.review.findings import findings_of
from dictamen.review.stand_ins import (
    dotted,
    fields_along,
    ordinary_house,
    stand_in,
    usual_combinations,
)

_MOST_ROUNDS = 20


@dataclass(frozen=True, slots=True)
class Gap:
    """A place in the filed project that should hold a value."""

    path: Path
    through: Path = ()
    """For a field of a material that is not there yet, the place of the reference to it."""


@dataclass(frozen=True, slots=True)
class MissingData:
    gaps: tuple[Gap, ...] = ()
    supposed: tuple[Text, ...] = ()
    """The choices taken for missing ones. With other answers, the rules may ask for more."""


_FOUND: WeakKeyDictionary[Result, MissingData] = WeakKeyDictionary()


def missing_data(result: Result) -> MissingData:
    """What the code will ask of a project until it has a verdict. It runs the rules many times."""
    if result not in _FOUND:
        _FOUND[result] = _Search(result).run() if result.counts[MISSING_DATA] else MissingData()
    return _FOUND[result]


class _Search:
    def __init__(self, result: Result) -> None:
        self.result, self.root = result, result.fields.root
        self.data: MutableRecord = deepcopy(dict(result.project.filed.data))
        self.asked: dict[Path, None] = {}
        self.certain: set[str] = set()
        """Fields that stopped something alone, so that no other can take their place."""
        self.of_analysis: set[Path] = set()
        self.added: dict[Path, Path] = {}
        """Each material that was made up, and the first reference to it."""
        self.supposed: dict[Text, None] = {}

    def run(self) -> MissingData:
        result: Result | None = self.result
        lists = (f.name for f in self.root.fields.values() if f.element not in ("", "storey"))
        if not any(map(self.data.get, lists)):
            return MissingData((Gap(("walls",)),))
        if _awaits_slabs(self.data):
            self.fill(("slabs",))
            self.certain.add("slabs")
            result = self.evaluate(self.data)
        for _ in range(_MOST_ROUNDS):
            if result is None or not (
                new := [p for p in self.lacked(result) if p not in self.asked]
            ):
                break
            first = min(map(self.turn, new))
            filled = [path for path in new if self.turn(path) == first]
            for path in filled:
                self.fill(path)
            result = self.within_scope(self.evaluate(self.data), filled)
        if result is not None:
            self.drop_alternatives(result)
        gaps = (Gap(path, self.added.get(path[:2], ())) for path in self.asked)
        return MissingData(tuple(gaps), tuple(self.supposed))

    def field(self, path: Path) -> Field:
        return fields_along(self.root, path)[-1]

    def turn(self, path: Path) -> int:
        """Choices decide which rules apply, so they go first. Rare fields may never be reached."""
        house, field = ordinary_house(), self.field(path)
        if dotted(path) in house["steering"] or field.type == "ref" or field.expected:
            return 0
        if path in self.of_analysis:
            return 0
        if dotted(path) in house["stand_ins"]:
            return 1 if field.choices or field.type == "boolean" else 2
        return 3

    def evaluate(self, data: MutableRecord) -> Result | None:
        result = self.result
        project = replace(result.project.filed, data=data, fields=result.fields)
        try:
            return evaluate_building(project, result.code, result.stages)
        except InputError:
            return None

    def within_scope(self, result: Result | None, filled: list[Path]) -> Result | None:
        """Rules that a stand-in puts out of scope would ask for nothing more."""
        others = ordinary_house()["second_stand_ins"]
        paths = [path for path in filled if dotted(path) in others]
        if not (result and paths and result.counts[OUT_OF_SCOPE]):
            return result
        trial = deepcopy(self.data)
        for path in paths:
            holder_of(trial, path)[path[-1]] = others[dotted(path)]
        again = self.evaluate(trial)
        if again and again.counts[OUT_OF_SCOPE] < result.counts[OUT_OF_SCOPE]:
            self.data, result = trial, again
        return result

    def lacked(self, result: Result) -> list[Path]:
        """While the analysis lacks data, the forces that it would give are not asked for."""
        faults = result.project.derived.faults if result.project.derived else ()
        of_analysis = [path for fault in faults for path in self.wanted_by(fault.path)]
        if _analysis_is_needed(self.data) and set(of_analysis) - self.asked.keys():
            self.certain.update(map(dotted, of_analysis))
            self.of_analysis.update(of_analysis)
            return of_analysis
        alone = {reasons[0] for reasons in _causes(result) if len(reasons) == 1}
        found: dict[Path, None] = {}
        for finding in findings_of(result):
            if finding.reason and finding.reason.code == "missing":
                paths = [
                    path
                    for path in empty_places(result, self.data, finding)
                    if not (
                        faults and _analysis_is_needed(self.data) and is_derived(self.root, path)
                    )
                ]
                found |= dict.fromkeys(paths)
                self.certain.update(map(dotted, paths) if finding.reason in alone else ())
        return list(found)

    def wanted_by(self, fault: Path) -> list[Path]:
        """The empty fields behind a fault of the analysis."""
        if fault[-1:] == ("openings",):
            rows = range(len(value_at(self.data, fault) or ()))
            places = [(*fault, row, name) for row in rows for name in ("offset", "sill")]
            return list(filter(self.is_empty, places))
        return [fault] if fault and self.is_empty(fault) else []

    def is_empty(self, path: Path) -> bool:
        return value_at(self.data, path) in (None, [])

    def fill(self, path: Path) -> None:
        self.asked[path] = None
        field = self.field(path)
        if field.type == "ref":
            value = self.material(field, path)
        else:
            value = stand_in(self.result.code, self.root, self.data, path)
        if value is not None:
            holder_of(self.data, path)[field.name] = value
        if path == ("combinations",) and not self.result.code.practice.combinations:
            self.supposed[
                self.root.fields[PRESET].choices[usual_combinations(self.result.code)]
            ] = None
        if value is not None and dotted(path) in ordinary_house()["steering"]:
            self.supposed[field.choices[value]] = None

    def material(self, reference: Field, path: Path) -> str:
        """An empty one, unless the project lists some that the answer can name."""
        listed = self.data.setdefault(reference.to, [])
        filed = self.result.project.filed
        if filed.data.get(reference.to) and reference.to in (filed.sheets or filed.data):
            return str(listed[0]["id"])
        name = f"?{reference.name}"
        if all(row["id"] != name for row in listed):
            self.added[reference.to, len(listed)] = path
            listed.append({"id": name})
        return name

    def drop_alternatives(self, complete: Result) -> None:
        """Of fields that can stand for each other, such as a strength and its tests, keep one."""
        groups: dict[str, list[Path]] = {}
        for path in self.asked:
            if dotted(path) not in self.certain and not self.is_empty(path):
                groups.setdefault(dotted(path), []).append(path)
        usual, lacking = ordinary_house()["stand_ins"], _reasons(complete)
        for name in sorted(groups, key=lambda name: name in usual):
            if any(other.startswith(f"{name}.") for other in self.certain):
                continue
            trial = deepcopy(self.data)
            for path in groups[name]:
                if value_at(trial, path) is not None:
                    del holder_of(trial, path)[path[-1]]
            result = self.evaluate(trial)
            if result and _reasons(result) <= lacking:
                self.data = trial
                self.asked = {
                    p: None for p in self.asked if not f"{dotted(p)}.".startswith(f"{name}.")
                }


def _awaits_slabs(project: Mapping[str, Any]) -> bool:
    """A plan that is drawn for the analysis, and has no loads, is asked for slabs and no forces."""
    walls, storeys = project.get("walls", ()), project.get("storeys", ())
    drawn = any("level" in storey for storey in storeys) and all("x1" in wall for wall in walls)
    return drawn and not project.get("slabs") and not any(wall.get("loads") for wall in walls)


def _analysis_is_needed(project: Mapping[str, Any]) -> bool:
    """With the designer's forces on every wall, a verdict does not wait for it."""
    bearing = (wall for wall in project.get("walls", ()) if wall.get("system") != "non_structural")
    return bool(project.get("slabs")) and not all(wall.get("loads") for wall in bearing)


def is_derived(root: Field, path: Path) -> bool:
    """Whether the analysis of a building works out the field at a path."""
    owner, *steps = fields_along(root, path)
    if steps[0].element and steps[1:]:
        owner, *steps = steps
    twins = (name for group in owner.worked_out.values() for name in group.fields)
    return steps[0].expected or steps[-1].name in ("direction", "model", *twins)


def _reasons(result: Result) -> set[Reason]:
    return {reason for reasons in _causes(result) for reason in reasons}


def _causes(result: Result) -> list[tuple[Reason, ...]]:
    causes: set[int] = set()
    for outcome in result.outcomes:
        if len(rows := result.statuses(outcome)[0]):
            causes.update(np.ravel(take(outcome.cause, rows)).tolist())
    return [result.evaluator.causes.reasons[cause] for cause in causes]
