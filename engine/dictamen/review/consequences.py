"""The data that are missing only because a fault stopped the analysis that derives them."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from dictamen.evaluate.causes import Reason
from dictamen.evaluate.checks import Outcome
from dictamen.evaluate.columns import take
from dictamen.evaluate.result import Result

_FROM_THE_ANALYSIS = frozenset(
    {
        *("loads", "support", "outdoors", "wind_pressure", "live_to_dead", "direction"),
        *("first", "weight", "weight_x", "weight_y", "column_load"),
        *("Vu_x", "Vu_y", "drift_x", "drift_y", "gaps.drift"),
        *("building.storeys", "building.floor_area", "building.length", "floors.one_way"),
        *("analysis.model", "analysis.axes_at_centroid", "analysis.element_aspect"),
    }
)


def _is_derived(reason: Reason) -> bool:
    return reason.code == "missing" and reason.field in _FROM_THE_ANALYSIS


def consequences(
    result: Result, stopped: Mapping[Reason, Sequence[tuple[Outcome, Any]]]
) -> set[Reason]:
    """The reasons in `stopped` that follow from a fault which is itself among them.

    Those are the fields that the analysis gives, and any other that stops no row without one.
    """
    derived = result.project.derived
    names = (outcome.name or "" for parts in stopped.values() for outcome, _ in parts)
    if not derived or not derived.faults or not any(name.startswith("model_") for name in names):
        return set()
    reasons = result.evaluator.causes.reasons

    def follows(outcome: Outcome, rows: Any) -> bool:
        causes = np.unique(take(outcome.cause, rows)).tolist()
        return all(any(map(_is_derived, reasons[cause])) for cause in causes)

    return {
        reason
        for reason, parts in stopped.items()
        if reason.code == "missing" and all(follows(*part) for part in parts)
    }
