"""Remedies in words: those of one failure alone, and those that one letter asks for together."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from dictamen.base.text import EMPTY, Text, format_number, format_ratio, tr
from dictamen.comparison.movement import Move
from dictamen.evaluate.causes import FAIL, MISSING_DATA, OUT_OF_SCOPE
from dictamen.evaluate.dataset import Where
from dictamen.evaluate.result import Result
from dictamen.packs.model import Citation
from dictamen.report.plain_words import listed, lower_first, sentence
from dictamen.report.wording import cite
from dictamen.review.findings import Finding
from dictamen.review.remedy import Remedy
from dictamen.review.remedy_effects import Place
from dictamen.review.remedy_inputs import reads
from dictamen.review.remedy_plan import LENGTH, THICKNESS, Planned, RemedyPlan, places_of
from dictamen.review.remedy_trials import Change

MEET_IT = tr("Change the design so that it provides what is required.")
_CAVEATS = {
    FAIL: tr("It would then fail {c}."),
    OUT_OF_SCOPE: tr("It has to be justified under {c}."),
    MISSING_DATA: tr("It calls for the data of {c}."),
}
_MOST_ALTERNATIVES = 3


class Step(NamedTuple):
    """Changes that some elements take alike. With no `places`, they are to a masonry or a tie."""

    text: Text
    places: tuple[Place, ...] = ()


class Advice(NamedTuple):
    """A finding's part of the plan, and what else would do under the present forces."""

    steps: Sequence[Step] = ()
    unmended: frozenset[Place] = frozenset()
    """The elements that still fail with the whole plan, which may mend others with no step."""
    alternatives: Sequence[Text] = ()
    lengths: Mapping[Where, float] = {}
    """The length at which each wall or pier would pass, where the plan does not lengthen it."""

    @property
    def mended(self) -> bool:
        return not self.unmended


def _shown(value: float | str, unit: str = "") -> Text:
    return Text.same(value if isinstance(value, str) else f"{format_number(value)} {unit}".strip())


def _new(change: Change) -> Text:
    return change.option.said or _shown(change.option.value, change.lever.unit)


def _in_full(change: Change) -> Text:
    """'Increase the thickness from 15 to 20 cm'."""
    old, new, what = change.lever.current, change.option.value, change.lever.what
    if old is None:
        return tr("Add {what} of {b}").format(what=what, b=_new(change))
    if isinstance(old, str):
        action = tr("Change {what}")
    elif new > old:
        action = tr("Increase {what}")
    else:
        action = tr("Reduce {what}")
    was = _shown(old, change.lever.unit if change.option.said else "")
    size = tr("from {a} to {b}").format(a=was, b=_new(change))
    return Text.join(" ", (action.format(what=what), size))


def _with_companions(main: Sequence[Change], companions: Sequence[Change]) -> Text:
    first, *others = map(_in_full, main)
    ordered = sorted(companions, key=lambda change: change.lever.path.split(".")[:-1])
    sizes = [tr("{what} to {b}").format(what=own.lever.what, b=_new(own)) for own in ordered]
    along = tr(", and with it take {changes}").format(changes=listed(sizes)) if sizes else EMPTY
    if len(companions) > 2 and all(own.lever.located.steps[1:] for own in companions):
        along = Text.same(" ({p})").format(p=_by_part(ordered))
    return Text.join("", (listed([first, *map(lower_first, others)]), along))


def _by_part(changes: Sequence[Change]) -> Text:
    """'tie column and bond beam: width 20 cm, depth 20 cm'."""
    parts: dict[Text, list[Text]] = {}
    for change in changes:
        steps = change.lever.located.steps
        size = Text.join(" ", (lower_first(steps[-1].label), _new(change)))
        parts.setdefault(lower_first(steps[0].label), []).append(size)
    alike: dict[Text, list[Text]] = {}
    for part, sizes in parts.items():
        alike.setdefault(Text.join(", ", sizes), []).append(part)
    return Text.join("; ", (Text.join(": ", (listed(own), sizes)) for sizes, own in alike.items()))


def caveats(moves: Iterable[Move]) -> Iterator[Text]:
    """What the designer would still have to see to after some changes."""
    clauses: dict[str, dict[Text, None]] = {}
    for move in moves:
        status = move.statuses[1] if move.statuses[1] in _CAVEATS else OUT_OF_SCOPE
        clauses.setdefault(status, {})[cite(Citation(move.citation.clause))] = None
    for status, said in _CAVEATS.items():
        if status in clauses:
            yield said.format(c=listed(list(clauses[status])))


