"""Reads one line as a clause's heading, if it can be one: its number, its title and its marks."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from dictamen.base.words import fold
from dictamen.texts.divisions import is_division
from dictamen.texts.model import TextLine

_HEADING = re.compile(
    r"""(?P<bullet>[-•*+]\s+)?(?P<marks>\#{1,6}\s*)?[*_]{0,3}
    (?:(?P<word>(?i:cap[ií]tulo|chapter|secci[oó]n|section|art[ií]cul[o0]|article|art\.|anexo|annex
        |ap[eé]ndice(?:\s+normativo|\s+informativo)?|appendix))\s+|§\s*)?
    (?P<number>(?:\d{1,3}|(?(word)[IVX]{2,6}|(?!))|[A-Z])(?:\.\d{1,3}){0,6})
    (?(word)(?:\.?[°ºo](?![^\W\d]))?
        (?:[\ -]?(?P<suffix>(?i:bis|ter|qu[aá]ter|quin[qt]u\w{1,3}
            |(?:sex|sept|oct|no[nv]|dec)(?:ies|\w{1,2}us)))\b
        (?:\ (?P<further>\d{1,2})(?=\ ?\.))?)?)
    (?:(?P<stop>\ ?\.|[:)])?[*_]{0,3}(?P<dash>(?:\s*[-–—:]){1,3}\s*|\s+|$)
        |\.(?=[A-ZÁÉÍÓÚ][a-záéíóú]))[*_]{0,3}
    (?P<title>.*)""",
    re.VERBOSE,
)
_OWN_CODE = re.compile(r"[A-Z]\.0\d+")
"""Such as E.070, on a cover."""
_LEADER = re.compile(r"(?:[.·…_] ?){4}\W{0,200}\d{0,4}$")
_UNIT = re.compile(r"(MPa|GPa|kPa|Pa|N|kN|Hz)\b")
_CITING = re.compile(
    r"\b(incisos?|secci[oó]n(es)?|cap[ií]tulos?|apartados?|tablas?|figuras?|ecuaci[oó]n(es)?"
    r"|ecs?\.|clauses?|sections?|tables?|figures?|equations?|eqs?\.|de|que|el|la|than|of)$",
    re.IGNORECASE,
)
_ROMAN = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII")
_LATIN = ("bis", "ter", "qua", "qui", "sex", "sep", "oct", "no", "dec")
_LONGEST_TITLE = 160
APPENDICES = 1000
"""The first step of an appendix is past this, so that it follows every chapter."""


@dataclass(frozen=True)
class FoundHeading:
    index: int
    """Of its line."""
    number: str
    title: str
    marked: bool
    """As a heading, by its type or its capitals."""
    named: str
    """The word before its number, such as 'capitulo', without case or accents."""
    opens: bool
    start: int
    """Where in its line the words after the number start."""

    @cached_property
    def steps(self) -> tuple[int, ...]:
        """Its place in the numbering. Article `2 Bis` comes where `2.1` would."""
        return tuple(map(_step, re.split("[. ]", self.number)))

    @property
    def is_article(self) -> bool:
        return self.named.startswith("art") and "." not in self.number

    def follows(self, earlier: "FoundHeading") -> bool:
        """Whether its number comes next, allowing for one that is left out."""
        for level, (mine, theirs) in enumerate(zip(self.steps, (*earlier.steps, 0), strict=False)):
            if mine != theirs:
                first_appendix = mine == APPENDICES + ord("A") > theirs
                fresh = all(step <= 1 for step in self.steps[level + 1 :])
                return fresh and (first_appendix or 0 < mine - theirs <= 2)
        return False


def _step(part: str) -> int:
    if part.isdigit():
        return int(part)
    if part.isupper():  # An appendix: by its letter, or the II and III that follow an I.
        further = _ROMAN.index(part) if part[1:] and part in _ROMAN else 0
        return APPENDICES + ord(part[0]) + further
    return next(n for n, start in enumerate(_LATIN, 1) if fold(part).startswith(start))


def read_heading(lines: Sequence[TextLine], index: int) -> FoundHeading | None:
    """The heading that a line would be. Only its neighbours can tell whether it is one."""
    line = lines[index]
    match = _HEADING.match(line.text)
    if not match or is_division(line.text) or _OWN_CODE.fullmatch(match["number"]):
        return None
    word, title = fold(match["word"] or ""), match["title"].strip("*_# ")
    is_numeral = "." in match["number"] and match["stop"] == "."
    following = lines[index + 1].text if index + 1 < len(lines) else ""
    if not title and (word or match["marks"] or line.bold or is_numeral):
        title = following.strip("*_# ")
    if _LEADER.search(title[-260:]) or _is_a_wrapped_entry(line.text, following):
        return None
    title, start = title[:_LONGEST_TITLE], match.start("title")
    letters = title.lstrip("¿¡“\"'(«")
    is_titled = letters[:1].isupper() and not _UNIT.match(letters)
    if _heads_an_article(match, is_titled):
        return FoundHeading(index, _number(match), title, True, word, True, start)
    # An extracting program may put a piece of a formula ahead of a paragraph's first word.
    is_garbled = is_numeral and not re.match(r"[0-9a-záéíóúñ]", letters)
    if not (is_titled or is_garbled) or not re.search(r"[^\W\d_]{3}", title):
        return None
    is_cited = not line.opens and index and _CITING.search(lines[index - 1].text[-20:])
    if is_cited or _is_an_item(match):
        return None
    marked = bool(word or match["marks"] or line.bold or title.isupper())
    is_table_row = len(re.findall(r"[\t|]\s*\d", title)) > 1
    opens = line.opens and is_titled and not is_table_row and not match["bullet"]
    return FoundHeading(index, _number(match), title, marked, word, opens, start)


def _is_a_wrapped_entry(text: str, following: str) -> bool:
    """A line of the contents whose dots are on the next line."""
    goes_on = not (_HEADING.match(following) or is_division(following))
    is_unfinished = len(text) > 60 and not text.endswith((".", ":"))
    return is_unfinished and goes_on and bool(re.search(r"\.{12} ?\d{1,4}$", following[-40:]))


def _heads_an_article(match: re.Match[str], is_titled: bool) -> bool:
    """No reference to an article is written `Artículo 5.-`, or `ARTÍCULO 5.` before a capital."""
    word = match["word"] or ""
    if not (word.startswith(("Art", "ART")) and match["stop"]):
        return False
    return bool(re.search("[-–—]", match["dash"] or "")) or (word.isupper() and is_titled)


def _is_an_item(match: re.Match[str]) -> bool:
    """`2)` starts an item of a list, and a bare letter a sentence."""
    number = match["number"]
    if "." not in number and match["stop"] == ")":
        return True
    return number.isalpha() and not (match["word"] or re.match(r"\W*[A-Z]\.", match.string))


def _number(match: re.Match[str]) -> str:
    """`46 Bis`, however the text spells it."""
    suffix = fold(match["suffix"] or "").capitalize()
    return " ".join(filter(None, (match["number"], suffix, match["further"])))
