"""Installs Dictamen in two clean environments, and uses each from outside the checkout.

One has the wheel, with every dependency at its lower bound. Those versions are built for the oldest
Python that Dictamen supports, so run this with that one. The other has the last commit from git,
with the newest dependencies and no extra.
"""

import json
import os
import re
import socket
import subprocess
import sys
import tempfile
import time
import tomllib
import urllib.request
import venv
import zipfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
# A console that is not UTF-8, as on Windows, and no way back to the checkout.
ENVIRONMENT = {k: v for k, v in os.environ.items() if k != "PYTHONPATH"} | {
    "PYTHONIOENCODING": "cp1252",
    "PYTHONUTF8": "0",
}
SCRIPTS = Path("venv", "Scripts" if os.name == "nt" else "bin")
WORKBOOK = "casa añil.xlsx"
REPORTS = {"pdf": b"%PDF", "docx": b"PK", "xlsx": b"PK", "html": b"<!doctype", "md": b"#"}


def lowest_versions() -> list[str]:
    """A pin for each dependency that a user can install."""
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    declared = [*project["dependencies"], *project["optional-dependencies"]["ifc"]]
    for requirement in declared:
        require(re.fullmatch(r"[\w-]+>=[\d.]+", requirement), f"{requirement} is a lower bound")
    return [requirement.replace(">=", "==") for requirement in declared]


def environment(folder: Path) -> dict[str, str]:
    own = {"DICTAMEN_CACHE": str(folder / "cache"), "DICTAMEN_DATA": str(folder / "data")}
    return ENVIRONMENT | own


def run(folder: Path, *command: str | Path, judges: bool = False, **variables: str) -> str:
    """A command that `judges` a design may end in any verdict."""
    env = environment(folder) | variables
    done = subprocess.run(command, cwd=folder, env=env, capture_output=True, check=False)
    if done.returncode not in ((0, 1, 3) if judges else (0,)):
        said = (done.stdout + done.stderr).decode("cp1252", "replace")
        raise SystemExit(f"{' '.join(map(str, command))} exited {done.returncode}:\n{said}")
    return done.stdout.decode("cp1252", "replace")


def require(holds: object, what: str) -> None:
    if not holds:
        raise SystemExit(f"Failed: {what}")


def served_page(folder: Path, dictamen: Path, project: str) -> str:
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    command = [str(dictamen), "serve", project, "--port", str(port), "--no-browser"]
    env = environment(folder)
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with subprocess.Popen(command, cwd=folder, env=env, stdout=subprocess.DEVNULL) as server:
        try:
            for _ in range(240):
                require(server.poll() is None, "the server stays up")
                try:
                    with direct.open(f"http://127.0.0.1:{port}/", timeout=60) as page:
                        return str(page.read().decode())
                except OSError:
                    time.sleep(0.25)
        finally:
            server.terminate()
    raise SystemExit("The server did not answer.")


def install(folder: Path, *requirements: str) -> Path:
    """Gives the folder of the installed package."""
    venv.create(folder / "venv")
    python, dictamen = folder / SCRIPTS / "python", folder / SCRIPTS / "dictamen"
    pip = (sys.executable, "-m", "pip", "--python", python)
    run(folder, *pip, "install", "--quiet", "--no-compile", "--prefer-binary", *requirements)
    package = Path(run(folder, python, "-c", "import dictamen as d; print(d.__path__[0])").strip())
    require(package.resolve().is_relative_to(folder.resolve()), "the installed copy is used")
    require((package / "py.typed").is_file(), "py.typed is installed")
    version = run(folder, python, "-c", "import dictamen as d; print(d.__version__)").strip()
    require(version in run(folder, dictamen, "--version"), "--version")
    asked = {"_DICTAMEN_COMPLETE": "complete_bash", "COMP_WORDS": "dictamen ch", "COMP_CWORD": "1"}
    require("check" in run(folder, dictamen, **asked), "shell completion")
    return package


