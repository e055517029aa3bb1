"""Failing checks worked again from the norms' equations, with none of the rules or their evaluator.

The forces are those of the analysis, which `docs/validation.md` holds against OpenSees. Each
function returns a demand and a capacity in kgf and cm, for confined block walls with typed f'm and
v'm and no horizontal steel, as the generated houses have.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass

from dictamen import Result
from dictamen.base.records import Record
from dictamen.evaluate.rows import CheckRow

BAR_AREAS = {"3": 0.71, "4": 1.27, "5": 1.98}
AGREEMENT = 0.01


@dataclass(frozen=True)
class Case:
    """A wall or pier, its materials, and the load case or stretch that failed."""

    code: str
    wall: Record
    masonry: Record
    tie: Record
    load: Record

    @property
    def net_length(self) -> float:
        holes = sum(opening["width"] for opening in self.wall.get("openings", ()))
        return float(self.wall["length"] - holes)

    @property
    def area(self) -> float:
        return float(self.net_length * self.wall["thickness"])

    @property
    def tie_yield(self) -> float:
        """The yield force of one tie column."""
        count, size = self.tie["bars"].split("#")
        return float(int(count) * BAR_AREAS[size] * self.tie["fy"])

    @property
    def tie_count(self) -> int:
        if self.wall["derived"].get("one_tie"):
            return 1
        return int(2 + self.wall.get("inner_tie_columns", 0))

    @property
    def masonry_modulus(self) -> float:
        """NTCM 2.8.5.2, or eq. 4.10 of the thesis."""
        f_m = self.masonry["fm"]
        return float(6200 * math.sqrt(f_m) if self.code == "merida" else 800 * f_m)

    @property
    def eccentricity(self) -> float:
        """NTCM eq. 3.2.1, with the slab on the whole thickness."""
        return float(self.wall["thickness"] / 6 if self.wall["support"] == "exterior" else 0.0)

    def slenderness_factor(self, *, loaded_across: bool) -> float:
        """NTCM 3.2.2.3."""
        t, support = self.wall["thickness"], self.wall["support"]
        simple = 0.7 if support == "interior" else 0.6
        if not loaded_across:
            return simple
        k = 1.0 if support == "exterior" else 0.8
        eccentric = 1 - 2 * (self.eccentricity + t / 24) / t
        return float(min(simple, eccentric * (1 - (k * self.wall["height"] / (30 * t)) ** 2)))

    @property
    def axial_strength(self) -> float:
        """NTCM eq. 5.3.1, and eq. 4.26 of the thesis."""
        loaded = bool(self.wall.get("wind_pressure") or self.wall.get("normal_forces"))
        nominal = self.masonry["fm"] * self.area + self.tie_count * self.tie_yield
        return float(0.6 * self.slenderness_factor(loaded_across=loaded) * nominal)


def axial(case: Case) -> tuple[float, float]:
    return case.load["Pu"], case.axial_strength


def shear(case: Case) -> tuple[float, float]:
    if case.load["P"] < 0:
        return case.load["Vu"], 0.0
    if case.code == "merida":
        arm = case.wall["total_height"] - _crack_height(case)
        return case.load["Vu"], min(_cracking(case), _cracking_moment(case) / arm)
    aspect = case.wall["height"] / case.wall["length"]
    f = 1.0 if "openings" in case.wall else min(max(1.5 - 0.625 * (aspect - 0.2), 1.0), 1.5)
    own = case.masonry["vm"] * case.area
    return case.load["Vu"], 0.7 * f * min(0.5 * own + 0.3 * case.load["P"], 1.5 * own)


def _is_long(case: Case) -> bool:
    return bool(case.wall["height"] / case.wall["length"] < 0.71)


def _crack_height(case: Case) -> float:
    return 0.0 if _is_long(case) else float(case.wall["length"] / 2)


def _cracking(case: Case) -> float:
    """Eq. 4.16 of the thesis, panel by panel in a long wall."""
    height, whole, v_m = case.wall["height"], case.wall["length"], case.masonry["vm"]
    lengths = [whole]
    if _is_long(case):
        panels = (panel["length"] for panel in case.wall["derived"]["panels"])
        lengths = [min(length, height / 0.71) for length in panels if height / length <= 2.64]
    stress = v_m * math.sqrt(1 + case.load["P"] / case.area / v_m)
    areas = (case.area * length / whole for length in lengths)
    parts = zip(lengths, areas, strict=True)
    return float(0.7 * sum((0.75 - 0.13 * height / length) * stress * a for length, a in parts))


def _cracking_moment(case: Case) -> float:
    """The design moment of eq. 4.20: the lesser of the sections in concrete and in masonry."""
    length, t, depth = case.wall["length"], case.wall["thickness"], case.tie["depth"]
    n = case.masonry_modulus / (11000 * math.sqrt(case.tie["fc"]))
    ties = 2 * (t * depth**3 / 12 + t * depth * ((length - depth) / 2) ** 2)
    modulus = (ties + n * t * (case.net_length - 2 * depth) ** 3 / 12) / (length / 2)
    concrete = (2 + case.wall.get("inner_tie_columns", 0)) * depth
    area = t * (concrete + n * (length - concrete))
    load = case.load["P"] if case.load["Pu"] >= 0 else min(case.load["P"], case.load["Pu"])
    tension = min(2 * math.sqrt(case.tie["fc"]), 0.1 * case.masonry["fp"] / n)
    return float(max(0.7 * 0.82 * (tension + load / area) * modulus, 0.0))


def flexo_shear_moment(case: Case) -> tuple[float, float]:
    return case.load["Mu"] - case.load["Vu"] * _crack_height(case), _cracking_moment(case)


def bearing(case: Case) -> tuple[float, float]:
    """NTCM 2.8.3."""
    return case.load["Pu"] / (case.load["length"] * case.load["width"]), 0.6 * case.masonry["fm"]


def _on_beam(case: Case) -> tuple[float, float, float]:
    """NTCM 3.1.14: the mean stress, the share of the span, and W_p of eq. 3.1.11."""
    own = case.wall["derived"]
    stress = own["segment_load"] / own["segment_area"]
    a = own["segment_length"] / case.wall["beam"]["span"]
    return stress, a, stress * case.wall["thickness"] * (a**4 - 4 * a**3 + 8 * a)


def beam_deflection(case: Case) -> tuple[float, float]:
    """NTCM eq. 3.1.12."""
    beam = case.wall["beam"]
    load = _on_beam(case)[2] + 5 * beam["load"]
    return beam["span"] / beam["depth"], (beam["modulus"] * beam["width"] / (15 * load)) ** (1 / 3)


def beam_end_stress(case: Case) -> tuple[float, float]:
    """NTCM eq. 3.1.4 to 3.1.10."""
    beam, (stress, a, w_p) = case.wall["beam"], _on_beam(case)
    inertia = beam["width"] * beam["depth"] ** 3 / 12 * w_p / (w_p + 5 * beam["load"])
    wall = case.masonry_modulus * case.wall["thickness"] * beam["span"] ** 3
    k = (wall / (beam["modulus"] * inertia)) ** 0.25
    factor = 1.6 * k - 3.9
    if a < 1:
        place = min(beam["offset"] / (beam["span"] * (1 - a) / 2), 1.0)
        k_c = 0.7 + 0.6 * place if place <= 0.5 else 1.5 - place
        factor += ((3.2 * k - 7.8) * k_c - factor) * min((1 - a) / 0.1, 1.0)
    return max(factor, 1.0) * stress, 0.6 * case.masonry["fm"]


def _moment_across(case: Case, length: float, ties: int, load: float) -> float:
    """NTCM 3.1.6 by bisection: linear masonry to 0.003, and the steel at mid-thickness."""
    t, f_m, f_y = case.wall["thickness"], case.masonry["fm"], case.tie["fy"]
    low, high = 1e-9, t
    for _ in range(80):
        depth = (low + high) / 2
        steel = max(min(6000 * (t / 2 - depth) / depth / f_y, 1.0), -1.0) * ties * case.tie_yield
        if f_m * length * depth / 2 - steel > load:
            high = depth
        else:
            low = depth
    return float(f_m * length * depth / 2 * (t / 2 - depth / 3))


def held_wall_across(case: Case) -> tuple[float, float]:
    row = case.load
    demand = row["pressure"] * row["width"] * row["height"] ** 2 / 8
    demand += max(row["Pu"], 0.0) * case.eccentricity
    masonry = case.masonry["fm"] * row["length"] * case.wall["thickness"]
    strength = 0.6 * case.slenderness_factor(loaded_across=True) * masonry
    factor = 0.8 if row["Pu"] <= strength / 3 else 0.6
    nominal = _moment_across(case, row["length"], row["tie_columns"], row["Pu"] / factor)
    return demand, factor * nominal


CHECKS: dict[str, Callable[[Case], tuple[float, float]]] = {
    check.__name__: check
    for check in (axial, shear, bearing, beam_deflection, beam_end_stress, held_wall_across)
} | dict.fromkeys(("flexo_shear_moment", "long_pier_moment"), flexo_shear_moment)


def confirms(result: Result, row: CheckRow) -> bool | None:
    """Whether a row fails here too, with both sides within 1 %. None if it is not worked here."""
    check, data = CHECKS.get(row.outcome.name), result.evaluator.data
    if check is None or row.demand is None or row.capacity is None:
        return None
    wall = data.frame("wall").records[data.index(row.outcome.frame, "wall")[row.row]]
    project = result.project.data
    masonry = next(own for own in project["masonry"] if own["id"] == wall["masonry"])
    tie = next(own for own in project["ties"] if own["id"] == wall["tie_column"])
    load = data.frame(row.outcome.frame).records[row.row]
    demand, capacity = check(Case(result.code.id, wall, masonry, tie, load))
    pairs = ((demand, row.demand), (capacity, row.capacity))
    agree = all(math.isclose(ours, theirs, rel_tol=AGREEMENT) for ours, theirs in pairs)
    return agree and demand > capacity
