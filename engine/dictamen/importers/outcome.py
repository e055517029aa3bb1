"""What the import of a drawing or a model gives: a project, and what to know about it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import PurePath
from typing import Any

from dictamen.base.text import Text, tr
from dictamen.project.load import validate
from dictamen.project.model import Project

PENDING = "pending"
"""The `guess` of what a person has yet to confirm."""

_NAMED = 8


@dataclass(frozen=True, slots=True)
class ImportedBuilding:
    """A project with geometry and no strengths, and what was read, guessed and left out."""

    project: Project
    read: tuple[Text, ...]
    guessed: tuple[Text, ...]
    left_out: tuple[Text, ...]
    warnings: tuple[Text, ...]

    @property
    def account(self) -> list[tuple[Text, tuple[Text, ...]]]:
        """The lists that have something to say, under their headings."""
        lists = (
            (tr("Read"), self.read),
            (tr("Guessed"), self.guessed),
            (tr("Left out"), self.left_out),
            (tr("Warnings"), self.warnings),
        )
        return [(heading, items) for heading, items in lists if items]


@dataclass(slots=True)
class Account:
    """Gathers what an import has to tell. One remark may be about many things, and lists them."""

    read: dict[Text, list[str]] = field(default_factory=dict)
    guessed: dict[Text, list[str]] = field(default_factory=dict)
    left_out: dict[Text, list[str]] = field(default_factory=dict)
    warnings: dict[Text, list[str]] = field(default_factory=dict)

    def close(self, project: Project) -> ImportedBuilding:
        lists = (self.read, self.guessed, self.left_out, self.warnings)
        return ImportedBuilding(project, *(tuple(map(_remark, kind.items())) for kind in lists))


def tell(remarks: dict[Text, list[str]], remark: Text, *about: str) -> None:
    """Add a remark to one of an account's lists, or more things to one that it has."""
    remarks.setdefault(remark, []).extend(about)


def _remark(entry: tuple[Text, list[str]]) -> Text:
    remark, things = entry[0], list(dict.fromkeys(entry[1]))
    if not things:
        return remark
    count = f" ({len(things):,})" if things[_NAMED:] else ""
    return Text.same("{r}{n}: {t}").format(r=remark, n=count, t=some(things))


def some(names: Sequence[str]) -> str:
    return ", ".join(names[:_NAMED]) + (", …" if names[_NAMED:] else "")


def of_storey(name: str, storey: str) -> str:
    return f"{name} ({storey})"


def centimetres(metres: float) -> float:
    """A length as a new project has it, to the millimetre."""
    return round(float(metres) * 100, 1) + 0.0


def new_project(file: str, **lists: Iterable[dict[str, Any]]) -> Project:
    """A project in kgf and cm, named after the file that it comes from."""
    given = {name: rows for name, listed in lists.items() if (rows := list(listed))}
    name = PurePath(file).stem.strip() or "—"
    data = {"format": 1, "name": name, "units": "mks", **given}
    return validate(data | {"analysis": {"model": "finite_elements"}}, file)


def tell_what_is_lacking(account: Account) -> None:
    lacking = tr(
        "Materials, reinforcement and which walls bear load. Give each wall its system and "
        "masonry; a check then lists what else is missing"
    )
    tell(account.left_out, lacking)
