"""Brings pier tables into a project. All that the tables do not give stays as it was."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from dictamen.base.errors import InputError, Problem
from dictamen.base.text import Text, tr
from dictamen.importers.etabs import remarks
from dictamen.importers.etabs.cases import (
    ForceRows,
    OutputCase,
    Sum,
    choose,
    choose_sums,
    count_labels,
    list_cases,
    read_rows,
)
from dictamen.importers.etabs.forces import Gathered, gather, load_cases, stated_units
from dictamen.importers.etabs.notes import Note, notes
from dictamen.importers.etabs.sections import read_sections
from dictamen.importers.etabs.storeys import apply_storeys, storey_values
from dictamen.importers.etabs.tables import Pier, PierTables, pier_name
from dictamen.importers.etabs.thickness import read_thicknesses
from dictamen.importers.etabs.walls import (
    Wall,
    apply_sections,
    match_walls,
    respelled,
    storey_names,
    wall_name,
)
from dictamen.project.load import validate
from dictamen.project.model import Project


@dataclass(frozen=True, slots=True)
class Imported:
    """The project after an import, how many walls got how many loads, and what to know about it."""

    project: Project
    walls: int
    loads: int
    notes: tuple[Note, ...]


@dataclass(frozen=True, slots=True)
class Choice:
    """What to take from the tables: patterns for cases, units, and the storeys' other names."""

    design: Sequence[str]
    service: Sequence[str]
    drift: Sequence[str]
    units: Sequence[str]
    storeys: Mapping[str, str]
    out_of_plane: bool


@dataclass(frozen=True, slots=True)
class _Rows:
    """The rows of each kind of table that holds load cases."""

    piers: list[ForceRows]
    storeys: list[ForceRows]
    drifts: list[ForceRows]


@dataclass(frozen=True, slots=True)
class _Cases:
    """The cases that the tables hold, and the names of those that were chosen."""

    of_forces: Sequence[OutputCase]
    of_drifts: Sequence[OutputCase]
    design: set[str]
    service: list[Sum]
    """Each entry is one case, or several to be added up."""
    drift: set[str]

    @property
    def design_and_service(self) -> set[str]:
        return self.design.union(*self.service)


def merge(tables: PierTables, into: Project, choice: Choice) -> Imported:
    """A project with the loads of the chosen cases on its walls."""
    rows = _read_rows(tables, choice)
    cases = _choose_cases(rows, choice)

    # The tables' forces and sections, in the project's units.
    units = stated_units(choice.units)
    forces = gather(
        rows.piers, cases.design_and_service, units, into.units, with_m2=choice.out_of_plane
    )
    pier_loads = load_cases(forces, cases.design, cases.service)
    storey_forces = storey_values(
        rows.storeys, cases.design, rows.drifts, cases.drift, units, into.units
    )
    piers_with_forces = list(_piers(rows.piers))
    thicknesses = read_thicknesses(tables, into.units)
    sections = read_sections(tables.sections, thicknesses, into.units)
    sections = respelled(sections, piers_with_forces)

    # Each pier's wall. A section that has none adds one.
    data: dict[str, Any] = dict(into.data)
    walls = [dict(wall) for wall in data.get("walls", ())]
    if "walls" in data:
        data["walls"] = walls
    piers = dict.fromkeys([*piers_with_forces, *sections])
    model_storeys = [storey for storey, _ in piers] + list(storey_forces)
    storeys = storey_names(model_storeys, choice.storeys, _project_storeys(data))
    wall_of = match_walls(piers, storeys, walls)
    about_sections = apply_sections(data, sections, wall_of, storeys)
    loaded_walls = {pier: wall_of[pier] for pier in pier_loads if pier in wall_of}
    if cases.design and rows.piers and not loaded_walls:
        raise InputError(_nothing_matched(list(pier_loads), walls, into.file))

    # The old loads are compared with the new ones before they are replaced.
    about_loads = remarks.about_loads(loaded_walls, pier_loads, forces)
    about_storeys = apply_storeys(data, storey_forces, storeys)
    for pier, wall in loaded_walls.items():
        wall["loads"] = pier_loads[pier]

    replaced = {id(wall) for wall in loaded_walls.values()}
    walls_left = [wall for wall in data.get("walls", ()) if id(wall) not in replaced]
    report = notes(
        **(about_sections | about_loads | about_storeys),
        **_about_cases(cases, rows, forces),
        other_tables=tables.others,
        unmatched_piers=[pier_name(pier) for pier in piers if pier not in wall_of],
        unmatched_walls=[wall_name(wall) for wall in walls_left],
    )
    project = validate(data, into.file, fields=into.fields)
    load_count = sum(len(wall["loads"]) for wall in loaded_walls.values())
    return Imported(project, len(loaded_walls), load_count, report)


def _read_rows(tables: PierTables, choice: Choice) -> _Rows:
    """No rows are read if no case is asked for, as when only sections are imported."""
    if not choice.design and not choice.drift:
        return _Rows([], [], [])
    return _Rows(
        piers=[read_rows(table) for table in tables.forces],
        storeys=[read_rows(table) for table in tables.storey_forces],
        drifts=[read_rows(table) for table in tables.drifts],
    )


def _choose_cases(rows: _Rows, choice: Choice) -> _Cases:
    force_labels = count_labels(rows.piers or rows.storeys)
    drift_labels = count_labels(rows.drifts)
    design = choose(choice.design, force_labels, "--design")
    service = choose_sums(choice.service, force_labels, "--service")
    drift = design
    if choice.drift:
        drift = choose(choice.drift, drift_labels, "--drift")
    return _Cases(list_cases(force_labels), list_cases(drift_labels), design, service, drift)


def _project_storeys(data: Mapping[str, Any]) -> set[str]:
    listed = {storey["id"] for storey in data.get("storeys", ())}
    named_by_walls = {wall["storey"] for wall in data.get("walls", ()) if "storey" in wall}
    return listed | named_by_walls


def _piers(tables: Sequence[ForceRows]) -> Iterator[Pier]:
    for rows in tables:
        named = dict.fromkeys(zip(rows.storeys, rows.piers, strict=True))
        yield from ((storey, pier) for storey, pier in named if storey and pier)


def _about_cases(cases: _Cases, rows: _Rows, forces: Gathered) -> remarks.Topics:
    chosen = cases.design_and_service
    used = [case for case in cases.of_forces if not case.modal and case.name in chosen]
    unused = [case for case in cases.of_forces if case not in used]
    return {
        **remarks.about_used_cases(used, cases.design, cases.service),
        **remarks.about_drift_cases(cases.of_drifts, cases.drift),
        "missing_cases": [
            *remarks.missing_cases("Story Forces", rows.storeys, cases.design),
            *remarks.missing_cases("Story Drifts", rows.drifts, cases.drift),
        ],
        "paired": [Text.same(name) for name in sorted(forces.paired)],
        "skipped_rows": list(remarks.skipped_rows(rows.piers, unused, forces)),
    }


def _nothing_matched(piers: list[Pier], walls: list[Wall], file: str) -> Problem:
    cause = tr("No pier matches a wall. Piers: {p}. Walls: {w}.").format(
        p=remarks.first_few([pier_name(pier) for pier in piers]),
        w=remarks.first_few([wall_name(wall) for wall in walls]),
    )
    remedy = tr(
        "Name walls and storeys as ETABS does, pair storeys with --storey Story1=1, "
        "or add Pier Section Properties to create the walls."
    )
    return Problem(cause, remedy, file)
