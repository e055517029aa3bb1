"""`dictamen init`."""

from pathlib import Path
from typing import Annotated

import typer

from dictamen.cli.common import LangOption, language, say
from dictamen.cli.output import show

commands = typer.Typer()

_PATH = say("A .xlsx, .json or .yaml file, or a folder for CSV files.")
_CODE = say("The code that it is for.")
_HOUSE = say("A short, blank workbook for a house of confined masonry.")
_ZONE = say("With --house, the office's zone whose earthquake and wind it comes with.")
_FORCE = say("Replace it if it exists.")


@commands.command(help=say("Write a small project to start from."))
def init(
    path: Annotated[Path, typer.Argument(metavar="FILE", help=_PATH)],
    house: Annotated[bool, typer.Option("--house", help=_HOUSE)] = False,
    code: Annotated[str | None, typer.Option("--code", "-c", help=_CODE)] = None,
    zone: Annotated[str, typer.Option("--zone", help=_ZONE, show_default=False)] = "",
    force: Annotated[bool, typer.Option("--force", help=_FORCE)] = False,
    lang: LangOption = None,
) -> None:
    from dictamen.api.intake import USUAL_CODE, init_project

    init_project(path, lang=language(), overwrite=force, code=code, house=house, zone=zone)
    show(say("Wrote {path}. Put your own data in it, then run:").format(path=path))
    show(f'  dictamen check "{path}" --code {code or USUAL_CODE}')
