"""A project from what was found in each storey's plan."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely

from dictamen.base.errors import InputError, Problem
from dictamen.base.records import MutableRecord
from dictamen.base.text import format_number, tr
from dictamen.importers.drawing.members import Opening, StoreyPlan, Wall, axes_of
from dictamen.importers.drawing.model import UNITS, Drawing, lengths, stacked
from dictamen.importers.drawing.openings import UsualOpenings
from dictamen.importers.drawing.rooms import Enclosure, enclosure, slab_rows, stair_wells
from dictamen.importers.drawing.walls import FoundWalls
from dictamen.importers.naming import wall_names
from dictamen.importers.outcome import (
    PENDING,
    Account,
    ImportedBuilding,
    centimetres,
    new_project,
    of_storey,
    tell,
    tell_what_is_lacking,
)
from dictamen.project.axes import ENDS

_USUAL = UsualOpenings()


@dataclass(frozen=True, slots=True)
class DrawnStorey:
    """`offset`, in the drawing's units, is added to its coordinates to stack it on the others."""

    name: str
    found: FoundWalls
    offset: tuple[float, float] = (0, 0)

    @property
    def plan(self) -> StoreyPlan:
        return self.found.plan

    @property
    def shift(self) -> Any:
        """The offset in metres."""
        return np.multiply(self.offset, UNITS[self.found.units])

    def moved(self, shape: Any) -> Any:
        return shapely.transform(shape, lambda points: points + self.shift)

    def fields(self, names: Sequence[str], coordinates: Sequence[float]) -> MutableRecord:
        """Coordinates of its plan, x and y by turns, as the project has them."""
        moved = np.reshape(coordinates, (-1, 2)) + self.shift
        return dict(zip(names, map(centimetres, moved.ravel()), strict=True))


def project_from_drawing(
    drawing: Drawing,
    storeys: Sequence[DrawnStorey],
    account: Account | None = None,
    usual: UsualOpenings = _USUAL,
) -> ImportedBuilding:
    """A project of these storeys, from the lowest up. `account` has what the caller guessed."""
    account = account or Account()
    if drawing.sheet and drawing.sheet.scale is None:
        cause = tr("The scale of the PDF has not been confirmed.")
        raise InputError(Problem(cause, tr("State it, as in 1:50."), drawing.file))
    for storey in storeys:
        _require_walls(storey, drawing.file)
        _tell_of(storey, account)
    lists = {
        "storeys": list(_storeys(storeys)),
        "walls": list(_walls(storeys, usual, account)),
        "placed_ties": list(_columns(storeys)),
        "beams": list(_beams(storeys, account)),
        "slabs": list(_slabs(storeys, account)),
        "axes": list(_grid(storeys, account)),
    }
    _tell_of_the_drawing(drawing, account)
    return account.close(new_project(drawing.file, **lists))


def _require_walls(storey: DrawnStorey, file: str) -> None:
    if not storey.plan.walls:
        cause = tr("No wall was found for storey '{s}', reading the drawing in {u}.")
        remedy = tr(
            "A wall is two parallel lines, 7 to 50 cm apart. Check the layers, region and units."
        )
        raise InputError(Problem(cause.format(s=storey.name, u=storey.found.units), remedy, file))


def _storeys(storeys: Sequence[DrawnStorey]) -> Iterator[MutableRecord]:
    for level, storey in enumerate(storeys, 1):
        x, y = map(centimetres, -storey.shift)
        drawing = {"units": storey.found.units, "x": x, "y": y}
        yield {"id": storey.name, "level": level, "drawing": drawing}


def _reading_order(wall: Wall) -> tuple[bool, float, float]:
    """Walls along x from the bottom up, and then those along y from left to right."""
    x1, y1, x2, y2 = wall.ends
    if abs(y2 - y1) > abs(x2 - x1):
        return True, round(x1, 2), round(y1, 2)
    return False, round(y1, 2), round(x1, 2)


