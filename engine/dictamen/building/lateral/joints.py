"""Joins wide columns and coupling beams into a frame, floor by floor.

Piers that stand on one another share a rigid arm. A beam is rigid within an arm's width, and fixed
to the arms that it is in line with. Whatever else touches is hinged, as a wall has no stiffness
across its plane.
"""

from dataclasses import replace

import numpy as np

from dictamen.building import sizes
from dictamen.building.lateral.axes import Axes
from dictamen.building.lateral.contacts import Contacts, connected, find_contacts
from dictamen.building.lateral.frame import (
    GROUND,
    CouplingBeams,
    Flags,
    Floats,
    Integers,
    Links,
    Segments,
    StructuralFrame,
    WideColumns,
    dot,
    pick,
)


def join(
    heights: Floats,
    columns: WideColumns,
    beams: CouplingBeams,
    posts: tuple[Integers, Floats],
    centimetre: float,
) -> StructuralFrame:
    """The frame that joins the piers and the beams.

    `posts` gives the floor and the place of each prop that is not a wall.
    """
    piers, tolerance = columns.lines, sizes.MISS * centimetre
    raised = np.flatnonzero(piers.level > 0)
    pier_bases = piers.select(raised).raised(-1)
    lines = piers.followed_by(pier_bases, beams.lines)
    rigid = len(piers) + len(pier_bases)  # The lines before the beams.
    contacts = find_contacts(lines, tolerance)

    # The top of a pier and the base of the one that stands on it are one arm.
    both_rigid = contacts.in_line[:, 1] < rigid
    stacked = both_rigid & _stacked(lines, contacts, len(piers), centimetre)
    leaders, arm = np.unique(connected(rigid, contacts.in_line[stacked]), return_inverse=True)
    base = np.full(len(piers), GROUND)
    base[raised] = arm[len(piers) :]

    # Any other contact is a hinge, and so is the head of each post.
    axes = Axes(lines, connected(len(lines), contacts.in_line), arm, tolerance)
    butting = both_rigid & ~stacked
    pairs = np.concatenate([contacts.in_line[butting], contacts.across])
    points = np.concatenate([contacts.shared_middle[butting], contacts.crossing])
    propped, props = _propped(lines, rigid, posts, tolerance)
    held = np.concatenate([pairs.ravel(), propped])
    held_at = np.concatenate([points.repeat(2, axis=0), props])
    joint_lines, joint_points = axes.add_joints(held, held_at)
    held_arms = axes.arms_at(held, held_at)
    arm_to_arm = held_arms[: pairs.size].reshape(-1, 2)
    arm_to_ground = np.column_stack([held_arms[pairs.size :], np.full(len(props), GROUND)])
    hinged = np.concatenate([arm_to_arm, arm_to_ground])

    # A beam bends only between two arms.
    spans, source = axes.spans(beams.bending)
    arms = np.concatenate([leaders, joint_lines])
    directions = pick(lines.direction, arms)
    gathered = _gathered(arm_to_arm, points, directions, centimetre)
    return StructuralFrame(
        heights,
        columns,
        top=arm[: len(piers)],
        base=base,
        arm_floor=lines.level[arms],
        arm_origin=np.concatenate([pick(lines.middle, leaders), joint_points]),
        arm_direction=directions,
        beams=spans,
        beam_bending=beams.bending[source],
        beam_shear=beams.shear[source],
        hinges=_distinct(hinged, np.concatenate([gathered, props])),
    )


def _stacked(lines: Segments, contacts: Contacts, tops: int, centimetre: float) -> Flags:
    """Whether each contact is of one pier standing on another, and not just butting against it.

    The first `tops` of the lines are the tops of piers, and the next are their bases.
    """
    butt = (sizes.SHARED_END + sizes.MISS / 2) * centimetre
    shorter = np.minimum(*lines.length[contacts.in_line.T])
    first, second = contacts.in_line.T
    top_meets_base = (first < tops) & (second >= tops)
    return np.asarray(top_meets_base & (contacts.overlap > np.minimum(butt, shorter / 2)))


def _propped(
    lines: Segments, rigid: int, posts: tuple[Integers, Floats], tolerance: float
) -> tuple[Integers, Floats]:
    """Each beam that a post stands under, and where."""
    middle, direction = lines.middle[rigid:], lines.direction[rigid:]
    half, reach = lines.length[rigid:] / 2, lines.thickness[rigid:] / 2 + tolerance
    found, points = [], []
    for floor, point in zip(*posts, strict=True):
        along = np.clip(dot(point - middle, direction), -half, half)
        miss = np.hypot(*(middle + direction * along[:, None] - point).T)
        for beam in np.flatnonzero((lines.level[rigid:] == floor) & (miss <= reach)):
            found.append(rigid + beam)
            points.append(point)
    return np.array(found, np.intp), np.reshape(points, (-1, 2))


def _gathered(arms: Integers, points: Floats, direction: Floats, centimetre: float) -> Floats:
    """The place of each hinge, with those of one junction moved to their mean.

    Two hinges a few centimetres apart would act as a couple, and stop the junction from turning.
    """
    hinge, arm = np.arange(arms.size) // 2, arms.ravel()
    along = dot(pick(points, hinge), pick(direction, arm))
    order = np.lexsort((along, arm))
    reach = (sizes.SHARED_END / 2 + sizes.MISS + sizes.ROUNDING) * centimetre
    on_same_arm = np.diff(arm[order]) == 0
    close = np.flatnonzero(on_same_arm & (np.diff(along[order]) <= reach))
    neighbours = hinge[order[np.column_stack([close, close + 1])]]
    junction = connected(len(arms), neighbours)
    count = np.bincount(junction)[junction]
    return np.column_stack([np.bincount(junction, own)[junction] / count for own in points.T])


def _distinct(arms: Integers, points: Floats) -> Links:
    """One hinge for each two arms, and one for each post."""
    low, high = np.minimum(*arms.T), np.maximum(*arms.T)
    key_of_pair = low * (high.max(initial=0) + 1) + high
    key_of_post = -1 - np.arange(len(arms))
    key = np.where(low == GROUND, key_of_post, key_of_pair)
    rows = np.unique(key, return_index=True)[1]
    rows = rows[low[rows] != high[rows]]
    return Links(pick(arms, rows), pick(points, rows)[:, None].repeat(2, axis=1))


def uncoupled(frame: StructuralFrame) -> StructuralFrame:
    """The frame as cantilevers. It keeps only the beams and hinges that hold up a wall."""
    free = np.ones(len(frame.arm_floor) + 1, bool)  # The arms with no pier under them.
    free[np.append(frame.top, GROUND)] = False
    links = np.concatenate([frame.beams.arms, frame.hinges.arms])
    group = connected(len(free), links[free[links].all(axis=1)])
    bases_on_beams = frame.base[free[frame.base]]
    carrying = free & np.isin(group, group[bases_on_beams])
    beams = np.flatnonzero(carrying[frame.beams.arms].any(axis=1))
    hinges = np.flatnonzero(carrying[frame.hinges.arms].any(axis=1))
    return replace(
        frame,
        beams=frame.beams.select(beams),
        beam_bending=frame.beam_bending[beams],
        beam_shear=frame.beam_shear[beams],
        hinges=frame.hinges.select(hinges),
    )
