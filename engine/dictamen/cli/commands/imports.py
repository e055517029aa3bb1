"""`dictamen import`."""

from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from dictamen.base.errors import InputError, Problem
from dictamen.base.text import tr
from dictamen.cli.common import LangOption, language, say
from dictamen.cli.output import progress_bar, show, show_warnings

if TYPE_CHECKING:
    from dictamen.importers.etabs.cases import OutputCase
    from dictamen.importers.etabs.merge import Imported
    from dictamen.project.model import Project

commands = typer.Typer()

_FILES = say(
    "A project to convert; a plan in DXF, DWG or PDF; a model in e2k, $et or IFC; or ETABS tables."
)
_OUTPUT = say("The .json, .yaml or .xlsx file to write, or a folder for CSV files.")
_INTO = say("The project whose walls take the loads.")
_DESIGN = say("Factored cases, such as '1.1*'. Repeat it for several.")
_SERVICE = say("Unfactored cases, which give P. 'Dead+Live' adds two up. Repeat it for several.")
_DRIFT = say("The cases of Story Drifts with the elastic drifts, if they are not the design cases.")
_IN_PLANE = say("Leave out M2, the piers' out-of-plane moment.")
_UNITS = say(
    "A drawing's: m, cm, mm, in or ft. For forces whose table states none: such as tonf,m."
)
_STOREY = say(
    "In a drawing, a storey's name and its plan's number or region: PB, PB=2 or PB=0,0,12,9. "
    "In tables, its names in ETABS and in the project: Story1=1. Repeat it for several."
)
_LAYER = say("A drawing's layers of walls, such as 'muro*'. Repeat it for several.")
_PAGE = say("A PDF's page: one for all the storeys, or repeated with one for each.")
_SCALE = say("A PDF's scale, such as 1:50. Without it, the PDF is only listed.")
_CODE = say("A pack whose own fields the project uses.")
_READING = say("Reading", context="in progress")
_DRAWING_SUFFIXES = (".dxf", ".dwg", ".pdf")
_MODEL_SUFFIXES = (".e2k", ".$et", ".ifc")
_PROJECT_SUFFIXES = (".json", ".yaml", ".yml")


@commands.command(
    "import",
    help=say(
        "Convert a project, start one from a drawing or a model, or bring in the tables of ETABS. "
        "With no options, list a drawing's layers and plans, or the tables' cases."
    ),
)
def import_(
    files: Annotated[list[Path], typer.Argument(metavar="FILES…", help=_FILES)],
    output: Annotated[Path | None, typer.Option("--output", "-o", help=_OUTPUT)] = None,
    into: Annotated[Path | None, typer.Option(metavar="PROJECT", help=_INTO)] = None,
    design: Annotated[list[str] | None, typer.Option(metavar="GLOB", help=_DESIGN)] = None,
    service: Annotated[list[str] | None, typer.Option(metavar="GLOB", help=_SERVICE)] = None,
    drift: Annotated[list[str] | None, typer.Option(metavar="GLOB", help=_DRIFT)] = None,
    in_plane: Annotated[bool, typer.Option("--in-plane", help=_IN_PLANE)] = False,
    units: Annotated[str, typer.Option(metavar="UNITS", help=_UNITS)] = "",
    storey: Annotated[list[str] | None, typer.Option(metavar="NAME=…", help=_STOREY)] = None,
    layer: Annotated[list[str] | None, typer.Option(metavar="GLOB", help=_LAYER)] = None,
    code: Annotated[list[str] | None, typer.Option("--code", "-c", help=_CODE)] = None,
    lang: LangOption = None,
    page: Annotated[list[int] | None, typer.Option(metavar="N", help=_PAGE)] = None,
    scale: Annotated[str, typer.Option(metavar="1:N", help=_SCALE)] = "",
) -> None:
    from dictamen.api import intake
    from dictamen.api.check import load_project

    _spare_sheets(output, [*files, *([into] if into else [])])
    given = {"--into": into, "--design": design, "--service": service, "--drift": drift}
    suffixes = {file.suffix.lower() for file in files}
    if not suffixes.isdisjoint(_DRAWING_SUFFIXES):
        _refuse_unused(files, given)
        return _import_drawing(
            files[0], output, layer or [], units, storey or [], page or [1], scale
        )
    _refuse_unused(files[:1], {"--page": page, "--scale": scale})
    if not suffixes.isdisjoint(_MODEL_SUFFIXES):
        _refuse_unused(files, given | {"--layer": layer, "--units": units, "--storey": storey})
        return _import_model(files[0], output)
    _refuse_unused(files[:1], {"--layer": layer})
    alone = len(files) == 1 and not (into or design or service or drift)
    with progress_bar(_READING):
        tables = intake.pier_tables(
            [] if alone and files[0].suffix.lower() in _PROJECT_SUFFIXES else files
        )
    of_etabs = tables.with_cases or tables.sections or tables.other_titles
    if alone and (tables.of_a_project or not of_etabs):
        with progress_bar(_READING):
            project = load_project(files[0], *code or ())
        _save(project, output)
    elif not (design or service or drift or (tables.sections and not tables.with_cases)):
        _list(intake.etabs_cases(tables))
    elif into is None:
        cause = tr("The tables need a project to go into.")
        remedy = tr("Add --into. 'dictamen init' writes one.")
        raise InputError(Problem(cause, remedy))
    else:
        chosen = {"design": design or (), "service": service or (), "drift": drift or ()}
        with progress_bar(_READING):
            imported = intake.import_etabs(
                tables,
                load_project(into, *code or ()),
                **chosen,
                units=units,
                storeys=_renamed(storey or []),
                out_of_plane=not in_plane,
            )
        _tell(imported)
        _save(imported.project, output)
    return None


