"""Formulas and values as people type them in a form."""

import re
from contextlib import suppress
from typing import Any

from dictamen.base.errors import InputError, Problem
from dictamen.base.text import tr
from dictamen.base.words import tidy

_SIGNS = str.maketrans({"≤": "<=", "≥": ">=", "×": "*", "·": "*", "−": "-", "²": "2", "³": "3"})
_NUMBER = re.compile(r"-?\d{1,15}(\.\d{1,15})?", re.ASCII)


def typed_formula(text: str) -> Any:
    """As a rule file has it. People write `≤`, `×`, `x^2` and `kg/cm²`."""
    formula = " ".join(tidy(text).translate(_SIGNS).replace("^-1", "\0").split())
    formula = re.sub(r"\bkg\b", "kgf", formula).replace("^", "**").replace("\0", "^-1")
    if comma := re.search(r"\d+,\d+", formula):
        # Inside Min(…) it would pass for two arguments.
        cause = tr("'{n}' has a comma.").format(n=comma[0])
        remedy = tr(
            "Write decimals with a point, no mark for thousands, and a space after a list's comma."
        )
        raise InputError(Problem(cause, remedy))
    if _NUMBER.fullmatch(formula):
        return float(formula) if "." in formula else int(formula)
    return {"true": True, "false": False}.get(formula, formula)


def typed_values(text: str) -> dict[str, Any]:
    """`t = 12 cm; L = 3 m`."""
    found = {}
    for pair in filter(str.strip, re.split(r";|,\s", text)):
        with suppress(ValueError):
            name, value = pair.split("=")
            found[name.strip()] = typed_formula(value)
            continue
        cause = tr("Cannot use '{w}'.").format(w=pair.strip())
        remedy = tr("Write it as t = 12 cm; L = 3 m.")
        raise InputError(Problem(cause, remedy))
    return found
