"""One set of changes for all the failures of a project, confirmed by checking it with them all.

Each round searches with the forces held, and then checks the whole project once. What still fails,
or fails anew, is searched in the next round. So no two remedies of one letter can disagree.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from dictamen.base.progress import counted
from dictamen.base.text import tr
from dictamen.comparison.movement import FINDINGS, Move
from dictamen.evaluate.causes import FAIL, among
from dictamen.evaluate.dataset import Where
from dictamen.evaluate.ranking import owners
from dictamen.evaluate.result import Result
from dictamen.fields import element_of
from dictamen.packs.model import AUDIT, Check
from dictamen.review.findings import Finding
from dictamen.review.measures import is_strength
from dictamen.review.remedy import checked_with, failures
from dictamen.review.remedy_effects import Place, place_of, worsened
from dictamen.review.remedy_inputs import Lever
from dictamen.review.remedy_search import Candidates, Failure, search
from dictamen.review.remedy_trials import Change, RemedyTrial, filed_row

MOST_ROUNDS = 6
MOST_ELEMENTS = 40
"""For one check, from the worst down."""
LENGTH, THICKNESS, MASONRY = "length", "thickness", "masonry"
_MOST_LEFT_WEAK = 4
_THICKER, _STRONGER = 1.5, 2
"""The most that a weak wall's thickness, and a size of its masonry or ties, are multiplied by."""
_HEAVIER = 6
"""How far up the pack's list its bars may go."""


class Slot(NamedTuple):
    """An input of one element, or of the masonry or tie that `record` names."""

    path: str
    place: Place | None = None
    record: str = ""


@dataclass(frozen=True, slots=True)
class Planned:
    """A change, with the findings that call for it. It `follows` from another that they need."""

    trial: RemedyTrial
    causes: tuple[Finding, ...]
    follows: bool

    @property
    def change(self) -> Change:
        return self.trial.changes[0]


Alternatives = dict[str, dict[Where, Change]]
"""For each input, the size that would do for each failing element under its present forces."""


@dataclass(frozen=True, slots=True)
class RemedyPlan:
    changes: Mapping[Slot, Planned] = field(default_factory=dict)
    unmended: Mapping[Finding, set[Place]] = field(default_factory=dict)
    """The elements that do not pass a finding's check even with every change made."""
    alternatives: Mapping[Finding, Alternatives] = field(default_factory=dict)
    breaks: Sequence[Move] = ()
    """The checks of the code that the changes turn into findings."""


def plan_remedies(result: Result, findings: Sequence[Finding]) -> RemedyPlan:
    """Changes that mend as many of some failures as the pack's sizes can."""
    failing = [found for found in findings if found.status == FAIL and found.worst.outcome.check]
    if not failing:
        return RemedyPlan()
    planner = _planned(result, failing, ())
    # Where many walls stay weak the layout is at fault, and heavy details on the rest help nobody.
    if beyond := [found for found in failing if _is_beyond_details(planner, found)]:
        alternatives = planner.alternatives
        planner = _planned(result, failing, beyond)
        planner.alternatives = alternatives | planner.alternatives
    undecided = [found for found in findings if _is_unmet_condition(found)]
    unmended = {found: _unmended(result, planner.mended, found) for found in failing + undecided}
    moves = worsened(result, planner.mended) if planner.changes else ()
    breaks = [move for move in moves if move.citation.borrowed_from != AUDIT]
    return RemedyPlan(planner.changes, unmended, planner.alternatives, breaks)


def _is_unmet_condition(finding: Finding) -> bool:
    """Whether a finding is a check that is out of scope until it holds."""
    check, reason = finding.worst.outcome.check, finding.reason
    return bool(check and reason and reason.code == "limit" and reason.label == check.label)


def _is_beyond_details(planner: "_Planner", finding: Finding) -> bool:
    weak = len(_unmended(planner.result, planner.mended, finding))
    failed = len(places_of(planner.result, finding))
    return finding.strength and failed <= MOST_ELEMENTS and weak > max(_MOST_LEFT_WEAK, failed / 2)


def places_of(result: Result, finding: Finding) -> set[Place]:
    """The elements of a finding, each wall once however many of its piers fail."""
    data = result.evaluator.data
    elements = finding.elements.items()
    return {place_of(data.where(kind, row)) for kind, rows in elements for row in rows.tolist()}


def _planned(result: Result, failing: Sequence[Finding], given_up: Sequence[Finding]) -> "_Planner":
    planner = _Planner(result, failing, given_up)
    for number in counted(tr("Trying remedies"), range(MOST_ROUNDS)):
        # A better masonry or tie changes the strength of every wall, so those are settled first.
        if not (number == 0 and planner.advance(shared_only=True)) and not planner.advance():
            break
    return planner


