"""Starting a project, converting it, and bringing in the tables of ETABS."""

import os
from collections.abc import Iterable, Mapping
from dataclasses import replace
from pathlib import Path

from dictamen.api.check import CodeSource, load_code
from dictamen.base import data
from dictamen.base.cache import collector_paused
from dictamen.base.errors import InputError, Problem
from dictamen.base.files import write_file
from dictamen.base.text import system_language, tr
from dictamen.importers.etabs.cases import OutputCase, count_labels, list_cases, read_rows
from dictamen.importers.etabs.merge import Choice, Imported, merge
from dictamen.importers.etabs.tables import PierTables, absent, exported_sheets, find_pier_tables
from dictamen.importers.refusals import repeats_counted
from dictamen.project.load import ProjectSource, load_project
from dictamen.project.save import write_project

File = str | os.PathLike[str]
USUAL_CODE = "ntcm-2020"
TableSource = File | Iterable[File] | PierTables


def save_project(project: ProjectSource, path: File, *, lang: str | None = None) -> None:
    """Write a project as .json, .yaml or .xlsx, or as CSV files if `path` is or names a folder."""
    write_project(load_project(project), Path(path), lang or system_language())


def init_project(
    path: File,
    *,
    lang: str | None = None,
    overwrite: bool = False,
    code: CodeSource | None = None,
    house: bool = False,
    zone: str = "",
) -> None:
    """Write a small project to start from, or with `house` the short workbook of a code.

    The short workbook comes with the office's usual values, and with those of its `zone`.
    """
    target = Path(path)
    if zone and not house:
        raise InputError(Problem(tr("--zone is for the short workbook."), tr("Add --house.")))
    if not overwrite and target.exists() and not _is_empty_folder(target):
        remedy = tr("Choose another name, or replace it with --force.")
        raise InputError(Problem(tr("It already exists."), remedy, str(target)))
    if house:
        if target.suffix.lower() != ".xlsx":
            cause = tr("--house writes a workbook.")
            remedy = tr("End the name in .xlsx.")
            raise InputError(Problem(cause, remedy, str(target)))
        write_file(target, house_template(code or USUAL_CODE, lang or system_language(), zone))
        return
    fields = load_code(code).fields if code else None
    starter = load_project(data.EXAMPLES / "starter.json")
    starter = replace(starter, fields=fields or starter.fields)
    # It cannot be read back while it lacks a field that the code requires.
    write_project(starter, target, lang or system_language(), confirm=False)


def house_template(code: CodeSource, lang: str, zone: str = "") -> bytes:
    """A workbook with what a code asks of an ordinary confined house, and the office's values."""
    from dictamen.project.tabular.house import house_workbook
    from dictamen.project.usual import load_usual
    from dictamen.review.house_form import house_form

    return house_workbook(house_form(load_code(code), load_usual(), zone), lang)


def _is_empty_folder(path: Path) -> bool:
    return path.is_dir() and not any(path.iterdir())


def pier_tables(tables: TableSource) -> PierTables:
    """The tables of ETABS in workbooks, text files or folders, to be read once and used again."""
    if isinstance(tables, PierTables):
        return tables
    files = [tables] if isinstance(tables, str | os.PathLike) else tables
    with collector_paused():
        return find_pier_tables([sheet for file in files for sheet in exported_sheets(Path(file))])


def etabs_cases(tables: TableSource) -> tuple[OutputCase, ...]:
    """The load cases and combinations of Pier Forces, Story Forces and Story Drifts."""
    found = pier_tables(tables)
    if not found.with_cases:
        raise absent(found, "Pier Forces")
    with repeats_counted():
        return list_cases(count_labels(map(read_rows, found.with_cases)))


def import_etabs(
    tables: TableSource,
    into: ProjectSource,
    *,
    design: str | Iterable[str] = (),
    service: str | Iterable[str] = (),
    units: str = "",
    storeys: Mapping[str, str] | None = None,
    drift: str | Iterable[str] = (),
    out_of_plane: bool = True,
) -> Imported:
    """A copy of a project with the loads, walls, storey shears and drifts of ETABS's tables.

    `design`, `service` and `drift` are patterns for the names of cases. `units`, such as `tonf,m`,
    are for forces whose table states none. `storeys` has the project's name for a storey of the
    tables. Without `out_of_plane`, M2 is left out.
    """
    project, found = load_project(into), pier_tables(tables)
    designed, served, drifted = (
        [patterns] if isinstance(patterns, str) else list(patterns)
        for patterns in (design, service, drift)
    )
    if not designed and (served or (found.with_cases and not (found.sections or drifted))):
        cause = tr("No design case is chosen.")
        raise InputError(Problem(cause, tr("Add --design.")))
    if designed and not (found.forces or found.storey_forces):
        raise absent(found, "Pier Forces")
    if drifted and not found.drifts:
        raise absent(found, "Story Drifts")
    if not (designed or drifted or found.sections):
        raise absent(found, "Pier Section Properties")
    stated = units.replace(",", " ").split()
    choice = Choice(designed, served, drifted, stated, storeys or {}, out_of_plane)
    with collector_paused(), repeats_counted():
        return merge(found, project, choice)
