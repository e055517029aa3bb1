"""Lists the piers in a completed project, after its walls, each with its own load cases."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from dictamen.base.records import MutableRecord, Record
from dictamen.building.analysis import Analysis
from dictamen.building.completed import Completion, ListedPier
from dictamen.building.lateral.counted import fit_to_count, with_piers_set_aside
from dictamen.building.lateral.moduli import model_value
from dictamen.building.lateral.openings import large_openings
from dictamen.building.lateral.roles import RoleValues, pack_for
from dictamen.building.model import Opening, Wall
from dictamen.building.piers.design import FORCES, pier_design
from dictamen.building.piers.layout import Pier, PierLayout, piers_of, voids_of
from dictamen.building.piers.records import pier_record, room_for_ties, tie_depth
from dictamen.building.piers.sharing import Share, as_analysed, by_stiffness, shared_loads
from dictamen.building.read import centimetre_in
from dictamen.building.ties import tie_places
from dictamen.building.walls_on_beams import cut_typed_walls
from dictamen.project.model import Project

_OF_MASONRY = ("confined", "reinforced", "unreinforced")
_COPIED = 1e-3
"""Typed forces this close to ours, in every case, were taken from ours."""


def is_copied(typed: Sequence[Record], ours: Sequence[Record]) -> bool:
    """Whether typed load cases are Dictamen's own, as `analyse -o` writes them."""
    if len(typed) != len(ours) or not any(load["Vu"] for load in ours):
        return False
    theirs, own = (
        [[load.get(name, np.nan) for name in FORCES] for load in s] for s in (typed, ours)
    )
    return bool(np.allclose(theirs, own, rtol=_COPIED))


def with_own_loads(record: Record, loads: list[MutableRecord]) -> MutableRecord:
    """The loads, and the height at which the greatest shear acts if that is over the wall."""
    greatest = max(loads, key=lambda load: load["Vu"])
    height = greatest["Mu"] / greatest["Vu"] if greatest["Vu"] else 0.0
    if height > record["height"] and "total_height" not in record:
        return {"loads": loads, "total_height": height}
    return {"loads": loads}


def add_piers(done: Completion, analysis: Analysis) -> None:
    """Appends a record for each pier of the walls that have an opening or a free stretch."""
    layout, ties = analysis.layout, analysis.building.ties
    forces = np.stack([pier_design(analysis, case).forces for case in done.cases], axis=1).tolist()
    for wall, positions in layout.of_wall.items():
        record, typed = (
            done.data["walls"][wall.row],
            done.filed.data["walls"][wall.row].get("loads"),
        )
        if typed and is_copied(typed, done.own_loads[wall.row]):
            typed = None
        piers = [layout.piers[at] for at in positions]
        if wall.system not in _OF_MASONRY:
            continue
        if not layout.is_split(wall):
            if "tie_column" in record and (
                short := room_for_ties(piers[0], tie_depth(record, done.data))
            ):
                record.setdefault("derived", {}).update(short)
            if not typed and not piers[0].counts:
                record.setdefault("derived", {})["set_aside"] = True
                done.data["derived"].setdefault("piers", 0)
            continue
        shares: Sequence[Share | None] = [None] * len(piers)
        if typed:
            shares = as_analysed(piers, positions, analysis.cuts) or _by_stiffness(done, piers)
        for pier, at, share in zip(piers, positions, shares, strict=True):
            own = [
                {"case": case.name, **dict(zip(FORCES, values, strict=True))}
                for case, values in zip(done.cases, forces[at], strict=True)
            ]
            for load, of_wall in zip(own, done.own_loads[wall.row], strict=True):
                load |= _across(pier, of_wall)
            _append(done, ListedPier(pier, at, own, share), layout, ties[wall.row])


