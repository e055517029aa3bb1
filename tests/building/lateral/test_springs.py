"""Condensing springs, however their matrix is held."""

import numpy as np
import pytest

from dictamen.building.lateral.springs import Terms, condense


def chain(count):
    """Springs of stiffness 3 in series from degree of freedom 0, and the last to the ground."""
    ends = np.array([np.arange(count - 1), np.arange(1, count)])
    between = Terms(ends, np.outer((1, -1), np.ones(count - 1)))
    grounded = Terms(np.array([[count - 1]]), np.ones((1, 1)))
    return [(between, np.full(count - 1, 3.0)), (grounded, np.array([3.0]))]


@pytest.mark.parametrize("count", [10, 1000])
def test_springs_in_series_share_the_movement(count):
    moved, stiffness = condense(chain(count), 1, count)
    assert stiffness[0, 0] == pytest.approx(3 / count)
    assert moved[:, 0] == pytest.approx(1 - np.arange(1, count) / count)
