"""An office's usual values, model-chosen: no norm's."""

from dictamen.project.usual.store import save_usual

SLAB = {"spans": "both", "thickness": 10}
USUAL = {
    "format": 1,
    "building": {"use": "single_family", "group": "B", "dwellings": 1, "design_life": 50},
    "masonry": [
        {
            "id": "Block",
            "preset": "hollow_block",
            "fp": 100,
            "fp_mean": 130,
            "fm": 55,
            "vm": 4,
            "unit_weight": "1200 kgf/m3",
            "mortar": {"preset": "type_I"},
        }
    ],
    "ties": [{"id": "K", "preset": "tied_15x15"}, {"id": "D", "preset": "tied_15x20"}],
    "wall": {
        "system": "confined",
        "thickness": 15,
        "height": "2.4 m",
        "masonry": "Block",
        "tie_column": "K",
        "bond_beam": "D",
        "finish": "40 kgf/m2",
    },
    "storey": {"height": "2.6 m"},
    "openings": {"door_height": 205, "window_height": 110, "window_sill": 95, "framed": True},
    "floor": SLAB | {"dead": "380 kgf/m2", "preset": "dwelling"},
    "roof": SLAB | {"dead": "400 kgf/m2", "preset": "flat_roof"},
    "beam": {"width": 15, "depth": 30},
    "floors": {"system": "solid_slab"},
    "analysis": {"concrete_modulus": 113000},
    "preset": "mexico_city_b",
    "seismic": {"preset": "confined_hollow", "R": 2},
    "zones": [
        {"id": "Lomas", "seismic": {"coefficient": 0.08}},
        {
            "id": "Costa",
            "preset": "mexico_city_b_wind",
            "seismic": {"coefficient": 0.12},
            "wind": {"pressure": "60 kgf/m2", "wall_pressure": "50 kgf/m2", "uplift": "40 kgf/m2"},
        },
    ],
}


def set_usual(**changes):
    """Stores them in the test's data folder. A change to None leaves its group out."""
    save_usual({name: value for name, value in (USUAL | changes).items() if value is not None})
