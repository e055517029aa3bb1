"""How a design force came about: from the load case, through the cut, down to the loads."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

import numpy as np

from dictamen.base.records import Record
from dictamen.base.text import EMPTY, Text, format_number, tr
from dictamen.building.accounts import Account
from dictamen.building.analysis import FINITE_ELEMENTS, Analysis
from dictamen.building.combinations import LoadCase
from dictamen.building.force_workings import ACTION_NAMES, ForceWorkings, sum_of
from dictamen.building.model import Wall
from dictamen.building.piers.design import FORCES, Cut, combined, cuts_of, pier_design, wall_cuts
from dictamen.building.piers.layout import Pier
from dictamen.building.piers.sharing import Share, overturning
from dictamen.project.derived import Working

_AXIAL, _SHEAR, _MOMENT = range(3)
_COMPONENT = {"P": _AXIAL, "Pu": _AXIAL, "Vu": _SHEAR, "Mu": _MOMENT}
_LABELS = {
    (_AXIAL, False): tr("Axial force, {action}"),
    (_AXIAL, True): tr("Axial force at the top, {action}"),
    (_SHEAR, False): tr("Shear, {action}"),
    (_SHEAR, True): tr("Shear at the top, {action}"),
    (_MOMENT, False): tr("Moment at the base, {action}"),
    (_MOMENT, True): tr("Moment at the top, {action}"),
}
_SET_ASIDE = tr("The pier does not count against lateral forces, and the others take them")
_RELIEVED = tr(
    "The model's tension is no true uplift. Masonry takes none (3.2.1), so the pier has its load "
    "by tributary areas (3.2.2.2), a wall across it does not lift it (5.2), and no compression "
    "is counted on"
)
_NEGLIGIBLE = 5e-4

Term = Callable[[str], Working]
"""The line of one action."""


@dataclass(frozen=True, slots=True)
class DesignWorkings:
    analysis: Analysis

    def of_wall(self, wall: Wall, case: LoadCase, name: str) -> Account:
        """`P`, `Pu`, `Vu` or `Mu` in a load case: that of the wall's one pier, or its resultant."""
        layout = self.analysis.layout
        if wall in layout.of_wall and not layout.is_split(wall):
            return self.of_pier(layout.of_wall[wall][0], case, name)
        cuts, column = wall_cuts(self.analysis), FORCES.index(name)
        cut = cuts[int(np.argmax([combined(own.forces, case)[wall.row, column] for own in cuts]))]
        place = tr("Across the whole base of wall {id}").format(id=wall.id)
        return _arithmetic(case, name, self._terms(cut, wall.row, wall, name, place))

    def of_pier(self, position: int, case: LoadCase, name: str) -> Account:
        """The same for a pier of the layout, at the cut that governs."""
        pier, column = self.analysis.layout.piers[position], FORCES.index(name)
        if not pier.counts and _COMPONENT[name] != _AXIAL:
            return _SET_ASIDE, ()
        design = pier_design(self.analysis, case)
        cut = cuts_of(self.analysis)[design.cut[position, column]]
        term = self._terms(cut, position, pier.wall, name, self._place(pier, cut))
        how, parts = _arithmetic(case, name, term)
        if not design.relieved[position, column]:
            return how, parts
        in_model = float(combined(cut.forces, case)[position, column])
        return _RELIEVED, [Working(tr("In the model"), in_model, "force", how, lambda: parts)]

    def _place(self, pier: Pier, cut: Cut) -> Text:
        if self.analysis.model != FINITE_ELEMENTS:
            said = tr("On the pier from {a} to {b}, which carries wall {id} from {c} to {d}")
            c, d = map(_short, pier.carries)
            return said.format(a=_short(pier.start), b=_short(pier.end), id=pier.wall.id, c=c, d=d)
        said = tr("Across the cut of wall {id} from {a} to {b}, at a height of {z}")
        level = pier.head if cut.at_head else pier.foot
        return said.format(
            id=pier.wall.id, a=_short(pier.start), b=_short(pier.end), z=_short(level)
        )

    def _terms(self, cut: Cut, row: int, wall: Wall, name: str, place: Text) -> Term:
        forces, component = ForceWorkings(self.analysis), _COMPONENT[name]
        membranes = self.analysis.model == FINITE_ELEMENTS
        is_split = self.analysis.layout.is_split(wall)

        def term(action: str) -> Working:
            value = float(cut.forces[action][row, component])
            at_head = cut.at_head and (membranes or component == _MOMENT)
            label = _LABELS[component, at_head].format(action=ACTION_NAMES[action])
            kind = "moment" if component == _MOMENT else "force"
            if action[0] not in "ETW":
                carried = forces.carried(wall, action)
                if component == _AXIAL and not membranes and not is_split:
                    return carried
                value = -value if action == "U" else value
                return Working(label, value, kind, place, lambda: [carried])
            cause = forces.on_storey(wall.storey, action)
            said = [place if membranes or is_split else EMPTY, _model(membranes, cut.cracked)]
            if component == _SHEAR and action[0] != "T" and cause.value:
                share = format_number(abs(value / float(cause.value)), 4)
                said.append(tr("{share} of the storey's").format(share=share))
            return Working(label, abs(value), kind, Text.join("; ", said), lambda: [cause])

        return term


