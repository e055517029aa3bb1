"""The chapter on the analysis of a building, to be followed with a calculator."""

from collections.abc import Iterator

from dictamen.base.text import format_number, tr
from dictamen.document.model import Block, Heading, Paragraph
from dictamen.report.context import Context

_SCOPE = tr(
    "Dictamen worked out these forces from the plan and the loads of the project. They have no "
    "load factors, and act at the base of each wall. Compression is positive."
)
_OWN_AXES = tr(
    "The walls are skew to the project's axes. In this chapter, and in the storeys' checks, x and "
    "y are axes that follow the walls, turned {angle}° about the origin."
)
_GROUND_ONLY = tr("The tables of walls show the lowest storey. The full report shows them all.")


def analysis_chapter(context: Context) -> Iterator[Block]:
    """The report's section. A project that was not analysed has only its piers, if any."""
    derived = context.result.project.derived
    if derived is None:
        return
    from dictamen.report.sections.analysis.piers import pier_elevations

    if derived.analysis is None:
        yield from pier_elevations(context, 1)
        return
    # Only an analysed project loads the libraries of geometry.
    from dictamen.report.sections.analysis.declared_forces import declared_forces
    from dictamen.report.sections.analysis.floor_forces import seismic_forces, wind_forces
    from dictamen.report.sections.analysis.model import model
    from dictamen.report.sections.analysis.tables import Tables
    from dictamen.report.sections.analysis.vertical_loads import vertical_loads
    from dictamen.report.sections.analysis.wall_forces import balance, wall_forces

    tables = Tables(derived.analysis, context.detail)
    yield Heading(1, tr("Structural analysis"), "analysis")
    yield Paragraph((_SCOPE, " ", _GROUND_ONLY if tables.abridged else ""))
    if angle := context.result.project.data["derived"].get("own_axes"):
        yield Paragraph(_OWN_AXES.format(angle=format_number(round(angle, 1))))
    yield from vertical_loads(tables)
    if lateral := tables.analysis.lateral:
        for part in (seismic_forces, wind_forces, model, wall_forces):
            yield from part(tables, lateral)
    yield from pier_elevations(context, 2)
    yield from balance(tables)
    yield from declared_forces(tables, context.result.project)
