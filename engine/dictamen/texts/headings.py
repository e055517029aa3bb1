"""Finds the lines that head a clause, among the contents, lists and wrapped references."""

import re
from bisect import bisect
from collections import Counter, defaultdict
from collections.abc import Sequence
from itertools import pairwise

from dictamen.base.words import fold
from dictamen.texts.heading_line import APPENDICES, FoundHeading, read_heading
from dictamen.texts.model import TextLine

_BACK_MATTER = re.compile(
    r"[#*\s]*(referencias( de los comentarios| bibliogr[aá]ficas)?|bibliograf[ií]a|references"
    r"|bibliography|(art[ií]culos )?transitorios|[ií]ndice|contenido|(table of )?contents)[:*\s]*",
    re.IGNORECASE,
)
_CONTENTS_PAGE = re.compile(r"\s(\d{1,4})$")


def ends_the_clauses(line: TextLine) -> bool:
    """Whether a line heads the references or another part that belongs to no clause."""
    return (line.opens or line.text[0].isupper()) and bool(_BACK_MATTER.fullmatch(line.text))


def find_headings(lines: Sequence[TextLine]) -> list[FoundHeading]:
    """In reading order, each number once."""
    found = [heading for index in range(len(lines)) if (heading := read_heading(lines, index))]
    found = _without_contents(_without_page_numbers(found), lines)
    found = _in_articles(found) or _without_lists(found)
    clear = [heading for heading in found if heading.opens]
    chosen = _best_of_each_number(_in_their_chapter(clear))
    numbers = {heading.number for heading in chosen}
    # A heading that the layout does not set apart is known by the gap that it fills.
    for heading in (heading for heading in found if heading.number not in numbers):
        at = bisect(chosen, heading.index, key=lambda other: other.index)
        before, after = chosen[max(at - 1, 0) : at], chosen[at : at + 1]
        if _fills_the_gap(heading, before, after):
            chosen.insert(at, heading)
            numbers.add(heading.number)
    return chosen


def _in_articles(found: list[FoundHeading]) -> list[FoundHeading]:
    """In a norm that is made of articles: those, their numbered paragraphs and the annexes.

    Nothing for any other norm, though the decree that enacts it may have a few articles.
    """
    kept, strays, within = [], 0, ""
    for heading in found:
        first, dot, _ = heading.number.partition(".")
        if heading.is_article or (within and heading.named.startswith(("an", "ap"))):
            within = heading.number
            kept.append(heading)
        elif dot and first == within:
            kept.append(heading)
        elif dot:
            strays += 1
    articles = sum(heading.is_article for heading in kept)
    return kept if articles >= 2 and 2 * strays <= len(kept) else []


def _without_page_numbers(found: list[FoundHeading]) -> list[FoundHeading]:
    """A line of the contents ends in its page's number, and its heading comes again without it."""
    pages = [_CONTENTS_PAGE.search(heading.title) for heading in found]
    last_bare = {h.number: h.index for h, page in zip(found, pages, strict=True) if not page}
    listed = [
        bool(page) and last_bare.get(heading.number, 0) > heading.index
        for heading, page in zip(found, pages, strict=True)
    ]
    return [
        heading
        for at, heading in enumerate(found)
        if not (listed[at] and sum(listed[max(at - 1, 0) : at + 2]) > 1)
    ]


def _fills_the_gap(
    heading: FoundHeading, before: list[FoundHeading], after: list[FoundHeading]
) -> bool:
    """It is next in line and leaves room for what comes after, or that is its first clause."""
    chapter = [other for other in after if other.steps[0] == heading.steps[0]]
    if all(map(heading.follows, before)):
        return all(heading.steps < other.steps for other in chapter)
    return any(other.number == f"{heading.number}.1" for other in after)