def check_a_workbook(folder: Path, dictamen: Path) -> None:
    given = (WORKBOOK, "--code", "ntcm-2020")
    run(folder, dictamen, "init", WORKBOOK)
    require("CUMPLE" in run(folder, dictamen, "check", *given, "--lang", "es"), "Spanish ships")
    result = json.loads(run(folder, dictamen, "check", *given, "--json"))
    require(result["verdict"] == "pass", "the starter project passes")
    run(folder, dictamen, "report", *given, *(f"--output=report.{kind}" for kind in REPORTS))
    for kind, start in REPORTS.items():
        require((folder / f"report.{kind}").read_bytes().startswith(start), f"a report as {kind}")
    with zipfile.ZipFile(folder / "report.docx") as report:
        require(b"<m:oMath" in report.read("word/document.xml"), "the DOCX has its equations")
    require("Dictamen" in served_page(folder, dictamen, WORKBOOK), "the workbench answers")


def analyse_a_plan(folder: Path, dictamen: Path, package: Path) -> None:
    plan = package / "_data" / "examples" / "merida-plans.json"
    run(folder, dictamen, "analyse", plan, "--code", "merida", "-o", "analysed.json")
    before, after = (json.loads(p.read_bytes())["walls"] for p in (plan, folder / "analysed.json"))
    require(not any("loads" in wall for wall in before), "the plan has no forces of its own")
    require(all(wall.get("loads") for wall in after), "the analysis loads every wall")
    outputs = ("-o", "plan.pdf", "-o", "plan.dxf", "--detail", "summary")
    run(folder, dictamen, "report", plan, "--code", "merida", *outputs, judges=True)
    require(b"DICTAMEN-" in (folder / "plan.dxf").read_bytes(), "the findings as a drawing")


def import_files(folder: Path, dictamen: Path, *, with_ifc: bool) -> None:
    run(folder, folder / SCRIPTS / "python", ROOT / "scripts" / "installation_samples.py")
    drawn = ("--layer", "0", "--units", "m")
    samples = {"room.dxf": drawn, "room.dwg": drawn} | ({"room.ifc": ()} if with_ifc else {})
    for file, options in samples.items():
        run(folder, dictamen, "import", file, *options, "-o", f"{file}.json")
        walls = json.loads((folder / f"{file}.json").read_bytes())["walls"]
        lengths = sorted(abs(w["x2"] - w["x1"]) + abs(w["y2"] - w["y1"]) for w in walls)
        require(lengths == ([400, 400, 600, 600] if options else [600]), f"the walls of {file}")
    norm = json.loads(run(folder, dictamen, "rules", "attach", "ntcm-2020", "norm.pdf", "--json"))
    require({"clause": "1.1", "page": 1} in norm["found"], "a PDF is read")


def keep_a_case(folder: Path, dictamen: Path) -> None:
    run(folder, dictamen, "cases", "add", WORKBOOK, "--code", "ntcm-2020", "--case", "Año 1")
    run(folder, dictamen, "cases", "letter", "Año 1", "-o", "letter.pdf")
    listed = json.loads(run(folder, dictamen, "cases", "list", "--search", "ano", "--json"))
    require([case["number"] for case in listed["cases"]] == ["Año 1"], "the register is searched")
    command = [dictamen, "accounts", "add", "ana", "--name", "Ana"]
    typed = b"only for this check\n"
    opened = subprocess.run(command, env=environment(folder), input=typed, capture_output=True)
    require(opened.returncode == 0, "a password is hashed")


def install_and_use(folder: Path, *requirements: str) -> None:
    folder.mkdir()
    package, dictamen = install(folder, *requirements), folder / SCRIPTS / "dictamen"
    check_a_workbook(folder, dictamen)
    keep_a_case(folder, dictamen)
    analyse_a_plan(folder, dictamen, package)
    import_files(folder, dictamen, with_ifc=requirements[0].endswith("[ifc]"))
    require("Raygoza" in run(folder, dictamen, "rules", "evidence", "merida"), "tested walls ship")
    print(f"Installed and used: {folder.name}", flush=True)


def main() -> None:
    with tempfile.TemporaryDirectory() as name, ThreadPoolExecutor() as pool:
        folder = Path(name)
        newest = pool.submit(install_and_use, folder / "git-newest", f"git+{ROOT.as_uri()}")
        run(folder, sys.executable, "-m", "pip", "wheel", "--quiet", "--no-deps", ROOT)
        wheel = next(folder.glob("*.whl"))
        install_and_use(folder / "wheel-lowest", f"{wheel}[ifc]", *lowest_versions())
        newest.result()


if __name__ == "__main__":
    main()