def add_typed_piers(done: Completion) -> None:
    """With no analysis, the piers of each wall that has a designer's forces and placed openings."""
    walls = list(_pierced_walls(done.data))
    cut_typed_walls(done, walls)
    project, centimetre = replace(done.filed, data=done.data), centimetre_in(done.filed.units)
    large = {
        wall: openings
        for wall, openings in large_openings(walls, project, done.code).items()
        if all(opening.offset is not None for opening in openings)
    }
    voids = {wall: voids_of(wall, openings, centimetre) for wall, openings in large.items()}
    piers = [own for w in large for own in piers_of(w, voids[w], (0.0, w.length), centimetre)]
    if not piers:
        return
    layout = PierLayout(tuple(piers), large, voids)
    ties: list[Sequence[float]] = [()] * len(done.data["walls"])
    for wall, places in zip(large, tie_places(done.data, list(large), centimetre), strict=True):
        ties[wall.row] = places
    lengths = np.array([pier.length for pier in piers])
    layout = with_piers_set_aside(layout, fit_to_count(layout, ties, lengths, project, done.code))
    for wall, positions in layout.of_wall.items():
        for share in _by_stiffness(done, [layout.piers[at] for at in positions]):
            _append(done, ListedPier(share.pier, None, None, share), layout, ties[wall.row])


def _pierced_walls(data: Record) -> Iterator[Wall]:
    """The loaded bearing walls that have openings and all their sizes, each laid along x."""
    for row, record in enumerate(data.get("walls", ())):
        listed = record.get("openings", ())
        sized = record.keys() >= {"length", "thickness", "height"}
        sized &= all(opening.keys() >= {"width", "height"} for opening in listed)
        bearing = record.get("system") in _OF_MASONRY and not record.get("parapet")
        if listed and sized and bearing and record.get("loads"):
            openings = (
                Opening(o["width"], o["height"], o.get("offset"), o.get("sill")) for o in listed
            )
            yield Wall(
                id=record["id"],
                storey=0,
                start=(0.0, 0.0),
                end=(record["length"], 0.0),
                thickness=record["thickness"],
                weight=0.0,
                row=row,
                height=record["height"],
                system=record["system"],
                structural=True,
                openings=tuple(openings),
                record=record,
                resists=True,
            )


def _by_stiffness(done: Completion, piers: Sequence[Pier]) -> list[Share]:
    """A wall keeps its shear, so its piers all count where none would."""
    if not any(pier.counts for pier in piers):
        piers = [replace(pier, counts=True) for pier in piers]
    project, wall = replace(done.filed, data=done.data), piers[0].wall
    # The analysis's constants apply to a project with slabs.
    planned = replace(project, data={**done.data, "slabs": [{"id": ""}]})
    form_factor = float(model_value([wall], planned, done.code, "form_factor")[0])
    shear_ratio = _modulus(wall, project, done, "shear_modulus")
    shear_ratio /= _modulus(wall, project, done, "elastic_modulus")
    if np.isnan(shear_ratio):
        shear_ratio = float(model_value([wall], planned, done.code, "concrete_shear_ratio")[0])
    return by_stiffness(piers, shear_ratio, form_factor)


def _modulus(wall: Wall, project: Project, done: Completion, role: str) -> float:
    """NaN where the project's data give none."""
    code = pack_for(done.code, project.units, role)
    return float(RoleValues(project, code, [wall.record]).known(role)[0])


def _across(pier: Pier, load: Record) -> MutableRecord:
    """The pier's part of its wall's moment across the plane, which lowers its axial strength."""
    if "Mu_out" not in load:
        return {}
    return {"Mu_out": load["Mu_out"] * (pier.carries[1] - pier.carries[0]) / pier.wall.length}


def _append(
    done: Completion, listed: ListedPier, layout: PierLayout, ties: Sequence[float]
) -> None:
    pier = listed.share.pier if listed.share else listed.pier
    walls, filed = done.data["walls"], done.filed.data["walls"][pier.wall.row]
    record = pier_record(pier, layout, ties, done.data)
    if "total_height" not in filed:
        record.pop("total_height", None)
    if listed.share:
        shared = shared_loads(filed["loads"], listed.share)
        record["loads"] = [load | _across(pier, typed) for typed, _, load in shared]
        listed = replace(listed, typed=[(typed, sense) for typed, sense, _ in shared])
    else:
        assert listed.own_loads is not None
        record.pop("total_height", None)
        record |= with_own_loads(record, listed.own_loads)
        record["derived"]["own_loads"] = True
    if not pier.counts:
        record["derived"]["set_aside"] = True
    walls[pier.wall.row].setdefault("derived", {})["piers"] = len(layout.of_wall[pier.wall])
    done.piers[len(walls)] = listed
    walls.append(record)
    done.data.setdefault("derived", {})["piers"] = len(done.piers)
