"""Records what a release offers to programs, for the tests that hold later releases to it.

Run it with the release's engine first on the path:

    PYTHONPATH=RELEASE/engine:tests python scripts/record_interface.py
"""

import json
import os
import tempfile
from contextlib import chdir
from pathlib import Path

import dictamen
from dictamen.base.user_folder import DATA_VARIABLE
from interface_for_tests import (
    COMMANDS,
    RELEASED,
    fields_printed,
    lay_out_inputs,
    public_names,
    routes,
)
from surface_for_tests import flags


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch, chdir(lay_out_inputs(Path(scratch))):
        os.environ[DATA_VARIABLE] = str(Path(scratch, "data"))
        offered = {"python": public_names(), "flags": flags(), "routes": routes()}
        offered |= {name: fields_printed(name) for name in COMMANDS}
    lines = (f"{json.dumps(part)}: {json.dumps(sorted(own))}" for part, own in offered.items())
    record = RELEASED / dictamen.__version__ / "interface.json"
    record.write_text("{\n" + ",\n".join(lines) + "\n}\n", "utf-8")


if __name__ == "__main__":
    main()
