"""The paragraphs of a clause that changed, in both editions, with the changed words marked."""

from collections.abc import Sequence
from itertools import groupby

from dictamen.authoring.editions.revision import RevisedClause
from dictamen.texts.tokens import ClauseWording, Token

Run = tuple[str, bool]
"""Some words, and whether they are in this edition alone."""
Side = Sequence[Sequence[Run]]
"""Paragraphs."""

_SHORT_CLAUSE = 700


def side_by_side(row: RevisedClause) -> list[tuple[Side, Side]]:
    """A pair for each stretch of paragraphs that changed. A short clause is given whole.

    So is one in a single edition, and one to be compared by eye that has no page to show.
    """
    old, new = row.wordings
    if not (row.old and row.new):
        return [(_whole(old, True), _whole(new, True))]
    if not row.rewrites:
        return [] if all(row.regions) else [(_whole(old, False), _whole(new, False))]
    stretches: list[tuple[set[int], set[int]]] = []
    for rewrite in row.rewrites:
        before = {token.paragraph for token in rewrite.before} or {rewrite.at[0]}
        after = {token.paragraph for token in rewrite.after} or {rewrite.at[1]}
        if stretches and (before & stretches[-1][0] or after & stretches[-1][1]):
            before, after = before | stretches[-1][0], after | stretches.pop()[1]
        stretches.append((before, after))
    if max(sum(map(len, side.texts)) for side in (old, new)) < _SHORT_CLAUSE:
        first = min(1, *(min(side) for stretch in stretches for side in stretch))
        stretches = [({*range(first, len(old.texts))}, {*range(first, len(new.texts))})]
    removed = [rewrite.before for rewrite in row.rewrites]
    added = [rewrite.after for rewrite in row.rewrites]
    return [(_marked(old, was, removed), _marked(new, now, added)) for was, now in stretches]


def _whole(wording: ClauseWording, is_marked: bool) -> Side:
    return [[(text, is_marked)] for text in wording.texts]


def _marked(wording: ClauseWording, shown: set[int], runs: Sequence[Sequence[Token]]) -> Side:
    spans: dict[int, list[tuple[int, int]]] = {}
    for run in runs:
        for index, group in groupby(run, lambda token: token.paragraph):
            tokens = list(group)
            spans.setdefault(index, []).append((tokens[0].start, tokens[-1].end))
    paragraphs = []
    for index in sorted(shown):
        text, at, pieces = wording.texts[index], 0, list[Run]()
        for start, end in spans.get(index, ()):
            pieces += ((text[at:start], False), (text[start:end], True))
            at = end
        paragraphs.append([*pieces, (text[at:], False)])
    return paragraphs
