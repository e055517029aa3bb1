"""A clause as words, numbers, references and signs: what is left once layout is set aside."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

from dictamen.base.numerals import read_numeral
from dictamen.base.words import fold
from dictamen.texts.markup import readable
from dictamen.texts.model import NormParagraph

Kind = Literal["word", "number", "reference", "sign"]

_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹₀₁₂₃₄₅₆₇₈₉"
_HYPHENED = r"(?:[0-9]{1,2}|[A-Z])(?:\.[0-9]{1,2}){0,3}\ ?[-–]\ ?[0-9]{1,3}[a-z]?"
_TOKEN = re.compile(
    rf"""(?P<label>\[\ ?{_HYPHENED}\ ?\]|\(\ ?{_HYPHENED}\ ?\)(?=\s*$))
    |(?P<numero>\b(?:[Nn]\.?\ ?[°º]|N(?:r?o|úm)\.)s?(?=\ ?[0-9]))
    |(?P<lettered>(?<![^\W\d_])[A-Z](?:\.[0-9]{{1,3}})+)
    |(?P<digits>(?:[0-9]+|(?<![\w.)])(?=\.[0-9]))(?:[.,][0-9]+|\ 000\b)*)
    |(?P<word>[^\W\d_{_RAISED}½¼¾]+)
    |(?P<sign>-{{2,}}|[-‐‑–—−+=<>≤≥≠≈±×·∙⋅∗/%∑∏∫∞÷∓⩽⩾√()\[\]½¼¾{_RAISED}\ue000-\uf8ff])""",
    re.VERBOSE,
)
_BETWEEN_WORDS = re.compile(r"[^\W\d_]{4,5} ?\S ?[^\W\d_]{4,5}")
_SAME_SIGN = str.maketrans("‐‑–—−×∙⋅∗[]∑⩽⩾", "-----····()Σ≤≥")
_CITING = re.compile(
    r"incisos?|seccion(es)?|capitulos?|apartados?|tablas?|figuras?|figs?|ecuacion(es)?|ecs?"
    r"|numeral(es)?|articulos?|clauses?|sections?|chapters?|tables?|figures?|equations?|eqs?"
)
_LINKING = {"y", "e", "o", "u", "a", "al", "and", "or", "to", "-"}
_SPELLED = {
    word: str(value)
    for words in (
        "dos tres cuatro cinco seis siete ocho nueve diez once doce trece catorce quince",
        "two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen",
    )
    for value, word in enumerate(words.split(), 2)
} | {"veinte": "20", "treinta": "30", "cuarenta": "40", "cincuenta": "50", "cien": "100"}
_PARTS = {
    word: value
    for value, words in {
        2: "doble duplo twice double",
        3: "triple",
        1 / 2: "mitad half",
        1 / 3: "tercera terceras tercio tercios third thirds",
        1 / 4: "cuarta cuarto quarter",
        1 / 5: "quinta quinto fifth",
        1 / 6: "sexta sexto sixth",
    }.items()
    for word in words.split()
}


@dataclass(frozen=True, slots=True)
class Token:
    kind: Kind
    key: str
    """What is compared: a word without accents or case, or a number in plain form."""
    paragraph: int
    start: int
    end: int
    optional: bool = False
    """A dash that may be only a bullet, or a hyphen within a word."""


@dataclass(frozen=True, slots=True)
class ClauseWording:
    """Paragraphs without markup, and their tokens. The heading's own number is not among those."""

    paragraphs: tuple[NormParagraph, ...]
    texts: tuple[str, ...]
    tokens: tuple[Token, ...]

    def written(self, token: Token) -> str:
        return self.texts[token.paragraph][token.start : token.end]

    def around(self, token: Token, room: int = 45) -> str:
        """A token with the whole words that stand near it."""
        text = self.texts[token.paragraph]
        start = text.find(" ", token.start - room, token.start) + 1 if token.start > room else 0
        end = text.rfind(" ", token.end, token.end + room) if token.end + room < len(text) else None
        start = start or max(token.start - room, 0)
        end = token.end if end == -1 else end
        return "…" * bool(start) + " ".join(text[start:end].split()) + "…" * bool(end)

    def is_commentary(self, token: Token) -> bool:
        return self.paragraphs[token.paragraph].commentary


