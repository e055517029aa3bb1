"""`dictamen init`."""

from pathlib import Path
from typing import Annotated

import typer

from dictamen.cli.common import LangOption, language, say

commands = typer.Typer()

_PATH = say(
    "A .xlsx, .json or .yaml file, or a folder for CSV files.",
    "Un archivo .xlsx, .json o .yaml, o una carpeta para archivos CSV.",
)
_FORCE = say("Replace it if it exists.", "Lo reemplaza si ya existe.")


@commands.command(
    help=say("Write a small project to start from.", "Escribe un proyecto pequeño para empezar.")
)
def init(
    path: Annotated[Path, typer.Argument(metavar="FILE", help=_PATH)],
    force: Annotated[bool, typer.Option("--force", help=_FORCE)] = False,
    lang: LangOption = None,
) -> None:
    from dictamen.api.intake import init_project

    init_project(path, lang=language(), overwrite=force)
    print(
        say(
            f"Wrote {path}. Put your own data in it, then run:",
            f"Se escribió {path}. Ponga ahí sus datos y ejecute:",
        )
    )
    print(f'  dictamen check "{path}" --code ntcm-2020')