def _unmended(result: Result, mended: Result, finding: Finding) -> set[Place]:
    check, data = finding.worst.outcome.check, mended.evaluator.data
    outcome = next((own for own in mended.outcomes if own.check is check), None)
    if outcome is None:
        return set()
    rows, statuses = mended.statuses(outcome)

    def places(marked: Any) -> set[Place]:
        elements = set(owners(mended, outcome)[rows[marked]].tolist())
        return {place_of(data.where(element_of(outcome.frame), row)) for row in elements}

    # An element that failed, and now has no result, is not mended either.
    failed = places_of(result, finding)
    return places(among(statuses, FAIL)) | (places(among(statuses, *FINDINGS)) & failed)


class _Planner:
    """`mended` is always the result of the project with all of `changes` made."""

    def __init__(
        self, result: Result, findings: Sequence[Finding], given_up: Sequence[Finding]
    ) -> None:
        self.result = self.mended = result
        self.given_up = {finding.worst.outcome.check for finding in given_up}
        self.changes: dict[Slot, Planned] = {}
        self.alternatives: dict[Finding, Alternatives] = {}
        self.searched: dict[Check, set[Place]] = {}
        self.hopeless: set[tuple[Check, Where]] = set()
        self.findings: dict[Check | None, list[Finding]] = {}
        for finding in findings:
            self.findings.setdefault(finding.worst.outcome.check, []).append(finding)

    def advance(self, *, shared_only: bool = False) -> bool:
        """Add the changes of one round. It returns whether there were any."""
        pending = [own for own in self._failures() if own.sharers or not shared_only]
        found = search(self.mended, pending, self._offered)
        self._note_alternatives(found)
        # A thicker or longer wall may be bad input, as when it outgrows its beam.
        for avoided in ((), (LENGTH, THICKNESS)):
            changes = self._with_choices(found, avoided)
            if changes == self.changes:
                return False
            trials = sorted((own.trial for own in changes.values()), key=lambda t: not t.shared)
            if mended := checked_with(self.result, trials):
                self.changes, self.mended = changes, mended
                return True
        return False

    def _failures(self) -> list[Failure]:
        """Those still worth a search. Of each check, only the first elements to fail ever are."""
        found = []
        for failure in failures(self.mended):
            if failure.check in self.given_up or (failure.check, failure.where) in self.hopeless:
                continue
            searched = self.searched.setdefault(failure.check, set())
            if len(searched) < MOST_ELEMENTS:
                searched.add(place_of(failure.where))
            if place_of(failure.where) in searched:
                found.append(failure)
        return found

    def _offered(self, failure: Failure, lever: Lever) -> Lever | None:
        """A lever as a designer would use it, or None if it is of no use here."""
        place = place_of(failure.where)
        changed = {slot.path for slot in self.changes if slot.place == place}
        if any(lever.path.startswith(f"{path}.") for path in changed):
            return None
        if lever.replaces and lever.path not in changed:
            return None
        if not is_strength(self.result, failure.check):
            follows = failure.check not in self.findings
            if follows and lever.path in (LENGTH, THICKNESS):
                return None
            return (
                self._within_reach(failure, lever) if follows and _is_of_masonry(lever) else lever
            )
        if lever.path == THICKNESS or lever.located.steps[0].type == "ref":
            return self._within_reach(failure, lever)
        return lever

    def _within_reach(self, failure: Failure, lever: Lever) -> Lever | None:
        earlier = self.changes.get(self._slot(failure, failure.row, lever))
        filed = earlier.change.lever if earlier else lever
        if isinstance(filed.current, int | float):
            most = filed.current * (_THICKER if lever.path == THICKNESS else _STRONGER)
            options = [own for own in lever.options if own.value <= most]
        else:
            options = [own for own in lever.options if own in filed.options[:_HEAVIER]]
        return replace(lever, options=options) if options else None

    def _note_alternatives(self, found: Mapping[Failure, Candidates]) -> None:
        """Those of a finding's first search, which is nearest to the project as it was filed."""
        earlier = set(self.alternatives)
        for failure, candidates in found.items():
            if not candidates and not failure.sharers:
                self.hopeless.add((failure.check, failure.where))
            if (finding := self._finding_of(failure)) is None or finding in earlier:
                continue
            ways = self.alternatives.setdefault(finding, {})
            for paths, trials in candidates.items():
                if len(paths) == 1 and not trials[0].dead_end:
                    ways.setdefault(paths[0], {})[failure.where] = trials[0].changes[0]

    def _with_choices(
        self, found: Mapping[Failure, Candidates], avoided: Sequence[str]
    ) -> dict[Slot, Planned]:
        changes, seen = dict(self.changes), set[tuple[Check, Place]]()
        for failure, candidates in found.items():
            # The worst pier of a wall comes first, and speaks for the others in this round.
            if (failure.check, place_of(failure.where)) in seen:
                continue
            if trial := self._best(failure, candidates, avoided, changes):
                seen.add((failure.check, place_of(failure.where)))
                for change in trial.changes:
                    self._add(changes, failure, change)
        return changes

    def _best(
        self,
        failure: Failure,
        candidates: Candidates,
        avoided: Sequence[str],
        changes: Mapping[Slot, Planned],
    ) -> RemedyTrial | None:
        """The one that breaks least, unless it asks for a better masonry and another does not."""
        strength = is_strength(self.result, failure.check)
        details = [own.change for own in changes.values() if strength and not own.follows]
        taken = [(own.lever.path, own.option.value) for own in details if _is_a_detail(own)]
        usable = [
            _most_familiar(trials, taken)
            for paths, trials in candidates.items()
            if not any(path in avoided or self._is_drawn(failure, path) for path in paths)
        ]
        if strength:
            usable = [trial for trial in usable if not trial.dead_end]
        return min(usable, key=_reliance_on_masonry, default=None)

    def _is_drawn(self, failure: Failure, path: str) -> bool:
        """Whether an input comes from the plan, so that only a new plan can change it."""
        if path == LENGTH:
            return "slabs" in self.result.project.data
        kind, name = failure.where.kind, path.partition(".")[0]
        completed = self.mended.evaluator.data.frame(kind).records[failure.row]
        listed = self.mended.project.filed.data[self.result.fields.elements[kind].name]
        return name in completed and name not in listed[filed_row(self.mended, kind, failure.row)]

    def _slot(self, failure: Failure, row: int, lever: Lever) -> Slot:
        kind, reference = failure.where.kind, lever.located.steps[0]
        data = self.mended.evaluator.data
        if reference.type == "ref" and (failure.sharers or _is_of_masonry(lever)):
            name = data.frame(kind).records[row][reference.name]
            # A tie that an earlier round made for some walls is not one of the project's.
            if any(record["id"] == name for record in self.result.project.data[reference.to]):
                return Slot(lever.path, record=name)
        return Slot(lever.path, place_of(data.where(kind, row)))

    def _add(self, changes: dict[Slot, Planned], failure: Failure, change: Change) -> None:
        kind, own = failure.where.kind, self._finding_of(failure)
        causes = (own,) if own else self._causes_of(failure)
        for row in failure.sharers or (failure.row,):
            slot = self._slot(failure, row, change.lever)
            trial = RemedyTrial(kind, filed_row(self.mended, kind, row), (change,), not slot.place)
            planned = Planned(trial, causes, own is None)
            if earlier := changes.get(slot):
                of_this_round = earlier is not self.changes.get(slot)
                planned = _merged(earlier, planned, of_this_round)
            changes[slot] = planned

    def _finding_of(self, failure: Failure) -> Finding | None:
        """The finding that has a failure's check, and its masonry or tie if it has one."""
        findings = self.findings.get(failure.check, [])
        record = self.mended.evaluator.data.frame(failure.where.kind).records[failure.row]
        for finding in findings:
            if any(record.get(own.reference.name) == own.id for own in finding.records):
                return finding
        return next((finding for finding in findings if not finding.records), None)

    def _causes_of(self, failure: Failure) -> tuple[Finding, ...]:
        """The findings whose changes brought a new failure: those of its element, or else any."""
        data = self.mended.evaluator.data
        rows = failure.sharers or (failure.row,)
        places = {place_of(data.where(failure.where.kind, row)) for row in rows}
        near = [own for slot, own in self.changes.items() if slot.place in places]
        return _all_causes(near or list(self.changes.values())[-1:])


