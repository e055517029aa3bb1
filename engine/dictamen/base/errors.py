"""Bad input: every problem with its place, cause and remedy."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from difflib import get_close_matches

from dictamen.base.text import EMPTY, Meaning, Text, tr


@dataclass(frozen=True, slots=True)
class Problem:
    """One fault in a file or an argument. `path` locates it in the parsed document."""

    cause: Text
    remedy: Text = EMPTY
    file: str = ""
    line: int | None = None
    place: Text = EMPTY
    path: tuple[str | int, ...] = ()

    @property
    def kind(self) -> str:
        """That of its cause, if the cause is a `message`."""
        return self.cause.kind

    @property
    def arguments(self) -> Mapping[str, object]:
        return self.cause.arguments

    @property
    def as_reason(self) -> Text:
        """Its place, cause and remedy with no full stop.

        It keeps the meaning of its cause, and its `path` among the arguments.
        """
        said = Text.join(" ", (Text.join(": ", (self.place, self.cause)), self.remedy))
        meaning = self.cause.meaning or Meaning("", {}, EMPTY, EMPTY)
        meaning = replace(meaning, arguments={**meaning.arguments, "path": self.path})
        return replace(said.map(lambda words: words.rstrip(".")), meaning=meaning)

    def describe(self, lang: str) -> str:
        file = f"{self.file}:{self.line}" if self.line else self.file
        head = ": ".join(part for part in (file, self.place(lang), self.cause(lang)) if part)
        return f"{head} {self.remedy(lang)}".strip()


class InputError(ValueError):
    """A project, a pack or an argument cannot be used. `problems` lists every reason."""

    def __init__(self, problems: Problem | Iterable[Problem]) -> None:
        listed = [problems] if isinstance(problems, Problem) else problems
        self.problems = tuple(dict.fromkeys(listed))
        super().__init__(self.problems)

    def describe(self, lang: str) -> str:
        return "\n".join(problem.describe(lang) for problem in self.problems)

    def __str__(self) -> str:
        return self.describe("en")


def suggest(word: str, known: Iterable[str]) -> Text:
    """A remedy that names the nearest known word, or else lists the choices."""
    options = list(known)
    folded = {option.lower(): option for option in options}
    near = [word] if word in options else get_close_matches(word.lower(), folded, n=1)
    if near:
        best = folded.get(near[0], near[0])
        return tr("Did you mean '{w}'?").format(w=best)
    if not options:
        return EMPTY
    listed = ", ".join(options[:24]) + ("…" if len(options) > 24 else ".")
    return tr("Use one of: {all}").format(all=listed)


def excerpt(value: object) -> str:
    """A user's value, cut short enough to quote in a message."""
    shown = repr(value)
    return shown if len(shown) <= 60 else shown[:57] + "…"
