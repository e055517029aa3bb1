"""The model that was solved, by membranes or by wide columns, and the stiffness that it gave."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, cast

import numpy as np
from numpy.typing import ArrayLike

from dictamen.base.text import EMPTY, Text, format_number, tr
from dictamen.building.combinations import load_cases
from dictamen.building.cracking import left_uncracked
from dictamen.building.lateral import Lateral
from dictamen.building.lateral.analysis import WideColumnLateral
from dictamen.building.model import Wall
from dictamen.document.model import Block, Heading, Inline, Paragraph, Table, joined
from dictamen.packs.model import Citation
from dictamen.report.sections.analysis.floor_forces import by_storey
from dictamen.report.sections.analysis.tables import STOREY, WALL, Tables
from dictamen.report.wording import cite

if TYPE_CHECKING:
    from dictamen.building.membranes.analysis import MembraneLateral

_MEMBRANES = tr(
    "The model is of finite elements (NTCM B.2.1), fixed at the base, under rigid floors. The "
    "walls are {n} four-node membranes, joined along their edges, with sides of at most {size} "
    "and an aspect ratio of at most {aspect}. Tie columns, bond beams, lintels, beams and posts "
    "are bars with a modulus of {concrete}. The loads of the slabs act on the heads of the walls "
    "and on the beams, and go down through the same model."
)
_MESH = tr(
    "The norm asks for one element to a panel, and admits a more detailed model. By Dictamen's "
    "reading the mesh is finer, so as to find the forces in the piers beside openings."
)
_HINGED = tr("As the project asks, beams and lintels are hinged on the walls.")
_MODULI = tr("Moduli of the walls: {moduli}.")
_ALSO_CRACKED = tr(
    "Piers with vertical tension in some combination: {n}. NTCM 3.2.3.1 asks for their cracked "
    "section and gives no factor, so the model was also solved with {k} of their stiffness in "
    "bending. The worse force and drift stand. The tables give the uncracked forces."
)
_NO_TENSION = tr("No pier has vertical tension, so the sections are uncracked.")
_CRACKED_AS_SET = tr(
    "For cracking, the project multiplies the stiffness in bending by {bending}, that in shear by "
    "{shear}, and that of beams and lintels by {beams}."
)
_SET_ASIDE = tr(
    "These walls do not count against lateral forces, and are checked for axial load: {walls}."
)
_MOST_NAMES = 40
_MODEL = tr(
    "Each wall, or each pier between large openings, is a wide column that bends and shears in "
    "its plane, fixed at the base, under rigid floors (NTCM 3.2.3.1 and B.1)."
)
_COUPLED = tr(
    "Walls that meet rise together at each floor, and slabs, beams and lintels couple those in "
    "line."
)
_CANTILEVERS = tr("As the project asks, the walls are cantilevers that the floors do not restrain.")
_SECTIONS = tr(
    "The tie columns are transformed with a modulus of {concrete}. One that several walls share "
    "is divided among them, unless a wall states how many it counts."
)
_SOURCES = {
    "elastic_modulus": tr("Modulus E: {cited}."),
    "shear_modulus": tr("Modulus G: {cited}."),
    "section": tr("Inertia I: {cited}."),
}
_UNCRACKED = tr("The sections are taken as uncracked.")
_CRACKED = tr(
    "For cracking, the project multiplies the stiffness in bending by kf, that in shear by kv, "
    "and that of the coupling by {beams}."
)
_IN_TENSION = tr(
    "These walls have vertical tension in some combination and were left uncracked, where NTCM "
    "3.2.3.1 asks for the cracked section: {walls}. The drifts are therefore too low. The project "
    "can give the cracked stiffness in analysis.cracking."
)
_STOREYS = tr(
    "By Rayleigh's method, the period is {x} s along x and {y} s along y. The seismic shear of a "
    "storey acts at CV, and would not twist it if it acted at its centre of rigidity CR. Each "
    "drift γ is the greatest elastic one in the plan, torsion included."
)


def model(tables: Tables, lateral: Lateral) -> Iterator[Block]:
    """The section on the model, with the periods, the centres and the drifts that it gives."""
    yield Heading(2, tr("Model and stiffness"), "model")
    if isinstance(lateral, WideColumnLateral):
        yield from _wide_columns(tables, lateral)
    else:
        yield from _membranes(tables, cast("MembraneLateral", lateral))
    piers = tables.analysis.layout.piers
    if aside := [pier.wall for pier in piers if pier.is_whole_wall and not pier.counts]:
        yield Paragraph(_SET_ASIDE.format(walls=_listed(tables, aside)))
    if walls := _in_tension(tables):
        yield Paragraph(_IN_TENSION.format(walls=_listed(tables, walls)), "note")
    yield Paragraph(_STOREYS.format(x=f"{lateral.period[0]:.3f}", y=f"{lateral.period[1]:.3f}"))
    columns: list[tuple[Inline, str]] = [
        (f"{centre}, {axis}", "length") for centre in ("CV", "CR") for axis in "xy"
    ]
    values = [[*storey.centre_of_shear, *storey.centre_of_rigidity] for storey in lateral.storeys]
    for action, title, prefix in (
        ("Ex", tr("γ{axis}, seismic"), "drift"),
        ("Wx", tr("γ{axis}, wind"), "wind_drift"),
    ):
        for axis in "xy" if action in lateral.loads else "":
            columns.append((title.format(axis=axis), "drift"))
            for row, storey in zip(values, lateral.storeys, strict=True):
                row.append(getattr(storey, f"{prefix}_{axis}"))
    yield by_storey(tables, columns, np.array(values))


def _sources(sources: Mapping[str, Sequence[Citation]]) -> Iterator[Text]:
    for name, citations in sources.items():
        yield _SOURCES[name].format(cited=Text.join("; ", dict.fromkeys(map(cite, citations))))


def _membranes(tables: Tables, lateral: "MembraneLateral") -> Iterator[Block]:
    model, properties = lateral.model, lateral.model.properties
    modulus = tables.measures["modulus"].with_unit
    said = _MEMBRANES.format(
        n=format_number(model.elements),
        size=tables.measures["length"].with_unit(properties.element_size),
        aspect=format_number(round(model.aspect, 2)),
        concrete=modulus(lateral.moduli.concrete),
    )
    yield Paragraph(joined(" ", (said, _MESH, None if lateral.coupled else _HINGED)))
    pairs = dict.fromkeys(zip(lateral.moduli.elastic, lateral.moduli.shear, strict=True))
    moduli = "; ".join(f"E = {modulus(elastic)}, G = {modulus(shear)}" for elastic, shear in pairs)
    notes = [_MODULI.format(moduli=moduli), *_sources(lateral.moduli.sources)]
    shares = (
        properties.cracked_bending,
        properties.cracked_shear,
        np.array([properties.cracked_beams]),
    )
    if np.concatenate(shares).min() < 1:
        bending, shear, beams = (", ".join(map(format_number, sorted(set(own)))) for own in shares)
        notes.append(_CRACKED_AS_SET.format(bending=bending, shear=shear, beams=beams))
    if lateral.cracked:
        factor = format_number(properties.cracked_in_tension)
        notes.append(_ALSO_CRACKED.format(n=len(lateral.cracked.piers), k=factor))
    elif min(properties.cracked_bending) == 1 and not _in_tension(tables):
        notes.append(_NO_TENSION)
    yield Paragraph(joined(" ", notes))


def _wide_columns(tables: Tables, lateral: WideColumnLateral) -> Iterator[Block]:
    sections = lateral.sections
    concrete = tables.measures["modulus"].with_unit(sections.concrete_modulus)
    shares = (sections.cracked_bending, sections.cracked_shear, sections.cracked_beams)
    cracked = bool(np.min(shares) < 1)
    beams = format_number(sections.cracked_beams[0])
    yield Paragraph((_MODEL, " ", _COUPLED if lateral.coupled else _CANTILEVERS))
    cracking = _CRACKED.format(beams=beams) if cracked else _UNCRACKED
    sources = _sources(sections.sources)
    yield Paragraph(joined(" ", (_SECTIONS.format(concrete=concrete), *sources, cracking)))
    yield _section_table(tables, lateral, cracked)


def _section_table(tables: Tables, lateral: WideColumnLateral, cracked: bool) -> Table:
    """A pier that is the same in several storeys has one line."""
    piers, sections = lateral.piers, lateral.sections
    values: dict[tuple[Inline, str], ArrayLike] = {
        ("L", "length"): piers.lines.length,
        (tr("Ties"), "number"): piers.end_ties.sum(axis=1) + piers.inner_ties,
        ("E", "modulus"): sections.elastic_modulus,
        ("G", "modulus"): sections.shear_modulus,
        ("A", "section"): sections.area,
        ("Av", "section"): sections.shear_area,
        ("I", "inertia"): sections.inertia,
    }
    if cracked:
        values["kf", "number"] = sections.cracked_bending
        values["kv", "number"] = sections.cracked_shear
    count, seen = Counter(piers.walls), Counter[Wall]()
    lines = defaultdict(list)
    for wall, row in zip(
        piers.walls, np.array(list(values.values())).T.round(6).tolist(), strict=True
    ):
        seen[wall] += 1
        if wall.storey in tables.storeys:
            name = f"{wall.id} ({seen[wall]})" if count[wall] > 1 else wall.id
            lines[name, tuple(row)].append(tables.storey(wall.storey))
    rows = (((", ".join(storeys), name), row) for (name, row), storeys in lines.items())
    return tables.table((STOREY, WALL), list(values), rows)


def _in_tension(tables: Tables) -> list[Wall]:
    if not tables.analysis.project.data.get("combinations"):
        return []
    return left_uncracked(tables.analysis, load_cases(tables.analysis))


def _listed(tables: Tables, walls: Sequence[Wall]) -> Text:
    names = defaultdict(list)
    for wall in walls[:_MOST_NAMES]:
        names[wall.storey].append(wall.id)
    group = tr("{names} (storey {storey})")
    groups = [
        group.format(names=", ".join(own), storey=tables.storey(n)) for n, own in names.items()
    ]
    rest = tr("and {n} more").format(n=len(walls) - _MOST_NAMES)
    return Text.join("; ", (*groups, rest if walls[_MOST_NAMES:] else EMPTY))