def _model(membranes: bool, cracked: bool) -> Text:
    if cracked:
        return tr("by membranes, with the piers in tension cracked")
    return tr("by membranes") if membranes else tr("by the wide-column model")


def _short(distance: float) -> str:
    return format_number(round(distance, 1), grouped=False)


def _arithmetic(case: LoadCase, name: str, term: Term) -> Account:
    """'1.1 × 8,847 − 1.1 × (2,301 + 69)', and the line of each of its terms."""
    factor = 1.0 if name == "P" else case.factor
    vertical = dict.fromkeys(case.service, 1.0) if name == "P" else dict(case.gravity)
    if case.lifts_roof:
        vertical["U"] = -factor
    steady = [(share, term(action)) for action, share in vertical.items()]
    swings = [(share, term(action)) for action, share in case.shares.items()]
    how, swing = _sum(steady).replace("-1 × ", ""), _sum(swings)
    is_axial = _COMPONENT[name] == _AXIAL
    if not is_axial and how != "0":
        how = f"|{how}|"
    if swing != "0":
        swing = f"({swing})" if " " in swing else swing
        swing = swing if factor == 1 else f"{format_number(factor)} × {swing}"
        sign = "−" if is_axial and case.sense < 0 else "+"
        how = swing if how == "0" and not is_axial else f"{how} {sign} {swing}"
    parts = [
        line
        for share, line in (*steady, *swings)
        if share and abs(float(line.value)) >= _NEGLIGIBLE
    ]
    return Text.same(how), parts


def _sum(terms: Iterable[tuple[float, Working]]) -> str:
    return sum_of((share, float(line.value)) for share, line in terms)


def of_shared(share: Share, typed: Record, sense: int, name: str) -> Account:
    """A pier's part of the designer's `P`, `Pu`, `Vu` or `Mu` for its whole wall."""
    moment, shear = overturning(typed, share), abs(typed.get("Vu", 0.0))
    level = format_number(share.level)
    turning = Working(
        tr("Overturning of the wall, at the level of its piers"),
        moment,
        "moment",
        Text.same(
            f"|{format_number(abs(typed.get('Mu', 0.0)))} − {format_number(shear)} × {level}|"
        ),
    )
    basis = tr("The designer's force, shared by stiffness")
    if share.analysed:
        basis = tr("The designer's force, shared as Dictamen's analysis shares it")
    if name == "Vu":
        return Text.join(": ", (basis, Text.same(sum_of([(share.shear, shear)])))), ()
    if name == "Mu":
        terms = [(share.shear * shear, share.lever), (share.bending, moment)]
        return Text.join(": ", (basis, Text.same(sum_of(terms)))), [turning]
    if not share.analysed:
        basis = tr("The designer's force, shared by tributary length")
    how = sum_of([(share.axial, typed[name])])
    if moment * share.couple and (sense < 0 or name == "Pu"):
        how += f" {'+' if sense > 0 else '−'} {format_number(moment * share.couple)}"
        couple = tr("Axial force from the overturning, by plane sections")
        line = Working(
            couple, moment * share.couple, "force", Text.same("M · A · x / I"), lambda: [turning]
        )
        return Text.join(": ", (basis, Text.same(how))), [line]
    return Text.join(": ", (basis, Text.same(how))), ()
