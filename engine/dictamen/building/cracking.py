"""The walls whose section 3.2.3.1 would have cracked, and that the analysis left whole."""

from collections.abc import Sequence

import numpy as np

from dictamen.building.analysis import Analysis
from dictamen.building.combinations import LoadCase
from dictamen.building.lateral.analysis import WideColumnLateral
from dictamen.building.lateral.frame import dot
from dictamen.building.model import Wall
from dictamen.building.piers.design import design_forces, in_tension


def left_uncracked(analysis: Analysis, cases: Sequence[LoadCase]) -> list[Wall]:
    """The walls that have vertical tension in some case, and whose section was not cracked."""
    if isinstance(analysis.lateral, WideColumnLateral):
        return _of_wide_columns(analysis, analysis.lateral, cases)
    # Membranes crack such piers of themselves, unless the project sets a factor.
    if analysis.project.data.get("analysis", {}).get("cracking", {}).get("bending") != 1:
        return []
    return list(dict.fromkeys(analysis.layout.piers[at].wall for at in in_tension(analysis, cases)))


def _of_wide_columns(
    analysis: Analysis, lateral: WideColumnLateral, cases: Sequence[LoadCase]
) -> list[Wall]:
    """The walls in tension, judged by the stress at the edge of each transformed section."""
    piers, sections = lateral.piers, lateral.sections
    rows = np.array([wall.row for wall in piers.walls])
    forces = np.array([design_forces(analysis, case)[rows] for case in cases])
    axial, moment = forces[:, :, 1], forces[:, :, 3]
    lever = dot(lateral.frame.columns.centroid - piers.whole.middle, piers.whole.direction)
    area = np.bincount(rows, sections.area)[rows]
    inertia = np.bincount(rows, sections.inertia + sections.area * lever**2)[rows]
    edge_stress = axial / area - moment * piers.whole.length / 2 / inertia
    found = np.flatnonzero((edge_stress < 0).any(axis=0) & (sections.cracked_bending == 1))
    return list(dict.fromkeys(piers.walls[pier] for pier in found.tolist()))
