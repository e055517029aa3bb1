"""What the commands on the office's register share."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from dictamen.cli.common import say
from dictamen.cli.output import show_warnings

if TYPE_CHECKING:
    from dictamen.cases.register import Register
    from dictamen.packs.model import Pack

_FOLDER = say("Where the register is kept: never on a network drive. Default: the data folder.")
FolderOption = Annotated[
    Path | None, typer.Option("--folder", envvar="DICTAMEN_REVIEWS", help=_FOLDER)
]


def opened(folder: Path | None, *known: "Pack") -> "Register":
    """The folder's register, with what earlier releases stored there taken in."""
    from dictamen.cases.earlier_releases import take_in
    from dictamen.cases.register import Register, data_folder

    register = Register(data_folder(folder))
    show_warnings(take_in(register, known))
    return register
