"""The unit that a person would type a field in, which is not always the project's own."""

from dictamen.base.units import unit_of
from dictamen.fields import Field

IN_PLAN = ("x", "y", "x1", "y1", "x2", "y2", "offset", "sill")

_EVERYDAY = {
    "mks": {
        "area_load": "kgf/m²",
        "line_load": "kgf/m",
        "unit_weight": "kgf/m³",
        "moment": "kgf·m",
    },
    "si": {
        "area_load": "kPa",
        "line_load": "kN/m",
        "unit_weight": "kN/m³",
        "moment": "kN·m",
        "force": "kN",
    },
}


def everyday_unit(field: Field, units: str) -> str:
    """Metres for a plan, and kgf/m² or kPa for a load. The field's usual values tell which."""
    greatest = field.plausible[-1] if field.plausible else ""
    if field.type == "length" and (greatest.endswith(" m") or field.name in IN_PLAN):
        return "m"
    kind = "area_load" if field.type == "stress" and greatest.endswith("/m2") else field.type
    return _EVERYDAY[units].get(kind) or unit_of(field.type, units)
