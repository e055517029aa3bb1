"""The panels between the tie columns of each pier, for a code whose tests had one panel."""

from itertools import pairwise

from dictamen.base.text import format_number, tr
from dictamen.building import sizes
from dictamen.building.analysis import Analysis
from dictamen.building.blanks import is_read
from dictamen.building.completed import Completion
from dictamen.building.model import Wall


def add_panels(done: Completion, analysis: Analysis) -> None:
    """Fills in `derived.panels` and `total_height` on each wall and pier under our own forces."""
    if not is_read(done, "derived.panels"):
        return
    building = analysis.building
    walls = {(wall.record["storey"], wall.id): wall for wall in building.walls}
    end_tie = (sizes.UNSEATED + sizes.ROUNDING) * building.centimetre
    for record in done.data["walls"]:
        derived = record.get("derived", {})
        if record["system"] != "confined" or not derived.get("own_loads"):
            continue
        wall: Wall = walls[record["storey"], record["id"]]
        start, end = derived.get("pier_start", 0.0), derived.get("pier_end", wall.length)
        inner = [at for at in building.ties[wall.row] if start + end_tie < at < end - end_tie]
        limits = [start, *inner, end]
        derived["panels"] = [{"length": high - low} for low, high in pairwise(limits)]
        for panel, ends in zip(derived["panels"], pairwise(limits), strict=True):
            low, high = map(format_number, ends)
            how = tr("From {a} to {b} along the wall").format(a=low, b=high)
            done.accounts.add_field(panel, "length", how)
        if "total_height" not in record:
            record["total_height"] = record["height"]
            how = tr("Its clear height, as its greatest shear acts no higher")
            done.accounts.add_field(record, "total_height", how)
