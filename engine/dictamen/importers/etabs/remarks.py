"""What to tell of an import of tables: the items of each topic that `notes` words."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence

from dictamen.base.text import Text, tr
from dictamen.importers.etabs.cases import (
    BOTTOM,
    MAX,
    TOP,
    ForceRows,
    OutputCase,
    Sum,
    count_labels,
    is_spectrum,
)
from dictamen.importers.etabs.forces import Gathered, Load
from dictamen.importers.etabs.tables import Pier
from dictamen.importers.etabs.walls import Wall, wall_name

Topics = dict[str, list[Text]]

_FIELDS_OF_THE_TABLES = {"case", "P", "Pu", "Vu", "Mu"}
_NAMES_SHOWN = 5


def first_few(names: Sequence[Text]) -> Text:
    if not names:
        return Text.same("—")
    shown = list(names[:_NAMES_SHOWN])
    if len(names) > _NAMES_SHOWN:
        shown.append(Text.same("…"))
    return Text.join(", ", shown)


def _texts(names: Iterable[str]) -> list[Text]:
    return [Text.same(name) for name in names]


def about_used_cases(used: list[OutputCase], design: set[str], service: list[Sum]) -> Topics:
    """The design and service cases, and those whose choice looks wrong."""
    design_cases = [case for case in used if case.name in design]
    single_service = [case for case in used if (case.name,) in service]
    summed_service = [" + ".join(terms) for terms in service if len(terms) > 1]
    spectra = [case for case in used if case.bounds == (MAX,) or is_spectrum(case.type)]
    service_names = {name for terms in service for name in terms}

    # Load patterns that were chosen one by one were probably meant to be added up.
    service_patterns = [case.name for case in single_service if case.bare]
    suggested_sum = []
    if len(service_patterns) > 1:
        suggested_sum.append(f'--service "{"+".join(service_patterns)}"')

    return {
        "design": _texts(case.name for case in design_cases),
        "service": _texts([case.name for case in single_service] + summed_service),
        "factored_service": _texts(sorted(design & service_names)),
        "spectra": _texts(case.name for case in spectra),
        "bare_service": _texts(suggested_sum),
        "bare_design": _texts(case.name for case in design_cases if case.bare),
    }


def about_drift_cases(cases: Sequence[OutputCase], chosen: set[str]) -> Topics:
    """The cases that gave the drifts or, if none did, those that could."""
    names = [case.name for case in cases if not case.modal]
    if taken := [name for name in names if name in chosen]:
        return {"drift_cases": _texts(taken)}
    return {"no_drifts": _texts(names)}


def missing_cases(title: str, tables: Sequence[ForceRows], chosen: set[str]) -> Iterator[Text]:
    """The chosen cases that a table lacks. Each table is exported with its own choice of cases."""
    missing = chosen - {label.name for label in count_labels(tables)}
    if tables and missing:
        yield Text.join(": ", (Text.same(title), first_few(_texts(sorted(missing)))))


def about_loads(
    walls: Mapping[Pier, Wall], new_loads: Mapping[Pier, list[Load]], forces: Gathered
) -> Topics:
    """What may leave a wall with lighter loads than it has. `walls` still hold their old loads."""
    topics: Topics = defaultdict(list)
    every_row = set().union(*forces.piers.values())
    top_only = {
        case
        for case, step, location in every_row
        if location == TOP and (case, step, BOTTOM) not in every_row
    }
    topics["no_bottom"] = _texts(sorted(top_only))
    for pier, wall in walls.items():
        name, loads = wall_name(wall), new_loads[pier]
        if missing_rows := sorted(every_row - forces.piers[pier].keys()):
            rows = _texts(" ".join(filter(None, row)) for row in missing_rows)
            topics["missing_rows"].append(Text.join(": ", (name, first_few(rows))))
        if any("P" not in load for load in loads):
            topics["no_service"].append(name)
        if any(load.get("P", 0) < 0 for load in loads):
            topics["tension"].append(name)
        if _greatest_out_of_plane_moment(loads):
            topic = "wind" if wall.get("wind_pressure") else "out_of_plane"
            topics[topic].append(name)
        if lost := _lost_fields(wall.get("loads", ()), loads):
            topics["dropped"].append(Text.join(": ", (name, Text.same(", ".join(lost)))))
    return topics


def _lost_fields(old: Sequence[Load], new: Sequence[Load]) -> list[str]:
    """The fields of the old loads that the tables do not give, and an `Mu_out` that fell."""
    lost = {field for load in old for field in load} - _FIELDS_OF_THE_TABLES
    if _greatest_out_of_plane_moment(new) >= _greatest_out_of_plane_moment(old):
        lost.discard("Mu_out")
    return sorted(lost)


def _greatest_out_of_plane_moment(loads: Sequence[Load]) -> float:
    return float(max((abs(load.get("Mu_out", 0)) for load in loads), default=0))


def skipped_rows(
    tables: Sequence[ForceRows], unused: list[OutputCase], forces: Gathered
) -> Iterator[Text]:
    """How many rows were not used, for each reason."""
    for case in unused:
        why = tr("modal") if case.modal else tr("not chosen")
        yield Text.same("{c}: {n} ({why})").format(c=case.name, n=case.rows, why=why)
    if forces.repeated:
        yield tr("exact repeats: {n}").format(n=forces.repeated)
    unlabelled = sum(label is None for rows in tables for label in rows.labels)
    totals = sum(len(rows.table.totals) for rows in tables)
    if unlabelled or totals:
        yield tr("with no pier and no case: {n}").format(n=unlabelled + totals)
