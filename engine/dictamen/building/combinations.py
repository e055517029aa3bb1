"""The project's combinations, as load cases on every wall.

An earthquake or a wind along one direction gives two cases. Both have the greatest shear and moment
over every sign, torsion and share of the other direction. One adds the greatest axial force of that
action, and the other takes it away, together with the wind's uplift.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from dictamen.base.errors import Problem
from dictamen.base.records import Record
from dictamen.base.text import tr
from dictamen.building.analysis import Analysis, has_earthquake, has_wind
from dictamen.building.faults import missing

GRAVITY = ("D", "L", "Li")


@dataclass(frozen=True, slots=True)
class LoadCase:
    """`lateral` has the share of each action that the combination's `factor` multiplies."""

    name: str
    gravity: Mapping[str, float]
    factor: float = 0.0
    lateral: Mapping[str, float] | tuple[()] = ()
    sense: int = 0
    """1 where the lateral action presses on the wall, and -1 where it lifts it."""

    @property
    def shares(self) -> dict[str, float]:
        return dict(self.lateral)

    @property
    def axis(self) -> int | None:
        """0 for an earthquake or a wind along x, 1 along y, and None for gravity alone."""
        return next(("xy".index(action[1]) for action in self.lateral), None)

    @property
    def without_main_action(self) -> "LoadCase":
        """Its torsions, and its share of the other direction."""
        return replace(self, lateral=self.shares | {next(iter(self.lateral)): 0.0})

    @property
    def is_wind(self) -> bool:
        return any(action.startswith("W") for action in self.lateral)

    @property
    def lifts_roof(self) -> bool:
        return self.is_wind and self.sense < 0

    @property
    def service(self) -> tuple[str, ...]:
        """The vertical actions of `P`, which takes the live load at its instantaneous value."""
        return ("D", "Li") if self.gravity.keys() & {"L", "Li"} else ("D",)


def greatest_factor(data: Record, action: str) -> float:
    return max((row.get(action, 0.0) for row in data.get("combinations", ())), default=0.0)


def combination_faults(data: Record) -> Iterator[Problem]:
    """What would leave an action of the building out of its checks."""
    if not data.get("combinations"):
        yield missing("combinations")
        return
    quake, wind = (greatest_factor(data, action) > 0 for action in "EW")
    for used, group, names in (
        (quake, "seismic", ("coefficient", "orthogonal")),
        (wind, "wind", ("pressure", "wall_pressure", "uplift")),
    ):
        yield from (
            missing(group, name) for name in names if used and name not in data.get(group, {})
        )
    remedy = tr("Add one, from the norm on actions.")
    if not greatest_factor(data, "L"):
        cause = tr("No combination has the live load, L.")
        yield Problem(cause, remedy, path=("combinations",))
    if not quake and (has_earthquake(data) or not (wind or has_wind(data))):
        cause = tr("No combination has the earthquake, E.")
        yield Problem(cause, remedy, path=("combinations",))
    if not wind and data.get("wind"):
        cause = tr("No combination has the wind, W.")
        yield Problem(cause, remedy, path=("combinations",))
    coefficient = data.get("seismic", {}).get("coefficient")
    pressure = data.get("wind", {}).get("pressure")
    if 0 in (coefficient, pressure) and not coefficient and not pressure:
        cause = tr("The building takes neither earthquake nor wind.")
        remedy = tr("Give one of them, from its norm.")
        group = "seismic" if coefficient == 0 else "wind"
        yield Problem(cause, remedy, path=(group,))
    for row, combination in enumerate(data["combinations"]):
        if not combination.get("D"):
            cause = tr("It leaves out the dead load, D.")
            yield Problem(cause, tr("Give its factor."), path=("combinations", row))


def load_cases(analysis: Analysis) -> list[LoadCase]:
    """One case for a gravity combination, and four for each earthquake or wind in another."""
    data, cases = analysis.project.data, []
    orthogonal = data.get("seismic", {}).get("orthogonal", 0.0)
    for combination in data["combinations"]:
        name = combination["name"]
        gravity = {action: combination[action] for action in GRAVITY if combination.get(action)}
        lateral = [action for action in "EW" if combination.get(action)]
        if not lateral:
            cases.append(LoadCase(name, gravity))
        for action in lateral:
            for axis, across in ("xy", "yx"):
                shares = {f"{action}{axis}": 1.0}
                if action == "E":
                    shares |= {f"T{axis}": 1.0, f"E{across}": orthogonal, f"T{across}": orthogonal}
                label = f"{name} {axis}"
                if len(lateral) > 1:
                    label = f"{name} {action}{axis}"
                cases += (
                    LoadCase(label + sign, gravity, combination[action], shares, sense)
                    for sign, sense in (("+", 1), ("-", -1))
                )
    return cases
