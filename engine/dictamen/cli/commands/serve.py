"""`dictamen serve`."""

from pathlib import Path
from typing import Annotated

import typer

from dictamen.base.errors import InputError, Problem
from dictamen.base.text import tr
from dictamen.cli.common import LangOption, ReviewOption, language, say
from dictamen.cli.output import show, show_problems, without_bar
from dictamen.cli.register import FolderOption

commands = typer.Typer()

_PROJECT = say("A project to open.")
_CODE = say("The code to start with, or a pack's folder.")
_PORT = say("Default: 8750 if free. 0 picks any.")
_OFFICE = say("Serve several reviewers, each with an account.")
_HOST = say("With --office, the IP address to listen on. Any but this computer's own needs TLS.")
_CERTIFICATE = say("With --office, the server's TLS certificate, in PEM.")
_KEY = say("The certificate's private key, in PEM.")
_PROXY = say("With --office, the https:// address of a proxy that ends TLS.")
_PROXY_ADDRESS = say("The proxy's IP address, if it is on another computer.")
_QUIET = say("Only print the address.")


@commands.command(help=say("Open the workbench in the browser."))
def serve(
    project: Annotated[Path | None, typer.Argument(metavar="[PROJECT]", help=_PROJECT)] = None,
    code: Annotated[str | None, typer.Option("--code", "-c", help=_CODE)] = None,
    review: ReviewOption = None,
    port: Annotated[int | None, typer.Option(min=0, max=65535, help=_PORT)] = None,
    folder: FolderOption = None,
    no_browser: Annotated[bool, typer.Option("--no-browser", help=_QUIET)] = False,
    office: Annotated[bool, typer.Option("--office", help=_OFFICE)] = False,
    host: Annotated[str, typer.Option(help=_HOST)] = "127.0.0.1",
    certificate: Annotated[Path | None, typer.Option(help=_CERTIFICATE)] = None,
    key: Annotated[Path | None, typer.Option(help=_KEY)] = None,
    proxy: Annotated[str, typer.Option(help=_PROXY)] = "",
    proxy_address: Annotated[str, typer.Option(help=_PROXY_ADDRESS)] = "",
    lang: LangOption = None,
) -> None:
    from dictamen.web.server import Network, run
    from dictamen.web.submissions import Desk

    if office and project:
        cause = tr("An office's server opens no project of its own.")
        raise InputError(Problem(cause, tr("File it with 'dictamen cases add'.")))
    network = Network(host, certificate, key, proxy, proxy_address)
    exposure = network.exposure(office=office)
    desk = Desk(project, code, folder, language(), review, office=office)
    show_problems(desk.not_taken_in)
    with without_bar():
        run(desk, network, exposure, port, browser=not no_browser, announce=show)
