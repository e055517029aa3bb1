"""How a member's own weight, and a point or line load, came about."""

from dictamen.base.records import Record
from dictamen.base.text import Text, format_number, tr
from dictamen.building import members, sizes
from dictamen.building.faults import coordinates
from dictamen.building.model import AppliedLoad, Beam, Building, Carrier, Lintel, Wall
from dictamen.project.derived import Working

_AMOUNTS = {"D": "dead", "L": "live", "Li": "live_instant"}


def _printed(building: Building) -> tuple[float, str]:
    """One metre in the project's unit of length, and its unit of force."""
    return 100 * building.centimetre, "kgf" if building.units == "mks" else "N"


def applied_load(building: Building, load: AppliedLoad, action: str) -> Working:
    """The whole of a point or line load, for `D`, `L` or `Li`."""
    metre, unit = _printed(building)
    amount = float(getattr(load, _AMOUNTS[action]))
    if not load.length:
        label = tr("Point load {id}, at {p}").format(id=load.id, p=coordinates(load.start))
        return Working(label, amount, "force")
    per_metre, metres = amount / load.length * metre, load.length / metre
    how = f"{format_number(per_metre)} {unit}/m × {format_number(metres)} m"
    return Working(tr("Line load {id}").format(id=load.id), amount, "force", Text.same(how))


def own_weight(building: Building, data: Record, member: Carrier) -> Working:
    """That of a wall, of a beam, or of the masonry over a gap."""
    metre, unit = _printed(building)
    label, density = tr("Own weight"), members.concrete_weight(data)
    if isinstance(member, Lintel):
        how = tr("{w} of masonry over a height of {h} m, and of bond beam, × {length} m").format(
            w=f"{format_number(member.weight / member.length * metre)} {unit}/m",
            h=format_number(sizes.DOOR_HEIGHT / 100),
            length=format_number(member.length / metre),
        )
        return Working(label, member.weight, "force", how)
    if isinstance(member, Beam):
        sides = (member.thickness, member.depth, member.length)
        volume = " × ".join(f"{format_number(side / metre)} m" for side in sides)
        product = f"{format_number(density * metre**3)} {unit}/m³ × {volume}"
        return Working(label, member.weight, "force", Text.same(product))
    assert isinstance(member, Wall)
    density = members.unit_weight(member.record, members.unit_weights(data), density)
    masonry = member.weight - member.tie_weight
    how = tr("({density} × {t} m + {finish} of finishes) × {face} m² of wall").format(
        density=f"{format_number(density * metre**3)} {unit}/m³",
        t=format_number(member.thickness / metre),
        finish=f"{format_number(member.record.get('finish', 0.0) * metre**2)} {unit}/m²",
        face=format_number(masonry / member.face_weight / metre**2),
    )
    if member.gable:
        gable = format_number(sum(part.area for part in member.gable) / metre**2)
        how = Text.join(", ", (how, tr("{area} m² of it in its gable").format(area=gable)))
    if not member.tie_weight:
        return Working(label, member.weight, "force", how)
    ties = tr("Tie columns and bond beam, less the masonry in their place")
    parts = [
        Working(tr("Masonry and finishes"), masonry, "force", how),
        Working(ties, member.tie_weight, "force"),
    ]
    return Working(label, member.weight, "force", parts=lambda: parts)
