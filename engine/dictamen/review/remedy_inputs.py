"""The inputs that a remedy may change, and the sizes in which each exists."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cache, lru_cache
from operator import attrgetter
from typing import Any

from dictamen.base import data
from dictamen.base.records import Record
from dictamen.base.text import Text, plural, tr
from dictamen.base.units import KINDS, read_quantity, unit_of
from dictamen.base.yamlfile import parse_yaml
from dictamen.evaluate.evaluation import amount_at
from dictamen.evaluate.result import Result
from dictamen.fields import PROJECT, Field, Located
from dictamen.packs.model import Check, Variable, needed_by
from dictamen.project.notation import canonical_notation, read_notation

REACH = 5
"""The search goes no further than this many times the present value, or a fraction as small."""
_MOST_STEPS = 100
_MOST_COURSES = 8


@dataclass(frozen=True, slots=True)
class Option:
    """One size that an input can take. `said` words it, where the value alone would not do."""

    value: Any
    said: Text | None = None


@dataclass(frozen=True, slots=True, eq=False)
class Lever:
    """One input of one element, with the sizes to try, nearest first."""

    located: Located
    what: Text
    """How a sentence names it: "the mortar's mix"."""
    current: Any
    """None where the remedy is to add something that the element lacks."""
    unit: str
    options: Sequence[Option]
    replaces: bool = False
    """Whether its options are whole additions, of which the element already has one."""

    @property
    def path(self) -> str:
        return self.located.path


KnownSizes = dict[tuple[str, int, Any], list[Option]]
"""The options for each kind, remedy of the pack and present value, as many elements are alike."""


@cache
def _general_levers() -> tuple[Record, ...]:
    path = data.SCHEMAS / "remedies.yaml"
    return tuple(parse_yaml(path.read_text("utf-8"), path.name).data)


def remedies_listed(result: Result) -> tuple[Record, ...]:
    """The pack's own, or else the general ones."""
    return result.code.remedies or _general_levers()


def levers_of(result: Result, check: Check, row: int, known: KnownSizes) -> Iterator[Lever]:
    """The inputs that the pack offers as remedies and that a check depends on."""
    kind = check.spec.element
    for number, spec in enumerate(remedies_listed(result) if kind != PROJECT else ()):
        located = result.fields.locate(kind, spec["field"])
        if located and located.frame == kind and reads(check, located.path):
            element = _Element(result, kind, row)
            current = element.value(located)
            start = result.evaluator.program.find(kind, spec.get("start", ""))
            if current is None and start and start.frame == kind:
                current = amount_at(result.evaluator, start, row, result.project.units).value
            if element.holder(located) is None:
                continue
            # Courses are as high as the element's own units, so those sizes are not shared.
            if "course" in spec or located.field.type == "object":
                options = element.options(spec, located.field, current)
            elif (key := (kind, number, current)) in known:
                options = known[key]
            else:
                options = known[key] = element.options(spec, located.field, current)
            if options:
                unit = unit_of(located.field.kind, result.project.units)
                what = Text.of(spec.get("what")) or located.label.map(str.lower)
                replaces = located.field.type == "object" and bool(current)
                yield Lever(located, what, None if replaces else current, unit, options, replaces)


def reads(check: Check, path: str) -> bool:
    """Whether a check depends on a field, or on a part of it."""
    return depends_on(check.uses, path)


@lru_cache(maxsize=8192)
def depends_on(variables: tuple[Variable, ...], path: str) -> bool:
    return any(f"{own}.".startswith(f"{path}.") for own in _fields_behind(variables))


@lru_cache(maxsize=1024)
def _fields_behind(variables: tuple[Variable, ...]) -> list[str]:
    return [variable.source.path for variable in needed_by(variables) if variable.source]


def referenced(project: Record, reference: Field, name: str) -> Record:
    """The masonry or the tie that a field names."""
    records: list[Record] = project[reference.to]
    return next(record for record in records if record["id"] == name)


