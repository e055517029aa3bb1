"""The command line: a few lines for each command, over the public API."""

import io
import os
import sys

from dictamen.errors import InputError

BAD_INPUT = 2


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A Windows pipe or an old console cannot encode every symbol of a formula.
            stream.reconfigure(errors="replace")
    from dictamen.cli.app import app
    from dictamen.cli.common import language

    try:
        app(prog_name="dictamen")
    except InputError as error:
        print(error.describe(language()), file=sys.stderr)
        sys.exit(BAD_INPUT)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(BAD_INPUT)
