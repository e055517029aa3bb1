"""What changed between two wordings of a clause, once layout and renumbering are set aside."""

import unicodedata
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher

from dictamen.texts.captions import caption_of
from dictamen.texts.tokens import ClauseWording, Token, stream, value_of


@dataclass(frozen=True, slots=True)
class Rewrite:
    """A run of the old wording, and what stands in its place. Either may be empty."""

    before: tuple[Token, ...]
    after: tuple[Token, ...]
    at: tuple[int, int]
    """The paragraph that it falls in, in each wording."""


def followed(reference: str, numbers: Mapping[str, str]) -> set[str]:
    """What a reference may have become. Equations and tables follow their section or chapter."""
    parts = reference.split(".")
    heads = ((".".join(parts[:n]), parts[n:]) for n in range(1, len(parts) + 1))
    return {".".join((numbers[head], *rest)) for head, rest in heads if head in numbers}


def find_rewrites(
    old: ClauseWording, new: ClauseWording, numbers: Mapping[str, str]
) -> tuple[Rewrite, ...]:
    """`numbers` maps the old clauses to the new, so that a reference may follow its clause."""
    if stream(old.tokens) == stream(new.tokens):
        return ()
    was, now = ([_aligning_key(token) for token in side.tokens] for side in (old, new))
    found = []
    for tag, i1, i2, j1, j2 in SequenceMatcher(None, was, now, autojunk=False).get_opcodes():
        runs = [(i1, i2, j1, j2)]
        if tag == "equal":
            runs = [(i, i + 1, j, j + 1) for i, j in zip(range(i1, i2), range(j1, j2), strict=True)]
        for start, end, new_start, new_end in runs:
            before, after = old.tokens[start:end], new.tokens[new_start:new_end]
            if not _says_the_same(before, after, numbers):
                at = _paragraph(old, start, end), _paragraph(new, new_start, new_end)
                found.append(Rewrite(before, after, at))
    return tuple(found)


def _aligning_key(token: Token) -> str:
    return "§" if token.kind == "reference" else token.key


def _paragraph(wording: ClauseWording, start: int, end: int) -> int:
    position = start if end > start else max(start - 1, 0)
    return wording.tokens[position].paragraph if wording.tokens else 0


def _says_the_same(
    before: Sequence[Token], after: Sequence[Token], numbers: Mapping[str, str]
) -> bool:
    if len(before) == len(after) == 1:
        was, now = before[0], after[0]
        return was.key == now.key or (
            was.kind == now.kind == "reference" and now.key in followed(was.key, numbers)
        )
    return _unspaced(before) == _unspaced(after)


def _unspaced(tokens: Sequence[Token]) -> str:
    """Also the same for 10 000 and 10000, and wherever a symbol's letters are parted."""
    thousands = all(token.end - token.start == 3 and token.kind == "number" for token in tokens[1:])
    if thousands and tokens[1:] and tokens[0].kind == "number":
        return tokens[0].key + "".join(token.key.zfill(3) for token in tokens[1:])
    return stream(tokens).casefold()


def is_read_in_another_order(
    old: ClauseWording, new: ClauseWording, rewrites: Sequence[Rewrite], is_flattened: bool
) -> bool:
    """Whether a formula or a table has the same letters and digits, in another order.

    Two extracting programs differ so. Words or numbers that only take each other's place changed.
    """
    has_table = any(caption_of(text) or text.count("\t") > 1 for text in (*old.texts, *new.texts))
    is_in_place = all(len(own.before) == len(own.after) == 1 for own in rewrites)
    if is_in_place or not (is_flattened or has_table):
        return False
    before, after = _characters(old), _characters(new)
    if before == after:
        return True
    # A table says its column heads again on each page that it runs on to.
    runs_on = any(len({part.page for part in side.paragraphs}) > 1 for side in (old, new))
    has_same_digits = not any(map(str.isdigit, (before - after) + (after - before)))
    return has_table and runs_on and has_same_digits and _long_words(old) == _long_words(new)


def _long_words(wording: ClauseWording) -> set[str]:
    return {token.key for token in wording.tokens if token.kind == "word" and token.key[3:]}


def _characters(wording: ClauseWording) -> Counter[str]:
    written = "".join(map(wording.written, wording.tokens))
    return Counter(filter(str.isalnum, unicodedata.normalize("NFKD", written)))


def changed_numbers(
    old: ClauseWording, new: ClauseWording, rewrites: Sequence[Rewrite]
) -> list[Rewrite]:
    """The rewrites that change a number, each cut down to the numbers that it changes.

    A number that takes another's place always counts, as the end of a commentary is only guessed.
    One that comes or goes with its sentence counts where that is no commentary, and has not moved.
    """
    moved = Counter(t.key for rewrite in rewrites if not rewrite.after for t in rewrite.before)
    moved &= Counter(t.key for rewrite in rewrites if not rewrite.before for t in rewrite.after)
    found: list[Rewrite] = []
    for rewrite in rewrites:
        before, after = _numbers(rewrite.before), _numbers(rewrite.after)
        in_place = before and after and len(rewrite.before) + len(rewrite.after) <= 8
        if not in_place:
            before = [token for token in before if not old.is_commentary(token)]
            after = [token for token in after if not new.is_commentary(token)]
        whole = rewrite.before or rewrite.after
        is_moved = not (rewrite.before and rewrite.after) and len(whole) > 3
        if is_moved and all(moved[token.key] for token in _numbers(whole)):
            continue
        found += _differing(before, after, rewrite.at)
    return found


def _numbers(tokens: Sequence[Token]) -> list[Token]:
    return [token for token in tokens if token.kind == "number" or value_of(token)]


def _differing(before: list[Token], after: list[Token], at: tuple[int, int]) -> Iterator[Rewrite]:
    was, now = ([token.key for token in side] for side in (before, after))
    for tag, i1, i2, j1, j2 in SequenceMatcher(None, was, now, autojunk=False).get_opcodes():
        if tag != "equal":
            yield Rewrite(tuple(before[i1:i2]), tuple(after[j1:j2]), at)
