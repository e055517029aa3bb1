"""What the name of a layer or a block says that it draws, in Spanish, English or Portuguese."""

import re
import unicodedata
from functools import lru_cache
from typing import Literal

Subject = Literal[
    "note", "axis", "door", "window", "opening", "column", "beam", "low wall", "wall", "other"
]

_WALL = r"muro|wall|pared|mampost|alvenaria|tabique|\balv\b"
_NOT_CUT = r"vista|\bvs\b|lejan|proye|proje|baj[oi]|baix|demol|pretil|barda|mureta|stem|found|cimi"
_DOOR = r"puerta|\bportas?\b|porton|portao|\bdoors?\b"
_WINDOW = r"ventan|janela|window|\bglaz"
_SUBJECTS: tuple[tuple[Subject, str], ...] = (
    ("note", r"text|\btxt|cota|\bdim|hatch|achur|hachur|patt|anno|defpoints|fachada|alzado"),
    ("axis", r"\bejes?\b|\beixos?\b|\bax[ie]s\b|\bgrids?\b"),
    ("opening", rf"({_DOOR}).*({_WINDOW})|({_WINDOW}).*({_DOOR})"),
    ("door", _DOOR),
    ("window", _WINDOW),
    ("opening", r"esquadria|\besq\b|\bvanos?\b|opening|abertura|cancel|carpinter|vidrio|herreria"),
    ("low wall", rf"({_WALL}).*({_NOT_CUT})|({_NOT_CUT}).*({_WALL})"),
    ("wall", _WALL),
    ("other", r"ciment|contratrabe|vigueta|baldrame|zapata|\bfoot"),
    ("column", r"castillo|column|\bcols?\b|pilar|\bpostes?\b|\bestru[ct]+ura\b|\bconc\b"),
    ("beam", r"trabe|\bvigas?\b|\bbeams?\b|cerramiento|dintel|lintel"),
)


def plain_words(name: str) -> str:
    """A name in small letters with no accents, and with spaces between its words and numbers."""
    plain = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode()
    return " ".join(re.findall(r"[a-z]+|\d+", plain.lower()))


@lru_cache(4096)
def subject_of(name: str) -> Subject:
    """What a layer or a block draws. The prefix of a bound reference, up to `$`, does not count."""
    words = plain_words(re.split(r"[$|]", name)[-1])
    return next((subject for subject, form in _SUBJECTS if re.search(form, words)), "other")
