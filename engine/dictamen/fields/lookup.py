"""The fields that a project may have under some codes, and the way from an element to each."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache, lru_cache
from typing import Any

from dictamen.base.cache import cached
from dictamen.base.text import Text
from dictamen.fields.declarations import FieldFile, bundled_files, declared_root
from dictamen.fields.field import PROJECT, Field, element_of


@dataclass(frozen=True, slots=True)
class Located:
    """A field as seen from an element: the frame of rows that holds it, and the way there."""

    frame: str
    steps: tuple[Field, ...] = field(compare=False)
    """From a row of `frame` to the field."""
    path: str
    label: Text
    among: "Fields" = field(compare=False, repr=False)

    @property
    def field(self) -> Field:
        return self.steps[-1]

    def __reduce__(self) -> tuple[Any, tuple["Fields", str, str]]:
        return Fields.locate, (self.among, element_of(self.frame), self.path)


class Fields:
    """The bundled fields, and those that the files in `added` declare."""

    def __init__(self, root: Field, added: tuple[FieldFile, ...] = ()) -> None:
        self.root, self.added = root, added
        self.elements: Mapping[str, Field] = {PROJECT: root} | {
            listed.element: listed for listed in root.fields.values() if listed.element
        }
        """Each element kind with its list. The project is the kind with a single row."""
        self._located: dict[tuple[str, str], Located | None] = {}
        self._lineages: dict[str, tuple[str, ...]] = {PROJECT: (PROJECT,)}

    def __reduce__(self) -> tuple[Any, tuple[tuple[FieldFile, ...]]]:
        return fields_with, (self.added,)

    def joined(self, *others: "Fields") -> "Fields":
        """These fields and the others'. A name that two declare differently is an error."""
        return fields_with(file for fields in (self, *others) for file in fields.added)

    def members(self, owner: Field) -> Mapping[str, Field]:
        """The fields reached through `owner`, following a reference."""
        owner = self.root.fields[owner.to] if owner.type == "ref" else owner
        return {**owner.fields, **owner.worked_out} if owner.worked_out else owner.fields

    def locate(self, element: str, path: str) -> Located | None:
        """Follow a dotted path such as `masonry.mortar.fj` or `loads.Pu` from an element."""
        if (element, path) not in self._located:
            self._located[element, path] = self._follow(element, path)
        return self._located[element, path]

    def _follow(self, element: str, path: str) -> Located | None:
        owner, frame, start = self.elements[element], element, 0
        names = path.split(".")
        steps: list[Field] = []
        for position, name in enumerate(names):
            if name not in self.members(owner):
                return None
            if steps and owner.type == "list":
                if owner.element:
                    return None
                frame, start = ".".join([element, *names[:position]]), position
            owner = self.members(owner)[name]
            steps.append(owner)
        # The field of a derived row has a label that stands alone.
        named = steps[start:] if names[0] == "derived" else steps
        labels = (step.label for step in named if step.type != "list" or step is owner)
        return Located(frame, tuple(steps[start:]), path, Text.join(" · ", labels), self)

    def paths(self, owner: Field, prefix: str = "") -> Iterator[str]:
        """Every dotted path from a field down."""
        for name, inner in self.members(owner).items():
            if not inner.element:
                yield prefix + name
                yield from self.paths(inner, f"{prefix}{name}.")

    def list_of(self, frame: str) -> Located | None:
        """The inner list whose rows make a frame such as `wall.loads`. An element's has none."""
        element, _, path = frame.partition(".")
        return self.locate(element, path) if path else None

    def lineage(self, frame: str) -> tuple[str, ...]:
        """A frame and those around it, innermost first: `wall`, `storey`, `project`."""
        if frame not in self._lineages:
            inner = self.list_of(frame)
            # In a comparison, a project may have a kind that only the other code declares.
            around = inner.frame if inner else self.elements.get(frame, self.root).parent
            self._lineages[frame] = (frame, *self.lineage(around))
        return self._lineages[frame]

    def frame_named(self, element: str, name: str) -> str | None:
        """The frame that a rule on `element` means by `walls`, `loads` or another list in it."""
        listed = self.root.fields.get(name)
        if listed and listed.element and element in self.lineage(listed.element)[1:]:
            return listed.element
        for path in (name, f"derived.{name}"):
            found = self.locate(element, path)
            if found and found.field.type == "list":
                return f"{element}.{path}"
        return None


@cache
def bundled_fields() -> Fields:
    """What every project may have: the common fields, and those of the bundled packs."""
    return Fields(cached("fields", lambda: declared_root(())))


def fields_with(files: Iterable[FieldFile]) -> Fields:
    """The bundled fields and those of some packs. The same files give the same object."""
    distinct = {file.text: file for file in files}
    for file in bundled_files() if distinct else ():
        distinct.pop(file.text, None)
    return _extended(tuple(distinct.values())) if distinct else bundled_fields()


@lru_cache(maxsize=32)
def _extended(added: tuple[FieldFile, ...]) -> Fields:
    return Fields(cached(f"fields {added!r}", lambda: declared_root(added)), added)
