"""Whether a clause's summary, which reports and letters print, states a number that has changed."""

from collections.abc import Iterable, Iterator, Sequence

from dictamen.authoring.editions.constants import StatedNumber, constants_of, stated_numbers
from dictamen.formula.tree import Number
from dictamen.packs.model import Pack
from dictamen.texts.model import NormParagraph
from dictamen.texts.tokens import wording_of


def _stated(words: str) -> Iterator[tuple[str, StatedNumber]]:
    wording = wording_of([NormParagraph(words, 0)])
    for number in stated_numbers(wording, wording.tokens):
        yield f"{wording.written(number.token)} {number.unit}".strip(), number


def numbers_in(words: Iterable[str]) -> list[Number]:
    """The numbers that some words state, in digits or spelled out, with their units."""
    found = (number for text in words for _, number in _stated(text))
    return [Number(repr(own.value), own.unit.replace("%", "")) for own in found]


def outdated_numbers(summary: str, old: Sequence[Number]) -> list[str]:
    """Those of a summary's numbers, as it writes them, that are among the old ones in any unit."""
    stale = (written for written, own in _stated(summary) if any(map(own.is_number, old)))
    return list(dict.fromkeys(stale))


def outdated_summaries(before: Pack, after: Pack, rule: str, lang: str) -> dict[str, str]:
    """By clause, the numbers that its summary states and that an amended rule no longer has."""
    was, now = (constants_of(pack, [rule]) for pack in (before, after))
    kept = {(constant.owner, constant.number) for constant in now}
    gone = [constant for constant in was if (constant.owner, constant.number) not in kept]
    own = next(iter(after.programs.values())).rules[rule].citation.key
    outdated = {}
    for key in dict.fromkeys((own, *(constant.citation.key for constant in gone))):
        old = [constant.number for constant in gone if key in (own, constant.citation.key)]
        row = before.catalogue.get(key)
        if row and (stale := outdated_numbers(row.summary(lang), old)):
            outdated[key] = ", ".join(stale)
    return outdated
