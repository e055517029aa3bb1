"""The presets that a project names, and which of its values they gave."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any

from dictamen.base.records import Record
from dictamen.base.yamlfile import Path
from dictamen.fields import PRESET, Field
from dictamen.project.model import Project
from dictamen.project.normalise import normalise_group


@dataclass(frozen=True, slots=True)
class Claim:
    """One use of a preset: the `record` at `path`, which is a row or a group of `steps[-1]`."""

    steps: tuple[Field, ...]
    path: Path
    record: Record
    key: str
    given: Record
    """The preset's values, in the project's units."""

    @property
    def choice(self) -> Field:
        return self.steps[-1].fields[PRESET]

    @property
    def kept(self) -> Record:
        """The values that the project takes from it. The others were typed over."""
        return {name: value for name, value in self.given.items() if self.record[name] == value}


@cache
def _offers_presets(owner: Field) -> bool:
    return any(inner.presets or _offers_presets(inner) for inner in owner.fields.values())


def claims_of(project: Project) -> list[Claim]:
    """Every use of a preset, in the order of the fields."""
    return list(_claims((project.fields.root,), (), project.filed.data, project.units))


def _claims(steps: tuple[Field, ...], path: Path, record: Record, units: str) -> Iterator[Claim]:
    owner = steps[-1]
    if PRESET in record and (preset := owner.fields[PRESET].presets.get(record[PRESET])):
        given = normalise_group(owner, dict(preset.values), units)
        yield Claim(steps, path, record, record[PRESET], given)
    for name, inner in owner.fields.items():
        if name not in record:
            continue
        if inner.type == "object" and _offers_presets(inner):
            yield from _claims((*steps, inner), (*path, name), record[name], units)
        elif inner.type == "list" and _offers_presets(inner):
            for position, row in enumerate(record[name]):
                yield from _claims((*steps, inner), (*path, name, position), row, units)


def without_preset_values(project: Project) -> Record:
    """The data less what the presets give, so that another preset can take their place."""
    data: Any = project.filed.data
    for claim in reversed(claims_of(project)):
        data = _without(data, claim.path, claim.kept)
    return dict(data)


def _without(holder: Any, path: Path, names: Record) -> Any:
    if not path:
        return {name: value for name, value in holder.items() if name not in names}
    copy = holder.copy()
    copy[path[0]] = _without(holder[path[0]], path[1:], names)
    return copy
