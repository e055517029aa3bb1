"""How large an input may be. Each limit is above real use, and docs/limits.md states it."""

from dictamen.base.errors import InputError, Problem
from dictamen.base.text import EMPTY, Text, tr

MEGABYTE = 2**20

FILE_MB = 512
YAML_MB = 128
UNPACKED_MB = 512
PACKING_RATIO = 200
SHEETS = 500
ROWS = 2_000_000
COLUMNS = 16_384
CELLS = 40_000_000
NESTING = 40
ALIASED_VALUES = 1_000_000
PROBLEMS = 1000

DXF_MB = 128
DWG_MB = 32
MODEL_MB = 128
DRAWING_LINES = 3_000_000
DRAWING_COPIES = 100_000
WALL_LINES = 300_000
DRAWING_PAIRS = 3_000_000
PDF_MB = 64
PDF_PAGES = 200
PDF_CONTENT_MB = 48
PDF_OBJECTS = 500_000


def past_limit(
    what: Text, limit: str, file: str, line: int | None = None, remedy: Text = EMPTY
) -> InputError:
    """The error for an input that is larger than a stated limit."""
    cause = tr("{what} is past the limit of {n}.")
    remedy = remedy or tr("Check that it is the right file, or split it.")
    return InputError(Problem(cause.format(what=what, n=limit), remedy, file, line))


def too_deep(file: str, line: int | None = None) -> InputError:
    what = tr("The depth of nesting")
    remedy = tr("Look for brackets left open.")
    return past_limit(what, str(NESTING), file, line, remedy)
