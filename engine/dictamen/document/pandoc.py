"""Runs the pandoc that is installed with Dictamen.

Left to itself, pypandoc takes the newest on the machine, which may refuse our syntax tree.
"""

import shutil
import subprocess
from pathlib import Path

import pypandoc


def pandoc_program() -> str:
    """The path of pypandoc_binary's own pandoc, or of the machine's where that is absent."""
    bundled = Path(pypandoc.__file__).parent / "files"
    for name in ("pandoc.exe", "pandoc"):
        if program := shutil.which(str(bundled / name)):
            return program
    return str(pypandoc.get_pandoc_path())


def write_docx(tree: str, reference: Path, output: Path) -> None:
    """Write pandoc's syntax tree, given as JSON, with the styles of a reference document."""
    options = ["--from=json", "--to=docx", f"--reference-doc={reference}", f"--output={output}"]
    run = subprocess.run([pandoc_program(), *options], input=tree.encode(), capture_output=True)
    if run.returncode:
        raise RuntimeError(f"pandoc failed: {run.stderr.decode(errors='replace')}")
