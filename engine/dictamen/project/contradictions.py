"""Warnings for values that are each usual, and unlikely together."""

from collections.abc import Iterator, Sequence
from itertools import islice

from dictamen.base.errors import Problem
from dictamen.base.records import Record
from dictamen.base.text import format_number, tr
from dictamen.base.units import unit_of
from dictamen.fields import bundled_fields
from dictamen.project.plausible import SHOWN, by_kind, likely_slip, the_rest, usual_range

_SMALL_MOMENT = tr("{m} is unusually small beside a shear of {v} on a wall {h} high.")
_SMALL_CASE = tr("{p} is unusually small, as is the rest of this case: it may be in other units.")
_CROSSWISE = tr("The wall is counted along {d}, but at {a}° it lies nearer to the other axis.")
_CHECK_BOTH = tr("Check its direction and its angle.")
_STRONG_PRISMS = tr("The masonry is stronger than its units: {m} against {p}.")
_CHECK_REPORT = tr("Check both against the test report.")


def at_odds(project: Record, warned: Sequence[Problem]) -> Iterator[Problem]:
    """`warned` are the warnings on single values, which are not told twice."""
    walls = project.get("walls", ())
    kinds = [_crosswise(walls), _strong_prisms(project.get("masonry", ()))]
    if not any(warning.path[2::2] == ("loads", "Mu") for warning in warned):
        kinds.append(_small_moments(walls, project["units"]))
    if not any(warning.path[2::2] == ("loads", "Pu") for warning in warned):
        kinds.append(_small_cases(walls, project["units"]))
    for found in kinds:
        yield from islice(found, SHOWN)
        if first := next(found, None):
            yield the_rest(1 + sum(1 for _ in found), first.path)


def off_x(angle: float) -> float:
    """Degrees between a line and the x axis, from 0 to 90."""
    return abs((angle + 90) % 180 - 90)


def _crosswise(walls: Sequence[Record]) -> Iterator[Problem]:
    for number, wall in enumerate(walls):
        if "angle" in wall and "direction" in wall:
            off = off_x(wall["angle"])
            if off > 45 if wall["direction"] == "x" else off < 45:
                cause = _CROSSWISE.format(d=wall["direction"], a=format_number(wall["angle"]))
                yield Problem(cause, _CHECK_BOTH, path=("walls", number, "direction"))


def _strong_prisms(masonry: Sequence[Record]) -> Iterator[Problem]:
    """Only grout in the cells makes a prism stronger than its units."""
    for number, material in enumerate(masonry):
        if "fp" in material and "grout" not in material and material.get("fm", 0) > material["fp"]:
            cause = _STRONG_PRISMS.format(
                m=format_number(material["fm"]), p=format_number(material["fp"])
            )
            yield Problem(cause, _CHECK_REPORT, path=("masonry", number, "fm"))


def _small_cases(walls: Sequence[Record], system: str) -> Iterator[Problem]:
    """One force may be near zero. Several together are a row in tonnes among rows in kgf."""
    fields = bundled_fields().elements["wall"].fields["loads"].fields
    usual = {name: usual_range(fields[name], system) or (0, 0) for name in ("Pu", "P", "Mu")}
    least = usual["Pu"][0]
    for number, wall in enumerate(walls):
        for case, load in enumerate(wall.get("loads", ())):
            if 0 < abs(load.get("Pu", 0)) < least and any(
                0 < abs(load.get(name, 0)) < usual[name][0] for name in ("P", "Mu")
            ):
                shown = f"{format_number(load['Pu'])} {unit_of('force', system)}"
                remedy = likely_slip("force", load["Pu"], usual["Pu"], system)
                path = ("walls", number, "loads", case, "Pu")
                yield Problem(_SMALL_CASE.format(p=shown), remedy, path=path)


def _small_moments(walls: Sequence[Record], system: str) -> Iterator[Problem]:
    """A moment in too large a unit stays within any range. What gives it away is its shear."""

    def shown(value: float, kind: str) -> str:
        return f"{format_number(value)} {unit_of(kind, system)}"

    share = by_kind()["moment"]["least_arm"]
    for number, wall in enumerate(walls):
        case = _short_arm(wall.get("loads", ()), share * wall.get("height", 0))
        if case is not None:
            moment, shear = wall["loads"][case]["Mu"], wall["loads"][case]["Vu"]
            cause = _SMALL_MOMENT.format(
                m=shown(moment, "moment"),
                v=shown(shear, "force"),
                h=shown(wall["height"], "length"),
            )
            usual = abs(shear) * wall["height"]
            remedy = likely_slip("moment", moment, (share * usual, usual / share), system)
            yield Problem(cause, remedy, path=("walls", number, "loads", case, "Mu"))


def _short_arm(loads: Sequence[Record], least: float) -> int | None:
    """The case of greatest shear, if moment over shear is under `least` in every case with both."""
    shears = []
    for case, load in enumerate(loads):
        moment, shear = abs(load.get("Mu", 0)), abs(load.get("Vu", 0))
        if moment and shear:
            if moment >= least * shear:
                return None
            shears.append((shear, case))
    return max(shears)[1] if shears else None