def wording_of(paragraphs: Iterable[NormParagraph], number: str = "") -> ClauseWording:
    """`number` is that of the heading, which the first paragraph starts with."""
    kept = tuple(paragraphs)
    texts = tuple(unicodedata.normalize("NFC", readable(part.text)) for part in kept)
    tokens: list[Token] = []
    for index, text in enumerate(texts):
        start = len(number) if not index and text.startswith(number) else 0
        tokens += _tokens(text, index, start, tokens[-2:])
    return ClauseWording(kept, texts, tuple(tokens))


def _tokens(text: str, paragraph: int, start: int, before: list[Token]) -> Iterator[Token]:
    for match in _TOKEN.finditer(text, start):
        written, optional = match[0], False
        if not written or (match["numero"] and _is_citing(before)):
            continue
        kind: Kind = "sign"
        key = unicodedata.normalize("NFKC", written).translate(_SAME_SIGN)
        if match["label"]:
            kind, key = "reference", re.sub(r" ?- ?", ".", key.strip("() "))
        elif match["numero"]:
            kind, key = "word", "no"
        elif match["word"]:
            # H and h are two symbols. A capital says nothing else, but for its place.
            key = key if len(key) == 1 and key.lower() not in _LINKING else fold(key)
            kind, key = ("number", _SPELLED[key]) if key in _SPELLED else ("word", key)
        elif match["lettered"] or (match["digits"] and _is_reference(match, before)):
            kind = "reference"
        elif match["digits"]:
            previous = text[max(match.start() - 1, 0) : match.start()]
            is_subscript = written.isdigit() and (previous.isalpha() or previous == "_")
            kind, key = ("sign", key) if is_subscript else ("number", _plain(written))
        elif key.startswith("--"):
            key, optional = "-", True
        elif key == "-":
            sides = text[max(match.start() - 1, 0) : match.end() + 1].replace(written, "")
            is_bullet = not text[: match.start()].strip()
            near = text[max(match.start() - 5, 0) : match.end() + 5]
            optional = sides.isalpha() or is_bullet or bool(_BETWEEN_WORDS.fullmatch(near))
        token = Token(kind, key, paragraph, match.start(), match.end(), optional)
        before = [*before[-1:], token]
        yield token


def _is_citing(before: list[Token]) -> bool:
    """Whether the last words are such as `Tabla`, or `4 y` in a list of tables."""
    listed = [token for token in before if token.key not in _LINKING][-1:]
    return any(token.kind == "reference" or _CITING.fullmatch(token.key) for token in listed)


def _is_reference(match: re.Match[str], before: list[Token]) -> bool:
    written = match[0]
    is_article = bool(before) and before[-1].key.startswith("articulo")
    if "," in written or len(written.partition(".")[0]) > 2 + is_article:
        return False
    if written.count(".") > 1:
        return not re.fullmatch(r"\d+(\.\d{3})+", written)
    lead = match.string[max(match.start() - 2, 0) : match.start()]
    if "§" in lead or (before and _CITING.fullmatch(before[-1].key)):
        return True
    follows = match.string[match.end() : match.end() + 8]
    if "." in written and lead.endswith("(") and follows.strip() == ")":
        # An equation's label, unless it is a quantity in the other unit system.
        return len(before) < 2 or (before[0].kind != "number" and before[0].key != "mpa")
    listed = [token for token in before if token.key not in _LINKING][-1:]
    if not listed or listed[0].kind != "reference" or listed[0].end > match.start():
        return False
    has_unit = re.match(r" ?(mm|cm|m|MPa|kg|%|veces)\b", follows)
    joined = "," in lead or before[-1].key in _LINKING
    return joined and not has_unit and ("." in written) == ("." in listed[0].key)


def _plain(written: str) -> str:
    numeral = read_numeral(written)
    if numeral is None or numeral.unit:
        return written
    return f"{Decimal(next(iter(numeral.readings.values()))).normalize():f}"


def value_of(token: Token) -> float | None:
    """The number that a token states, in digits or in words such as 'half'."""
    try:
        return float(token.key) if token.kind == "number" else _PARTS.get(token.key)
    except ValueError:
        return None


def stream(tokens: Iterable[Token]) -> str:
    """The same for two runs of tokens that differ only in where words are broken."""
    parts, after_number = [], False
    for token in (token for token in tokens if not token.optional):
        is_number = token.kind in ("number", "reference")
        parts.append(f" {token.key}" if is_number and after_number else token.key)
        after_number = is_number
    return "".join(parts)
