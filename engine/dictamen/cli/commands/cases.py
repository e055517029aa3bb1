"""`dictamen cases`: the office's register."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from dictamen.base.text import Text, tr
from dictamen.cli.common import (
    CodeOption,
    JsonOption,
    LangOption,
    ProjectArgument,
    ReviewOption,
    language,
    say,
)
from dictamen.cli.output import show, show_json, show_problems, show_warnings, show_written
from dictamen.cli.register import FolderOption, opened

if TYPE_CHECKING:
    from dictamen.cases.amendments import Turn
    from dictamen.cases.case import Case

commands = typer.Typer()
cases = typer.Typer(help=say("Keep the office's cases and their letters."), no_args_is_help=True)
commands.add_typer(cases, name="cases")

NumberArgument = Annotated[str, typer.Argument(metavar="NUMBER", help=say("The file number."))]
_CASE = say("The case to file it in. Default: that of the project's file number, or a new one.")
_SEARCH = say("Words of the number, the project or its parties.")
_STATE = say("open, in_review, awaiting, approved or closed.")
_DEADLINE = say("overdue, today, week or month.")
_LETTER = say("A .pdf, .docx, .html or .md file; repeat it for several.")
_FOLIO = say("Write out this letter, as it was issued, and issue none.")
_APPLY = say("Move those cases to this code.")


def _summary(case: "Case") -> dict[str, object]:
    return {
        name: getattr(case, name) for name in ("number", "name", "owner", "state", "submissions")
    }


@cases.command(help=say("File a project, in its case or in a new one."))
def add(
    project: ProjectArgument,
    code: CodeOption,
    case: Annotated[str | None, typer.Option(metavar="NUMBER", help=_CASE)] = None,
    review: ReviewOption = None,
    folder: FolderOption = None,
    json: JsonOption = False,
    lang: LangOption = None,
) -> None:
    from dictamen.api.cases import add_project
    from dictamen.api.check import load_code

    pack = load_code(code)
    filed = add_project(opened(folder, pack), project, pack, case, review)
    show_warnings(filed.warnings)
    if json:
        show_json(_summary(filed.case) | {"matches": [other.number for other in filed.matches]})
        return
    said = tr("New case {n}: {p}") if filed.position == 1 else tr("Case {n}, submission {s}: {p}")
    show(said.format(n=filed.case.number, s=filed.position, p=filed.case.name))
    for other in filed.matches:
        hint = tr('It resembles case {m} ({p}). If it is that one: dictamen cases join "{n}" "{m}"')
        described = ", ".join(filter(None, (other.name, other.owner, other.site)))
        show(hint.format(n=filed.case.number, m=other.number, p=described))


@cases.command(help=say("Join a case to another of the same project."))
def join(
    number: NumberArgument,
    into: Annotated[str, typer.Argument(help=say("The case that stays."))],
    folder: FolderOption = None,
    lang: LangOption = None,
) -> None:
    from dictamen.cases import joining
    from dictamen.cases.case import require_case
    from dictamen.cases.history import this_computers_user

    register = opened(folder)
    both = require_case(register, number), require_case(register, into)
    joint = joining.join(register, *both, this_computers_user())
    show(
        tr("Case {n}, submission {s}: {p}").format(
            n=joint.number, s=joint.submissions, p=joint.name
        )
    )


@cases.command("list", help=say("List the cases, newest first."))
def list_cases(
    search: Annotated[str, typer.Option(metavar="TEXT", help=_SEARCH)] = "",
    state: Annotated[str, typer.Option(help=_STATE)] = "",
    reviewer: Annotated[str, typer.Option(help=say("The reviewer's name."))] = "",
    deadline: Annotated[str, typer.Option(help=_DEADLINE)] = "",
    output: Annotated[Path | None, typer.Option("--output", "-o", help=say("A workbook."))] = None,
    folder: FolderOption = None,
    json: JsonOption = False,
    lang: LangOption = None,
) -> None:
    from dictamen.cases.listing import cases_table, write_list
    from dictamen.cases.search import Filter, find_cases

    found = find_cases(opened(folder), Filter(search, state, reviewer, deadline).checked())
    if output:
        write_list(found, output, language())
    if json:
        show_json({"cases": list(map(_summary, found))})
    elif output:
        show_written([output])
    else:
        show(cases_table(found, language()) if found else tr("No case matches."))


@cases.command(help=say("Issue a case's letter, with the next folio."))
def letter(
    number: NumberArgument,
    output: Annotated[list[Path], typer.Option("--output", "-o", help=_LETTER)],
    folio: Annotated[str | None, typer.Option(help=_FOLIO)] = None,
    folder: FolderOption = None,
    lang: LangOption = None,
) -> None:
    from dictamen.api import cases as api

    register = opened(folder)
    if folio is None:
        issued, cautions = api.issue(register, number, output, language())
        said = tr("Issued letter {folio}, on submission {position}.")
        show(said.format(folio=issued.folio, position=issued.position), *cautions)
    else:
        issued = api.letter_with_folio(register, number, folio)
    for path in output:
        api.write_letter(register, issued, path)
    show_written(output)


@cases.command(help=say("Write a case as ordinary files, which check --review and verify read."))
def export(
    number: NumberArgument,
    output: Annotated[Path, typer.Option("--output", "-o", help=say("A .zip file, or a folder."))],
    folder: FolderOption = None,
    lang: LangOption = None,
) -> None:
    from dictamen.cases.case import require_case
    from dictamen.cases.export import export_case

    register = opened(folder)
    export_case(register, require_case(register, number), output)
    show_written([output])


@cases.command(help=say("Show which open cases turn under an amended code."))
def impact(
    code: CodeOption,
    apply: Annotated[bool, typer.Option("--apply", help=_APPLY)] = False,
    folder: FolderOption = None,
    lang: LangOption = None,
) -> None:
    from dictamen.api.check import load_code
    from dictamen.cases.amendments import apply_code, cases_behind, turns_of
    from dictamen.cases.history import this_computers_user

    pack = load_code(code)
    register = opened(folder, pack)
    behind = cases_behind(register, pack)
    turns = [turn for turn in turns_of(register, behind, pack) if turn.turns]
    for turn in turns:
        _show_turn(turn)
    show(tr("Open cases checked: {n}. They turn: {m}.").format(n=len(behind), m=len(turns)))
    if apply:
        apply_code(register, pack, this_computers_user())
        show(tr("They are now under {c}.").format(c=pack.name))


def _show_turn(turn: "Turn") -> None:
    from dictamen.report.statuses import STATUS

    show(f"{turn.case.number} · {turn.case.name}")
    if show_problems(turn.problems) or not (turn.before and turn.after):
        return
    show(Text.same("  {a} → {b}").format(a=STATUS[turn.before], b=STATUS[turn.after]))
    show(*(Text.same("  {c}").format(c=check) for check in turn.checks))
    if turn.stale:
        show(Text.same("  {s}: {n}").format(s=tr("Stale decisions"), n=turn.stale))


@cases.command(help=say("Copy the register, the plans and the office's data into one file."))
def backup(
    file: Annotated[Path, typer.Argument(metavar="FILE", help=say("It is a ZIP archive."))],
    folder: FolderOption = None,
    lang: LangOption = None,
) -> None:
    from dictamen.cases.backup import back_up

    count = back_up(opened(folder), file)
    show_written([file])
    show(Text.same("{c}: {n}").format(c=tr("Cases"), n=count))


@cases.command(help=say("Put a backup in place of the register."))
def restore(
    file: Annotated[Path, typer.Argument(metavar="FILE", help=say("From cases backup."))],
    folder: FolderOption = None,
    lang: LangOption = None,
) -> None:
    from dictamen.cases import backup as backups
    from dictamen.cases.history import this_computers_user
    from dictamen.cases.register import data_folder

    kept = backups.restore(data_folder(folder), file, this_computers_user())
    show(tr("Put back the backup {file}.").format(file=file))
    if kept:
        show(tr("What it replaced is kept in {f}").format(f=kept))
    if kept and kept.is_dir():
        show(tr("That register was damaged. If a server is running on it, start it again."))
