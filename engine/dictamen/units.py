"""Units: the two systems, the kinds of quantity, and exact conversion."""

import re
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

from dictamen.text import Text

SYSTEMS = ("mks", "si")

Dimension = tuple[int, int]
"""Exponents of force and length."""

_KGF = Fraction("9.80665")
_INCH = Fraction("25.4")
_POUND = Fraction("0.45359237") * _KGF

# Sizes in newtons and millimetres. On a structural drawing kg and t are forces.
_UNITS: dict[str, tuple[Fraction, Dimension]] = {
    name: (Fraction(size), dimension)
    for names, size, dimension in (
        ("mm", Fraction(1), (0, 1)),
        ("cm", Fraction(10), (0, 1)),
        ("m", Fraction(1000), (0, 1)),
        ("in", _INCH, (0, 1)),
        ("ft", 12 * _INCH, (0, 1)),
        ("n", Fraction(1), (1, 0)),
        ("kn", Fraction(1000), (1, 0)),
        ("kgf kg", _KGF, (1, 0)),
        ("t tf ton tonf", 1000 * _KGF, (1, 0)),
        ("lb lbf", _POUND, (1, 0)),
        ("kip", 1000 * _POUND, (1, 0)),
        ("pa", Fraction(1, 10**6), (1, -2)),
        ("kpa", Fraction(1, 1000), (1, -2)),
        ("mpa", Fraction(1), (1, -2)),
        ("gpa", Fraction(1000), (1, -2)),
        ("psi", _POUND / _INCH**2, (1, -2)),
        ("ksi", 1000 * _POUND / _INCH**2, (1, -2)),
    )
    for name in names.split()
}
_BASE = {"si": (Fraction(1), Fraction(1)), "mks": (_KGF, Fraction(10))}
_PLAIN = str.maketrans({"²": "2", "³": "3", "⁴": "4", "¹": "1", "⁻": "-", "^": None})
_FACTOR = re.compile(r"([a-z]+)(-?\d)?[-*·⋅. ]*")
_QUANTITY = re.compile(r"([-+]?(?:\d{1,30}\.?\d{0,30}|\.\d{1,30})(?:[eE][-+]?\d{1,2})?)\s*(.*)")


@dataclass(frozen=True, slots=True)
class Kind:
    """A kind of quantity and its unit in each system.

    A kind with no dimension has one unit in both systems, and is a pure number in formulas.
    """

    name: str
    dimension: Dimension
    mks: str
    si: str
    label: Text

    def unit(self, system: str) -> str:
        return self.mks if system == "mks" else self.si


KINDS = {
    name: Kind(name, dimension, mks, si, Text(en, es))
    for name, dimension, mks, si, en, es in (
        ("number", (0, 0), "", "", "a number", "un número"),
        ("length", (0, 1), "cm", "mm", "a length", "una longitud"),
        ("area", (0, 2), "cm²", "mm²", "an area", "un área"),
        ("section_modulus", (0, 3), "cm³", "mm³", "a section modulus", "un módulo de sección"),
        ("inertia", (0, 4), "cm⁴", "mm⁴", "a moment of inertia", "un momento de inercia"),
        ("force", (1, 0), "kgf", "N", "a force", "una fuerza"),
        ("moment", (1, 1), "kgf·cm", "N·mm", "a moment", "un momento"),
        ("stress", (1, -2), "kgf/cm²", "MPa", "a stress", "un esfuerzo"),
        ("line_load", (1, -1), "kgf/cm", "N/mm", "a force per length", "una fuerza por longitud"),
        ("stiffness", (1, -1), "kgf/cm", "N/mm", "a stiffness", "una rigidez"),
        ("line_moment", (1, 0), "kgf·cm/cm", "N·mm/mm", "a unit moment", "un momento unitario"),
        ("unit_weight", (1, -3), "kgf/cm³", "N/mm³", "a unit weight", "un peso volumétrico"),
        ("per_stress", (-1, 2), "cm²/kgf", "MPa⁻¹", "an inverse stress", "un esfuerzo inverso"),
        ("floor_area", (0, 0), "m²", "m²", "an area", "un área"),
        ("percent", (0, 0), "%", "%", "a percentage", "un porcentaje"),
        ("degrees", (0, 0), "°", "°", "an angle", "un ángulo"),
        ("radians", (0, 0), "rad", "rad", "an angle", "un ángulo"),
        ("celsius", (0, 0), "°C", "°C", "a temperature", "una temperatura"),
        ("minutes", (0, 0), "min", "min", "a time", "un tiempo"),
        ("hours", (0, 0), "h", "h", "a time", "un tiempo"),
        ("days", (0, 0), "d", "d", "a time", "un tiempo"),
    )
}


