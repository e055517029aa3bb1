"""Matches the rows of two results by what they are called.

Their positions may differ: one code may divide a wall into piers, or have load cases, where the
other could not analyse the building.
"""

from dataclasses import replace
from functools import cache
from typing import Any

import numpy as np

from dictamen.evaluate.dataset import Where
from dictamen.evaluate.ranking import NO_ROW
from dictamen.evaluate.result import Result


class RowFinder:
    """Finds a result's rows by their places."""

    def __init__(self, result: Result) -> None:
        self.data = result.evaluator.data
        self._rows = cache(self._by_place)

    def _by_place(self, frame: str) -> dict[Where, int]:
        return {place: row for row, place in enumerate(self.data.places(frame))}

    def row(self, frame: str, place: Where) -> int:
        """The row at a place, or `NO_ROW`. A wall that has no such pier stands for it."""
        rows = self._rows(frame)
        if place not in rows and place.pier is not None:
            place = replace(place, pier=None)
        return rows.get(place, NO_ROW)

    def rows(self, frame: str, places: list[Where]) -> Any:
        """`row` for each of some places, as an array."""
        if places == self.data.places(frame):
            return np.arange(len(places))
        return np.array([self.row(frame, place) for place in places], np.intp)
