"""A validated project."""

import hashlib
import json
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from dictamen.base.errors import Problem
from dictamen.fields import Fields, bundled_fields
from dictamen.project.derived import Working


@dataclass(frozen=True, eq=False)
class Project:
    """`data` is the canonical form: format 1, with every quantity a number in its own `units`."""

    data: Mapping[str, Any]
    file: str = ""
    file_sha256: str = ""
    warnings: tuple[Problem, ...] = ()
    fields: Fields = field(default_factory=bundled_fields, repr=False)
    """Those that it was validated against."""
    derived: "Derived | None" = field(default=None, repr=False)
    """Set where `data` also holds what was worked out from the building."""
    sheets: Mapping[str, str] = field(default_factory=dict, repr=False)
    """The sheet that takes each list or field, by its dotted name, if it was read from sheets."""

    @property
    def filed(self) -> "Project":
        """The project as it was given, without what was worked out from it."""
        return self.derived.filed if self.derived else self

    @property
    def name(self) -> str:
        return str(self.data["name"])

    @property
    def units(self) -> str:
        return str(self.data["units"])

    @cached_property
    def sha256(self) -> str:
        """The hash of the content, which the file's format, spacing and key order do not change."""
        if self.derived:
            return self.filed.sha256
        canonical = json.dumps(self.data, sort_keys=True, separators=(",", ":"))
        return hashlib.sha256(canonical.encode()).hexdigest()


@dataclass(frozen=True, slots=True, eq=False)
class Derived:
    """What a completed project knows of the values that were worked out from its building.

    `working` takes a record of the completed project and a dotted path within it.
    """

    filed: Project
    working: Callable[[Mapping[str, Any], str], Working | None]
    """How a field's value was worked out, or None if it was typed."""
    faults: tuple[Problem, ...] = ()
    """Why the building could not be analysed."""
    analysis: Any = None
    """The `dictamen.building.analysis.Analysis`, unless there are faults or no slabs."""
