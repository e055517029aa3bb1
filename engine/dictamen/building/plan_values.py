"""What a plan says of each wall: its true height, and the gaps in the facade beside it."""

from dictamen.base.text import format_number, tr
from dictamen.building.completed import Completion
from dictamen.building.model import Building


def add_true_heights(done: Completion, building: Building) -> None:
    """A wall with a gable is checked with its greatest height."""
    for wall in (wall for wall in building.walls if wall.gable):
        record = done.data["walls"][wall.row]
        record["height"] = wall.height
        how = tr("{eave}, and {rise} more to the top of its gable or to the sloped slab").format(
            eave=format_number(wall.eave_height), rise=format_number(wall.height - wall.eave_height)
        )
        done.accounts.add_field(record, "height", how)


def add_facade_gaps(done: Completion, building: Building) -> None:
    """The widest gap with no beam beside each wall, where all its jambs face the outdoors."""
    for lintel in building.lintels:
        if all(wall in done.around and done.around[wall].outdoors for wall in lintel.jambs):
            for wall in lintel.jambs:
                derived = done.data["walls"][wall.row].setdefault("derived", {})
                derived["facade_gap"] = max(derived.get("facade_gap", 0.0), lintel.length)
