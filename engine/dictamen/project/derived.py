"""How a value was worked out from the building, as a tree of lines."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

from dictamen.base.text import EMPTY, Text, format_number
from dictamen.base.units import unit_of


@dataclass(frozen=True, slots=True)
class Working:
    """One line of a calculation, in the project's units. `parts` gives the lines beneath it."""

    label: Text
    value: float | str | bool
    kind: str = "number"
    how: Text = EMPTY
    """The arithmetic or the reason, as a reader would check it."""
    parts: Callable[[], Iterable["Working"]] = tuple

    def lines(self, seen: set[Text] | None = None) -> list["WorkingLine"]:
        """The tree beneath it. What has been opened once is not opened again."""
        seen, found = set() if seen is None else seen, []
        for part in self.parts():
            repeated = part.parts is not tuple and part.key in seen
            seen.add(part.key)
            found.append(WorkingLine(part, [] if repeated else part.lines(seen), repeated))
        return found

    @property
    def key(self) -> Text:
        return Text.join(" ", (self.label, Text.same(str(self.value))))

    def amount(self, units: str) -> str:
        return f"{format_number(float(self.value))} {unit_of(self.kind, units)}".strip()


@dataclass(frozen=True, slots=True)
class WorkingLine:
    """A `repeated` one is opened further up."""

    working: Working
    lines: list["WorkingLine"]
    repeated: bool

    def to_dict(self, units: str) -> dict[str, Any]:
        return {
            "label": self.working.label.en,
            "value": self.working.value,
            "unit": unit_of(self.working.kind, units),
            "how": self.working.how.en or None,
            "parts": [line.to_dict(units) for line in self.lines],
        }
