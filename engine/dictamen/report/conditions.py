"""The one walk through a condition. Each reader gives its own words for a single test."""

from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from typing import Protocol, TypeVar

from dictamen.base.text import Text, tr
from dictamen.evaluate.causes import FAIL, Reason
from dictamen.formula import tree
from dictamen.formula.tree import Node
from dictamen.packs.model import Check

Words = TypeVar("Words")


class Wording(Protocol[Words]):
    """How one reader is told the parts of a condition."""

    def whole(self, node: Node, holds: bool) -> Words | None:
        """A part that is told at once, as a single test or a named condition is. Else None."""

    def join(self, joint: str, parts: Sequence[tuple[Node, Words]]) -> Words:
        """Parts that `and` or `or` joins."""


def in_words(node: Node, holds: bool, wording: Wording[Words]) -> Words:
    """A condition, or its opposite with each `not` taken down to the single tests."""
    if (said := wording.whole(node, holds)) is not None:
        return said
    if isinstance(node, tree.Unary):
        return in_words(node.operand, not holds, wording)
    joint = "and" if (joint_of(node) == "and") == holds else "or"
    return wording.join(joint, [(part, in_words(part, holds, wording)) for part in parts_of(node)])


def joint_of(node: Node) -> str:
    return node.op if isinstance(node, tree.Logic) else "and"


def parts_of(node: Node) -> tuple[Node, ...]:
    """The conditions that `and` or `or` joins, or the two ends of a range."""
    if isinstance(node, tree.Compare) and len(node.ops) > 1:
        links = zip(node.ops, pairwise(node.operands), strict=True)
        return tuple(tree.Compare((op,), pair) for op, pair in links)
    return node.operands if isinstance(node, tree.Logic) else ()


def deciding_parts(node: tree.Logic, states: Sequence[bool | None]) -> list[Node]:
    """The operands that made a condition come out as it did, given whether each holds."""
    settles = node.op == "or"
    if settles in states:
        outcome: bool | None = settles
    elif None in states:
        outcome = None
    else:
        outcome = not settles
    parts = [part for part, state in zip(node.operands, states, strict=True) if state is outcome]
    # One alternative that holds is reason enough.
    return parts[:1] if settles and outcome else parts


def deciding_tests(node: Node, holds: Callable[[Node], bool | None]) -> Iterator[Node]:
    """The single tests that made a condition come out as it did."""
    if isinstance(node, tree.Unary) and node.op == "not":
        yield from deciding_tests(node.operand, holds)
    elif isinstance(node, tree.Logic):
        for part in deciding_parts(node, list(map(holds, node.operands))):
            yield from deciding_tests(part, holds)
    else:
        yield node


def as_unmet(said: Text, reason: Reason | None, check: Check | None) -> Text:
    """The words for a reason, marked as not met if they are the check's own condition.

    A check's label says what should be so. Given as the reason for no result, it reads as a fact.
    """
    if check and reason and check.spec.otherwise != FAIL and check.label == reason.label:
        return tr("Condition not met: “{t}”").format(t=said)
    return said
