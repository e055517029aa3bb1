"""The places of a rule's file that a form may change: constants, formulas and table cells."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from dictamen.base.text import EMPTY, Text, tr
from dictamen.base.yamlfile import Path

_ROLES = {
    "applies": tr("Applies where"),
    "value": tr("Value"),
    "require": tr("Requires"),
}
_WHEN, _VALID = tr("If"), tr("Valid where")
_THEN, _OTHERWISE = tr("then"), tr("Otherwise")


@dataclass(frozen=True, slots=True)
class RuleEntry:
    path: Path
    written: str
    label: Text = EMPTY
    system: str = ""

    @property
    def name(self) -> str:
        """Its name in a form."""
        return "/".join(map(str, self.path))


@dataclass(frozen=True, slots=True)
class EntryTable:
    system: str
    keys: tuple[str, ...]
    rows: tuple[tuple[tuple[RuleEntry, ...], ...], ...]
    """A cell has several entries where it lists values, or has one for each unit system."""


@dataclass(frozen=True, slots=True)
class EntryGroup:
    """The entries of one value or check, or the constants."""

    name: str
    label: Text
    entries: tuple[RuleEntry, ...]
    tables: tuple[EntryTable, ...] = ()
    is_of_constants: bool = False
    takes_cases: bool = False
    """It is a value with a formula or with cases, which may be given one more."""

    def __iter__(self) -> Iterator[RuleEntry]:
        yield from self.entries
        yield from (e for table in self.tables for row in table.rows for cell in row for e in cell)


def entry_groups(data: Mapping[str, Any]) -> list[EntryGroup]:
    """Of a rule file that is valid."""
    constants = tuple(
        entry
        for name, written in data.get("constants", {}).items()
        for entry in _entries(("constants", name), written, Text.same(name))
    )
    groups = [EntryGroup("", tr("Constants"), constants, is_of_constants=True)]
    for section in ("define", "check"):
        for name, spec in data.get(section, {}).items():
            path = (section, name)
            label, tables = Text.of(spec.get("label")) or Text.same(name), _tables(path, spec)
            takes_cases = section == "define" and not tables
            entries = tuple(_formulas(path, spec))
            groups.append(EntryGroup(name, label, entries, tables, takes_cases=takes_cases))
    whole = tr("The whole rule")
    groups.append(EntryGroup("", whole, tuple(_formulas((), data))))
    return [group for group in groups if group.entries or group.tables]


def _entries(path: Path, written: Any, label: Text = EMPTY) -> Iterator[RuleEntry]:
    if isinstance(written, dict):
        for system, formula in written.items():
            yield RuleEntry((*path, system), as_typed(formula), label, system)
    elif isinstance(written, list):
        for index, option in enumerate(written):
            yield from _entries((*path, index), option, label)
    else:
        yield RuleEntry(path, as_typed(written), label)


def as_typed(value: Any) -> str:
    """A value of a file as a box of one line shows it."""
    return str(value).lower() if isinstance(value, bool) else " ".join(str(value).split())


def _formulas(path: Path, spec: Mapping[str, Any]) -> Iterator[RuleEntry]:
    for key in (key for key in _ROLES if key in spec):
        yield from _entries((*path, key), spec[key], _ROLES[key])
    for index, case in enumerate(spec.get("cases", ())):
        at = (*path, "cases", index)
        if "when" in case:
            yield from _entries((*at, "when"), case["when"], _WHEN)
        if "value" in case:
            yield from _entries(
                (*at, "value"), case["value"], _THEN if "when" in case else _OTHERWISE
            )
        yield from _limits(at, case)
    yield from _limits(path, spec)


def _limits(path: Path, spec: Mapping[str, Any]) -> Iterator[RuleEntry]:
    for index, limit in enumerate(spec.get("valid", ())):
        yield from _entries((*path, "valid", index, "when"), limit["when"], _VALID)


def _tables(path: Path, spec: Mapping[str, Any]) -> tuple[EntryTable, ...]:
    if "table" not in spec:
        return ()
    rows, at = spec["table"]["rows"], (*path, "table", "rows")
    by_system = rows if isinstance(rows, dict) else {"": rows}
    return tuple(
        EntryTable(
            system,
            tuple(map(as_typed, spec["table"]["by"])),
            tuple(
                tuple(
                    tuple(_entries((*at, *filter(None, [system]), r, c), cell))
                    for c, cell in enumerate(row)
                )
                for r, row in enumerate(listed)
            ),
        )
        for system, listed in by_system.items()
    )
