"""How each value of a completed project was worked out."""

from collections.abc import Iterable
from functools import cached_property
from typing import Any

from dictamen.base.records import Record
from dictamen.base.text import EMPTY, Text, format_number, tr
from dictamen.building import values
from dictamen.building.accounts import Account
from dictamen.building.combinations import greatest_factor
from dictamen.building.completed import Completion
from dictamen.building.completion import DERIVED
from dictamen.building.faults import coordinates, name_of
from dictamen.building.force_workings import ForceWorkings, sum_of
from dictamen.building.model import Point, Wall
from dictamen.building.piers.design import FORCES
from dictamen.building.piers.workings import DesignWorkings, of_shared
from dictamen.project.derived import Working

_OF_THE_PLAN = tr("From the plan")
_SAID = {
    "length": tr("The longer side of the least rectangle around the slabs"),
    "one_way": tr("From the slabs' directions of span"),
    "first": tr("From the storeys' levels"),
    "model": tr("Dictamen's own model"),
    "axes_at_centroid": tr("Dictamen's own model"),
    "end_ties": tr("Dictamen's own model"),
    "tie_imbalance": tr("Dictamen's own model"),
    "in_tension": tr("Whether P_u / A is below M_u / S in some load case"),
    "outdoors": tr(
        "Whether a face lies outside the walls that enclose the storey, or has no slab over it"
    ),
    "total_height": tr("Moment over shear, in the case of greatest shear"),
    "live_to_dead": tr("The greatest of the combinations"),
    "element_aspect": tr("Dictamen's own model"),
    "fails": tr("By this code's checks"),
}
_OF_A_PIER = (
    *("length", "inner_tie_columns", "tie_column_spacing", "least_tie_spacing"),
    *("pier", "pier_start", "pier_end", "one_tie", "set_aside"),
)
_SUPPORTS = {
    "free_top": tr("No slab holds its top"),
    "exterior": tr(
        "Along all or part of it, one side has no slab, only an overhang, or joists parallel to it"
    ),
}


def _at(record: Any, path: str) -> Any:
    for name in path.split("."):
        record = record.get(name) if isinstance(record, dict) else None
    return record


def _places(points: Iterable[Point]) -> Text:
    listed = ", ".join(map(coordinates, points))
    return tr("None stands at {p}").format(p=listed) if listed else EMPTY


