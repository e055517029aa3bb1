"""A progress bar for long work. It is drawn on standard error, and only on a terminal."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from dictamen.cli.common import console


@contextmanager
def progress_bar(label: str, *, wanted: bool = True) -> Iterator[Callable[[float, float], None]]:
    """Yields a function to tell how much is done, and out of how much."""
    if not (wanted and sys.stderr.isatty()):
        yield lambda done, total: None
        return
    from rich.progress import Progress

    with Progress(console=console(stderr=True), transient=True, redirect_stdout=False) as bar:
        task = bar.add_task(label, total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total)