def _walls(
    storeys: Sequence[DrawnStorey], usual: UsualOpenings, account: Account
) -> Iterator[MutableRecord]:
    ordered = [sorted(storey.plan.walls, key=_reading_order) for storey in storeys]
    axes = [
        axes_of(walls) + np.tile(it.shift, 2) for it, walls in zip(storeys, ordered, strict=True)
    ]
    untagged = tr(
        "Openings with no tag: a door is {d} m high, and a window {w} m over a sill of {s} m"
    ).format(
        d=format_number(usual.door_height),
        w=format_number(usual.window_height),
        s=format_number(usual.window_sill),
    )
    for storey, walls, names in zip(storeys, ordered, wall_names(axes), strict=True):
        for wall, name in zip(walls, names, strict=True):
            row = {"id": name, "storey": storey.name, **storey.fields(ENDS, wall.ends)}
            row |= {"thickness": centimetres(wall.thickness), "guess": PENDING}
            # Rounding the ends must not leave an opening past them.
            length = np.floor(10 * np.hypot(row["x2"] - row["x1"], row["y2"] - row["y1"])) / 10
            for number, opening in enumerate(wall.openings, 1):
                offset = max(centimetres(opening.start - wall.start), 0)
                width = min(centimetres(opening.end - opening.start), round(length - offset, 1))
                placed = {"id": f"A{number}", "offset": offset, "width": float(width)}
                row.setdefault("openings", []).append(placed | _elevation(opening, usual))
            if any("guess" in opening for opening in row.get("openings", ())):
                tell(account.guessed, untagged, of_storey(name, storey.name))
            yield row


def _elevation(opening: Opening, usual: UsualOpenings) -> MutableRecord:
    """An opening's sill and height: those of its tag, and else the usual ones, as a guess."""
    if opening.kind == "door":
        sill, height = 0.0, opening.height or usual.door_height
        is_tagged = opening.height is not None
    else:
        height = opening.height or usual.window_height
        under_the_usual_head = max(usual.window_sill + usual.window_height - height, 0)
        sill = under_the_usual_head if opening.sill is None else opening.sill
        is_tagged = opening.sill is not None
    row: MutableRecord = {"sill": centimetres(sill), "height": centimetres(height)}
    return row if is_tagged else row | {"guess": PENDING}


def _columns(storeys: Sequence[DrawnStorey]) -> Iterator[MutableRecord]:
    for storey in storeys:
        for letter, centres in (("K", storey.plan.tie_columns), ("C", storey.plan.posts)):
            places = sorted(tuple(storey.fields("xy", centre).values()) for centre in centres)
            for number, (x, y) in enumerate(places, 1):
                name = f"{letter}{number}"
                yield {"id": name, "storey": storey.name, "x": x, "y": y, "guess": PENDING}


def _beams(storeys: Sequence[DrawnStorey], account: Account) -> Iterator[MutableRecord]:
    supposed = tr("A lintel over each doorway that ends at a nib or a post")
    for storey in storeys:
        for number, beam in enumerate(storey.plan.beams, 1):
            row = {"id": f"T{number}", "storey": storey.name, **storey.fields(ENDS, beam.ends)}
            sizes = {"width": beam.width, "depth": beam.depth}
            row |= {name: centimetres(size) for name, size in sizes.items() if size}
            if beam.is_lintel:
                tell(account.guessed, supposed, of_storey(row["id"], storey.name))
            yield row | {"guess": PENDING}


def _enclosure(plan: StoreyPlan) -> Enclosure:
    beams = np.reshape([beam.ends for beam in plan.beams], (-1, 4))
    windows = [
        wall.point((opening.start + opening.end) / 2)
        for wall in plan.walls
        for opening in wall.openings
        if opening.kind == "window"
    ]
    members = stacked((axes_of(plan.walls), beams))
    return enclosure(members, np.reshape(windows, (-1, 2)), plan.labels, plan.glazing)


def _slabs(storeys: Sequence[DrawnStorey], account: Account) -> Iterator[MutableRecord]:
    """A storey's slab covers its own rooms, and is the floor of those above, less their stairs."""
    enclosures = [_enclosure(storey.plan) for storey in storeys]
    roofs = [storey.moved(it.roofed) for storey, it in zip(storeys, enclosures, strict=True)]
    proposed = tr("Slabs over the rooms that the walls enclose, with no eaves or balconies")
    patios = tr("Spaces taken for patios, and left with no slab")
    wells = tr("Stair wells, cut in the slab round the treads")
    for level, storey in enumerate(storeys):
        shape = shapely.union_all(roofs[level : level + 2])
        for patio in map(storey.moved, enclosures[level].patios):
            if not shape.contains(patio.representative_point()):
                tell(account.guessed, patios, _placed(patio, storey))
        for above in storeys[level + 1 : level + 2]:
            flights = [it.moved(flight) for it in (storey, above) for flight in it.plan.flights]
            flights = [flight for flight in flights if roofs[level + 1].contains(flight.centroid)]
            walls = axes_of(storey.plan.walls) + np.tile(storey.shift, 2)
            for well in stair_wells(flights, walls, shape):
                shape = shape.difference(well)
                tell(account.guessed, wells, _placed(well, storey))
        rows = list(slab_rows(shape, storey.name))
        for row in rows:
            tell(account.guessed, proposed, of_storey(row["id"], storey.name))
        if not rows:
            tell(account.left_out, tr("Slabs, where the walls enclose no room"), storey.name)
        yield from rows


