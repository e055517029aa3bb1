"""What PDFium does not tell of a PDF: whether it is whole, and which of its layers are off."""

import io
import re
import zlib
from typing import Any

from dictamen.base import limits
from dictamen.base.errors import InputError, Problem
from dictamen.base.text import tr

_STREAM = re.compile(rb">>\s*stream\r?\n")
_DEFLATED = re.compile(rb"/Filter\s*\[?\s*/FlateDecode")
_HEAD = 2000
_CHUNK = 1 << 16
_OBJECT = rb"(?<!\d)%s 0 obj\s*(.*?)endobj"
_REFERENCE = re.compile(rb"(\d+) 0 R")
_NAME = re.compile(rb"/Name\s*(?:\(((?:\\.|[^\\)])*)\)|<([0-9A-Fa-f\s]*)>)", re.DOTALL)
_ESCAPES = {b"n": b"\n", b"r": b"\r"}


def require_whole(content: bytes, file: str) -> None:
    """Refuses a file that is cut short, damaged or too large. PDFium would draw a part of it."""
    if len(content) > limits.PDF_MB * limits.MEGABYTE:
        raise limits.past_limit(tr("The size of the file"), f"{limits.PDF_MB} MB", file)
    if b"%PDF-" not in content[:1024] or b"%%EOF" not in content.rstrip(b"\0 \r\n")[-4096:]:
        raise _damaged(file)
    if b"/Encrypt" in content:
        return
    unpacked = 0
    for stream in _STREAM.finditer(content):
        head = content[max(0, stream.start() - _HEAD) : stream.start()].rpartition(b" obj")[2]
        if _DEFLATED.search(head) and not re.search(rb"/Image|/EmbeddedFile|/Length\s+0\b", head):
            unpacked += _unpacked_size(memoryview(content)[stream.end() :], file)
        if unpacked > limits.UNPACKED_MB * limits.MEGABYTE:
            raise _too_much(limits.UNPACKED_MB, file)


def _unpacked_size(packed: memoryview, file: str) -> int:
    # Without its header and its checksum, which some programs write wrongly or not at all.
    inflater, size, most = zlib.decompressobj(-15), 0, limits.PDF_CONTENT_MB * limits.MEGABYTE
    for start in range(2, len(packed), _CHUNK):
        try:
            size += len(inflater.decompress(packed[start : start + _CHUNK], most + 1 - size))
        except zlib.error:
            raise _damaged(file) from None
        if size > most:
            raise _too_much(limits.PDF_CONTENT_MB, file)
        if inflater.eof:
            return size
    raise _damaged(file)


def _damaged(file: str) -> InputError:
    cause = tr("This is not a whole PDF: it is damaged, cut short, or another kind of file.")
    return InputError(Problem(cause, tr("Download it again, or plot it again."), file))


def _too_much(megabytes: int, file: str) -> InputError:
    what = tr("The unpacked size of the PDF's drawing")
    remedy = tr("Plot the plan again without its hatches and furniture.")
    return limits.past_limit(what, f"{megabytes} MB", file, remedy=remedy)


def hidden_layers(document: Any) -> set[str]:
    """The layers that a viewer opens the PDF without. PDFium's copy has every object in plain."""
    copy = io.BytesIO()
    document.save(copy)
    content = copy.getvalue()

    def body(number: bytes) -> bytes:
        found = re.search(_OBJECT % number, content, re.DOTALL)
        return found[1] if found else b""

    def entry(key: bytes, within: bytes) -> bytes:
        """What follows a key, or the object that it refers to."""
        found = re.search(rb"/%s(?![A-Za-z])\s*(?:(\d+) 0 R)?" % key, within)
        if not found:
            return b""
        return body(found[1]) if found[1] else within[found.end() :].partition(b"endobj")[0]

    def listed(key: bytes, within: bytes) -> set[bytes]:
        return set(_REFERENCE.findall(entry(key, within).partition(b"]")[0]))

    properties = entry(b"OCProperties", content)
    default = entry(b"D", properties)
    off = listed(b"OFF", re.sub(rb"/BaseState\s*/OFF", b"", default))
    if re.search(rb"/BaseState\s*/OFF", default):
        off |= listed(b"OCGs", properties) - listed(b"ON", default)
    return {_name(body(number)) for number in off}


def _name(group: bytes) -> str:
    found = _NAME.search(group)
    if not found:
        return ""
    if found[1] is None:
        text = bytes.fromhex(found[2].decode())
    else:
        text = re.sub(rb"\\(.)", lambda it: _ESCAPES.get(it[1], it[1]), found[1], flags=re.DOTALL)
    return pdf_text(text)


def pdf_text(text: bytes) -> str:
    """A PDF's string, which is UTF-16 or UTF-8 with a mark, or else nearly Latin-1."""
    if text.startswith((b"\xfe\xff", b"\xff\xfe")):
        return text.decode("utf-16", "replace")
    try:
        return text.decode("utf-8-sig")
    except UnicodeDecodeError:
        return text.decode("latin-1")
