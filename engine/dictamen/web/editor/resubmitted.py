"""What the drawing of a resubmission takes from the case's last project."""

from collections.abc import Sequence

from dictamen.project.model import Project
from dictamen.project.save import as_typed
from dictamen.web.editor.drafts import Document

_WORDS = ("name", "permit")
_WHOLE = ("masonry", "ties", "seismic", "wind", "floors", "preset", "combinations", "office")
_OF_THE_BUILDING = ("use", "group", "dwellings", "design_life", "exposure", "long_walls")
_OF_A_WALL = ("system", "height", "masonry", "tie_column", "bond_beam", "finish")
_OF_A_SLAB = ("spans", "thickness", "dead", "preset", "live", "live_instant")


def _shared(rows: Sequence[Document], names: Sequence[str]) -> Document:
    """The values that all the rows give alike."""
    first = rows[0] if rows else {}
    given = (name for name in names if name in first)
    return {name: first[name] for name in given if all(r.get(name) == first[name] for r in rows)}


def _on(project: Document, listed: str, storey: Document) -> list[Document]:
    return [row for row in project.get(listed, ()) if row.get("storey") == storey["id"]]


def _from_the_ground(project: Document) -> list[Document]:
    return sorted(project.get("storeys", ()), key=lambda storey: storey.get("level", 0))


def carry_over(document: Document, last: Project) -> bool:
    """Fills what an import leaves empty, in place. Returns whether it took more than the names.

    Walls and slabs take only what all those of their storey had alike, and nothing once the
    number of storeys has changed.
    """
    earlier = as_typed(last)
    document |= {name: earlier[name] for name in _WORDS if name in earlier}
    if last.units != document["units"] or "masonry" in document:
        return False
    document |= {name: earlier[name] for name in _WHOLE if name in earlier.keys() - document.keys()}
    for group, names in (("building", _OF_THE_BUILDING), ("analysis", ("concrete_modulus",))):
        if shared := _shared([earlier.get(group, {})], names):
            document[group] = shared | document.get(group, {})
    now, before = _from_the_ground(document), _from_the_ground(earlier)
    for storey, old in zip(now, before, strict=True) if len(now) == len(before) else ():
        old_walls = [wall for wall in _on(earlier, "walls", old) if not wall.get("on_slab_above")]
        for rows, shared in (
            ([storey], _shared([old], ("height",))),
            (_on(document, "walls", storey), _shared(old_walls, _OF_A_WALL)),
            (_on(document, "slabs", storey), _shared(_on(earlier, "slabs", old), _OF_A_SLAB)),
        ):
            for row in rows:
                row |= shared | row
    return True
