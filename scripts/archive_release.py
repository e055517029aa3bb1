"""Archives a release's rules and the part of its engine that checks a project.

    python scripts/archive_release.py COMMIT VERSION

Run it for the last release when the version is raised. One commit always gives the same files.
"""

import io
import lzma
import subprocess
import sys
import tarfile
from pathlib import Path

from dictamen.base.releases import FOLDER, SUFFIX

KEPT = ("engine", "rules", "clauses", "schemas")
NOT_FOR_A_CHECK = (
    *("archive", "authoring", "cli", "comparison", "document"),
    *("importers", "lab", "report", "texts", "web"),
)
LEFT_OUT = (
    *(f"engine/dictamen/{package}/" for package in NOT_FOR_A_CHECK),
    "engine/dictamen/base/released/",
    "engine/dictamen/locale/es.po",
)


def archive(commit: str) -> bytes:
    whole = subprocess.check_output(
        ["git", "archive", commit, *KEPT], cwd=Path(__file__).parents[1]
    )
    trimmed = io.BytesIO()
    with (
        tarfile.open(fileobj=io.BytesIO(whole)) as source,
        tarfile.open(fileobj=trimmed, mode="w") as target,
    ):
        for member in source:
            if member.isfile() and not member.name.startswith(LEFT_OUT):
                target.addfile(member, source.extractfile(member))
    return lzma.compress(trimmed.getvalue(), preset=9 | lzma.PRESET_EXTREME)


if __name__ == "__main__":
    commit, version = sys.argv[1:]
    FOLDER.mkdir(exist_ok=True)
    (FOLDER / f"{version}{SUFFIX}").write_bytes(archive(commit))
