"""How each value of a row of a wall's `across` came about."""

from dataclasses import dataclass

from dictamen.base.text import EMPTY, Text, format_number, tr
from dictamen.building.accounts import Account
from dictamen.building.across.pressures import SeismicFactor, weight_per_area
from dictamen.building.across.stretches import BentStretch
from dictamen.building.analysis import Analysis
from dictamen.building.combinations import GRAVITY, LoadCase
from dictamen.building.force_workings import ACTION_NAMES, ForceWorkings, sum_of
from dictamen.building.load_workings import own_weight
from dictamen.building.piers.workings import DesignWorkings
from dictamen.project.derived import Working

_SAID = {
    "width": tr("The stretch's length; under wind, with half of each gap beside it"),
    "height": tr("The wall's clear height"),
    "length": tr("Up to halfway to the next tie column on each side, less the openings"),
    "tie_columns": tr(
        "Those in the stretch and those that bound it, with half of one that is shared"
    ),
    "cantilever": tr("The wall's height, and that of what stands on it with no slab to hold it"),
    "beam_span": tr("Between the slabs or cross walls that hold its ends"),
    "beam_height": tr("Half of the wall below it and of that above, or all of a parapet"),
    "kind": tr("From the plan"),
}


@dataclass(frozen=True, slots=True)
class Loading:
    """A load case on a stretch: a design `pressure` over a `width`, and a design `axial` load."""

    case: LoadCase
    pressure: float
    width: float
    axial: float
    seismic: SeismicFactor | None
    """None under wind."""
    is_typed: bool = False
    """The pressure is the wall's own `wind_pressure`."""


def account_of(analysis: Analysis, stretch: BentStretch, loading: Loading, name: str) -> Account:
    """The account of one field of the row."""
    forces = ForceWorkings(analysis)
    if name == "pressure":
        return _of_pressure(forces, stretch, loading)
    if name == "Pu":
        return _of_axial_load(forces, stretch, loading)
    if name == "overhang_moment":
        return _of_overhang(stretch, loading.case)
    return _SAID.get(name, EMPTY), ()


def _of_pressure(forces: ForceWorkings, stretch: BentStretch, loading: Loading) -> Account:
    factor = loading.case.factor
    if not loading.pressure:
        return tr("Neither wind nor earthquake acts across it in this case"), ()
    if loading.is_typed:
        return tr("The design pressure that the project gives this wall"), ()
    if loading.seismic is None:
        wind = forces.per_area(loading.pressure / factor)
        return tr("{factor} × {wind} of wind").format(factor=format_number(factor), wind=wind), ()
    how = tr("{factor} × {share} × {weight} of wall").format(
        factor=format_number(factor),
        share=format_number(loading.seismic.value),
        weight=forces.per_area(weight_per_area(stretch.wall)),
    )
    label = tr("Earthquake across the plane, over the weight")
    return how, [Working(label, loading.seismic.value, how=loading.seismic.how)]


def _of_axial_load(forces: ForceWorkings, stretch: BentStretch, loading: Loading) -> Account:
    wall = stretch.wall
    if not wall.structural:
        return tr("A wall that bears no load cannot count on compression"), ()
    share = stretch.share
    if stretch.free:
        factor = loading.case.gravity["D"] * share
        weight = own_weight(forces.analysis.building, forces.analysis.project.data, wall)
        return Text.same(sum_of([(factor, wall.weight)])), [weight]
    how, parts = DesignWorkings(forces.analysis).of_wall(wall, loading.case, "Pu")
    if share < 1:
        how = how.map(lambda terms: f"{format_number(share)} × ({terms})")
    return how, parts


def _of_overhang(stretch: BentStretch, case: LoadCase) -> Account:
    assert stretch.overhang is not None
    moments = dict(zip(GRAVITY, stretch.overhang.moments.tolist(), strict=True))
    label = tr("Moment of the overhang, {action}")
    how = tr("Each load on it times its distance from the wall's axis, out to {reach}").format(
        reach=format_number(stretch.overhang.reach)
    )
    parts = [
        Working(label.format(action=ACTION_NAMES[action]), moments[action], "moment", how)
        for action in case.gravity
    ]
    return Text.same(sum_of((by, moments[action]) for action, by in case.gravity.items())), parts