def _without_contents(found: list[FoundHeading], lines: Sequence[TextLine]) -> list[FoundHeading]:
    """The contents are a run of headings with no text, which stand again with text between them."""
    runs = [found[:1]]
    for earlier, heading in pairwise(found):
        between = [line.text for line in lines[earlier.index + 1 : heading.index][:5]]
        bare = sum(map(len, between)) < 150 and not any(
            text.endswith((".", ":")) for text in between
        )
        if bare and heading.steps[:1] >= earlier.steps[:1] and heading.number != runs[-1][0].number:
            runs[-1].append(heading)
        else:
            runs.append([heading])
    shortest: dict[str, int] = defaultdict(lambda: len(found))
    for run in runs:
        for heading in run:
            for key in (heading.number, fold(heading.title)[:24]):
                shortest[key] = min(shortest[key], len(run))

    def is_contents(run: list[FoundHeading]) -> bool:
        again = sum(
            max(shortest[heading.number], shortest[fold(heading.title)[:24]]) < len(run)
            for heading in run
        )
        descends = all(b.number.startswith(f"{a.number}.") for a, b in pairwise(run))
        return len(run) >= 3 and not descends and 2 * again >= len(run)

    kept = []
    named = Counter(heading.number for heading in found if heading.named)
    for run in runs:
        if not is_contents(run):
            kept += run
        elif run[-1].named and named[run[-1].number] == 1 and kept:
            kept.append(run[-1])  # An annex, after a table whose rows look like contents.
    return kept


def _without_lists(found: list[FoundHeading]) -> list[FoundHeading]:
    """A bare `3.` heads a chapter if clauses `3.x` follow it, or if it is no item of a list."""
    dotted = [heading for heading in found if len(heading.steps) > 1]
    if not dotted:
        return [heading for heading in found if heading.marked] or found
    kept = list(dotted)
    lone = []
    for heading in (heading for heading in found if len(heading.steps) == 1):
        at = bisect(dotted, heading.index, key=lambda other: other.index)
        before = dotted[at - 1].steps[0] if at else 0
        after = dotted[at].steps[0] if at < len(dotted) else 2 * APPENDICES
        if heading.steps[0] == after != before:
            kept.append(heading)
        elif before < heading.steps[0] < after and (heading.named or heading.number.isdigit()):
            lone.append((at, heading))
    # Chapters with no clauses fill the gap between two that have them. A list starts from 1.
    lists = {at for at, heading in lone if not heading.marked}
    lists &= {
        bisect(dotted, heading.index, key=lambda other: other.index)
        for heading in found
        if heading.number == "1" and heading.index > dotted[0].index
    }
    kept += (heading for at, heading in lone if at not in lists or heading.named)
    return sorted(kept, key=lambda heading: heading.index)


def _in_their_chapter(found: list[FoundHeading]) -> list[FoundHeading]:
    """Leave out a number that has nothing to do with its neighbours, as in a table's row."""
    return [
        heading
        for at, heading in enumerate(found)
        if heading.marked
        or len(found) == 1
        or _fit(found, at)
        or any(
            other.steps[0] == heading.steps[0] and len(heading.steps) > 2
            for other in (*found[max(at - 1, 0) : at], *found[at + 1 : at + 2])
        )
        or _lies_between(found, at)
    ]


def _lies_between(found: list[FoundHeading], at: int) -> bool:
    around = [heading.steps for heading in found[max(at - 1, 0) : at + 2]]
    return all(earlier < later for earlier, later in pairwise(around))


def _fit(found: list[FoundHeading], at: int) -> int:
    """With how many of its two neighbours a heading is in sequence."""
    return sum(
        later.follows(earlier) for earlier, later in pairwise(found[max(at - 1, 0) : at + 2])
    )


def _best_of_each_number(found: list[FoundHeading]) -> list[FoundHeading]:
    best: dict[str, tuple[tuple[int, bool, int], FoundHeading]] = {}
    for at, heading in enumerate(found):
        length = found[at + 1].index - heading.index if at + 1 < len(found) else 2
        # Commentary may repeat its clause's heading: the first of the two is the norm's.
        repeats = at > 0 and found[at - 1].number == heading.number and len(heading.steps) > 1
        has_text = repeats and heading.index - found[at - 1].index > 1
        rank = (-1 if has_text else _fit(found, at), heading.marked, length)
        if heading.number not in best or rank > best[heading.number][0]:
            best[heading.number] = rank, heading
    return sorted((heading for _, heading in best.values()), key=lambda heading: heading.index)
