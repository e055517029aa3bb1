"""The declared fields as the editor's forms need them, in one language and in everyday units."""

import re
from typing import Any

from dictamen.base.units import KINDS, scale
from dictamen.fields import PRESET, Field
from dictamen.project.everyday import IN_PLAN, everyday_unit
from dictamen.project.normalise import normalise_group

_SLAB = ("spans", "thickness", "dead", "preset", "live", "live_instant")
_CONFINEMENT = ("tie_column", "bond_beam")
_PARAPET = ("thickness", "height", "masonry", "reinforcement", *_CONFINEMENT, "tie_column_spacing")

MAIN = {
    "walls": (
        "id",
        "system",
        "thickness",
        "height",
        "masonry",
        "tie_column",
        "bond_beam",
        "finish",
    ),
    "openings": ("id", "offset", "width", "height", "sill", "framed"),
    "slabs": ("id", *_SLAB),
    "beams": ("id", "width", "depth"),
    "placed_ties": ("id", "x", "y"),
    "storeys": ("id", "height", "level"),
    "axes": ("id",),
    "point_loads": ("id", "x", "y", "dead", "live"),
    "line_loads": ("id", "dead", "live"),
    "parapet": (*_PARAPET, "finish"),
    "railing": (*_PARAPET, "finish"),
    "pitch": ("slope", "raised", *_SLAB),
}
"""The fields that a form shows first: for each list that is drawn, and for a tool with its own."""

_EXAMPLES = {"bars": "4#3", "stirrups": "#2@15", "mix": "1:0.25:3"}
_UNIT_REMINDER = re.compile(r"\s*(Write it with its unit|Escríbal[oa] con su unidad).*")


def _presets(owner: Field, units: str, lang: str) -> dict[str, Any]:
    offered = owner.fields[PRESET].presets if PRESET in owner.fields else {}
    return {
        key: {
            "source": preset.source(lang),
            "values": normalise_group(owner, dict(preset.values), units),
        }
        for key, preset in offered.items()
    }


def described(field: Field, units: str, lang: str) -> dict[str, Any]:
    """`size` is that of the box's unit, in the project's own."""
    unit = everyday_unit(field, units)
    quantity = field.type in KINDS
    group = field.type in ("object", "list")
    entries = {
        "name": field.name,
        "type": field.type,
        "label": field.label(lang),
        "symbol": quantity and len(field.name) <= 2 and field.name not in IN_PLAN and field.name,
        "singular": group and (field.singular or field.label)(lang),
        # The box shows its unit.
        "help": _UNIT_REMINDER.sub("", field.help(lang)),
        "core": field.core or field.name == PRESET,
        "key": field.key,
        "to": field.to,
        "unit": unit,
        "size": float(scale(unit, field.type, units))
        if quantity
        else field.type == "integer" and 1,
        "example": _EXAMPLES.get(field.type),
        "choices": [(key, label(lang)) for key, label in field.choices.items()],
        "presets": _presets(field, units, lang),
        "fields": group and [described(inner, units, lang) for inner in field.fields.values()],
    }
    return {name: value for name, value in entries.items() if value}
