"""The CA7 hysteresis model, as Ricalde Canto (UADY, 2019) gives its equations 3.2 to 3.8.

The force is that of the line U-U' plus an excess. The excess unloads and reloads along one straight
line, and slips only along the curve that bounds it. Slip always has the sign of the excess, so no
closed cycle can create energy.
"""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from dictamen.base.text import tr

LOOP_RULES = (
    tr("Unloading follows K_u of the farthest point reached in that direction, down to U-U'."),
    tr("Reloading before U-U' retraces the unloading line."),
    tr("From U-U' it heads for the new direction's farthest point, or for its cracking point."),
    tr("U-U' passes through the origin, with each direction's own slope on its side."),
    tr("Pinching takes d_u from the unloading line of the direction that is being reloaded."),
    tr(
        "Strength and slope degrade once for each cycle that regains the farthest point, from the "
        "onset ductility on."
    ),
    tr("The envelope is never below U-U', and never steeper than the unloading line."),
)
"""What the thesis shows only in figures that the copy at hand lacks, and had to be chosen."""


@dataclass(frozen=True, slots=True)
class Direction:
    """The defaults are the model without degradation or pinching."""

    gamma: float
    delta: float
    theta: float
    lambda_u: float = 0
    lambda_3: float = 0
    epsilon: float = 0
    lambda_s: float = 1
    onset: float = math.inf
    """The ductility at the greatest load, after which strength degrades."""


@dataclass(frozen=True, slots=True)
class Model:
    """`K_c` is that of eq. 3.1, which the `uady-aac` pack computes."""

    K_c: float
    V_c: float
    positive: Direction
    negative: Direction


def unloading_stiffness(K_c: float, V_c: float, theta: float, V_m: float, d_m: float) -> float:
    """Eq. 3.4."""
    return (theta * V_c + V_m) / (theta * V_c / K_c + d_m)


def degraded(value: float, rate: float, ductility: float) -> float:
    """Eq. 3.5 for a strength, and eq. 3.6 for a slope."""
    return value * (1 - rate * (1 - 1 / ductility))


def pinched_force(V_m: float, K_uu: float, d_m: float, lambda_s: float) -> float:
    """Eq. 3.8."""
    return lambda_s * (V_m - K_uu * d_m) + K_uu * d_m


class _Side:
    """One direction's memory, with displacements positive in that direction."""

    def __init__(self, model: Model, own: Direction) -> None:
        self.model, self.own = model, own
        self.K_pc, self.K_uu = own.gamma * model.K_c, own.delta * model.K_c
        self.slope, self.d_c = self.K_pc, model.V_c / model.K_c
        self.regained = False
        self.set_peak(self.d_c, model.V_c)
        self.begin(0.0)

    def set_peak(self, d_m: float, V_m: float) -> None:
        model = self.model
        self.d_m, self.V_m = d_m, max(V_m, self.K_uu * d_m)
        self.excess = self.V_m - self.K_uu * d_m
        self.K_u = unloading_stiffness(model.K_c, model.V_c, self.own.theta, self.V_m, d_m)
        self.elastic = self.K_u - self.K_uu

    def begin(self, start: float) -> None:
        """Lay out the way from U-U' to the peak, through the corner that pinching makes."""
        own, ductility = self.own, self.d_m / self.d_c
        if self.regained and ductility >= own.onset:
            self.set_peak(self.d_m, degraded(self.V_m, own.lambda_u, ductility))
            self.slope = degraded(self.K_pc, own.lambda_3, ductility)
        self.regained, self.start, self.slipped = False, start, start
        self.corner, self.at_corner = start, 0.0
        d_e = own.epsilon * (self.d_m - self.excess / self.elastic)
        if ductility > 1 and start < d_e < self.d_m:
            aim = pinched_force(self.V_m, self.K_uu, self.d_m, own.lambda_s) - self.K_uu * self.d_m
            self.corner, self.at_corner = d_e, aim * (d_e - start) / (self.d_m - start)

    def move(self, x: float) -> float:
        """The excess at a displacement that is not behind U-U'."""
        if x >= self.d_m:
            self.set_peak(x, self.V_m + min(self.slope, self.K_u) * (x - self.d_m))
            self.regained, bound = True, self.excess
        else:
            # With no pinching the corner is the start, and rounding may put x just behind it.
            if self.start < self.corner and x < self.corner:
                bound = self.at_corner * (x - self.start) / (self.corner - self.start)
            else:
                share = (x - self.corner) / (self.d_m - self.corner)
                bound = self.at_corner + (self.excess - self.at_corner) * share
            if (trial := self.elastic * (x - self.slipped)) <= bound:
                return trial
        self.slipped = x - bound / self.elastic
        return bound


def respond(model: Model, displacements: Any) -> Any:
    """The force at each displacement of a history that starts at rest."""
    sides = {1: _Side(model, model.positive), -1: _Side(model, model.negative)}
    sign, side, excesses = 1, sides[1], []
    history = np.asarray(displacements, np.float64)
    for d in history.tolist():
        if sign * d < side.slipped:
            crossing, sign = side.slipped, -sign
            side = sides[sign]
            side.begin(-crossing)
        excesses.append(sign * side.move(sign * d))
    return np.array(excesses) + history * np.where(history > 0, sides[1].K_uu, sides[-1].K_uu)


def reaches_line(model: Model, displacements: Any, forces: Any) -> bool:
    """Whether the envelope came down to U-U', past which the model only follows that line."""
    ends = ((np.argmax(displacements), model.positive), (np.argmin(displacements), model.negative))
    return any(
        abs(displacements[at]) > model.V_c / model.K_c
        and math.isclose(forces[at], own.delta * model.K_c * displacements[at])
        for at, own in ends
    )
