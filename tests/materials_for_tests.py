"""A house with the masonry that a code covers. No one mortar or unit suits them all."""

from generated_houses import FOR_MERIDA

AERATED = {"unit": "aac_block", "fp": 40, "fm": 40, "ft": 4.6, "Em": 21000}
MASONRY = {"merida": FOR_MERIDA, "uady-aac": FOR_MERIDA | AERATED}
WIND = {"pressure": "100 kgf/m2", "wall_pressure": "70 kgf/m2", "uplift": "60 kgf/m2"}
WINDY = [{"name": "1.1(CM+CV+V)", "D": 1.1, "Li": 1.1, "W": 1.1}, {"name": "V", "D": 0.9, "W": 1.1}]


def for_code(house, code):
    """The house must be in kgf and cm. The Mérida proposal also asks for its wind."""
    made = house | {"masonry": [own | MASONRY.get(code, {}) for own in house["masonry"]]}
    if code in MASONRY and "wind" not in house:
        made |= {"wind": WIND, "combinations": [*house["combinations"], *WINDY]}
    return made
