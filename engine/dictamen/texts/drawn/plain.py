"""What a clause of a text file says of its formulas beyond its words, and what it has lost."""

import re
import unicodedata
from collections.abc import Iterator
from itertools import pairwise

from dictamen.texts.captions import caption_of
from dictamen.texts.drawn.marks import Mark
from dictamen.texts.tokens import ClauseWording

_UNIT_POWER = re.compile(r"(?<![^\W\d_])[mck]?m ?\^?[234²³⁴]")
_SCRIPT = re.compile(r"(\S?) ?(\^ ?\S|[⁰¹²³⁴-⁹⁺⁻]+|[₀-₉]+)")
_SIGN = re.compile(r"(?<=\b[^\W\d_])['′’](?!s\b)|(?<=[\w)]) ?\* ?(?=[\w(])")
_RELATION = re.compile(r"[=<>≤≥]")
_TYPESET = re.compile(r"[\U0001d400-\U0001d7ff\ue000-\uf8ff\u210e∑∫\u0305\ufffd]|√ ?(?![ (])|√ ?$")
_GLUED_DIGIT = re.compile(r"(?<![^\W\d_]{2})(?<=[^\W\d_]|\))\d")
_PICTURE = re.compile(r"!\[[^\]]*\]\(|<img\b|<!-- (?:image|formula)")
_LONG_WORD = re.compile(r"[^\W\d_]{4}")


def plain_marks(wording: ClauseWording) -> Iterator[Mark]:
    """Powers, subscripts and primes as written, and `lost` for what the file has not kept."""
    for text in wording.texts:
        bare = _UNIT_POWER.sub("m", text)
        for base, script in _SCRIPT.findall(bare):
            key = unicodedata.normalize("NFKC", base + script.lstrip("^ ")[:1])
            yield Mark("lowered" if "₀" <= script[0] <= "₉" else "raised", key)
        yield from (Mark("sign", "*" if "*" in sign else "'") for sign in _SIGN.findall(bare))
    if _has_a_figure(wording) or _has_a_flattened_formula(wording):
        yield Mark("lost")


def _has_a_figure(wording: ClauseWording) -> bool:
    own = [paragraph.text for paragraph in wording.paragraphs if not paragraph.commentary]
    captions = filter(None, map(caption_of, own))
    return any(map(_PICTURE.search, own)) or any(not caption.is_table for caption in captions)


def _has_a_flattened_formula(wording: ClauseWording) -> bool:
    """One that was typeset, and has lost its bars and its raised digits. TeX keeps them."""
    texts = [
        _UNIT_POWER.sub("m", part.text)
        for part in wording.paragraphs
        if not (part.commentary or re.search(r"[$\\]", part.text))
    ]
    for text in texts:
        if "√" in text and _TYPESET.search(text):
            return True
        is_displayed = _RELATION.search(text) and len(_LONG_WORD.findall(text)) < 3
        if is_displayed and (_TYPESET.search(text) or _GLUED_DIGIT.search(text)):
            return True
    return any(_is_stacked(*pair) or _is_stacked(*pair[::-1]) for pair in pairwise(texts))


def _is_stacked(formula: str, neighbour: str) -> bool:
    """A line of symbols alone, over or under an equation, is a part of a fraction."""
    has_symbols = any(map(str.isalpha, formula)) and not _LONG_WORD.search(formula)
    is_equation = has_symbols and _RELATION.search(formula)
    is_term = not _LONG_WORD.search(neighbour) and not re.search(r"[=<>≤≥:|]|^\(.*\)$", neighbour)
    return bool(is_equation and is_term and len(neighbour) < 40)
