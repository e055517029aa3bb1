"""Each wall's `across`: a row for each of its stretches and the load cases that bend it."""

from collections import defaultdict
from collections.abc import Iterator, Sequence, Set
from dataclasses import dataclass
from functools import partial
from typing import Any

from dictamen.base.records import Record
from dictamen.base.text import format_number, tr
from dictamen.building.across import pressures, stretches
from dictamen.building.across.free_tops import free_tops
from dictamen.building.across.overhangs import overhang_moments
from dictamen.building.across.stretches import BentStretch
from dictamen.building.across.workings import Loading, account_of
from dictamen.building.analysis import Analysis
from dictamen.building.combinations import GRAVITY, LoadCase, greatest_factor
from dictamen.building.completed import Completion
from dictamen.building.lateral.out_of_plane import gaps_beside, takes_moment_across
from dictamen.building.model import Wall
from dictamen.building.piers.design import design_forces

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
    filed_walls: Sequence[Record]


def add_across(done: Completion, analysis: Analysis) -> None:
    """Fills in `across` on each wall of confined or internally reinforced masonry."""
    building, actions = analysis.building, _actions(done, analysis)
    _add_assumed_factor(done, analysis)
    free, overhangs = free_tops(analysis), overhang_moments(analysis)
    halved = stretches.shared_ends(building)
    for wall in building.walls:
        record = done.data["walls"][wall.row]
        modality = record["system"] if wall.structural else record.get("reinforcement")
        if modality not in _REINFORCED:
            continue
        ties, own_halved = building.ties[wall.row], halved.get(wall, set())
        own_free, own_overhangs = free.get(wall, ()), overhangs.get(wall, ())
        bent = [_whole(wall, record, ties, own_halved)]
        bent += stretches.parts(
            wall, ties, own_halved, own_free, own_overhangs, building.centimetre
        )
        bent = [stretches.with_overhangs(own, own_overhangs) for own in bent]
        if not actions.wind_in_loads:
            piers = [analysis.layout.piers[at] for at in analysis.layout.of_wall.get(wall, ())]
            bent += stretches.mullions(piers, ties)
        rows = []
        for stretch in bent:
            for loading in _loadings(stretch, record, actions):
                rows.append(_row(stretch, loading, building.centimetre))
                done.accounts.add_record(rows[-1], partial(account_of, analysis, stretch, loading))
        if rows:
            record.setdefault("derived", {})["across"] = rows
        if wall.structural and not own_overhangs and _declares_other_forces(record):
            record.setdefault("derived", {})["unknown_across"] = True
        if own_overhangs and "normal_forces" not in record:
            record["normal_forces"] = True
            how = tr("No slab runs on behind its overhang")
            done.accounts.add_field(record, "normal_forces", how)


def _add_assumed_factor(done: Completion, analysis: Analysis) -> None:
    """Notes our earthquake across the walls, for the reviewer, unless the project's is as great."""
    assumed = pressures.top_floor_factor(analysis)
    if greatest_factor(done.data, "E") and done.data["seismic"].get("across", -1) < assumed.value:
        done.data["derived"]["across"] = assumed.value
        done.accounts.add_field(done.data, "derived.across", assumed.how)


def _whole(wall: Wall, record: Record, ties: Sequence[float], halved: Set[int]) -> BentStretch:
    tie_count = 2 + record.get("inner_tie_columns", 0)
    if ties:
        tie_count = min(tie_count, len(ties))
    supports = (record.get("support"), record.get("derived", {}).get("support"))
    return stretches.whole(wall, tie_count - len(halved) / 2, free_top="free_top" in supports)


def _declares_other_forces(record: Record) -> bool:
    """Whether a wall says that forces act across it, and has neither a pressure nor a moment."""
    has_moment = any(load.get("Mu_out") for load in record.get("loads", ()))
    return bool(record.get("normal_forces")) and not (has_moment or record.get("wind_pressure"))


def _actions(done: Completion, analysis: Analysis) -> _Actions:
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
        done.filed.data["walls"],
    )


def _loadings(stretch: BentStretch, record: Record, actions: _Actions) -> Iterator[Loading]:
    """The cases that may govern: of each combination, those of least and greatest axial load."""
    wall, share, found = stretch.wall, stretch.share, []
    for cases in actions.combinations:
        case = cases[0][0]
        pressure, width = _pressure(stretch, record, case, actions)
        typed_pressure = _typed_pressure(stretch, case, actions)
        is_typed = typed_pressure > pressure
        pressure = max(pressure, typed_pressure)
        if not pressure and not stretch.overhang:
            continue
        if not wall.structural:
            axial_loads = [(case, 0.0)]
        elif stretch.free:
            axial_loads = [(case, case.gravity["D"] * wall.weight * share)]
        else:
            ranked = sorted(cases, key=lambda own: own[1][wall.row])
            axial_loads = [(own, p_u[wall.row] * share) for own, p_u in (ranked[0], ranked[-1])]
        seismic = None if case.is_wind else actions.seismic
        found += [Loading(own, pressure, width, p_u, seismic, is_typed) for own, p_u in axial_loads]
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
    if stretch.is_mullion and not case.is_wind:
        return 0.0, width
    if not case.is_wind:
        return case.factor * actions.seismic.value * pressures.weight_per_area(wall), width
    outdoors = record.get("outdoors", False)
    if wall.structural and not outdoors:
        return 0.0, width
    if _wind_is_in_loads(stretch, actions):
        return 0.0, width
    if wall.structural and stretch.kind == "held" and not stretch.is_mullion:
        width += actions.gaps.get(wall, 0.0)
    both_faces = outdoors and stretch.kind == "free"
    return case.factor * pressures.wind_pressure(actions.wind, both_faces=both_faces), width


def _wind_is_in_loads(stretch: BentStretch, actions: _Actions) -> bool:
    """Whether the load cases that Dictamen gives the wall already have this stretch's wind."""
    wall = stretch.wall
    has_own_loads = wall.structural and not actions.filed_walls[wall.row].get("loads")
    return actions.wind_in_loads and has_own_loads and stretch.kind == "held"


def _typed_pressure(stretch: BentStretch, case: LoadCase, actions: _Actions) -> float:
    """The wall's own `wind_pressure`, in the cases of wind or, if there are none, of gravity."""
    pressure = float(actions.filed_walls[stretch.wall.row].get("wind_pressure", 0.0))
    if case.is_wind:
        return 0.0 if _wind_is_in_loads(stretch, actions) else pressure
    has_wind = any(cases[0][0].is_wind for cases in actions.combinations)
    return 0.0 if has_wind or case.lateral else pressure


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
