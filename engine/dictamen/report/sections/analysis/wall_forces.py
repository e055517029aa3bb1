"""The lateral forces in the walls, and their balance."""

from collections.abc import Iterator

import numpy as np

from dictamen.base.text import EMPTY, format_number, tr
from dictamen.building.lateral import Lateral
from dictamen.building.model import Wall
from dictamen.building.takedown import ACTIONS
from dictamen.document.model import Block, Column, Heading, Inline, Paragraph, Table, joined
from dictamen.report.sections.analysis.tables import WALL, Tables

_FORCES = tr(
    "Each wall has a line for the force along x and one for that along y. V is positive towards "
    "the wall's second end, and its share is of the storey's shear."
)
_ENVELOPE = tr(
    "E is the earthquake and T its accidental torsion. A combination takes |E| + |T| of one line "
    "and {share} times that of the other."
)
_WIND = tr("W is the wind on the facades.")
_BALANCE = tr("Every storey is verified to balance in each case. These are the totals at the base.")
_NAMES = {
    "D": tr("Dead load"),
    "L": tr("Greatest live load"),
    "Li": tr("Instantaneous live load"),
    "U": tr("Uplift"),
    "E": tr("Earthquake along {axis}: {what}"),
    "T": tr("Earthquake along {axis}: accidental torsion"),
    "W": tr("Wind along {axis}: {what}"),
}


def wall_forces(tables: Tables, lateral: Lateral) -> Iterator[Block]:
    actions = [action for action in "ETW" if f"{action}x" in lateral.forces]
    other = tables.analysis.project.data.get("seismic", {}).get("orthogonal", 0)
    envelope = _ENVELOPE.format(share=format_number(other)) if "E" in actions else None
    yield Heading(2, tr("Lateral forces in the walls"), "shares")
    yield Paragraph(joined(" ", (_FORCES, envelope, _WIND if "W" in actions else None)))
    kinds = {"P": "force", "V": "force", "M": "moment"}
    columns: list[tuple[Inline, str]] = [(tr("Share"), "percent")]
    columns += [
        (f"{force} ({action})", kind) for action in actions for force, kind in kinds.items()
    ]

    def line(wall: Wall, axis: int) -> tuple[list[Inline], list[float]]:
        names = [action + "xy"[axis] for action in actions]
        forces = np.concatenate([lateral.forces[name][wall.row] for name in names]).tolist()
        shear = lateral.loads[names[0]][wall.storey :, axis].sum()
        share = forces[1] * wall.along[axis] / shear if shear else 0
        return ["" if axis else wall.id, "xy"[axis]], [share, *forces]

    for storey in tables.storeys:
        yield Heading(4, tr("Storey {s}").format(s=tables.storey(storey)))
        walls = [wall for wall in tables.walls if wall.storey == storey]
        table = tables.table((WALL, ""), columns, (line(w, axis) for w in walls for axis in (0, 1)))
        yield Table([table.columns[0], Column("", 0.3), *table.columns[2:]], table.rows)


def balance(tables: Tables) -> Iterator[Block]:
    analysis, takedown = tables.analysis, tables.analysis.takedown
    rows = [
        (_NAMES[action], "force", takedown.applied[number], takedown.grounded[number])
        for number, action in enumerate(ACTIONS)
        if action in analysis.forces
    ]
    if lateral := analysis.lateral:
        shear, overturning = tr("shear"), tr("overturning")
        for case, name in enumerate(lateral.loads):
            action, axis = name[0], "xy".index(name[1])
            parts = [(axis, "force", shear), (4 + axis, "moment", overturning)]
            for component, kind, what in [(2, "moment", EMPTY)] if action == "T" else parts:
                sides = (lateral.balance.applied, lateral.balance.resisted)
                applied, resisted = (side[0, component, case] for side in sides)
                rows.append(
                    (_NAMES[action].format(axis=name[1], what=what), kind, applied, resisted)
                )
    yield Heading(2, tr("Balance of forces"), "balance")
    yield Paragraph(_BALANCE)
    titles = tr("Applied"), tr("In the walls and posts")
    yield Table(
        [Column(tr("Action"), 2), *(Column(title, 1, "right") for title in titles)],
        [
            [name, *map(tables.measures[kind].with_unit, (applied, resisted))]
            for name, kind, applied, resisted in rows
        ],
    )