def _placed(shape: Any, storey: DrawnStorey) -> str:
    point = shape.representative_point()
    return of_storey(f"{shape.area:.1f} m² @ {point.x:.1f} m; {point.y:.1f} m", storey.name)


def _grid(storeys: Sequence[DrawnStorey], account: Account) -> Iterator[MutableRecord]:
    """Each axis as the lowest storey that has it draws it."""
    rows: dict[str, MutableRecord] = {}
    for storey in storeys:
        for axis in storey.plan.grid:
            rows.setdefault(axis.name, {"id": axis.name, **storey.fields(ENDS, axis.ends)})
    if rows:
        tell(account.read, tr("Grid axes"), *rows)
    yield from rows.values()


def _tell_of(storey: DrawnStorey, account: Account) -> None:
    found, plan, name = storey.found, storey.plan, storey.name
    sizes = {round(wall.thickness * 200) for wall in plan.walls}
    read = tr("Storey {s}: {n:,} walls, {l} m in all, {t} cm thick").format(
        s=name,
        n=len(plan.walls),
        l=format_number(sum(wall.length for wall in plan.walls), 4),
        t=", ".join(format_number(size / 2) for size in sorted(sizes)),
    )
    tell(account.read, read)
    kinds = Counter(opening.kind for wall in plan.walls for opening in wall.openings)
    counts = tr(
        "Storey {s}: {l} m of solid wall. Doors: {d}. Windows: {w}. Tie columns: {k}. Posts: {p}. "
        "Beams: {b}"
    ).format(
        s=name,
        l=format_number(sum(wall.solid_length for wall in plan.walls), 4),
        d=kinds["door"],
        w=kinds["window"],
        k=len(plan.tie_columns),
        p=len(plan.posts),
        b=len(plan.beams),
    )
    tell(account.read, counts)
    if not kinds:
        solid = tr(
            "No door or window was recognised, so every wall counts as solid. Add the openings "
            "before you confirm the walls of"
        )
        tell(account.warnings, solid, name)
    for mark in plan.unexplained_marks:
        missed = tr("Marks of doors or windows beside a wall in which no opening was found")
        tell(account.warnings, missed, of_storey(mark, name))
    if plan.treads_among_walls:
        treads = tr("Storey {s}: {n} lines on the walls' layers that are the treads of a stair")
        tell(account.left_out, treads.format(s=name, n=plan.treads_among_walls))
    if found.paired_share < 0.995:
        unpaired = tr(
            "Storey {s}: {l} m of lines and curves that bound no wall, {p:.0%} of those chosen"
        )
        length = format_number(lengths(found.unpaired).sum() * UNITS[found.units], 3)
        tell(account.left_out, unpaired.format(s=name, l=length, p=1 - found.paired_share))


def _tell_of_the_drawing(drawing: Drawing, account: Account) -> None:
    tell(
        account.guessed, tr("Each thickness is as drawn, with any plaster. A bare gap ends a wall")
    )
    confirm = tr(
        "What was read from lines is marked as guessed. The project cannot pass until you have "
        "compared it with the drawing and confirmed it"
    )
    tell(account.warnings, confirm)
    if drawing.references:
        outside = tr(
            "External references, which are not opened. Bind them to the drawing to read them"
        )
        tell(account.left_out, outside, *drawing.references)
    for remarks, told in (
        (drawing.left_out, account.left_out),
        (drawing.warnings, account.warnings),
    ):
        for remark, things in remarks.items():
            tell(told, remark, *things)
    tell(account.left_out, tr("The storeys' heights, and the slabs' thicknesses and loads"))
    tell_what_is_lacking(account)