class UnitError(ValueError):
    """A quantity cannot be read, or has the wrong dimension."""

    def __init__(self, cause: Text) -> None:
        super().__init__(cause.en)
        self.cause = cause


@lru_cache(maxsize=512)
def parse_unit(unit: str) -> tuple[Fraction, Dimension]:
    """The size in N and mm, and the dimension, of a unit such as `kgf/cm²` or `tonf-m`."""
    size, force, length = Fraction(1), 0, 0
    unknown = UnitError(Text("Unknown unit '{u}'.", "Unidad desconocida '{u}'.").format(u=unit))
    for position, part in enumerate(unit.lower().translate(_PLAIN).split("/")):
        part = part.strip()
        if not part or len(unit) > 40 or _FACTOR.sub("", part):
            raise unknown
        for name, exponent in _FACTOR.findall(part):
            if name not in _UNITS:
                raise unknown
            power = int(exponent or 1) * (-1 if position else 1)
            factor, dimension = _UNITS[name]
            size *= factor**power
            force += dimension[0] * power
            length += dimension[1] * power
    return size, (force, length)


def _size(dimension: Dimension, system: str) -> Fraction:
    force, length = _BASE[system]
    return force ** dimension[0] * length ** dimension[1]


def in_system(number: str, unit: str, system: str) -> float:
    """A written number with its unit, in a system's own unit of that dimension."""
    size, dimension = parse_unit(unit)
    return float(Fraction(number) * size / _size(dimension, system))


@lru_cache(maxsize=512)
def factor(kind: str, source: str, target: str) -> float:
    """What a quantity in one system is multiplied by to be in the other."""
    dimension = KINDS[kind].dimension if kind in KINDS else (0, 0)
    return float(_size(dimension, source) / _size(dimension, target))


def unit_of(kind: str, system: str) -> str:
    """The unit of a kind. Text and truth values have none."""
    return KINDS[kind].unit(system) if kind in KINDS else ""


def kind_of(unit: str) -> str:
    """The first kind that a unit can measure."""
    dimension = parse_unit(unit)[1]
    return next((kind.name for kind in KINDS.values() if kind.dimension == dimension), "number")


def read_quantity(text: str, kind: str, system: str) -> float:
    """Read `"2.9 m"` as a quantity of one kind. A number with no unit is in the system's own."""
    match = _QUANTITY.fullmatch(text.strip())
    wanted = KINDS[kind]
    if not match or match[2][:1] in (",", ".") or match[2][:1].isdigit():
        cause = Text("'{t}' is not {kind}.", "'{t}' no es {kind}.")
        raise UnitError(cause.format(t=text[:60], kind=wanted.label))
    number, unit = match.groups()
    own = wanted.unit(system)
    if not unit or unit.translate(_PLAIN) == own.translate(_PLAIN):
        return float(number)
    size, dimension = parse_unit(unit)
    if kind == "floor_area" and dimension == parse_unit(own)[1]:
        return float(Fraction(number) * size / parse_unit(own)[0])
    if dimension != wanted.dimension or dimension == (0, 0):
        cause = Text("The unit '{u}' does not measure {kind}.", "La unidad '{u}' no mide {kind}.")
        raise UnitError(cause.format(u=unit, kind=wanted.label))
    return in_system(number, unit, system)
