"""The take-down: the tributary areas in plan, and what each wall carries."""

from collections.abc import Iterator, Sequence

import shapely

from dictamen.base.text import Text, tr
from dictamen.building.model import Wall
from dictamen.building.takedown import ACTIONS
from dictamen.building.tributary import Tributary
from dictamen.document.model import Block, Figure, Gallery, Heading, Paragraph
from dictamen.document.style import PAGE_WIDTH
from dictamen.report.sections.analysis.tables import STOREY, WALL, Tables
from dictamen.report.sections.analysis.tributary_plan import TributaryPlan

_SMALL_PLAN = 16
"""Plans of up to this many walls stand two abreast."""
_METHOD = tr(
    "Loads go down by tributary areas (NTCM 3.2.2.2), shown in m². Broken lines are beams and "
    "lintels, which pass their load to their supports."
)
_COLUMNS = tr(
    "A wall's dead load D is the sum of its slab, its own weight, and what it receives from beams, "
    "lintels and the walls above. L is the greatest live load and Li the instantaneous one."
)
_APPLIED = tr(
    "A point or line load goes to the member that it lies on, or by the lever rule to the "
    "supports of the slab. The table gives its total, which a wall counts among what it receives."
)
_SLOPED = tr(
    "The loads of a sloped slab are per area in plan. Each wall rises to it, and weighs its gable."
)
_DETAILED = tr(
    "A wall's own weight includes its tie columns and bond beam. A lintel weighs the masonry over "
    "its gap."
)
_OTHER_WALLS = tr("These walls carry no slab. Each loads what it stands on with its weight.")
_UPLIFT = tr("U is the wind's uplift on the roof.")


def vertical_loads(tables: Tables) -> Iterator[Block]:
    building, forces = tables.building, tables.analysis.forces
    yield Heading(2, tr("Vertical loads"), "vertical-loads")
    yield Paragraph(_METHOD)
    yield from _plans(tables)
    yield tables.table(
        (STOREY, tr("Slab")),
        ((tr("Area"), "area"), *((action, "pressure") for action in ACTIONS[:3])),
        (
            (
                (tables.storey(slab.storey), slab.id),
                (slab.shape.area, slab.dead, slab.live, slab.live_instant),
            )
            for slab in building.slabs
            if slab.storey in tables.storeys
        ),
    )
    if any(slab.pitch for slab in building.slabs):
        yield Paragraph(_SLOPED)
    yield from _applied_loads(tables)
    yield from _other_walls(tables)
    actions = [action for action in ACTIONS if action in forces]
    notes = [_COLUMNS]
    if building.detailed_weights:
        notes.append(_DETAILED)
    if "U" in actions:
        notes.append(_UPLIFT)
    yield Paragraph(Text.join(" ", notes))
    parts = tr("Slab"), tr("Own"), tr("Received")
    yield tables.table(
        (STOREY, WALL),
        ((tr("Area"), "area"), *((title, "force") for title in (*parts, *actions))),
        (
            (tables.name(wall), (*_dead(tables, wall), *_totals(tables, wall, actions)))
            for wall in tables.walls
        ),
    )


def _applied_loads(tables: Tables) -> Iterator[Block]:
    loads = [load for load in tables.building.applied_loads if load.storey in tables.storeys]
    if not loads:
        return
    yield Paragraph(_APPLIED)
    places = (("x", "length"), ("y", "length"), (tr("Length", context="in plan"), "length"))
    yield tables.table(
        (STOREY, tr("Load")),
        (*places, *((action, "force") for action in ACTIONS[:3])),
        (
            (
                (tables.storey(load.storey), load.id),
                (*load.centre, load.length, load.dead, load.live, load.live_instant),
            )
            for load in loads
        ),
    )


def _other_walls(tables: Tables) -> Iterator[Block]:
    """Parapets and partitions, by the storey whose slab they stand on."""
    walls = [
        wall
        for wall in tables.building.walls
        if not wall.structural and wall.storey - 1 in tables.storeys
    ]
    if not walls:
        return
    yield Paragraph(_OTHER_WALLS)
    yield tables.table(
        (tr("On the slab over"), WALL),
        ((tr("Length", context="in plan"), "length"), (tr("Height"), "length"), ("D", "force")),
        (
            ((tables.storey(wall.storey - 1), wall.id), (wall.length, wall.height, wall.weight))
            for wall in sorted(walls, key=lambda wall: wall.storey)
        ),
    )


def _totals(tables: Tables, wall: Wall, actions: Sequence[str]) -> list[float]:
    """Each action at a wall's base by tributary areas. Compression is positive."""
    totals = dict(zip(ACTIONS, tables.analysis.takedown.total(wall).tolist(), strict=True))
    totals["U"] = -totals["U"]
    return [totals[action] for action in actions]


def _dead(tables: Tables, wall: Wall) -> tuple[float, float, float, float]:
    """A wall's tributary area, and its dead load from that, from itself and from the rest."""
    takedown = tables.analysis.takedown
    regions = [load.source for load in takedown.loads[wall] if isinstance(load.source, Tributary)]
    slab = sum(region.area * region.slab.dead for region in regions)
    received = takedown.total(wall)[0] - slab - wall.weight
    return sum(region.area for region in regions), slab, wall.weight, received


def _plans(tables: Tables) -> Iterator[Block]:
    building, takedown = tables.building, tables.analysis.takedown
    abreast = len(tables.storeys) > 1 and len(tables.walls) <= _SMALL_PLAN * len(tables.storeys)
    members = (*building.beams, *building.lintels, *tables.walls)
    bounds = shapely.total_bounds([slab.shape for slab in building.slabs]).tolist()
    figures = [
        Figure(
            TributaryPlan(
                [part for part in takedown.tributaries if part.slab.storey == storey],
                [member for member in members if member.storey == storey],
                bounds,
                tables.measures["area"].size,
                (PAGE_WIDTH // 2, 380) if abreast else (PAGE_WIDTH, 380),
                [load for load in building.applied_loads if load.storey == storey],
            ),
            tr("Slab over storey {s}").format(s=tables.storey(storey)),
        )
        for storey in tables.storeys
    ]
    yield from [Gallery(figures, 2)] if abreast else figures
