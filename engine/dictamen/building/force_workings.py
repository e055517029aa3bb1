"""How a force came about, from a wall or a storey down to the slab loads."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import partial

from dictamen.base.text import Text, format_number, tr
from dictamen.building.analysis import Analysis
from dictamen.building.faults import name_of
from dictamen.building.load_workings import applied_load, own_weight
from dictamen.building.model import AppliedLoad, Slab
from dictamen.building.takedown import ACTIONS, Carrier
from dictamen.building.tributary import Tributary
from dictamen.project.derived import Working

ACTION_NAMES = {
    "D": tr("dead load"),
    "L": tr("greatest live load"),
    "Li": tr("instantaneous live load"),
    "U": tr("uplift"),
    "Ex": tr("earthquake along x"),
    "Ey": tr("earthquake along y"),
    "Tx": tr("accidental torsion along x"),
    "Ty": tr("accidental torsion along y"),
    "Wx": tr("wind along x"),
    "Wy": tr("wind along y"),
}
_SLAB_LOADS = {"D": "dead", "L": "live", "Li": "live_instant"}


def sum_of(terms: Iterable[tuple[float, float]]) -> str:
    """'1.3 × 8,847 + 1,142', leaving out what is zero."""
    shown = (
        format_number(value) if by == 1 else f"{format_number(by)} × {format_number(value)}"
        for by, value in terms
        if by and abs(value) >= 5e-4
    )
    return " + ".join(shown).replace("+ -", "− ") or "0"


def total_of(label: Text, parts: list[Working], kind: str = "force") -> Working:
    return Working(label, sum(float(part.value) for part in parts), kind, parts=lambda: parts)


@dataclass(frozen=True, slots=True)
class ForceWorkings:
    analysis: Analysis

    def square_metres(self, area: float) -> float:
        return area / (100 * self.analysis.building.centimetre) ** 2

    def per_area(self, load: float) -> str:
        """A load per area as a plan states it."""
        if self.analysis.building.units == "mks":
            return f"{format_number(load * 1e4)} kgf/m²"
        return f"{format_number(load * 1e6)} N/m²"

    def spread(self, label: Text, area: float, load: float) -> Working:
        how = f"{format_number(self.square_metres(area))} m² × {self.per_area(load)}"
        return Working(label, area * load, "force", Text.same(how))

    def carried(self, carrier: Carrier, action: str) -> Working:
        """A vertical action at the base of a wall or post, or on a whole beam."""
        storeys = self.analysis.building.storeys
        where = storeys[carrier.storey].id if carrier.storey < len(storeys) else tr("roof")
        label = tr("On {name} ({storey}), {action}").format(
            name=name_of(carrier), storey=where, action=ACTION_NAMES[action]
        )
        total = float(self.analysis.takedown.total(carrier)[ACTIONS.index(action)])
        return Working(label, total, "force", parts=partial(self._sources, carrier, action))

    def _sources(self, carrier: Carrier, action: str) -> Iterator[Working]:
        amounts: dict[Slab | Carrier | AppliedLoad, float] = defaultdict(float)
        for load in self.analysis.takedown.loads[carrier]:
            source = load.source.slab if isinstance(load.source, Tributary) else load.source
            amounts[source] += float(load.amounts[ACTIONS.index(action)])
        for source, amount in amounts.items():
            if abs(amount) < 5e-4:
                continue
            if isinstance(source, Slab):
                uplift = self.analysis.project.data.get("wind", {}).get("uplift")
                load = uplift if action == "U" else getattr(source, _SLAB_LOADS[action])
                label = tr("Tributary area of slab {id}")
                yield self.spread(label.format(id=source.id), amount / load, load)
            elif isinstance(source, AppliedLoad):
                whole = applied_load(self.analysis.building, source, action)
                yield self._passed_on(whole, source, amount)
            elif source is carrier:
                yield own_weight(self.analysis.building, self.analysis.project.data, source)
            else:
                yield self._passed_on(self.carried(source, action), source, amount)

    def _passed_on(self, whole: Working, source: Carrier | AppliedLoad, amount: float) -> Working:
        share = amount / float(whole.value) if whole.value else 0.0
        if abs(share - 1) < 1e-9:
            return whole
        label = tr("From {name}").format(name=name_of(source))
        how = Text.same(sum_of([(share, float(whole.value))]))
        return Working(label, amount, "force", how, lambda: [whole])

    def on_storey(self, storey: int, action: str) -> Working:
        """The shear of a storey, or its accidental torque."""
        storeys, is_torque = self.analysis.building.storeys, action[0] == "T"
        label = (
            tr("Torque of storey {id}, {action}")
            if is_torque
            else tr("Shear of storey {id}, {action}")
        ).format(id=storeys[storey].id, action=ACTION_NAMES[action])
        parts = [self._on_floor(floor, action) for floor in range(storey, len(storeys))]
        return total_of(label, parts, "moment" if is_torque else "force")

    def _on_floor(self, floor: int, action: str) -> Working:
        lateral, building = self.analysis.lateral, self.analysis.building
        assert lateral is not None
        data, storey, axis = (
            self.analysis.project.data,
            building.storeys[floor],
            "xy".index(action[1]),
        )
        label = tr("On the floor over {id}, {action}").format(
            id=storey.id, action=ACTION_NAMES[action]
        )
        value = float(lateral.loads[action][floor, 2 if action[0] == "T" else axis])
        if action[0] == "W":
            pressure = data["wind"]["pressure"]
            return self.spread(label, value / pressure if pressure else 0.0, pressure)
        if action[0] == "T":
            force = self._on_floor(floor, f"E{action[1]}")
            share = storey.record.get("eccentricity", data["seismic"].get("eccentricity"))
            width = (lateral.plan.high - lateral.plan.low)[floor, 1 - axis]
            how = " × ".join(format_number(float(n)) for n in (force.value, share, width))
            return Working(label, value, "moment", Text.same(how), lambda: [force])
        weight = self.weight_above(0)
        moments = [
            own.weight * s.elevation
            for own, s in zip(building.floors, building.storeys, strict=True)
        ]
        numbers = (
            data["seismic"]["coefficient"],
            weight.value,
            building.floors[floor].weight,
            storey.elevation,
        )
        how = " × ".join(format_number(float(n)) for n in numbers)
        told = Text.same(f"c · W · Wᵢ · hᵢ / Σ Wᵢ hᵢ = {how} / {format_number(sum(moments))}")
        return Working(label, value, "force", told, lambda: [weight])

    def weight_above(self, storey: int) -> Working:
        storeys = self.analysis.building.storeys
        label = tr("Seismic weight above storey {id}")
        floors = [self._floor_weight(floor) for floor in range(storey, len(storeys))]
        return total_of(label.format(id=storeys[storey].id), floors)

    def _floor_weight(self, number: int) -> Working:
        building = self.analysis.building
        floor, is_roof = building.floors[number], number + 1 == len(building.storeys)

        def parts() -> Iterator[Working]:
            of_slab = tr("Slab {id}, dead and instantaneous live load")
            for slab in (slab for slab in building.slabs if slab.storey == number):
                load = slab.dead + slab.live_instant
                yield self.spread(of_slab.format(id=slab.id), slab.shape.area, load)
            for given in (given for given in building.applied_loads if given.storey == number):
                dead, live = (applied_load(building, given, action) for action in ("D", "Li"))
                how = tr("Dead and instantaneous live load: {sum}")
                added = sum_of([(1, float(dead.value)), (1, float(live.value))])
                weight = given.dead + given.live_instant
                yield Working(dead.label, weight, "force", how.format(sum=added))
            has_lintels = any(own.weight and own.storey == number for own in building.lintels)
            spans = tr("Beams, and the masonry over gaps") if has_lintels else tr("Beams")
            above = tr("Walls on the roof") if is_roof else tr("Half of the walls above")
            for label, weight in (
                (spans, floor.beams),
                (tr("Half of the walls below"), floor.walls_below),
                (above, floor.walls_above),
            ):
                if weight:
                    yield Working(label, weight, "force")

        label = tr("Weight of the floor over {id}")
        return Working(
            label.format(id=building.storeys[number].id), floor.weight, "force", parts=parts
        )
