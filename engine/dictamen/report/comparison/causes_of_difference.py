"""Why two codes differ on a topic: their formulas, the shares of the gap, and the aspect ratio."""

import math
from collections.abc import Iterator, Sequence
from itertools import zip_longest

from dictamen.base.text import tr
from dictamen.base.units import factor, unit_of
from dictamen.comparison.aspect_sweep import capacity_by_aspect, wall_of
from dictamen.comparison.attribution import ROLES, Shares
from dictamen.comparison.codes import ComparedElement, Comparison, Topic
from dictamen.comparison.tested_walls import read_campaign
from dictamen.document import charts
from dictamen.document.model import (
    Block,
    Column,
    Figure,
    Heading,
    Inline,
    Paragraph,
    Table,
    joined,
    muted,
    strong,
)
from dictamen.evaluate.derive import Deriver
from dictamen.evaluate.rows import CheckRow
from dictamen.formula import tree
from dictamen.formula.breaking import LINE
from dictamen.report.comparison.tables import of_strength
from dictamen.report.comparison.why import SOURCES, Reasons, number
from dictamen.report.context import Context
from dictamen.report.notation import Notation
from dictamen.report.wording import cite, name_place, percent

_METHOD = tr(
    "{a} is run again with the material values of {b}, and then with its factors too. What is left "
    "of the difference is the equation's."
)
_CURVES = tr(
    "Lines: design capacity of {w} as its length changes, with no openings and the same mean axial "
    "stress. A line stops where its code does. Dots: the project's walls."
)
_TESTS = tr(
    "Crosses: measured loads of walls with other materials and loads, and no resistance factor."
)
_ASPECTS = [step / 20 for step in range(6, 61)]
_MOST_ROWS = 40
_SIZES = {"length", "height", "thickness"}
_Pair = tuple[CheckRow, CheckRow]


