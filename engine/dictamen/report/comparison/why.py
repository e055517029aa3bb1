"""Why two codes give a wall or pier different verdicts: the governing term, and what moves it."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache

from dictamen.base.text import format_number, tr
from dictamen.comparison.attribution import Attribution
from dictamen.comparison.codes import ComparedElement, Comparison
from dictamen.comparison.terms import governing_term
from dictamen.document.model import NEW_LINE, Inline, joined, muted, strong
from dictamen.evaluate.ranking import NO_ROW
from dictamen.evaluate.rows import Amount, CheckRow
from dictamen.formula import tree
from dictamen.formula.breaking import LINE
from dictamen.report.context import Context
from dictamen.report.notation import Notation
from dictamen.report.wording import cite, percent

SOURCES = {
    "material": tr("Material value"),
    "factor": tr("Factor"),
    "equation": tr("Equation"),
}
_DEMAND = tr("Force from the analysis")
_NO_STRENGTH = tr("One code gives it no strength")
_SET_ASIDE = tr("Under {code} it is too slender to take shear, and the other walls take its part")
_WORTH_SAYING = 0.02


class Reasons:
    """Explains the lines of one comparison."""

    def __init__(self, comparison: Comparison, contexts: Sequence[Context]) -> None:
        self.results, self.contexts = comparison.results, contexts
        self.names, self.finders = comparison.names, comparison.finders
        self.between = cache(lambda a, b: Attribution(self.results[a], self.results[b]))

    def term(self, code: int, row: CheckRow) -> Inline:
        """The formula that gives a row's strength, with its clause."""
        if not (found := governing_term(self.results[code], row)):
            return ""
        variable, citation = found.step.variable, found.step.citation
        notation = Notation(self.contexts[code].program, variable.element)
        symbol = notation.formula(tree.Symbol(variable.name))
        formula: Inline = (symbol, " = ", notation.formula(found.term, LINE / 3))
        if found.because:
            formula = (formula, " (", notation.formula(found.because), ")")
        named = (found.step.label, muted(" ", cite(citation)) if citation else "")
        return joined(NEW_LINE, (named, formula))

    def cause(self, line: ComparedElement) -> Inline:
        """What parts the first code from one that disagrees with it, the greatest part first."""
        if aside := self._setting_aside(line):
            return _SET_ASIDE.format(code=aside)
        base = line.entries[line.base]
        assert base is not None
        others = ((at, entry) for at, entry in enumerate(line.entries) if entry and entry.row)
        other = next((pair for pair in others if pair[1].status != base.status), None)
        if not (other and base.row and other[1].row):
            return ""
        first, second = base.row, other[1].row
        if 0 in (first.capacity, second.capacity):
            return _NO_STRENGTH
        attribution = self.between(line.base, other[0])
        if not (shares := attribution.shares(first, second)):
            return ""
        parts: list[tuple[float, Inline, Inline]] = []
        for source, title in SOURCES.items():
            unlike = () if source == "equation" else attribution.unlike(first, source)
            values = joined("; ", (self.unlike(line.base, *amounts) for amounts in unlike))
            parts.append((getattr(shares, source), title, values))
        if first.demand and second.demand is not None:
            parts.append((second.demand / first.demand - 1, _DEMAND, ""))
        main, *rest = sorted(parts, key=lambda part: -abs(part[0]))
        said = [(strong(main[1]), main), *((p[1], p) for p in rest if abs(p[0]) >= _WORTH_SAYING)]
        return joined(
            NEW_LINE,
            (joined(" ", (title, percent(share), values)) for title, (share, _, values) in said),
        )

    def _setting_aside(self, line: ComparedElement) -> str | None:
        """The name of a code under which the line's pier takes no lateral load."""
        if line.where.kind != "wall":
            return None
        place = replace(line.where, case=None, part=None)
        for name, finder, entry in zip(self.names, self.finders, line.entries, strict=True):
            row = finder.row("wall", place)
            if entry and not entry.row and row != NO_ROW:
                wall = finder.data.frame("wall").records[row]
                if wall.get("derived", {}).get("set_aside"):
                    return name
        return None

    def unlike(self, code: int, own: Amount, theirs: Amount) -> Inline:
        """A value that the two codes do not agree on: its symbol, and both numbers."""
        notation = Notation(self.contexts[code].program, own.variable.element)
        symbol = notation.formula(tree.Symbol(own.variable.name))
        return symbol, f": {number(own)} → {number(theirs)}"


def number(amount: Amount) -> str:
    """With its unit, or a dash."""
    value = amount.value
    return f"{format_number(value)} {amount.unit}".strip() if isinstance(value, float) else "—"
