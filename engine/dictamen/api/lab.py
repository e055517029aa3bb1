"""Laboratory records. Each function reads a CSV file or a workbook."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from dictamen.api.check import CodeSource, load_code
from dictamen.lab.cyclic import CyclicTest, analyse_record
from dictamen.lab.hysteresis import Hysteresis, run_hysteresis
from dictamen.lab.strength import Strength, design_strength

File = str | os.PathLike[str]


def lab_strength(
    file: File,
    tested: str,
    code: CodeSource,
    *,
    units: str = "mks",
    masonry: Mapping[str, Any] | None = None,
) -> Strength:
    """A design strength (`fp`, `fj`, `fm` or `vm`) from specimens. `masonry` adds its fields."""
    return design_strength(Path(file), tested, load_code(code), units, masonry or {})


def lab_cyclic(
    file: File,
    code: CodeSource = "ntcm-2020",
    *,
    height: str | None = None,
    acceptance: Mapping[str, Any] | None = None,
) -> CyclicTest:
    """Analyse a cyclic test, and judge it if `acceptance` has fields of a tested wall.

    Those are `R`, `Q`, `drift_limit`, `overstrength` and `horizontal_steel`.
    """
    return analyse_record(Path(file), load_code(code), height, acceptance or {})


def lab_hysteresis(
    file: File | None = None,
    *,
    wall: str | None = None,
    parameters: Mapping[str, Any] | None = None,
    degrading: bool = False,
    height: str | None = None,
) -> Hysteresis:
    """Run the CA7 model of a calibrated wall or of given parameters, or else fit it to a record."""
    path = Path(file) if file else None
    return run_hysteresis(path, wall, parameters or {}, degrading=degrading, height=height)
