"""What a pack says of the practice around its code: its units, its words and its thresholds."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from dictamen.base.errors import Problem
from dictamen.base.text import Text


@dataclass(frozen=True, slots=True)
class Threshold:
    """A constant of the audit that a pack sets, with the first check or value that reads it."""

    name: str
    clause: str
    label: Text
    usual: str
    """Dictamen's own, as written."""
    value: str


@dataclass(frozen=True, slots=True)
class Practice:
    units: str = ""
    """The unit system that a new project starts in, if the pack names one."""
    combinations: tuple[Mapping[str, Any], ...] = ()
    """The rows of `combinations` that a new project starts with."""
    words: Mapping[str, Text] = field(default_factory=dict)
    thresholds: tuple[Threshold, ...] = ()
    idle_roles: tuple[Problem, ...] = ()
    """The roles that the manifest names to no effect."""

    def word(self, name: str, usual: Text) -> Text:
        """The pack's own word for something in a letter, or else the usual one."""
        return self.words.get(name, usual)
