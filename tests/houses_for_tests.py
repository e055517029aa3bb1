"""A two-storey house with some walls that fail, for the reports."""

import random


def house(walls=24, cases=4):
    draw = random.Random(3)
    lengths = [120, 150, 180, 210, 240, 300, 330, 390, 480]
    listed = []
    for number in range(walls):
        storey, length = 1 + number * 2 // walls, draw.choice(lengths)
        service = length * (44 if storey == 1 else 18) * draw.uniform(0.8, 1.2)
        loads = []
        for case in range(cases):
            shear = length * (17 if storey == 1 else 8) * draw.uniform(0.3, 1.3)
            axial = service * (1.4 if case == 0 else draw.uniform(0.6, 1.3))
            forces = {"P": service, "Pu": axial, "Vu": shear, "Mu": shear * 270}
            loads.append({"case": f"C{case + 1}"} | {k: round(v) for k, v in forces.items()})
        inner = (length - 1) // 350
        listed.append(
            {"id": f"M{number % (walls // 2) + 1}", "storey": str(storey), "system": "confined"}
            | {"direction": "xy"[number % 2], "masonry": "B15", "tie_column": "K1"}
            | {"bond_beam": "D1", "length": length, "thickness": 15, "height": 270}
            | {"support": ("exterior", "interior")[number % 3 > 0], "inner_tie_columns": inner}
            | {"tie_column_spacing": (length - 15) / (inner + 1), "loads": loads}
        )
    tie = {"width": 15, "fc": 200, "bars": "4#3", "fy": 4200, "fy_stirrups": 2530, "cover": 2}
    mortar = {"type": "II", "mix": "1:1:5", "fj": 75}
    block = {"unit": "hollow_concrete_block", "fp": 60, "fm": 25, "vm": 2.2, "fan": 0.55}
    return {
        "format": 1,
        "name": "Casa de dos niveles",
        "units": "mks",
        "building": {"storeys": 2, "floor_area": 148, "use": "single_family", "group": "B"},
        "masonry": [{"id": "B15", "unit_height": 20, "joint": 1, "mortar": mortar} | block],
        "ties": [
            {"id": "K1", "depth": 15, "stirrups": "#2@20"} | tie,
            {"id": "D1", "depth": 20, "stirrups": "#2@20"} | tie | {"bars": "4#4"},
        ],
        "walls": listed,
    }
