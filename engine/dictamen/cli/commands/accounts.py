"""`dictamen accounts`: who may log in to `serve --office`. The head does the rest on its page."""

import sys
from typing import Annotated

import typer

from dictamen.base.text import tr
from dictamen.cli.common import LangOption, language, say
from dictamen.cli.output import show, without_bar
from dictamen.cli.register import FolderOption, opened

commands = typer.Typer()
accounts = typer.Typer(help=say("Manage the accounts of an office's server."), no_args_is_help=True)
commands.add_typer(accounts, name="accounts")

UserArgument = Annotated[str, typer.Argument(metavar="USER", help=say("The name to log in with."))]
_NAME = say("The person's name, which signs their decisions.")
_HEAD = say("They manage accounts, rules and letterhead. The first account always does.")


def _password() -> str:
    """Typed unseen, or the first line of standard input. An argument would show to other users."""
    if not sys.stdin.isatty():
        return sys.stdin.readline().lstrip("\ufeff").rstrip("\r\n")
    with without_bar():
        while True:
            typed = str(typer.prompt(say("New password"), hide_input=True))
            if typed == typer.prompt(say("New password, again"), hide_input=True):
                return typed
            typer.echo(say("The new password was not typed the same both times."))


@accounts.command(help=say("Open an account. It asks for the password."))
def add(
    user: UserArgument,
    name: Annotated[str, typer.Option(help=_NAME)],
    head: Annotated[bool, typer.Option("--head", help=_HEAD)] = False,
    folder: FolderOption = None,
    lang: LangOption = None,
) -> None:
    from dictamen.cases.accounts import add_account
    from dictamen.cases.events import role
    from dictamen.cases.history import this_computers_user

    register = opened(folder)
    account = add_account(register, user, name, _password(), this_computers_user(), is_head=head)
    said = tr("Opened the account {login}: {role}.")
    show(said.format(login=account.login, role=role(account.is_head, account.is_active)))


@accounts.command(help=say("Set a forgotten password, and lift the account's lockout."))
def password(user: UserArgument, folder: FolderOption = None, lang: LangOption = None) -> None:
    from dictamen.cases.accounts import require_account, set_password
    from dictamen.cases.history import this_computers_user

    register = opened(folder)
    account = require_account(register, user)
    set_password(register, account.login, _password(), this_computers_user())
    show(tr("Changed the password of {login}.").format(login=account.login))


@accounts.command("list", help=say("List the accounts."))
def list_accounts(folder: FolderOption = None, lang: LangOption = None) -> None:
    from dictamen.cases import accounts as kept
    from dictamen.cases.events import role

    for account in kept.accounts(opened(folder)):
        standing = role(account.is_head, account.is_active)(language())
        show(f"{account.login} · {account.name} · {standing}")
