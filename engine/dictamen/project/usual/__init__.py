"""The office's usual values: what it takes for a house until the drawings say otherwise."""

from dictamen.project.usual.places import (
    Place,
    UsualValues,
    usual_places,
    with_usual_values,
)
from dictamen.project.usual.store import load_usual, usual_opening_sizes

__all__ = [
    "Place",
    "UsualValues",
    "load_usual",
    "usual_opening_sizes",
    "usual_places",
    "with_usual_values",
]
