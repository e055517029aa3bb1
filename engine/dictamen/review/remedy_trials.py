"""Projects with the changes of a remedy put in."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field, replace

from dictamen.base.records import Record
from dictamen.evaluate.result import Result
from dictamen.fields import Field
from dictamen.project.axes import as_written, with_length
from dictamen.project.load import validate
from dictamen.project.model import Project
from dictamen.review.remedy_inputs import Lever, Option, referenced


@dataclass(frozen=True, slots=True)
class Change:
    """One input at another size."""

    lever: Lever
    option: Option


@dataclass(frozen=True, slots=True)
class RemedyTrial:
    """Changes to one element. `shared` ones alter its masonry or tie for all that use it."""

    kind: str
    row: int
    changes: tuple[Change, ...]
    shared: bool = False
    dead_end: bool = False
    """Whether it breaks a limit that no further change could mend."""


@dataclass(frozen=True, slots=True)
class Sweep:
    """The sizes to try for an input of one element, or for two that change together."""

    kind: str
    row: int
    levers: tuple[Lever, ...]
    options: tuple[Sequence[Option], ...]
    """For each input, its size in each trial."""
    shared: bool = False
    lists: Record = field(default_factory=dict)
    """Inner lists that stand in for the element's, such as its worst load cases."""

    @property
    def adds(self) -> bool:
        """Whether it adds something, whose options are in no order of size."""
        return any(lever.current is None for lever in self.levers)

    def only(self, trials: Sequence[int]) -> "Sweep":
        options = tuple([sizes[at] for at in trials] for sizes in self.options)
        return replace(self, options=options)

    @property
    def paths(self) -> tuple[str, ...]:
        return tuple(lever.path for lever in self.levers)

    def trial(self, at: int) -> RemedyTrial:
        changes = map(Change, self.levers, (sizes[at] for sizes in self.options))
        return RemedyTrial(self.kind, self.row, tuple(changes), self.shared)


class _Draft:
    """A copy of a project, to which changed masonries and ties are added."""

    def __init__(self, project: Record) -> None:
        self.data = {
            name: list(part) if isinstance(part, list) else part for name, part in project.items()
        }
        self._copies: dict[tuple[str, tuple[Field, ...], int], str] = {}
        self._records: dict[tuple[str, str], Record] = {}

    def changed(
        self, records: Iterable[Record], lever: Lever, options: Iterable[Option], shared: bool
    ) -> list[Record]:
        """A copy of each element, with an input at the size that goes with it."""
        pairs, steps = zip(records, options, strict=True), lever.located.steps
        if lever.path == "length":
            return [with_length(record, option.value) for record, option in pairs]
        return [self._with_value(record, steps, option, shared) for record, option in pairs]

    def _with_value(
        self, record: Record, steps: tuple[Field, ...], option: Option, shared: bool
    ) -> Record:
        step, value = steps[0], option.value
        if step.type == "ref" and shared:
            listed, original = self.data[step.to], referenced(self.data, step, record[step.name])
            listed[listed.index(original)] = self._with_value(original, steps[1:], option, shared)
            return record
        if step.type == "ref":
            # Elements share each copy. An option goes by identity, as its value may be a record.
            if (key := (record[step.name], steps, id(option))) not in self._copies:
                self._copies[key] = self._copy(record[step.name], steps, option)
            value = self._copies[key]
        elif len(steps) > 1:
            value = self._with_value(record.get(step.name, {}), steps[1:], option, shared)
        return {**record, step.name: value}

    def _copy(self, name: str, steps: tuple[Field, ...], option: Option) -> str:
        """Add a masonry or a tie that differs from another in one value, and give its id."""
        step, listed = steps[0], self.data[steps[0].to]
        original = self._records.get((step.to, name)) or referenced(self.data, step, name)
        name = f"{name} \N{DAGGER}{len(listed)}"
        listed.append({**self._with_value(original, steps[1:], option, False), "id": name})
        self._records[step.to, name] = listed[-1]
        return name


def filed_row(result: Result, kind: str, row: int) -> int:
    """The row, in the project as it was filed, of an element or of the wall that a pier is in."""
    filed = result.project.filed.data[result.fields.elements[kind].name]
    if row < len(filed):
        return row
    pier = result.evaluator.data.frame(kind).records[row]
    names = [(record.get("id"), record.get("storey")) for record in filed]
    return names.index((pier.get("id"), pier.get("storey")))


def changed_project(result: Result, trials: Collection[RemedyTrial]) -> Project:
    """The project as it was filed, with each trial made on its own element.

    It raises `InputError` if a change is bad input. Elements that no change reaches are not
    validated again, which in a large project would take longer than checking it.
    """
    filed = result.project.filed
    draft, reached = _Draft(filed.data), dict[str, set[int]]()
    data = draft.data
    for trial in trials:
        listed = result.fields.elements[trial.kind]
        records = data[listed.name]
        for change in trial.changes:
            (records[trial.row],) = draft.changed(
                [records[trial.row]], change.lever, [change.option], trial.shared
            )
        if listed.name not in reached:
            # A storey is valid only while something stands on it.
            standing = {record.get(listed.parent): row for row, record in enumerate(records)}
            reached[listed.name] = set(standing.values())
        reached[listed.name].update(range(len(records)) if trial.shared else [trial.row])
    sample = {name: [data[name][row] for row in sorted(rows)] for name, rows in reached.items()}
    validate(as_written(data | sample), fields=filed.fields)
    return replace(filed, data=data)


def trial_project(result: Result, sweeps: Iterable[Sweep]) -> tuple[Project, list[slice]]:
    """A project whose elements are the trials, and each sweep's rows among those of its kind."""
    draft, elements, rows = _Draft(result.project.data), result.fields.elements, []
    groups = {listed.parent for listed in elements.values()}
    draft.data |= {listed.name: [] for kind, listed in elements.items() if kind not in groups}
    for sweep in sweeps:
        name = elements[sweep.kind].name
        record = {**result.project.data[name][sweep.row], **sweep.lists}
        records: list[Record] = [record] * len(sweep.options[0])
        for lever, options in zip(sweep.levers, sweep.options, strict=True):
            records = draft.changed(records, lever, options, False)
        listed = draft.data[name]
        rows.append(slice(len(listed), len(listed) + len(records)))
        listed += records
    return replace(result.project, data=draft.data), rows
