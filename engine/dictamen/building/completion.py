"""A project with what its building gives. A typed value wins, and ours is kept beside it."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any, cast

import numpy as np

from dictamen.base.errors import InputError
from dictamen.base.progress import doing
from dictamen.base.records import MutableRecord, Record
from dictamen.base.text import tr
from dictamen.building import assumptions, members, values
from dictamen.building.analysis import Analysis
from dictamen.building.combinations import (
    combination_faults,
    greatest_factor,
    load_cases,
)
from dictamen.building.completed import Completion
from dictamen.building.cracking import left_uncracked
from dictamen.building.faults import placed, stop_at
from dictamen.building.joined_openings import joined_sizes
from dictamen.building.lateral import gaps_beside, moment_across, takes_moment_across
from dictamen.building.lateral.analysis import WideColumnLateral
from dictamen.building.model import Wall
from dictamen.building.own_axes import in_own_axes, restore_places, skew_of
from dictamen.building.panels import add_panels
from dictamen.building.piers.design import FORCES, design_forces
from dictamen.building.piers.listing import (
    add_piers,
    add_typed_piers,
    is_copied,
    with_own_loads,
)
from dictamen.building.plan_values import add_facade_gaps, add_true_heights
from dictamen.building.read import centimetre_in
from dictamen.building.solve import take_loads_down, with_lateral
from dictamen.building.storey_sizes import add_storey_sizes, reads_storey_sizes
from dictamen.building.surroundings import surroundings
from dictamen.building.ties import placed_ties
from dictamen.building.walls_on_beams import add_walls_on_beams
from dictamen.building.whole_house import add_whole_house
from dictamen.packs.model import Pack
from dictamen.project.model import Derived, Project

if TYPE_CHECKING:
    from dictamen.building.membranes.analysis import MembraneLateral

DERIVED = "derived"
"""The group of fields that only the engine fills in."""


def _begun(project: Project, pack: Pack) -> Completion:
    data = dict(project.data)
    for name in data.keys() & {"walls", "storeys"}:
        data[name] = list(map(dict, data[name]))
    return Completion(project, pack, data)


def with_ties(project: Project, pack: Pack) -> Project:
    """Only the tie columns, which the walls' sections need."""
    done = _begun(project, pack)
    _add_ties(done)
    return replace(project, data=done.data, derived=Derived(project, lambda record, path: None))


def complete(project: Project, pack: Pack) -> Completion:
    """A plan that is skew to x and y is analysed along its own axes.

    One with faults is analysed as it was given, so that they are told at their true places.
    """
    if skew := skew_of(project.data):
        done = _completed(replace(project, data=in_own_axes(project.data, skew)), pack)
        if not done.faults and done.analysis and not done.analysis.findings:
            restore_places(done.data, project.data)
            done.filed, done.data[DERIVED]["own_axes"] = project, skew
            return done
    return _completed(project, pack)


def _completed(project: Project, pack: Pack) -> Completion:
    done = _begun(project, pack)
    try:
        _add_ties(done)
        if done.data.get("slabs"):
            _analyse(done)
    except InputError as error:
        done.faults += error.problems
    if reads_storey_sizes(pack, project.units):
        add_storey_sizes(done.data, done.analysis.building if done.analysis else None)
    if not done.own_loads:
        add_typed_piers(done)
    done.faults = list(placed(project, dict.fromkeys(done.faults)))
    return done


def _fill(record: dict[str, Any], found: MutableRecord, kept: Record) -> None:
    """`kept` are the fields of the record's `derived`, which rules hold the typed ones against."""
    for name, value in found.items():
        if name in record and name in kept:
            record.setdefault(DERIVED, {})[name] = value
        record.setdefault(name, value)


def _kept(done: Completion, element: str) -> Record:
    return done.filed.fields.elements[element].worked_out[DERIVED].fields


