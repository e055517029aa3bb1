"""The text of a CSV file, which Excel may also save in the code page of MS-DOS or of the Mac.

Nothing in such a file names its code page. It is the one in which most words read as Spanish.
"""

import codecs
import re

from dictamen.base.files import decode

_OTHERS = ("cp850", "mac_roman")
_SAMPLE = 1 << 20
_WORD = re.compile(r"\w+")
_ACCENTED = re.compile("[áéíóúüñ]")
_SPANISH = re.compile("[a-záéíóúüñ]{3,}")
# What a dash, a curly apostrophe or a hard space of Windows would make of the words around it.
_UNSPOKEN = re.compile(
    "[aeo]á|[ao][éó]|[áó][aeo]|ií|ís$|[^aeiouáéíóú]ñ|ñ[^aeiouáéíóú]|ñ$|^[^aeiou]*$"
)
_SIGNS = re.compile(r"m[²³]|[0-9Nn][°º]")


def decode_sheet(content: bytes, file: str) -> str:
    """As `decode`, unless a file of one byte to a letter reads better in cp850 or MacRoman."""
    sample = content[:_SAMPLE]
    is_unicode = b"\0" in sample or sample.startswith(codecs.BOM_UTF8)
    if is_unicode or _is_utf8(content) or _sense(sample, "utf-8"):
        return decode(content, file)
    best = max(_OTHERS, key=lambda code_page: _sense(sample, code_page))
    if _sense(sample, best) > _sense(sample, "cp1252") and b"\0" not in content:
        return content.decode(best).removesuffix("\x1a")
    return decode(content, file)


def _is_utf8(content: bytes) -> bool:
    try:
        content.decode("utf-8")
    except UnicodeDecodeError:
        return False
    return True


def _sense(sample: bytes, encoding: str) -> int:
    """The number of accented Spanish words, and of signs such as m², that an encoding gives."""
    lines = (line for line in sample.splitlines() if not line.isascii())
    text = b"\n".join(lines).decode(encoding, "replace")
    return sum(map(_is_accented_spanish, _WORD.findall(text))) + len(_SIGNS.findall(text))


def _is_accented_spanish(word: str) -> bool:
    if not (word.islower() or word.isupper() or word.istitle()):
        return False
    word = word.lower()
    if word == "sí":
        return True
    return bool(_ACCENTED.search(word) and _SPANISH.fullmatch(word) and not _UNSPOKEN.search(word))
