"""A building's analysis, in the terminal."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from rich.console import RenderableType
from rich.text import Text as Styled

from dictamen.base.text import Text, format_number, tr
from dictamen.base.units import unit_of
from dictamen.evaluate.dataset import Where
from dictamen.report.movement import plain_table

if TYPE_CHECKING:
    from dictamen.building.analysis import Analysis

_MOST_WALLS = 200
_MODELS = {
    "finite_elements": tr("Model: finite elements (NTCM B.2.1)."),
    "wide_column": tr("Model: wide columns (NTCM B.1)."),
}
_STOREY = tr("Storey")
_STOREY_COLUMNS = {
    "weight": tr("Weight above"),
    "shear_x": tr("Earthquake x"),
    "shear_y": tr("Earthquake y"),
    "drift_x": tr("Drift x"),
    "drift_y": tr("Drift y"),
    "wind_shear_x": tr("Wind x"),
    "wind_shear_y": tr("Wind y"),
}


def forces_view(analysis: "Analysis", lang: str) -> Iterator[RenderableType]:
    told, units = analysis.to_dict(), analysis.project.units
    yield Styled(f"{analysis.project.name} · {analysis.code.id}", "bold")
    yield Styled(
        tr(
            "Unfactored forces in {force} and moments in {moment}, "
            "at the foot of each wall or pier.\n"
        ).format(force=unit_of("force", units), moment=unit_of("moment", units))(lang)
    )
    names = [name for name in _STOREY_COLUMNS if told["storeys"][0].get(name)]
    rows = [
        [storey["id"], *(format_number(storey[name], 2) for name in names)]
        for storey in told["storeys"]
    ]
    yield plain_table([_STOREY, *map(_STOREY_COLUMNS.__getitem__, names)], rows, lang, len(rows))
    yield ""
    yield _walls(analysis, lang)
    key = tr(
        "D: dead load. L: live load. E: earthquake and W: wind, along the axis that gives the wall "
        "most shear, without accidental torsion. --json gives every action."
    )
    yield Styled(f"\n{key(lang)}", "dim")
    yield Styled(_MODELS[analysis.model](lang))
    if analysis.lateral and "Ex" in analysis.forces:
        x, y = (format_number(period, 2) for period in analysis.lateral.period)
        period = tr("Period: {x} s along x, {y} s along y.")
        yield Styled(period.format(x=x, y=y)(lang))
    for finding in analysis.findings:
        yield Styled(f"{finding.as_reason(lang)}.", "yellow")


def _walls(analysis: "Analysis", lang: str) -> RenderableType:
    forces = analysis.cuts.foot
    lateral = [action for action in "EW" if f"{action}x" in forces]
    heads = ["P, D", "P, L", *(f"{force}, {action}" for action in lateral for force in "VM")]
    rows = []
    for at, pier in enumerate(analysis.layout.piers):
        wall, name = pier.wall, pier.wall.id
        if not pier.is_whole_wall:
            name = Where(element=wall.id, stretch=(pier.start, pier.end)).label or name
        numbers = [forces[action][at, 0] for action in ("D", "L")]
        for action in lateral:
            both = (abs(forces[action + axis][at, 1:]) for axis in "xy")
            numbers += max(map(tuple, both))
        rows.append([wall.record["storey"], name, *(f"{number:,.0f}" for number in numbers)])
    table = plain_table([_STOREY, tr("Wall"), *map(Text.same, heads)], rows, lang, _MOST_WALLS)
    for column in table.columns[2:]:
        column.justify = "right"
    return table
