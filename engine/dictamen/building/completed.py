"""What is known of a project while it is completed from its building."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from dictamen.base.errors import Problem
from dictamen.base.records import MutableRecord, Record
from dictamen.building.accounts import Accounts
from dictamen.building.analysis import Analysis
from dictamen.building.combinations import LoadCase
from dictamen.building.model import Wall
from dictamen.building.piers.layout import Pier
from dictamen.building.piers.sharing import Share
from dictamen.building.surroundings import Surroundings
from dictamen.building.ties import WallTies
from dictamen.packs.model import Pack
from dictamen.project.model import Project


@dataclass(frozen=True, slots=True)
class ListedPier:
    """A pier that has a record of its own in the completed project."""

    pier: Pier
    position: int | None
    """In the analysis's layout, if the building was analysed."""
    own_loads: list[MutableRecord] | None
    """Its load cases by Dictamen's analysis."""
    share: Share | None = None
    """Its part of the designer's forces, where it is checked under those."""
    typed: Sequence[tuple[Record, int]] = ()
    """For each of its cases, the designer's that it came from, and the overturning's sense."""


@dataclass(eq=False)
class Completion:
    """Each step adds what it can to `data`. A fault stops the steps that depend on it."""

    filed: Project
    code: Pack
    data: dict[str, Any]
    faults: list[Problem] = field(default_factory=list)
    ties: dict[int, WallTies] = field(default_factory=dict)
    analysis: Analysis | None = None
    """After a fault, it may hold the take-down alone."""
    around: dict[Wall, Surroundings] = field(default_factory=dict)
    gaps: dict[Wall, float] = field(default_factory=dict)
    """The width of the doors and windows beside each wall whose wind it takes."""
    cases: Sequence[LoadCase] = ()
    own_loads: dict[int, list[MutableRecord]] = field(default_factory=dict)
    """The building's load cases on each structural wall, by row."""
    piers: dict[int, ListedPier] = field(default_factory=dict)
    """The piers that follow the walls in `data`, by their rows there."""
    accounts: Accounts = field(default_factory=Accounts)
