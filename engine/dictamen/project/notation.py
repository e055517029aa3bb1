"""The notation of drawings, as numbers: `4#3`, `#2@20` and `1:2:7`."""

import math
import re
from collections.abc import Mapping
from functools import lru_cache

from dictamen.fields import notations
from dictamen.text import Text
from dictamen.units import UnitError, read_quantity

_NUMBER = r"\d{1,4}(?:\.\d{1,4})?"
_BAR = rf"(?:#({_NUMBER})|Ø({_NUMBER}(?:mm|cm)))"
_GROUP = re.compile(rf"([1-9]\d{{0,2}}){_BAR}")
_STIRRUPS = re.compile(rf"{_BAR}@({_NUMBER})(mm|cm|m)?")
_MIX = re.compile(rf"({_NUMBER}):(?:({_NUMBER}):)?({_NUMBER})")

# Nobody places stirrups this close: a bare spacing under it is in the next larger unit.
_TOO_CLOSE = {"si": (41, "cm"), "mks": (1, "m")}


@lru_cache(maxsize=1024)
def read_notation(notation: str, text: str, system: str) -> Mapping[str, float]:
    """The numbers that a text stands for, named as in `schemas/notations.yaml`."""
    compact = "".join(text.split())
    parts = {"bars": _bars, "stirrups": _stirrups, "mix": _mix}[notation](compact, system)
    if parts is None:
        cause = Text("Cannot read '{t}'.", "No se puede leer '{t}'.").format(t=text[:60])
        raise UnitError(cause)
    return parts


def implied_spacing_unit(stirrups: str, system: str) -> str:
    """The unit of a bare spacing that cannot be in the project's own, such as `#2@20` in SI.

    The larger unit is also the safe reading, as no check gains from a wider spacing.
    """
    match = _STIRRUPS.fullmatch("".join(stirrups.split()))
    least, unit = _TOO_CLOSE[system]
    return unit if match and not match[4] and float(match[3]) < least else ""


def _bar(number: str | None, diameter: str | None, system: str) -> tuple[float, float]:
    """The diameter and the area of one bar."""
    if diameter:
        size = read_quantity(diameter, "length", system)
        return size, math.pi * size**2 / 4
    bar = notations()["bars"].get(number)
    if bar is None:
        cause = Text("There is no bar #{n}.", "No existe la varilla #{n}.")
        raise UnitError(cause.format(n=number))
    size = read_quantity(bar["diameter"], "length", system)
    return size, read_quantity(bar["area"], "area", system)


def _bars(text: str, system: str) -> dict[str, float] | None:
    matches = [_GROUP.fullmatch(group) for group in text.split("+")]
    groups = [(int(m[1]), *_bar(m[2], m[3], system)) for m in matches if m]
    if len(groups) < len(matches) or not all(size for _, size, _ in groups):
        return None
    return {
        "count": sum(count for count, _, _ in groups),
        "area": sum(count * area for count, _, area in groups),
        "diameter": max(size for _, size, _ in groups),
        "least_diameter": min(size for _, size, _ in groups),
    }


def _stirrups(text: str, system: str) -> dict[str, float] | None:
    if not (match := _STIRRUPS.fullmatch(text)):
        return None
    diameter, area = _bar(match[1], match[2], system)
    unit = match[4] or implied_spacing_unit(text, system)
    spacing = read_quantity(match[3] + unit, "length", system)
    return {"area": area, "diameter": diameter, "spacing": spacing} if spacing and area else None


def _mix(text: str, system: str) -> dict[str, float] | None:
    if not (match := _MIX.fullmatch(text)):
        return None
    return {"cement": float(match[1]), "lime": float(match[2] or 0), "sand": float(match[3])}