def remedy_text(remedy: Remedy) -> Text:
    """One element's remedy, with the ratio that it gives."""
    said = _with_companions(remedy.changes[:1], remedy.changes[1:])
    ratio = tr(" (ratio {r}).").format(r=format_ratio(remedy.ratio or 0))
    whole = Text.join("", (said, ratio if remedy.ratio else Text.same(".")))
    return Text.join(" ", (whole, *caveats(remedy.breaks)))


def advice_for(plan: RemedyPlan, finding: Finding, result: Result) -> Advice:
    """A wall that fails in several strengths has the same steps under each of them.

    What is added to a wall is one step, and what is resized is another.
    """
    failing = places_of(result, finding)
    shared: dict[str, list[Planned]] = {}
    walls: dict[tuple[Place, bool], list[Planned]] = {}
    for slot, own in plan.changes.items():
        if slot.place is None and _is_for(finding, [own]):
            shared.setdefault(slot.record, []).append(own)
        elif slot.place and (finding in own.causes or (finding.strength and _for_strength(own))):
            walls.setdefault((slot.place, own.change.lever.current is None), []).append(own)
    check = finding.worst.outcome.check
    alike: dict[Text, list[Place]] = {}
    for (place, _), planned in walls.items():
        helps = check and any(reads(check, own.change.lever.path) for own in _main(planned))
        if _is_for(finding, planned) or (helps and place in failing):
            alike.setdefault(_step_text(planned), []).append(place)
    steps = [Step(text, tuple(places)) for text, places in alike.items()]
    for record, planned in shared.items():
        whole = EMPTY if finding.records else _throughout(result, planned[0], record)
        text = _step_text(planned)
        steps.append(Step(Text.join(" ", (whole, lower_first(text) if whole else text))))
    used = {own.change.lever.path for group in (*walls.values(), *shared.values()) for own in group}
    ways = {
        path: own for path, own in plan.alternatives.get(finding, {}).items() if path not in used
    }
    lengths = {where: float(own.option.value) for where, own in ways.get(LENGTH, {}).items()}
    unmended = frozenset(plan.unmended.get(finding, failing))
    return Advice(steps, unmended, _alternatives(finding, ways), lengths)


def _for_strength(planned: Planned) -> bool:
    return any(cause.strength for cause in planned.causes)


def _is_for(finding: Finding, planned: Sequence[Planned]) -> bool:
    """Whether a finding asks for some changes, or is the first that they follow from."""
    if asked := [own for own in planned if not own.follows]:
        return any(finding in own.causes for own in asked)
    return any(own.causes[:1] == (finding,) for own in planned)


def _throughout(result: Result, planned: Planned, record: str) -> Text:
    """The walls of a masonry, which is named only if the project has others."""
    reference = planned.change.lever.located.steps[0]
    if len(result.project.data[reference.to]) == 1:
        return tr("In all the walls:")
    named = Text.join(" ", (lower_first(reference.label), Text.same(record)))
    return tr("Throughout {r}:").format(r=named)


def _main(planned: Sequence[Planned]) -> list[Planned]:
    """The changes that a sentence leads with. The others go with them."""
    thicker = [own for own in planned if own.change.lever.path == THICKNESS]
    return thicker or [own for own in planned if not own.follows] or list(planned[:1])


def _step_text(planned: Sequence[Planned]) -> Text:
    ordered = sorted(planned, key=lambda own: own.change.lever.path)
    main = _main(ordered)
    companions = [own.change for own in ordered if own not in main]
    return sentence(_with_companions([own.change for own in main], companions))


def _alternatives(finding: Finding, ways: Mapping[str, Mapping[Where, Change]]) -> list[Text]:
    """Each other input that would mend every element, at the size that the worst of them needs."""
    everyone = 1 if finding.records else sum(map(len, finding.elements.values()))
    complete = [own for own in ways.values() if len(own) >= everyone]
    if everyone > 1:
        complete = [own for own in complete if own is not ways.get(LENGTH)]
    return [_in_full(_most_demanding(list(own.values()))) for own in complete[:_MOST_ALTERNATIVES]]


def _most_demanding(changes: Sequence[Change]) -> Change:
    return max(changes, key=lambda change: list(change.lever.options).index(change.option))
