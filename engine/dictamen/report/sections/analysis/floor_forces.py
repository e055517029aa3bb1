"""The forces of earthquake and wind on each floor."""

from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import ArrayLike

from dictamen.base.text import format_number, tr
from dictamen.building.lateral import Lateral
from dictamen.building.lateral.frame import Floats
from dictamen.document.model import Block, Heading, Inline, Paragraph, Table
from dictamen.report.sections.analysis.tables import STOREY, Tables

_WEIGHTS = tr(
    "The weight W of the floor over each storey has half of the walls below it and half of those "
    "above, and acts at its centre of mass."
)
_STATIC = tr(
    "The base shear is {c} × {weight} = {shear} in each direction. Each floor takes a force F in "
    "proportion to W times its elevation h. The accidental torsion T is F times the share e of "
    "the plan's width b across the force."
)
_WIND = tr(
    "A pressure of {pressure} acts on the projected area A of each floor: half of the facade "
    "below it, half of that above, and its parapets."
)
_ACROSS = tr("Exterior walls also take {pressure} across their plane.")


def by_storey(tables: Tables, columns: Sequence[tuple[Inline, str]], values: Floats) -> Table:
    """From the top down, as shears add up."""
    rows = [((tables.storey(number),), row) for number, row in enumerate(values.tolist())]
    return tables.table((STOREY,), columns, reversed(rows))


def seismic_forces(tables: Tables, lateral: Lateral) -> Iterator[Block]:
    if "Ex" not in lateral.loads:
        return
    plan, building, seismic = lateral.plan, tables.building, tables.analysis.project.data["seismic"]
    yield Heading(2, tr("Earthquake"), "earthquake")
    yield Paragraph(_WEIGHTS)
    parts: tuple[Inline, ...] = tr("Slabs"), "Li", tr("Beams"), tr("Walls"), "W"
    weights: list[tuple[float, ...]] = [
        (floor.slabs, floor.live, floor.beams, floor.walls_below + floor.walls_above, floor.weight)
        for floor in building.floors
    ]
    if building.applied_loads:
        parts = (*parts[:-1], tr("Other loads"), "W")
        weights = [
            (*own[:-1], floor.applied, own[-1])
            for own, floor in zip(weights, building.floors, strict=True)
        ]
    columns = [*((title, "force") for title in parts), ("x", "length"), ("y", "length")]
    yield by_storey(tables, columns, np.column_stack([weights, plan.centres]))
    force = tables.measures["force"].with_unit
    yield Paragraph(
        _STATIC.format(
            c=format_number(seismic["coefficient"]),
            weight=force(plan.weights.sum()),
            shear=force(lateral.storeys[0].shear_x),
        )
    )
    usual = seismic.get("eccentricity")
    widths = plan.high - plan.low
    values: dict[tuple[Inline, str], ArrayLike] = {
        ("h", "length"): plan.elevations,
        ("W·h", "moment"): plan.weights * plan.elevations,
        ("F", "force"): lateral.loads["Ex"][:, 0],
        (tr("Shear"), "force"): [storey.shear_x for storey in lateral.storeys],
        ("e", "percent"): [storey.record.get("eccentricity", usual) for storey in building.storeys],
        ("b, Fx", "length"): widths[:, 1],
        ("T, Fx", "moment"): lateral.loads["Tx"][:, 2],
        ("b, Fy", "length"): widths[:, 0],
        ("T, Fy", "moment"): lateral.loads["Ty"][:, 2],
    }
    yield by_storey(tables, list(values), np.array(list(values.values())).T)


def wind_forces(tables: Tables, lateral: Lateral) -> Iterator[Block]:
    wind = tables.analysis.project.data.get("wind", {})
    if not wind.get("pressure"):
        return
    pressure = tables.measures["pressure"].with_unit
    across = wind.get("wall_pressure")
    yield Heading(2, tr("Wind"), "wind")
    facade = _WIND.format(pressure=pressure(wind["pressure"]))
    yield Paragraph((facade, " ", _ACROSS.format(pressure=pressure(across)) if across else ""))
    columns: list[tuple[Inline, str]] = []
    values: list[Floats] = []
    for number, axis in enumerate("xy"):
        forces = lateral.loads[f"W{axis}"][:, number]
        shear = tr("Shear, {axis}").format(axis=axis)
        columns += [(f"A, {axis}", "area"), (f"F, {axis}", "force"), (shear, "force")]
        values += [forces / wind["pressure"], forces, forces[::-1].cumsum()[::-1]]
    yield by_storey(tables, columns, np.column_stack(values))