class CausesOfDifference:
    def __init__(self, comparison: Comparison, contexts: Sequence[Context]) -> None:
        self.names, self.results, self.contexts = comparison.names, comparison.results, contexts
        self.reasons = Reasons(comparison, contexts)

    def blocks(self, topic: Topic, lines: Sequence[ComparedElement]) -> Iterator[Block]:
        base, *others = topic.codes
        for other in others:
            pairs = [pair for line in lines if (pair := _pair(line, base, other))]
            if pairs and of_strength(self.contexts, lines):
                yield from self.pair(topic, base, other, pairs)
        if (topic.kind, topic.name) == ("wall", "shear"):
            yield from self.aspect_chart(topic, lines)

    def pair(self, topic: Topic, a: int, b: int, pairs: list[_Pair]) -> Iterator[Block]:
        pairs = sorted(pairs, key=_gap, reverse=True)[:_MOST_ROWS]
        named = {"a": self.names[a], "b": self.names[b]}
        first, second = pairs[0]
        title = tr("From {a} to {b}").format(**named)
        yield Heading(3, title, aside=name_place(first.where))
        formulas = zip_longest(self.formulas(a, first), self.formulas(b, second), fillvalue="")
        yield Table([Column(self.names[a]), Column(self.names[b])], list(formulas))
        attribution = self.reasons.between(a, b)
        groups: dict[tuple[str, ...], list[int]] = {}
        for pair in pairs:
            if _gap(pair) and (shares := attribution.shares(*pair)):
                data = self.results[a].evaluator.data
                element = int(data.index(pair[0].outcome.frame, topic.kind)[pair[0].row])
                groups.setdefault(_cells(shares), []).append(element)
        if not groups:
            return
        if shares := attribution.shares(first, second):
            main = max(SOURCES, key=lambda source: abs(getattr(shares, source)))
            lead = tr("Main source of the difference: ")
            unlike = (
                self.reasons.unlike(a, *amounts)
                for role in ROLES
                if getattr(shares, role)
                for amounts in attribution.unlike(first, role)
            )
            yield Paragraph((joined(". ", ((lead, strong(SOURCES[main])), *unlike)), "."))
        # With one source, the shares would repeat the topic's own column of differences.
        if sum(any(cells[n] != "—" for cells in groups) for n in range(len(SOURCES))) < 2:
            return
        titles = (*SOURCES.values(), tr("Difference"))
        yield Table(
            [
                Column(self.contexts[a].fields.elements[topic.kind].singular, 3),
                *(Column(t, 1, "right") for t in titles),
            ],
            [(self.contexts[a].names(topic.kind, rows), *cells) for cells, rows in groups.items()],
        )
        cut = tr("The {n} greatest are listed.").format(n=_MOST_ROWS)
        said = (_METHOD.format(**named), cut if len(pairs) == _MOST_ROWS else "")
        yield Paragraph(joined(" ", said), "small")

    def formulas(self, code: int, row: CheckRow) -> Iterator[Inline]:
        """The requirement, and the values of its own kind that it is made of."""
        result, check = self.results[code], row.outcome.check
        assert check is not None
        notation = Notation(result.evaluator.program, check.spec.element)
        yield notation.formula(check.spec.require, LINE / 2), " ", muted(cite(row.citation))
        deriver = Deriver(result.evaluator, result.project.units)
        pending = list(deriver.uses(check.spec.require, check.spec.element, check.frame, row.row))
        for ref in pending:
            step = deriver.step(*ref)
            if step.formula is None or step.citation is None or step.variable.kind != check.kind:
                continue
            symbol = notation.formula(tree.Symbol(step.variable.name))
            said = muted((f" → {number(step.amount)} · ", cite(step.citation)))
            yield symbol, " = ", notation.formula(step.formula, LINE / 2), said
            read = deriver.uses(step.formula, step.variable.element, step.variable.frame, step.row)
            pending += [variable for variable in read if variable not in pending]

    def aspect_chart(self, topic: Topic, lines: Sequence[ComparedElement]) -> Iterator[Block]:
        def rows(line: ComparedElement) -> dict[int, CheckRow]:
            found = ((p, line.entries[p]) for p in topic.codes)
            known = {p: e.row for p, e in found if e and e.row and e.row.unit and e.capacity}
            return {p: r for p, r in known.items() if wall_of(self.results[p], r).keys() >= _SIZES}

        chosen = rows(max(lines, key=lambda line: len(rows(line))))
        if not chosen:
            return
        units = self.results[0].project.units
        # A force over an area, in the project's own units of stress.
        stress = factor("stress", "mks", units) / factor("force", "mks", units)
        stress *= factor("length", "mks", units) ** 2
        series: list[charts.Series] = []
        for code, row in chosen.items():
            result = self.results[code]
            wall, curve = wall_of(result, row), capacity_by_aspect(result, row, _ASPECTS)
            scale = stress / (wall["height"] * wall["thickness"])
            points = [(x, y * x * scale) for x, y in zip(_ASPECTS, curve, strict=True)]
            walls = [(wall_of(result, r), r) for line in lines if (r := rows(line).get(code))]
            dots = {
                (
                    w["height"] / w["length"],
                    stress * (r.capacity or 0) / w["length"] / w["thickness"],
                )
                for w, r in walls
            }
            series += [charts.Curve(points, self.names[code], code)]
            series += [charts.Points(sorted(dots), "", code)]
        names = (spec["walls"] for p in topic.codes for spec in self.results[p].code.evidence)
        tested = [c for c in map(read_campaign, dict.fromkeys(names)) if c.topic == topic.name]
        crosses = [
            (wall.aspect, wall.stress * factor("stress", campaign.units, units))
            for campaign in tested
            for wall in campaign.walls
        ]
        if crosses:
            label = tr("Tested walls")
            series.append(charts.Points(crosses, label, "ink", "cross"))
        axis = tr("Shear over gross area ({u})")
        place = name_place(next(iter(chosen.values())).where)
        said = (_CURVES.format(w=place), _TESTS if tested else "", *(c.credit for c in tested))
        chart = charts.Chart(series, "H/L", axis.format(u=unit_of("stress", units)))
        yield Figure(chart, joined(" ", said))


def _pair(line: ComparedElement, a: int, b: int) -> _Pair | None:
    first, second = (entry.row if entry else None for entry in (line.entries[a], line.entries[b]))
    if first and second and first.outcome.check and second.outcome.check:
        return first, second
    return None


def _gap(pair: _Pair) -> float:
    first, second = (row.capacity for row in pair)
    if not first or second is None or math.isclose(first, second):
        return 0
    return abs(second / first - 1)


def _cells(shares: Shares) -> tuple[str, ...]:
    parts = (shares.material, shares.factor, shares.equation)
    return tuple(percent(share) if share else "—" for share in (*parts, sum(parts)))
