"""What one evaluation has worked out so far."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import Any

import numpy as np

from dictamen.evaluate.causes import Cause
from dictamen.evaluate.columns import EVERY, NONE, Mask, ValueColumn, meet, take, uniform, varies
from dictamen.evaluate.dataset import Dataset
from dictamen.evaluate.piers import WALL, rows_with_value
from dictamen.fields import PROJECT
from dictamen.packs.model import Definition, Program, Variable

NO_BRANCH = -1


@dataclass(slots=True, eq=False)
class Stored:
    """A variable's column, and how each row came by its value."""

    column: ValueColumn
    branch: Any = NO_BRANCH
    """The position in `Variable.branches` of the case taken."""
    assumed: Mask = NONE
    """Rows of an input that took its default."""
    used: Mask = NONE
    """Rows of an input that a formula has read."""
    unconfirmed: tuple[tuple[Definition, Cause], ...] = ()
    """Preconditions that could not be tested for lack of data, on rows that have a value."""

    @property
    def defined(self) -> Mask:
        """The rows on which a definition gave the value."""
        return meet(self.column.known, self.branch != NO_BRANCH)


class Store(ABC):
    """All that depends on the project. Bound formulas serve many projects, and keep nothing."""

    def __init__(self, program: Program, data: Dataset) -> None:
        self.program, self.data, self.causes = program, data, data.causes
        self.stored: dict[Variable, Stored] = {}
        self.answers: dict[object, Any] = {}
        """By formula, what it gave for every row. Many rules ask the same."""
        self.method_runs: dict[tuple[Any, ...], tuple[Mask, Any]] = {}

    @abstractmethod
    def compute(self, variable: Variable) -> Stored:
        """Compute a variable that is not in `stored`, and put it there."""

    def spread(self, column: ValueColumn, source: str, target: str) -> ValueColumn:
        """A column of an outer frame, repeated over the rows of an inner one."""
        if source == target or not (varies(column.data) or varies(column.cause)):
            return column
        if self.data.one_each(target, source):
            return column
        return column.take(self.data.index(target, source))

    def listed(self, variable: Variable) -> Mask:
        """The rows on which a value is listed. A pier has only those that its checks may use."""
        piers = self.data.piers
        if piers is None or not self.data.has_piers(variable.frame):
            return EVERY
        walls = rows_with_value(piers, variable, self.program)
        return uniform(take(walls, self.data.index(variable.frame, WALL)))

    def gathered(self, mask: Mask, inner: str, outer: str) -> Mask:
        """The rows of an outer frame that hold a marked row."""
        if inner == outer or mask is NONE or self.data.one_each(inner, outer):
            return mask
        if outer == PROJECT and mask is EVERY:
            return EVERY if self.data.frame(inner).size else NONE
        marked = np.zeros(self.data.frame(outer).size, bool)
        marked[self.data.index(inner, outer)[slice(None) if mask is EVERY else mask]] = True
        return uniform(marked)
