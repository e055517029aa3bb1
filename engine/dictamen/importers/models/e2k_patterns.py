"""The load patterns of an ETABS model, and which load of a project each one is."""

import re
from dataclasses import dataclass

from dictamen.base.text import tr
from dictamen.base.words import fold
from dictamen.importers.models.e2k_text import E2kStatement, ModelText

DOWNWARD = {"GRAV": 1, "GRAVPROJ": 1, "Z": -1, "ZPROJ": -1}
"""The sign of a load in each vertical direction."""
ROLES = {
    "dead": tr("Load patterns taken as dead load"),
    "live": tr("Load patterns added up as live load"),
    "live_instant": tr("Load patterns taken, by their name, as instantaneous live load"),
}

# ETABS has one type for every live load, so the instantaneous one is known only by its name.
_INSTANT = re.compile(r"inst(?!al)|accid|^(cv|w|viva)(a|i|acc|r|red|reducida)$")
_MEAN = re.compile(r"^(cv|w|viva|cargaviva)med(ia)?$")


@dataclass(frozen=True, slots=True)
class LoadPatterns:
    roles: dict[str, str]
    """`dead`, `live`, `live_instant`, or nothing for a pattern of another kind."""
    self_weight: float
    """How many times the dead patterns count the members' own weight."""


def read_patterns(model: ModelText) -> LoadPatterns:
    defined = model.all("LOADPATTERN") or model.all("LOADCASE")
    patterns = {line.word(0): line for line in defined if "TYPE" in line.keys}
    roles = {name: _role(name, line) for name, line in patterns.items()}
    dead = (line for name, line in patterns.items() if roles[name] == "dead")
    return LoadPatterns(roles, sum(line.number("SELFWEIGHT") or 0 for line in dead))


def _role(name: str, pattern: E2kStatement) -> str:
    kind = fold(pattern.text("TYPE"))
    if "dead" in kind:
        return "dead"
    if _INSTANT.search(fold(name)) and ("live" in kind or kind == "other"):
        return "live_instant"
    return "live" if "live" in kind and not _MEAN.search(fold(name)) else ""
