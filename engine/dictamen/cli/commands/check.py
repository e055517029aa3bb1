"""`dictamen check`."""

import sys

import typer

import dictamen
from dictamen.cli.common import (
    EXIT,
    CodeOption,
    JsonOption,
    LangOption,
    ProjectArgument,
    StageOption,
    StrictOption,
    say,
    stage_names,
)

commands = typer.Typer()


@commands.command(
    help=say(
        "Check a project. Exits 0 on a pass, 1 on a failure, 3 if incomplete, 2 on bad input.",
        "Revisa un proyecto. Sale con 0 si cumple, 1 si no, 3 si está incompleto y 2 si hay error.",
    )
)
def check(
    project: ProjectArgument,
    code: CodeOption,
    stage: StageOption = None,
    strict: StrictOption = False,
    json: JsonOption = False,
    lang: LangOption = None,
) -> None:
    result = dictamen.check(project, code, stages=stage_names(stage), strict=strict)
    if json:
        result.write_json(sys.stdout)
    else:
        print(result.verdict, result.counts)
    raise typer.Exit(EXIT[result.verdict])
