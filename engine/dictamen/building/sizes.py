"""Tolerances of a plan, in centimetres, and limits of size. None is a value of any norm."""

import math

MISS = 5.0
"""An end this far from another member's face still meets it."""
SHARED_END = 40.0
"""Walls in line may overlap this much, as when each includes the tie column between them."""
LINTEL = 300.0
"""The widest gap in a line of walls that a lintel is taken to span."""
DOOR = 150.0
"""The widest gap between a wall's end and the axis of a cross wall that is taken for a door."""
DOOR_HEIGHT = 210.0
"""The head of a gap, and of an opening that gives no sill. Masonry is weighed from there up."""
SLOT = 150.0
"""A void in a slab no longer than this along a wall leaves the wall held."""
STAIR_WELL = 450.0
"""The same, where another wall stands on it."""
LEDGE = 200.0
"""A part of a floor narrower than this, such as a canopy, holds a wall only near firm places."""
LEDGE_SPAN = 12
LEDGE_REACH = 2
"""In its own widths, how far a ledge holds a wall between two firm places, and past only one."""
UNSEATED = 30.0
"""The longest stretch of a wall that may have nothing under it."""
EAVE = 150.0
"""How far a one-way slab may reach past its joists' last support."""
OVERHANG = 300.0
"""How far any slab may reach past all its supports."""
SHORT_OVERHANG = 40.0
"""A slab or beam that reaches no farther than this past a support's axis is no cantilever."""
PARALLEL = math.sin(math.radians(3))
ROUNDING = 1e-6

WALLS = 20_000
SLABS = 20_000
BEAMS = 20_000
PLACED_TIES = 100_000
STOREYS = 40
VERTICES = 100_000
PLAN_METRES = 2_000
MEMBER_METRES = 100_000
LONGEST_MEMBER_METRES = 200
APPLIED_LOADS = 5_000
NEIGHBOURS = 60
"""On average, for each member."""
