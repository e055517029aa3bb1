"""A house with masonry that a code covers. No one mortar or unit suits them all."""

from generated_houses import FOR_MERIDA

AERATED = {"unit": "aac_block", "fp": 40, "fm": 40, "ft": 4.6, "Em": 21000}
MASONRY = {"merida": FOR_MERIDA, "uady-aac": FOR_MERIDA | AERATED}


def for_code(house, code):
    """The house must be in kgf and cm."""
    return house | {"masonry": [own | MASONRY.get(code, {}) for own in house["masonry"]]}
