"""Which sheets and columns a project has, and the names by which each is known.

All of it comes from the fields. A row of an inner list, such as a load, names the row that holds
it in its first columns.
"""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any

from dictamen.base import data
from dictamen.base.text import Text, tr
from dictamen.base.units import KINDS, unit_of
from dictamen.base.words import Vocabulary, vocabulary
from dictamen.base.yamlfile import parse_yaml
from dictamen.fields import PROJECT, Field
from dictamen.sheets.table import read_heading

NOTES = "#notes"
NUMBER = "#"
GUIDE = tr("Guide")
CHOICES = tr("Choices")
YES, NO, NONE = tr("yes"), tr("no"), tr("none")
COMPUTED = "#computed"
WALL_TYPES = tr("Wall types")
EVERY_WALL = vocabulary(all="*|todos|todos los muros|all walls|every wall")
WALL_TYPE = Field(
    "wall_type",
    "text",
    tr("Wall type"),
    tr("Leave it empty for a wall that has only what all walls share."),
)
REPEATS = Field(
    "repeats",
    "text",
    tr("Repeats"),
    tr(
        "Another storey, whose walls, openings and slabs this one has too. A row of this storey "
        "with the same id gives only what differs."
    ),
    aliases=("repite", "igual a", "same as"),
)

_NOTES = ("notes", "notas", "note", "nota", "comments", "comentarios", "observaciones", "remarks")
_LONGEST_TITLE = 31
_SYMBOL = re.compile(r"[A-Z]\w{0,2}|[fv][a-z]{1,2}")


@dataclass(frozen=True, slots=True, eq=False)
class SheetSlot:
    """A column. That of a group or a list only says that it is there, when nothing else would."""

    steps: tuple[Field, ...]
    label: Text
    name: str
    of: "Tab | None" = None
    """For a column that names the holder of the row, the holder's sheet."""

    @property
    def field(self) -> Field:
        return self.steps[-1]

    @property
    def numeric(self) -> bool:
        return self.field.type in KINDS or self.field.type == "integer"


@dataclass(frozen=True, eq=False)
class Tab:
    """A sheet. `steps` lead from a row of `holder` to its list."""

    field: Field
    holder: "Tab | None" = None
    steps: tuple[Field, ...] = ()

    @property
    def root(self) -> Field:
        """The project, as the codes in use declare it."""
        return self.holder.root if self.holder else self.field

    @cached_property
    def name(self) -> str:
        names = [step.name for tab in (*self.holders, self) for step in tab.steps]
        return ".".join(names) or PROJECT

    @cached_property
    def holders(self) -> tuple["Tab", ...]:
        """The lists around this one, outermost first."""
        return (*self.holder.holders, self.holder) if self.holder and self.holder.holder else ()

    @cached_property
    def links(self) -> tuple[SheetSlot, ...]:
        links = []
        for tab in self.holders:
            fields, singular = tab.field.fields, tab.field.singular or tab.field.label
            key = fields.get(tab.field.key) or Field(NUMBER, "text", singular)
            links.append(SheetSlot((key,), singular, f"{tab.name}.{key.name}", tab))
            if parent := fields.get(tab.field.parent):
                links.append(SheetSlot((parent,), parent.label, f"{tab.name}.{parent.name}", tab))
        return tuple(links)

    @cached_property
    def slots(self) -> Mapping[str, SheetSlot]:
        return {slot.name: slot for slot in (*self.links, *map(_slot, _walk(self.field)))}

    @cached_property
    def abbreviations(self) -> Mapping[str, SheetSlot]:
        """Columns that are no field of the list: a row's type, or a description of its masonry."""
        extra = {"wall": WALL_TYPE, "storey": REPEATS}.get(self.field.element)
        ways: list[tuple[Field, ...]] = [(extra,)] if extra else []
        for reference in self.field.fields.values() if self.field.element else ():
            inner = _walk(self.root.fields[reference.to]) if reference.type == "ref" else ()
            ways += [
                (reference, *steps)
                for steps in inner
                if steps[-1].type not in ("object", "list", "ref") and steps[0].name != "id"
            ]
        return {slot.name: slot for slot in map(_slot, ways)}

    @cached_property
    def readable(self) -> Mapping[str, SheetSlot]:
        return {**self.abbreviations, **self.slots}

    @cached_property
    def headings(self) -> Vocabulary[str]:
        """The names of its own columns, and below them those of the abbreviations."""
        ranks, short = self._own_names(), self.abbreviations.values()
        own = Vocabulary(*ranks)
        designers = _designers_headings() if self.field.element == "wall" else {}
        further = (
            [(slot.name, slot.name) for slot in short],
            [(name, slot.name) for slot in short for name in _both(_in_full(slot))],
            [(name, slot.name) for slot in short for name in _both(slot.label)],
            [(name, slot.name) for slot in short for name in _both(_with_symbol(slot))],
            [(name, slot.name) for slot in short for name in _short_names(slot)],
            [
                (name, path)
                for path, names in designers.get("symbols", {}).items()
                for name in names
            ],
            [(name, COMPUTED) for name in designers.get("computed", ())],
            [(name, self.field.key) for name in _key_names(self.field)],
        )
        free = ([pair for pair in rank if not own.candidates(pair[0])] for rank in further)
        return Vocabulary(*ranks, *free)

    def _own_names(self) -> list[list[tuple[str, str]]]:
        # A list's own column is rare: 'storeys' in the project's sheet is their number.
        lists = [slot for slot in self.slots.values() if slot.field.type == "list"]
        own = [slot for slot in self.slots.values() if not slot.of and slot not in lists]
        key = self.field.key if self.field.key in self.slots else ""
        ranks = (
            ((slot.name, slot.name) for slot in (*self.links, *own)),
            ((name, slot.name) for slot in self.slots.values() for name in _both(_in_full(slot))),
            ((name, slot.name) for slot in self.links for name in _both(slot.label)),
            ((name, slot.name) for slot in own for name in _both(slot.label)),
            ((name, slot.name) for slot in own for name in _both(_with_symbol(slot))),
            ((name, slot.name) for slot in own for name in slot.field.aliases),
            ((name, slot.name) for slot in self.links for name in _link_names(slot)),
            ((name, key) for name in (*_both(self.field.singular), "nombre", "name") if key),
            ((name, slot.name) for slot in lists for name in (slot.name, *_both(slot.label))),
            ((name, NOTES) for name in _NOTES),
            [(NUMBER, NUMBER)],
        )
        return [list(rank) for rank in ranks]

    def heading(self, slot: SheetSlot, lang: str, system: str = "") -> str:
        """A label, with the field's name where another column has the same, and its unit."""
        unit = unit_of(slot.field.type, system) if system else ""
        forms = (_with_symbol(slot), _in_full(slot))
        options = [form(lang) + (f" ({unit})" if unit else "") for form in forms]
        clear = read_heading(options[0], self.headings) == (slot.name, unit)
        return options[0 if clear else 1]

    @cached_property
    def title(self) -> Text:
        clear = (
            [title for title in _titles(self, lang) if tab_names(self.root).get(title) is self]
            for lang in ("en", "es")
        )
        english, spanish = (names[0] for names in clear)
        return Text(english, spanish)


