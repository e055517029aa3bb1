"""What a house's plan gives besides the forces in the plane of its bearing walls."""

from dictamen.building.across.rows import add_across
from dictamen.building.analysis import Analysis
from dictamen.building.bearing import add_bearings
from dictamen.building.blanks import add_concrete_modulus, add_non_structural
from dictamen.building.completed import Completion
from dictamen.building.irregularity import add_irregularity


def add_whole_house(done: Completion, analysis: Analysis) -> None:
    """Runs after the walls have their load cases, and before they are divided into piers."""
    add_concrete_modulus(done, analysis)
    add_non_structural(done, analysis)
    add_bearings(done, analysis)
    add_across(done, analysis)
    add_irregularity(done, analysis)
