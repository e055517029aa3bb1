"""Columns and masks. One that is the same on every row is kept as a single value."""

from typing import Any, NamedTuple

import numpy as np

from dictamen.evaluate.causes import Cause

Mask = Any
"""A NumPy truth value for a whole column, or an array with one for each row."""

EVERY: Mask = np.True_
NONE: Mask = np.False_
UNKNOWN = np.float64("nan")
_ONE, _ZERO = np.float64(1), np.float64(0)


class Truth(NamedTuple):
    """The rows where a condition holds, those where it does not, and why the rest are unknown."""

    true: Mask
    false: Mask
    cause: Cause = 0


HOLDS, FAILS = Truth(EVERY, NONE), Truth(NONE, EVERY)
"""Most conditions are one of these two objects, which lets their users skip the masks."""


def truth_of(holds: Mask, cause: Cause) -> Truth:
    """`holds` means something only where `cause` is zero."""
    if (known := is_clear(cause)) is NONE:
        return Truth(NONE, NONE, cause)
    if known is not EVERY:
        return Truth(meet(known, holds), without(known, holds), cause)
    if holds is not EVERY and holds is not NONE:
        holds = uniform(holds)
    return HOLDS if holds is EVERY else FAILS if holds is NONE else Truth(holds, ~holds)


def only_on(truth: Truth, rows: Mask) -> Truth:
    """The condition, taken as false outside some rows."""
    return Truth(
        meet(truth.true, rows), join(truth.false, others(rows)), choose_cause(rows, truth.cause)
    )


class ValueColumn(NamedTuple):
    """`data` means something only where `cause` is zero. Text is held as a number for each word."""

    data: Any
    cause: Cause = 0

    @property
    def known(self) -> Mask:
        return is_clear(self.cause)

    @property
    def truth(self) -> Truth:
        data, cause = self
        return truth_of(data if data is EVERY or data is NONE else data == 1.0, cause)

    @property
    def false(self) -> Mask:
        return self.truth.false

    def take(self, rows: Any) -> "ValueColumn":
        return ValueColumn(take(self.data, rows), take(self.cause, rows))


def as_numbers(column: ValueColumn) -> Any:
    """A truth value is 1 or 0, and a zero has no sign."""
    data = column.data
    return _ONE if data is EVERY else _ZERO if data is NONE else data + 0.0


def varies(values: Any) -> bool:
    """Whether there is a value for each row, and not one for all."""
    return type(values) is np.ndarray and values.ndim > 0


def take(values: Any, rows: Any) -> Any:
    """Some rows of a column, which may be held as one value."""
    return values[rows] if varies(values) else values


def single(values: Any) -> Any:
    """An array's one value, if every row has it, or else the array."""
    if len(values) and values.item(0) == values.item(-1):
        # Comparing bytes takes a fifth of the time that NumPy does to start a comparison.
        raw = values.tobytes()
        if raw.startswith(memoryview(raw)[values.itemsize :]):
            return values[0]
    return values


def uniform(mask: Mask) -> Mask:
    """The mask, as `EVERY` or `NONE` if it is the same throughout."""
    if type(mask) is not np.ndarray:
        return EVERY if mask else NONE
    raw = mask.astype(bool, copy=False).tobytes()
    return NONE if 1 not in raw else EVERY if 0 not in raw else mask


def is_clear(cause: Cause) -> Mask:
    return (NONE if cause else EVERY) if type(cause) is int else uniform(cause == 0)


def meet(a: Mask, b: Mask) -> Mask:
    """The rows that are in both masks."""
    if a is NONE or b is NONE:
        return NONE
    if a is EVERY:
        return EVERY if b is EVERY else uniform(b)
    return uniform(a if b is EVERY else a & b)


def join(a: Mask, b: Mask) -> Mask:
    """The rows that are in either mask."""
    if a is EVERY or b is EVERY:
        return EVERY
    return uniform(b if a is NONE else a if b is NONE else a | b)


def others(mask: Mask) -> Mask:
    """The rows that a mask leaves out."""
    return NONE if mask is EVERY else EVERY if mask is NONE else ~mask


def without(a: Mask, b: Mask) -> Mask:
    """The rows of the first mask that are not in the second."""
    return NONE if b is EVERY else meet(a, EVERY if b is NONE else ~b)


def choose(mask: Mask, inside: Any, outside: Any) -> Any:
    """`inside` on the rows of a mask, and `outside` on the rest."""
    return inside if mask is EVERY else outside if mask is NONE else np.where(mask, inside, outside)


def choose_cause(mask: Mask, inside: Cause, outside: Cause = 0) -> Cause:
    """`choose`, for the causes of unknown values."""
    if mask is EVERY or mask is NONE:
        return inside if mask is EVERY else outside
    if isinstance(inside, int) and isinstance(outside, int) and inside == outside:
        return inside
    chosen = np.asarray(np.where(mask, inside, outside), np.int32)
    return chosen if np.count_nonzero(chosen) else 0


def rows_of(mask: Mask, size: int) -> Any:
    """The positions where a mask holds."""
    return mask.nonzero()[0] if varies(mask) else np.arange(size if mask else 0)


def per_row(values: Any, size: int) -> Any:
    """An array with a value for each row, even if there is one value for all."""
    return values if varies(values) else np.array(values).repeat(size)


def at_rows(values: Any, rows: Any) -> Any:
    """An array of the values at some positions, even if there is one value for all."""
    return per_row(take(values, rows), len(rows))