def _add_ties(done: Completion) -> None:
    data, kept = done.data, _kept(done, "wall")
    stop_at(members.past_limits(data, centimetre_in(done.filed.units)))
    done.ties = placed_ties(data, centimetre_in(done.filed.units))
    depths = {tie["id"]: tie.get("depth") for tie in data.get("ties", ())}
    for row, wall in enumerate(data.get("walls", ())):
        own = done.ties.get(row)
        _fill(wall, values.of_ties(wall, own, depths.get(wall.get("tie_column"))), kept)
        if own:
            bare = {"bare_ends": len(own.bare_ends), "bare_junctions": len(own.bare_junctions)}
            wall.setdefault(DERIVED, {}).update(bare, least_tie_spacing=own.least_spacing)
        if own and wall.get("openings"):
            wall["openings"] = [
                opening if jambs is None else {**opening, DERIVED: {"bare_jambs": len(jambs)}}
                for opening, jambs in zip(wall["openings"], own.bare_jambs, strict=True)
            ]
        if len(wall.get("openings", ())) > 1:
            _join_openings(wall, centimetre_in(done.filed.units))


def _join_openings(wall: dict[str, Any], centimetre: float) -> None:
    wall["openings"] = openings = list(wall["openings"])
    for position, size in joined_sizes(wall, centimetre).items():
        found = openings[position].get(DERIVED, {}) | {"joined_size": size}
        openings[position] = {**openings[position], DERIVED: found}


def _analyse(done: Completion) -> None:
    project = replace(done.filed, data=done.data)
    done.faults += combination_faults(done.data)
    doing(tr("Reading the plan"))
    done.analysis = take_loads_down(project, done.code)
    doing(tr("Earthquake and wind"))
    try:
        done.analysis = with_lateral(done.analysis)
    except InputError as error:
        done.faults += error.problems
    doing(tr("Combining the loads"))
    add_true_heights(done, done.analysis.building)
    _add_geometry(done, done.analysis)
    add_facade_gaps(done, done.analysis.building)
    if not done.faults:
        _add_loads(done, done.analysis)
        add_whole_house(done, done.analysis)
        add_walls_on_beams(done, done.analysis)
        add_piers(done, done.analysis)
        add_panels(done, done.analysis)


def _add_geometry(done: Completion, analysis: Analysis) -> None:
    data, building = done.data, analysis.building
    data[DERIVED] = {name: len(getattr(building, name)) for name in ("lintels", "posts", "beams")}
    for group, found in values.of_project(analysis).items():
        data[DERIVED] |= {name: found[name] for name in found.keys() & data.get(group, {}).keys()}
        data[group] = found | data.get(group, {})
    for storey, found in zip(building.storeys, values.of_storeys(analysis), strict=True):
        _fill(data["storeys"][storey.row], found, _kept(done, "storey"))
    done.around = dict(surroundings(building, analysis.takedown))
    kept = _kept(done, "wall")
    for wall, support in values.supports(analysis, done.around).items():
        record, beside = data["walls"][wall.row], done.around[wall]
        found = {"outdoors": beside.outdoors, "direction": values.direction_of(wall)}
        if wall.structural or not beside.covered or "support" not in record:
            found["support"] = support
        if beside.spans[0]:
            spans = {"short_span": beside.spans[0], "long_span": beside.spans[1]}
            record.setdefault(DERIVED, {}).update(spans)
        _fill(record, found, kept)


