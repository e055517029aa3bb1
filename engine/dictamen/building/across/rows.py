"""Each wall's `across`: a row for each of its stretches and the load cases that bend it."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, Any

from dictamen.base.text import format_number, tr
from dictamen.building.across import pressures, stretches
from dictamen.building.across.free_tops import free_tops
from dictamen.building.across.overhangs import overhang_moments
from dictamen.building.across.stretches import BentStretch
from dictamen.building.across.workings import Loading, account_of
from dictamen.building.analysis import Analysis
from dictamen.building.combinations import GRAVITY, LoadCase, design_forces, greatest_factor
from dictamen.building.lateral.out_of_plane import gaps_beside, takes_moment_across
from dictamen.building.model import Record, Wall

if TYPE_CHECKING:
    from dictamen.building.completion import Completion

_REINFORCED = ("confined", "reinforced")


@dataclass(frozen=True, slots=True)
class _Actions:
    """What acts across the walls of one building."""

    wind: Record
    seismic: pressures.SeismicFactor
    gaps: dict[Wall, float]
    combinations: list[list[tuple[LoadCase, list[float]]]]
    """The cases of each combination and action, with P_u on every wall."""
    wind_in_loads: bool
    """The code checks the wind on a held wall through its `loads`."""


def add_across(done: "Completion", analysis: Analysis) -> None:
    """Fills in `across` on each wall of confined or internally reinforced masonry."""
    building, actions = analysis.building, _actions(done, analysis)
    if greatest_factor(done.data, "E") and "across" not in done.data["seismic"]:
        done.data["derived"]["across"] = actions.seismic.value
        done.accounts.add_field(done.data, "derived.across", actions.seismic.how)
    free, overhangs = free_tops(building), overhang_moments(analysis)
    for wall in building.walls:
        record = done.data["walls"][wall.row]
        modality = record["system"] if wall.structural else record.get("reinforcement")
        if modality not in _REINFORCED:
            continue
        ties, own_free = building.ties[wall.row], free.get(wall, ())
        tie_count = 2 + record.get("inner_tie_columns", 0)
        if ties:
            tie_count = min(tie_count, len(ties))
        supports = (record.get("support"), record.get("derived", {}).get("support"))
        bent = [stretches.whole(wall, tie_count, free_top="free_top" in supports)]
        bent += stretches.parts(wall, ties, own_free, overhangs.get(wall, ()), building.centimetre)
        bent = [stretches.with_overhangs(own, overhangs.get(wall, ())) for own in bent]
        rows = []
        for stretch in bent:
            for loading in _loadings(stretch, record, actions):
                rows.append(_row(stretch, loading, building.centimetre))
                done.accounts.add_record(rows[-1], partial(account_of, analysis, stretch, loading))
        if rows:
            record.setdefault("derived", {})["across"] = rows
        if wall in overhangs and "normal_forces" not in record:
            record["normal_forces"] = True
            how = tr("No slab runs on behind its overhang")
            done.accounts.add_field(record, "normal_forces", how)


def _actions(done: "Completion", analysis: Analysis) -> _Actions:
    groups: dict[Any, list[tuple[LoadCase, list[float]]]] = defaultdict(list)
    for case in done.cases:
        combination = (tuple(case.gravity.items()), case.factor, case.is_wind)
        groups[combination].append((case, design_forces(analysis, case)[:, 1].tolist()))
    return _Actions(
        done.data.get("wind", {}),
        pressures.seismic_factor(analysis),
        gaps_beside(analysis.building),
        list(groups.values()),
        takes_moment_across(done.code, done.filed.units),
    )


def _loadings(stretch: BentStretch, record: Record, actions: _Actions) -> Iterator[Loading]:
    """The cases that may govern: of each combination, those of least and greatest axial load."""
    wall, found = stretch.wall, []
    for cases in actions.combinations:
        case = cases[0][0]
        pressure, width = _pressure(stretch, record, case, actions)
        if not pressure and not stretch.overhang:
            continue
        share = stretch.section.length / wall.length
        if not wall.structural:
            axial_loads = [(case, 0.0)]
        elif stretch.free:
            axial_loads = [(case, case.gravity["D"] * wall.weight * share)]
        else:
            ranked = sorted(cases, key=lambda own: own[1][wall.row])
            axial_loads = [(own, p_u[wall.row] * share) for own, p_u in (ranked[0], ranked[-1])]
        seismic = None if case.is_wind else actions.seismic
        found += [Loading(own, pressure, width, p_u, seismic) for own, p_u in axial_loads]
    yield from _governing(found) if not stretch.overhang else found


def _governing(loadings: Sequence[Loading]) -> list[Loading]:
    """Under one pressure, only the least and the greatest axial load can govern."""
    alike: dict[tuple[float, float], list[Loading]] = defaultdict(list)
    for loading in loadings:
        alike[loading.pressure, loading.width].append(loading)
    found = []
    for group in alike.values():
        least = min(group, key=lambda own: own.axial)
        greatest = max(group, key=lambda own: own.axial)
        found += [least] if greatest.axial == least.axial else [least, greatest]
    return found


def _pressure(
    stretch: BentStretch, record: Record, case: LoadCase, actions: _Actions
) -> tuple[float, float]:
    """The design pressure of a case, and the width of wall that it acts on."""
    wall = stretch.wall
    width = stretch.section.length if stretch.overhang else stretch.end - stretch.start
    if not case.is_wind:
        return case.factor * actions.seismic.value * pressures.weight_per_area(wall), width
    outdoors = record.get("outdoors", False)
    if wall.structural and not outdoors:
        return 0.0, width
    if wall.structural and stretch.kind == "held":
        if actions.wind_in_loads and record.get("derived", {}).get("own_loads"):
            return 0.0, width
        width += actions.gaps.get(wall, 0.0)
    both_faces = outdoors and stretch.kind == "free"
    return case.factor * pressures.wind_pressure(actions.wind, both_faces=both_faces), width


def _row(stretch: BentStretch, loading: Loading, centimetre: float) -> dict[str, Any]:
    wall, case, free = stretch.wall, loading.case, stretch.free
    name = case.name
    if free or not wall.structural:
        name = name.removesuffix("+").removesuffix("x").strip()
    if (stretch.start, stretch.end) != (0.0, wall.length) or stretch.overhang:
        ends = (
            format_number(round(at / centimetre / 100, 2)) for at in (stretch.start, stretch.end)
        )
        name = f"{'–'.join(ends)} m, {name}"
    row = {
        "id": name,
        "kind": stretch.kind,
        "pressure": loading.pressure,
        "width": loading.width,
        "height": wall.height,
        "length": stretch.section.net,
        "tie_columns": stretch.section.tie_columns,
        "Pu": loading.axial,
    }
    if stretch.overhang:
        factors = [case.gravity.get(action, 0.0) for action in GRAVITY]
        row["overhang_moment"] = float(stretch.overhang.moments @ factors)
    if free:
        row["cantilever"] = free.cantilever
    if free and free.span:
        row |= {"beam_span": free.span, "beam_height": free.beam_height}
    return row
