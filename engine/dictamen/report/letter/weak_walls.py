"""An observation of strength: the figures of each wall, and a lettered remedy for it."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from string import ascii_lowercase

from dictamen.base.text import Text, tr
from dictamen.document.model import NEW_LINE, Block, Inline, Paragraph, joined, strong
from dictamen.report.context import Context
from dictamen.report.letter.phrases import phrases_of, written_remedy
from dictamen.report.letter.places import Places, Spot
from dictamen.report.letter.strengths import strength_table, strengths_in_words, weak_elements
from dictamen.report.plain_words import listed, lower_first
from dictamen.report.remedies import MEET_IT, Advice
from dictamen.report.sections.remedies import BY_OTHERS, LEAD, OTHER_WAYS
from dictamen.review.findings import Finding
from dictamen.review.remedy_effects import Place
from dictamen.review.remedy_plan import MOST_ELEMENTS, places_of

_MOST_IN_WORDS = 3
_NOT_SEARCHED = tr("Strengthen these in the same ways, or add wall in their storey and direction.")
_SEE_ABOVE = tr("Those marked {l}, given above.")
_LONGER = tr("lengthening the wall, or the pier by narrowing the openings beside it")
_MORE_WALL = tr("adding wall in the same storey and direction")
_MORE_WALL_AGAIN = tr("Add wall or lengthen the pier, as above.")
_REDESIGN = tr(
    "Stronger details alone fall short. Add bearing walls in the same storey and direction, "
    "lengthen the piers by narrowing the openings, or use concrete walls, and analyse again."
)


@dataclass
class StrengthWriter:
    """Writes the failures of strength of one letter, which spells out each remedy once."""

    context: Context
    places: Places
    letters: dict[Text, str] = field(default_factory=dict)
    told: set[Text] = field(default_factory=set)

    def _spot(self, place: Place) -> Spot:
        kind, name, storey = place
        if kind == "wall":
            return self.places.of_wall(name, storey)
        what = lower_first(self.context.fields.elements[kind].singular)
        return Spot(Text.join(" ", (what, Text.same(name or ""))))

    def blocks(self, heading: Inline, finding: Finding, spots: list[Spot]) -> Iterator[Block]:
        elements = weak_elements(self.context, self.places, finding)
        spots += (spot for element in elements for spot in element.spots)
        advice = self.context.advice(finding)
        lines: list[Inline] = []
        given_above: list[Text] = []
        by_place: dict[Place, str] = {}
        for step in advice.steps:
            is_new = step.text not in self.letters
            letter = _letter(sum(map(bool, self.letters.values()))) if step.places else ""
            letter = self.letters.setdefault(step.text, letter)
            for place in step.places:
                by_place[place] = " ".join(sorted([*by_place.get(place, "").split(), letter]))
            if is_new:
                lines.append((strong("[", letter, "] ") if step.places else "", step.text))
            elif step.places:
                given_above.append(Text.same(f"[{letter}]"))
        if given_above:
            lines.append(_SEE_ABOVE.format(l=listed(sorted(given_above, key=str))))
        cells = dict(by_place)
        for place in advice.unmended if advice.steps else ():
            cells[place] = f"{cells.get(place, '')} *".strip()
        failing = {element.place for element in elements}
        others: dict[str, list[Spot]] = {}
        for place in by_place.keys() - failing:
            others.setdefault(by_place[place], []).append(self._spot(place))
        for letter, own in sorted(others.items()):
            spots += own
            also = tr("Apply {l} also to these, which then take more load. {w}.")
            lines.append(
                also.format(l=f"[{letter}]", w=self.places.listed(sorted(own, key=_in_order)))
            )
        if by_place and failing - cells.keys():
            lines.append(tr("The other changes of this letter mend the rest."))
        lines += self._other_ways(finding, advice)
        if len(elements) <= _MOST_IN_WORDS:
            remedy = LEAD, joined(" ", lines)
            figures = strengths_in_words(self.context, self.places, elements, advice, cells)
            yield Paragraph(joined(" ", ((heading, "."), figures, remedy)), "numbered")
            return
        yield Paragraph(heading, "sticky")
        yield strength_table(self.context, self.places, elements, advice, cells)
        yield Paragraph((LEAD, joined(NEW_LINE, lines)), "small")

    def _other_ways(self, finding: Finding, advice: Advice) -> Iterator[Inline]:
        """What follows the changes that were confirmed, or stands in their place."""
        more_wall = phrases_of(finding).more_wall
        if advice.mended and not advice.steps:
            yield BY_OTHERS
            return
        if not advice.mended:
            general = written_remedy(finding) or MEET_IT
            if more_wall:
                general = _MORE_WALL_AGAIN if _REDESIGN in self.told else _REDESIGN
                self.told |= {_REDESIGN, _LONGER}
            if len(places_of(self.context.result, finding)) > MOST_ELEMENTS and advice.steps:
                general = _NOT_SEARCHED
            yield (strong("[*] ") if advice.steps else ""), general
        ways = [lower_first(way) for way in advice.alternatives]
        if more_wall and _LONGER not in self.told:
            ways += [_LONGER, _MORE_WALL]
            self.told.add(_LONGER)
        if ways:
            yield OTHER_WAYS.format(ways=Text.join("; ", ways))


def _in_order(spot: Spot) -> str:
    return spot.words.en


def _letter(position: int) -> str:
    rounds, at = divmod(position, len(ascii_lowercase))
    return ascii_lowercase[at] * (rounds + 1)
