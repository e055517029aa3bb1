"""Shares a designer's forces for a whole wall among its piers."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from dictamen.base.records import Record
from dictamen.building.lateral.frame import Floats
from dictamen.building.piers.cuts import Cuts
from dictamen.building.piers.layout import Pier

PRESSED = " (+)"
"""Follows a case's name, in the copy of it in which the overturning presses on the pier."""


@dataclass(frozen=True, slots=True)
class Share:
    """What one pier takes of its wall's forces."""

    pier: Pier
    axial: float
    shear: float
    lever: float
    """From the point of no moment to its farther end."""
    level: float
    """At which the wall's overturning is shared: the middle of the piers' clear heights."""
    couple: float
    """Its axial force for a unit of overturning, by plane sections: A·x / I."""
    bending: float
    """Its part of the overturning, as a moment of its own: I_pier / I."""
    analysed: bool
    """The shares are those of Dictamen's analysis, and not by stiffness."""


def by_stiffness(piers: Sequence[Pier], shear_ratio: float, form_factor: float) -> list[Share]:
    """Each pier is a bar fixed at both ends, of G/E `shear_ratio`.. Load goes by length."""
    length = np.array([pier.length for pier in piers])
    height = np.array([pier.head - pier.foot for pier in piers])
    flexibility = (height / length) ** 3 + form_factor * height / (shear_ratio * length)
    stiffness = np.array([pier.counts for pier in piers]) / flexibility
    carried = np.array([pier.carries[1] - pier.carries[0] for pier in piers])
    return _shares(piers, carried, stiffness / stiffness.sum(), height / 2, analysed=False)


def as_analysed(piers: Sequence[Pier], positions: Sequence[int], cuts: Cuts) -> list[Share] | None:
    """By the dead load, and the lateral action that gives the wall most shear, if any does."""
    rows = list(positions)
    counts = np.array([pier.counts for pier in piers])
    lateral = [action for action in cuts.foot if action[0] in "EW"]
    if not lateral or not counts.any():
        return None
    action = max(lateral, key=lambda action: abs(cuts.foot[action][rows, 1].sum()))
    foot, head = cuts.foot[action][rows], cuts.head[action][rows]
    shear, dead = foot[:, 1] * counts, np.maximum(cuts.foot["D"][rows, 0], 0)
    if not shear.sum() or not dead.sum():
        return None
    height = np.array([pier.head - pier.foot for pier in piers])
    moment = np.maximum(np.abs(foot[:, 2]), np.abs(head[:, 2]))
    lever = np.divide(moment, np.abs(shear), out=height / 2, where=shear != 0)
    lever = np.clip(lever, height / 2, height)
    return _shares(piers, dead, np.abs(shear / shear.sum()), lever, analysed=True)


def _shares(
    piers: Sequence[Pier], load: Floats, shear: Floats, lever: Floats, *, analysed: bool
) -> list[Share]:
    length = np.array([pier.length for pier in piers])
    middle = np.array([pier.middle for pier in piers])
    arm = middle - np.average(middle, weights=length)
    own_inertia = length**3 / 12 * [pier.counts for pier in piers]
    inertia = own_inertia.sum() + (length * arm**2).sum()
    level = float(np.average([(pier.foot + pier.head) / 2 for pier in piers], weights=shear))
    couple = np.abs(length * arm).round(6) / inertia
    table = np.column_stack([load / load.sum(), shear, lever, couple, own_inertia / inertia])
    return [
        Share(pier, axial, of_shear, own_lever, level, of_couple, bending, analysed)
        for pier, (axial, of_shear, own_lever, of_couple, bending) in zip(
            piers, table.tolist(), strict=True
        )
    ]


def overturning(load: Record, share: Share) -> float:
    """The size of the wall's moment at the level of its piers."""
    return float(abs(abs(load.get("Mu", 0.0)) - abs(load.get("Vu", 0.0)) * share.level))


def shared_loads(loads: Sequence[Record], share: Share) -> list[tuple[Record, int, dict[str, Any]]]:
    """The pier's load cases, each with the wall's that it came from and the overturning's sense.

    The sign of a typed moment does not count, so it is taken to lift the pier, and to press on it.
    """
    found = []
    for number, load in enumerate(loads, 1):
        senses = (-1, 1) if overturning(load, share) * share.couple > 0 else (-1,)
        for sense in senses:
            name = load.get("case", f"#{number}") + (PRESSED if sense > 0 else "")
            found.append((load, sense, _shared(load, share, sense) | {"case": name}))
    return found


def _shared(load: Record, share: Share, sense: int) -> dict[str, Any]:
    moment = overturning(load, share)
    couple = sense * moment * share.couple
    shear = abs(load.get("Vu", 0.0)) * share.shear
    forces = {
        "P": load.get("P", 0.0) * share.axial + min(couple, 0.0),
        "Pu": load.get("Pu", 0.0) * share.axial + couple,
        "Vu": shear,
        "Mu": shear * share.lever + moment * share.bending,
    }
    return {name: forces.get(name, value) for name, value in load.items()}
