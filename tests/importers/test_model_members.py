"""Beams, posts, loads, modifiers and roofs of models. Expected values are in kgf and cm."""

import pytest

from dictamen.importers.models.read import model_in
from e2k_for_tests import START, area, floor, load, panel, strip
from ifc_for_tests import House, box

WALL = strip("W1", 0, 6)
FRAMES = """FRAMESECTION "T" MATERIAL "C" SHAPE "Concrete Rectangular" D 0.4 B 0.2
LOADPATTERN "CV" TYPE "Live"
LOADPATTERN "SX" TYPE "Seismic"
POINT "a" 3 0
POINT "b" 3 2
POINT "c" 3 4
POINT "d" 6 0
LINE "B1" BEAM "a" "b" 0
LINE "B2" BEAM "c" "b" 0
LINE "B3" BEAM "a" "d" 0
LINE "C1" COLUMN "c" "c" 1
LINEASSIGN "B1" "N1" SECTION "T"
LINEASSIGN "B2" "N1" SECTION "T"
LINEASSIGN "B3" "N1" SECTION "T"
LINEASSIGN "C1" "N1" SECTION "T"
"""


def read(*parts):
    imported = model_in("\n".join([START, *parts, "END"]).encode(), "casa.e2k")
    told = "\n".join(item.en for _, items in imported.account for item in items)
    return imported.project.data, told


def values(rows, *names):
    return [tuple(row.get(name) for name in names) for row in rows]


def test_a_beam_in_pieces_is_one_and_a_bond_beam_is_none():
    data, told = read(WALL, FRAMES)
    sizes = ("x1", "y1", "x2", "y2", "width", "depth")
    assert values(data["beams"], *sizes) == [(300, 0, 300, 400, 20, 40)]
    assert data["placed_ties"] == [{"id": "C1", "storey": "N1", "x": 300, "y": 400}]
    assert "as bond beams do: B3 (N1)" in told


def test_loads_on_beams_and_joints():
    data, told = read(
        WALL,
        FRAMES,
        'LINELOAD "B1" "N1" TYPE "UNIFF" DIR "GRAV" LC "CM" FVAL 600',
        'LINELOAD "B1" "N1" TYPE "UNIFF" DIR "Z" LC "CV" FVAL -150',
        'LINELOAD "B2" "N1" TYPE "POINTF" DIR "GRAV" LC "CM" FVAL 300 RDIST 0.25',
        'POINTLOAD "b" "N1" TYPE "FORCE" LC "CM" FZ -1200',
        'POINTLOAD "b" "N1" TYPE "FORCE" LC "SX" FX 900',
    )
    assert values(data["line_loads"], "y1", "y2", "dead", "live") == [(0, 200, 6, 1.5)]
    assert values(data["point_loads"], "x", "y", "dead") == [(300, 350, 300), (300, 200, 1200)]
    assert "not vertical dead or live loads: SX" in told


def test_a_load_that_varies_keeps_its_total():
    line = (
        'LINELOAD "B1" "N1" TYPE "TRAPF" DIR "GRAV" LC "CM" FSTART 0 FEND 800 RDSTART 0.5 RDEND 1'
    )
    rows = read(WALL, FRAMES, line)[0]["line_loads"]
    assert sum(row["dead"] * (row["y2"] - row["y1"]) for row in rows) == pytest.approx(800 * 1 / 2)
    assert (rows[0]["y1"], rows[-1]["y2"]) == (100, 200)


@pytest.mark.parametrize(
    ("modifier", "system"),
    [
        ('SHELLPROP "Muro" F11MOD 0.0001 F22MOD 0.0001 F12MOD 0.0001', "non_structural"),
        ('AREAASSIGN "W1" "N1" PROPMODF12 0.001', "non_structural"),
        ('SHELLPROP "Muro" F12MOD 0.05\nAREAASSIGN "W1" "N1" PROPMODF12 0.1', "non_structural"),
        ('SHELLPROP "Muro" F12MOD 0.5', None),
    ],
)
def test_a_wall_with_no_stiffness_is_not_structural(modifier, system):
    data, told = read(WALL, modifier)
    assert data["walls"][0].get("system") == system
    assert ("does not apply: Muro (F12 × 0.5)" in told) == (system is None)


@pytest.mark.parametrize(("direction", "live"), [("GRAVPROJ", 0.01), ("GRAV", 0.0125)])
def test_a_pitched_roof_and_its_loads(direction, live):
    """It rises 1.5 m in 2 m, so its area is 1.25 times that in plan."""
    gable = panel("W1", (0, 0), (4, 0), (4, 1.5), (2, 3), (0, 1.5))
    left = floor(box=(0, 0, 2, 4), depths=(1.5, 0, 0, 1.5))
    right = area("F2", 'SECTION "Losa"', [(2, 0, 0), (4, 0, 1.5), (4, 4, 1.5), (2, 4, 0)])
    data, _ = read(gable, left, right, load("CV", 100, "Live").replace("GRAV", direction))
    assert values(data["slabs"], "slope", "rises_towards", "dead", "live") == [
        (0.75, 0, pytest.approx(0.024), pytest.approx(live)),
        (0.75, 180, pytest.approx(0.024), None),
    ]
    assert data["storeys"][0]["height"] == 150
    assert values(data["walls"], "height", "gable_height", "gable_offset") == [(150, 150, 200)]


