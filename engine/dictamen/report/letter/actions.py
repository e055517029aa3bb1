"""The loads that a review used, as one paragraph of its letter."""

from collections.abc import Iterator, Mapping
from typing import Any

from dictamen.base.text import EMPTY, Text, format_number, tr
from dictamen.base.units import scale
from dictamen.evaluate.result import Result
from dictamen.report.plain_words import listed, sentence

_PRESSURES = {"mks": "kgf/m²", "si": "kPa"}
_MOST_LOADS = 4


def actions_used(result: Result) -> Text:
    """Whose forces were checked, and the loads, earthquake, wind and combinations behind them."""
    project, filed = result.project.data, result.project.filed.data
    typed = [bool(wall.get("loads")) for wall in filed.get("walls", ())]
    whose = EMPTY
    if any(typed):
        whose = tr("The forces are those that the project declares.")
    derived = result.project.derived
    if derived and derived.analysis and not all(typed):
        whose = tr("The forces were computed from the project's plans.")
        if any(typed):
            whose = tr(
                "The forces are the project's, or where it has none were computed from its plans."
            )
    parts = (*_slab_loads(project), _earthquake(project), _wind(project), _combinations(project))
    return Text.join(" ", (whose, *map(sentence, parts)))


def _pressure(project: Mapping[str, Any], value: float) -> str:
    unit = _PRESSURES[project["units"]]
    return format_number(value / float(scale(unit, "stress", project["units"])), 3)


def _slab_loads(project: Mapping[str, Any]) -> Iterator[Text]:
    names = {
        "dead": tr("Dead load: {v} {u}"),
        "live": tr("Live load: {v} {u}"),
        "live_instant": tr("Instantaneous live load: {v} {u}"),
    }
    for name, said in names.items():
        loads = sorted({slab[name] for slab in project.get("slabs", ()) if name in slab})
        values = [Text.same(value) for value in dict.fromkeys(_pressure(project, v) for v in loads)]
        if len(values) > _MOST_LOADS:
            values = [tr("from {a} to {b}").format(a=values[0], b=values[-1])]
        if values:
            yield said.format(v=listed(values), u=_PRESSURES[project["units"]])


def _earthquake(project: Mapping[str, Any]) -> Text:
    seismic = project.get("seismic", {})
    names = {
        "coefficient": tr("reduced coefficient {v}"),
        "Q": Text.same("Q\xa0=\xa0{v}"),
        "R": Text.same("R\xa0=\xa0{v}"),
    }
    given = [said.format(v=format_number(seismic[n])) for n, said in names.items() if n in seismic]
    if "eccentricity" in seismic:
        share = format_number(seismic["eccentricity"] * 100)
        given.append(tr("accidental eccentricity of {v} %").format(v=share))
    return tr("Earthquake: {v}").format(v=Text.join(", ", given)) if given else EMPTY


def _wind(project: Mapping[str, Any]) -> Text:
    wind, unit = project.get("wind", {}), _PRESSURES[project["units"]]
    names = {
        "pressure": tr("{v} {u} on the building"),
        "wall_pressure": tr("{v} {u} on an outer wall"),
        "uplift": tr("{v} {u} of uplift"),
    }
    given = [
        said.format(v=_pressure(project, wind[name]), u=unit)
        for name, said in names.items()
        if name in wind
    ]
    return tr("Wind: {v}").format(v=Text.join(", ", given)) if given else EMPTY


def _combinations(project: Mapping[str, Any]) -> Text:
    """By their factors, since a combination's name may be anything."""
    symbols = {
        "D": tr("D", context="dead load"),
        "L": tr("L", context="live load"),
        "Li": tr("Li", context="instantaneous live load"),
        "E": tr("E", context="earthquake"),
        "W": tr("W", context="wind"),
    }
    sums = []
    for combination in project.get("combinations", ()):
        terms = (
            Text.join("\xa0", (Text.same(format_number(combination[name])), symbol))
            for name, symbol in symbols.items()
            if combination.get(name)
        )
        sums.append(Text.join(" + ", terms))
    return tr("Combinations: {v}").format(v=Text.join("; ", sums)) if sums else EMPTY
