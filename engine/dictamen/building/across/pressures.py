"""The unfactored pressure that wind and earthquake put across a wall."""

from dataclasses import dataclass

from dictamen.base.records import Record
from dictamen.base.text import Text, format_number, tr
from dictamen.building.analysis import Analysis
from dictamen.building.model import Wall

_UNSTATED = {"Q": 2.0, "R": 2.5}
"""What stands for a reduction that the project leaves blank. Dictamen's own, on the high side."""


@dataclass(frozen=True, slots=True)
class SeismicFactor:
    """The earthquake across a wall, as a share of the wall's weight."""

    value: float
    how: Text


def reductions(seismic: Record, axis: str) -> tuple[float, float]:
    """Q and R along `x` or `y`."""
    along_x = {name: seismic.get(name, unstated) for name, unstated in _UNSTATED.items()}
    if axis == "x":
        return along_x["Q"], along_x["R"]
    return seismic.get("Q_y", along_x["Q"]), seismic.get("R_y", along_x["R"])


def seismic_factor(analysis: Analysis) -> SeismicFactor:
    """The project's, or else that of the top floor."""
    seismic = analysis.project.data.get("seismic", {})
    if "across" in seismic:
        return SeismicFactor(seismic["across"], tr("The project's factor across the plane"))
    return top_floor_factor(analysis)


def top_floor_factor(analysis: Analysis) -> SeismicFactor:
    """The greatest acceleration of any floor, in g, with Q and R undone."""
    seismic, building = analysis.project.data.get("seismic", {}), analysis.building
    weights = [floor.weight for floor in building.floors]
    elevations = [storey.elevation for storey in building.storeys]
    mean_elevation = sum(w * h for w, h in zip(weights, elevations, strict=True)) / sum(weights)
    rise = elevations[-1] / mean_elevation
    q, r = max((reductions(seismic, axis) for axis in "xy"), key=lambda pair: pair[0] * pair[1])
    coefficient = seismic.get("coefficient", 0.0)
    product = " × ".join(format_number(term) for term in (coefficient, rise, q, r))
    how = tr(
        "The top floor's acceleration with no reduction: c · (h ΣW / ΣW h) · Q · R = {product}"
    )
    return SeismicFactor(coefficient * rise * q * r, how.format(product=product))


def weight_per_area(wall: Wall) -> float:
    """That of its masonry and finishes, with its tie columns and bond beam spread over it."""
    return wall.face_weight + wall.tie_weight / (wall.length * wall.height)


def wind_pressure(wind: Record, *, both_faces: bool) -> float:
    """A wall with the open air on both faces takes the net pressure, if that is greater."""
    on_a_facade = float(wind.get("wall_pressure", 0.0))
    return max(on_a_facade, wind.get("pressure", 0.0)) if both_faces else on_a_facade