def described(reference: Field) -> str:
    """The key under which a row that is being read keeps its description of a material."""
    return f"{reference.name}."


def _slot(steps: tuple[Field, ...]) -> SheetSlot:
    label = Text.join(" · ", (step.label for step in steps))
    return SheetSlot(steps, label, ".".join(step.name for step in steps))


@cache
def _designers_headings() -> dict[str, Any]:
    path = data.SCHEMAS / "headings.yaml"
    return dict(parse_yaml(path.read_text("utf-8"), path.name).data)


def _short_names(slot: SheetSlot) -> Iterator[str]:
    """'fc castillo' and 'dala fc'."""
    if not slot.steps[1:]:
        yield from slot.field.aliases
    for owner in _both(slot.steps[0].label) if slot.steps[1:] else ():
        for name in (slot.field.name, *_both(slot.field.label)):
            yield from (f"{name} {owner}", f"{owner} {name}")


def _key_names(listed: Field) -> Iterator[str]:
    """'ID muro' and 'Wall id'."""
    if key := listed.fields.get(listed.key):
        for what in _both(listed.singular):
            for name in (key.name, *_both(key.label), "no"):
                yield from (f"{name} {what}", f"{what} {name}")


def _both(text: Text) -> tuple[str, str]:
    return text.es, text.en


def _with_symbol(slot: SheetSlot) -> Text:
    """Engineers know some fields by their short names, such as Pu and fy."""
    name = slot.field.name
    symbol = slot.numeric and _SYMBOL.fullmatch(name) and name not in slot.label.en.split()
    return Text.join(" · ", (slot.label, Text.same(name))) if symbol else slot.label


def _in_full(slot: SheetSlot) -> Text:
    return Text.join(" · ", (slot.label, Text.same(slot.name)))


def _link_names(slot: SheetSlot) -> Iterator[str]:
    assert slot.of is not None
    field, owner = slot.field, slot.of.field
    yield from (field.name, *_both(field.label), *field.aliases)
    if field.name == owner.key:
        for name in (owner.name, owner.element, *_both(slot.label)):
            yield from (name, f"{name} {field.name}", f"{field.label.es} {name}") if name else ()


def _walk(owner: Field, steps: tuple[Field, ...] = ()) -> Iterator[tuple[Field, ...]]:
    for field in owner.fields.values():
        yield (*steps, field)
        if field.type == "object":
            yield from _walk(field, (*steps, field))


@cache
def tabs(root: Field) -> tuple[Tab, ...]:
    """The project's own sheet, then each list followed by those within it."""

    def within(tab: Tab) -> Iterator[Tab]:
        yield tab
        for steps in _walk(tab.field):
            if steps[-1].type == "list":
                yield from within(Tab(steps[-1], tab, steps))

    return tuple(within(Tab(root)))


def _titles(tab: Tab, lang: str) -> Iterator[str]:
    """Names that a spreadsheet allows for a sheet, the best first."""
    around = [step.label(lang) for holder in (*tab.holders, tab) for step in holder.steps]
    numbered = f"{tab.field.name[: _LONGEST_TITLE - 4]} {tabs(tab.root).index(tab)}"
    for name in (tab.field.label(lang), " · ".join(around), tab.name, numbered):
        if 0 < len(name) <= _LONGEST_TITLE and not re.search(r"[][:*?/\\]|^'|'$", name):
            yield name


@cache
def tab_names(root: Field) -> Vocabulary[Tab]:
    """Of two sheets with one short name, the one declared first keeps it."""

    def others(tab: Tab) -> list[tuple[str, Tab]]:
        field = tab.field
        names = (*_titles(tab, "es"), *_titles(tab, "en"), field.name, *_both(field.label))
        return [(name, tab) for name in (*names, *field.aliases)]

    in_order = sorted(tabs(root), key=lambda tab: bool(tab.holder) and not tab.field.core)
    return Vocabulary(
        [(tab.name, tab) for tab in tabs(root)],
        *map(others, in_order),
        [(name, tab) for tab in tabs(root) for name in _both(tab.field.singular)],
        [(name, tabs(root)[0]) for name in ("general", "datos generales")],
    )
