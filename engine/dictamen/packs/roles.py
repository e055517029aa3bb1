"""The values that play a part outside the rules. The engine knows the parts, and no names."""

from collections.abc import Iterator
from typing import Any

from dictamen.base import data
from dictamen.base.errors import Problem, suggest
from dictamen.base.text import Text, tr
from dictamen.base.yamlfile import parse_yaml
from dictamen.packs.model import Pack, Place, Program, Variable
from dictamen.packs.practice import Practice, Threshold
from dictamen.packs.sources import Sources

_OF_THE_SECTION = (
    "section_area",
    "section_shear_area",
    "section_centroid",
    "modular_ratio",
    "tie_imbalance",
    "slab_width",
)
"""Roles that are read only from the pack that gives `section_inertia`."""
_OF_A_TEST = ("failure_share", "meeting_share", "service_drift", "allowed_drift")
"""Every other role that names one value names a wall's."""


def declared_roles(sources: Sources | None) -> dict[str, Any]:
    """Role by role: the pack's own, or else its parent's, or else the usual name."""
    if sources is None:
        path = data.SCHEMAS / "roles.yaml"
        return dict(parse_yaml(path.read_text("utf-8"), path.name).data)
    return declared_roles(sources.parent) | dict(sources.manifest.data.get("roles", {}))


def find_role(pack: Pack, units: str, role: str, element: str = "wall") -> Variable | None:
    """The value that plays a role, if the pack has one."""
    name = pack.roles.get(role)
    return pack.program(units).find(element, str(name)) if name else None


def idle_roles(sources: Sources, program: Program) -> Iterator[Problem]:
    """The roles of a pack's own manifest that the engine would pass over."""
    manifest = sources.manifest
    has_section = program.find("wall", declared_roles(sources).get("section_inertia", ""))
    of_walls = sorted({name for _, name in program.variables if program.find("wall", name)})
    for role, name in manifest.data.get("roles", {}).items():
        if not isinstance(name, str) or role in _OF_A_TEST:
            continue
        place = Place(manifest.file, manifest.line(("roles", role)))
        if name not in of_walls:
            cause = tr("The role '{r}' has no effect: a wall has no value '{n}'.")
            yield place.problem(cause.format(r=role, n=name), suggest(name, of_walls))
        elif role in _OF_THE_SECTION and not has_section:
            cause = tr("The role '{r}' has no effect without the role 'section_inertia'.")
            yield place.problem(cause.format(r=role), tr("Name both, or neither."))


def declared_practice(
    sources: Sources, program: Program, thresholds: tuple[Threshold, ...]
) -> Practice:
    """Each setting and each word is the pack's own, or else its parent's."""
    settings: dict[str, Any] = {}
    words: dict[str, Text] = {}
    ancestor: Sources | None = sources
    while ancestor:
        own = ancestor.manifest.data.get("practice", {})
        settings = own | settings
        words = {name: Text.of(word) for name, word in own.get("words", {}).items()} | words
        ancestor = ancestor.parent
    return Practice(
        units=settings.get("units", ""),
        combinations=tuple(settings.get("combinations", ())),
        words=words,
        thresholds=thresholds,
        idle_roles=tuple(idle_roles(sources, program)),
    )