class Workings:
    def __init__(self, done: Completion) -> None:
        self.done = done

    @cached_property
    def _paths(self) -> dict[int, tuple[Any, ...]]:
        """Where each record of the completed project is."""
        data = self.done.data
        paths: dict[int, tuple[Any, ...]] = {id(data): ()}
        for name in ("storeys", "walls"):
            for row, record in enumerate(data.get(name, ())):
                paths[id(record)] = (name, row)
                for inner in ("loads", "openings"):
                    listed = enumerate(record.get(inner, ()))
                    paths |= {id(part): (name, row, inner, number) for number, part in listed}
        return paths

    @cached_property
    def forces(self) -> ForceWorkings:
        assert self.done.analysis is not None
        return ForceWorkings(self.done.analysis)

    @cached_property
    def design(self) -> DesignWorkings:
        return DesignWorkings(self.forces.analysis)

    def of(self, record: Record, path: str) -> Working | None:
        """None for a value that was typed."""
        value, steps = _at(record, path), self._paths.get(id(record))
        if not isinstance(value, float | int | str):
            return None
        if account := self.done.accounts.of(record, path):
            return Working(EMPTY, value, how=account[0], parts=lambda: account[1])
        if steps is None:
            return None
        if steps[:1] == ("walls",) and steps[1] in self.done.piers:
            return self._of_pier(steps[1:], path, value)
        filed: Any = self.done.filed.data
        for step in steps:
            if not filed:
                break
            filed = filed.get(step) if isinstance(step, str) else filed[step]
        if _at(filed, path) is not None:
            return None
        how, parts = self._account(steps, path.removeprefix(f"{DERIVED}."), value)
        return Working(EMPTY, value, how=how, parts=lambda: parts)

    def _of_pier(self, steps: tuple[Any, ...], path: str, value: Any) -> Working | None:
        """What is not the pier's own is its wall's, typed or derived."""
        listed = self.done.piers[steps[0]]
        pier, name = listed.pier, path.rpartition(".")[2]
        parts: Iterable[Working] = ()
        if steps[1:2] == ("loads",) and name in FORCES:
            if listed.share:
                typed, sense = listed.typed[steps[2]]
                how, parts = of_shared(listed.share, typed, sense, name)
            else:
                assert listed.position is not None
                how, parts = self.design.of_pier(listed.position, self.done.cases[steps[2]], name)
        elif steps[1:]:
            how = tr("Its wall's, by tributary length") if name == "Mu_out" else EMPTY
        elif name in _OF_A_PIER:
            start, end = (format_number(edge, grouped=False) for edge in (pier.start, pier.end))
            how = tr("Of the pier from {a} to {b} along the wall").format(a=start, b=end)
        elif name == "total_height" and not listed.share:
            how = _SAID[name]
        else:
            return self.of(self.done.data["walls"][pier.wall.row], path)
        return Working(EMPTY, value, how=how, parts=lambda: parts) if how else None

    def _account(self, steps: tuple[Any, ...], path: str, value: Any) -> Account:
        name = path.rpartition(".")[2]
        match steps:
            case ("walls", row, "loads", number):
                return self._of_load(self._wall(row), number, name)
            case ("walls", row, "openings", number):
                return _places(self.done.ties[row].bare_jambs[number] or ()), ()
            case ("walls", row):
                return self._of_wall(row, path, value)
            case ("storeys", row) if name not in _SAID:
                storeys = self.forces.analysis.building.storeys
                return self._of_storey([storey.row for storey in storeys].index(row), name)
        if name == "floor_area":
            return tr("The sum of the slabs"), self._slab_areas()
        return _SAID.get(name, _OF_THE_PLAN), ()

    def _wall(self, row: int) -> Wall:
        return self.forces.analysis.building.walls[row]

    def _slab_areas(self) -> list[Working]:
        building, label = self.forces.analysis.building, tr("Slab {id} ({s})")
        return [
            Working(
                label.format(id=slab.id, s=building.storeys[slab.storey].id),
                self.forces.square_metres(slab.shape.area),
                "floor_area",
            )
            for slab in building.slabs
        ]

    def _of_load(self, wall: Wall, number: int, name: str) -> Account:
        case = self.done.cases[number]
        if name in FORCES:
            return self.design.of_wall(wall, case, name)
        if name != "Mu_out" or not case.is_wind:
            return EMPTY, ()
        record = self.done.data["walls"][wall.row]
        pressure = record["wind_pressure"] * case.factor / greatest_factor(self.done.data, "W")
        width = format_number(wall.length)
        if gaps := self.done.gaps.get(wall):
            width = f"({width} + {format_number(gaps)})"
        sides = f"{width} × {format_number(wall.height)}²"
        divisor = 2 if record["support"] == "free_top" else 8
        how = Text.same(f"p L H² / {divisor} = {format_number(pressure)} × {sides} / {divisor}")
        if gaps:
            how = Text.join("; ", (how, tr("L with half of each gap beside it")))
        return how, ()

    def _of_wall(self, row: int, path: str, value: Any) -> Account:
        ties, data = self.done.ties.get(row), self.done.data
        if path in ("inner_tie_columns", "tie_column_spacing", "least_tie_spacing"):
            if not ties:
                return tr("From its length, and the count or spacing of its tie columns"), ()
            offsets = ", ".join(format_number(at, grouped=False) for at in ties.offsets) or "—"
            said = tr("Tie columns along it, at: {at}")
            return said.format(at=offsets), ()
        if ties and path in ("bare_ends", "bare_junctions"):
            return _places(getattr(ties, path)), ()
        if path in ("piers", "set_aside", "one_tie"):
            return _OF_THE_PLAN, ()
        wall = self._wall(row)
        if path in FORCES:
            loads = self.done.own_loads[row]
            number = [load[path] for load in loads].index(value)
            how, parts = self.design.of_wall(wall, self.done.cases[number], path)
            return Text.join(": ", (Text.same(loads[number]["case"]), how)), parts
        if path == "wind_pressure" and value:
            pressure = self.forces.per_area(data["wind"]["wall_pressure"])
            return Text.same(f"{format_number(greatest_factor(data, 'W'))} × {pressure}"), ()
        if path == "wind_pressure":
            return tr("It does not face the outdoors"), ()
        if path == "support":
            short, long = map(format_number, self.done.around[wall].spans)
            between = tr("Between spans of {a} and {b}")
            return _SUPPORTS.get(value) or between.format(a=short, b=long), ()
        parts = [self.forces.carried(wall, a) for a in ("D", "L") if path == "live_to_dead"]
        return _SAID.get(path, _OF_THE_PLAN), parts

    def _of_storey(self, storey: int, name: str) -> Account:
        analysis = self.forces.analysis
        if name == "weight":
            return EMPTY, list(self.forces.weight_above(storey).parts())
        if name in ("Vu_x", "Vu_y", "drift_x", "drift_y"):
            shear = self.forces.on_storey(storey, f"E{name[-1]}")
            if name.startswith("drift"):
                return tr("The greatest in plan, torsion included, by Dictamen's model"), [shear]
            factored = sum_of([(greatest_factor(self.done.data, "E"), float(shear.value))])
            return Text.same(factored), [shear]
        if name not in ("weight_x", "weight_y", "column_load"):
            return tr("Under the project's combinations"), ()
        kind = "concrete" if name == "column_load" else name[-1]
        shares = values.weight_shares(analysis, storey)[kind]
        label = tr("On {name}")
        return tr("Dead and instantaneous live load, at mid-height"), [
            Working(label.format(name=name_of(on)), weight, "force") for on, weight in shares
        ]