def _refuse_unused(files: list[Path], options: Mapping[str, object]) -> None:
    remedy = tr("A drawing or a model starts a new project. Import tables into it afterwards.")
    if len(files) > 1:
        cause = tr("Give one drawing or model at a time.")
        raise InputError(Problem(cause, remedy))
    if unused := [name for name, value in options.items() if value]:
        cause = tr("{o} is not for this kind of file.")
        raise InputError(Problem(cause.format(o=unused[0]), file=str(files[0])))


def _import_drawing(
    file: Path,
    output: Path | None,
    layers: list[str],
    units: str,
    storeys: list[str],
    pages: list[int],
    scale: str,
) -> None:
    from dictamen.api.geometry import import_drawing
    from dictamen.cli.geometry import list_drawing, print_account, storey_places

    units = units.strip().lower()
    lacks_scale = file.suffix.lower() == ".pdf" and not scale
    if lacks_scale or (output is None and not storeys):
        list_drawing(file, layers, units, pages[0], scale)
        return
    with progress_bar(_READING):
        imported = import_drawing(
            file,
            layers=layers,
            units=units,
            storeys=storey_places(storeys),
            page=pages,
            scale=scale or None,
        )
    print_account(imported)
    _save(imported.project, output)


def _import_model(file: Path, output: Path | None) -> None:
    from dictamen.api.geometry import import_model
    from dictamen.cli.geometry import print_account

    with progress_bar(_READING):
        imported = import_model(file)
    print_account(imported)
    _save(imported.project, output)


def _spare_sheets(output: Path | None, inputs: list[Path]) -> None:
    """A user's sheets have formulas and notes, which writing the project over them would lose."""
    if output is None or output.suffix.lower() in _PROJECT_SUFFIXES or not output.exists():
        return
    if any(
        source.exists()
        and output.samefile(source.parent if output.is_dir() and source.is_file() else source)
        for source in inputs
    ):
        cause = tr("The output would replace sheets that are being read.")
        raise InputError(Problem(cause, tr("Give it another name."), str(output)))


def _renamed(options: list[str]) -> dict[str, str]:
    pairs = [[name.strip() for name in option.rsplit("=", 1)] for option in options]
    if not all(len(pair) == 2 and all(pair) for pair in pairs):
        cause = tr("--storey takes two names.")
        raise InputError(Problem(cause, tr("Write them as Story1=1.")))
    return dict(pairs)


def _save(project: "Project", output: Path | None) -> None:
    from dictamen.api.intake import save_project

    show_warnings(project.warnings)
    if output is None:
        show(say("Nothing was written: add -o FILE."))
        return
    with progress_bar(say("Writing")):
        save_project(project, output, lang=language())
    show(say("Wrote {f}.").format(f=output))


def _list(cases: "tuple[OutputCase, ...]") -> None:
    rows = [(say("Case"), say("Rows"), say("Type"))]
    for case in cases:
        kind = say("modal, not a load") if case.modal else ""
        details = (case.type, "/".join(case.bounds), kind)
        rows.append((case.name, str(case.rows), ", ".join(filter(None, details))))
    width = max(len(name) for name, _, _ in rows)
    for name, count, details_shown in rows:
        show(f"{name:{width}}  {count:>7}  {details_shown}".rstrip())
    show(say("\nNothing was written. Choose cases with --design and --service."))


def _tell(imported: "Imported") -> None:
    walls, loads, lang = imported.walls, imported.loads, language()
    show(say("Walls with new loads: {w}. Load cases in all: {n}.").format(w=walls, n=loads))
    for note in imported.notes:
        show(f"\n{say('Warning. ') if note.warning else ''}{note.title(lang)}:")
        show(*(f"  {item(lang)}" for item in note.items))
    show("")
