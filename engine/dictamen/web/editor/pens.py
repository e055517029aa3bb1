"""What each tool draws first. The panel shows it, for the person to change before drawing."""

from dictamen.base.units import in_system
from dictamen.fields import PRESET
from dictamen.web.editor.drafts import Document

_DWELLING = "dwelling"
_OPENINGS = {"door_height": "2.1", "window_height": "1.2", "window_sill": "0.9"}


def _materials(project: Document, usual_wall: Document) -> Document:
    """The office's usual ones if the project lists them, and else the first that it does."""
    masonry, ties = ([row.get("id") for row in project.get(n, ())] for n in ("masonry", "ties"))
    named = {}
    for role, listed, fallback in (
        ("masonry", masonry, masonry[:1]),
        ("tie_column", ties, ties[:1]),
        ("bond_beam", ties, ties[-1:]),
    ):
        if usual_wall.get(role) in listed:
            named[role] = usual_wall[role]
        elif fallback:
            named[role] = fallback[0]
    return named


def first_pens(project: Document, usual: Document, units: str) -> dict[str, Document]:
    """By tool. `usual` are the office's values, in the project's units."""

    def metres(number: str) -> float:
        return in_system(number, "m", units)

    usual_wall = usual.get("wall", {})
    materials = _materials(project, usual_wall)
    wall = {"system": "confined", "thickness": metres("0.15"), "height": metres("2.5")}
    wall |= {n: usual_wall[n] for n in (*wall, "finish") if n in usual_wall} | materials
    sizes = {name: metres(size) for name, size in _OPENINGS.items()} | usual.get("openings", {})
    parapet = wall | {"height": metres("0.9"), "reinforcement": "confined"}
    return {
        "wall": wall,
        "garden": wall | {"height": metres("2")},
        "parapet": parapet,
        "railing": parapet,
        "door": {"width": metres("0.9"), "height": sizes["door_height"], "sill": 0},
        "window": {
            "width": metres("1.2"),
            "height": sizes["window_height"],
            "sill": sizes["window_sill"],
        },
        "beam": usual.get("beam", {}),
        "pitch": {"slope": 0.25},
        "tank": {"dead": in_system("1200", "kgf", units)},
        "load": {"dead": in_system("100", "kgf/m", units)},
    }


def floor_live_loads(usual: Document) -> Document:
    """The office's for a floor, or else the preset of a dwelling."""
    names = (PRESET, "live", "live_instant")
    own = {name: value for name, value in usual.get("floor", {}).items() if name in names}
    return own or {PRESET: _DWELLING}