def test_a_window_with_no_opening_cuts_one():
    house = House(PB=0).wall()
    house.solid("IfcWindow", "V", [(1, 0.9), (2.5, 0.9), (2.5, 2.1), (1, 2.1)], 0.06)
    openings = house.read()[0]["walls"][0]["openings"]
    assert values(openings, "offset", "width", "sill", "height") == [(100, 150, 90, 120)]


@pytest.mark.parametrize(
    ("name", "change", "thickness"),
    [
        ("x", {"IsVentilated": True}, 10),
        ("Panel", {"Category": "Insulation"}, 10),
        ("Aire", {}, 10),
        ("Bloque de concreto celular aireado", {}, 15),
    ],
)
def test_the_core_of_a_wall(name, change, thickness):
    house = House(PB=0).wall(depth=0.25, layers=[("Tabique", 0.1), (name, 0.15)])
    for attribute, value in change.items():
        setattr(house.model.by_type("IfcMaterialLayer")[1], attribute, value)
    assert house.read()[0]["walls"][0]["thickness"] == thickness


def test_a_wall_of_parts():
    house = House(PB=0)
    parts = [
        house.solid("IfcBuildingElementPart", name, box(6, 2.7), depth)
        for name, depth in (("Block", 0.12), ("Aislante", 0.2))
    ]
    house.model.createIfcRelAggregates("2" * 22, None, None, None, house.add("IfcWall", "M"), parts)
    assert values(house.read()[0]["walls"], "x1", "x2", "thickness") == [(0, 600, 12)]


def test_a_roof_over_a_slab_is_its_load():
    house = House(PB=0).wall()
    house.solid("IfcSlab", "Losa", box(6, 0.1), 4, z=2.7)
    house.solid("IfcRoof", "Teja", [(0, 0), (6, 1.2), (6, 1.3), (0, 0.1)], 4, z=2.8)
    data, told = house.read()
    assert values(data["slabs"], "id", "slope", "guess") == [("L1", None, "pending")]
    assert "Teja → L1 (PB)" in told


def test_a_roof_with_low_eaves_covers_the_upper_storey_in_two_pitches():
    house = House(PB=0, PA=2.7).wall()
    house.wall("M2", [(0, 0), (6, 0), (6, 0.6), (3, 2.1), (0, 0.6)], storey="PA", z=2.7)
    ridge = [(-1, 0), (3, 2), (7, 0), (7, 0.1), (3, 2.1), (-1, 0.1)]
    house.solid("IfcRoof", "Cubierta", ridge, 4, z=2.7)
    slabs = sorted(values(house.read()[0]["slabs"], "storey", "slope", "rises_towards"))
    assert slabs == [("PA", 0.5, 0), ("PA", 0.5, 180)]


def test_the_beams_columns_and_loads_of_an_ifc_model():
    house = House(PB=0).wall()
    model = house.model
    house.solid(
        "IfcBeam", "T", [(2.9, 0), (3.1, 0), (3.1, -4), (2.9, -4)], 0.3, z=2.4, upright=False
    )
    post = [(2.9, -3.9), (3.1, -3.9), (3.1, -4.1), (2.9, -4.1)]
    house.solid("IfcColumn", "C", post, 2.4, upright=False)
    ends = [model.createIfcVertexPoint(house.point((3, y, 2.7))) for y in (-1, -3)]
    dead = house.model.create_entity("IfcStructuralLoadGroup", ActionType="PERMANENT_G")
    force = model.create_entity("IfcStructuralLoadSingleForce", ForceZ=-9806.65)
    spread = model.create_entity("IfcStructuralLoadLinearForce", LinearForceZ=-980.665)
    for kind, shape, applied in (
        ("IfcStructuralPointAction", ends[0], force),
        ("IfcStructuralLinearAction", model.createIfcEdge(*ends), spread),
    ):
        action = house.add(kind, "Q")
        view = model.createIfcTopologyRepresentation(house.context, "Reference", None, [shape])
        action.Representation = model.createIfcProductDefinitionShape(None, None, [view])
        action.AppliedLoad, action.GlobalOrLocal = applied, "GLOBAL_COORDS"
        model.create_entity("IfcRelAssignsToGroup", RelatedObjects=[action], RelatingGroup=dead)
    dead.GlobalId, dead.PredefinedType, dead.ActionSource = "3" * 22, "LOAD_CASE", "DEAD_LOAD_G"
    for number, relation in enumerate(model.by_type("IfcRelAssignsToGroup")):
        relation.GlobalId = str(number) * 21 + "a"
    data, _ = house.read()
    assert values(data["beams"], "x1", "y1", "y2", "width", "depth") == [(300, -400, -7.5, 20, 30)]
    assert values(data["placed_ties"], "x", "y") == [(300, -400)]
    assert values(data["point_loads"], "x", "y", "dead") == [(300, -100, 1000)]
    assert values(data["line_loads"], "y1", "y2", "dead") == [(-100, -300, 1)]
