"""The one way to open a PDF. PDFium is not safe to call from two threads, and a server has many."""

import threading
from collections.abc import Iterator
from contextlib import closing, contextmanager
from typing import Any

from dictamen.base.errors import InputError, Problem
from dictamen.base.text import tr

_LOCK = threading.RLock()


@contextmanager
def opened_pdf(content: bytes, file: str) -> Iterator[Any]:
    """A pypdfium2 document. Other threads wait for the block, so close its bitmaps in it."""
    import pypdfium2

    with _LOCK:
        try:
            with closing(pypdfium2.PdfDocument(content)) as document:
                yield document
        except pypdfium2.PdfiumError as error:
            cause = tr("The PDF is damaged.")
            remedy = tr("Download it again.")
            if "password" in str(error).lower():
                cause = tr("The PDF asks for a password.")
                remedy = tr("Save a copy without one.")
            raise InputError(Problem(cause, remedy, file)) from None
