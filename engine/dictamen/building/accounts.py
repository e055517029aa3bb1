"""How a derived value came about, kept by the step that derived it until `explain` asks."""

from collections.abc import Callable, Iterable

from dictamen.base.records import Record
from dictamen.base.text import Text
from dictamen.project.derived import Working

Account = tuple[Text, Iterable[Working]]
"""The arithmetic or the reason, and the lines beneath it."""
Teller = Callable[[str], Account]
"""Takes the dotted path of a field in its record."""


class Accounts:
    """The accounts of a completed project's values, by record and field."""

    def __init__(self) -> None:
        self._tellers: dict[tuple[int, str | None], Teller] = {}

    def add_record(self, record: Record, teller: Teller) -> None:
        """For a record whose every field was derived."""
        self._tellers[id(record), None] = teller

    def add_field(self, record: Record, path: str, how: Text, *parts: Working) -> None:
        """For one derived field of a record."""
        self._tellers[id(record), path] = lambda _: (how, parts)

    def of(self, record: Record, path: str) -> Account | None:
        """None for a value that no step gave an account of."""
        teller = self._tellers.get((id(record), path)) or self._tellers.get((id(record), None))
        return teller(path) if teller else None