def _is_of_masonry(lever: Lever) -> bool:
    return lever.located.steps[0].name == MASONRY


def _is_a_detail(change: Change) -> bool:
    """Whether it is a choice of bars or of steel to add, and not just a larger number."""
    return not isinstance(change.option.value, int | float)


def _most_familiar(trials: Sequence[RemedyTrial], taken: Sequence[tuple[str, Any]]) -> RemedyTrial:
    """The best detail that another wall already takes, so that a house has few of them."""
    for trial in trials:
        first = trial.changes[0]
        if not trial.dead_end and (first.lever.path, first.option.value) in taken:
            return trial
    return trials[0]


def _reliance_on_masonry(trial: RemedyTrial) -> float:
    """The share of a trial's changes that are to the masonry, which every wall would pay for."""
    return sum(_is_of_masonry(change.lever) for change in trial.changes) / len(trial.changes)


def _all_causes(planned: Iterable[Planned]) -> tuple[Finding, ...]:
    return tuple(dict.fromkeys(finding for own in planned for finding in own.causes))


def _merged(earlier: Planned, later: Planned, of_one_round: bool) -> Planned:
    """Two sizes of one input as the more demanding, which is told from the value that was filed."""
    option = later.change.option
    sizes = [own.value for own in later.change.lever.options]
    lesser = sizes[: sizes.index(option.value)]
    if of_one_round and earlier.change.option.value not in lesser:
        option = earlier.change.option
    trial = replace(earlier.trial, changes=(Change(earlier.change.lever, option),))
    return Planned(trial, _all_causes((earlier, later)), earlier.follows and later.follows)
