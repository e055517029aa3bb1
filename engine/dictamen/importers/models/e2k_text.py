"""The text of an ETABS model: lines of a keyword, a few names, and then keys with their values."""

import math
import re
from collections import defaultdict
from dataclasses import dataclass

from dictamen.base import limits
from dictamen.base.errors import InputError, Problem, excerpt
from dictamen.base.text import EMPTY, Text, tr

# A name may end in the sign for inches, so a closing quote is one that a space follows.
_WORD = re.compile(r'"(.*?)"(?=\s|$)|(\S+)')
_NUMBER = re.compile(r"[-+]?(\d+[.,]?\d*|[.,]\d+)([eE][-+]?\d+)?", re.ASCII)
_WRITTEN_BY_ETABS = re.compile(r"\s*\$ File .* saved ", re.IGNORECASE)
_END = re.compile(r"^\s*(\$ END OF MODEL FILE|END\s*$)", re.IGNORECASE | re.MULTILINE)
_LONGEST_LINE = 20_000
_GREATEST = 1e9
_READ = {
    *("UNITS", "STORY", "MATERIAL", "SHELLPROP", "POINT", "AREA", "AREAASSIGN", "AREALOAD"),
    *("LOADCASE", "LOADPATTERN", "SHELLUNIFORMLOADSET", "LINEASSIGN", "LINELOAD", "POINTLOAD"),
    *("AREACURVEDATA", "LINE", "FRAMESECTION"),
}
EXPORT_AGAIN = tr("Export the model again from ETABS, as an .e2k text file.")


@dataclass(frozen=True, slots=True)
class E2kStatement:
    """`words` follow the keyword. `keys` has the position of each that stood without quotes."""

    file: str
    line: int
    words: list[str]
    keys: dict[str, int]

    def word(self, position: int) -> str:
        if position >= len(self.words):
            raise self.fault(tr("The line is incomplete."))
        return self.words[position]

    def number_at(self, position: int) -> float:
        """ETABS writes the decimal mark of the computer that it runs on."""
        word = self.word(position)
        value = float(word.replace(",", ".")) if _NUMBER.fullmatch(word) else math.inf
        if abs(value) > _GREATEST:
            cause = tr("{w} is not a usable number.")
            raise self.fault(cause.format(w=excerpt(word)))
        return value

    def text(self, *keys: str) -> str:
        return next((self.word(self.keys[key] + 1) for key in keys if key in self.keys), "")

    def number(self, *keys: str) -> float | None:
        return next((self.number_at(self.keys[key] + 1) for key in keys if key in self.keys), None)

    def says_yes(self, *keys: str) -> bool:
        return self.text(*keys).upper() == "YES"

    def fault(self, cause: Text, remedy: Text = EMPTY) -> InputError:
        return InputError(Problem(cause, remedy or EXPORT_AGAIN, self.file, self.line))

    def unknown(self, name: str) -> InputError:
        cause = tr("{n} is not defined in the model.")
        return self.fault(cause.format(n=excerpt(name)))


@dataclass(frozen=True, slots=True)
class ModelText:
    statements: dict[str, list[E2kStatement]]
    ended: bool

    def all(self, *keywords: str) -> list[E2kStatement]:
        return [found for keyword in keywords for found in self.statements.get(keyword, ())]

    def named(self, keyword: str, names: int = 1) -> dict[tuple[str, ...], E2kStatement]:
        """Several lines may describe one thing. They are joined, under its first words."""
        joined: dict[tuple[str, ...], E2kStatement] = {}
        for line in self.all(keyword):
            name = tuple(line.word(position).strip() for position in range(names))
            whole = joined.setdefault(name, E2kStatement(line.file, line.line, [], {}))
            whole.keys.update({key: at + len(whole.words) for key, at in line.keys.items()})
            whole.words.extend(line.words)
        return joined


def parse_e2k(text: str, file: str) -> ModelText:
    lines = re.split(r"\r\n|\r|\n", text)
    if len(lines) > limits.ROWS:
        what = tr("The number of lines")
        raise limits.past_limit(what, f"{limits.ROWS:,}", file)
    ended = bool(_END.search("\n".join(line.strip() for line in lines[-200:])))
    if not ended and _WRITTEN_BY_ETABS.match(text[:1000]):
        cause = tr("The model is cut short.")
        raise InputError(Problem(cause, EXPORT_AGAIN, file, len(lines)))
    statements: dict[str, list[E2kStatement]] = defaultdict(list)
    for number, line in enumerate(lines, 1):
        keyword, *rest = line.split(maxsplit=1) or [""]
        if (keyword := keyword.upper()) not in _READ:
            continue
        if len(line) > _LONGEST_LINE or line.count('"') > _LONGEST_LINE // 10:
            what = tr("The length of the line")
            raise limits.past_limit(what, f"{_LONGEST_LINE:,}", file, number)
        found = _WORD.findall(rest[0]) if rest else []
        keys = {bare.upper(): at for at, (_, bare) in enumerate(found) if bare}
        words = [quoted or bare for quoted, bare in found]
        statements[keyword].append(E2kStatement(file, number, words, keys))
    if not statements["STORY"] or not statements["UNITS"]:
        cause = tr("This is not a model of ETABS: it has no storeys or no units.")
        raise InputError(Problem(cause, EXPORT_AGAIN, file))
    return ModelText(statements, ended)
