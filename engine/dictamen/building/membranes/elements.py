"""The stiffness of the four-node membrane.

A rectangle deforms in five independent ways: it stretches and it bends along each side, and it
shears. Each is one spring. The two bendings are exact, with none of the false shear of the plain
bilinear element: this is the element with incompatible modes, for a Poisson's ratio of zero.
"""

from dataclasses import dataclass

import numpy as np

from dictamen.building.lateral.frame import Floats, Integers
from dictamen.building.lateral.springs import Terms
from dictamen.building.membranes.blocks import NO_PIER
from dictamen.building.membranes.mesh import Mesh
from dictamen.building.membranes.properties import Properties

# By corner: bottom left, bottom right, top left, top right.
_RIGHT_LESS_LEFT = np.array([[-0.5], [0.5], [-0.5], [0.5]])
_TOP_LESS_BOTTOM = np.array([[-0.5], [-0.5], [0.5], [0.5]])
_HOURGLASS = np.array([[1.0], [-1.0], [-1.0], [1.0]])


@dataclass(frozen=True, eq=False)
class SpringSet:
    """Springs of one kind."""

    deformation: Terms
    stiffness: Floats
    pier: Integers | int = NO_PIER
    """The pier within whose clear height each lies."""
    cracks: bool = False
    """They soften when their pier cracks in bending."""
    sways: bool = False
    """They carry their pier's shear, and are lost when it is set aside."""


def membrane_springs(mesh: Mesh, properties: Properties) -> list[SpringSet]:
    """The five springs of every element."""
    block = mesh.element_block
    wall, pier = mesh.wall[block], mesh.pier[block]
    a, b = mesh.width[block], mesh.height[block]
    t = np.array([wall.thickness for wall in mesh.walls])[wall]
    along = properties.moduli.elastic[wall]
    upright = along * properties.cracked_bending[wall]
    shear = (properties.moduli.shear * properties.cracked_shear)[wall]

    def slides(weights: Floats) -> Terms:
        return Terms(mesh.slide[mesh.corners], np.broadcast_to(weights, mesh.corners.shape))

    def rises(weights: Floats) -> Terms:
        return Terms(mesh.rise[mesh.corners], np.broadcast_to(weights, mesh.corners.shape))

    shear_strain = slides(_TOP_LESS_BOTTOM / b) + rises(_RIGHT_LESS_LEFT / a)
    return [
        SpringSet(rises(_TOP_LESS_BOTTOM), upright * t * a / b, pier, cracks=True),
        SpringSet(rises(_HOURGLASS / a), upright * (t * a**3 / 12) / b, pier, cracks=True),
        SpringSet(slides(_RIGHT_LESS_LEFT), along * t * b / a, pier),
        SpringSet(slides(_HOURGLASS / b), along * (t * b**3 / 12) / a, pier),
        SpringSet(shear_strain, shear * t * a * b, pier, sways=True),
    ]
