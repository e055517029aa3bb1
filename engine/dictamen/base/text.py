"""Text in Spanish and English, and numbers as a reader sees them."""

import gettext
import locale
import math
import os
import sys
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path
from typing import Literal

Language = Literal["es", "en"]


@dataclass(frozen=True, slots=True)
class Meaning:
    """What a message is about, for code to act on and for another reader to be told."""

    kind: str
    arguments: Mapping[str, object]
    designer: "Text"
    """A letter's words before their arguments are filled in, if any were written."""
    words: "Text"
    """The reviewer's words before their arguments are filled in."""


@dataclass(frozen=True, slots=True)
class Text:
    """One message in both languages, as the reviewer reads it."""

    en: str
    es: str
    meaning: Meaning | None = field(default=None, compare=False, repr=False)

    def __call__(self, lang: str) -> str:
        return self.es if lang == "es" else self.en

    def __bool__(self) -> bool:
        return bool(self.en or self.es)

    def format(self, **parts: object) -> "Text":
        """Fill in the placeholders. A part that is a Text gives each language its own side."""

        def side(lang: str) -> str:
            filled = {k: v(lang) if isinstance(v, Text) else v for k, v in parts.items()}
            return self(lang).format(**filled)

        if self.meaning is None:
            return Text(side("en"), side("es"))
        return Text(side("en"), side("es"), replace(self.meaning, arguments=parts))

    @property
    def kind(self) -> str:
        """The name that `message` gave it, or nothing."""
        return self.meaning.kind if self.meaning else ""

    @property
    def arguments(self) -> Mapping[str, object]:
        """What `format` filled a `message` in with."""
        return self.meaning.arguments if self.meaning else {}

    @property
    def for_designer(self) -> "Text":
        """The words that were written for a letter. Without them, a letter quotes nothing of it."""
        return self.meaning.designer.format(**self.arguments) if self.meaning else EMPTY

    def map(self, change: Callable[[str], str]) -> "Text":
        """The same change to the words of each language."""
        return Text(change(self.en), change(self.es))

    @staticmethod
    def same(words: str) -> "Text":
        return Text(words, words)

    @staticmethod
    def of(pair: Mapping[str, str] | None) -> "Text":
        """Read an `{es, en}` mapping. A missing translation falls back on the other one."""
        en, es = ((pair or {}).get(lang, "").strip() for lang in ("en", "es"))
        return Text(en or es, es or en) if en or es else EMPTY

    @staticmethod
    def join(separator: "str | Text", parts: Iterable["Text"]) -> "Text":
        kept = [part for part in parts if part]
        if len(kept) < 2:
            return kept[0] if kept else EMPTY
        en, es = (
            (separator, separator) if isinstance(separator, str) else (separator.en, separator.es)
        )
        return Text(en.join(part.en for part in kept), es.join(part.es for part in kept))


EMPTY = Text("", "")


@cache
def _spanish() -> gettext.GNUTranslations:
    with (Path(__file__).parents[1] / "locale" / "es.mo").open("rb") as catalogue:
        return gettext.GNUTranslations(catalogue)


def tr(english: str, *, context: str = "") -> Text:
    """A message with its Spanish from `locale/es.po`. `context` tells two uses of a word apart."""
    spanish = _spanish().pgettext(context, english) if context else _spanish().gettext(english)
    return Text(english, spanish)


def plural(one: str, several: str, n: int, **parts: object) -> Text:
    """A message about `n` things, in the form that each language has for that many."""
    forms = Text(one if n == 1 else several, _spanish().ngettext(one, several, n))
    return forms.format(n=f"{n:,}", **parts)


def message(kind: str, words: Text, *, designer: Text = EMPTY) -> Text:
    """A message that keeps its kind, and the arguments that `format` gives it.

    `words` are for the reviewer at the keyboard. `designer` says what is wrong with the building
    and what to do about it, and names no field, command or model.
    """
    return Text(words.en, words.es, Meaning(kind, {}, designer, words))


def system_language() -> Language:
    """Spanish where the user's system speaks it, and English anywhere else."""
    names = (os.environ.get(key) for key in ("LC_ALL", "LC_MESSAGES", "LANG", "LANGUAGE"))
    name = next((name for name in names if name), "")
    if not name and sys.platform == "win32":
        import ctypes

        name = locale.windows_locale.get(ctypes.windll.kernel32.GetUserDefaultUILanguage(), "")
    name = name or locale.getlocale()[0] or ""
    return "es" if name.lower().startswith(("es", "spanish")) else "en"


def format_number(value: float, digits: int = 5, *, grouped: bool = True) -> str:
    """Round for display to `digits` significant figures, keeping every whole digit.

    Mexico writes a decimal point, so both languages share this form.
    """
    if value == 0 or not math.isfinite(value):
        return "0" if value == 0 else str(value)
    magnitude = math.floor(math.log10(abs(value)))
    if not -7 < magnitude < 13:
        return f"{value:.{digits}g}"
    decimals = max(0, digits - 1 - magnitude)
    shown = f"{value:{',' if grouped else ''}.{decimals}f}"
    return shown.rstrip("0").rstrip(".") if decimals else shown


def told_apart(first: float, second: float, least: int = 5) -> tuple[str, str]:
    """Two numbers with as many digits as show that they differ."""
    for digits in range(least, 13):
        pair = format_number(first, digits), format_number(second, digits)
        if pair[0] != pair[1] or first == second:
            break
    return pair


def format_ratio(ratio: float) -> str:
    """Two decimals, and as many more as keep a ratio above 1 from reading 1.00."""
    decimals = 2
    while ratio > 1 and round(ratio, decimals) <= 1:
        decimals += 1
    return f"{ratio:.{decimals}f}"