def _add_loads(done: Completion, analysis: Analysis) -> None:
    data, kept = done.data, _kept(done, "wall")
    done.cases = cases = load_cases(analysis)
    forces = np.stack([design_forces(analysis, case) for case in cases], axis=1)
    ratios = values.live_to_dead(analysis).tolist()
    factor = greatest_factor(data, "W")
    bends = bool(factor) and takes_moment_across(done.code, done.filed.units)
    done.gaps = gaps_beside(analysis.building) if bends else {}
    for wall, table in zip(analysis.building.walls, forces.tolist(), strict=True):
        record = data["walls"][wall.row]
        if factor:
            pressure = factor * data["wind"]["wall_pressure"] if record["outdoors"] else 0.0
            _fill(record, {"wind_pressure": pressure}, kept)
        if not wall.structural:
            continue
        _fill(record, {"live_to_dead": ratios[wall.row]}, kept)
        done.own_loads[wall.row] = loads = [
            {"case": case.name, "P": p, "Pu": p_u, "Vu": v_u, "Mu": m_u}
            for case, (p, p_u, v_u, m_u) in zip(cases, table, strict=True)
        ]
        if bends and record["wind_pressure"]:
            free_top = record["support"] == "free_top"
            gaps = done.gaps.get(wall, 0.0)
            moment = moment_across(wall, record["wind_pressure"], free_top=free_top, gaps=gaps)
            for case, load in zip(cases, loads, strict=True):
                load["Mu_out"] = moment * case.factor / factor if case.is_wind else 0.0
        if record.get("loads"):
            record.setdefault(DERIVED, {}).update(_peaks(table))
            if is_copied(record["loads"], loads):
                record[DERIVED]["own_loads"] = True
        else:
            record.update(with_own_loads(record, loads))
            record.setdefault(DERIVED, {})["own_loads"] = True
    typed = {wall["storey"] for wall in done.filed.data["walls"] if wall.get("loads")}
    totals = values.storey_totals(analysis, cases, forces) if typed else ()
    for storey, found in zip(analysis.building.storeys, totals, strict=False):
        if storey.id in typed:
            data["storeys"][storey.row].setdefault(DERIVED, {}).update(found)
    untyped = [not done.filed.data["walls"][row].get("loads") for row in done.own_loads]
    data[DERIVED]["own_forces"] = all(untyped)
    data[DERIVED]["model"] = analysis.model
    if any(untyped) or "analysis" in data:
        data["analysis"] = {"model": "wide_column"} | data.get("analysis", {})
    if all(untyped):
        _add_model(done, analysis)
    _add_assumptions(done, analysis, any(untyped) or _has_copied_loads(done))


def _has_copied_loads(done: Completion) -> bool:
    """Loads that `analyse -o` wrote are typed, and rest on the analysis all the same."""
    walls = done.filed.data["walls"]
    return any(is_copied(walls[row]["loads"], ours) for row, ours in done.own_loads.items())


def _note(done: Completion, name: str, found: Mapping[Wall, Any]) -> None:
    for wall, value in found.items():
        done.data["walls"][wall.row].setdefault(DERIVED, {})[name] = value


def _add_model(done: Completion, analysis: Analysis) -> None:
    """Describes Dictamen's model as a designer's would be, for the code's limits on it."""
    described, lateral = done.data["analysis"], analysis.lateral
    described["model"] = analysis.model
    done.data[DERIVED]["own_model"] = True
    if isinstance(lateral, WideColumnLateral):
        described.setdefault("axes_at_centroid", True)
        _add_sections(done, lateral)
    else:
        described["element_aspect"] = cast("MembraneLateral", lateral).model.aspect


def _add_sections(done: Completion, lateral: WideColumnLateral) -> None:
    """The tie columns that the model counts, so that the code's rules give the sections used."""
    walls, ends = lateral.piers.walls, lateral.sections.end_ties.tolist()
    piers = Counter(walls)
    whole = {wall: own for wall, own in zip(walls, ends, strict=True) if piers[wall] == 1}
    _note(done, "end_ties", {wall: sum(own) for wall, own in whole.items()})
    _note(done, "tie_imbalance", {wall: abs(own[1] - own[0]) for wall, own in whole.items()})


def _add_assumptions(done: Completion, analysis: Analysis, own_loads: bool) -> None:
    assert analysis.lateral is not None
    building = analysis.building
    own_drifts = "Ex" in analysis.forces and any(
        not done.filed.data["storeys"][storey.row].keys() >= {"drift_x", "drift_y"}
        for storey in building.storeys
    )
    done.data[DERIVED] |= {
        "relied_on": own_loads,
        "turn": assumptions.plan_turn(building),
        "lifted_slabs": assumptions.lifted_slabs(analysis),
        "light_combinations": assumptions.has_light_combinations(done.data),
    }
    _note(done, "overhang", assumptions.overhangs(analysis))
    _note(done, "lintel_span", assumptions.lintel_spans(building))
    if own_loads or own_drifts:
        walls = left_uncracked(analysis, done.cases)
        _note(done, "in_tension", dict.fromkeys(walls, True))


def _peaks(table: Sequence[Sequence[float]]) -> MutableRecord:
    service, *factored = zip(*table, strict=True)
    return {"P": min(service), **dict(zip(FORCES[1:], map(max, factored), strict=True))}
