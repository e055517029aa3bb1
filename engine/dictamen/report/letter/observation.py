"""One numbered observation of a letter: what is wrong, where, and what to do."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from dictamen.base.text import EMPTY, Text, plural, tr
from dictamen.document.model import (
    NEW_LINE,
    Badge,
    Block,
    Inline,
    Paragraph,
    joined,
    muted,
    strong,
)
from dictamen.evaluate.causes import FAIL, MANUAL, OUT_OF_SCOPE
from dictamen.evaluate.checks import Outcome
from dictamen.evaluate.ranking import owners, worst_first
from dictamen.evaluate.rulings import REJECT, Ruling
from dictamen.packs.model import AUDIT
from dictamen.report.audit import is_inconsistent, say_finding
from dictamen.report.context import Context
from dictamen.report.letter.correspondence import Stated
from dictamen.report.letter.phrases import (
    clause_of,
    is_its_own_check,
    is_the_offices,
    label_of,
    phrases_of,
    quoted,
    written_remedy,
)
from dictamen.report.letter.places import MOST_NAMED, Floor, Places, Spot
from dictamen.report.letter.weak_walls import StrengthWriter
from dictamen.report.observations import Observation, stopped_checks
from dictamen.report.plain_words import listed, lower_first, sentence, upper_first
from dictamen.report.remedies import MEET_IT, Advice
from dictamen.report.sections.remedies import BY_OTHERS, LEAD
from dictamen.report.shortfalls import Shortfall, of_check
from dictamen.report.wording import say_reason
from dictamen.review.findings import Finding
from dictamen.review.remedy_effects import place_of

_MOST_LINES, _MOST_CHECKS = 8, 4
_STATES = {"new": Badge(MANUAL, tr("New")), "persists": Badge(FAIL, tr("Persists"))}
_OURS = tr(
    "The review has yet to confirm some of its own data or rules. The project is not at fault."
)
_NOT_COVERED = tr("The methods of this review do not cover it as it is designed.")
_JUSTIFY = tr("Change it so that the clause applies, or submit a calculation that supports it.")
_SUBMIT = tr("Submit its calculation, or change the design.")
_RECONCILE = tr("Correct the data, or explain the difference.")
_RESUBMIT = tr("Correct what is noted, and submit it for a new review.")


@dataclass
class Writer:
    """Writes the observations of one letter."""

    context: Context
    places: Places
    is_follow_up: bool
    marks: dict[int, list[Spot]] = field(default_factory=dict)
    """The places of each observation, for the key plan."""
    told: set[Text] = field(default_factory=set)
    """The summaries that were given, which are not given again."""

    @cached_property
    def strengths(self) -> StrengthWriter:
        return StrengthWriter(self.context, self.places)

    def blocks(self, found: Observation, said: Stated) -> Iterator[Block]:
        finding = found.finding
        spots = self.marks.setdefault(said.number, [])
        if finding and finding.strength:
            yield from self.strengths.blocks(self._heading(found, said), finding, spots)
            return
        if found.ruling:
            lines = self._objection(found.ruling, spots)
        elif finding is None or is_the_offices(finding):
            lines = iter([_OURS])
        elif is_its_own_check(finding):
            lines = self._unmet(found, finding, spots)
        else:
            lines = self._stopped(found, finding, spots)
        # What is said of one place runs on from its heading.
        body = [line for line in lines if line]
        separator = " " if len(body) <= 2 else NEW_LINE
        heading = self._heading(found, said), "."
        yield Paragraph(joined(separator, (heading, *body)), "numbered")

    def _heading(self, found: Observation, said: Stated) -> Inline:
        ours = found.finding and is_the_offices(found.finding)
        cited = EMPTY if ours else clause_of(self.context, found.citation)
        state = _STATES.get(said.state) if self.is_follow_up else None
        title = strong(f"{said.number}. ", said.heading)
        return joined(" ", (title, ("(", cited, ")") if cited else "", state))

    def _objection(self, ruling: Ruling, spots: list[Spot]) -> Iterator[Inline]:
        target = ruling.decision.target
        if target.kind == "wall":
            spots.append(self.places.of_wall(target.element, target.storey))
        elif target.kind == "storey" and target.element:
            spots.append(Spot(EMPTY, Floor(target.element)))
        elif target.element:
            spots.append(Spot(Text.same(target.element)))
        note = f"{ruling.decision.note} ({ruling.decision.name})."
        yield joined(" ", (sentence(self.places.listed(spots)), note))
        if ruling.decision.decision == REJECT:
            yield LEAD, _RESUBMIT

    def _unmet(self, found: Observation, finding: Finding, spots: list[Spot]) -> Iterator[Inline]:
        """A limit, a condition, or data that disagree: a line for the places that read alike."""
        phrases = phrases_of(finding)
        advice = self.context.advice(finding)
        steps = {place: step.text for step in advice.steps for place in step.places}
        steps |= dict.fromkeys(advice.unmended, EMPTY)
        is_one_step = len(advice.steps) == 1 and advice.mended
        alike: dict[tuple[Text, Text], list[Spot]] = {}
        for outcome, rows in finding.parts:
            for row in self._telling_rows(finding, outcome, rows):
                if phrases.fault:
                    figures = phrases.fault
                elif is_inconsistent(finding.reason):
                    line = self.context.result.check_row(outcome, row)
                    figures = quoted(self.context, say_finding(line), line.where.kind)
                else:
                    figures = _figures(
                        of_check(self.context.result, self.context.cells, outcome, row)
                    )
                place = place_of(self.context.where(outcome.frame, row))
                step = EMPTY if is_one_step else steps.get(place, EMPTY)
                alike.setdefault((figures, step), []).append(self.places.of_row(outcome.frame, row))
        if finding.records:
            yield joined(" ", (sentence(self._records(finding)), next(iter(alike))[0]))
        else:
            spots += (spot for own in alike.values() for spot in own)
            yield from self._lines(alike)
        if not any(figures for figures, _ in alike):
            yield self._summary(found)
        if is_one_step:
            yield LEAD, advice.steps[0].text
        elif shared := [step.text for step in advice.steps if not step.places]:
            yield LEAD, joined(" ", shared)
        elif not all(step for _, step in alike):
            yield LEAD, _general_remedy(finding, advice)

    def _telling_rows(self, finding: Finding, outcome: Outcome, rows: Any) -> list[int]:
        """Each opening or other part that is at fault, or else each element's worst load case."""
        rows = worst_first(outcome, rows)
        inner = self.context.fields.list_of(outcome.frame)
        if finding.records:
            return [int(rows[0])]
        if inner and inner.field.key != "case":
            return list(rows.tolist())
        firsts = np.unique(owners(self.context.result, outcome)[rows], return_index=True)[1]
        return list(rows[np.sort(firsts)].tolist())

    def _records(self, finding: Finding) -> Text:
        """The walls of a masonry or a tie. Its name is given only if the project has others."""
        spots = [spot.whole for spot in self.places.of_finding(finding)]
        names = {(spot.floor, spot.words) for spot in spots}
        reference = finding.records[0].reference.name
        used = {wall.get(reference) for wall in self.places.walls.values()} - {None}
        reach = plural("In {n} wall", "In {n} walls", len(names))
        if len(names) == len(self.places.walls) > 1:
            reach = tr("In all the walls")
        elif len(names) <= MOST_NAMED:
            reach = self.places.listed(spots, marked=False)
        if len(used) == 1:
            return reach
        return Text.join(". ", (listed([record.name for record in finding.records]), reach))

    def _lines(self, alike: dict[tuple[Text, Text], list[Spot]]) -> Iterator[Inline]:
        groups = list(alike.items())
        for (figures, step), spots in groups[:_MOST_LINES]:
            remedy = (LEAD, step) if step else ""
            yield joined(" ", (sentence(self.places.listed(spots)), figures, remedy))
        if rest := [spot for _, spots in groups[_MOST_LINES:] for spot in spots]:
            yield tr("Likewise:"), " ", sentence(self.places.listed(rest))

    def _summary(self, found: Observation) -> Inline:
        summary = quoted(self.context, found.summary)
        if found.citation.borrowed_from == AUDIT or not summary or summary in self.told:
            return ""
        self.told.add(summary)
        return muted(tr("Summary of the clause: "), summary)

    def _stopped(self, found: Observation, finding: Finding, spots: list[Spot]) -> Iterator[Inline]:
        """What keeps some checks from being made."""
        reason, worst = finding.reason, finding.worst
        assert reason is not None
        path = reason.label.arguments.get("path")
        if isinstance(path, tuple) and (spot := self.places.of_path(path)):
            spots.append(spot)
        elif not finding.records:
            spots += self.places.of_finding(finding)
        where = self._records(finding) if finding.records else self.places.listed(spots)
        if reason.label.for_designer:
            yield joined(" ", (sentence(where), self.places.told(reason.label)))
            return
        of_a_rule = reason.code == "limit" and bool(worst.outcome.check or worst.outcome.variable)
        why = EMPTY
        if of_a_rule:
            why = quoted(self.context, say_reason(reason, self.context.program, worst.where.kind))
        condition = tr("Limit of the formula: {c}").format(c=lower_first(why)) if why else EMPTY
        is_limit = bool(reason.limit) and not _is_refusal(self.context, finding)
        cause = sentence(condition if is_limit else why) or _NOT_COVERED
        yield joined(" ", (sentence(where), cause, _figures(found.worst) if why else ""))
        checks = [own for own in stopped_checks(finding) if own.check and own.check.sides]
        names = dict.fromkeys(lower_first(label_of(self.context, own)) for own in checks)
        if names:
            more = [Text.same("…")] if len(names) > _MOST_CHECKS else []
            yield tr("Left unchecked: {c}.").format(
                c=Text.join("; ", (*list(names)[:_MOST_CHECKS], *more))
            )
        yield LEAD, _JUSTIFY if why else _SUBMIT


def _is_refusal(context: Context, finding: Finding) -> bool:
    """Whether a reason's label states a fact, as a case with no formula does, and no condition."""
    label = finding.reason.label if finding.reason else EMPTY
    cases = (case for own in context.program.variables.values() for _, case in own.branches)
    return any(case.refusal == label for case in cases)


def _figures(shortfalls: Iterable[Shortfall]) -> Text:
    """'Provided: 2.5 cm; required: at least 3 cm.' Only what is one quantity or one choice."""
    said = tr("Provided: {p}; required: {r}.")
    lines = (
        Text.join(
            " ", (sentence(upper_first(own.what)), said.format(p=own.provided, r=own.required))
        )
        for own in shortfalls
        if own.plain
    )
    return Text.join(" ", lines)


def _general_remedy(finding: Finding, advice: Advice) -> Text:
    """What to do where no size was found."""
    if advice.mended:
        return BY_OTHERS
    if written := written_remedy(finding):
        return written
    if is_inconsistent(finding.reason):
        return _RECONCILE
    if finding.status == OUT_OF_SCOPE:
        return _JUSTIFY
    return MEET_IT
