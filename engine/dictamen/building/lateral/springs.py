"""Linear springs, and their stiffness condensed onto the first few degrees of freedom.

With `B` for the springs' deformations and `k` for their stiffnesses, the matrix is `Bᵀ·k·B`. It is
held whole if it is small, and otherwise as a sparse matrix.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from dictamen.building.lateral.frame import Floats, Integers, pick

_STEADYING = 1e-14
"""Added to the diagonal, as a share of it, so that a loose and unloaded beam leaves it regular."""
_DENSE_UP_TO = 400
"""With this many degrees of freedom, solving takes less time than importing SciPy."""


@dataclass(frozen=True, eq=False)
class Terms:
    """A linear expression in each column: `weights` times the movements of the `dofs`, summed."""

    dofs: Integers
    weights: Floats

    def __add__(self, other: "Terms") -> "Terms":
        return Terms(
            np.concatenate([self.dofs, other.dofs]),
            np.concatenate([self.weights, other.weights]),
        )

    def __mul__(self, by: Floats | float) -> "Terms":
        return Terms(self.dofs, self.weights * by)

    def __sub__(self, other: "Terms") -> "Terms":
        return self + other * -1

    def at(self, movements: Floats) -> Floats:
        return np.asarray(np.einsum("ts,tsc->sc", self.weights, pick(movements, self.dofs)))


Springs = tuple[Terms, Floats]
"""The deformation and the stiffness of each."""
_Solved = tuple[Floats, Floats]
"""The matrix's columns for the kept degrees of freedom, and the movements that balance each."""


def bar_springs(
    offset: Terms, first: Terms, second: Terms, length: Floats, bending: Floats, shear: Floats
) -> list[Springs]:
    """The two springs of Timoshenko bars: uniform bending, and shear with its double curvature.

    `offset` is how far one end moves past the other across the bar, and `first` and `second` are
    the slopes at its ends. `bending` is E·I, and `shear` is G·A_v.
    """
    flexibility = length**3 / (12 * bending) + length / shear
    return [
        (second - first, bending / length),
        (offset - (first + second) * (length / 2), 1 / flexibility),
    ]


def condense(springs: Sequence[Springs], kept: int, size: int) -> tuple[Floats, Floats]:
    """Condense `size` degrees of freedom onto the first `kept`.

    Returns the movements of the others for a unit movement of each kept one, and the stiffness
    matrix of the kept ones.
    """
    scaled = [terms * np.sqrt(stiffness) for terms, stiffness in springs]
    solve = _dense if size <= _DENSE_UP_TO else _sparse
    columns, moved = solve(scaled, kept, size)
    return moved, columns[:kept] + columns[kept:].T @ moved


def deformation_matrix(deformations: Sequence[Terms], size: int) -> Any:
    """The sparse matrix that gives each spring's deformation from the `size` movements."""
    from scipy.sparse import csr_array

    widths = np.concatenate([np.full(*terms.weights.T.shape) for terms in deformations])
    weights = np.concatenate([terms.weights.T.ravel() for terms in deformations])
    columns = np.concatenate([terms.dofs.T.ravel() for terms in deformations])
    return csr_array((weights, columns, np.append(0, widths.cumsum())), shape=(len(widths), size))


def factorised(stiffness: Any, *, is_ordered: bool = False) -> Any:
    """SciPy's sparse factors of a symmetric stiffness matrix. It orders one that is not."""
    from scipy.sparse import diags_array
    from scipy.sparse.linalg import splu

    steadied = stiffness + diags_array(_steadying(stiffness.diagonal()))
    symmetric = {"SymmetricMode": True}
    # SuperLU's relaxed supernodes would fill the factors of a large mesh with zeros.
    ordering = "NATURAL" if is_ordered else "MMD_AT_PLUS_A"
    return splu(steadied.tocsc(), ordering, diag_pivot_thresh=0, relax=1, options=symmetric)


def _steadying(diagonal: Floats) -> Floats:
    return np.where(diagonal > 0, diagonal * _STEADYING, 1)


def _dense(scaled: list[Terms], kept: int, size: int) -> _Solved:
    places, products = [], []
    for terms in scaled:
        dofs, weights = terms.dofs.T, terms.weights.T
        places.append((dofs[:, :, None] * size + dofs[:, None, :]).ravel())
        products.append((weights[:, :, None] * weights[:, None, :]).ravel())
    summed = np.bincount(np.concatenate(places), np.concatenate(products), size * size)
    matrix = np.asarray(summed, np.float64).reshape(size, size)
    inner = matrix[kept:, kept:]
    moved = np.linalg.solve(inner + np.diag(_steadying(inner.diagonal())), -matrix[kept:, :kept])
    return matrix[:, :kept], np.asarray(moved, np.float64)


def _sparse(scaled: list[Terms], kept: int, size: int) -> _Solved:
    deformations = deformation_matrix(scaled, size)
    matrix = (deformations.T @ deformations).tocsc()
    columns = matrix[:, :kept].toarray()
    return columns, factorised(matrix[kept:, kept:]).solve(-columns[kept:])