@dataclass(frozen=True, slots=True)
class _Element:
    result: Result
    kind: str
    row: int

    @property
    def units(self) -> str:
        return self.result.project.units

    def holder(self, located: Located) -> Record | None:
        """The object that holds a field, if the element has one."""
        record: Record = self.result.evaluator.data.frame(self.kind).records[self.row]
        for step in located.steps[:-1]:
            if (inner := record.get(step.name)) is None:
                return None
            shared = step.type == "ref"
            record = referenced(self.result.project.data, step, inner) if shared else inner
        return record

    def value(self, located: Located | None) -> Any:
        return (self.holder(located) or {}).get(located.field.name) if located else None

    def options(self, spec: Record, field: Field, current: Any) -> list[Option]:
        if field.type == "object":
            return self._additions(spec, field)
        if field.type == "integer" and current is not None:
            return [Option(int(current) + more) for more in range(1, REACH + 1)]
        if current == 0 and "step" in spec and spec.get("go") != "down":
            return self._numbers(spec, field, current)
        if not current:
            return []
        if isinstance(current, str):
            return self._notations(spec, field, current)
        sizes = self._courses(spec) if "course" in spec else self._numbers(spec, field, current)
        size = attrgetter("value")
        if spec.get("go") == "down":
            least, most = (bisect_left(sizes, end, key=size) for end in (current / REACH, current))
            return sizes[least:most][::-1]
        least, most = (bisect_right(sizes, end, key=size) for end in (current, current * REACH))
        return sizes[least:most]

    def _quantity(self, written: Any, field: Field) -> float:
        written = written[self.units] if isinstance(written, Mapping) else written
        return read_quantity(str(written), field.kind, self.units)

    def _written(self, written: Any, field: Field) -> Any:
        """A pack's value for a field, as a loaded project holds it."""
        if field.type in ("choice", "boolean"):
            return written
        if field.type in KINDS:
            return self._quantity(written, field)
        return canonical_notation(field.type, written, self.units)

    def _numbers(self, spec: Record, field: Field, current: float) -> list[Option]:
        """From the smallest up."""
        if "sizes" in spec:
            numbers = sorted(self._quantity(size, field) for size in spec["sizes"])
        elif "step" in spec:
            step = self._quantity(spec["step"], field)
            near = math.floor(current / step)
            down = spec.get("go") == "down"
            first, last = (near - _MOST_STEPS, near + 1) if down else (near, near + _MOST_STEPS - 1)
            counts = range(max(first, 1), last + 1)
            numbers = [float(f"{count * step:.10g}") for count in counts]
        else:
            return _two_figures(math.floor(math.log10(current)))
        return list(map(Option, numbers))

    def _courses(self, spec: Record) -> list[Option]:
        """Whole courses, each as high as the sum of the fields that the pack names."""
        parts = [self.value(self.result.fields.locate(self.kind, path)) for path in spec["course"]]
        if None in parts:
            return []
        unit, options = unit_of("length", self.units), []
        for count in range(1, _MOST_COURSES + 1):
            height = float(f"{count * sum(parts):.10g}")
            said = plural("{n} course ({h})", "{n} courses ({h})", count, h=f"{height:g} {unit}")
            options.append(Option(height, said))
        return options

    def _notations(self, spec: Record, field: Field, current: str) -> list[Option]:
        """Bars, stirrups or mixes, in the pack's order. With a `measure`, only larger ones."""
        sizes = [canonical_notation(field.type, size, self.units) for size in spec.get("sizes", ())]

        def larger(size: str) -> bool:
            new, old = (read_notation(field.type, text, self.units) for text in (size, current))
            return "measure" not in spec or new[spec["measure"]] > old[spec["measure"]]

        return [Option(size) for size in sizes if size != current and larger(size)]

    def _additions(self, spec: Record, field: Field) -> list[Option]:
        """Each size of steel that the element lacks, from the widest spacing to the closest."""
        options = []
        for size in spec["sizes"]:
            given = {
                name: self._written(written, field.fields[name])
                for name, written in size.items()
                if name != "name"
            }
            if "spaced" not in spec:
                options.append(Option(given, Text.of(size["name"])))
                continue
            for spacing in reversed(self._courses(spec)):
                said = tr("{b} every {s}")
                said = said.format(b=Text.of(size["name"]), s=spacing.said)
                options.append(Option(given | {spec["spaced"]: spacing.value}, said))
        return options


@cache
def _two_figures(power: int) -> list[Option]:
    """The numbers of two significant figures, from a decade under `10**power` to one above."""
    decades = range(power - 2, power + 1)
    numbers = (Decimal(digits).scaleb(decade) for decade in decades for digits in range(10, 100))
    return [Option(float(number)) for number in numbers]
