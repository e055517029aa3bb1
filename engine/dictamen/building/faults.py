"""What stops an analysis, each fault with its place in the project."""

from collections.abc import Iterable
from dataclasses import replace

from dictamen.base.errors import InputError, Problem
from dictamen.base.lengths import Lengths
from dictamen.base.text import Text, tr
from dictamen.base.yamlfile import Path
from dictamen.building.model import AppliedLoad, Beam, Lintel, Point, Post, StructuralMember, Wall
from dictamen.project.load import place_of
from dictamen.project.model import Project


def missing(*path: str | int) -> Problem:
    cause = tr("It is not given, and the analysis needs it.")
    return Problem(cause, path=path)


def stop_at(faults: Iterable[Problem]) -> None:
    """Raise the faults, if there are any."""
    if found := list(faults):
        raise InputError(found)


def placed(project: Project, faults: Iterable[Problem]) -> tuple[Problem, ...]:
    """The faults with the project's file, and their places in words."""
    return tuple(
        replace(
            fault,
            file=fault.file or project.file,
            place=fault.place or place_of(project.data, fault.path, project.fields),
        )
        for fault in faults
    )


def path_of(member: StructuralMember | Post) -> Path:
    if isinstance(member, Lintel):
        return path_of(member.jambs[0])
    assert isinstance(member, Wall | Beam | Post)
    return {Wall: "walls", Beam: "beams", Post: "placed_ties"}[type(member)], member.row


def name_of(member: StructuralMember | Post | AppliedLoad) -> Text:
    """'wall M1', for the middle of a sentence."""
    if isinstance(member, Lintel):
        between = tr("the lintel between {a} and {b}")
        return between.format(a=member.ends[0].id, b=member.ends[1].id)
    names = {
        Wall: tr("wall {id}"),
        Beam: tr("beam {id}"),
        Post: tr("post {id}"),
        AppliedLoad: tr("load {id}"),
    }
    return names[type(member)].format(id=member.id)


def coordinates(point: Point) -> str:
    return Lengths(*point)
