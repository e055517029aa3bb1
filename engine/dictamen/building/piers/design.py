"""The design forces of each pier and wall in a load case."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from dictamen.building.analysis import FINITE_ELEMENTS, Analysis
from dictamen.building.combinations import LoadCase
from dictamen.building.lateral.frame import Flags, Floats, Integers

FORCES = ("P", "Pu", "Vu", "Mu")
_NOISE = 1e-9
_ACROSS = math.sin(math.radians(10))
"""A pier within this of a right angle to a force is across it."""


@dataclass(frozen=True, eq=False)
class Cut:
    """One end of every pier, in one solution: for each action, a row of P, V and M for each."""

    forces: Mapping[str, Floats]
    at_head: bool
    cracked: bool


@dataclass(frozen=True, eq=False)
class PierDesign:
    """A row for each pier, and a column for each of `FORCES`."""

    forces: Floats
    cut: Integers
    """The position in `cuts_of` of the cut that governs."""
    relieved: Flags
    """The model has the pier in a tension that is no true uplift."""


def cuts_of(analysis: Analysis) -> list[Cut]:
    """The feet come first."""
    solutions = [(analysis.cuts, False)]
    if analysis.cracked_cuts:
        solutions.append((analysis.cracked_cuts, True))
    feet = [Cut(cuts.foot, False, cracked) for cuts, cracked in solutions]
    return feet + [Cut(cuts.head, True, cracked) for cuts, cracked in solutions]


def combined(forces: Mapping[str, Floats], case: LoadCase) -> Floats:
    """P, Pu, Vu and Mu at one cut. The lateral actions take the sense that is worst for V and M."""
    swing = np.zeros_like(forces["D"])
    for action, share in case.shares.items():
        swing += share * np.abs(forces[action])
    swing[swing < _NOISE * swing.max(axis=0, initial=0)] = 0.0
    service = sum(forces[action][:, 0] for action in case.service)
    steady = np.zeros_like(swing)
    for action, factor in case.gravity.items():
        steady += factor * forces[action]
    if case.lifts_roof:
        service = service + forces["U"][:, 0]
        steady += case.factor * forces["U"]
    axial = case.sense * swing[:, 0]
    bending = np.abs(steady[:, 1:]) + case.factor * swing[:, 1:]
    return np.column_stack((service + axial, steady[:, 0] + case.factor * axial, bending))


def pier_design(analysis: Analysis, case: LoadCase) -> PierDesign:
    """The worst of each pier's cuts.

    The axial load that helps is the least at the foot, and any other force is the greatest.
    """
    if case.name not in analysis.designs:
        analysis.designs[case.name] = _design(analysis, case)
    design: PierDesign = analysis.designs[case.name]
    return design


def _design(analysis: Analysis, case: LoadCase) -> PierDesign:
    cuts = cuts_of(analysis)
    feet = len(cuts) // 2
    at_cuts = np.array([combined(cut.forces, case) for cut in cuts])
    governing = at_cuts.argmax(axis=0)
    helping = slice(0, 2) if case.sense < 0 else slice(0, 1)
    governing[:, helping] = at_cuts[:feet, :, helping].argmin(axis=0)
    forces = np.take_along_axis(at_cuts, governing[None], axis=0)[0]

    relieved = np.zeros(forces.shape, bool)
    if analysis.model == FINITE_ELEMENTS:
        least_load = _least_load(analysis, cuts[:feet], case)
        relieved[:, :2] = forces[:, :2] < least_load
        forces[:, :2] = np.maximum(forces[:, :2], least_load)

    forces[[not pier.counts for pier in analysis.layout.piers], 2:] = 0.0
    return PierDesign(forces, governing, relieved)


def _least_load(analysis: Analysis, feet: Sequence[Cut], case: LoadCase) -> Floats:
    """The P and Pu below which no pier is taken. Each is a true uplift, or else zero.

    Masonry takes no tension (3.2.1), so gravity cannot hang a pier from the wall above it: the
    uplift is found with its tributary load (3.2.2.2). A pier across the force takes no part in
    resisting it (5.2), so the pull of the wall whose flange it is goes to the tie columns. It stays
    in Pu, and does not cost the pier its shear strength.
    """
    by_areas = [{**cut.forces, **analysis.tributary} for cut in feet]
    least = np.min([combined(forces, case)[:, :2] for forces in by_areas], axis=0)
    if case.axis is not None:
        along = np.array([abs(pier.wall.along[case.axis]) for pier in analysis.layout.piers])
        unpulled = np.min(
            [combined(own, case.without_main_action)[:, 0] for own in by_areas], axis=0
        )
        least[:, 0] = np.where(along <= _ACROSS, unpulled, least[:, 0])
    return np.asarray(np.minimum(least, 0.0))


def wall_cuts(analysis: Analysis) -> list[Cut]:
    """The resultant of each wall at its base, and the same carried up to its top."""
    heights = np.array([wall.height for wall in analysis.building.walls])
    tops = {action: forces.copy() for action, forces in analysis.forces.items()}
    for forces in tops.values():
        forces[:, 2] -= forces[:, 1] * heights
    return [Cut(analysis.forces, False, False), Cut(tops, True, False)]


def design_forces(analysis: Analysis, case: LoadCase) -> Floats:
    """P, Pu, Vu and Mu on each wall: those of its one pier, or else its resultant."""
    forces = np.max([combined(cut.forces, case) for cut in wall_cuts(analysis)], axis=0)
    whole = [at for at, pier in enumerate(analysis.layout.piers) if pier.is_whole_wall]
    rows = [analysis.layout.piers[at].wall.row for at in whole]
    forces[rows] = pier_design(analysis, case).forces[whole]
    return np.asarray(forces)


def in_tension(analysis: Analysis, cases: Sequence[LoadCase]) -> list[int]:
    """The counted piers whose load falls outside the middle third in some case, by position."""
    piers = analysis.layout.piers
    kern = np.array([pier.length / 6 for pier in piers])
    found = np.zeros(len(piers), bool)
    for case in cases:
        _, axial, _, moment = pier_design(analysis, case).forces.T
        found |= moment > axial * kern
    return [at for at in np.flatnonzero(found).tolist() if piers[at].counts]
