"""The titles, chapters and sections that group a norm's clauses, and are none themselves."""

import re
from collections.abc import Sequence

from dictamen.texts.model import TextLine

_WORD = (
    r"[#*\s]*(?=[A-Z])(?i:(?:sub)?cap[ií]tulo|t[ií]tulo|(?:sub)?secci[oó]n|libro|parte"
    r"|(?:sub)?chapter|title|(?:sub)?section|part)\s+"
)
_ORDINAL = (
    r"[IVXL]{1,7}|(?i:[uú]nic[oa]|(?:primer|segund|tercer|cuart|quint|sext|s[eé]ptim|octav|noven"
    r"|(?:un|duo)?d[eé]cim|vig[eé]sim)[oa]\w{0,9})"
)
_TITLE = r"(?:[.:*\s]*$|[-–—.:*\s]+[A-ZÁÉÍÓÚ](?!.*[a-z]\.(?:\s|$)))"
_UNNUMBERED = re.compile(rf"{_WORD}(?:{_ORDINAL}){_TITLE}")
_ANY = re.compile(rf"{_WORD}(?:{_ORDINAL}|\d{{1,2}}){_TITLE}")
_LONGEST_TITLE = 260
"""In characters."""


def is_division(text: str) -> bool:
    """Whether a line heads a division whose number no clause can have, as `CAPÍTULO II`."""
    return bool(_UNNUMBERED.match(text))


def without_divisions(lines: Sequence[TextLine]) -> list[TextLine]:
    """A clause's lines, less the headings of the divisions that the next clause opens.

    Whatever reads as a sentence stays, so that a change in it is still seen.
    """
    end, titled = len(lines), 0
    for index in range(len(lines) - 1, 0, -1):
        text = lines[index].text
        if _ANY.match(text):
            end, titled = index, 0
            continue
        titled += len(text)
        is_sentence = text.endswith((".", ":", ";")) and not text.isupper()
        if is_sentence or titled > _LONGEST_TITLE:
            break
    return list(lines[:end])
