"""Labels and messages for a reader who has never seen the project's file: no keys, no paths."""

import re
from collections.abc import Sequence

from dictamen.base.text import EMPTY, Text, tr
from dictamen.fields import Fields

_KEY = r"[A-Za-z][A-Za-z_]*(?:\.[A-Za-z][A-Za-z_]*)*"
_BRACKETED = re.compile(rf" \(({_KEY})(?:(?:,| y| and) {_KEY})*\)")
KEY_WITHIN = r"\b[a-z]+(?:[._][A-Za-z]+)+\b"
_BARE = re.compile(KEY_WITHIN)


def lower_first(text: Text) -> Text:
    """For the middle of a sentence. A symbol or an acronym, such as H/L or DRO, keeps its case."""

    def lowered(words: str) -> str:
        return (
            words[0].lower() + words[1:] if re.match(r"\w(?:[a-zá-úñ]| [a-z]{2})", words) else words
        )

    return text.map(lowered)


def upper_first(text: Text) -> Text:
    return text.map(lambda words: words[:1].upper() + words[1:])


def sentence(text: Text) -> Text:
    """With one full stop."""
    return text.map(lambda words: words.rstrip(". ") + "." if words else "")


def listed(parts: Sequence[Text]) -> Text:
    """'a, b and c'."""
    if len(parts) < 2:
        return parts[0] if parts else EMPTY
    return tr("{a} and {b}").format(a=Text.join(", ", parts[:-1]), b=parts[-1])


def spoken(label: Text, *, within: int = 0) -> Text:
    """'Masonry · Mortar · Mix' as 'Mix (masonry, mortar)', leaving out the first `within` parts."""
    sides = label.en.split(" · "), label.es.split(" · ")
    if len(sides[0]) != len(sides[1]):
        return label
    *outer, last = map(Text, *sides)
    around = Text.join(", ", map(lower_first, outer[within:]))
    return Text.same("{l} ({a})").format(l=last, a=around) if around else last


def _label(key: str, fields: Fields, kind: str) -> Text | None:
    """A key that several kinds of element have is taken as that of `kind`."""
    found = (fields.locate(owner, key) for owner in (kind, *fields.elements))
    return next((located.label for located in found if located), None)


def without_bracketed_keys(text: Text, fields: Fields, kind: str = "wall") -> Text:
    """A rule's text without the keys that its author put in brackets."""

    def unless_a_field(keys: re.Match[str]) -> str:
        return "" if _label(keys[1], fields, kind) else keys[0]

    return text.map(lambda words: _BRACKETED.sub(unless_a_field, words))


def without_keys(text: Text, fields: Fields, kind: str = "wall") -> Text:
    """A rule's text without the keys in brackets, and with a label for any other key."""
    text = without_bracketed_keys(text, fields, kind)

    def side(lang: str) -> str:
        def named(key: re.Match[str]) -> str:
            found = _label(key[0], fields, kind)
            return tr("“{l}”").format(l=lower_first(spoken(found)))(lang) if found else key[0]

        return _BARE.sub(named, text(lang))

    return Text(side("en"), side("es"))
